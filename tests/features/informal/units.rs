//! The rules for units.

use typed_units::{
    ConvertErrorKind, DynQuantity, DynUnit, Error, Level, Point, Quantity, Unit, informal, qty,
    unit,
};

use super::{assert_reads, assert_refuses, choices, read};

#[test]
fn typed_quantities_points_and_levels() {
    assert_eq!(Quantity::<unit!(N * m)>::parse_informal("250 Nm"), Ok(qty!(250 N*m)));
    assert_eq!(Point::<unit!(degC)>::parse_informal("68 F").map(Point::value), Ok(20.0));
    assert_eq!(Level::<unit!(dBm)>::parse_informal("1 WATT").map(Level::value), Ok(30.0));
    assert_eq!(Quantity::<unit!(mV), u16>::parse_informal("3.3 Volts"), Ok(qty!(3300u16 mV)));

    let cause = |error| match error {
        Error::Convert(error) => error.kind(),
        other => panic!("{other}"),
    };
    let reading = Quantity::<unit!(K)>::parse_informal("20 C");
    assert_eq!(reading.map_err(cause), Err(ConvertErrorKind::Reading));
    let fraction = Quantity::<unit!(V), u16>::parse_informal("3300 mv");
    assert_eq!(fraction.map_err(cause), Err(ConvertErrorKind::Inexact));
}

#[test]
fn the_caller_learns_how_the_text_was_read() {
    let how = |text| Quantity::<unit!(g / m ^ 2)>::parse_informal_with_reading(text).unwrap().1;
    let carbon = how("2 kgC/HA");
    assert_eq!((carbon.unit(), carbon.labels()), ("kg/ha", &["C".to_owned()][..]));
    assert!(!carbon.is_standard() && how("2 kg/ha").is_standard());

    let sizes: Vec<_> = informal::readings("MS").unwrap().iter().map(|it| it.to_string()).collect();
    assert_eq!(sizes, ["MS", "mS", "ms"]);
    assert!(informal::read_unit("Nm", unit!(km / h)).is_err());
}

#[test]
fn letter_case() {
    assert_reads(&[
        ("2 KG/M3", "g/L", 2.0),
        ("2 KWH", "J", 7.2e6),
        ("2 Mpa", "bar", 20.0),
        ("2 MBAR", "Pa", 200.0),
        ("2 MM", "m", 0.002),
        ("2 us/cm", "S/m", 0.0002),
        ("2 US/FT", "ms/ft", 0.002),
        ("2 mOhms", "ohm", 0.002),
        ("2 MOhms", "ohm", 2e6),
        ("2 MG/DL", "g/L", 0.02),
        ("2 MBps", "Mbit/s", 16.0),
        ("2 Kbps", "bit/s", 2000.0),
    ]);
}

#[test]
fn standard_text_that_fits_means_just_that() {
    assert_reads(&[
        ("1 mm", "m", 0.001),
        ("1 Mm", "m", 1e6),
        ("1 Mbar", "bar", 1e6),
        ("1 MW", "W", 1e6),
        ("1 mW", "W", 0.001),
        ("1 NM", "m", 1852.0),
        ("1 Mg/ha", "kg/m^2", 0.1),
        ("1 ms-1", "Hz", 1000.0),
        ("1 F", "uF", 1e6),
        ("1 kg (m/s^2)", "N", 1.0),
    ]);
}

#[test]
fn several_sizes_are_refused_with_choices_that_work() {
    let cases: [(&str, &str, &[f64]); 8] = [
        ("M", "m", &[1852.0, 1.0]),
        ("MV", "V", &[1e6, 0.001]),
        ("mw", "W", &[0.001, 1e6]),
        ("MS/M", "S/m", &[1e6, 0.001]),
        ("PA", "A", &[1e15, 1e-12]),
        ("KB", "byte", &[1000.0, 1024.0]),
        ("GALS", "L", &[3.785411784, 4.54609]),
        ("MBTU", "Btu", &[1000.0, 1e6]),
    ];
    for (text, wanted, sizes) in cases {
        let choices = choices(read(&format!("1 {text}"), wanted));
        let followed: Vec<_> =
            choices.iter().map(|it| read(&format!("1 {it}"), wanted).unwrap()).collect();
        assert_eq!(followed, sizes, "{text}: {choices:?}");
    }
}

#[test]
fn with_no_wanted_unit_only_one_reading_is_taken() {
    for (text, unit) in
        [("DEGF", "degF"), ("KG/M3", "kg/m^3"), ("Wm-2", "W/m^2"), ("LBS", "lb"), ("mm", "mm")]
    {
        assert_eq!(DynUnit::parse_informal(text), unit.parse(), "{text}");
    }
    assert_eq!(DynQuantity::parse_informal("5 L/100km").unwrap().to_string(), "0.05 L/km");
    assert!(DynUnit::parse_informal("L/100km").is_err());
    for text in ["68 F", "25 C", "1 M", "1 ms-1", "1 kg N/ha", "1 J/kg K", "5'11\""] {
        for choice in choices(DynQuantity::parse_informal(text)) {
            let followed = if text.contains('\'') { choice } else { format!("1 {choice}") };
            assert!(DynQuantity::parse_informal(&followed).is_ok(), "{text}: {followed}");
        }
    }
}

#[test]
fn symbols_run_together_and_other_products() {
    assert_reads(&[
        ("1 Wm-2", "W/m^2", 1.0),
        ("1 kWhr", "MJ", 3.6),
        ("1 ms-1", "km/h", 3.6),
        ("1 gm-2", "g/m^2", 1.0),
        ("1 umolm-2s-1", "mol/(m^2*s)", 1e-6),
        ("1 W/mK", "W/(m*K)", 1.0),
        ("1 W/m2K", "W/(m^2*K)", 1.0),
        ("1 kJ/kg°C", "J/(kg*K)", 1000.0),
        ("1 W/m2-K", "W/(m^2*K)", 1.0),
        ("1 kg.m-3", "g/L", 1.0),
        ("1 mPa.s", "P", 0.01),
        ("1 J/g.K", "J/(kg*K)", 1000.0),
        ("1 m/s.kg", "N*s", 1.0),
        ("1 kg+1m-3", "g/L", 1.0),
        ("1 m s^{-2}", "cm/s^2", 100.0),
        ("1 MetersPerSecond", "km/h", 3.6),
        ("1 micromoles_per_liter", "mol/m^3", 0.001),
        ("1 sq. ft.", "in^2", 144.0),
        ("1 cuft", "in^3", 1728.0),
        ("60 /min", "Hz", 1.0),
        ("1 [km/h]", "m/h", 1000.0),
    ]);
}

#[test]
fn numbers_in_a_unit() {
    assert_reads(&[
        ("48 mg/24hr", "mg/h", 2.0),
        ("5 (.1IN)", "in", 0.5),
        ("4.5 10^9/L", "1/uL", 4500.0),
        ("4.5 10*3/uL", "1/uL", 4500.0),
        ("4.5 x10E3/uL", "1/uL", 4500.0),
        ("4.5 K/uL", "1/uL", 4500.0),
        ("173 mL/min/1.73m2", "mL/(min*m^2)", 100.0),
        ("215 (0.1 degC)", "K", 294.65),
        ("3 (1/10 mm)", "um", 300.0),
        ("1 kft3/d", "ft^3/d", 1000.0),
    ]);
    // These say what was done to the value as often as what the unit is.
    assert_refuses(&[
        ("215 degC*10", "degC"),
        ("5 m/100", "m"),
        ("5 ft (1000)", "ft"),
        ("5 ft (x100)", "ft"),
    ]);
}

#[test]
fn glosses_and_labels() {
    assert_reads(&[
        ("400 ppm (umol/mol)", "ppm", 400.0),
        ("2 mg/L (ppm)", "g/m^3", 2.0),
        ("2 % (m3/m3)", "1", 0.02),
        ("50 % RH", "%", 50.0),
        ("2 g C m-2 d-1", "g/(m^2*d)", 2.0),
        ("2 µmolCO2 m-2 s-1", "nmol/(m^2*s)", 2000.0),
        ("2 mg/L as CaCO3", "g/m^3", 2.0),
        ("2 mg gDW-1", "permille", 2.0),
        ("230 Vrms", "kV", 0.23),
        ("45 degrees_north", "arcmin", 2700.0),
        ("1 ton (short)", "lb", 2000.0),
        ("1 % w/v", "g/L", 10.0),
    ]);
    assert_refuses(&[
        ("2 ft (m)", "m"),
        ("2 kg (thousands)", "kg"),
        ("45 degrees_west", "deg"),
        ("1 m (approx)", "m"),
    ]);
}

#[test]
fn a_gauge_pressure_never_loses_its_zero() {
    for text in ["2 BARG", "2 bar(g)", "2 bar (g)", "2 bar g", "2 Bar gauge", "200 kPa(G)"] {
        assert_eq!(read(text, "kPa"), Ok(301.325), "{text}");
    }
    assert_refuses(&[
        ("2 inHg (g)", "Pa"),
        ("2 mmHg gauge", "Pa"),
        ("2 kg/cm2g", "Pa"),
        ("2 atmg", "Pa"),
    ]);
}

#[test]
fn mass_stands_for_force_only_where_a_force_is_wanted() {
    assert_reads(&[
        ("1 LBS", "N", 4.4482216152605),
        ("1 LBS", "kg", 0.45359237),
        ("1 lb/in2", "psi", 1.0),
        ("16 oz-in", "lbf*in", 1.0),
        ("1 kg/cm2", "Pa", 98_066.5),
        ("2 g", "m/s^2", 19.6133),
    ]);
}

#[test]
fn words_for_no_unit() {
    assert_reads(&[
        ("3 unitless", "1", 3.0),
        ("3 [-]", "1", 3.0),
        ("3 cells/uL", "1/mL", 3000.0),
        ("0.5 V/V", "%", 50.0),
    ]);
    assert_refuses(&[("50", "%"), ("1/2", "%"), ("5", "m"), ("5 none", "m")]);
}

#[test]
fn a_real_error_of_dimension_stays_one() {
    assert_refuses(&[
        ("5 m", "s"),
        ("5 mm", "m^2"),
        ("5 mN", "N*m"),
        ("5 Nm", "m"),
        ("5 kg", "N"),
        ("5 mg/L", "kg/m^2"),
        ("5 m s-1", "Hz"),
        ("5 m/s/s", "m"),
        ("5 RPM", "Hz"),
        ("5 IU", "mg"),
        ("5 GY", "Sv"),
        ("5 degC/count", "degC"),
    ]);
}

#[test]
fn own_units_are_known() {
    #[derive(Unit)]
    #[unit(symbol = "px", base)]
    struct Pixel;

    let density = Quantity::<unit!({ Pixel } / in)>::parse_informal("1200 px/FT");
    assert_eq!(density.map(|it| it.value()), Ok(100.0));
}

#[test]
fn an_own_name_wins_over_a_newer_built_in_symbol() {
    #[derive(Unit)]
    #[unit(symbol = "dk", name = "MMBtu", definition = "1055 MJ")]
    struct Dekatherm;

    for text in ["3 MMBtu/h", "3 MMBtu/HR"] {
        let flow = Quantity::<unit!({ Dekatherm } / h)>::parse_informal(text);
        assert_eq!(flow.map(|it| it.into_value()), Ok(3.0), "{text}");
    }
}

#[test]
fn long_and_tangled_text_is_refused() {
    let message = |text: &str| read(text, "m").unwrap_err().to_string();
    assert_eq!(read(&format!("1{}KM", " ".repeat(197)), "m"), Ok(1000.0));
    assert!(message(&format!("1{}KM", " ".repeat(198))).contains("at most 200 bytes"));
    assert!(message(&format!("1 {}", "C.F.".repeat(6))).contains("too many readings"));
}

#[test]
#[cfg(feature = "formats")]
fn a_loaded_quantity_knows_the_words_of_its_dictionary() {
    use typed_units::LoadedQuantity;
    use typed_units::formats::{Input, builtin, load};

    let text = "units: [{id: smoot, names: [smoot], definition: 67 in}]\ninformal: [{words: [smt], means: [smoot]}]";
    let lab = load::input(&Input::from_text("lab.yaml", text), builtin()).unwrap();
    assert_eq!(LoadedQuantity::parse_informal(&lab, "3 SMT/HR").unwrap().to_string(), "3 smoot/h");
    let inches = LoadedQuantity::parse_informal_to(&lab, "1 smt 5\"", unit!(in));
    assert_eq!(inches.map(|it| it.value()), Ok(72.0));
}
