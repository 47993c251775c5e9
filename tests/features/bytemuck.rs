use bytemuck::{TransparentWrapper, Zeroable, cast_slice, cast_slice_mut};
use typed_units::{Level, Point, Quantity, qty, unit};

type Millivolts = Quantity<unit!(mV), i16>;

#[test]
fn numbers_are_viewed_as_quantities_and_back() {
    let mut samples = [1200_i16, -300, 45];
    let view: &mut [Millivolts] = cast_slice_mut(&mut samples);
    view[1] += qty!(1i16 V);
    assert_eq!(cast_slice::<Millivolts, i16>(view), [1200, 700, 45]);
    assert_eq!(samples, [1200, 700, 45]);
}

#[test]
fn the_wrapper_keeps_the_number_type() {
    let readings = Point::<unit!(degC), f32>::wrap_slice(&[0.0, 100.0]);
    assert_eq!(readings[1].to::<unit!(degF)>().value(), 212.0);
    assert_eq!(Point::peel_slice(readings), [0.0, 100.0]);
    assert_eq!(Millivolts::wrap(5).value(), 5);
}

#[test]
fn bytes_vectors_and_zeroes() {
    assert_eq!(bytemuck::bytes_of(&qty!(1.5 m)), 1.5_f64.to_ne_bytes());
    let positions: &[Quantity<unit!(m), [f32; 2]>] = cast_slice(&[3.0_f32, 4.0, 5.0, 12.0]);
    assert_eq!(positions[1].norm().value(), 13.0);
    assert_eq!(Level::<unit!(dBm)>::zeroed(), qty!(0 dBm));
}
