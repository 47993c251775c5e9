# Every UnitsDB 2.0 unit under its NIST id, and everyday units under `u:` ids. docs/data.md explains the fields.
#
# A `definition` is exact unless `exact: false` says that its own number is measured or rounded. `roots` marks a
# mere product of prefixed units; `roots: true` means that the first symbol spells the product. A unit that the first
# release lacked has `yields: true`, since users may have defined its words themselves.
schema_version: 2.0.0
units:
  # SI base units. A French name is listed where it differs from the English one.
  - {id: NISTu1, short: meter, names: [metre, {value: mètre, lang: fr}], symbols: [m], base: L, prefixes: si,
     quantities: [NISTq1, NISTq48, NISTq95, NISTq96, NISTq97, NISTq98, NISTq99, NISTq100, NISTq101, NISTq102, NISTq103,
     NISTq104, NISTq105, NISTq114], system: SI_base, authority: "SI Brochure, 9th ed., Table 2",
     codes: {ucum: m, unece: MTR, senml: m, qudt: M}}
  - {id: NISTu27, names: [gram, {value: gramme, lang: fr}], symbols: [g], base: M, factor: 1/1000, prefixes: si,
     quantities: [NISTq2], system: SI_base, authority: "SI Brochure, 9th ed., chapter 3",
     codes: {ucum: g, unece: GRM, senml: g, qudt: GM}}
  - {id: NISTu2, names: [kilogram, {value: kilogramme, lang: fr}], symbols: [kg], roots: true, quantities: [NISTq2],
     system: SI_base, codes: {ucum: kg, unece: KGM, senml: kg, qudt: KiloGM}}
  - {id: NISTu3, names: [second, {value: seconde, lang: fr}],
     symbols: [s, {id: '"_s', ascii: '"', unicode: ″}, {id: dprime_s, ascii: '"', unicode: ″}, sec, secs], base: T,
     prefixes: si, quantities: [NISTq3, NISTq109, NISTq110], system: SI_base,
     authority: "SI Brochure, 9th ed., Table 2", codes: {ucum: s, unece: SEC, senml: [s, EL], qudt: SEC}}
  - {id: NISTu4, names: [ampere, amp, {value: ampère, lang: fr}], symbols: [A], base: I, prefixes: si,
     quantities: [NISTq4], system: SI_base, authority: "SI Brochure, 9th ed., Table 2",
     codes: {ucum: A, unece: AMP, senml: A, qudt: A}}
  - {id: NISTu5, names: [kelvin, degree Kelvin, degree K, deg K],
     symbols: [K, {id: degK, unicode: °K}, "\u212A"], base: Theta, prefixes: si,
     quantities: [NISTq5, NISTq193, NISTq196], system: SI_base, authority: "SI Brochure, 9th ed., Table 2",
     codes: {ucum: K, unece: KEL, senml: K, qudt: K}}
  - {id: NISTu6, names: [mole], symbols: [mol], base: N, prefixes: si, quantities: [NISTq6], system: SI_base,
     authority: "SI Brochure, 9th ed., Table 2", codes: {ucum: mol, unece: C34, senml: mol, qudt: MOL}}
  - {id: NISTu7, names: [candela], symbols: [cd], base: J, prefixes: si, quantities: [NISTq7], system: SI_base,
     authority: "SI Brochure, 9th ed., Table 2", codes: {ucum: cd, unece: CDL, senml: cd, qudt: CD}}

  # SI units with special names. The ohm prints as the Greek omega (U+03A9), which people type, and is typeset as
  # the ohm sign (U+2126), as in UnitsDB.
  - {id: NISTu9, names: [radian], symbols: [rad], base: phi, prefixes: si, quantities: [NISTq9, NISTq195],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: rad, unece: C81, senml: rad, qudt: RAD}}
  - {id: NISTu10, names: [steradian, {value: stéradian, lang: fr}], symbols: [sr], definition: rad^2, prefixes: si,
     quantities: [NISTq11], system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: sr, unece: D27, senml: sr, qudt: SR}}
  - {id: NISTu31, names: [hertz], symbols: [Hz], definition: s^-1, kind: NISTq45, prefixes: si, quantities: [NISTq45],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: Hz, unece: HTZ, senml: Hz, qudt: HZ}}
  - {id: NISTu11, names: [newton], symbols: ["N"], definition: kg*m/s^2, prefixes: si, quantities: [NISTq13],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: "N", unece: NEW, senml: "N", qudt: "N"}}
  - {id: NISTu12, names: [pascal], symbols: [Pa], definition: N/m^2, prefixes: si,
     quantities: [NISTq15, NISTq16, NISTq134, NISTq135, NISTq141, NISTq142, NISTq143], system: SI_derived_special,
     authority: "SI Brochure, 9th ed., Table 4", codes: {ucum: Pa, unece: PAL, senml: Pa, qudt: PA}}
  - {id: NISTu13, names: [joule], symbols: [J], definition: N*m, prefixes: si,
     quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183, NISTq152, NISTq153],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: J, unece: JOU, senml: J, qudt: J}}
  - {id: NISTu14, names: [watt], symbols: [W], definition: J/s, prefixes: si, quantities: [NISTq20, NISTq21],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: W, unece: WTT, senml: W, qudt: W}}
  - {id: NISTu15, names: [coulomb], symbols: [C], definition: A*s, prefixes: si, quantities: [NISTq22, NISTq23],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: C, unece: COU, senml: C, qudt: C}}
  - {id: NISTu16, names: [volt], symbols: [V], definition: W/A, prefixes: si, quantities: [NISTq24, NISTq25, NISTq26],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: V, unece: [VLT, "2G", "2H"], senml: V, qudt: V}}
  - {id: NISTu17, names: [farad], symbols: [F], definition: C/V, prefixes: si, quantities: [NISTq27],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: F, unece: FAR, senml: F, qudt: FARAD}}
  - {id: NISTu18, names: [ohm], symbols: [{id: Ohm, unicode: "\u03A9", shown: "\u2126"}, ohm, "\u2126"], definition: V/A,
     prefixes: si, quantities: [NISTq28], system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: Ohm, unece: OHM, senml: Ohm, qudt: OHM}}
  - {id: NISTu19, names: [siemens, mho], symbols: [S], definition: A/V, prefixes: si, quantities: [NISTq29],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: [S, mho], unece: [SIE, NQ], senml: S, qudt: [S, MHO]}}
  - {id: NISTu20, names: [weber], symbols: [Wb], definition: V*s, prefixes: si, quantities: [NISTq30],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: Wb, unece: WEB, senml: Wb, qudt: WB}}
  - {id: NISTu21, names: [tesla], symbols: [T], definition: Wb/m^2, prefixes: si, quantities: [NISTq14],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: T, unece: D33, senml: T, qudt: T}}
  - {id: NISTu22, names: [henry], symbols: [H], definition: Wb/A, prefixes: si, quantities: [NISTq32],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: H, unece: "81", senml: H, qudt: H}}
  - {id: NISTu32, names: [lumen], symbols: [lm], definition: cd*sr, prefixes: si, quantities: [NISTq46],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: lm, unece: LUM, senml: lm, qudt: LM}}
  - {id: NISTu33, names: [lux], symbols: [lx], definition: lm/m^2, prefixes: si, quantities: [NISTq47],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: lx, unece: LUX, senml: lx, qudt: LUX}}
  - {id: NISTu25, names: [becquerel], symbols: [Bq], definition: s^-1, kind: NISTq35, prefixes: si,
     quantities: [NISTq35], system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: Bq, unece: BQL, senml: Bq, qudt: BQ}}
  - {id: NISTu28, names: [gray], symbols: [Gy], definition: J/kg, kind: NISTq36, prefixes: si,
     quantities: [NISTq36, NISTq37, NISTq38], system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: Gy, unece: A95, senml: Gy, qudt: GRAY}}
  - {id: NISTu29, names: [sievert], symbols: [Sv], definition: J/kg, kind: NISTq39, prefixes: si, quantities: [NISTq39],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: Sv, unece: D13, senml: Sv, qudt: SV}}
  - {id: NISTu30, names: [katal], symbols: [kat], definition: mol/s, prefixes: si, quantities: [NISTq44],
     system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: kat, unece: KAT, senml: kat, qudt: KAT}}

  # Temperature. A reading x is (x + offset) times the definition; `difference` is the unit of two readings' gap.
  - {id: NISTu23, prefixes: si, short: degree_Celsius, names: [degree Celsius, celsius, degree centigrade, centigrade, degree C,
     deg C, {value: degré Celsius, lang: fr}],
     symbols: [{id: degC, unicode: °C}, ℃, ° C, ºC], definition: K, offset: 273.15, difference: delta_degC,
     quantities: [NISTq34, NISTq192], system: SI_derived_special, authority: "SI Brochure, 9th ed., Table 4",
     codes: {ucum: Cel, unece: CEL, senml: Cel, qudt: DEG_C}}
  - {id: NISTu133, short: degree_Fahrenheit, names: [degree Fahrenheit, fahrenheit, degree F, deg F],
     symbols: [{id: degF, unicode: °F}, ℉, ° F, ºF], definition: degR, offset: 459.67, difference: delta_degF,
     quantities: [NISTq175], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[degF]", unece: FAH, qudt: DEG_F}}
  - {id: NISTu288, short: degree_Rankine, names: [degree Rankine, rankine, degree R, deg R],
     symbols: [{id: degR, unicode: °R}],
     definition: (5/9) K, quantities: [NISTq5], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[degR]", unece: A48, qudt: DEG_R}}
  - {id: "u:delta_degree_celsius", prefixes: si, type: DeltaCelsius, names: [delta degree Celsius, delta celsius],
     symbols: [{id: delta_degC, unicode: Δ°C}], definition: K, quantities: [NISTq5], system: SI_derived_special,
     authority: "SI Brochure, 9th ed., Table 4"}
  - {id: "u:delta_degree_fahrenheit", type: DeltaFahrenheit, names: [delta degree Fahrenheit, delta fahrenheit],
     symbols: [{id: delta_degF, unicode: Δ°F}], definition: degR, quantities: [NISTq5], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8"}

  # Products of SI units: space and time.
  - {id: NISTu1e2/1, names: [square meter], symbols: [m^2], roots: true, quantities: [NISTq8],
     system: SI_derived_non-special, codes: {unece: MTK, senml: m2, qudt: M2}}
  - {id: NISTu1e3/1, names: [cubic meter], symbols: [m^3], roots: true, quantities: [NISTq10, NISTq146],
     system: SI_derived_non-special, codes: {unece: MTQ, senml: m3, qudt: M3}}
  - {id: NISTu185, names: [meter to the power four], symbols: [m^4], roots: true, quantities: [NISTq144, NISTq145],
     system: non-SI_not_acceptable, codes: {unece: B83, qudt: M4}}
  - {id: NISTu1e-1/1, names: [meter to the power minus one, reciprocal meter], symbols: [m^-1], roots: true,
     quantities: [NISTq50, NISTq106, NISTq122, NISTq124], system: SI_derived_non-special,
     codes: {unece: [C92, Q25], qudt: PER-M}}
  - {id: NISTu1e-2/1, names: [meter to the power minus two, reciprocal square meter], symbols: [m^-2], roots: true,
     quantities: [NISTq190], system: SI_derived_non-special, codes: {unece: C93, qudt: PER-M2}}
  - {id: NISTu3e-1/1, names: [second to the power minus one, reciprocal second], symbols: [s^-1], roots: true,
     quantities: [NISTq112, NISTq120, NISTq189], system: SI_derived_non-special,
     codes: {unece: C97, senml: "1/s", qudt: PER-SEC}}
  - {id: NISTu1.u3e-1/1, names: [meter per second], symbols: [m*s^-1], roots: true,
     quantities: [NISTq12, NISTq107, NISTq116, NISTq117], system: SI_derived_non-special,
     codes: {unece: MTS, senml: m/s, qudt: M-PER-SEC}}
  - {id: NISTu1.u3e-2/1, names: [meter per second squared], symbols: [m*s^-2], roots: true,
     quantities: [NISTq49, NISTq108], system: SI_derived_non-special,
     codes: {unece: MSK, senml: m/s2, qudt: M-PER-SEC2}}
  - {id: NISTu1e2/1.u3e-1/1, names: [meter squared per second], symbols: [m^2*s^-1], roots: true, quantities: [NISTq85],
     system: SI_derived_non-special, codes: {unece: S4, qudt: M2-PER-SEC}}
  - {id: NISTu1e3/1.u3e-1/1, names: [cubic meter per second], symbols: [m^3*s^-1], roots: true, quantities: [NISTq151],
     system: SI_derived_non-special, codes: {unece: MQS, senml: m3/s, qudt: M3-PER-SEC}}
  - {id: NISTu9.u1e-1/1, names: [radian per meter], symbols: [rad*m^-1], roots: true, quantities: [NISTq115, NISTq123],
     system: SI_derived_non-special, codes: {unece: C84, qudt: RAD-PER-M}}
  - {id: NISTu9.u3e-1/1, names: [radian per second], symbols: [rad*s^-1], roots: true, quantities: [NISTq57, NISTq113],
     system: SI_derived_non-special, codes: {unece: "2A", qudt: RAD-PER-SEC}}
  - {id: NISTu9.u3e-2/1, names: [radian per second squared], symbols: [rad*s^-2], roots: true, quantities: [NISTq58],
     system: SI_derived_non-special, codes: {unece: "2B", qudt: RAD-PER-SEC2}}

  # Products of SI units: mechanics. UnitsDB's two ids for the cubic metre per kilogram both lack the minus one.
  - {id: NISTu27p10'3.u1e-1/1, names: [kilogram per meter], symbols: [kg*m^-1], roots: true, quantities: [NISTq126],
     system: SI_derived_non-special, codes: {unece: KL, qudt: KiloGM-PER-M}}
  - {id: NISTu27p10'3.u1e-2/1, names: [kilogram per square meter], symbols: [kg*m^-2], roots: true,
     quantities: [NISTq31], system: SI_derived_non-special, codes: {unece: "28", qudt: KiloGM-PER-M2}}
  - {id: NISTu27p10'3.u1e-3/1, names: [kilogram per cubic meter], symbols: [kg*m^-3], roots: true,
     quantities: [NISTq33, NISTq51], system: SI_derived_non-special,
     codes: {unece: KMQ, senml: kg/m3, qudt: KiloGM-PER-M3}}
  - {id: NISTu1e3/1.u27p10'3, names: [cubic meter per kilogram],
     symbols: [{id: m^3*kg^-1, unicode: m³/kg},
     {id: m^3*kg, ascii: m^3*kg^-1, unicode: m³/kg}], roots: m^3*kg^-1, quantities: [NISTq52],
     system: SI_derived_non-special, codes: {unece: A39, qudt: M3-PER-KiloGM}}
  - {id: NISTu27p10'3.u3e-1/1, names: [kilogram per second], symbols: [kg*s^-1], roots: true, quantities: [NISTq150],
     system: SI_derived_non-special, codes: {unece: KGS, qudt: KiloGM-PER-SEC}}
  - {id: NISTu27p10'3.u1e2/1, names: [kilogram meter squared], symbols: [kg*m^2], roots: true, quantities: [NISTq127],
     system: SI_derived_non-special, codes: {unece: B32, qudt: KiloGM-M2}}
  - {id: NISTu27p10'3.u1.u3e-1/1, names: [kilogram meter per second], symbols: [kg*m*s^-1], roots: true,
     quantities: [NISTq131], system: SI_derived_non-special, codes: {unece: B31, qudt: KiloGM-M-PER-SEC}}
  - {id: NISTu27p10'3.u1e2/1.u3e-1/1, names: [kilogram meter squared per second], symbols: [kg*m^2*s^-1], roots: true,
     quantities: [NISTq132], system: SI_derived_non-special, codes: {unece: B33, qudt: KiloGM-M2-PER-SEC}}
  - {id: NISTu11.u1, names: [newton meter], symbols: [N*m], roots: true, quantities: [NISTq60, NISTq184, NISTq185],
     system: SI_derived_non-special, codes: {unece: NU, qudt: N-M}}
  - {id: NISTu11.u3, names: [newton second], symbols: [N*s], roots: true, quantities: [NISTq129],
     system: SI_derived_non-special, codes: {unece: C57, qudt: N-SEC}}
  - {id: NISTu11.u1.u3, names: [newton meter second], symbols: [N*m*s], roots: true, quantities: [NISTq133],
     system: SI_derived_non-special, codes: {unece: C53, qudt: N-M-SEC}}
  - {id: NISTu11.u1e-1/1, names: [newton per meter], symbols: [N*m^-1], roots: true, quantities: [NISTq61],
     system: SI_derived_non-special, codes: {unece: "4P", qudt: N-PER-M}}
  - {id: NISTu11.u1e2/1.u27p10'3e-2/1, names: [newton meter squared per kilogram squared], symbols: [N*m^2*kg^-2],
     roots: true, quantities: [NISTq130], system: SI_derived_non-special, codes: {unece: C54, qudt: N-M2-PER-KiloGM2}}
  - {id: NISTu12.u3, names: [pascal second], symbols: [Pa*s], roots: true, quantities: [NISTq59],
     system: SI_derived_non-special, codes: {unece: C65, qudt: PA-SEC}}
  - {id: NISTu12e-1/1, names: [pascal to the power minus one], symbols: [Pa^-1], roots: true,
     quantities: [NISTq139, NISTq160], system: SI_derived_non-special, codes: {unece: C96, qudt: PER-PA}}
  - {id: NISTu13.u3, names: [joule second], symbols: [J*s], roots: true, quantities: [NISTq154],
     system: SI_derived_non-special, codes: {unece: B18, qudt: J-SEC}}
  - {id: NISTu13.u1e-3/1, names: [joule per cubic meter], symbols: [J*m^-3], roots: true, quantities: [NISTq67],
     system: SI_derived_non-special, codes: {unece: B8, qudt: J-PER-M3}}
  - {id: NISTu13.u27p10'3e-1/1, names: [joule per kilogram], symbols: [J*kg^-1], roots: true, quantities: [NISTq65],
     system: SI_derived_non-special, codes: {unece: J2, qudt: J-PER-KiloGM}}
  - {id: NISTu14.u3, names: [watt second], symbols: [W*s], roots: true,
     quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183], system: SI_derived_non-special,
     codes: {unece: J55, qudt: W-SEC}}

  # Products of SI units: heat.
  - {id: NISTu5e-1/1, names: [kelvin to the power minus one], symbols: [K^-1], roots: true,
     quantities: [NISTq156, NISTq157, NISTq158], system: SI_derived_non-special, codes: {unece: C91, qudt: PER-K}}
  - {id: NISTu12.u5e-1/1, names: [pascal per kelvin], symbols: [Pa*K^-1], roots: true, quantities: [NISTq159],
     system: SI_derived_non-special, codes: {unece: C64, qudt: PA-PER-K}}
  - {id: NISTu13.u5e-1/1, names: [joule per kelvin], symbols: [J*K^-1], roots: true, quantities: [NISTq63, NISTq79],
     system: SI_derived_non-special, codes: {unece: JE, qudt: J-PER-K}}
  - {id: NISTu13.u27p10'3e-1/1.u5e-1/1, names: [joule per kilogram kelvin], symbols: [J*kg^-1*K^-1], roots: true,
     quantities: [NISTq64, NISTq80], system: SI_derived_non-special, codes: {unece: B11, qudt: J-PER-KiloGM-K}}
  - {id: NISTu14.u1e-2/1, names: [watt per square meter], symbols: [W*m^-2], roots: true,
     quantities: [NISTq62, NISTq78], system: SI_derived_non-special, codes: {unece: D54, senml: W/m2, qudt: W-PER-M2}}
  - {id: NISTu14.u1e-1/1.u5e-1/1, names: [watt per meter kelvin], symbols: [W*m^-1*K^-1], roots: true,
     quantities: [NISTq66], system: SI_derived_non-special, codes: {unece: D53, qudt: W-PER-M-K}}
  - {id: NISTu221, names: [watt per square meter kelvin], symbols: [W*m^-2*K^-1], roots: true,
     quantities: [NISTq180, NISTq181], system: non-SI_not_acceptable, codes: {unece: D55, qudt: W-PER-M2-K}}

  # Products of SI units: electricity and magnetism.
  - {id: NISTu4.u1e-1/1, names: [ampere per meter], symbols: [A*m^-1], roots: true, quantities: [NISTq54],
     system: SI_derived_non-special, codes: {unece: AE, qudt: A-PER-M}}
  - {id: NISTu4.u1e-2/1, names: [ampere per square meter], symbols: [A*m^-2], roots: true, quantities: [NISTq53],
     system: SI_derived_non-special, codes: {unece: A41, qudt: A-PER-M2}}
  - {id: NISTu15.u1e-2/1, names: [coulomb per square meter], symbols: [C*m^-2], roots: true,
     quantities: [NISTq81, NISTq82], system: SI_derived_non-special, codes: {unece: A34, qudt: C-PER-M2}}
  - {id: NISTu15.u1e-3/1, names: [coulomb per cubic meter], symbols: [C*m^-3], roots: true, quantities: [NISTq69],
     system: SI_derived_non-special, codes: {unece: A29, qudt: C-PER-M3}}
  - {id: NISTu16.u1e-1/1, names: [volt per meter], symbols: [V*m^-1], roots: true, quantities: [NISTq68],
     system: SI_derived_non-special, codes: {unece: D50, qudt: V-PER-M}}
  - {id: NISTu17.u1e-1/1, names: [farad per meter], symbols: [F*m^-1], roots: true, quantities: [NISTq71],
     system: SI_derived_non-special, codes: {unece: A69, qudt: FARAD-PER-M}}
  - {id: NISTu22.u1e-1/1, names: [henry per meter], symbols: [H*m^-1], roots: true, quantities: [NISTq72],
     system: SI_derived_non-special, codes: {unece: A98, qudt: H-PER-M}}

  # Products of SI units: light and radiation.
  - {id: NISTu7.u1e-2/1, names: [candela per square meter, nit], symbols: [cd*m^-2], roots: true, quantities: [NISTq56],
     system: SI_derived_non-special, codes: {unece: A24, senml: cd/m2, qudt: CD-PER-M2}}
  - {id: NISTu14.u10e-1/1, names: [watt per steradian], symbols: [W*sr^-1], roots: true, quantities: [NISTq88],
     system: SI_derived_non-special, codes: {unece: D57, qudt: W-PER-SR}}
  - {id: NISTu14.u1e-2/1.u10e-1/1, names: [watt per square meter steradian], symbols: [W*m^-2*sr^-1], roots: true,
     quantities: [NISTq89], system: SI_derived_non-special, codes: {unece: D58, qudt: W-PER-M2-SR}}
  - {id: NISTu15.u27p10'3e-1/1, names: [coulomb per kilogram], symbols: [C*kg^-1], roots: true,
     quantities: [NISTq75, NISTq197], system: SI_derived_non-special, codes: {unece: CKG, qudt: C-PER-KiloGM}}
  - {id: NISTu28.u3e-1/1, names: [gray per second], symbols: [Gy*s^-1], roots: true, quantities: [NISTq76, NISTq194],
     system: SI_derived_non-special, codes: {unece: A96, qudt: GRAY-PER-SEC}}
  - {id: NISTu1e-2/1.u3e-1/1, names: [meter to the power minus two per second, reciprocal square meter per second],
     symbols: [m^-2*s^-1], roots: true, quantities: [NISTq191], system: SI_derived_non-special,
     codes: {qudt: PER-M2-SEC}}

  # Products of SI units: chemistry.
  - {id: NISTu6.u1e-3/1, names: [mole per cubic meter], symbols: [mol*m^-3], roots: true, quantities: [NISTq55],
     system: SI_derived_non-special, codes: {unece: C36, qudt: MOL-PER-M3}}
  - {id: NISTu6.u27p10'3e-1/1, names: [mole per kilogram], symbols: [mol*kg^-1], roots: true, quantities: [NISTq179],
     system: SI_derived_non-special, codes: {unece: C19, qudt: MOL-PER-KiloGM}}
  - {id: NISTu13.u6e-1/1, names: [joule per mole], symbols: [J*mol^-1], roots: true, quantities: [NISTq73],
     system: SI_derived_non-special, codes: {unece: B15, qudt: J-PER-MOL}}
  - {id: NISTu13.u6e-1/1.u5e-1/1, names: [joule per mole kelvin], symbols: [J*mol^-1*K^-1], roots: true,
     quantities: [NISTq74, NISTq83], system: SI_derived_non-special, codes: {unece: B16, qudt: J-PER-MOL-K}}
  - {id: NISTu30.u1e-3/1, names: [katal per cubic meter], symbols: [kat*m^-3], roots: true, quantities: [NISTq84],
     system: SI_derived_non-special, codes: {qudt: KAT-PER-M3}}

  # Pure numbers.
  - {id: NISTu61, names: [one], symbols: ["1"], definition: "1",
     quantities: [NISTq93, NISTq94, NISTq111, NISTq125, NISTq136, NISTq137, NISTq138, NISTq140, NISTq147, NISTq188],
     system: SI_derived_non-special, authority: "SI Brochure, 9th ed., 2.3.3",
     codes: {ucum: "1", unece: [C62, H87, EA], senml: ["/", count, "%", beats], qudt: [UNITLESS, ONE, NUM, COUNT, FRACTION]}}
  - {id: "u:percent", names: [percent], symbols: ["%"], definition: "0.01", quantities: ["q:dimensionless"],
     system: non-SI_acceptable, authority: "SI Brochure, 9th ed., 5.4.7",
     codes: {ucum: "%", unece: [P1, "60"], senml: ["/100", "%EL"], qudt: PERCENT}}
  - {id: "u:per_mille", names: [per mille, parts per thousand], symbols: [{id: permille, unicode: ‰}],
     definition: "0.001", quantities: ["q:dimensionless"], system: non-SI_not_acceptable, authority: ISO 80000-1,
     codes: {ucum: "[ppth]", unece: NX, senml: "/1000", qudt: [PERMILLE, PPTH]}}
  - {id: NISTu400, names: [parts per million], symbols: [ppm], definition: "1e-6", quantities: [NISTq186],
     system: SI_derived_non-special, authority: "SI Brochure, 9th ed., 5.4.7",
     codes: {ucum: "[ppm]", unece: "59", senml: ppm, qudt: PPM}}
  - {id: "u:parts_per_billion", names: [parts per billion], symbols: [ppb], definition: "1e-9", quantities: [NISTq186],
     system: non-SI_not_acceptable, authority: UCUM, codes: {ucum: "[ppb]", unece: "61", senml: ppb, qudt: PPB}}
  - {id: "u:parts_per_trillion", names: [parts per trillion], symbols: [pptr], definition: "1e-12",
     quantities: [NISTq186], system: non-SI_not_acceptable, authority: UCUM,
     codes: {ucum: "[pptr]", senml: ppt, qudt: PPT}}
  - {id: "u:parts_per_quadrillion", names: [parts per quadrillion], symbols: [ppq], definition: "1e-15",
     quantities: [NISTq186], system: non-SI_not_acceptable, yields: true, authority: "Derived: one part in 1e15",
     codes: {qudt: PPQ}}
  - {id: NISTu382, names: [relative humidity, percent relative humidity],
     symbols: [{id: rh, ascii: RH, unicode: RH}, {id: rh_percent, ascii: "%rh", unicode: "%rh"}, RH, "%RH"],
     definition: "0.01", quantities: [NISTq199], system: non-SI_not_acceptable, authority: WMO-No. 8,
     codes: {senml: "%RH", qudt: PERCENT_RH}}

  # Time. A plain "year" is the Julian year, as in the light year.
  - {id: NISTu36, names: [minute],
     symbols: [min, {id: "'_min", ascii: "'", unicode: ′}, {id: prime_min, ascii: "'", unicode: ′}, mins],
     definition: 60 s, quantities: [NISTq3], system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8",
     codes: {ucum: min, unece: MIN, senml: min, qudt: MIN}}
  - {id: NISTu37, names: [hour, {value: heure, lang: fr}], symbols: [h, hr, hrs], definition: 60 min,
     quantities: [NISTq3], system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8",
     codes: {ucum: h, unece: HUR, senml: h, qudt: HR}}
  - {id: NISTu38, names: [day, {value: jour, lang: fr}], symbols: [d], definition: 24 h, quantities: [NISTq3],
     system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8", codes: {ucum: d, unece: DAY, qudt: DAY}}
  - {id: "u:week", names: [week], symbols: [wk], definition: 7 d, quantities: [NISTq3], system: non-SI_not_acceptable,
     authority: ISO 8601, codes: {ucum: wk, unece: WEE, qudt: WK}}
  - {id: "u:julian_year", type: Year, names: [Julian year, year], symbols: [yr, yrs], definition: 365.25 d,
     prefixes: multiples, quantities: [NISTq3], system: non-SI_not_acceptable, authority: IAU Style Manual,
     codes: {ucum: [a_j, a], unece: ANN, qudt: YR}}
  - {id: "u:decennium", names: [decennium], symbols: [decennium], definition: 10 yr, quantities: [NISTq3],
     system: non-SI_not_acceptable, yields: true, authority: "Derived: 10 Julian years"}
  - {id: "u:century", names: [century], symbols: [century], definition: 100 yr, quantities: [NISTq3],
     system: non-SI_not_acceptable, yields: true, authority: "Derived: 100 Julian years"}
  - {id: "u:millennium", names: [millennium, millennia], symbols: [millennium], definition: 1000 yr, quantities: [NISTq3],
     system: non-SI_not_acceptable, yields: true, authority: "Derived: 1000 Julian years"}
  - {id: NISTu106, short: year_365, type: CommonYear, names: [year (365 days), common year],
     symbols: [{id: a_year, ascii: a, unicode: a}], definition: 365 d, quantities: [NISTq3], system: non-SI_acceptable,
     authority: "NIST SP 811, B.8", codes: {unece: L95, qudt: YR_Common}}
  - {id: NISTu338, short: tropical_year, type: TropicalYear, names: ["year, tropical", tropical year],
     symbols: [{id: a_tropical_year, ascii: a, unicode: a}], definition: 365.24219 d, exact: false,
     quantities: [NISTq3], system: non-SI_not_acceptable, authority: "Astronomical Almanac, epoch J2000",
     codes: {ucum: a_t, unece: D42, qudt: YR_TROPICAL}}
  - {id: NISTu339, short: sidereal_year, type: SiderealYear, names: ["year, sidereal", sidereal year],
     symbols: [{id: a_sidereal_year, ascii: a, unicode: a}], definition: 365.256363 d, exact: false,
     quantities: [NISTq3], system: non-SI_not_acceptable, authority: "Astronomical Almanac, epoch J2000",
     codes: {unece: L96, qudt: YR_Sidereal}}
  - {id: NISTu340, short: sidereal_day, type: SiderealDay, names: ["day, sidereal", sidereal day],
     symbols: [{id: d_sidereal, ascii: d, unicode: d}], definition: 86164.09053 s, exact: false, quantities: [NISTq3],
     system: non-SI_not_acceptable, authority: "Astronomical Almanac, epoch J2000", codes: {qudt: DAY_Sidereal}}
  - {id: NISTu341, short: sidereal_hour, type: SiderealHour, names: ["hour, sidereal", sidereal hour],
     symbols: [{id: h_sidereal, ascii: h, unicode: h}], definition: d_sidereal/24, quantities: [NISTq3],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: HR_Sidereal}}
  - {id: NISTu342, short: sidereal_minute, type: SiderealMinute, names: ["minute, sidereal", sidereal minute],
     symbols: [{id: min_sidereal, ascii: min, unicode: min}], definition: h_sidereal/60, quantities: [NISTq3],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: MIN_Sidereal}}
  - {id: NISTu343, short: sidereal_second, type: SiderealSecond, names: ["second, sidereal", sidereal second],
     symbols: [{id: s_sidereal, ascii: s, unicode: s}], definition: min_sidereal/60, quantities: [NISTq3],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8"}
  - {id: NISTu345, names: [shake], symbols: [shake], definition: 10 ns, quantities: [NISTq3],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: M56, qudt: SH}}

  # Angle. The ordinal sign º often stands in for the degree sign. The arcsecond takes no prefixes, so that `Pas` is
  # never a peta-arcsecond.
  - {id: NISTu149, short: arc_degree, type: Degree,
     names: [degree (degree of arc), degree, arc degree, {value: degré, lang: fr}], symbols: [{id: deg, unicode: °}, º],
     definition: rad*pi/180, quantities: [NISTq9], system: non-SI_acceptable,
     authority: "SI Brochure, 9th ed., Table 8", codes: {ucum: deg, unece: DD, senml: [deg, lat, lon], qudt: DEG}}
  - {id: NISTu147, prints: arcmin, short: arc_minute, names: [arcminute, minute (minute of arc), minute of arc, arc minute],
     symbols: [{id: "'", unicode: ′}, {id: prime, ascii: "'", unicode: ′}, arcmin], definition: deg/60,
     quantities: [NISTq9], system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8",
     codes: {ucum: "'", unece: D61, qudt: [ARCMIN, MIN_Angle]}}
  - {id: NISTu148, prints: arcsec, short: arc_second, names: [arcsecond, second (second of arc), second of arc, arc second],
     symbols: [{id: '"', unicode: ″}, {id: dprime, ascii: '"', unicode: ″}, as, arcsec], definition: arcmin/60,
     quantities: [NISTq9], system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8",
     codes: {ucum: "''", unece: D62, qudt: ARCSEC}}
  - {id: "u:milliarcsecond", names: [milliarcsecond], symbols: [mas], definition: arcsec/1000, quantities: [NISTq9],
     system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8", codes: {qudt: MilliARCSEC}}
  - {id: "u:microarcsecond", names: [microarcsecond], symbols: [{id: uas, unicode: µas}, μas], definition: mas/1000,
     quantities: [NISTq9], system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8"}
  - {id: "u:revolution", names: [revolution, turn], symbols: [rev], definition: 2*pi*rad, quantities: [NISTq9],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: circ, unece: M44, qudt: REV}}
  - {id: NISTu159, names: [gon, gradian], symbols: [gon, grad], definition: rev/400, quantities: [NISTq9],
     system: non-SI_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: gon, unece: A91, qudt: [GON, GRAD]}}
  - {id: NISTu347, short: nato_mil, type: NatoMil, names: [angular mil (NATO), angular mil],
     symbols: [{id: mil_nato, ascii: mil, unicode: mil}], definition: rev/6400, quantities: [NISTq9],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: M43, qudt: MIL_Angle}}
  - {id: "u:revolution_per_minute", names: [revolution per minute], symbols: [rpm, RPM], roots: rev*min^-1,
     quantities: [NISTq57], system: non-SI_not_acceptable, codes: {unece: [M46, RPM], qudt: REV-PER-MIN}}

  # Length: metric and nautical. The angstrom is written with its own sign (U+212B) or the letter (U+00C5).
  - {id: NISTu26, names: [fermi], symbols: [fermi], definition: fm, quantities: [NISTq1, NISTq48],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: FM}}
  - {id: NISTu39, short: angstrom, type: Angstrom, names: [ångström, angstrom],
     symbols: [{id: Aring, unicode: "\u212B"}, "\u00C5"], definition: 1e-10 m, quantities: [NISTq1, NISTq48],
     system: non-SI_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: Ao, unece: A11, qudt: ANGSTROM}}
  - {id: NISTu122, names: [micron], symbols: [{id: micron, unicode: μ}, µ], definition: um, quantities: [NISTq1, NISTq48],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8"}
  - {id: NISTu131, prints: nmi, names: [nautical mile], symbols: [M, nmi, NM], definition: 1852 m, quantities: [NISTq1, NISTq48],
     system: non-SI_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: "[nmi_i]", unece: NMI, qudt: MI_N}}
  - {id: NISTu120, names: [kayser], symbols: [{id: kayser, ascii: K, unicode: K}], definition: cm^-1,
     quantities: [NISTq50], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: Ky, qudt: KY}}

  # Length: the international yard of 1959. These units hold the plain names.
  - {id: NISTu78, names: [foot],
     symbols: [ft, {id: "'_ft", ascii: "'", unicode: ′}, {id: prime_ft, ascii: "'", unicode: ′}], definition: 0.3048 m,
     quantities: [NISTq1, NISTq48], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[ft_i]", unece: FOT, qudt: FT}}
  - {id: NISTu8, names: [inch],
     symbols: [in, {id: '"_in', ascii: '"', unicode: ″}, {id: dprime_in, ascii: '"', unicode: ″}], definition: ft/12,
     quantities: [NISTq1, NISTq48], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[in_i]", unece: INH, qudt: IN}}
  - {id: NISTu84, names: [yard], symbols: [yd], definition: 3 ft, quantities: [NISTq1, NISTq48],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[yd_i]", unece: YRD, qudt: YD}}
  - {id: NISTu83, names: [mile], symbols: [mi], definition: 5280 ft, quantities: [NISTq1, NISTq48],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[mi_i]", unece: SMI, qudt: MI}}
  - {id: NISTu123, short: mil (length), type: Mil, names: [mil (length), mil, thou], symbols: [mil, thou],
     definition: in/1000, quantities: [NISTq1, NISTq48], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[mil_i]", unece: "77", qudt: MIL_Length}}
  - {id: NISTu361, names: [microinch], symbols: [{id: uin, unicode: µin}, μin], roots: true, quantities: [NISTq1],
     system: non-SI_not_acceptable, codes: {unece: M7, qudt: MicroIN}}
  - {id: "u:fathom", names: [fathom, international fathom], symbols: [fathom], definition: 6 ft, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[fth_i]", unece: AK, qudt: FATH}}
  - {id: "u:link", names: [link, international link], symbols: [link], definition: chain/100, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C"}
  - {id: "u:rod", names: [rod, international rod], symbols: [rod], definition: 16.5 ft, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C", codes: {qudt: ROD}}
  - {id: "u:chain", names: [chain, international chain], symbols: [chain], definition: 66 ft, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C", codes: {unece: X1, qudt: CHAIN}}
  - {id: "u:furlong", names: [furlong, international furlong], symbols: [furlong], definition: 660 ft,
     quantities: [NISTq1], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {unece: M50, qudt: FUR}}

  # Length: the US survey foot, 2 ppm longer and retired at the end of 2022. UnitsDB gives it the short symbols.
  - {id: NISTu315, short: us_survey_foot, type: SurveyFoot,
     names: [foot (based on US survey foot), survey foot, US survey foot],
     symbols: [{id: ft_US_survey, ascii: ft, unicode: ft}], definition: (1200/3937) m, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[ft_us]", unece: M51, qudt: FT_US}}
  - {id: NISTu316, short: us_survey_inch, type: SurveyInch, names: [inch (based on US survey foot), survey inch],
     symbols: [{id: in_US_survey, ascii: in, unicode: in}], definition: ft_US_survey/12, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C", codes: {ucum: "[in_us]"}}
  - {id: NISTu314, short: us_survey_yard, type: SurveyYard, names: [yard (based on US survey foot), survey yard],
     symbols: [{id: yd_US_survey, ascii: yd, unicode: yd}], definition: 3 ft_US_survey, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C", codes: {ucum: "[yd_us]"}}
  - {id: NISTu313, short: us_survey_mile, type: SurveyMile, names: [mile (based on US survey foot), survey mile],
     symbols: [{id: mi_US_survey, ascii: mi, unicode: mi}], definition: 5280 ft_US_survey, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[mi_us]", unece: M52, qudt: MI_US}}
  - {id: NISTu282, short: us_survey_fathom, type: SurveyFathom,
     names: [fathom (based on US survey foot), survey fathom], symbols: [fath], definition: 6 ft_US_survey,
     quantities: [NISTq1], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[fth_us]"}}
  - {id: NISTu311, short: us_survey_link, type: SurveyLink,
     names: [link (based on US survey foot), surveyors link, Gunter's link], symbols: [lnk], definition: ch/100,
     quantities: [NISTq1], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[lk_us]"}}
  - {id: NISTu281, short: us_survey_rod, type: SurveyRod, names: [rod (based on US survey foot), survey rod],
     symbols: [rd], definition: 16.5 ft_US_survey, quantities: [NISTq1], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[rd_us]", unece: F49}}
  - {id: NISTu310, short: us_survey_chain, type: SurveyChain,
     names: [chain (based on US survey foot), surveyors chain, Gunter's chain], symbols: [ch],
     definition: 66 ft_US_survey, quantities: [NISTq1], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[ch_us]", unece: M49, qudt: CHAIN_US}}
  - {id: NISTu312, short: us_survey_furlong, type: SurveyFurlong,
     names: [furlong (based on US survey foot), survey furlong], symbols: [fur], definition: 660 ft_US_survey,
     quantities: [NISTq1], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[fur_us]"}}

  # Length: typography.
  - {id: NISTu280, short: computer_point, type: ComputerPoint, names: [point (computer), point],
     symbols: [{id: pt_computer, ascii: pt, unicode: pt}], definition: in/72, quantities: [NISTq1, NISTq48],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: "[pnt]", unece: H82, qudt: PT_BIG}}
  - {id: NISTu278, short: computer_pica, type: ComputerPica, names: [pica (computer), pica],
     symbols: [{id: pica_computer, ascii: pc, unicode: pc}], definition: 12 pt_computer, quantities: [NISTq1, NISTq48],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: "[pca]", qudt: PCA}}
  - {id: NISTu344, short: printers_point, type: PrintersPoint, names: [point (printer's), printer's point],
     symbols: [{id: pt_printer, ascii: pt, unicode: pt}], definition: 0.013837 in, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: "[pnt_pr]", unece: N3, qudt: PT}}
  - {id: NISTu279, short: printers_pica, type: PrintersPica, names: [pica (printer's), printer's pica],
     symbols: [{id: pica_printer, ascii: pc, unicode: pc}], definition: 12 pt_printer, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: "[pca_pr]", unece: R1}}

  # Astronomy.
  - {id: NISTu183, prints: au, names: [astronomical unit], symbols: [ua, au, AU], definition: 149597870700 m, quantities: [NISTq1],
     system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8", codes: {ucum: AU, unece: A12, qudt: AU}}
  - {id: NISTu184, names: [parsec], symbols: [pc], definition: 648000 au/pi, prefixes: multiples, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: IAU 2015 Resolution B2, codes: {ucum: pc, unece: C63, qudt: PARSEC}}
  - {id: NISTu182, prints: ly, names: [light year], symbols: [l.y., ly], definition: c*yr, prefixes: multiples, prefixed_symbol: ly,
     quantities: [NISTq1], system: non-SI_not_acceptable, authority: IAU Style Manual,
     codes: {ucum: "[ly]", unece: B57, qudt: LY}}
  - {id: NISTu376, names: [light week], symbols: [l.w.], definition: c*wk, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "Derived: the speed of light times one week"}
  - {id: NISTu377, names: [light hour], symbols: [l.h.], definition: c*h, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "Derived: the speed of light times one hour"}
  - {id: NISTu378, names: [light minute], symbols: [l.m.], definition: c*min, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "Derived: the speed of light times one minute"}
  - {id: NISTu379, names: [light second], symbols: [l.s.], definition: c*s, quantities: [NISTq1],
     system: non-SI_not_acceptable, authority: "Derived: the speed of light times one second"}
  - {id: "u:jansky", names: [jansky], symbols: [Jy], definition: 1e-26 W*s/m^2, prefixes: si,
     system: non-SI_not_acceptable, authority: IAU Style Manual}

  # Area.
  - {id: NISTu42, names: [are], symbols: [a], definition: 100 m^2, quantities: [NISTq8],
     system: [non-SI_nist_acceptable, non-SI_not_acceptable], authority: "NIST SP 811, B.8",
     codes: {ucum: ar, unece: ARE, qudt: ARE}}
  - {id: NISTu44, names: [hectare], symbols: [ha], definition: 10000 m^2, quantities: [NISTq8],
     system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8", codes: {ucum: har, unece: HAR, qudt: HA}}
  - {id: NISTu43, names: [barn], symbols: [{id: barn, ascii: b, unicode: b}], definition: 1e-28 m^2, prefixes: si,
     prefixed_symbol: b, quantities: [NISTq8], system: non-SI_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: b, unece: A14, qudt: BARN}}
  - {id: NISTu46, names: [square inch, sq in], symbols: [in^2], roots: true, quantities: [NISTq8],
     system: non-SI_not_acceptable, codes: {unece: INK, qudt: IN2}}
  - {id: NISTu45, names: [square foot, sq ft], symbols: [ft^2], roots: true, quantities: [NISTq8],
     system: non-SI_not_acceptable, codes: {unece: FTK, qudt: FT2}}
  - {id: NISTu164, names: [square yard, sq yd], symbols: [yd^2], roots: true, quantities: [NISTq8],
     system: non-SI_not_acceptable, codes: {unece: YDK, qudt: YD2}}
  - {id: NISTu165, names: [square mile, sq mi], symbols: [mi^2], roots: true, quantities: [NISTq8],
     system: non-SI_not_acceptable, codes: {unece: MIK, qudt: MI2}}
  - {id: NISTu283, names: [circular mil], symbols: [cmil], definition: mil^2*pi/4, prefixes: multiples,
     quantities: [NISTq8], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[cml_i]", unece: M47, qudt: MIL_Circ}}
  - {id: "u:acre", names: [acre, international acre], symbols: [acre], definition: 43560 ft^2, quantities: [NISTq8],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C", codes: {qudt: AC}}
  - {id: NISTu317, short: us_acre, type: SurveyAcre, names: [acre (based on US survey foot), survey acre],
     symbols: [ac], definition: 43560 ft_US_survey^2, quantities: [NISTq8], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[acr_us]", unece: ACR}}
  - {id: NISTu208, names: [inch to the fourth power], symbols: [in^4], roots: true, quantities: [NISTq155],
     system: non-SI_not_acceptable, codes: {unece: D69, qudt: IN4}}

  # Volume: metric, and cubes of lengths.
  - {id: NISTu130, prints: L, short: liter, names: [litre], symbols: [l, L, ℓ], definition: dm^3, prefixes: si,
     quantities: [NISTq10], system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8",
     codes: {ucum: [L, l], unece: LTR, senml: l, qudt: L}}
  - {id: NISTu365, type: Millilitre, names: [milliliter], symbols: [mL, ml], roots: true, quantities: [NISTq10],
     system: non-SI_acceptable, codes: {unece: MLT, qudt: MilliL}}
  - {id: "u:cubic_centimetre", names: [cubic centimetre], symbols: [cc], roots: cm^3, quantities: [NISTq10],
     system: non-SI_not_acceptable}
  - {id: NISTu115, names: [stere], symbols: [st], definition: m^3, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {ucum: st, unece: G26, qudt: STR}}
  - {id: NISTu168, names: [cubic inch, cu in], symbols: [in^3], roots: true, quantities: [NISTq10],
     system: non-SI_not_acceptable, codes: {unece: INQ, qudt: IN3}}
  - {id: NISTu209, names: [inch cubed], symbols: [{id: in^3_section_modulus, ascii: in^3, unicode: in³}], roots: in^3,
     quantities: [NISTq146], system: non-SI_not_acceptable}
  - {id: NISTu169, names: [cubic foot, cu ft], symbols: [ft^3], roots: true, quantities: [NISTq10],
     system: non-SI_not_acceptable, codes: {unece: FTQ, qudt: FT3}}
  - {id: NISTu170, names: [cubic yard, cu yd], symbols: [yd^3], roots: true, quantities: [NISTq10],
     system: non-SI_not_acceptable, codes: {unece: YDQ, qudt: YD3}}
  - {id: "u:acre_foot", names: [acre-foot], symbols: [acre_ft], roots: acre*ft, quantities: [NISTq10],
     system: non-SI_not_acceptable, codes: {qudt: AC-FT}}
  - {id: NISTu57, short: us_survey_acre_foot, names: [acre-foot (based on US survey foot), survey acre-foot],
     symbols: [ac*ft, ac_ft], roots: ac*ft_US_survey, quantities: [NISTq10], system: non-SI_not_acceptable,
     codes: {unece: M67}}

  # Volume: US liquid measure.
  - {id: NISTu175, short: us_gallon, type: UsGallon, names: [gallon (US), US gallon], symbols: [gal (US), gal_US],
     definition: 231 in^3, quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[gal_us]", unece: GLL, qudt: GAL_US}}
  - {id: NISTu302, short: us_quart, type: UsQuart, names: [liquid quart (US), US quart], symbols: [liq qt (US), qt_US],
     definition: gal_US/4, quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[qt_us]", unece: [QTL, QT], qudt: QT_US}}
  - {id: NISTu176, short: us_pint, type: UsPint, names: [liquid pint (US), US pint], symbols: [liq pint (US), pt_US],
     definition: gal_US/8, quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[pt_us]", unece: [PTL, PT], qudt: PINT_US}}
  - {id: NISTu354, short: us_cup, type: UsCup, names: [cup (US), cup, US cup], symbols: [cup], definition: 8 floz_US,
     quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[cup_us]", unece: G21, qudt: [CUP_US, CUP]}}
  - {id: NISTu356, short: us_gill, type: UsGill, names: [gill (US), US gill], symbols: [gi], definition: 4 floz_US,
     quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[gil_us]", unece: GIA, qudt: GI_US}}
  - {id: NISTu177, short: us_fluid_ounce, type: UsFluidOunce, names: [fluid ounce (US), US fluid ounce],
     symbols: [fl oz (US), floz_US], definition: gal_US/128, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[foz_us]", unece: OZA, qudt: OZ_VOL_US}}
  - {id: NISTu304, short: us_tablespoon, names: [tablespoon], symbols: [tbsp], definition: floz_US/2,
     quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[tbs_us]", unece: G24, qudt: TBSP}}
  - {id: NISTu303, short: us_teaspoon, names: [teaspoon], symbols: [tsp], definition: tbsp/3, quantities: [NISTq10],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[tsp_us]", unece: G25, qudt: TSP}}
  - {id: NISTu355, short: us_fluid_dram, names: [fluid dram, "dram, fluid"], symbols: [fl dr], definition: floz_US/8,
     quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[fdr_us]"}}
  - {id: NISTu353, short: us_minim, names: [minim], symbols: [{id: minim, ascii: min, unicode: min}],
     definition: floz_US/480, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[min_us]"}}
  - {id: NISTu178, short: petro_barrel, type: OilBarrel, names: [barrel (US) for petroleum, barrel, oil barrel],
     symbols: [bbl (US), bbl], definition: 42 gal_US, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {ucum: "[bbl_us]", unece: BLL, qudt: [BBL_US, BBL_US_PET, BBL]}}

  # Volume: US dry measure.
  - {id: NISTu179, short: us_bushel, type: UsBushel, names: [bushel (US), US bushel], symbols: [bu (US), bu_US],
     definition: 2150.42 in^3, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[bu_us]", unece: BUA, qudt: [BU_US, BU_US_DRY]}}
  - {id: NISTu352, short: us_peck, type: UsPeck, names: [peck, US peck], symbols: [pk], definition: bu_US/4,
     quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[pk_us]", unece: G23, qudt: PK_US_DRY}}
  - {id: NISTu301, short: us_dry_quart, type: UsDryQuart, names: [dry quart (US), US dry quart], symbols: [dry qt (US)],
     definition: bu_US/32, quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[dqt_us]", unece: QTD, qudt: QT_US_DRY}}
  - {id: NISTu180, short: us_dry_pint, type: UsDryPint, names: [dry pint (US), US dry pint], symbols: [dry pt (US)],
     definition: bu_US/64, quantities: [NISTq10], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[dpt_us]", unece: PTD, qudt: PINT_US_DRY}}

  # Volume: imperial measure.
  - {id: NISTu171, short: imperial_gallon, type: ImperialGallon, names: [gallon (UK), imperial gallon, UK gallon],
     symbols: [gal (UK), gal_UK], definition: 4.54609 L, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "UK Weights and Measures Act 1985, Sch. 1",
     codes: {ucum: "[gal_br]", unece: GLI, qudt: [GAL_UK, GAL_IMP]}}
  - {id: NISTu300, short: imperial_quart, type: ImperialQuart, names: [quart (UK), imperial quart],
     symbols: [qt (UK), qt_UK], definition: gal_UK/4, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "UK Weights and Measures Act 1985, Sch. 1", codes: {ucum: "[qt_br]", unece: QTI, qudt: QT_UK}}
  - {id: NISTu172, short: imperial_pint, type: ImperialPint, names: [pint (UK), imperial pint],
     symbols: [pt (UK), pt_UK], definition: gal_UK/8, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "UK Weights and Measures Act 1985, Sch. 1", codes: {ucum: "[pt_br]", unece: PTI, qudt: [PINT_UK, PINT]}}
  - {id: NISTu357, short: imperial_gill, type: ImperialGill,
     names: ["gill [Canadian and UK (Imperial)]", imperial gill], symbols: [{id: gi_imperial, ascii: gi, unicode: gi}],
     definition: gal_UK/32, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "UK Weights and Measures Act 1985, Sch. 1", codes: {ucum: "[gil_br]", unece: GII, qudt: GI_UK}}
  - {id: NISTu173, short: imperial_ounce, type: ImperialFluidOunce, names: [fluid ounce (UK), imperial fluid ounce],
     symbols: [fl oz (UK), floz_UK], definition: gal_UK/160, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: "UK Weights and Measures Act 1985, Sch. 1", codes: {ucum: "[foz_br]", unece: OZI, qudt: OZ_VOL_UK}}
  - {id: "u:imperial_peck", names: [imperial peck, peck (UK)], symbols: [pk_UK, pk (UK)], definition: 2 gal_UK,
     quantities: [NISTq10], system: non-SI_not_acceptable, authority: "UK Weights and Measures Act 1985, Sch. 1",
     codes: {ucum: "[pk_br]", unece: L43, qudt: PK_UK}}
  - {id: "u:imperial_bushel", names: [imperial bushel, bushel (UK)], symbols: [bu_UK, bu (UK)], definition: 8 gal_UK,
     quantities: [NISTq10], system: non-SI_not_acceptable, authority: "UK Weights and Measures Act 1985, Sch. 1",
     codes: {ucum: "[bu_br]", unece: BUI, qudt: BU_UK}}

  # US nutrition labels.
  - {id: NISTu306, short: us_label_teaspoon, type: LabelTeaspoon, names: [teaspoon (FDA)],
     symbols: [{id: tsp_label, ascii: tsp, unicode: tsp}], definition: 5 mL, quantities: [NISTq10],
     system: non-SI_not_acceptable, authority: 21 CFR 101.9(b)(5)(viii), codes: {ucum: "[tsp_m]"}}
  - {id: NISTu305, short: us_label_tablespoon, type: LabelTablespoon, names: [tablespoon (FDA)],
     symbols: [{id: tbsp_label, ascii: tbsp, unicode: tbsp}], definition: 15 mL, quantities: [NISTq10],
     system: non-SI_not_acceptable, authority: 21 CFR 101.9(b)(5)(viii), codes: {ucum: "[tbs_m]"}}
  - {id: NISTu308, short: us_label_fluid_ounce, type: LabelFluidOunce, names: [fluid ounce (FDA)],
     symbols: [fl oz (US label)], definition: 30 mL, quantities: [NISTq10], system: non-SI_not_acceptable,
     authority: 21 CFR 101.9(b)(5)(viii), codes: {ucum: "[foz_m]"}}
  - {id: NISTu307, short: us_label_cup, type: LabelCup, names: [cup (FDA)],
     symbols: [{id: cup_label, ascii: cup, unicode: cup}], definition: 240 mL, quantities: [NISTq10],
     system: non-SI_not_acceptable, authority: 21 CFR 101.9(b)(5)(viii), codes: {ucum: "[cup_m]"}}
  - {id: NISTu309, short: us_label_ounce, type: LabelOunce, names: [ounce (FDA)], symbols: [oz (US label)],
     definition: 28 g, quantities: [NISTq2], system: non-SI_not_acceptable, authority: 21 CFR 101.9(b)(5)(viii),
     codes: {ucum: "[oz_m]"}}

  # Mass: metric.
  - {id: NISTu88, short: metric_ton, names: [tonne, metric ton], symbols: [t], definition: 1000 kg, prefixes: multiples,
     quantities: [NISTq2], system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8",
     codes: {ucum: t, unece: TNE, qudt: [TONNE, TON_Metric]}}
  - {id: "u:mcg", names: [mcg], symbols: [mcg], roots: ug, quantities: [NISTq2], system: non-SI_not_acceptable}
  - {id: NISTu212, names: [carat, metric carat, "carat, metric"], symbols: [ct], definition: 200 mg,
     quantities: [NISTq2], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[car_m]", unece: CTM, qudt: CARAT}}
  - {id: NISTu241, type: AtomicMassUnit, names: [unified atomic mass unit, atomic mass unit], symbols: [u, amu],
     definition: 1.66053906892e-27 kg, exact: false, quantities: [NISTq2], system: non-SI_acceptable,
     authority: CODATA 2022, codes: {ucum: u, unece: D43, qudt: [AMU, U]}}
  - {id: NISTu289, names: [dalton], symbols: [Da], definition: u, prefixes: si, quantities: [NISTq2],
     system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8", codes: {qudt: DA}}
  - {id: NISTu125, names: [kilogram-force second squared per meter], symbols: [kgf*s^2/m], roots: kgf*s^2*m^-1,
     quantities: [NISTq2], system: non-SI_not_acceptable}

  # Mass: avoirdupois.
  - {id: NISTu201, short: av_pound, type: Pound, names: [pound (avoirdupois), avoirdupois pound, pound],
     symbols: [lb, lbs, lbm], definition: 0.45359237 kg, quantities: [NISTq2], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[lb_av]", unece: LBR, qudt: [LB, LB_M]}}
  - {id: NISTu202, short: av_ounce, type: Ounce, names: [ounce (avoirdupois), avoirdupois ounce, ounce], symbols: [oz],
     definition: lb/16, quantities: [NISTq2], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[oz_av]", unece: ONZ, qudt: [OZ, OZ_M]}}
  - {id: NISTu275, short: av_dram, type: AvoirdupoisDram, names: [dram (avoirdupois), avoirdupois dram],
     symbols: [dr (avdp)], definition: oz/16, quantities: [NISTq2], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[dr_av]", unece: DRI, qudt: DRAM_US}}
  - {id: "u:stone", names: [stone], symbols: [stone], definition: 14 lb, quantities: [NISTq2],
     system: non-SI_not_acceptable, authority: "UK Weights and Measures Act 1985, Sch. 1",
     codes: {ucum: "[stone_av]", unece: STI, qudt: Stone_UK}}
  - {id: NISTu230, short: hundredweight, type: ShortHundredweight,
     names: ["hundredweight (short, 100 lb)", short hundredweight], symbols: [cwt (US), cwt_US], definition: 100 lb,
     quantities: [NISTq2], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[scwt_av]", unece: CWA, qudt: [CWT_SHORT, Hundredweight_US]}}
  - {id: NISTu203, short: gross_hundredweight, type: LongHundredweight,
     names: ["hundredweight (long, 112 lb)", long hundredweight], symbols: [cwt (UK), cwt_UK], definition: 112 lb,
     quantities: [NISTq2], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[lcwt_av]", unece: CWI, qudt: [CWT_LONG, Hundredweight_UK]}}
  - {id: NISTu228, names: [short ton], symbols: [{id: ton_short, ascii: ton, unicode: ton}], definition: 2000 lb,
     quantities: [NISTq2], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[ston_av]", unece: STN, qudt: [TON_SHORT, TON_US, TON]}}
  - {id: NISTu229, names: [long ton], symbols: [{id: ton_long, ascii: ton, unicode: ton}], definition: 2240 lb,
     quantities: [NISTq2], system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[lton_av]", unece: LTN, qudt: [TON_LONG, TON_UK]}}
  - {id: NISTu226, names: [slug], symbols: [slug], definition: lbf*s^2/ft, quantities: [NISTq2],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: F13, qudt: SLUG}}

  # Mass: troy and apothecaries'.
  - {id: NISTu86, prints: grain, short: grain, type: Grain, names: [grain (troy or apothecary), troy grain, apothecary grain, grain],
     symbols: [gr], definition: lb/7000, quantities: [NISTq2], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[gr]", unece: GRN, qudt: GRAIN}}
  - {id: NISTu235, names: [scruple, apothecary scruple], symbols: [scr (ap.)], definition: 20 gr, quantities: [NISTq2],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C", codes: {ucum: "[sc_ap]", unece: SCR}}
  - {id: NISTu233, names: [pennyweight], symbols: [dwt (troy), dwt], definition: 24 gr, quantities: [NISTq2],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: "[pwt_tr]", unece: DWT, qudt: [PENNYWEIGHT, DWT]}}
  - {id: NISTu234, short: apothecaries_dram, type: ApothecaryDram, names: [dram (apothecary), apothecary dram],
     symbols: [dr], definition: 60 gr, quantities: [NISTq2], system: non-SI_not_acceptable,
     authority: "NIST Handbook 44, App. C", codes: {ucum: "[dr_ap]", unece: DRA, qudt: DRAM_UK}}
  - {id: NISTu231, short: troy_ounce, type: TroyOunce, names: [ounce (troy or apothecary), troy ounce],
     symbols: [{id: oz_troy, ascii: oz, unicode: oz}, ozt], definition: 480 gr, quantities: [NISTq2],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: ["[oz_tr]", "[oz_ap]"], unece: APZ, qudt: OZ_TROY}}
  - {id: NISTu232, short: troy_pound, type: TroyPound, names: [pound (troy or apothecary), troy pound],
     symbols: [{id: lb_troy, ascii: lb, unicode: lb}], definition: 12 oz_troy, quantities: [NISTq2],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C",
     codes: {ucum: ["[lb_tr]", "[lb_ap]"], unece: LBT, qudt: LB_T}}

  # Density, and the linear density of yarn.
  - {id: NISTu188, names: [kilogram per liter], symbols: [kg*l^-1], roots: true, quantities: [NISTq51],
     system: non-SI_acceptable, codes: {unece: B35, qudt: KiloGM-PER-L}}
  - {id: NISTu189, names: [metric ton per cubic meter], symbols: [t*m^-3], roots: true, quantities: [NISTq51],
     system: non-SI_acceptable, codes: {unece: D41, qudt: TONNE-PER-M3}}
  - {id: NISTu204, names: [pound per cubic foot], symbols: [lb*ft^-3], roots: true, quantities: [NISTq51],
     system: non-SI_not_acceptable, codes: {unece: "87", qudt: LB-PER-FT3}}
  - {id: NISTu213, names: [tex], symbols: [tex], definition: g/km, prefixes: si, quantities: [NISTq126],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: tex, unece: D34, qudt: TEX}}
  - {id: NISTu346, names: [denier], symbols: [den], definition: tex/9, quantities: [NISTq176],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[den]", unece: [A49, M83], qudt: DENIER}}

  # Speed and acceleration.
  - {id: NISTu160, names: [kilometer per hour], symbols: [km/h], roots: km*h^-1, quantities: [NISTq12, NISTq107],
     system: non-SI_acceptable, codes: {unece: KMH, senml: km/h, qudt: KiloM-PER-HR}}
  - {id: "u:kph", names: [kph], symbols: [kph], roots: km*h^-1, quantities: [NISTq12], system: non-SI_not_acceptable}
  - {id: NISTu152, short: knot, type: Knot, names: [nautical mile per hour, knot], symbols: [kn, kts],
     definition: nmi/h, quantities: [NISTq12], system: non-SI_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[kn_i]", unece: KNT, qudt: KN}}
  - {id: NISTu109, names: [inch per second], symbols: [in*s^-1], roots: true, quantities: [NISTq12],
     system: non-SI_not_acceptable, codes: {unece: IU, qudt: IN-PER-SEC}}
  - {id: NISTu108, names: [foot per second], symbols: [ft*s^-1], roots: true, quantities: [NISTq12],
     system: non-SI_not_acceptable, codes: {unece: FS, qudt: FT-PER-SEC}}
  - {id: NISTu107, names: [foot per minute], symbols: [ft*min^-1], roots: true, quantities: [NISTq12],
     system: non-SI_not_acceptable, codes: {unece: FR, qudt: FT-PER-MIN}}
  - {id: NISTu110, names: [mile per hour], symbols: [mi*h^-1, mph], roots: true, quantities: [NISTq12],
     system: non-SI_not_acceptable, codes: {unece: HM, qudt: MI-PER-HR}}
  - {id: NISTu111, names: [mile per minute], symbols: [mi*min^-1], roots: true, quantities: [NISTq12],
     system: non-SI_not_acceptable, codes: {unece: M57, qudt: MI-PER-MIN}}
  - {id: NISTu112, names: [mile per second], symbols: [mi*s^-1], roots: true, quantities: [NISTq12],
     system: non-SI_not_acceptable, codes: {unece: M58, qudt: MI-PER-SEC}}
  - {id: NISTu167, names: [foot per second squared], symbols: [ft*s^-2], roots: true, quantities: [NISTq49],
     system: non-SI_not_acceptable, codes: {unece: A73, qudt: FT-PER-SEC2}}
  - {id: NISTu143, type: Galileo, names: [gal, galileo], symbols: [Gal], definition: cm/s^2, prefixes: si,
     quantities: [NISTq49], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: Gal, unece: A76, qudt: GALILEO}}
  # `gal` alone is refused, so it takes no prefix's name.
  - {id: "u:milligal", names: [milligal], symbols: [mGal], roots: true, quantities: [NISTq49],
     system: non-SI_not_acceptable, codes: {unece: C11, qudt: MilliGALILEO}}
  - {id: "u:microgal", names: [microgal], symbols: [uGal], roots: true, quantities: [NISTq49],
     system: non-SI_not_acceptable, codes: {qudt: MicroGALILEO}}
  - {id: "u:standard_gravity", names: [standard gravity], symbols: [{id: g_n, unicode: gₙ, shown: "*g*_{n}"}, g_0],
     definition: 9.80665 m/s^2, quantities: [NISTq49, NISTq108], system: non-SI_not_acceptable,
     authority: 3rd CGPM (1901), codes: {ucum: "[g]", unece: K40, qudt: G}}

  # Flow and fuel economy.
  - {id: NISTu360, names: [cubic inch per minute], symbols: [in^3*min^-1], roots: true, quantities: [NISTq151],
     system: non-SI_not_acceptable, codes: {unece: G57, qudt: IN3-PER-MIN}}
  - {id: NISTu359, names: [cubic foot per second], symbols: [ft^3*sec^-1], roots: ft^3*s^-1, quantities: [NISTq151],
     system: non-SI_not_acceptable, codes: {unece: E17, qudt: FT3-PER-SEC}}
  - {id: NISTu358, names: [cubic foot per minute], symbols: [ft^3*min^-1, cfm], roots: true, quantities: [NISTq151],
     system: non-SI_not_acceptable, codes: {unece: "2L", qudt: FT3-PER-MIN}}
  - {id: NISTu364, short: gallon_per_minute, type: UsGallonPerMinute,
     names: [gallon (US) per minute, gallon per minute], symbols: [gpm, gal*min^-1], roots: gal_US*min^-1,
     quantities: [NISTq151], system: non-SI_not_acceptable, codes: {unece: G2, qudt: GAL_US-PER-MIN}}
  - {id: "u:sverdrup", names: [sverdrup], symbols: [sverdrup], definition: 1e6 m^3/s, quantities: [NISTq151],
     system: non-SI_not_acceptable, authority: AMS Glossary of Meteorology}
  - {id: NISTu380, names: [kilometer per liter], symbols: [km/l, km/L], roots: km*l^-1, quantities: [NISTq198],
     system: non-SI_acceptable}
  - {id: NISTu363, short: mile_per_gallon, type: MilePerUsGallon, names: [mile per gallon (US), mile per gallon],
     symbols: [mpg, mi/gal], roots: mi*gal_US^-1, quantities: [NISTq198], system: non-SI_not_acceptable}
  - {id: "u:mile_per_imperial_gallon", names: [mile per imperial gallon], symbols: [mpg_UK], roots: mi*gal_UK^-1,
     quantities: [NISTq198], system: non-SI_not_acceptable}

  # Viscosity and permeability.
  - {id: NISTu128, names: [poise], symbols: [P], definition: 0.1 Pa*s, prefixes: si, quantities: [NISTq59],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: P, unece: "89", qudt: POISE}}
  - {id: NISTu97, names: [centipoise], symbols: [cP], roots: true, quantities: [NISTq59], system: non-SI_not_acceptable,
     codes: {unece: C7, qudt: CentiPOISE}}
  - {id: NISTu129, names: [rhe], symbols: [rhe], definition: P^-1, quantities: [NISTq91], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {unece: P88, qudt: RHE}}
  - {id: NISTu142, names: [stokes], symbols: [St], definition: cm^2/s, prefixes: si, quantities: [NISTq85],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: St, unece: "91", qudt: ST}}
  - {id: NISTu121, names: [centistokes], symbols: [cSt], roots: true, quantities: [NISTq85],
     system: non-SI_not_acceptable, codes: {unece: "4C", qudt: CentiST}}
  - {id: NISTu210, names: [foot squared per second], symbols: [ft^2*s^-1], roots: true, quantities: [NISTq85],
     system: non-SI_not_acceptable, codes: {unece: S3, qudt: FT2-PER-SEC}}
  - {id: NISTu157, names: [darcy], symbols: [{id: darcy, ascii: d, unicode: d}, {id: Darcy, ascii: D, unicode: D}],
     definition: cP*cm^2/(s*atm), prefixes: si, prefixed_symbol: D, quantities: [NISTq92],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: DARCY}}

  # Force.
  - {id: NISTu71, names: [dyne], symbols: [dyn], definition: g*cm/s^2, quantities: [NISTq13],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: dyn, unece: DU, qudt: DYN}}
  - {id: NISTu196, names: [gram-force], symbols: [gf], definition: g*g_n, quantities: [NISTq13],
     system: non-SI_not_acceptable, authority: UCUM, codes: {ucum: gf, unece: M78, qudt: [GM_F, POND]}}
  - {id: NISTu72, names: [kilogram-force], symbols: [kgf], definition: kg*g_n, quantities: [NISTq13],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: kgf, unece: B37, qudt: KiloGM_F}}
  - {id: NISTu73, names: [kilopond], symbols: [kp], definition: kgf, quantities: [NISTq13],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: B51, qudt: KiloPOND}}
  - {id: "u:tonne_force", names: [tonne-force], symbols: [tf], definition: 1000 kgf, quantities: [NISTq13],
     system: non-SI_not_acceptable, authority: "Derived: one tonne times standard gravity"}
  - {id: NISTu236, names: [poundal], symbols: [pdl], definition: lb*ft/s^2, quantities: [NISTq13, NISTq128],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: M76, qudt: PDL}}
  - {id: "u:ounce_force", names: [ounce-force], symbols: [ozf], definition: oz*g_n, quantities: [NISTq13],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: L40, qudt: OZ_F}}
  - {id: NISTu205, names: [pound-force], symbols: [lbf], definition: lb*g_n, quantities: [NISTq13, NISTq128],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: "[lbf_av]", unece: C78, qudt: LB_F}}
  - {id: NISTu237, names: [kip], symbols: [kip], definition: 1000 lbf, quantities: [NISTq13],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: M75, qudt: KIP_F}}
  - {id: NISTu238, short: ton_force, type: ShortTonForce, names: [ton-force (2000 lb), short ton-force],
     symbols: [ton-force (2000 lb), tonf_US], definition: 2000 lbf, quantities: [NISTq13, NISTq128],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: L94, qudt: TON_F_US}}

  # Pressure.
  - {id: NISTu91, names: [bar], symbols: [bar], definition: 100 kPa, prefixes: si, quantities: [NISTq15, NISTq16],
     system: non-SI_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: bar, unece: BAR, qudt: BAR}}
  - {id: NISTu362, names: [millibar], symbols: [mbar], roots: true, quantities: [NISTq15, NISTq16],
     system: non-SI_not_acceptable, codes: {unece: MBR, qudt: MilliBAR}}
  - {id: NISTu134, type: Atmosphere, names: [standard atmosphere, atmosphere], symbols: [atm], definition: 101325 Pa,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: atm, unece: ATM, qudt: ATM}}
  - {id: NISTu135, names: [technical atmosphere], symbols: [at], definition: kgf/cm^2, quantities: [NISTq15, NISTq16],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: att, unece: ATT, qudt: ATM_T}}
  - {id: NISTu214, names: [torr], symbols: [Torr, torr], definition: atm/760, prefixes: si, quantities: [NISTq15],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: UA, qudt: TORR}}
  - {id: NISTu239, names: [barye], symbols: [barye], definition: dyn/cm^2, quantities: [NISTq15],
     system: non-SI_not_acceptable, authority: CGS system, codes: {qudt: [BARYE, BARAD]}}
  - {id: NISTu92, names: [dyne per square centimeter], symbols: [dyn*cm^-2], roots: true,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, codes: {unece: D9, qudt: DYN-PER-CentiM2}}
  - {id: NISTu93, names: [gram-force per square centimeter], symbols: [gf*cm^-2], roots: true,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, codes: {unece: K31, qudt: GM_F-PER-CentiM2}}
  - {id: NISTu95, names: [kilogram-force per square meter], symbols: [kgf*m^-2], roots: true,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, codes: {unece: B40, qudt: KiloGM_F-PER-M2}}
  - {id: NISTu94, names: [kilogram-force per square centimeter], symbols: [kgf*cm^-2], roots: true,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, codes: {unece: E42, qudt: KiloGM_F-PER-CentiM2}}
  - {id: NISTu96, names: [kilogram-force per square millimeter], symbols: [kgf*mm^-2], roots: true,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, codes: {unece: E41, qudt: KiloGM_F-PER-MilliM2}}
  - {id: NISTu207, type: Psi, names: [pound-force per square inch, pound per square inch], symbols: [lbf*in^-2, psi],
     roots: true, quantities: [NISTq15], system: non-SI_not_acceptable, codes: {ucum: "[psi]", unece: PS, qudt: PSI}}
  - {id: "u:kip_per_square_inch", type: Ksi, names: [kip per square inch], symbols: [ksi], roots: kip*in^-2,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, codes: {unece: [N20, "84"], qudt: KIP_F-PER-IN2}}

  # Pressure: a gauge reading counts from one standard atmosphere, and an absolute pressure from a vacuum.
  - {id: "u:pascal_gauge", names: [pascal gauge], symbols: [Pag], definition: Pa, offset: 101325, difference: NISTu12,
     prefixes: si, quantities: [NISTq15], system: non-SI_not_acceptable, yields: true,
     authority: "Derived: pascals over one standard atmosphere"}
  - {id: "u:bar_gauge", names: [bar gauge], symbols: [barg], definition: bar, offset: 1.01325, difference: NISTu91,
     prefixes: si, quantities: [NISTq15], system: non-SI_not_acceptable, yields: true,
     authority: "Derived: bars over one standard atmosphere"}
  - {id: "u:psi_gauge", names: [psi gauge], symbols: [psig], definition: psi,
     offset: 101325*0.0254^2/(0.45359237*9.80665), difference: NISTu207, quantities: [NISTq15],
     system: non-SI_not_acceptable, yields: true, authority: "Derived: psi over one standard atmosphere",
     codes: {unece: "64"}}
  - {id: "u:pascal_absolute", names: [pascal absolute], symbols: [Paa], definition: Pa, is_absolute: true, prefixes: si,
     quantities: [NISTq15], system: non-SI_not_acceptable, yields: true, authority: "Derived: pascals over a vacuum"}
  - {id: "u:bar_absolute", names: [bar absolute], symbols: [bara], definition: bar, is_absolute: true, prefixes: si,
     quantities: [NISTq15], system: non-SI_not_acceptable, yields: true, authority: "Derived: bars over a vacuum",
     codes: {qudt: BAR_A}}
  - {id: "u:psi_absolute", names: [psi absolute], symbols: [psia], definition: psi, is_absolute: true, quantities: [NISTq15],
     system: non-SI_not_acceptable, yields: true, authority: "Derived: psi over a vacuum", codes: {unece: "80"}}
  - {id: "u:psi_differential", names: [psi differential], symbols: [psid], definition: psi, is_difference: true,
     quantities: [NISTq15], system: non-SI_not_acceptable, yields: true, authority: "Derived: psi between two pressures"}

  # Pressure: columns of mercury. The conventional ones fix the density; those at a stated temperature are measured.
  - {id: NISTu156, short: mm_Hg, type: MillimetreOfMercury,
     names: [conventional millimeter of mercury, "millimeter of mercury, conventional", millimeter of mercury],
     symbols: [mmHg, mm Hg], definition: 13595.1 kg*m^-3*g_n*mm, quantities: [NISTq15, NISTq16], system: non-SI_acceptable,
     authority: "NIST SP 811, B.8", codes: {ucum: "mm[Hg]", unece: HN, qudt: MilliM_HG}}
  - {id: NISTu318, short: cm_Hg, type: CentimetreOfMercury,
     names: [conventional centimeter of mercury, "centimeter of mercury, conventional", centimeter of mercury],
     symbols: [cmHg], definition: 10 mmHg, quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {ucum: "cm[Hg]", unece: J89, qudt: CentiM_HG}}
  - {id: NISTu329, short: in_Hg, type: InchOfMercury,
     names: [conventional inch of mercury, "inch of mercury, conventional", inch of mercury],
     symbols: [inHg, {id: '"Hg', unicode: ″Hg}, {id: dprime_Hg, ascii: '"Hg', unicode: ″Hg}, in Hg],
     definition: 25.4 mmHg,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[in_i'Hg]", unece: F79, qudt: IN_HG}}
  - {id: NISTu330, short: ft_Hg, type: FootOfMercury,
     names: [conventional foot of mercury, "foot of mercury, conventional", foot of mercury],
     symbols: [ftHg, {id: "'Hg", unicode: ′Hg}, {id: prime_Hg, ascii: "'Hg", unicode: ′Hg}], definition: 12 inHg,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: K25, qudt: FT_HG}}
  - {id: NISTu319, short: 0C_cm_Hg, type: CentimetreOfMercury0C, names: [centimeter of mercury (0 degC)],
     symbols: [{id: cmHg_0degC, ascii: cmHg, unicode: cmHg}], definition: 1333.22 Pa, exact: false,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: N13, qudt: CentiM_HG_0DEG_C}}
  - {id: NISTu327, short: 32F_in_Hg, type: InchOfMercury32F, names: [inch of mercury (32 degF)],
     symbols: [{id: inHg_32degF, ascii: inHg, unicode: inHg}, {id: '"Hg_32degF', ascii: '"Hg', unicode: ″Hg},
     {id: dprime_Hg_32degF, ascii: '"Hg', unicode: ″Hg}], definition: 3386.38 Pa, exact: false,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: N16, qudt: IN_HG_32DEG_F}}
  - {id: NISTu328, short: 60F_in_Hg, type: InchOfMercury60F, names: [inch of mercury (60 degF)],
     symbols: [{id: inHg_60degF, ascii: inHg, unicode: inHg}, {id: '"Hg_60degF', ascii: '"Hg', unicode: ″Hg},
     {id: dprime_Hg_60degF, ascii: '"Hg', unicode: ″Hg}], definition: 3376.85 Pa, exact: false,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: N17, qudt: IN_HG_60DEG_F}}

  # Pressure: columns of water, likewise.
  - {id: NISTu215, short: mm_water, type: MillimetreOfWater,
     names: [conventional millimeter of water, "millimeter of water, conventional", millimeter of water],
     symbols: [{id: mmH_2O, unicode: mmH₂O, shown: "mmH_{2}O"}, mmH2O], definition: 1000 kg*m^-3*g_n*mm,
     quantities: [NISTq15], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "mm[H2O]", unece: HP, qudt: MilliM_H2O}}
  - {id: NISTu321, short: cm_water, type: CentimetreOfWater,
     names: [conventional centimeter of water, "centimeter of water, conventional", centimeter of water],
     symbols: [{id: cmH_2O, unicode: cmH₂O, shown: "cmH_{2}O"}, cmH2O], definition: 10 mmH_2O,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "cm[H2O]", unece: H78, qudt: CentiM_H2O}}
  - {id: "u:metre_of_water", names: [metre of water], symbols: [{id: mH2O, unicode: mH₂O, shown: "mH_{2}O"}],
     definition: 1000 mmH_2O, quantities: [NISTq15], system: non-SI_not_acceptable, yields: true,
     authority: "Derived: 1000 conventional millimetres of water", codes: {ucum: "m[H2O]", unece: N23, qudt: M_H2O}}
  - {id: NISTu322, short: in_water, type: InchOfWater,
     names: [conventional inch of water, "inch of water, conventional", inch of water],
     symbols: [{id: inH_2O, unicode: inH₂O, shown: "inH_{2}O"}, inH2O], definition: 25.4 mmH_2O,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[in_i'H2O]", unece: F78, qudt: IN_H2O}}
  - {id: NISTu325, short: ft_water, type: FootOfWater,
     names: [conventional foot of water, "foot of water, conventional", foot of water],
     symbols: [{id: ftH_2O, unicode: ftH₂O, shown: "ftH_{2}O"}, ftH2O], definition: 12 inH_2O,
     quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: K24, qudt: FT_H2O}}
  - {id: NISTu320, short: 4C_cm_water, type: CentimetreOfWater4C, names: [centimeter of water (4 degC)],
     symbols: [{id: cmH_2O_4degC, ascii: cmH_2O, unicode: cmH₂O, shown: "cmH_{2}O"}], definition: 98.0638 Pa,
     exact: false, quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: N14, qudt: CentiM_H2O_4DEG_C}}
  - {id: NISTu323, short: 39F_in_water, type: InchOfWater39F, names: [inch of water (39.2 degF)],
     symbols: [{id: inH_2O_39degF, ascii: inH_2O, unicode: inH₂O, shown: "inH_{2}O"}], definition: 249.082 Pa,
     exact: false, quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: N18, qudt: IN_H2O_39dot2DEG_F}}
  - {id: NISTu324, short: 60F_in_water, type: InchOfWater60F, names: [inch of water (60 degF)],
     symbols: [{id: inH_2O_60degF, ascii: inH_2O, unicode: inH₂O, shown: "inH_{2}O"}], definition: 248.84 Pa,
     exact: false, quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: N19, qudt: IN_H2O_60DEG_F}}
  - {id: NISTu326, short: 39F_ft_water, type: FootOfWater39F, names: [foot of water (39.2 degF)],
     symbols: [{id: ftH_2O_39degF, ascii: ftH_2O, unicode: ftH₂O, shown: "ftH_{2}O"}], definition: 2988.98 Pa,
     exact: false, quantities: [NISTq15, NISTq16], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: N15, qudt: FT_H2O_39dot2DEG_F}}

  # Energy and torque.
  - {id: NISTu240, names: [electronvolt, electron volt], symbols: [eV], definition: 1.602176634e-19 J, prefixes: si,
     quantities: [NISTq17], system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8",
     codes: {ucum: eV, unece: A53, qudt: EV}}
  - {id: NISTu62, names: [erg], symbols: [erg], definition: dyn*cm,
     quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {ucum: erg, unece: A57, qudt: ERG}}
  - {id: NISTu69, names: [watt hour], symbols: [W*h, Wh], roots: true, prefixes: si,
     quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183], system: non-SI_acceptable,
     codes: {unece: WHR, senml: Wh, qudt: W-HR}}
  - {id: NISTu65, names: [kilowatt hour], symbols: [kW*h], roots: true,
     quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183], system: non-SI_acceptable,
     codes: {qudt: KiloW-HR}}
  - {id: NISTu126, names: [kilogram-force meter], symbols: [kgf*m], roots: true,
     quantities: [NISTq17, NISTq18, NISTq60, NISTq184, NISTq185], system: non-SI_not_acceptable,
     codes: {unece: B38, qudt: KiloGM_F-M}}
  - {id: NISTu206, names: [foot pound-force], symbols: [ft*lbf], roots: true,
     quantities: [NISTq17, NISTq18, NISTq60, NISTq77, NISTq182, NISTq183, NISTq184, NISTq185],
     system: non-SI_not_acceptable, codes: {unece: ["85", M92]}}
  - {id: NISTu166, short: tons_of_tnt, type: TonOfTnt, names: [ton of TNT (energy equivalent), ton of TNT],
     symbols: [{id: ton_TNT, ascii: ton, unicode: ton}], definition: 4.184 GJ, quantities: [NISTq17],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: TonEnergy}}

  # Calories. Names ignore case, so the capital-C Calorie of food labels is a symbol.
  - {id: NISTu227, prints: cal, short: thermo_calorie, type: Calorie, names: [thermochemical calorie, calorie_th, calorie],
     symbols: [{id: cal_th, shown: "cal_{th}"}, cal], definition: 4.184 J, prefixes: si,
     quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {ucum: [cal_th, cal], unece: D35, qudt: CAL_TH}}
  - {id: NISTu64, short: thermo_kg_calorie, type: Kilocalorie, names: [kilocalorie_th],
     symbols: [{id: kcal_th, shown: "kcal_{th}"}, kcal], roots: true,
     quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183], system: non-SI_not_acceptable,
     codes: {unece: K53, qudt: KiloCAL_TH}}
  - {id: NISTu60, short: table_calorie, type: CalorieIt, names: [I.T. calorie, calorie_IT, International Table calorie],
     symbols: [{id: cal_IT, shown: "cal_{IT}"}], definition: 4.1868 J, prefixes: si,
     quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {ucum: cal_IT, unece: D70, qudt: CAL_IT}}
  - {id: NISTu63, short: table_kg_calorie, type: KilocalorieIt, names: [kilocalorie_IT],
     symbols: [{id: kcal_IT, shown: "kcal_{IT}"}], roots: true,
     quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183], system: non-SI_not_acceptable,
     codes: {unece: E14, qudt: KiloCAL_IT}}
  - {id: "u:food_calorie", names: [food calorie, large calorie], symbols: [Cal, Calorie, Calories, CALORIE, CALORIES],
     definition: 1000 cal_th, quantities: [NISTq17], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[Cal]"}}
  - {id: "u:langley", names: [langley], symbols: [Ly], definition: cal_th/cm^2, system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {unece: P40, qudt: LANGLEY}}

  # British thermal units: the heat that warms a pound of water by a degree Fahrenheit.
  - {id: NISTu333, short: table_btu, type: Btu,
     names: [British thermal unit_IT, International Table Btu, British thermal unit], symbols: [Btu, BTU, Btu_IT],
     definition: cal_IT*lb*degR/(g*K), quantities: [NISTq19], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {ucum: "[Btu_IT]", unece: BTU, qudt: BTU_IT}}
  - {id: NISTu216, short: thermo_btu, type: BtuTh, names: [British thermal unit_th, thermochemical Btu],
     symbols: [{id: Btu_th, shown: "Btu_{th}"}], definition: cal_th*lb*degR/(g*K), quantities: [NISTq19],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: ["[Btu_th]", "[Btu]"], qudt: BTU_TH}}
  - {id: NISTu334, short: mean_btu, type: BtuMean, names: [British thermal unit (mean)],
     symbols: [{id: Btu_mean, ascii: Btu, unicode: Btu}], definition: 1055.87 J, exact: false, quantities: [NISTq19],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: "[Btu_m]", unece: J39, qudt: BTU_MEAN}}
  - {id: NISTu335, short: 39F_btu, type: Btu39F, names: [British thermal unit (39 degF)],
     symbols: [{id: Btu_39degF, ascii: Btu, unicode: Btu}], definition: 1059.67 J, exact: false, quantities: [NISTq19],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[Btu_39]", unece: N66, qudt: BTU_39DEG_F}}
  - {id: NISTu336, short: 59F_btu, type: Btu59F, names: [British thermal unit (59 degF)],
     symbols: [{id: Btu_59degF, ascii: Btu, unicode: Btu}], definition: 1054.80 J, exact: false, quantities: [NISTq19],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[Btu_59]", unece: N67, qudt: BTU_59DEG_F}}
  - {id: NISTu337, short: 60F_btu, type: Btu60F, names: [British thermal unit (60 degF)],
     symbols: [{id: Btu_60degF, ascii: Btu, unicode: Btu}], definition: 1054.68 J, exact: false, quantities: [NISTq19],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[Btu_60]", unece: N68, qudt: BTU_60DEG_F}}
  - {id: "u:million_btu", names: [million Btu], symbols: [MMBtu, MMBTU], definition: 1e6 Btu, quantities: [NISTq19],
     system: non-SI_not_acceptable, yields: true, authority: "Derived: a million International Table Btu",
     codes: {qudt: MegaBTU_IT}}
  - {id: NISTu117, short: ec_therm, type: EcTherm, names: [therm (EC), EC therm], symbols: [thm (EC), thm_EC],
     definition: 105.506 MJ, quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: N71, qudt: THERM_EC}}
  - {id: NISTu331, short: us_therm, type: UsTherm, names: [therm (US), US therm], symbols: [thm (US), thm_US],
     definition: 105.4804 MJ, quantities: [NISTq17, NISTq18, NISTq19, NISTq77, NISTq182, NISTq183],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: N72, qudt: [THERM_US, THM_US]}}

  # Power.
  - {id: NISTu89, names: [erg per second], symbols: [erg*s^-1], roots: true, quantities: [NISTq20, NISTq21],
     system: non-SI_not_acceptable, codes: {unece: A63, qudt: ERG-PER-SEC}}
  - {id: NISTu74, names: [calorie_th per second], symbols: [cal_th*s^-1], roots: true, quantities: [NISTq20, NISTq21],
     system: non-SI_not_acceptable, codes: {unece: J82, qudt: CAL_TH-PER-SEC}}
  - {id: NISTu75, names: [kilocalorie_th per second], symbols: [kcal_th*s^-1], roots: true,
     quantities: [NISTq20, NISTq21], system: non-SI_not_acceptable, codes: {unece: K55, qudt: KiloCAL_TH-PER-SEC}}
  - {id: NISTu211, names: [foot pound-force per second], symbols: [ft*lbf*s^-1], roots: true, quantities: [NISTq20],
     system: non-SI_not_acceptable, codes: {unece: A74, qudt: FT-LB_F-PER-SEC}}
  - {id: NISTu217, names: [kilogram-force meter per second], symbols: [kgf*m*s^-1], roots: true, quantities: [NISTq20],
     system: non-SI_not_acceptable, codes: {unece: B39, qudt: KiloGM_F-M-PER-SEC}}
  - {id: NISTu284, names: [horsepower, mechanical horsepower], symbols: [hp], definition: 550 ft*lbf/s,
     quantities: [NISTq20], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: "[HP]", unece: BHP, qudt: [HP, HP_Brake]}}
  - {id: NISTu287, short: uk_horsepower, type: UkHorsepower, names: [horsepower (UK)],
     symbols: [{id: hp_UK, ascii: hp, unicode: hp}], definition: 550 ft*lbf/s, quantities: [NISTq20],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8"}
  - {id: NISTu218, short: metric_horsepower, type: MetricHorsepower, names: ["horsepower, metric", metric horsepower],
     symbols: [{id: hp_metric, ascii: hp, unicode: hp}], definition: 75 kgf*m/s, quantities: [NISTq20],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: [HJ, A25, N12], qudt: [HP_Metric, PFERDESTAERKE]}}
  - {id: NISTu127, short: electric_horsepower, type: ElectricHorsepower,
     names: ["horsepower, electric", electric horsepower], symbols: [{id: hp_electric, ascii: hp, unicode: hp}],
     definition: 746 W, quantities: [NISTq20, NISTq21], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {unece: K43, qudt: HP_Electric}}
  - {id: NISTu285, short: boiler_horsepower, type: BoilerHorsepower, names: ["horsepower, boiler", boiler horsepower],
     symbols: [{id: hp_boiler, ascii: hp, unicode: hp}], definition: 9809.50 W, exact: false, quantities: [NISTq20],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: K42, qudt: HP_Boiler}}
  - {id: NISTu286, short: water_horsepower, type: WaterHorsepower, names: ["horsepower, water", water horsepower],
     symbols: [{id: hp_water, ascii: hp, unicode: hp}], definition: 746.043 W, exact: false, quantities: [NISTq20],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: F80, qudt: HP_H2O}}
  - {id: NISTu349, short: ton_refrigeration, type: TonOfRefrigeration,
     names: [ton of refrigeration (12 000 Btu_IT/h), ton of refrigeration],
     symbols: [{id: ton_refrigeration, ascii: ton, unicode: ton}], definition: 12000 Btu/h, quantities: [NISTq20],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: TON_FG}}

  # Electrical engineering.
  - {id: NISTu54, names: [ampere hour, amp hour], symbols: [A*h, Ah], roots: true, prefixes: si,
     quantities: [NISTq22, NISTq23], system: non-SI_acceptable, codes: {unece: AMH, senml: Ah, qudt: A-HR}}
  - {id: "u:volt_ampere", names: [volt ampere], symbols: [VA], definition: V*A, prefixes: si, quantities: [NISTq187],
     system: SI_derived_non-special, authority: IEC 80000-6, codes: {unece: D46, senml: VA, qudt: VA}}
  - {id: NISTu401, names: [var, volt ampere reactive], symbols: [var], definition: V*A, prefixes: si,
     quantities: ["q:reactive_power"], system: SI_derived_non-special, authority: IEC 80000-6,
     codes: {unece: D44, senml: var, qudt: VAR}}
  # `volt ampere hour` and `var hour` are products of words, so they cannot be names.
  - {id: "u:voltampere_hour", names: [voltampere hour], symbols: [VAh], roots: VA*h, prefixes: si,
     quantities: [NISTq17], system: non-SI_acceptable, yields: true, codes: {senml: VAh, qudt: VA-HR}}
  - {id: "u:varhour", names: [varhour], symbols: [varh], roots: var*h, prefixes: si, quantities: [NISTq17],
     system: non-SI_acceptable, yields: true, codes: {senml: varh, qudt: VAR-HR}}

  # CGS electromagnetic units, read as the SI amounts they correspond to. UnitsDB shows the abwatt as aW, the attowatt.
  - {id: NISTu47, names: [abampere, EMU of current], symbols: [abA], definition: 10 A, quantities: [NISTq4],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: A_Ab}}
  - {id: NISTu55, names: [biot], symbols: [Bi], definition: abA, quantities: [NISTq4], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {ucum: Bi, unece: N96, qudt: BIOT}}
  - {id: NISTu48, names: [abcoulomb], symbols: [abC], definition: abA*s, quantities: [NISTq22, NISTq23],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: C_Ab}}
  - {id: NISTu53, names: [abvolt, EMU of electric potential], symbols: [abV], definition: 1e-8 V,
     quantities: [NISTq24, NISTq25, NISTq26], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {qudt: V_Ab}}
  - {id: NISTu225, prints: abW, names: [abwatt], symbols: [{id: aW (Cardelli), unicode: abW}, abW], definition: abV*abA,
     quantities: [NISTq20], system: non-SI_not_acceptable, authority: CGS electromagnetic system}
  - {id: NISTu52, names: [abohm, EMU of resistance], symbols: [{id: abohm, unicode: abΩ}], definition: abV/abA,
     quantities: [NISTq28], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: OHM_Ab}}
  - {id: NISTu51, names: [abmho], symbols: [{id: abS, shown: "(abΩ)^{-1}"}], definition: abA/abV, quantities: [NISTq29],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: S_Ab}}
  - {id: NISTu49, names: [abfarad, EMU of capacitance], symbols: [abF], definition: abC/abV, quantities: [NISTq27],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: FARAD_Ab}}
  - {id: NISTu50, names: [abhenry, EMU of inductance], symbols: [abH], definition: abohm*s, quantities: [NISTq32],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: H_Ab}}
  - {id: NISTu58, names: [maxwell], symbols: [Mx], definition: 1e-8 Wb, quantities: [NISTq30],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: Mx, unece: B65, qudt: MX}}
  - {id: NISTu119, prints: G, names: [gauss], symbols: [Gs, G], definition: 1e-4 T, prefixes: si, prefixed_symbol: G,
     quantities: [NISTq14], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: G, unece: "76", qudt: [GAUSS, T_Ab]}}
  - {id: NISTu116, names: [gamma], symbols: [{id: gamma, unicode: γ}], definition: nT, quantities: [NISTq14],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: P12, qudt: GAMMA}}
  - {id: NISTu223, names: [gilbert], symbols: [Gi], definition: 10 A/(4*pi), quantities: [NISTq161],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: Gb, unece: N97, qudt: GI}}
  - {id: NISTu144, names: [oersted], symbols: [Oe], definition: Gi/cm, prefixes: si, quantities: [NISTq87],
     system: non-SI_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: Oe, unece: "66", qudt: OERSTED}}

  # CGS electrostatic units, likewise.
  - {id: NISTu271, names: [statcoulomb, ESU of charge, franklin], symbols: [statcoulomb, statC, Fr],
     definition: C/2997924580, quantities: [NISTq22, NISTq23], system: non-SI_not_acceptable,
     authority: "NIST SP 811, B.8", codes: {unece: N94, qudt: [C_Stat, FR]}}
  - {id: NISTu267, names: [statampere, ESU of current], symbols: [statA], definition: statC/s, quantities: [NISTq170],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: A_Stat}}
  - {id: NISTu268, names: [statvolt, ESU of Electric potential], symbols: [statV], definition: 299.792458 V,
     quantities: [NISTq24, NISTq26, NISTq166], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {qudt: V_Stat}}
  - {id: NISTu274, names: [statwatt], symbols: [statwatt], definition: statV*statA, quantities: [NISTq20],
     system: non-SI_not_acceptable, authority: CGS electrostatic system}
  - {id: NISTu265, names: [statohm, ESU of resistance], symbols: [statohm], definition: statV/statA,
     quantities: [NISTq28], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: OHM_Stat}}
  - {id: NISTu270, names: [statmho, ESU of conductance], symbols: [statmho], definition: statA/statV,
     quantities: [NISTq29], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {qudt: [S_Stat, MHO_Stat]}}
  - {id: NISTu266, names: [statfarad, ESU of capacitance], symbols: [statF], definition: statC/statV,
     quantities: [NISTq169], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: FARAD_Stat}}
  - {id: NISTu269, names: [stathenry, ESU of inductance], symbols: [statH], definition: statohm*s,
     quantities: [NISTq171], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: H_Stat}}
  - {id: NISTu272, names: [statweber], symbols: [statWb], definition: statV*s, quantities: [NISTq30],
     system: non-SI_not_acceptable, authority: CGS electrostatic system}
  - {id: NISTu273, names: [stattesla], symbols: [statT], definition: statWb/cm^2, quantities: [NISTq14],
     system: non-SI_not_acceptable, authority: CGS electrostatic system}
  - {id: NISTu224, names: [debye], symbols: [D], definition: 1e-18 statC*cm, quantities: [NISTq162],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {qudt: DEBYE}}

  # Light.
  - {id: NISTu85, names: [phot], symbols: [ph], definition: lm/cm^2, quantities: [NISTq47],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: P26, qudt: PHOT}}
  - {id: NISTu276, names: [footcandle, foot-candle], symbols: [ft.c, fc], definition: lm/ft^2, quantities: [NISTq47],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: P27, qudt: FC}}
  - {id: NISTu124, names: [stilb], symbols: [sb], definition: cd/cm^2, quantities: [NISTq56],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {ucum: sb, unece: P31, qudt: STILB}}
  - {id: NISTu222, names: [lambert], symbols: [{id: Lambert, ascii: L, unicode: L}], definition: cd/(pi*cm^2),
     quantities: [NISTq56], system: non-SI_not_acceptable, authority: "NIST SP 811, B.8",
     codes: {ucum: Lmb, unece: P30, qudt: LA}}
  - {id: NISTu277, names: [footlambert, foot-lambert], symbols: [ft.L], definition: cd/(pi*ft^2), quantities: [NISTq56],
     system: non-SI_not_acceptable, authority: "NIST SP 811, B.8", codes: {unece: P29, qudt: LA_FT}}

  # Ionizing radiation.
  - {id: NISTu98, names: [curie], symbols: [Ci], definition: 3.7e10 Bq, prefixes: si, quantities: [NISTq35],
     system: [non-SI_nist_acceptable, non-SI_not_acceptable], authority: "NIST SP 811, B.8",
     codes: {ucum: Ci, unece: CUR, qudt: CI}}
  - {id: NISTu99, short: rad, type: RadiationRad, names: [rad (absorbed dose)],
     symbols: [{id: rad_radiation, ascii: rad, unicode: rad}], definition: 0.01 Gy, quantities: [NISTq36],
     system: [non-SI_nist_acceptable, non-SI_not_acceptable], authority: "NIST SP 811, B.8",
     codes: {ucum: RAD, unece: C80, qudt: RAD_R}}
  - {id: NISTu100, names: [rem], symbols: [rem], definition: 0.01 Sv, prefixes: si, quantities: [NISTq39],
     system: [non-SI_nist_acceptable, non-SI_not_acceptable], authority: "NIST SP 811, B.8",
     codes: {ucum: REM, unece: D91, qudt: [REM, R_man]}}
  - {id: NISTu118, names: [roentgen], symbols: [R], definition: 2.58e-4 C/kg, prefixes: si, quantities: [NISTq75],
     system: [non-SI_nist_acceptable, non-SI_not_acceptable], authority: "NIST SP 811, B.8",
     codes: {ucum: R, unece: "2C", qudt: R}}

  # Chemistry; units.cml has more. M alone is the nautical mile, so the molar's submultiples are listed one by one.
  - {id: NISTu348, names: [pound-mole], symbols: [lbmol], definition: mol*lb/g, quantities: [NISTq6],
     system: non-SI_not_acceptable, authority: "NIST Handbook 44, App. C", codes: {unece: P44, qudt: MOL_LB}}
  - {id: NISTu366, names: [mole per liter], symbols: [mol*l^-1, mol*L^-1], roots: true, quantities: [NISTq55],
     system: non-SI_not_acceptable, codes: {unece: C38, qudt: MOL-PER-L}}
  - {id: "u:molar", names: [molar], symbols: [molar], definition: mol/L, quantities: [NISTq55],
     system: non-SI_not_acceptable, authority: "IUPAC Green Book, 3rd ed."}
  - {id: "u:millimolar", names: [millimolar], symbols: [mM], definition: mmol/L, quantities: [NISTq55],
     system: non-SI_not_acceptable, authority: "IUPAC Green Book, 3rd ed."}
  - {id: "u:micromolar", names: [micromolar], symbols: [{id: uM, unicode: µM}, μM], definition: umol/L,
     quantities: [NISTq55], system: non-SI_not_acceptable, authority: "IUPAC Green Book, 3rd ed."}
  - {id: "u:nanomolar", names: [nanomolar], symbols: [nM], definition: nmol/L, quantities: [NISTq55],
     system: non-SI_not_acceptable, authority: "IUPAC Green Book, 3rd ed."}
  - {id: "u:picomolar", names: [picomolar], symbols: [pM], definition: pmol/L, quantities: [NISTq55],
     system: non-SI_not_acceptable, authority: "IUPAC Green Book, 3rd ed."}
  - {id: "u:femtomolar", names: [femtomolar], symbols: [fM], definition: fmol/L, quantities: [NISTq55],
     system: non-SI_not_acceptable, authority: "IUPAC Green Book, 3rd ed."}

  # Natural units. Where UnitsDB's symbol is a formula, a plain `nu_` symbol follows it.
  - {id: NISTu242, type: SpeedOfLight, names: [natural unit of velocity, speed of light],
     symbols: [{id: c_0, unicode: c₀, shown: "*c*_{0}"}, {id: c, shown: "*c*"}], definition: 299792458 m/s,
     quantities: [NISTq12], system: non-SI_not_acceptable, authority: "SI Brochure, 9th ed., Table 1",
     codes: {ucum: "[c]", qudt: SpeedOfLight}}
  - {id: NISTu243, type: ReducedPlanckConstant, names: [natural unit of action, reduced Planck constant],
     symbols: [{id: h-bar, unicode: ℏ, shown: "*ħ*"}, hbar, ħ], definition: 6.62607015e-34 J*s/(2*pi),
     quantities: [NISTq154], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu297, short: natural_unit_of_action_in_eV_s, names: [natural unit of action in eV s],
     symbols: [{id: h-bar_eV_s, ascii: h-bar, unicode: ℏ, shown: ħ}], definition: hbar, quantities: [NISTq154],
     system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu244, type: ElectronMass, names: [natural unit of mass, electron mass],
     symbols: [{id: m_e, unicode: mₑ, shown: "*m*_{e}"}], definition: 9.1093837139e-31 kg, exact: false,
     quantities: [NISTq2], system: non-SI_not_acceptable, authority: CODATA 2022, codes: {ucum: "[m_e]"}}
  - {id: NISTu290, names: [natural unit of length],
     symbols: [{id: lambda-bar_C, unicode: ƛ_C, shown: "ƛ_{C}"}, nu_length], definition: 3.8615926744e-13 m,
     exact: false, quantities: [NISTq1], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu245, names: [natural unit of time],
     symbols: [{id: h-bar/(m_e*c^2), unicode: ℏ/mₑc², shown: "*ħ*/*m*_{e}*c*^{2}"},
     {id: h-bar*(m_e*c^2), ascii: h-bar/(m_e*c^2), unicode: ℏ/mₑc², shown: "*ħ*/*m*_{e}*c*^{2}"}, nu_time],
     definition: 1.28808866644e-21 s, exact: false, quantities: [NISTq3], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu295, names: [natural unit of energy],
     symbols: [{id: m_e*c^2, unicode: mₑc², shown: "*m*_{e}*c*^{2}"}, nu_energy], definition: 8.1871057880e-14 J,
     exact: false, quantities: [NISTq17], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu298, short: natural_unit_of_energy_in_MeV, names: [natural unit of energy in MeV],
     symbols: [{id: m_e*c^2_MeV, ascii: m_e*c^2, unicode: mₑc², shown: "*m*_{e}*c*^{2}"}, nu_energy_MeV],
     definition: 0.51099895069 MeV, exact: false, quantities: [NISTq17], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu296, names: [natural unit of momentum],
     symbols: [{id: m_e*c, unicode: mₑc, shown: "*m*_{e}*c*"}, nu_momentum], definition: 2.73092453446e-22 kg*m/s,
     exact: false, quantities: [NISTq131], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu299, short: natural_unit_of_momentum_in_MeV_per_c, names: [natural unit of momentum in MeV/c],
     symbols: [{id: m_e*c_MeV/C, ascii: m_e*c, unicode: mₑc, shown: "*m*_{e}*c*"}, nu_momentum_MeV],
     definition: 0.51099895069 MeV/c, exact: false, quantities: [NISTq131], system: non-SI_not_acceptable,
     authority: CODATA 2022}

  # Atomic units, with plain `au_` symbols. Each has CODATA's own value, which a product of rounded constants can miss.
  - {id: NISTu246, type: ElementaryCharge, names: [atomic unit of charge, elementary charge],
     symbols: [{id: e, shown: "*e*"}], definition: 1.602176634e-19 C, quantities: [NISTq22],
     system: non-SI_not_acceptable, authority: "SI Brochure, 9th ed., Table 1",
     codes: {ucum: "[e]", qudt: [E, ElementaryCharge]}}
  - {id: NISTu247, names: [atomic unit of mass], symbols: [{id: m_e_atomic, ascii: m_e, unicode: mₑ, shown: "*m*_{e}"}],
     definition: m_e, quantities: [NISTq2], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu248, names: [atomic unit of action],
     symbols: [{id: h-bar_atomic, ascii: h-bar, unicode: ℏ, shown: "*ħ*"}, au_action], definition: hbar,
     quantities: [NISTq154], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu249, type: Bohr, names: [atomic unit of length, bohr, Bohr radius],
     symbols: [{id: a_0, unicode: a₀, shown: "*a*_{0}"}], definition: 5.29177210544e-11 m, exact: false,
     quantities: [NISTq1], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu250, type: Hartree, names: [atomic unit of energy, hartree],
     symbols: [{id: E_h, unicode: Eₕ, shown: "*E*_{h}"}, Eh], definition: 4.3597447222060e-18 J, exact: false,
     quantities: [NISTq17], system: non-SI_not_acceptable, authority: CODATA 2022, codes: {qudt: E_h}}
  - {id: NISTu251, names: [atomic unit of time],
     symbols: [{id: h-bar/E_h, unicode: ℏ/Eₕ, shown: "*ħ*/*E*_{h}"}, au_time], definition: 2.4188843265864e-17 s,
     exact: false, quantities: [NISTq3], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu294, names: [atomic unit of velocity],
     symbols: [{id: a_0*E_h*h-bar-1, unicode: a₀Eₕ/ℏ, shown: "*a*_{0}*E*_{h}/*ħ*"}, au_velocity],
     definition: 2.18769126216e6 m/s, exact: false, quantities: [NISTq12], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu255, names: [atomic unit of momentum],
     symbols: [{id: h-bar*(a_0)-1, unicode: ℏ/a₀, shown: "*ħ*/*a*_{0}"}, au_momentum],
     definition: 1.99285191545e-24 kg*m/s, exact: false, quantities: [NISTq131], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu262, names: [atomic unit of force],
     symbols: [{id: E_h*(a_0)-1, unicode: Eₕ/a₀, shown: "*E*_{h}/*a*_{0}"}, au_force], definition: 8.2387235038e-8 N,
     exact: false, quantities: [NISTq13, NISTq128], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu257, names: [atomic unit of current],
     symbols: [{id: eE_h*h-bar^-1, unicode: eEₕ/ℏ, shown: "*eE*_{h}/*ħ*"}, au_current],
     definition: 6.6236182375082e-3 A, exact: false, quantities: [NISTq4], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu256, names: [atomic unit of charge density],
     symbols: [{id: e/a_0^3, unicode: e/a₀³, shown: "*e*/*a*_{0}^{3}"},
     {id: e*(a_0^3), ascii: e/a_0^3, unicode: e/a₀³, shown: "*e*/*a*_{0}^{3}"}, au_charge_density],
     definition: 1.08120238677e12 C/m^3, exact: false, quantities: [NISTq69], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu261, names: [atomic unit of electric potential],
     symbols: [{id: E_h*e-1, unicode: Eₕ/e, shown: "*E*_{h}/*e*"}, au_potential], definition: 27.211386245981 V,
     exact: false, quantities: [NISTq24, NISTq26, NISTq166], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu259, names: [atomic unit of electric field],
     symbols: [{id: E_h/(e*a_0), unicode: Eₕ/ea₀, shown: "*E*_{h}/*ea*_{0}"},
     {id: E_h*(e*a_0), ascii: E_h/(e*a_0), unicode: Eₕ/ea₀, shown: "*E*_{h}/*ea*_{0}"}, au_field],
     definition: 5.14220675112e11 V/m, exact: false, quantities: [NISTq68], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu260, names: [atomic unit of electric field gradient],
     symbols: [{id: E_h/(e*a_0^2), unicode: Eₕ/ea₀², shown: "*E*_{h}/*ea*_{0}^{2}"},
     {id: E_h*(e*a_0^2), ascii: E_h/(e*a_0^2), unicode: Eₕ/ea₀², shown: "*E*_{h}/*ea*_{0}^{2}"}, au_field_gradient],
     definition: 9.7173624424e21 V/m^2, exact: false, quantities: [NISTq165], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu258, names: [atomic unit of electric dipole moment],
     symbols: [{id: e*a_0, unicode: ea₀, shown: "*ea*_{0}"}, au_dipole], definition: 8.4783536198e-30 C*m, exact: false,
     quantities: [NISTq162], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu263, names: [atomic unit of electric quadrupole moment],
     symbols: [{id: e*a_0^2, unicode: ea₀², shown: "*ea*_{0}^{2}"}, au_quadrupole], definition: 4.4865515185e-40 C*m^2,
     exact: false, quantities: [NISTq167], system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu264, names: [atomic unit of electric polarizability],
     symbols: [{id: e^2*a_0^2*(E_h)^-1, unicode: e²a₀²/Eₕ, shown: "*e*^{2}*a*_{0}^{2}/*E*_{h}"}, au_polarizability],
     definition: 1.64877727212e-41 C^2*m^2/J, exact: false, quantities: [NISTq168], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu291, names: [atomic unit of 1st hyperpolarizability],
     symbols: [{id: e^3a_0^3*(E_h^3), unicode: e³a₀³/Eₕ², shown: "*e*^{3}*a*_{0}^{3}/*E*_{h}^{2}"},
     au_first_hyperpolarizability], definition: 3.2063612996e-53 C^3*m^3/J^2, exact: false, quantities: [NISTq172],
     system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu292, names: [atomic unit of 2nd hyperpolarizability],
     symbols: [{id: e^4a_0^4*(E_h^3), unicode: e⁴a₀⁴/Eₕ³, shown: "*e*^{4}*a*_{0}^{4}/*E*_{h}^{3}"},
     au_second_hyperpolarizability], definition: 6.2353799735e-65 C^4*m^4/J^3, exact: false, quantities: [NISTq173],
     system: non-SI_not_acceptable, authority: CODATA 2022}
  - {id: NISTu293, names: [atomic unit of permittivity],
     symbols: [{id: e^2*(a_0*E_h)-1, unicode: e²/a₀Eₕ, shown: "*e*^{2}/*a*_{0}*E*_{h}"}, au_permittivity],
     definition: 1.11265005620e-10 F/m, exact: false, quantities: [NISTq71], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu253, names: [atomic unit of magnetic flux density],
     symbols: [{id: h-bar*(e*a_0^2)-1, unicode: ℏ/ea₀², shown: "*ħ*/*ea*_{0}^{2}"}, au_flux_density],
     definition: 2.35051757077e5 T, exact: false, quantities: [NISTq14], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu254, names: [atomic unit of magnetic dipole moment],
     symbols: [{id: h-bar*e*(m_e)-1, unicode: ℏe/mₑ, shown: "*ħe*/*m*_{e}"}, au_magnetic_dipole],
     definition: 1.85480201315e-23 J/T, exact: false, quantities: [NISTq164], system: non-SI_not_acceptable,
     authority: CODATA 2022}
  - {id: NISTu252, names: [atomic unit of magnetizability],
     symbols: [{id: e^2*a_0^2*m_e-1, unicode: e²a₀²/mₑ, shown: "*e*^{2}*a*_{0}^{2}/*m*_{e}"}, au_magnetizability],
     definition: 7.8910365794e-29 J/T^2, exact: false, quantities: [NISTq163], system: non-SI_not_acceptable,
     authority: CODATA 2022}

  # Information and telecommunication. B alone may be the bel, but after a prefix it is the byte.
  - {id: NISTu350, names: [bit], symbols: [bit], base: info, prefixes: information, quantities: [NISTq177],
     system: non-SI_not_acceptable, authority: IEC 80000-13, codes: {ucum: bit, unece: A99, senml: bit, qudt: BIT}}
  - {id: NISTu351, prints: byte, names: [byte, octet], symbols: [{id: byte_B, ascii: B, unicode: B}, byte], definition: 8 bit,
     prefixes: information, prefixed_symbol: B, quantities: [NISTq177], system: non-SI_not_acceptable,
     authority: IEC 80000-13, codes: {ucum: By, unece: [AD, Q12], senml: B, qudt: [BYTE, OCTET]}}
  - {id: NISTu387, names: [shannon], symbols: [Sh], definition: bit, quantities: [NISTq203],
     system: non-SI_not_acceptable, authority: IEC 80000-13, codes: {unece: Q14, qudt: SHANNON}}
  - {id: "u:nat", names: [nat, natural unit of information], symbols: [nat], definition: bit/ln2,
     quantities: [NISTq203], system: non-SI_not_acceptable, authority: IEC 80000-13, codes: {unece: Q16, qudt: NAT}}
  - {id: NISTu388, names: [hartley], symbols: [Hart], definition: bit*ln10/ln2, quantities: [NISTq203],
     system: non-SI_not_acceptable, authority: IEC 80000-13, codes: {unece: Q15, qudt: [HART, BAN]}}
  - {id: "u:bit_per_second", names: [bit per second], symbols: [bps], roots: bit*s^-1, prefixes: information,
     quantities: ["q:data_rate"], system: non-SI_not_acceptable, codes: {unece: B10, senml: bit/s, qudt: BIT-PER-SEC}}
  - {id: NISTu386, names: [baud], symbols: [Bd], definition: s^-1, prefixes: multiples, quantities: [NISTq202],
     system: non-SI_not_acceptable, authority: IEC 80000-13, codes: {ucum: Bd, unece: J38, qudt: BAUD}}
  - {id: NISTu385, names: [erlang], symbols: [{id: E_erlang, ascii: E, unicode: E}], definition: "1",
     quantities: [NISTq201], system: non-SI_not_acceptable, authority: IEC 80000-13, codes: {unece: Q11, qudt: ERLANG}}

  # Biological activity. The mass of one unit is agreed for each substance, so it is a dimension of its own. The
  # multiples are listed, because SI prefixes would also make `RIU` (refractive index) and `TIU` (trypsin inhibitor).
  - {id: "u:international_unit", names: [international unit], symbols: [IU], base: international_unit,
     system: non-SI_not_acceptable, yields: true, authority: UCUM, codes: {ucum: ["[IU]", "[iU]"], qudt: IU}}
  - {id: "u:micro_international_unit", names: [micro-international unit], symbols: [{id: uIU, unicode: µIU}, μIU],
     roots: true, system: non-SI_not_acceptable, yields: true, codes: {ucum: "u[IU]"}}
  - {id: "u:milli_international_unit", names: [milli-international unit], symbols: [mIU],
     roots: true, system: non-SI_not_acceptable, yields: true, codes: {ucum: "m[IU]"}}
  - {id: "u:kilo_international_unit", names: [kilo-international unit], symbols: [kIU],
     roots: true, system: non-SI_not_acceptable, yields: true, codes: {ucum: "k[IU]"}}
  - {id: "u:mega_international_unit", names: [mega-international unit], symbols: [MIU],
     roots: true, system: non-SI_not_acceptable, yields: true, codes: {ucum: "M[IU]"}}

  # Logarithmic ratios. They convert among themselves, and never to a plain number.
  - {id: NISTu153, names: [neper], symbols: [Np], base: gain, quantities: [NISTq90, NISTq118, NISTq119, NISTq121],
     system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8", codes: {ucum: Np, unece: C50, qudt: NP}}
  - {id: NISTu154, prints: bel, names: [bel], symbols: [{id: bel_B, ascii: B, unicode: B}, bel], definition: Np*ln10/2,
     quantities: [NISTq90, NISTq118, NISTq119], system: non-SI_acceptable, authority: "ISO 80000-3:2006",
     codes: {ucum: B, unece: M72, qudt: B}}
  - {id: NISTu155, names: [decibel], symbols: [dB], definition: bel_B/10, quantities: [NISTq90],
     system: non-SI_acceptable, authority: "SI Brochure, 9th ed., Table 8",
     codes: {ucum: dB, unece: "2N", senml: dB, qudt: DeciB}}
  - {id: NISTu163, names: [neper per second], symbols: [Np*s^-1], roots: true, system: non-SI_not_acceptable,
     codes: {unece: C51, qudt: NP-PER-SEC}}
  - {id: NISTu383, names: [octave], symbols: [oct], base: interval, quantities: [NISTq200],
     system: non-SI_not_acceptable, authority: ISO 80000-8, codes: {unece: C59, qudt: OCT}}
  - {id: NISTu384, names: [decade], symbols: [dec], definition: oct*ln10/ln2, quantities: [NISTq200],
     system: non-SI_not_acceptable, authority: ISO 80000-8, codes: {unece: P41, qudt: DECADE}}

  # Levels. A reading is multiplier * log_base(quantity / reference).
  - {id: NISTu381, short: decibel_milliwatt, type: DecibelMilliwatt, names: [dBm, decibel-milliwatt],
     symbols: [dBm, {id: dB_mW, shown: "dB_{mW}"}], level: {reference: mW, base: 10, multiplier: 10, of: power},
     system: non-SI_not_acceptable, authority: ITU-R V.574,
     codes: {unece: DBM, senml: dBm, qudt: [DeciB-MilliW, DeciB_M]}}
  - {id: "u:decibel_watt", names: [decibel-watt], symbols: [dBW],
     level: {reference: W, base: 10, multiplier: 10, of: power}, system: non-SI_not_acceptable, authority: ITU-R V.574,
     codes: {ucum: "dB[W]", unece: DBW, senml: dBW, qudt: DeciB-W}}
  - {id: "u:decibel_kilowatt", names: [decibel-kilowatt], symbols: [dBk],
     level: {reference: kW, base: 10, multiplier: 10, of: power}, system: non-SI_not_acceptable,
     yields: true, authority: "Derived: decibels over 1 kW", codes: {ucum: "dB[kW]"}}
  - {id: "u:decibel_femtowatt", names: [decibel-femtowatt], symbols: [dBf],
     level: {reference: fW, base: 10, multiplier: 10, of: power}, system: non-SI_not_acceptable,
     yields: true, authority: "Derived: decibels over 1 fW"}
  - {id: "u:decibel_joule", names: [decibel-joule], symbols: [dBJ],
     level: {reference: J, base: 10, multiplier: 10, of: power}, system: non-SI_not_acceptable,
     yields: true, authority: "Derived: decibels over 1 J"}
  - {id: "u:decibel_hertz", names: [decibel-hertz], symbols: [dBHz],
     level: {reference: Hz, base: 10, multiplier: 10, of: power}, system: non-SI_not_acceptable,
     yields: true, authority: "Derived: decibels over 1 Hz"}
  - {id: "u:decibel_kelvin", names: [decibel-kelvin], symbols: [dBK],
     level: {reference: K, base: 10, multiplier: 10, of: power}, system: non-SI_not_acceptable,
     yields: true, authority: "Derived: decibels over 1 K"}
  - {id: "u:decibel_square_metre", names: [decibel-square metre], symbols: [dBsm],
     level: {reference: m^2, base: 10, multiplier: 10, of: power}, system: non-SI_not_acceptable,
     yields: true, authority: "Derived: decibels over 1 m²"}
  - {id: "u:decibel_reflectivity", names: [decibel-reflectivity], symbols: [dBZ],
     level: {reference: mm^6/m^3, base: 10, multiplier: 10, of: power}, system: non-SI_not_acceptable,
     yields: true, authority: "Derived: decibels over a radar reflectivity of 1 mm⁶/m³"}
  - {id: "u:decibel_volt", names: [decibel-volt], symbols: [dBV],
     level: {reference: V, base: 10, multiplier: 20, of: field}, system: non-SI_not_acceptable, authority: IEC 60027-3,
     codes: {ucum: "dB[V]"}}
  - {id: "u:decibel_millivolt", names: [decibel-millivolt], symbols: [dBmV],
     level: {reference: mV, base: 10, multiplier: 20, of: field}, system: non-SI_not_acceptable, authority: IEC 60027-3,
     codes: {ucum: "dB[mV]"}}
  - {id: "u:decibel_microvolt", names: [decibel-microvolt], symbols: [{id: dBuV, unicode: dBµV}, dBμV],
     level: {reference: uV, base: 10, multiplier: 20, of: field}, system: non-SI_not_acceptable, authority: IEC 60027-3,
     codes: {ucum: "dB[uV]"}}
  - {id: "u:decibel_microampere", names: [decibel-microampere], symbols: [{id: dBuA, unicode: dBµA}, dBμA],
     level: {reference: uA, base: 10, multiplier: 20, of: field}, system: non-SI_not_acceptable,
     yields: true, authority: "Derived: decibels over 1 µA"}
  - {id: "u:decibel_field_strength", names: [decibel-field strength],
     symbols: [dBuV_per_m, dBuV/m, dBµV/m, dBμV/m],
     level: {reference: uV/m, base: 10, multiplier: 20, of: field}, system: non-SI_not_acceptable,
     yields: true, authority: "Derived: decibels over 1 µV/m"}
  - {id: "u:decibel_unloaded", names: [decibel unloaded], symbols: [dBu],
     level: {reference: 0.6^(1/2) V, base: 10, multiplier: 20, of: field}, system: non-SI_not_acceptable,
     authority: ITU-R V.574}
  - {id: "u:decibel_sound_pressure_level", type: DecibelSpl, names: [decibel sound pressure level],
     symbols: [{id: dB_SPL, shown: "dB_{SPL}"}, dBSPL, dB SPL],
     level: {reference: 20 uPa, base: 10, multiplier: 20, of: field},
     system: non-SI_not_acceptable, authority: ISO 1683, codes: {ucum: "dB[SPL]"}}
  - {id: NISTu332, short: pH, type: Ph, names: [pH], symbols: [pH],
     level: {reference: mol/L, base: 10, multiplier: -1, of: other}, system: non-SI_not_acceptable,
     authority: "IUPAC Green Book, 3rd ed.", codes: {ucum: "[pH]", unece: Q30, senml: pH, qudt: PH}}

# Words with no single meaning. Each is refused, with its choices.
ambiguous:
  # US or imperial. Names ignore case and plurals, so without `gals` and `GAL` those would be the galileo.
  - {symbol: gal, choices: [NISTu175, NISTu171]}
  - {symbol: gals, choices: [NISTu175, NISTu171]}
  - {symbol: GAL, choices: [NISTu175, NISTu171]}
  - {symbol: gallon, choices: [NISTu175, NISTu171]}
  - {symbol: qt, choices: [NISTu302, NISTu301, NISTu300]}
  - {symbol: quart, choices: [NISTu302, NISTu301, NISTu300]}
  - {symbol: pt, choices: [NISTu176, NISTu180, NISTu172, NISTu280, NISTu344]}
  - {symbol: pint, choices: [NISTu176, NISTu180, NISTu172]}
  - {symbol: gill, choices: [NISTu356, NISTu357]}
  - {symbol: fl oz, choices: [NISTu177, NISTu173, NISTu308]}
  - {symbol: floz, choices: [NISTu177, NISTu173, NISTu308]}
  - {symbol: fluid ounce, choices: [NISTu177, NISTu173, NISTu308]}
  - {symbol: bu, choices: [NISTu179, "u:imperial_bushel"]}
  - {symbol: bushel, choices: [NISTu179, "u:imperial_bushel"]}
  - {symbol: cwt, choices: [NISTu230, NISTu203]}
  - {symbol: hundredweight, choices: [NISTu230, NISTu203]}

  # One word, several trades.
  - {symbol: ton, choices: [NISTu228, NISTu229, NISTu88, NISTu166, NISTu349]}
  - {symbol: dram, choices: [NISTu275, NISTu234, NISTu355]}
  - {symbol: thm, choices: [NISTu331, NISTu117]}
  - {symbol: therm, choices: [NISTu331, NISTu117]}
  - {symbol: ppt, choices: ["u:per_mille", "u:parts_per_trillion"]}
  - {symbol: PS, choices: [NISTu218, NISTu19]}

  # Bytes, bels, bits and barns.
  - {symbol: B, choices: [NISTu351, NISTu154]}
  - {symbol: kb, choices: [NISTu350, NISTu351, NISTu43]}
  - {symbol: Mb, choices: [NISTu350, NISTu43]}
  - {symbol: Gb, choices: [NISTu350, NISTu43]}
  - {symbol: Tb, choices: [NISTu350, NISTu43]}
  - {symbol: Pb, choices: [NISTu350, NISTu43]}
  - {symbol: mb, choices: [NISTu91, NISTu43]}
  - {symbol: db, choices: [NISTu155, NISTu91, NISTu43]}
