use own_dictionary::units::{UNITS, qty, unit};
use typed_units::{DynQuantity, Quantity};

fn main() -> Result<(), typed_units::Error> {
    let batch = qty!(3 kil) + qty!(1 fir);
    println!(
        "{batch} is {:.1} and needs {:.0}",
        batch.to::<unit!(L)>(),
        own_dictionary::yeast_for(batch)
    );
    println!("Mash at {}, which is {}", qty!(52 degRe), qty!(52 degRe).to::<unit!(degC)>());

    let sales = DynQuantity::parse_with("2 hogsheads per fortnight", UNITS)?;
    let daily: Quantity<unit!("pt (UK)" / d)> = sales.try_into()?;
    println!("{sales} is {daily:.0}");
    Ok(())
}
