//! The number of a product, whose unit nobody chose. A pound is 0.45359237 kg.

use std::panic::catch_unwind;

use typed_units::{DynQuantity, LinearUnit, Quantity, qty, si, unit};

use crate::support::{assert_close, quantity};

const DOSE_IN_MG: f64 = 15.0 * 44.0 * 0.45359237;

fn times(left: &str, right: &str) -> DynQuantity {
    (quantity(left) * quantity(right)).unwrap()
}

#[test]
fn value_is_given_where_it_cannot_be_mistaken() {
    fn generic<U: LinearUnit>(quantity: Quantity<U>) -> f64 {
        quantity.value()
    }
    let values = [
        qty!(2 mV).value(),
        qty!(2 cm^2).value(),
        qty!(2 %).value(),
        qty!(2 N*m).value(),
        qty!(2 kV*mA).value(),
        qty!(2 mg/dL).value(),
        qty!(2 dB/km).value(),
        generic(qty!(2 mm/s^2)),
        generic(si!(2 V)),
        qty!(2 mg/kg).into_value(),
        *qty!(2 V*mA).as_value(),
    ];
    assert_eq!(values, [2.0; 11]);
}

#[test]
fn a_typed_product_prints_the_same_at_run_time() {
    let dose = typed_units::DynQuantity::from(qty!(15 mg/kg) * qty!(44 lb));
    assert_eq!(format!("{dose:.0}"), "299 mg");
}

#[test]
fn at_run_time_value_refuses_the_same_units_if_arithmetic_left_them() {
    let per = |left, right| (quantity(left) / quantity(right)).unwrap();
    let power = times("12 V", "500 mA");
    let doubtful = [
        power,
        (power * 2.0).unwrap(),
        (power + quantity("1 W")).unwrap(),
        (qty!(12 V) * qty!(500 mA)).into(),
        times("3 kW", "75 %"),
        per("750 W", "1 kW"),
        per("1 Np", "1 dB"),
        quantity("45 deg").radian_as_one().unwrap(),
    ];
    for product in doubtful {
        let panic = catch_unwind(|| product.value()).expect_err(&product.to_string());
        assert!(panic.downcast_ref::<&str>().unwrap().contains("`value_in`"));
        // The unit is named once it is read, or converted to.
        assert_eq!(quantity(&product.to_string()).value(), product.into_value());
        assert_eq!(product.to(product.unit()).unwrap().value(), *product.as_value());
    }
    assert_eq!(power.value_in(unit!(W)), Ok(6.0));
    assert_eq!([per("6 km", "2 h").value(), times("1 N", "3 m").value()], [3.0; 2]);
}

#[test]
fn like_units_merge_and_percent_is_applied() {
    macro_rules! check {
        ($([$($left:tt)*] [$($right:tt)*] $text:literal)*) => {$(
            let (left, right) = (qty!($($left)*), qty!($($right)*));
            assert_eq!(format!("{:.2}", (left * right).simplified()), $text);
            let [left, right] = [DynQuantity::from(left), right.into()];
            for product in [left * right, right * left] {
                assert_eq!(format!("{:.2}", product.unwrap().simplified().unwrap()), $text);
            }
        )*};
    }
    check! {
        [15 mg/kg] [44 lb] "299.37 mg"
        [10 mg/lb] [45.359237 kg] "1000.00 mg"
        [2 mL/(kg*h)] [10 lb] "9.07 mL/h"
        [60 km/h] [30 min] "30.00 km"
        [3 kW] [75 %] "2.25 kW"
        [2 t] [500 ppm] "0.00 t"
        [2 m] [10 ft] "6.10 m²"
        [5 mg/L] [2 m^3] "10000.00 mg"
        [50 Hz] [20 ms] "1.00"
        [750 W] [1 kW^-1] "0.75"
        [12 V] [500 mA] "6000.00 V·mA"
        [2 Sv] [1 Gy^-1] "2.00 Sv/Gy"
    }
    assert_eq!((si!(3 kW) * qty!(75 %)).simplified().to_string(), "2250 W");
}

#[test]
fn a_simplified_quantity_is_a_quantity() {
    let dose = (qty!(15 mg/kg) * qty!(44 lb)).simplified();
    assert_close(dose.value(), DOSE_IN_MG);
    assert_close((dose + qty!(1 g)).value_in::<unit!(ug)>(), DOSE_IN_MG * 1e3 + 1e6);
    assert!(dose < qty!(0.3 g));
    assert_eq!((qty!(2i32 km) * qty!(3i32 m)).simplified().to_string(), "6000 m²");
    assert_eq!((qty!({ [60.0, 0.0] } km/h) * qty!(30 min)).simplified().value(), [30.0, 0.0]);
}

#[test]
fn a_unit_that_nobody_writes_prints_simplified() {
    let dose = qty!(15 mg/kg) * qty!(44 lb);
    assert_eq!(format!("{dose:.0} {dose:?}"), "299 mg 660.0 mg·lb/kg");
    assert_eq!(format!("{:.1}", qty!(15i32 mg/kg) * qty!(44i32 lb)), "299.4 mg");
    assert_eq!(format!("{:.0}", times("15 mg/kg", "44 lb")), "299 mg");
    assert_eq!(format!("{:.1}", (dose * 10.0).with_auto_prefix()), "3.0 g");
    for text in ["15 mg/kg", "5 µg/(kg·min)", "12 lbf·ft/in", "660 mg·lb/kg"] {
        assert_eq!(quantity(text).to_string(), text);
    }
    assert_eq!(qty!(5 ug/kg/min).to_string(), "5 µg/(kg·min)");
}

#[test]
fn a_finite_value_is_short_of_an_infinity_in_any_unit() {
    let (far, endless) = (qty!(1e308 km), Quantity::<unit!(m)>::INFINITY);
    assert_eq!([far != endless, far < endless, endless > far, -far > -endless], [true; 4]);
    assert!(far > qty!(1e308 m) && Quantity::<unit!(km)>::INFINITY == endless);
    assert!(qty!(3e38f32 km) < Quantity::<unit!(m), f32>::INFINITY);
    let [far, endless] = [quantity("1e308 km"), quantity("inf m")];
    assert_eq!([far != endless, far < endless, endless > far], [true; 3]);
    assert_eq!(quantity("inf km"), endless);
}
