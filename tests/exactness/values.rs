//! `to_precise` and conversion from decimal text round the result itself correctly.

use fastrand::Rng;
use typed_units::{Point, PreciseConverter, Quantity, unit};

use crate::definitions::{ENTRIES, Meaning};
use crate::fraction::Fraction;

fn decimal(random: &mut Rng, reach: i32) -> String {
    let longest = [4, 18, 60][random.usize(..3)];
    let places: String = (0..random.usize(1..longest)).map(|_| random.digit(10)).collect();
    format!("{}.{places}e{}", random.i32(-999..1000), random.i32(-reach..=reach))
}

#[test]
fn random_values_between_random_units() {
    let mut random = Rng::with_seed(6);
    for from in ENTRIES.iter() {
        let targets = ENTRIES.iter().filter(|to| {
            to.measure.dimension() == from.measure.dimension()
                && from.measure.check_convertible(&to.measure).is_ok()
        });
        let to = random.choice(targets.collect::<Vec<_>>()).unwrap();
        let converter = PreciseConverter::new(from.measure, to.measure).unwrap();
        for reach in [0, 2, 30, 200] {
            let text = decimal(&mut random, reach);
            let value: f64 = text.parse().unwrap();
            let image = |value| from.meaning.convert(&value, &to.meaning);
            let case = format!("{text} {} to {}", from.id, to.id);
            assert!(image(Fraction::float(value)).rounds_to(converter.convert(value)), "{case}");
            assert!(
                image(Fraction::decimal(&text)).rounds_to(converter.convert_text(&text).unwrap()),
                "{case}"
            );
        }
    }
}

#[test]
fn random_values_in_typed_quantities_and_points() {
    let mut random = Rng::with_seed(7);
    macro_rules! check {
        ($($holder:ident $from:tt $to:tt),*) => {$(
            check!(@ f64 250 $holder $from $to);
            check!(@ f32 20 $holder $from $to);
        )*};
        (@ $float:ident $reach:literal $holder:ident $from:tt $to:tt) => {
            let (from, to) = (Meaning::of($from), Meaning::of($to));
            for reach in [0, $reach].repeat(40) {
                let text = decimal(&mut random, reach);
                let value: $float = text.parse().unwrap();
                let precise = $holder::<unit!($from), $float>::new(value).to_precise::<unit!($to)>();
                assert!(from.convert(&Fraction::float(value), &to).rounds_to(precise.into_value()), "{value} {}", $from);
                let text_with_unit = format!("{text} {}", $from);
                let parsed: $holder<unit!($to), $float> = text_with_unit.parse().unwrap();
                assert!(from.convert(&Fraction::decimal(&text), &to).rounds_to(parsed.into_value()), "{text_with_unit}");
            }
        };
    }
    check!(
        Quantity "ft" "m", Quantity "km/h" "m/s", Quantity "deg" "rad", Quantity "psi" "mmHg",
        Quantity "Np" "dB", Point "degF" "degC", Point "K" "degF", Point "mdegC" "degR"
    );
}

#[test]
fn results_too_small_for_a_normal_float_round_correctly() {
    let (from, to) = (Meaning::of("in"), Meaning::of("ft"));
    for bits in (0..200).chain((1 << 55) - 100..1 << 55) {
        let value = f64::from_bits(bits);
        let result = Quantity::<unit!(in)>::new(value).to_precise::<unit!(ft)>().value();
        assert!(from.convert(&Fraction::float(value), &to).rounds_to(result), "{value:e}");
    }
}

#[test]
fn typed_and_run_time_conversion_give_the_same_bits() {
    let mut random = Rng::with_seed(8);
    macro_rules! check {
        ($($holder:ident $from:tt $to:tt),*) => {$(
            let converter = typed_units::Converter::new(unit!($from), unit!($to)).unwrap();
            for value in (0..200).map(|_| random.f64() * 1000.0 - 500.0) {
                let typed = $holder::<unit!($from)>::new(value).to::<unit!($to)>().into_value();
                assert_eq!(typed.to_bits(), f64::to_bits(converter.convert(value)));
            }
        )*};
    }
    check!(Quantity "in" "ft", Quantity "deg" "rad", Point "degF" "K", Point "degC" "mK");
}
