schema_version: 2.0.0
base_dimensions: ["pixel"]
units:
- identifiers:
  - type: nist
    id: "NISTu1"
  - type: unitsml
    id: "u:meter"
  names:
  - value: "metre"
    lang: "en"
  - value: "mètre"
    lang: "fr"
  short: "meter"
  authority: "SI Brochure, 9th ed., Table 2"
  codes:
    "qudt": ["M"]
    "senml": ["m"]
    "ucum": ["m"]
    "unece": ["MTR"]
  symbols:
  - id: "m"
    ascii: "m"
    unicode: "m"
    html: "m"
    latex: "\\ensuremath{\\mathrm{m}}"
    mathml: "<mi mathvariant='normal'>m</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq1"
  - type: nist
    id: "NISTq48"
  - type: nist
    id: "NISTq95"
  - type: nist
    id: "NISTq96"
  - type: nist
    id: "NISTq97"
  - type: nist
    id: "NISTq98"
  - type: nist
    id: "NISTq99"
  - type: nist
    id: "NISTq100"
  - type: nist
    id: "NISTq101"
  - type: nist
    id: "NISTq102"
  - type: nist
    id: "NISTq103"
  - type: nist
    id: "NISTq104"
  - type: nist
    id: "NISTq105"
  - type: nist
    id: "NISTq114"
  unit_system_reference:
  - type: nist
    id: "SI_base"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: si
  base: "L"
  factor: "1"
- identifiers:
  - type: nist
    id: "NISTu3"
  - type: unitsml
    id: "u:second"
  names:
  - value: "second"
    lang: "en"
  - value: "seconde"
    lang: "fr"
  short: "second"
  authority: "SI Brochure, 9th ed., Table 2"
  codes:
    "qudt": ["SEC"]
    "senml": ["s", "EL"]
    "ucum": ["s"]
    "unece": ["SEC"]
  symbols:
  - id: "s"
    ascii: "s"
    unicode: "s"
    html: "s"
    latex: "\\ensuremath{\\mathrm{s}}"
    mathml: "<mi mathvariant='normal'>s</mi>"
  - id: "\"_s"
    ascii: "\""
    unicode: "″"
    html: "″"
    latex: "\\ensuremath{\\mathrm{''}}"
    mathml: "<mi mathvariant='normal'>″</mi>"
  - id: "dprime_s"
    ascii: "\""
    unicode: "″"
    html: "″"
    latex: "\\ensuremath{\\mathrm{''}}"
    mathml: "<mi mathvariant='normal'>″</mi>"
  - id: "sec"
    ascii: "sec"
    unicode: "sec"
    html: "sec"
    latex: "\\ensuremath{\\mathrm{sec}}"
    mathml: "<mi mathvariant='normal'>sec</mi>"
  - id: "secs"
    ascii: "secs"
    unicode: "secs"
    html: "secs"
    latex: "\\ensuremath{\\mathrm{secs}}"
    mathml: "<mi mathvariant='normal'>secs</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq3"
  - type: nist
    id: "NISTq109"
  - type: nist
    id: "NISTq110"
  unit_system_reference:
  - type: nist
    id: "SI_base"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: si
  base: "T"
  factor: "1"
- identifiers:
  - type: nist
    id: "NISTu25"
  - type: unitsml
    id: "u:becquerel"
  names:
  - value: "becquerel"
    lang: "en"
  short: "becquerel"
  authority: "SI Brochure, 9th ed., Table 4"
  codes:
    "qudt": ["BQ"]
    "senml": ["Bq"]
    "ucum": ["Bq"]
    "unece": ["BQL"]
  symbols:
  - id: "Bq"
    ascii: "Bq"
    unicode: "Bq"
    html: "Bq"
    latex: "\\ensuremath{\\mathrm{Bq}}"
    mathml: "<mi mathvariant='normal'>Bq</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq35"
  unit_system_reference:
  - type: nist
    id: "SI_derived_special"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: si
  kind: "NISTq35"
  base: "T^-1"
  factor: "1"
- identifiers:
  - type: nist
    id: "NISTu28"
  - type: unitsml
    id: "u:gray"
  names:
  - value: "gray"
    lang: "en"
  short: "gray"
  authority: "SI Brochure, 9th ed., Table 4"
  codes:
    "qudt": ["GRAY"]
    "senml": ["Gy"]
    "ucum": ["Gy"]
    "unece": ["A95"]
  symbols:
  - id: "Gy"
    ascii: "Gy"
    unicode: "Gy"
    html: "Gy"
    latex: "\\ensuremath{\\mathrm{Gy}}"
    mathml: "<mi mathvariant='normal'>Gy</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq36"
  - type: nist
    id: "NISTq37"
  - type: nist
    id: "NISTq38"
  unit_system_reference:
  - type: nist
    id: "SI_derived_special"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: si
  kind: "NISTq36"
  base: "L^2*T^-2"
  factor: "1"
- identifiers:
  - type: nist
    id: "NISTu133"
  - type: unitsml
    id: "u:degree_Fahrenheit"
  names:
  - value: "degree Fahrenheit"
    lang: "en"
  - value: "fahrenheit"
    lang: "en"
  - value: "degree F"
    lang: "en"
  - value: "deg F"
    lang: "en"
  short: "degree_Fahrenheit"
  authority: "NIST SP 811, B.8"
  codes:
    "qudt": ["DEG_F"]
    "ucum": ["[degF]"]
    "unece": ["FAH"]
  symbols:
  - id: "degF"
    ascii: "degF"
    unicode: "°F"
    html: "°F"
    latex: "\\ensuremath{\\mathrm{^{\\circ}F}}"
    mathml: "<mi mathvariant='normal'>°F</mi>"
  - id: "℉"
    ascii: "℉"
    unicode: "℉"
    html: "℉"
    latex: "\\ensuremath{\\mathrm{^{\\circ}F}}"
    mathml: "<mi mathvariant='normal'>℉</mi>"
  - id: "° F"
    ascii: "° F"
    unicode: "° F"
    html: "° F"
    latex: "\\ensuremath{\\mathrm{^{\\circ}\\ F}}"
    mathml: "<mi mathvariant='normal'>° F</mi>"
  - id: "ºF"
    ascii: "ºF"
    unicode: "ºF"
    html: "ºF"
    latex: "\\ensuremath{\\mathrm{^{\\circ}F}}"
    mathml: "<mi mathvariant='normal'>ºF</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq175"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_interval"
  prefixes: none
  difference: "u:delta_degree_fahrenheit"
  base: "Theta"
  factor: "5/9"
  offset: "45967/180"
- identifiers:
  - type: unitsml
    id: "u:delta_degree_fahrenheit"
  names:
  - value: "delta degree Fahrenheit"
    lang: "en"
  - value: "delta fahrenheit"
    lang: "en"
  short: "delta_degree_fahrenheit"
  authority: "NIST SP 811, B.8"
  symbols:
  - id: "delta_degF"
    ascii: "delta_degF"
    unicode: "Δ°F"
    html: "Δ°F"
    latex: "\\ensuremath{\\mathrm{\\Delta^{\\circ}F}}"
    mathml: "<mi mathvariant='normal'>Δ°F</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq5"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  type: "DeltaFahrenheit"
  base: "Theta"
  factor: "5/9"
  is_difference: true
- identifiers:
  - type: nist
    id: "NISTu37"
  - type: unitsml
    id: "u:hour"
  names:
  - value: "hour"
    lang: "en"
  - value: "heure"
    lang: "fr"
  short: "hour"
  authority: "SI Brochure, 9th ed., Table 8"
  codes:
    "qudt": ["HR"]
    "senml": ["h"]
    "ucum": ["h"]
    "unece": ["HUR"]
  symbols:
  - id: "h"
    ascii: "h"
    unicode: "h"
    html: "h"
    latex: "\\ensuremath{\\mathrm{h}}"
    mathml: "<mi mathvariant='normal'>h</mi>"
  - id: "hr"
    ascii: "hr"
    unicode: "hr"
    html: "hr"
    latex: "\\ensuremath{\\mathrm{hr}}"
    mathml: "<mi mathvariant='normal'>hr</mi>"
  - id: "hrs"
    ascii: "hrs"
    unicode: "hrs"
    html: "hrs"
    latex: "\\ensuremath{\\mathrm{hrs}}"
    mathml: "<mi mathvariant='normal'>hrs</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq3"
  unit_system_reference:
  - type: nist
    id: "non-SI_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "T"
  factor: "3600"
- identifiers:
  - type: nist
    id: "NISTu149"
  - type: unitsml
    id: "u:arc_degree"
  names:
  - value: "degree (degree of arc)"
    lang: "en"
  - value: "degree"
    lang: "en"
  - value: "arc degree"
    lang: "en"
  - value: "degré"
    lang: "fr"
  short: "arc_degree"
  authority: "SI Brochure, 9th ed., Table 8"
  codes:
    "qudt": ["DEG"]
    "senml": ["deg", "lat", "lon"]
    "ucum": ["deg"]
    "unece": ["DD"]
  symbols:
  - id: "deg"
    ascii: "deg"
    unicode: "°"
    html: "°"
    latex: "\\ensuremath{\\mathrm{^{\\circ}}}"
    mathml: "<mi mathvariant='normal'>°</mi>"
  - id: "º"
    ascii: "º"
    unicode: "º"
    html: "º"
    latex: "\\ensuremath{\\mathrm{^{\\circ}}}"
    mathml: "<mi mathvariant='normal'>º</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq9"
  unit_system_reference:
  - type: nist
    id: "non-SI_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  type: "Degree"
  base: "phi"
  factor: "pi/180"
- identifiers:
  - type: nist
    id: "NISTu131"
  - type: unitsml
    id: "u:nautical_mile"
  names:
  - value: "nautical mile"
    lang: "en"
  short: "nautical_mile"
  authority: "NIST SP 811, B.8"
  codes:
    "qudt": ["MI_N"]
    "ucum": ["[nmi_i]"]
    "unece": ["NMI"]
  symbols:
  - id: "M"
    ascii: "M"
    unicode: "M"
    html: "M"
    latex: "\\ensuremath{\\mathrm{M}}"
    mathml: "<mi mathvariant='normal'>M</mi>"
  - id: "nmi"
    ascii: "nmi"
    unicode: "nmi"
    html: "nmi"
    latex: "\\ensuremath{\\mathrm{nmi}}"
    mathml: "<mi mathvariant='normal'>nmi</mi>"
  - id: "NM"
    ascii: "NM"
    unicode: "NM"
    html: "NM"
    latex: "\\ensuremath{\\mathrm{NM}}"
    mathml: "<mi mathvariant='normal'>NM</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq1"
  - type: nist
    id: "NISTq48"
  unit_system_reference:
  - type: nist
    id: "non-SI_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  prints: "nmi"
  base: "L"
  factor: "1852"
- identifiers:
  - type: nist
    id: "NISTu8"
  - type: unitsml
    id: "u:inch"
  names:
  - value: "inch"
    lang: "en"
  short: "inch"
  authority: "NIST Handbook 44, App. C"
  codes:
    "qudt": ["IN"]
    "ucum": ["[in_i]"]
    "unece": ["INH"]
  symbols:
  - id: "in"
    ascii: "in"
    unicode: "in"
    html: "in"
    latex: "\\ensuremath{\\mathrm{in}}"
    mathml: "<mi mathvariant='normal'>in</mi>"
  - id: "\"_in"
    ascii: "\""
    unicode: "″"
    html: "″"
    latex: "\\ensuremath{\\mathrm{''}}"
    mathml: "<mi mathvariant='normal'>″</mi>"
  - id: "dprime_in"
    ascii: "\""
    unicode: "″"
    html: "″"
    latex: "\\ensuremath{\\mathrm{''}}"
    mathml: "<mi mathvariant='normal'>″</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq1"
  - type: nist
    id: "NISTq48"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L"
  factor: "0.0254"
- identifiers:
  - type: nist
    id: "NISTu175"
  - type: unitsml
    id: "u:us_gallon"
  names:
  - value: "gallon (US)"
    lang: "en"
  - value: "US gallon"
    lang: "en"
  short: "us_gallon"
  authority: "NIST Handbook 44, App. C"
  codes:
    "qudt": ["GAL_US"]
    "ucum": ["[gal_us]"]
    "unece": ["GLL"]
  symbols:
  - id: "gal (US)"
    ascii: "gal (US)"
    unicode: "gal (US)"
    html: "gal (US)"
    latex: "\\ensuremath{\\mathrm{gal\\ (US)}}"
    mathml: "<mi mathvariant='normal'>gal (US)</mi>"
  - id: "gal_US"
    ascii: "gal_US"
    unicode: "gal_US"
    html: "gal_US"
    latex: "\\ensuremath{\\mathrm{gal\\_US}}"
    mathml: "<mi mathvariant='normal'>gal_US</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq10"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  type: "UsGallon"
  base: "L^3"
  factor: "0.003785411784"
- identifiers:
  - type: nist
    id: "NISTu289"
  - type: unitsml
    id: "u:dalton"
  names:
  - value: "dalton"
    lang: "en"
  short: "dalton"
  authority: "SI Brochure, 9th ed., Table 8"
  codes:
    "qudt": ["DA"]
  symbols:
  - id: "Da"
    ascii: "Da"
    unicode: "Da"
    html: "Da"
    latex: "\\ensuremath{\\mathrm{Da}}"
    mathml: "<mi mathvariant='normal'>Da</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq2"
  unit_system_reference:
  - type: nist
    id: "non-SI_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: si
  base: "M"
  factor: "1.66053906892e-27"
  exact: false
- identifiers:
  - type: nist
    id: "NISTu86"
  - type: unitsml
    id: "u:grain"
  names:
  - value: "grain (troy or apothecary)"
    lang: "en"
  - value: "troy grain"
    lang: "en"
  - value: "apothecary grain"
    lang: "en"
  - value: "grain"
    lang: "en"
  short: "grain"
  authority: "NIST Handbook 44, App. C"
  codes:
    "qudt": ["GRAIN"]
    "ucum": ["[gr]"]
    "unece": ["GRN"]
  symbols:
  - id: "gr"
    ascii: "gr"
    unicode: "gr"
    html: "gr"
    latex: "\\ensuremath{\\mathrm{gr}}"
    mathml: "<mi mathvariant='normal'>gr</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq2"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  type: "Grain"
  base: "M"
  factor: "0.00006479891"
- identifiers:
  - type: nist
    id: "NISTu205"
  - type: unitsml
    id: "u:pound_force"
  names:
  - value: "pound-force"
    lang: "en"
  short: "pound_force"
  authority: "NIST SP 811, B.8"
  codes:
    "qudt": ["LB_F"]
    "ucum": ["[lbf_av]"]
    "unece": ["C78"]
  symbols:
  - id: "lbf"
    ascii: "lbf"
    unicode: "lbf"
    html: "lbf"
    latex: "\\ensuremath{\\mathrm{lbf}}"
    mathml: "<mi mathvariant='normal'>lbf</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq13"
  - type: nist
    id: "NISTq128"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L*M*T^-2"
  factor: "4.4482216152605"
- identifiers:
  - type: nist
    id: "NISTu207"
  - type: unitsml
    id: "u:pound_force_per_square_inch"
  names:
  - value: "pound-force per square inch"
    lang: "en"
  - value: "pound per square inch"
    lang: "en"
  short: "pound_force_per_square_inch"
  codes:
    "qudt": ["PSI"]
    "ucum": ["[psi]"]
    "unece": ["PS"]
  symbols:
  - id: "lbf*in^-2"
    ascii: "lbf*in^-2"
    unicode: "lbf*in^-2"
    html: "lbf*in^-2"
    latex: "\\ensuremath{\\mathrm{lbf*in\\hat{}-2}}"
    mathml: "<mi mathvariant='normal'>lbf*in^-2</mi>"
  - id: "psi"
    ascii: "psi"
    unicode: "psi"
    html: "psi"
    latex: "\\ensuremath{\\mathrm{psi}}"
    mathml: "<mi mathvariant='normal'>psi</mi>"
  root: false
  root_units:
  - power: 1
    unit_reference:
      type: nist
      id: "NISTu205"
  - power: -2
    unit_reference:
      type: nist
      id: "NISTu8"
  quantity_references:
  - type: nist
    id: "NISTq15"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  type: "Psi"
  base: "L^-1*M*T^-2"
  factor: "8896443230521/1290320000"
- identifiers:
  - type: unitsml
    id: "u:psi_gauge"
  names:
  - value: "psi gauge"
    lang: "en"
  short: "psi_gauge"
  authority: "Derived: psi over one standard atmosphere"
  codes:
    "unece": ["64"]
  symbols:
  - id: "psig"
    ascii: "psig"
    unicode: "psig"
    html: "psig"
    latex: "\\ensuremath{\\mathrm{psig}}"
    mathml: "<mi mathvariant='normal'>psig</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq15"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_interval"
  prefixes: none
  difference: "NISTu207"
  base: "L^-1*M*T^-2"
  factor: "8896443230521/1290320000"
  offset: "101325"
- identifiers:
  - type: unitsml
    id: "u:psi_absolute"
  names:
  - value: "psi absolute"
    lang: "en"
  short: "psi_absolute"
  authority: "Derived: psi over a vacuum"
  codes:
    "unece": ["80"]
  symbols:
  - id: "psia"
    ascii: "psia"
    unicode: "psia"
    html: "psia"
    latex: "\\ensuremath{\\mathrm{psia}}"
    mathml: "<mi mathvariant='normal'>psia</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq15"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L^-1*M*T^-2"
  factor: "8896443230521/1290320000"
- identifiers:
  - type: unitsml
    id: "u:psi_differential"
  names:
  - value: "psi differential"
    lang: "en"
  short: "psi_differential"
  authority: "Derived: psi between two pressures"
  symbols:
  - id: "psid"
    ascii: "psid"
    unicode: "psid"
    html: "psid"
    latex: "\\ensuremath{\\mathrm{psid}}"
    mathml: "<mi mathvariant='normal'>psid</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq15"
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L^-1*M*T^-2"
  factor: "8896443230521/1290320000"
  is_difference: true
- identifiers:
  - type: nist
    id: "NISTu155"
  - type: unitsml
    id: "u:decibel"
  names:
  - value: "decibel"
    lang: "en"
  short: "decibel"
  authority: "SI Brochure, 9th ed., Table 8"
  codes:
    "qudt": ["DeciB"]
    "senml": ["dB"]
    "ucum": ["dB"]
    "unece": ["2N"]
  symbols:
  - id: "dB"
    ascii: "dB"
    unicode: "dB"
    html: "dB"
    latex: "\\ensuremath{\\mathrm{dB}}"
    mathml: "<mi mathvariant='normal'>dB</mi>"
  root: true
  quantity_references:
  - type: nist
    id: "NISTq90"
  unit_system_reference:
  - type: nist
    id: "non-SI_acceptable"
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "gain"
  factor: "ln10/20"
- identifiers:
  - type: nist
    id: "NISTu381"
  - type: unitsml
    id: "u:decibel_milliwatt"
  names:
  - value: "dBm"
    lang: "en"
  - value: "decibel-milliwatt"
    lang: "en"
  short: "decibel_milliwatt"
  authority: "ITU-R V.574"
  codes:
    "qudt": ["DeciB-MilliW", "DeciB_M"]
    "senml": ["dBm"]
    "unece": ["DBM"]
  symbols:
  - id: "dBm"
    ascii: "dBm"
    unicode: "dBm"
    html: "dBm"
    latex: "\\ensuremath{\\mathrm{dBm}}"
    mathml: "<mi mathvariant='normal'>dBm</mi>"
  - id: "dB_mW"
    ascii: "dB_mW"
    unicode: "dB_mW"
    shown: "dB_{mW}"
    html: "dB_mW"
    latex: "\\ensuremath{\\mathrm{dB\\_mW}}"
    mathml: "<mi mathvariant='normal'>dB_mW</mi>"
  root: true
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "logarithmic_ratio"
  prefixes: none
  type: "DecibelMilliwatt"
  base: "L^2*M*T^-3"
  factor: "0.001"
  level:
    base: "10"
    multiplier: "10"
    of: power
- identifiers:
  - type: nist
    id: "NISTu332"
  - type: unitsml
    id: "u:pH"
  names:
  - value: "pH"
    lang: "en"
  short: "pH"
  authority: "IUPAC Green Book, 3rd ed."
  codes:
    "qudt": ["PH"]
    "senml": ["pH"]
    "ucum": ["[pH]"]
    "unece": ["Q30"]
  symbols:
  - id: "pH"
    ascii: "pH"
    unicode: "pH"
    html: "pH"
    latex: "\\ensuremath{\\mathrm{pH}}"
    mathml: "<mi mathvariant='normal'>pH</mi>"
  root: true
  unit_system_reference:
  - type: nist
    id: "non-SI_not_acceptable"
  scale_reference:
    type: unitsml
    id: "logarithmic_ratio"
  prefixes: none
  type: "Ph"
  base: "L^-3*N"
  factor: "1000"
  level:
    base: "10"
    multiplier: "-1"
    of: other
- identifiers:
  - type: unitsml
    id: "smoot"
  names:
  - value: "smoot"
    lang: "en"
  short: "smoot"
  codes:
    "ucum": ["[smoot]"]
  symbols:
  - id: "smoot"
    ascii: "smoot"
    unicode: "smoot"
    html: "smoot"
    latex: "\\ensuremath{\\mathrm{smoot}}"
    mathml: "<mi mathvariant='normal'>smoot</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L"
  factor: "1.7018"
- identifiers:
  - type: unitsml
    id: "reaumur"
  names:
  - value: "degree Reaumur"
    lang: "en"
  short: "degree_reaumur"
  symbols:
  - id: "degRe"
    ascii: "degRe"
    unicode: "degRe"
    html: "degRe"
    latex: "\\ensuremath{\\mathrm{degRe}}"
    mathml: "<mi mathvariant='normal'>degRe</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_interval"
  prefixes: none
  base: "Theta"
  factor: "1.25"
  offset: "273.15"
- identifiers:
  - type: unitsml
    id: "pixel"
  names:
  - value: "pixel"
    lang: "en"
  short: "pixel"
  symbols:
  - id: "px"
    ascii: "px"
    unicode: "px"
    html: "px"
    latex: "\\ensuremath{\\mathrm{px}}"
    mathml: "<mi mathvariant='normal'>px</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: multiples
  base: "pixel"
  factor: "1"
- identifiers:
  - type: unitsml
    id: "dots"
  names:
  - value: "pixel per inch"
    lang: "en"
  short: "pixel_per_inch"
  symbols:
  - id: "pxpi"
    ascii: "pxpi"
    unicode: "pxpi"
    html: "pxpi"
    latex: "\\ensuremath{\\mathrm{pxpi}}"
    mathml: "<mi mathvariant='normal'>pxpi</mi>"
  root: true
  quantity_references:
  - type: unitsml
    id: "resolution"
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L^-1*pixel"
  factor: "5000/127"
- identifiers:
  - type: unitsml
    id: "sextant"
  names:
  - value: "sextant"
    lang: "en"
    plural: "sextants"
  short: "sextant"
  symbols:
  - id: "sxt"
    ascii: "sxt"
    unicode: "sxt"
    html: "sxt"
    latex: "\\ensuremath{\\mathrm{sxt}}"
    mathml: "<mi mathvariant='normal'>sxt</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "phi"
  factor: "pi/3"
- identifiers:
  - type: unitsml
    id: "dbuv"
  names:
  - value: "decibel nanovolt"
    lang: "en"
  short: "decibel_nanovolt"
  symbols:
  - id: "dBnV"
    ascii: "dBnV"
    unicode: "dBnV"
    html: "dBnV"
    latex: "\\ensuremath{\\mathrm{dBnV}}"
    mathml: "<mi mathvariant='normal'>dBnV</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "logarithmic_ratio"
  prefixes: none
  base: "L^2*M*T^-3*I^-1"
  factor: "1e-9"
  level:
    base: "10"
    multiplier: "20"
    of: field
- identifiers:
  - type: unitsml
    id: "banana"
  names:
  - value: "banana dose"
    lang: "en"
  short: "banana_dose"
  symbols:
  - id: "BED"
    ascii: "BED"
    unicode: "BED"
    html: "BED"
    latex: "\\ensuremath{\\mathrm{BED}}"
    mathml: "<mi mathvariant='normal'>BED</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  kind: "NISTq39"
  base: "L^2*T^-2"
  factor: "1e-7"
  exact: false
- identifiers:
  - type: unitsml
    id: "word"
  names:
  - value: "machine word"
    lang: "en"
  short: "machine_word"
  symbols:
  - id: "wd"
    ascii: "wd"
    unicode: "wd"
    html: "wd"
    latex: "\\ensuremath{\\mathrm{wd}}"
    mathml: "<mi mathvariant='normal'>wd</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: information
  base: "info"
  factor: "32"
- identifiers:
  - type: unitsml
    id: "span"
  names:
  - value: "span"
    lang: "en"
  short: "span"
  symbols:
  - id: "span"
    ascii: "span"
    unicode: "span"
    html: "span"
    latex: "\\ensuremath{\\mathrm{span}}"
    mathml: "<mi mathvariant='normal'>span</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L"
  factor: "0.2286"
- identifiers:
  - type: unitsml
    id: "insulin"
  names:
  - value: "insulin unit"
    lang: "en"
  short: "insulin_unit"
  symbols:
  - id: "IU"
    ascii: "IU"
    unicode: "IU"
    html: "IU"
    latex: "\\ensuremath{\\mathrm{IU}}"
    mathml: "<mi mathvariant='normal'>IU</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "M"
  factor: "3.47e-8"
- identifiers:
  - type: unitsml
    id: "water_gauge"
  names:
  - value: "inch of water gauge"
    lang: "en"
  short: "inch_of_water_gauge"
  symbols:
  - id: "inH2Og"
    ascii: "inH2Og"
    unicode: "inH2Og"
    html: "inH2Og"
    latex: "\\ensuremath{\\mathrm{inH2Og}}"
    mathml: "<mi mathvariant='normal'>inH2Og</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_interval"
  prefixes: none
  base: "L^-1*M*T^-2"
  factor: "250"
  offset: "101325"
- identifiers:
  - type: unitsml
    id: "head"
  names:
  - value: "head loss"
    lang: "en"
  short: "head_loss"
  symbols:
  - id: "hdl"
    ascii: "hdl"
    unicode: "hdl"
    html: "hdl"
    latex: "\\ensuremath{\\mathrm{hdl}}"
    mathml: "<mi mathvariant='normal'>hdl</mi>"
  root: true
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L^-1*M*T^-2"
  factor: "10000"
  is_difference: true
- identifiers:
  - type: unitsml
    id: "u:smoot_per_hour"
  names:
  - value: "smoot per hour"
    lang: "en"
  short: "smoot_per_hour"
  symbols:
  - id: "smoot/h"
    ascii: "smoot/h"
    unicode: "smoot/h"
    html: "smoot/h"
    latex: "\\ensuremath{\\mathrm{smoot/h}}"
    mathml: "<mi mathvariant='normal'>smoot/h</mi>"
  root: false
  root_units:
  - power: 1
    unit_reference:
      type: unitsml
      id: "smoot"
  - power: -1
    unit_reference:
      type: nist
      id: "NISTu37"
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L*T^-1"
  factor: "8509/18000000"
- identifiers:
  - type: unitsml
    id: "u:millimetre_per_second_squared"
  names:
  - value: "millimetre per second squared"
    lang: "en"
  short: "millimetre_per_second_squared"
  symbols:
  - id: "mm/s^2"
    ascii: "mm/s^2"
    unicode: "mm/s^2"
    html: "mm/s^2"
    latex: "\\ensuremath{\\mathrm{mm/s\\hat{}2}}"
    mathml: "<mi mathvariant='normal'>mm/s^2</mi>"
  root: false
  root_units:
  - power: 1
    unit_reference:
      type: nist
      id: "NISTu1"
    prefix_reference:
      type: nist
      id: "NISTp10_-3"
  - power: -2
    unit_reference:
      type: nist
      id: "NISTu3"
  unit_system_reference: []
  scale_reference:
    type: unitsml
    id: "continuous_ratio"
  prefixes: none
  base: "L*T^-2"
  factor: "0.001"
quantities:
- identifiers:
  - type: nist
    id: "NISTq1"
  - type: unitsml
    id: "q:length"
  names:
  - value: "length"
    lang: "en"
  short: "length"
  quantity_type: base
  dimension_reference:
    type: nist
    id: "NISTd1"
- identifiers:
  - type: nist
    id: "NISTq2"
  - type: unitsml
    id: "q:mass"
  names:
  - value: "mass"
    lang: "en"
  short: "mass"
  quantity_type: base
  dimension_reference:
    type: nist
    id: "NISTd2"
- identifiers:
  - type: nist
    id: "NISTq3"
  - type: unitsml
    id: "q:time"
  names:
  - value: "time"
    lang: "en"
  - value: "duration"
    lang: "en"
  short: "time"
  quantity_type: base
  dimension_reference:
    type: nist
    id: "NISTd3"
- identifiers:
  - type: nist
    id: "NISTq5"
  - type: unitsml
    id: "q:temperature"
  names:
  - value: "thermodynamic temperature"
    lang: "en"
  - value: "temperature"
    lang: "en"
  short: "temperature"
  quantity_type: base
  dimension_reference:
    type: nist
    id: "NISTd5"
- identifiers:
  - type: nist
    id: "NISTq48"
  - type: unitsml
    id: "q:distance"
  names:
  - value: "distance"
    lang: "en"
  short: "distance"
  quantity_type: base
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq95"
  - type: unitsml
    id: "q:breadth"
  names:
  - value: "breadth"
    lang: "en"
  - value: "width"
    lang: "en"
  short: "breadth"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq96"
  - type: unitsml
    id: "q:height"
  names:
  - value: "height"
    lang: "en"
  - value: "depth"
    lang: "en"
  - value: "altitude"
    lang: "en"
  short: "height"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq97"
  - type: unitsml
    id: "q:thickness"
  names:
  - value: "thickness"
    lang: "en"
  short: "thickness"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq98"
  - type: unitsml
    id: "q:radius"
  names:
  - value: "radius"
    lang: "en"
  short: "radius"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq99"
  - type: unitsml
    id: "q:radial_distance"
  names:
  - value: "radial distance"
    lang: "en"
  short: "radial_distance"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq100"
  - type: unitsml
    id: "q:diameter"
  names:
  - value: "diameter"
    lang: "en"
  short: "diameter"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq101"
  - type: unitsml
    id: "q:length_of_path"
  names:
  - value: "length of path"
    lang: "en"
  short: "length_of_path"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq102"
  - type: unitsml
    id: "q:cartesian_coordinates"
  names:
  - value: "cartesian coordinates"
    lang: "en"
  short: "cartesian_coordinates"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq103"
  - type: unitsml
    id: "q:position_vector"
  names:
  - value: "position vector"
    lang: "en"
  short: "position_vector"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq104"
  - type: unitsml
    id: "q:displacement"
  names:
  - value: "displacement"
    lang: "en"
  short: "displacement"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq105"
  - type: unitsml
    id: "q:radius_of_curvature"
  names:
  - value: "radius of curvature"
    lang: "en"
  short: "radius_of_curvature"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq10"
  - type: unitsml
    id: "q:volume"
  names:
  - value: "volume"
    lang: "en"
  short: "volume"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd10"
- identifiers:
  - type: nist
    id: "NISTq9"
  - type: unitsml
    id: "q:plane_angle"
  names:
  - value: "plane angle"
    lang: "en"
  - value: "angle"
    lang: "en"
  short: "plane_angle"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd9"
- identifiers:
  - type: nist
    id: "NISTq109"
  - type: unitsml
    id: "q:period_duration"
  names:
  - value: "period duration"
    lang: "en"
  - value: "period"
    lang: "en"
  short: "period_duration"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd3"
  kind: "NISTq3"
- identifiers:
  - type: nist
    id: "NISTq110"
  - type: unitsml
    id: "q:time_constant"
  names:
  - value: "time constant"
    lang: "en"
  short: "time_constant"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd3"
  kind: "NISTq3"
- identifiers:
  - type: nist
    id: "NISTq114"
  - type: unitsml
    id: "q:wavelength"
  names:
  - value: "wavelength"
    lang: "en"
  short: "wavelength"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd1"
  kind: "NISTq1"
- identifiers:
  - type: nist
    id: "NISTq13"
  - type: unitsml
    id: "q:force"
  names:
  - value: "force"
    lang: "en"
  short: "force"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd12"
- identifiers:
  - type: nist
    id: "NISTq128"
  - type: unitsml
    id: "q:weight"
  names:
  - value: "weight"
    lang: "en"
  short: "weight"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd12"
  kind: "NISTq13"
- identifiers:
  - type: nist
    id: "NISTq15"
  - type: unitsml
    id: "q:pressure"
  names:
  - value: "pressure"
    lang: "en"
  short: "pressure"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd14"
- identifiers:
  - type: nist
    id: "NISTq175"
  - type: unitsml
    id: "q:fahrenheit_temperature"
  names:
  - value: "Fahrenheit temperature"
    lang: "en"
  short: "fahrenheit_temperature"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd5"
  kind: "NISTq5"
- identifiers:
  - type: nist
    id: "NISTq35"
  - type: unitsml
    id: "q:activity_referred_to_a_radionuclide"
  names:
  - value: "activity referred to a radionuclide"
    lang: "en"
  - value: "activity"
    lang: "en"
  - value: "radioactivity"
    lang: "en"
  short: "activity_referred_to_a_radionuclide"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd24"
- identifiers:
  - type: nist
    id: "NISTq36"
  - type: unitsml
    id: "q:absorbed_dose"
  names:
  - value: "absorbed dose"
    lang: "en"
  short: "absorbed_dose"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd25"
- identifiers:
  - type: nist
    id: "NISTq37"
  - type: unitsml
    id: "q:specific_energy_imparted"
  names:
  - value: "specific energy imparted"
    lang: "en"
  short: "specific_energy_imparted"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd25"
  kind: "NISTq36"
- identifiers:
  - type: nist
    id: "NISTq38"
  - type: unitsml
    id: "q:kerma"
  names:
  - value: "kerma"
    lang: "en"
  short: "kerma"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd25"
  kind: "NISTq36"
- identifiers:
  - type: nist
    id: "NISTq39"
  - type: unitsml
    id: "q:dose_equivalent"
  names:
  - value: "dose equivalent"
    lang: "en"
  short: "dose_equivalent"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd25"
- identifiers:
  - type: nist
    id: "NISTq90"
  - type: unitsml
    id: "q:logarithmic_ratio_quantities"
  names:
  - value: "ratio logarithm (B)"
    lang: "en"
  - value: "logarithmic ratio quantities (power-like quantities using decimal logarithms)"
    lang: "en"
  - value: "gain"
    lang: "en"
  short: "logarithmic_ratio_quantities"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "NISTd67"
- identifiers:
  - type: unitsml
    id: "resolution"
  names:
  - value: "resolution"
    lang: "en"
  short: "resolution"
  quantity_type: derived
  dimension_reference:
    type: nist
    id: "per_length"
dimensions:
- identifiers:
  - type: nist
    id: "NISTd1"
  - type: unitsml
    id: "d:length"
  names:
  - value: "length"
    lang: "en"
  short: "length"
  length:
    power: 1
    symbol: "L"
- identifiers:
  - type: nist
    id: "NISTd2"
  - type: unitsml
    id: "d:mass"
  names:
  - value: "mass"
    lang: "en"
  short: "mass"
  mass:
    power: 1
    symbol: "M"
- identifiers:
  - type: nist
    id: "NISTd3"
  - type: unitsml
    id: "d:time"
  names:
  - value: "time"
    lang: "en"
  short: "time"
  time:
    power: 1
    symbol: "T"
- identifiers:
  - type: nist
    id: "NISTd5"
  - type: unitsml
    id: "d:temperature"
  names:
  - value: "temperature"
    lang: "en"
  short: "temperature"
  thermodynamic_temperature:
    power: 1
    symbol: "Theta"
- identifiers:
  - type: nist
    id: "NISTd9"
  - type: unitsml
    id: "d:plane_angle"
  names:
  - value: "plane angle"
    lang: "en"
  short: "plane_angle"
  plane_angle:
    power: 1
    symbol: "phi"
  dimensionless: true
- identifiers:
  - type: nist
    id: "NISTd10"
  - type: unitsml
    id: "d:volume"
  names:
  - value: "volume"
    lang: "en"
  short: "volume"
  length:
    power: 3
    symbol: "L"
- identifiers:
  - type: nist
    id: "NISTd24"
  - type: unitsml
    id: "d:frequency"
  names:
  - value: "frequency"
    lang: "en"
  short: "frequency"
  time:
    power: -1
    symbol: "T"
- identifiers:
  - type: nist
    id: "NISTd12"
  - type: unitsml
    id: "d:force"
  names:
  - value: "force"
    lang: "en"
  short: "force"
  length:
    power: 1
    symbol: "L"
  mass:
    power: 1
    symbol: "M"
  time:
    power: -2
    symbol: "T"
- identifiers:
  - type: nist
    id: "NISTd14"
  - type: unitsml
    id: "d:pressure"
  names:
  - value: "pressure"
    lang: "en"
  short: "pressure"
  length:
    power: -1
    symbol: "L"
  mass:
    power: 1
    symbol: "M"
  time:
    power: -2
    symbol: "T"
- identifiers:
  - type: nist
    id: "NISTd25"
  - type: unitsml
    id: "d:absorbed_dose"
  names:
  - value: "absorbed dose"
    lang: "en"
  short: "absorbed_dose"
  length:
    power: 2
    symbol: "L"
  time:
    power: -2
    symbol: "T"
- identifiers:
  - type: nist
    id: "NISTd67"
  - type: unitsml
    id: "d:logarithmic_ratio"
  names:
  - value: "logarithmic ratio"
    lang: "en"
  short: "logarithmic_ratio"
  dimensionless: true
  powers: "gain"
- identifiers:
  - type: unitsml
    id: "per_length"
  names: []
  short: "per_length"
  length:
    power: -1
    symbol: "L"
  powers: "L^-1*pixel"
prefixes:
- identifiers:
  - type: nist
    id: "NISTp10_30"
  - type: unitsml
    id: "p:quetta"
  names:
  - value: "quetta"
    lang: "en"
  short: "quetta"
  base: 10
  power: 30
  symbols:
  - id: "quetta"
    ascii: "Q"
    unicode: "Q"
    html: "Q"
    latex: "\\ensuremath{\\mathrm{Q}}"
    mathml: "<mi mathvariant='normal'>Q</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_27"
  - type: unitsml
    id: "p:ronna"
  names:
  - value: "ronna"
    lang: "en"
  short: "ronna"
  base: 10
  power: 27
  symbols:
  - id: "ronna"
    ascii: "R"
    unicode: "R"
    html: "R"
    latex: "\\ensuremath{\\mathrm{R}}"
    mathml: "<mi mathvariant='normal'>R</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_24"
  - type: unitsml
    id: "p:yotta"
  names:
  - value: "yotta"
    lang: "en"
  short: "yotta"
  base: 10
  power: 24
  symbols:
  - id: "yotta"
    ascii: "Y"
    unicode: "Y"
    html: "Y"
    latex: "\\ensuremath{\\mathrm{Y}}"
    mathml: "<mi mathvariant='normal'>Y</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_21"
  - type: unitsml
    id: "p:zetta"
  names:
  - value: "zetta"
    lang: "en"
  short: "zetta"
  base: 10
  power: 21
  symbols:
  - id: "zetta"
    ascii: "Z"
    unicode: "Z"
    html: "Z"
    latex: "\\ensuremath{\\mathrm{Z}}"
    mathml: "<mi mathvariant='normal'>Z</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_18"
  - type: unitsml
    id: "p:exa"
  names:
  - value: "exa"
    lang: "en"
  short: "exa"
  base: 10
  power: 18
  symbols:
  - id: "exa"
    ascii: "E"
    unicode: "E"
    html: "E"
    latex: "\\ensuremath{\\mathrm{E}}"
    mathml: "<mi mathvariant='normal'>E</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_15"
  - type: unitsml
    id: "p:peta"
  names:
  - value: "peta"
    lang: "en"
  short: "peta"
  base: 10
  power: 15
  symbols:
  - id: "peta"
    ascii: "P"
    unicode: "P"
    html: "P"
    latex: "\\ensuremath{\\mathrm{P}}"
    mathml: "<mi mathvariant='normal'>P</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_12"
  - type: unitsml
    id: "p:tera"
  names:
  - value: "tera"
    lang: "en"
  short: "tera"
  base: 10
  power: 12
  symbols:
  - id: "tera"
    ascii: "T"
    unicode: "T"
    html: "T"
    latex: "\\ensuremath{\\mathrm{T}}"
    mathml: "<mi mathvariant='normal'>T</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_9"
  - type: unitsml
    id: "p:giga"
  names:
  - value: "giga"
    lang: "en"
  short: "giga"
  base: 10
  power: 9
  symbols:
  - id: "giga"
    ascii: "G"
    unicode: "G"
    html: "G"
    latex: "\\ensuremath{\\mathrm{G}}"
    mathml: "<mi mathvariant='normal'>G</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_6"
  - type: unitsml
    id: "p:mega"
  names:
  - value: "mega"
    lang: "en"
  short: "mega"
  base: 10
  power: 6
  symbols:
  - id: "mega"
    ascii: "M"
    unicode: "M"
    html: "M"
    latex: "\\ensuremath{\\mathrm{M}}"
    mathml: "<mi mathvariant='normal'>M</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_3"
  - type: unitsml
    id: "p:kilo"
  names:
  - value: "kilo"
    lang: "en"
  short: "kilo"
  base: 10
  power: 3
  symbols:
  - id: "kilo"
    ascii: "k"
    unicode: "k"
    html: "k"
    latex: "\\ensuremath{\\mathrm{k}}"
    mathml: "<mi mathvariant='normal'>k</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_2"
  - type: unitsml
    id: "p:hecto"
  names:
  - value: "hecto"
    lang: "en"
  short: "hecto"
  base: 10
  power: 2
  symbols:
  - id: "hecto"
    ascii: "h"
    unicode: "h"
    html: "h"
    latex: "\\ensuremath{\\mathrm{h}}"
    mathml: "<mi mathvariant='normal'>h</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_1"
  - type: unitsml
    id: "p:deka"
  names:
  - value: "deka"
    lang: "en"
  - value: "deca"
    lang: "en"
  short: "deka"
  base: 10
  power: 1
  symbols:
  - id: "deka"
    ascii: "da"
    unicode: "da"
    html: "da"
    latex: "\\ensuremath{\\mathrm{da}}"
    mathml: "<mi mathvariant='normal'>da</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_0"
  - type: unitsml
    id: "p:none"
  names:
  - value: "none"
    lang: "en"
  short: "none"
  base: 10
  power: 0
  symbols:
  - id: "none"
    ascii: "1"
    unicode: "1"
    html: "1"
    latex: "\\ensuremath{\\mathrm{1}}"
    mathml: "<mi mathvariant='normal'>1</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-1"
  - type: unitsml
    id: "p:deci"
  names:
  - value: "deci"
    lang: "en"
  short: "deci"
  base: 10
  power: -1
  symbols:
  - id: "deci"
    ascii: "d"
    unicode: "d"
    html: "d"
    latex: "\\ensuremath{\\mathrm{d}}"
    mathml: "<mi mathvariant='normal'>d</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-2"
  - type: unitsml
    id: "p:centi"
  names:
  - value: "centi"
    lang: "en"
  short: "centi"
  base: 10
  power: -2
  symbols:
  - id: "centi"
    ascii: "c"
    unicode: "c"
    html: "c"
    latex: "\\ensuremath{\\mathrm{c}}"
    mathml: "<mi mathvariant='normal'>c</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-3"
  - type: unitsml
    id: "p:milli"
  names:
  - value: "milli"
    lang: "en"
  short: "milli"
  base: 10
  power: -3
  symbols:
  - id: "milli"
    ascii: "m"
    unicode: "m"
    html: "m"
    latex: "\\ensuremath{\\mathrm{m}}"
    mathml: "<mi mathvariant='normal'>m</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-6"
  - type: unitsml
    id: "p:micro"
  names:
  - value: "micro"
    lang: "en"
  short: "micro"
  base: 10
  power: -6
  symbols:
  - id: "micro"
    ascii: "u"
    unicode: "µ"
    html: "µ"
    latex: "\\ensuremath{\\mathrm{\\mu}}"
    mathml: "<mi mathvariant='normal'>µ</mi>"
  - id: "micro"
    ascii: "μ"
    unicode: "μ"
    html: "μ"
    latex: "\\ensuremath{\\mathrm{\\mu}}"
    mathml: "<mi mathvariant='normal'>μ</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-9"
  - type: unitsml
    id: "p:nano"
  names:
  - value: "nano"
    lang: "en"
  short: "nano"
  base: 10
  power: -9
  symbols:
  - id: "nano"
    ascii: "n"
    unicode: "n"
    html: "n"
    latex: "\\ensuremath{\\mathrm{n}}"
    mathml: "<mi mathvariant='normal'>n</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-12"
  - type: unitsml
    id: "p:pico"
  names:
  - value: "pico"
    lang: "en"
  short: "pico"
  base: 10
  power: -12
  symbols:
  - id: "pico"
    ascii: "p"
    unicode: "p"
    html: "p"
    latex: "\\ensuremath{\\mathrm{p}}"
    mathml: "<mi mathvariant='normal'>p</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-15"
  - type: unitsml
    id: "p:femto"
  names:
  - value: "femto"
    lang: "en"
  short: "femto"
  base: 10
  power: -15
  symbols:
  - id: "femto"
    ascii: "f"
    unicode: "f"
    html: "f"
    latex: "\\ensuremath{\\mathrm{f}}"
    mathml: "<mi mathvariant='normal'>f</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-18"
  - type: unitsml
    id: "p:atto"
  names:
  - value: "atto"
    lang: "en"
  short: "atto"
  base: 10
  power: -18
  symbols:
  - id: "atto"
    ascii: "a"
    unicode: "a"
    html: "a"
    latex: "\\ensuremath{\\mathrm{a}}"
    mathml: "<mi mathvariant='normal'>a</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-21"
  - type: unitsml
    id: "p:zepto"
  names:
  - value: "zepto"
    lang: "en"
  short: "zepto"
  base: 10
  power: -21
  symbols:
  - id: "zepto"
    ascii: "z"
    unicode: "z"
    html: "z"
    latex: "\\ensuremath{\\mathrm{z}}"
    mathml: "<mi mathvariant='normal'>z</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-24"
  - type: unitsml
    id: "p:yocto"
  names:
  - value: "yocto"
    lang: "en"
  short: "yocto"
  base: 10
  power: -24
  symbols:
  - id: "yocto"
    ascii: "y"
    unicode: "y"
    html: "y"
    latex: "\\ensuremath{\\mathrm{y}}"
    mathml: "<mi mathvariant='normal'>y</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-27"
  - type: unitsml
    id: "p:ronto"
  names:
  - value: "ronto"
    lang: "en"
  short: "ronto"
  base: 10
  power: -27
  symbols:
  - id: "ronto"
    ascii: "r"
    unicode: "r"
    html: "r"
    latex: "\\ensuremath{\\mathrm{r}}"
    mathml: "<mi mathvariant='normal'>r</mi>"
- identifiers:
  - type: nist
    id: "NISTp10_-30"
  - type: unitsml
    id: "p:quecto"
  names:
  - value: "quecto"
    lang: "en"
  short: "quecto"
  base: 10
  power: -30
  symbols:
  - id: "quecto"
    ascii: "q"
    unicode: "q"
    html: "q"
    latex: "\\ensuremath{\\mathrm{q}}"
    mathml: "<mi mathvariant='normal'>q</mi>"
- identifiers:
  - type: nist
    id: "NISTp2_10"
  - type: unitsml
    id: "p:kibi"
  names:
  - value: "kibi"
    lang: "en"
  short: "kibi"
  base: 2
  power: 10
  symbols:
  - id: "kibi"
    ascii: "Ki"
    unicode: "Ki"
    html: "Ki"
    latex: "\\ensuremath{\\mathrm{Ki}}"
    mathml: "<mi mathvariant='normal'>Ki</mi>"
- identifiers:
  - type: nist
    id: "NISTp2_20"
  - type: unitsml
    id: "p:mebi"
  names:
  - value: "mebi"
    lang: "en"
  short: "mebi"
  base: 2
  power: 20
  symbols:
  - id: "mebi"
    ascii: "Mi"
    unicode: "Mi"
    html: "Mi"
    latex: "\\ensuremath{\\mathrm{Mi}}"
    mathml: "<mi mathvariant='normal'>Mi</mi>"
- identifiers:
  - type: nist
    id: "NISTp2_30"
  - type: unitsml
    id: "p:gibi"
  names:
  - value: "gibi"
    lang: "en"
  short: "gibi"
  base: 2
  power: 30
  symbols:
  - id: "gibi"
    ascii: "Gi"
    unicode: "Gi"
    html: "Gi"
    latex: "\\ensuremath{\\mathrm{Gi}}"
    mathml: "<mi mathvariant='normal'>Gi</mi>"
- identifiers:
  - type: nist
    id: "NISTp2_40"
  - type: unitsml
    id: "p:tebi"
  names:
  - value: "tebi"
    lang: "en"
  short: "tebi"
  base: 2
  power: 40
  symbols:
  - id: "tebi"
    ascii: "Ti"
    unicode: "Ti"
    html: "Ti"
    latex: "\\ensuremath{\\mathrm{Ti}}"
    mathml: "<mi mathvariant='normal'>Ti</mi>"
- identifiers:
  - type: nist
    id: "NISTp2_50"
  - type: unitsml
    id: "p:pebi"
  names:
  - value: "pebi"
    lang: "en"
  short: "pebi"
  base: 2
  power: 50
  symbols:
  - id: "pebi"
    ascii: "Pi"
    unicode: "Pi"
    html: "Pi"
    latex: "\\ensuremath{\\mathrm{Pi}}"
    mathml: "<mi mathvariant='normal'>Pi</mi>"
- identifiers:
  - type: nist
    id: "NISTp2_60"
  - type: unitsml
    id: "p:exbi"
  names:
  - value: "exbi"
    lang: "en"
  short: "exbi"
  base: 2
  power: 60
  symbols:
  - id: "exbi"
    ascii: "Ei"
    unicode: "Ei"
    html: "Ei"
    latex: "\\ensuremath{\\mathrm{Ei}}"
    mathml: "<mi mathvariant='normal'>Ei</mi>"
- identifiers:
  - type: nist
    id: "NISTp2_70"
  - type: unitsml
    id: "p:zebi"
  names:
  - value: "zebi"
    lang: "en"
  short: "zebi"
  base: 2
  power: 70
  symbols:
  - id: "zebi"
    ascii: "Zi"
    unicode: "Zi"
    html: "Zi"
    latex: "\\ensuremath{\\mathrm{Zi}}"
    mathml: "<mi mathvariant='normal'>Zi</mi>"
- identifiers:
  - type: nist
    id: "NISTp2_80"
  - type: unitsml
    id: "p:yobi"
  names:
  - value: "yobi"
    lang: "en"
  short: "yobi"
  base: 2
  power: 80
  symbols:
  - id: "yobi"
    ascii: "Yi"
    unicode: "Yi"
    html: "Yi"
    latex: "\\ensuremath{\\mathrm{Yi}}"
    mathml: "<mi mathvariant='normal'>Yi</mi>"
