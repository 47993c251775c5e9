use typed_units::{qty, unit};

fn main() {
    assert_eq!(qty!(2_i32 V).to::<unit!(mV)>().value(), 2000);
    assert_eq!((qty!(20_i32 m) + qty!(1_i32 km)).value(), 1020);
}
