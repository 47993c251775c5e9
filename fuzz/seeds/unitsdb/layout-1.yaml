NISTu1: {unit_name: [meter], short: meter, unit_symbols: [{id: m}], unit_system: {type: SI_base}}
X1:
  unit_name: [klick]
  root_units:
    enumerated_root_units: [{unit: meter, prefix: k, power_numerator: 1, power_denominator: 2}]
NISTp10_3: {name: kilo, base: 10, power: 3, symbol: {ascii: k}}
