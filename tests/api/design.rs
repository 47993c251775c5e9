//! The promises of the design: the first example, exact factors, one type per unit, generic code.

use typed_units::{
    ConvertErrorKind, DynQuantity, DynUnit, Error, Float, Level, LinearUnit, Number, Point,
    Quantity, UnitOf, dim, qty, unit,
};

use crate::support::{cause, convert, same_type};

#[test]
fn the_first_example_gives_its_values() -> Result<(), Error> {
    const G: Quantity<unit!(m / s ^ 2)> = Quantity::new(9.80665);
    type Accel = unit!(mm*s^-2, quantity: acceleration);
    type Noise = unit!(nV / sqrt(Hz));
    type Gallon = unit!("gal (US)");
    fn metres(d: Quantity<impl UnitOf<dim::Length>>) -> f64 {
        d.to::<unit!(m)>().value()
    }

    let a: Quantity<unit!(mm * s ^ -2)> = qty!(9810 mm/s^2);
    let v: Quantity<unit!(mm / s)> = a * qty!(2 s);
    assert_eq!(v.value(), 19_620.0);
    assert_eq!(v.to::<unit!(km / h)>().value(), 70.632);
    let d = 1.5 * unit!(km) + qty!(20 m);
    assert_eq!((d.value(), metres(d)), (1.52, 1520.0));
    assert_eq!(G.to::<Accel>().value(), 9806.65);
    assert_eq!(Quantity::<Noise>::new(4.0).to_string(), "4 nV/√Hz");
    assert_eq!(Quantity::<Gallon>::new(1.0).to::<unit!(L)>().value(), 3.785411784);

    let t: Point<unit!(degC)> = qty!(20 degC);
    assert_eq!(t.to::<unit!(degF)>().value(), 68.0);
    assert!(Quantity::<unit!(mV), i32>::new(1500).try_to::<unit!(V)>().is_err());

    assert!("kg*m^2*s^-2".parse::<DynUnit>()?.is_equivalent(&unit!(J).into()));
    let km: Quantity<unit!(km)> = "5 mi".parse::<DynQuantity>()?.try_into()?;
    assert_eq!(km.value(), 8.04672);
    assert_eq!("5 mi".parse::<Quantity<unit!(km)>>()?.value(), 8.04672);
    Ok(())
}

#[test]
fn whole_factors_are_exact_to_the_bit() {
    assert_eq!(qty!(1 ft).to::<unit!(in)>().value(), 12.0);
    assert_eq!(qty!(1 lb).to::<unit!(oz)>().value(), 16.0);
    assert_eq!(qty!(1 "gal (US)").to::<unit!(in^3)>().value(), 231.0);
    assert_eq!(qty!(100 degC).to::<unit!(degF)>().value(), 212.0);
    assert_eq!(qty!(1f32 ft).to::<unit!(in)>().value(), 12.0);
    assert_eq!(qty!(1f32 "gal (US)").to::<unit!(in^3)>().value(), 231.0);
    assert_eq!(qty!(100f32 degC).to::<unit!(degF)>().value(), 212.0);
    assert_eq!(convert("1 lb", "oz"), Ok(16.0));
    assert_eq!(convert("1 gal (US)", "in^3"), Ok(231.0));
}

#[test]
fn irrational_parts_of_a_factor_cancel_before_it_is_rounded() {
    assert_eq!(qty!(1 rev).to::<unit!(deg)>().value(), 360.0);
    assert_eq!(qty!(1 sqrt(ha)).to::<unit!(m)>().value(), 100.0);
    assert_eq!(qty!(1 sqrt(ft*yd*in*ft)).to::<unit!(in^2)>().value(), 72.0);
    assert_eq!(qty!(180 deg).to::<unit!(rad)>().value(), std::f64::consts::PI);
}

#[test]
fn to_is_one_operation_and_to_precise_rounds_the_result() {
    for x in [0.1, 3.0, 112.0, 1e-300, -7.3] {
        assert_eq!(qty!({x} km).to::<unit!(m)>().value(), x * 1000.0);
        assert_eq!(qty!({x} in).to::<unit!(ft)>().value(), x / 12.0);
        assert_eq!(qty!({x} ft).to::<unit!(m)>().value(), x * 0.3048);
    }
    assert_eq!(qty!({-0.0_f64} J).to::<unit!(N * m)>().value().to_bits(), (-0.0_f64).to_bits());
    assert_eq!(qty!(3 ft).to_precise::<unit!(m)>().value(), 0.9144);
    assert_eq!("3 ft".parse::<Quantity<unit!(m)>>().unwrap().value(), 0.9144);
}

#[test]
fn a_factor_or_result_out_of_range_is_an_error() {
    use ConvertErrorKind::{FactorOutOfRange, Overflow};
    assert_eq!(convert("1 Qm^6", "qm^6"), Err(FactorOutOfRange));
    assert_eq!(convert("1 qm^6", "Qm^6"), Err(FactorOutOfRange));
    assert_eq!(convert("1e308 km", "m"), Err(Overflow));
    assert_eq!(convert("5e-324 m", "km"), Err(Overflow));
    let narrow = DynUnit::from(unit!(Qm)).converter_to::<f32>(unit!(nm));
    assert_eq!(cause(narrow).err(), Some(FactorOutOfRange));
    assert_eq!(cause(qty!(1e308 km).try_to::<unit!(m)>()), Err(Overflow));
    assert_eq!(cause(qty!(1e-44f32 m).try_to::<unit!(km)>()), Err(Overflow));
}

#[test]
fn measured_units_are_marked_inexact() {
    let is_exact = |text| crate::support::unit(text).measure().is_exact();
    assert!(["lb", "eV", "psi", "deg", "degF", "Btu"].into_iter().all(is_exact));
    assert!(!["Da", "E_h", "kDa/mol", "Btu_mean"].into_iter().any(is_exact));
}

#[test]
fn every_spelling_of_a_unit_is_one_type() {
    same_type(unit!(mm * s ^ -2), unit!(s ^ -2 * mm));
    same_type(unit!(mm * s ^ -2), unit!(mm) / unit!(s) / unit!(s));
    same_type(unit!(mm * s ^ -2), unit!(millimetres per second squared));
    same_type(unit!(m * s / s), unit!(m));
    same_type(unit!(m / m), unit!(1));
    same_type(qty!(1 m) * qty!(1 kg) * qty!(1 A), qty!(1 A) * (qty!(1 kg) * qty!(1 m)));
    same_type(qty!(1 m^2).sqrt(), qty!(1 m));
}

#[test]
fn units_take_no_room() {
    assert_eq!(size_of::<unit!(kg * m / s ^ 2)>(), 0);
    assert_eq!(size_of::<Quantity<unit!(m)>>(), 8);
    assert_eq!(size_of::<Quantity<unit!(m), f32>>(), 4);
    assert_eq!(size_of::<Point<unit!(degC), i16>>(), 2);
    assert_eq!(size_of::<Level<unit!(dBm), f32>>(), 4);
    assert_eq!(align_of::<Quantity<unit!(m), u8>>(), 1);
}

#[test]
fn construction_and_conversion_are_const() {
    const MILE: Quantity<unit!(ft)> = qty!(1 mi).to();
    const TICK: Quantity<unit!(us), u32> = qty!(10_u32 ms).to();
    const BOILING: Point<unit!(degF), f32> = qty!(100f32 degC).to();
    const VOLTS: i32 =
        qty!(1500_i32 mV).to_rounded::<unit!(V)>(typed_units::Rounding::Floor).value();
    assert_eq!((MILE.value(), TICK.value(), BOILING.value(), VOLTS), (5280.0, 10_000, 212.0, 1));
}

#[test]
fn kinetic_energy_takes_any_mass_and_any_speed() {
    fn kinetic_energy(
        mass: Quantity<impl UnitOf<dim::Mass>>,
        speed: Quantity<impl UnitOf<dim::Velocity>>,
    ) -> Quantity<unit!(J)> {
        (0.5 * mass.to::<unit!(kg)>() * speed.to::<unit!(m / s)>().powi::<2>()).to()
    }
    assert_eq!(kinetic_energy(qty!(2 t), qty!(36 km/h)).value(), 100_000.0);
    assert_eq!(kinetic_energy(qty!(500 g), qty!(2 m/s)).value(), 1.0);
}

#[test]
fn same_unit_code_needs_only_the_unit_and_number_traits() {
    fn mean<U: LinearUnit, T: Number>(values: &[Quantity<U, T>]) -> Quantity<U, T> {
        values.iter().sum::<Quantity<U, T>>() / T::from_count(values.len())
    }
    fn lerp<U: LinearUnit, T: Float>(a: Quantity<U, T>, b: Quantity<U, T>, t: T) -> Quantity<U, T> {
        if a == b { a } else { a + (b - a) * t }
    }
    assert_eq!(mean(&[qty!(1 Hz), qty!(2 Hz)]).value(), 1.5);
    assert_eq!(mean(&[qty!(10f32 mV), qty!(20f32 mV)]).value(), 15.0);
    assert_eq!(lerp(qty!(10f32 m/s), qty!(20f32 m/s), 0.25).value(), 12.5);
}
