units:
- {id: k0, symbols: [Kv], base: Theta}
- {id: re, symbols: [{id: Re, unicode: "°Ré"}], definition: 5/4 Kv, offset: 218.52}
- {id: lv, symbols: [dBK], level: {reference: Kv, base: 10, multiplier: 10, of: power}}
ambiguous: [{symbol: deg, choices: [k0, re]}]
