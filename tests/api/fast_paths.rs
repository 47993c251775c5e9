//! The fast paths give the results of the plain ones.

use typed_units::{Converter, DynUnit};

fn random(state: &mut u64, below: usize) -> usize {
    *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (*state >> 33) as usize % below
}

/// `from_str` tries a short cut first, and `parse_with` does not.
#[test]
fn the_short_cut_agrees_with_the_parser() {
    const WORDS: [&str; 24] = [
        "m", "km", "s", "kg", "g", "K", "J", "Hz", "degC", "mdegC", "dBm", "dB", "mL", "gal", "B",
        "MiB", "psi", "Da", "metre", "per", "sqrt", "x", "1", "",
    ];
    const POWERS: [&str; 12] = ["", "", "", "", "", "^2", "^-1", "^1", "^0", "^12", "^", "2"];
    const JOINTS: [&str; 12] = ["*", "*", "*", "/", "/", "/(", "/(", ")/", ")*", " ", "**", "*("];
    let (mut state, mut accepted) = (1, 0);
    for _ in 0..10_000 {
        let mut text = String::new();
        for i in 0..=random(&mut state, 4) {
            text += if i == 0 { "" } else { JOINTS[random(&mut state, JOINTS.len())] };
            text += WORDS[random(&mut state, WORDS.len())];
            text += POWERS[random(&mut state, POWERS.len())];
        }
        text += if text.contains('(') == (random(&mut state, 8) > 0) { ")" } else { "" };
        let terms = |unit: DynUnit| unit.terms().to_vec();
        let parsed = text.parse::<DynUnit>().map(terms);
        assert_eq!(parsed, DynUnit::parse_with(&text, &[]).map(terms), "{text}");
        accepted += usize::from(parsed.is_ok());
    }
    assert!(accepted > 1000, "{accepted}");
}

macro_rules! slices_match_single_values {
    ($name:ident, $float:ident) => {
        #[test]
        fn $name() {
            let pairs = [
                ("degF", "K"),
                ("K", "degC"),
                ("degC", "degF"),
                ("degC", "mdegC"),
                ("mm", "cm"),
                ("ft", "m"),
                ("m", "m"),
                ("dBm", "W"),
            ];
            let mut state = 2;
            let mut source: Vec<$float> =
                (0..3000).map(|_| random(&mut state, 1 << 30) as $float / 7e4 - 500.0).collect();
            source.extend([
                0.0,
                -0.0,
                $float::MAX,
                $float::MIN,
                $float::MIN_POSITIVE,
                $float::INFINITY,
                $float::NEG_INFINITY,
            ]);
            for (from, to) in pairs {
                let converter: Converter<$float> = from
                    .parse::<DynUnit>()
                    .unwrap()
                    .converter_to(to.parse::<DynUnit>().unwrap())
                    .unwrap();
                let bits = |values: &[$float]| {
                    values.iter().map(|value| value.to_bits()).collect::<Vec<_>>()
                };
                // Every alignment, and lengths on both sides of a vector's.
                for range in
                    (0..17).flat_map(|start| [start..start, start..start + 5, start..source.len()])
                {
                    let source = &source[range];
                    let single: Vec<_> =
                        source.iter().map(|&value| converter.convert(value)).collect();
                    let (mut in_place, mut into) = (source.to_vec(), vec![0.0; source.len() + 1]);
                    converter.convert_in_place(&mut in_place);
                    converter.convert_into(source, &mut into[1..]);
                    assert_eq!(bits(&in_place), bits(&single), "{from} to {to}");
                    assert_eq!(bits(&into[1..]), bits(&single), "{from} to {to}");
                }
            }
        }
    };
}

slices_match_single_values!(slices_of_f64_match_single_values, f64);
slices_match_single_values!(slices_of_f32_match_single_values, f32);

/// `DynUnit::measure` counts in plain integers where it can, and a dictionary never does.
#[test]
fn the_short_cut_to_a_measure_agrees_with_the_dictionary() {
    const WORDS: [&str; 20] = [
        "m", "km", "s", "h", "kg", "ug", "K", "J", "mL", "ft", "in", "lb", "psi", "MiB", "deg",
        "Qm", "eV", "%", "mmol", "kWh",
    ];
    const POWERS: [&str; 9] = ["", "", "", "^2", "^-1", "^-3", "^16", "^-17", "^(1/2)"];
    let mut state = 3;
    for _ in 0..5000 {
        let mut factor = || {
            [WORDS[random(&mut state, WORDS.len())], POWERS[random(&mut state, POWERS.len())]]
                .concat()
        };
        let factors = [(); 7].map(|()| factor());
        let text = factors[..=random(&mut state, 3) * random(&mut state, 4)].join("*");
        let unit = text.parse::<DynUnit>().unwrap();
        let fast = unit.measure();
        assert_eq!((&unit.dimension(), &unit.scale()), (fast.dimension(), fast.scale()), "{text}");
        let plain = units_formats::builtin().resolve(&text).unwrap();
        assert_eq!(fast, plain, "{text}");
        assert_eq!(fast.scale().to_f64(), plain.scale().to_f64(), "{text}");
    }
}
