use typed_units::Unit;

#[derive(Unit)]
#[unit(symbol = "a", base)]
struct WithField(u8);

#[derive(Unit)]
#[unit(symbol = "b", base)]
struct Generic<const N: u8>;

#[derive(Unit)]
#[unit(symbol = "c", base)]
enum NoStruct {}

#[derive(Unit)]
#[unit(symbol = "d", base, symbol = "e")]
struct Twice;

#[derive(Unit)]
#[unit(sign = "f", base)]
struct UnknownKey;

#[derive(Unit)]
#[unit(symbol = "g", base, crate = "typed-units")]
struct NoPath;

#[derive(Unit)]
#[unit]
struct Empty;

fn main() {}
