schema_version: 2.2.0
units:
- identifiers: [{type: nist, id: X2}]
  names: [{value: span, lang: en}]
  quantity_references: [{type: nist, id: NISTq1}]
  root_units: [{power: 1, unit_reference: {type: nist, id: NISTu1}}]
  canonical_conversion: {factor: 9/40, offset: 0}
dimensions:
- {identifiers: [{type: nist, id: D}], length: {power: 2}}
