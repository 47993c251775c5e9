schema_version: 2.0.0
prefixes:
  # Decimal multiples (SI Brochure, 9th ed., Table 7, and the 27th CGPM).
  - {id: NISTp10_30, names: [quetta], symbols: [Q], base: 10, power: 30}
  - {id: NISTp10_27, names: [ronna], symbols: [R], base: 10, power: 27}
  - {id: NISTp10_24, names: [yotta], symbols: ["Y"], base: 10, power: 24}
  - {id: NISTp10_21, names: [zetta], symbols: [Z], base: 10, power: 21}
  - {id: NISTp10_18, names: [exa], symbols: [E], base: 10, power: 18}
  - {id: NISTp10_15, names: [peta], symbols: [P], base: 10, power: 15}
  - {id: NISTp10_12, names: [tera], symbols: [T], base: 10, power: 12}
  - {id: NISTp10_9, names: [giga], symbols: [G], base: 10, power: 9}
  - {id: NISTp10_6, names: [mega], symbols: [M], base: 10, power: 6}
  - {id: NISTp10_3, names: [kilo], symbols: [k], base: 10, power: 3}
  - {id: NISTp10_2, names: [hecto], symbols: [h], base: 10, power: 2}
  - {id: NISTp10_1, names: [deka, deca], symbols: [da], base: 10, power: 1}

  # UnitsDB's id for "no prefix".
  - {id: NISTp10_0, names: [none], symbols: ["1"], base: 10, power: 0}

  # Decimal submultiples. Micro is written u, with the micro sign (U+00B5) or with the Greek mu (U+03BC).
  - {id: NISTp10_-1, names: [deci], symbols: [d], base: 10, power: -1}
  - {id: NISTp10_-2, names: [centi], symbols: [c], base: 10, power: -2}
  - {id: NISTp10_-3, names: [milli], symbols: [m], base: 10, power: -3}
  - {id: NISTp10_-6, names: [micro], symbols: [{id: u, unicode: µ}, μ], base: 10, power: -6}
  - {id: NISTp10_-9, names: [nano], symbols: ["n"], base: 10, power: -9}
  - {id: NISTp10_-12, names: [pico], symbols: [p], base: 10, power: -12}
  - {id: NISTp10_-15, names: [femto], symbols: [f], base: 10, power: -15}
  - {id: NISTp10_-18, names: [atto], symbols: [a], base: 10, power: -18}
  - {id: NISTp10_-21, names: [zepto], symbols: [z], base: 10, power: -21}
  - {id: NISTp10_-24, names: [yocto], symbols: ["y"], base: 10, power: -24}
  - {id: NISTp10_-27, names: [ronto], symbols: [r], base: 10, power: -27}
  - {id: NISTp10_-30, names: [quecto], symbols: [q], base: 10, power: -30}

  # Binary multiples (IEC 80000-13).
  - {id: NISTp2_10, names: [kibi], symbols: [Ki], base: 2, power: 10}
  - {id: NISTp2_20, names: [mebi], symbols: [Mi], base: 2, power: 20}
  - {id: NISTp2_30, names: [gibi], symbols: [Gi], base: 2, power: 30}
  - {id: NISTp2_40, names: [tebi], symbols: [Ti], base: 2, power: 40}
  - {id: NISTp2_50, names: [pebi], symbols: [Pi], base: 2, power: 50}
  - {id: NISTp2_60, names: [exbi], symbols: [Ei], base: 2, power: 60}
  - {id: NISTp2_70, names: [zebi], symbols: [Zi], base: 2, power: 70}
  - {id: NISTp2_80, names: [yobi], symbols: [Yi], base: 2, power: 80}
