schema_version: 2.0.0
units:
  # A definition may use the built-in units, and the others here.
  - {id: firkin, names: [firkin], symbols: [fir], definition: 9 gal (UK)}
  - {id: kilderkin, names: [kilderkin], symbols: [kil], definition: 2 fir}
  - {id: fortnight, names: [fortnight], symbols: [ftn], definition: 14 d}
  # A new base dimension.
  - {id: yeast_cell, names: [cell], symbols: [cell], base: yeast, prefixes: multiples}
  # A unit of readings: x °Ré is (1.25 x + 273.15) K.
  - {id: reaumur, names: [degree Reaumur], symbols: [{id: degRe, unicode: °Ré}], definition: K, factor: 1.25,
     offset: 273.15}
