use typed_units::{Unit, unit};

type Empty = unit!("m/{}");
type TwoWords = unit!("m/{dry air}");
type Unbalanced = unit!("m/{(}");

#[derive(Unit)]
#[unit("px", base)]
struct NoKey;

#[derive(Unit)]
#[unit(symbol, base)]
struct NoValue;

macro_rules! declare {
    ($name:ident, $symbol:literal) => {
        #[derive(Unit)]
        #[unit(symbol = $symbol, base)]
        struct $name;
    };
}
declare!(NoString, 4);

#[derive(Unit)]
#[unit(symbol = "a", base)]
struct WithStatement([u8; { let len = 1; len }]);

fn main() {}
