use typed_units::{Quantity, Unit, small_parser, unit};

#[derive(Unit)]
#[unit(symbol = "h", definition = "4 in")]
struct Hand;

small_parser!(struct Thermostat { degC, degF });
small_parser!(struct Clashing { {Hand}, km/h });

fn main() {
    let _ = Thermostat::parse::<Quantity<unit!(K)>>("20 degC");
    let _ = Clashing::parse::<Quantity<unit!(m)>>("15 h");
}
