//! The types in base units, and the ways into and out of them.

use money::{Cent, Euro};
use own_dictionary::units as brewery;
use typed_units::constants::{self, MOLAR_GAS};
use typed_units::prelude::*;
use typed_units::si::*;
use typed_units::{ConvertErrorKind, Steps};

use crate::support::{assert_close, cause, quantity, same_type, unit};

#[test]
fn formulas_need_no_conversion() {
    let (m, v): (Mass, Velocity) = (si!(1.5 t), si!(72 km/h));
    let e: Energy = 0.5 * m * v * v;
    let d: Length = qty!(40 m).si();
    let f: Force = e / d;
    assert_eq!(f.value_in::<unit!(kN)>(), 7.5);
    assert_eq!((si!(800 W) / si!(1 kW)).value(), 0.8);
    assert_eq!((si!(12 V) * si!(500 mA)).value(), 6.0);

    let (l, c): (Inductance, Capacitance) = (si!(10 mH), si!(1 uF));
    let (period, impedance): (Time, Resistance) = ((l * c).sqrt(), (l / c).sqrt());
    assert_close(period.value(), 1e-4);
    assert_close(impedance.value(), 100.0);
    let light: Illuminance = si!(800 lm) / si!(4 m^2);
    assert_eq!(light.value_in::<unit!(lx)>(), 200.0);
    let download: Time = si!(1 GB) / si!(100 Mbit/s);
    assert_eq!(download.value(), 80.0);
}

#[test]
fn the_aliases_are_the_types_that_the_algebra_gives() {
    same_type(Voltage::ZERO, qty!(0 kg*m^2/(s^3*A)));
    same_type(MolarEntropy::ZERO, qty!(0 kg*m^2/(s^2*K*mol)));
    same_type(Luminance::ZERO, qty!(0 cd/m^2));
    same_type(Radiance::ZERO, qty!(0 kg/(s^3*rad^2)));
    same_type(DataRate::ZERO, qty!(0 bit/s));
    same_type(Ratio::ZERO, qty!(0 1));
    same_type(Torque::ZERO, si!(0 kWh));
    same_type(Activity::ZERO, si!(0 Hz));
    same_type(Gain::ZERO, si!(0 dB));
    same_type(FrequencyInterval::ZERO, si!(0 dec));
    same_type(si!(1 dB/km), qty!(1 Np/m));
    same_type(si!(1 nV/sqrt(Hz)), si!(1 V) * si!(1 s).sqrt());
}

#[test]
fn every_quantity_has_an_alias() {
    fn measures<U: UnitOf<D>, D: typed_units::Measurand>(_: Quantity<U>, _: D) -> bool {
        <U as typed_units::AnyUnit>::MEASURE.scale().is_one()
    }
    macro_rules! check {
        ($($doc:literal $name:ident $parts:tt)*) => {
            $(assert!(measures(<$name>::ZERO, dim::$name {}), stringify!($name));)*
            assert!([$(stringify!($name)),*].len() >= units_formats::builtin().own_quantities().iter().filter(|it| !it.about.by_id_only).count());
        };
    }
    units_data::__for_each_quantity!(check);
}

#[test]
fn a_literal_is_rounded_once() {
    const YARD: Length = si!(3 ft);
    assert_eq!(YARD.value(), 0.9144);
    assert_eq!(si!(558.27 degR).value(), 310.15);
    assert_eq!(si!(9 delta_degF).value(), 5.0);
    assert_eq!(si!(180 deg).value(), std::f64::consts::PI);
    assert_eq!(si!(1.1 h).value(), 3960.0);
    assert_eq!(si!(1e3 eV).value(), 1.602176634e-16);
    assert_eq!(si!(0.7f32 km).value(), 700.0);
    assert_eq!(si!(5km).value(), 5000.0);
    let whole: Length<i32> = si!(1.5 km);
    assert_eq!(whole.value(), 1500);
}

#[test]
fn it_works_in_const_with_f32_and_with_vectors() {
    const R: MolarEntropy<f32> = constants::f32::MOLAR_GAS.si();
    const BAR: f64 = si!(1 atm).value_in::<unit!(bar)>();
    const BOILING: Point<unit!(degC)> = si!(373.15 K).to_point();
    assert_eq!((R.value(), BAR, BOILING.value()), (MOLAR_GAS.value() as f32, 1.01325, 100.0));

    let (speed, pair) = (36.0_f32, (2.0_f32, 0));
    let gone: Length<f32> = si!(speed km/h) * qty!(pair.0 s) + si!(1 m);
    assert_eq!(gone.value(), 21.0);

    let velocity: Velocity<[f64; 2]> = si!({ [36.0, -72.0] } km/h);
    let force: Force<[f64; 2]> = si!(2 kg) * velocity / si!(4 s);
    assert_eq!(force.value_in::<unit!(mN)>(), [5000.0, -10_000.0]);
    assert_eq!(format!("{:?}", force.named()), "[5.0, -10.0] N");
}

#[test]
fn temperatures_go_to_absolute_and_back() {
    assert!(((point!(80 degC).si() - si!(300 K)).value() - 53.15).abs() < 1e-12);
    assert!(((qty!(80 degC) - point!(300 K)).value() - 53.15).abs() < 1e-12);
    let (hot, cold) = (point!(600 K), point!(300 K));
    assert_eq!(1.0 - cold.si() / hot.si(), 0.5);
    assert_eq!((MOLAR_GAS.si() * hot.si()).value(), 600.0 * 8.31446261815324);
    assert_eq!(point!(212 degF).si().to_point::<unit!(degC)>().value(), 100.0);
    assert_eq!(qty!(100 degC).value_in::<unit!(degF)>(), 212.0);
    let reading = 20.0;
    assert_eq!(point!(reading degC).si().value(), 293.15);
}

/// The names are those of the SI Brochure's tables of derived units.
#[test]
fn named_units() {
    macro_rules! check {
        ($($quantity:expr => $text:literal,)*) => { $(assert_eq!($quantity.named().to_string(), $text);)* };
    }
    check! {
        si!(7.5 kN) => "7500 N", si!(1 bar) => "100000 Pa", si!(1 Wh) => "3600 J", si!(2 VA) => "2 W",
        si!(1 Ah) => "3600 C", si!(2 V) => "2 V", si!(2 F) => "2 F", si!(2 S) => "2 S", si!(2 T) => "2 T",
        si!(2 Wb) => "2 Wb", si!(2 H) => "2 H", si!(2 lx) => "2 lx", si!(2 sr) => "2 sr",
        si!(120 min^-1) => "2 Hz", si!(2 J/K) => "2 J/K", si!(2 W/m^2) => "2 W/m²",
        si!(2 kJ/(kg*K)) => "2000 J/(kg·K)", si!(20 P) => "2 Pa·s", si!(2 km) => "2000 m",
        si!(2 m/s^3) => "2 m/s³", si!(2 rad/s) => "2 rad/s", si!(50 %) => "0.5",
        qty!(12 V) * qty!(500 mA) => "6 W", qty!(2i32 kV) => "2000 V", si!(0.1f32 N) => "0.1 N",
        // A kind is kept, and never invented.
        qty!(2 kBq) => "2000 Bq", qty!(2 Sv) => "2 Sv", qty!(2 Gy) => "2 Gy", qty!(2 kVA, quantity: apparent power) => "2000 VA",
        qty!(2 J, quantity: torque) => "2 N·m", si!(2 kJ/kg) => "2000 J/kg", si!(2 W/kg) => "2 m²/s³",
    }
    assert_eq!(format!("[{:>#9.1}]", si!(2 kOhm).named()), "[2000.0 Ohm]");
    assert_eq!(format!("{:.1e}", si!(7.5 kN).named()), "7.5e3 N");
    assert_eq!(si!(7500 N).named().with_auto_prefix().to_string(), "7.5 kN");
}

#[test]
fn base_units_print_as_people_write_them() {
    macro_rules! check {
        ($($quantity:expr => $text:literal,)*) => {$(
            assert_eq!($quantity.to_string(), $text);
            assert_eq!(DynQuantity::from($quantity).to_string(), $text);
            assert_eq!($text.parse(), Ok($quantity));
        )*};
    }
    check! {
        si!(5 V) => "5 V", si!(3 kW) => "3000 W", si!(2 kOhm) => "2000 \u{3A9}", si!(1 bar) => "100000 Pa",
        si!(2 N*m) => "2 J", si!(2 J/(kg*K)) => "2 J/(kg·K)", si!(2 N/m) => "2 N/m", si!(1 Ah) => "3600 C",
        si!(2 km) => "2000 m", si!(2 g) => "0.002 kg", si!(2 m/s) => "2 m/s",
        // No name brings a kind.
        si!(2 Hz) => "2 s⁻¹", si!(2 Gy) => "2 m²/s²", si!(2 rad^2) => "2 rad²",
        // Other units stay as they are written.
        qty!(2 N*m) => "2 N·m", qty!(2 g*m/s^2) => "2 g·m/s²",
    }
    assert_eq!(qty!(2 kg*m^2/s^2, quantity: torque).to_string(), "2 N·m");
    assert_eq!(qty!(2 kg*m^2/s^2, quantity: energy).to_string(), "2 J");
    assert_eq!(format!("{0:?} {0:e} {1}", si!(5 V), si!(5 V).unit()), "5.0 V 5e0 V V");
    assert_eq!(si!(4700 Ohm).with_auto_prefix().to_string(), "4.7 k\u{3A9}");
    let error = "5 A".parse::<Voltage>().unwrap_err().to_string();
    assert!(error.contains("to `V`"), "{error}");
}

#[test]
fn units_of_ones_own() {
    same_type(si!(30 { Cent }/kWh), qty!(1 { Euro }) / si!(1 J));
    assert_eq!(si!(250 { Cent }).named().to_string(), "2.5 €");
    // A firkin is 9 gallons of 4.54609 L, and 80 °Ré is 100 °C.
    assert_eq!(brewery::si!(1 fir).value(), 0.04091481);
    assert_eq!(brewery::point!(80 degRe).si().value(), 373.15);
}

#[test]
fn angles_come_and_go() {
    assert_eq!((qty!(3000 rpm) / unit!(rev)).value_in::<unit!(Hz)>(), 50.0);
    assert_close((si!(3000 rpm) / unit!(rev)).value_in::<unit!(Hz)>(), 50.0);
    assert_eq!((qty!(50 Hz) * unit!(rev)).value_in::<unit!(rpm)>(), 3000.0);
    let spin_up: AngularAcceleration = (si!(2 N*m) / si!(0.5 kg*m^2)).with_radian();
    assert_eq!(spin_up.value(), 4.0);
    assert_eq!(
        (qty!(2 N*m) / qty!(0.5 kg*m^2)).with_radian().value_in::<unit!(rad / s ^ 2)>(),
        4.0
    );
    let shaft: Power = (si!(10 N*m) * si!(60 rpm)).radian_as_one();
    assert_close(shaft.value(), 20.0 * std::f64::consts::PI);
}

#[test]
fn an_angular_speed_without_its_radian_multiplies_but_is_no_frequency() {
    use std::f64::consts::PI;
    let omega = si!(3000 rpm).radian_as_one();
    let (rim, reactance): (Velocity, Resistance) = (omega * si!(0.5 m), omega * si!(10 mH));
    assert_close(rim.value(), 50.0 * PI);
    assert_close(reactance.value(), PI);
    assert_close(qty!(3000 rpm).radian_as_one().value_in::<unit!(1 / s)>(), 100.0 * PI);
    assert_eq!(format!("{omega:.2}"), "314.16 s⁻¹");
    assert_eq!(omega.with_radian(), si!(3000 rpm));

    for rate in [quantity("3000 rpm").radian_as_one().unwrap(), omega.into()] {
        for result in [rate.to(unit!(Hz)), rate.cast_kind(unit!(kHz)), quantity("1 Hz") + rate] {
            assert_eq!(cause(result), Err(ConvertErrorKind::Angle));
        }
        assert_eq!(cause(Frequency::<f64>::try_from(rate)), Err(ConvertErrorKind::Angle));
        assert_eq!(rate.to_string().parse::<DynQuantity>().unwrap().unit(), rate.unit());
        assert_close((rate * quantity("10 mH")).unwrap().value_in(unit!(Ohm)).unwrap(), PI);
    }
    let mut steps = Steps::default();
    (steps.radian_as_one, steps.cast_kind) = (true, true);
    let [rpm, hertz, per_second] = ["rpm", "Hz", "1/s"].map(|it| unit(it).measure());
    assert!(steps.check(&rpm, &hertz).is_err() && steps.check(&hertz, &rpm).is_err());
    assert!(steps.check(&rpm, &per_second).is_ok());
}

#[test]
fn the_compilers_suggestion_converts() {
    let weight: Quantity<unit!(N)> = (qty!(70 kg) * qty!(10 m/s^2)).into();
    let work: Quantity<unit!(J)> = (qty!(10 kN) * qty!(2 cm)).into();
    let power: Power = qty!(2 kW).into();
    assert_eq!([weight.value(), work.value(), power.value()], [700.0, 200.0, 2000.0]);
}
