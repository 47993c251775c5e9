use typed_units::si;

fn main() {
    let _: si::Length<i32> = si!(5 mm);
}
