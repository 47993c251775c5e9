//! Dimensions, and which measures convert.

use units_core::{BaseDimension, ConvertErrorKind, Dimension, Form, Measure, Ratio, Scale, Tag};

fn added(name: &str) -> Measure {
    Measure::new(Dimension::added_base(Tag::new(name)), Scale::ONE)
}

#[test]
fn added_dimensions_multiply_in_any_order_and_cancel() {
    let (euro, pixel) = (added("euro"), added("pixel"));
    let product = euro.times(&pixel, Ratio::ONE).unwrap();
    assert_eq!(pixel.times(&euro, Ratio::ONE), Some(product));
    assert_eq!(product.times(&pixel, Ratio::MINUS_ONE), Some(euro));
    assert_eq!(product.pow(Ratio::ZERO), Some(Measure::ONE));
}

#[test]
fn long_names_that_start_alike_are_different_dimensions() {
    let stem = "a base dimension with a very long name, number ".repeat(3);
    let error = added(&format!("{stem}1")).check_convertible(&added(&format!("{stem}2")));
    assert_eq!(error.unwrap_err().kind(), ConvertErrorKind::Dimension);
}

#[test]
fn too_many_added_dimensions_are_refused_and_not_dropped() {
    let product = (0..100)
        .try_fold(Measure::ONE, |product, n| product.times(&added(&format!("d{n}")), Ratio::ONE));
    assert_eq!(product, None);
}

#[test]
fn a_prefix_keeps_the_origin_of_a_reading() {
    let kelvin = Measure::new(Dimension::base(BaseDimension::Temperature), Scale::ONE);
    let celsius = kelvin.shifted(Scale::parse("273.15").as_ref()).unwrap();
    let milli = celsius.scaled(&Scale::parse("0.001").unwrap()).unwrap();
    assert_eq!(milli.origin(), Scale::parse("273.15"));
    assert_eq!(milli.offset().copied(), Scale::parse("273150"));

    let difference = celsius.times(&Measure::ONE, Ratio::ONE).unwrap();
    assert_eq!(*difference.form(), Form::Difference);
    assert!(difference.check_convertible(&kelvin).is_ok());
    assert_eq!(difference.check_convertible(&milli).unwrap_err().kind(), ConvertErrorKind::Reading);
}
