//! The values in `serde-loaded.tsv`, in the units of a release's `lab.yaml`.

use typed_units::{Dictionary, LoadedQuantity, LoadedUnit, with_dictionary};

use crate::samples::Visitor;

const UNITS: [&str; 17] = [
    // The lab's own. Its `IU` takes the word of a built-in unit.
    "smoot/h",
    "degRe",
    "kpx",
    "dBnV",
    "BED",
    "span",
    "IU",
    "inH2Og",
    // Built-in ones.
    "1",
    "kg*m^2/(A*s^3)",
    "N*m, quantity: torque",
    "psig",
    "psia",
    "nmi",
    "grain",
    "ucum:[ft_i]",
    "L/(100*km)",
];

pub fn visit_all(visitor: &mut impl Visitor, lab: &Dictionary) {
    with_dictionary(lab, || {
        for text in UNITS {
            let unit = LoadedUnit::parse(lab, text).unwrap();
            visitor.visit(&format!("quantity {text}"), LoadedQuantity::new(2.5, unit.clone()));
            visitor.visit(&format!("unit {text}"), unit);
        }
        let unit = LoadedUnit::parse(lab, "nmi").unwrap();
        visitor.visit_text("quantity M", "2.5 M", LoadedQuantity::new(2.5, unit.clone()));
        visitor.visit_text("unit M", "M", unit);
    });
}
