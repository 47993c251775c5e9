units:
- &m {id: m0, names: [rod], symbols: [rod], base: L, prefixes: si}
- {<<: *m, id: ell, names: [ell], symbols: [ell], factor: 1.143}
- {id: px, symbols: [px], base: pixel}
- {id: ppr, symbols: [ppr], definition: 2 pi px/rod^2, quantities: [q], exact: false}
quantities: [{id: q, names: [grain size], dimension: pixel*L^-2}]
---
prefixes: [{id: big, names: [big], symbols: [B], base: 10, power: 3}]
