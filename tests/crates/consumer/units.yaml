schema_version: 2.0.0
units:
  - {id: smoot, names: [smoot], symbols: [smoot], definition: 67 in}
