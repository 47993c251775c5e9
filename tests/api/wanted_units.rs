//! Text that is read into a unit: words that are easily mistaken, or have several meanings, and glosses.

use typed_units::{DynQuantity, Error, ParseErrorKind, Quantity, Unit, qty, unit};

use crate::support::{quantity, refused, unit};

#[track_caller]
fn read<U: typed_units::LinearUnit>(text: &str, _: U) -> Result<f64, String> {
    text.parse::<Quantity<U>>().map(Quantity::into_value).map_err(|error| error.to_string())
}

#[test]
fn a_mistakable_word_is_refused_where_its_other_meaning_fits() {
    let error = read("0.5 M", unit!(m)).unwrap_err();
    assert_eq!(error, "`M` has no single meaning; write one of `nmi`, `m` (at byte 4)");
    assert!(read("250 gr", unit!(g)).unwrap_err().contains("one of `grain`, `g`"));
    assert!(read("10 M/h", unit!(km / h)).is_err() && read("2 M2", unit!(ha)).is_err());
    assert!(read("5 gr/L", unit!(mg / L)).is_err() && read("5 gr/B", unit!(g / bit)).is_err());
    // Each remedy. A grain is 64.79891 mg.
    assert_eq!([read("0.5 nmi", unit!(m)), read("0.5 m", unit!(m))], [Ok(926.0), Ok(0.5)]);
    assert_eq!(read("100 grain", unit!(mg)), Ok(6479.891));
    // The other meanings of these do not fit, and `M` is a prefix in the last.
    assert_eq!([read("2 kt", unit!(t)), read("2 a", unit!(m ^ 2))], [Ok(2000.0), Ok(200.0)]);
    assert_eq!(read("1 MW*nmi", unit!(kW * m)), Ok(1_852_000.0));
}

#[test]
fn it_is_read_into_its_own_unit_and_is_never_written() {
    assert_eq!([read("250 gr", unit!(gr)), read("5 M/h", unit!(nmi / h))], [Ok(250.0), Ok(5.0)]);
    assert_eq!(quantity("250 gr").to_string(), "250 grain");
    assert_eq!(format!("{0} {0:#} {1}", qty!(250 gr), qty!(1 M)), "250 grain 250 grain 1 nmi");

    #[derive(Unit)]
    #[unit(symbol = "M", definition = "mol/L")]
    struct Molar;
    assert_eq!(read("2 M/min", unit!({ Molar } / h)), Ok(120.0));
}

#[test]
fn a_word_with_several_meanings_is_read_if_one_fits() {
    assert_eq!("512 B".parse::<Quantity<unit!(byte), u64>>().unwrap().value(), 512);
    assert_eq!([read("2 B/s", unit!(bit / s)), read("2 B", unit!(dB))], [Ok(16.0), Ok(20.0)]);
    assert_eq!([read("1013 mb", unit!(hPa)), read("3 db", unit!(dB))], [Ok(1013.0), Ok(3.0)]);
    // The metric horsepower is 75 kgf·m/s, and a ton of TNT 4.184 GJ.
    assert_eq!([read("1 PS", unit!(W)), read("1 ton", unit!(MJ))], [Ok(735.49875), Ok(4184.0)]);
    assert_eq!(read("8 B/PS", unit!(byte / hp_metric)), Ok(8.0));

    let refusals = [
        read("1 ton", unit!(kg)),
        read("1 gal", unit!(L)),
        read("1 gal/gal", unit!(%)),
        read("12 pt", unit!(mm)),
        read("512 kb", unit!(byte)),
        read("1 B", unit!(m)),
        read("1 B*B*B*B", unit!(byte ^ 4)),
    ];
    for refusal in refusals {
        assert!(refusal.unwrap_err().contains("no single meaning"));
    }
    assert!("512 B".parse::<DynQuantity>().is_err());
}

#[test]
fn a_bracket_that_restates_the_unit_is_no_product() {
    let Err(Error::Parse(error)) = "400 ppm (umol/mol)".parse::<Quantity<unit!(ppm)>>() else {
        panic!("the gloss was read")
    };
    assert_eq!((error.kind(), error.span()), (ParseErrorKind::Gloss, 8..18));
    for text in [
        "ft (m)",
        "m (metres)",
        "N m (J)",
        "kg (%)",
        "m² (ft²)",
        "gal (US) (L)",
        "ppm (umol/mol)/s",
    ] {
        assert_eq!(refused(text).kind(), ParseErrorKind::Gloss, "{text}");
    }
    // The remedies, products, and a name with a bracket in it.
    assert_eq!(read("400 ppm", unit!(ppm)), Ok(400.0));
    for (text, product) in
        [("ft*(m)", "ft*m"), ("N (m)", "N*m"), ("(m)(m)", "m^2"), ("gal (US)", "gal_US")]
    {
        assert_eq!(unit(text), unit(product));
    }
    assert_eq!(unit!("ft (m)"), unit!(ft * m));
    assert_eq!(refused("degC*10").kind(), ParseErrorKind::Number);
}
