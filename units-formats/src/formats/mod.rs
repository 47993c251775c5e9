//! The table of dictionary formats, and that of syntaxes. Each format is a folder that knows only
//! the model, and one row here.

#[cfg(feature = "cml")]
pub mod cml;
#[cfg(feature = "informal")]
pub mod informal;
#[cfg(feature = "rdf")]
pub mod rdf;
#[cfg(feature = "ucum")]
pub mod ucum;
#[cfg(feature = "udunits")]
pub mod udunits;
#[cfg(feature = "unitsdb")]
pub mod unitsdb;
#[cfg(feature = "unitsml")]
pub mod unitsml;

#[cfg(feature = "unitsdb")]
mod builtin;
#[cfg(feature = "codes")]
mod builtin_codes;
mod format;
pub mod load;
pub(crate) mod shared;
#[cfg(feature = "loaded")]
mod syntax;

#[cfg(feature = "unitsdb")]
pub use builtin::builtin;
#[cfg(feature = "unitsdb")]
#[doc(hidden)]
pub use builtin::informal_source;
use format::{Sign, formats};
#[cfg(feature = "loaded")]
pub use syntax::Parser;

formats! {
    /// UnitsDB's YAML.
    UnitsDb {
        name: "unitsdb",
        title: "UnitsDB",
        extensions: ["yaml", "yml"],
        signs: [Sign::OtherText],
        feature: "unitsdb",
        handlers: unitsdb::HANDLERS,
    }
    /// CML and STMML.
    Cml {
        name: "cml",
        title: "CML",
        extensions: ["xml", "cml"],
        signs: [
            Sign::Elements(&["unitList", "unitTypeList"]),
            Sign::OtherXml { root: "cml", namespace: "xml-cml.org" },
        ],
        feature: "cml",
        handlers: cml::HANDLERS,
    }
    /// UnitsML.
    UnitsMl {
        name: "unitsml",
        title: "UnitsML",
        extensions: ["xml", "unitsml"],
        signs: [Sign::Elements(&[
            "UnitsML", "UnitSet", "QuantitySet", "DimensionSet", "PrefixSet", "Unit",
        ])],
        feature: "unitsml",
        handlers: unitsml::HANDLERS,
    }
    /// The XML database of UDUNITS-2.
    Udunits {
        name: "udunits",
        title: "UDUNITS",
        extensions: ["xml"],
        signs: [Sign::Elements(&["unit-system"])],
        feature: "udunits",
        handlers: udunits::HANDLERS,
    }
    /// RDF as Turtle, in QUDT's vocabulary or the one that is written.
    Turtle {
        name: "turtle",
        title: "Turtle",
        extensions: ["ttl"],
        signs: [Sign::FirstLine(&[
            "@prefix", "@base", "PREFIX ", "BASE ", "<http://", "<https://", "<urn:typed-units:",
        ])],
        feature: "rdf",
        handlers: rdf::turtle_handlers(|| rdf::reader(rdf::Syntax::Turtle, udunits::define_stated)),
    }
    /// RDF as RDF/XML, in the same vocabularies.
    RdfXml {
        name: "rdfxml",
        title: "RDF/XML",
        extensions: ["rdf"],
        signs: [Sign::Root("RDF")],
        feature: "rdf",
        handlers: rdf::xml_handlers(|| rdf::reader(rdf::Syntax::Xml, udunits::define_stated)),
    }
    /// UCUM's table. What is written is the code of each unit, on a line of its own.
    Ucum {
        name: "ucum",
        title: "UCUM",
        extensions: ["xml"],
        signs: [
            Sign::Elements(&["base-unit"]),
            Sign::OtherXml { root: "ucum", namespace: "unitsofmeasure.org" },
        ],
        feature: "ucum",
        handlers: ucum::HANDLERS,
    }
}

#[cfg(feature = "loaded")]
syntax::syntaxes! {
    /// The grammar of `unit!` and [`Dictionary::parse`](crate::Dictionary::parse).
    #[default]
    Standard { name: "standard", title: "the standard", format: None, grammar: syntax::standard }
    /// The grammar of UDUNITS-2 and the CF conventions.
    Udunits if "udunits" {
        name: "udunits",
        title: "UDUNITS",
        format: Some(Format::Udunits),
        grammar: udunits::grammar
    }
    /// Units as people write them. With no wanted unit, it takes only a text that has one reading:
    /// [`informal::Reader`] can read far more.
    Informal if "informal" {
        name: "informal",
        title: "the informal",
        format: None,
        grammar: informal::grammar
    }
    /// UCUM's case-sensitive codes.
    Ucum if "ucum" {
        name: "ucum",
        title: "UCUM",
        format: Some(Format::Ucum),
        grammar: ucum::grammar
    }
}
