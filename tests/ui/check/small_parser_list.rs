use typed_units::small_parser;

small_parser!(struct Misspelled { V, volz });
small_parser!(struct Empty {});
small_parser!(V, mV);

fn main() {
    let _: f64 = Misspelled::parse("1 V").unwrap();
}
