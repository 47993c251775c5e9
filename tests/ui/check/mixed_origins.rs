use typed_units::qty;

struct SeaLevel;
struct Ground;

fn main() {
    let airfield = qty!(400 m).measured_from::<SeaLevel>();
    let drone = qty!(120 m).measured_from::<Ground>();
    let _ = drone - airfield;
    let _ = drone < airfield;
    let _ = airfield.rebase(airfield.as_origin::<Ground>());
    let _ = airfield + airfield;
}
