//! The macros read Rust's literals themselves, and take arguments that other macros pass on.

use typed_units::{NamedUnit, Quantity, Unit, qty, si, small_parser, unit};

#[test]
fn numbers_are_read_as_the_compiler_reads_them() {
    assert_eq!(qty!(1_000.2_5e-1_0 m).value(), 1_000.25e-10);
    assert_eq!(qty!(1E+3 m).value(), 1000.0);
    assert_eq!(qty!(2. m).value(), 2.0);
    assert_eq!(qty!(0xff_e3 m).value(), f64::from(0xff_e3));
    assert_eq!([qty!(0o17 m).value(), qty!(0b101 m).value()], [15.0, 5.0]);
    assert_eq!(si!(0x10u16 km).value(), 16_000);
    assert_eq!(si!(-1.5_f32 km).value(), -1500.0);
    assert_eq!(qty!(1.5e3km), qty!(1500 km));
    assert_eq!(qty!(5µm), qty!(5 um));
}

#[test]
fn strings_are_unescaped() {
    assert_eq!(<unit!("\u{b5}m\x2Fs")>::SYMBOL, "um/s");
    assert_eq!(<unit!(r#"gal (US)"#)>::SYMBOL, "gal (US)");
    assert_eq!(<unit!("\"")>::SYMBOL, <unit!(r#"""#)>::SYMBOL);
    type Continued = unit!(
        "k\
        m\t/h"
    );
    assert_eq!(Continued::SYMBOL, "km/h");
    assert_eq!(<unit!("{unit!(m/s)}/s")>::SYMBOL, "m/s^2");
}

#[test]
fn another_macro_can_pass_each_part() {
    macro_rules! declare {
        ($(#[$meta:meta])* $vis:vis $name:ident $symbol:literal $definition:expr) => {
            #[derive(Unit)]
            #[unit(symbol = $symbol, definition = $definition,)]
            $(#[$meta])*
            $vis struct $name;
        };
    }
    declare!(#[unit(name = "big step")] #[doc = "struct Other;"] pub(crate) Stride "strd" "1.5 m");
    assert_eq!((Stride::INFO.symbol(), Stride::INFO.name()), ("strd", "big step"));

    macro_rules! parser {
        ($name:ident $($unit:literal)*) => { small_parser!(struct $name { $($unit),* }); };
    }
    parser!(Lengths "ft" "m");
    assert_eq!(Lengths::parse("3 m").map(Quantity::<unit!({ Stride }), u8>::value), Ok(2));
}
