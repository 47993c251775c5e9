base_dimensions: [token]
dimensions:
  - {id: per_length, powers: pixel*L^-1}
quantities:
  - {id: resolution, names: [resolution], dimension: per_length}
units:
  - {id: smoot, names: [smoot], symbols: [smoot], definition: 67 in, codes: {ucum: "[smoot]"}, x-owner: lab}
  - {id: reaumur, names: [degree Reaumur], symbols: [degRe], definition: K, factor: 5/4, offset: 273.15}
  - {id: pixel, names: [pixel], symbols: [px], base: pixel, prefixes: multiples}
  - {id: dots, names: [pixel per inch], symbols: [pxpi], definition: px/in, quantities: [resolution]}
  - {id: sextant, names: [{value: sextant, lang: en, plural: sextants}], symbols: [sxt], definition: pi*rad/3}
  - {id: dbuv, names: [decibel nanovolt], symbols: [dBnV], level: {reference: nV, base: 10, multiplier: 20, of: field}}
  - {id: banana, names: [banana dose], symbols: [BED], definition: 0.1 uSv, exact: false, kind: NISTq39}
  - {id: word, names: [machine word], symbols: [wd], definition: 32 bit, prefixes: information}
  - {id: smoot_per_hour, names: [smoot per hour], symbols: [smoot/h], roots: true}
  - {id: span, names: [span], symbols: [span], definition: 9 in, yields: true}
  - {id: insulin, names: [insulin unit], symbols: [IU], definition: 0.0347 mg}
  - {id: water_gauge, names: [inch of water gauge], symbols: [inH2Og], definition: Pa, factor: 250, offset: 101325}
  - {id: head, names: [head loss], symbols: [hdl], definition: 10 kPa, is_difference: true}
informal:
  - {words: [gal, gals], means: [gal_UK]}
  - {words: [ollie, ollies], means: [smoot], prefixes: [k]}
  - {words: [Stick], means: [4 oz], match: exact}
  - {words: [stick], means: [2 in], match: exact, only_if_wanted: true}
  - {words: [M], means: [m], match: warned}
  - {words: [Sm3lab], means: [m^3], label: lab conditions}
  - {words: [TSS], place: after-amount}
