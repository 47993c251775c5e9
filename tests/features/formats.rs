use typed_units::{Dictionary, Quantity, formats, unit};

#[test]
fn a_dictionary_unit_goes_into_a_typed_quantity() {
    let dictionary: &Dictionary = formats::builtin();
    let mile = dictionary.resolve("mi").unwrap();
    assert_eq!(Quantity::<unit!(ft)>::from_measure(1.0, &mile).unwrap().value(), 5280.0);
}
