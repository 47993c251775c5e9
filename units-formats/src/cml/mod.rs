//! Chemical Markup Language: `unitList` and `unitTypeList` dictionaries, and the older STMML lists.
//!
//! ```
//! use units_formats::{Dictionary, Input, cml};
//!
//! let text = r#"
//!   <unitList xmlns="http://www.xml-cml.org/schema">
//!     <unitType id="length" name="length"><dimension name="length"/></unitType>
//!     <unit id="m" title="metre" symbol="m" unitType="length"/>
//!     <unit id="smoot" title="smoot" symbol="smt" parentSI="m" multiplierToSI="1.7018"/>
//!   </unitList>"#;
//! let dictionary = Dictionary::new([cml::read(&Input::from_text("bridge.cml", text))?]);
//! assert_eq!(dictionary.resolve("smoots")?.scale().to_string(), "1.7018");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "check")]
mod check;
mod read;
mod symbols;
mod unit;
mod unit_type;
#[cfg(feature = "values")]
mod values;
#[cfg(all(feature = "write", feature = "unitsdb"))]
mod write;

#[cfg(feature = "check")]
pub use check::check;
pub use read::read;
#[cfg(feature = "values")]
pub use values::values;
#[cfg(all(feature = "write", feature = "unitsdb"))]
pub use write::write;

use crate::Input;
use crate::dictionary::Source;
use crate::xml::Node;

const SCHEMA: &str = "http://www.xml-cml.org/schema";
const UNIT_TYPES: &str = "http://www.xml-cml.org/unit/unitType/";
#[cfg(any(feature = "check", all(feature = "write", feature = "unitsdb")))]
const CONVENTIONS: &str = "http://www.xml-cml.org/convention/";
#[cfg(any(feature = "check", all(feature = "write", feature = "unitsdb")))]
const XHTML: &str = "http://www.w3.org/1999/xhtml";
/// The namespace of our own attributes, for what CML cannot say.
const EXTENSION: &str = "urn:typed-units";

/// Whether `node` is an element of CML or STMML, in any of their namespaces or in none.
fn is_cml(node: Node<'_, '_>) -> bool {
    let namespace = node.tag_name().namespace().unwrap_or_default();
    node.is_element() && (namespace.is_empty() || namespace.starts_with(SCHEMA))
}

/// Whether `node` is the CML element with this name.
fn is(node: Node<'_, '_>, name: &str) -> bool {
    node.tag_name().name() == name && is_cml(node)
}

/// Whether the conventions allow `text` as an id.
#[cfg(any(feature = "check", all(feature = "write", feature = "unitsdb")))]
fn is_id(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphabetic())
        && text.chars().all(|next| next.is_ascii_alphanumeric() || matches!(next, '.' | '-' | '_'))
}

/// The built-in CML files: the chemistry units, then the meanings of the standard ids.
#[cfg(feature = "unitsdb")]
pub(crate) fn builtin_sources() -> impl Iterator<Item = Source> {
    units_dictionaries::CML.iter().chain(units_dictionaries::CML_STANDARD).map(embedded)
}

fn embedded(&(name, text): &(&str, &str)) -> Source {
    let name = &format!("units-data/dictionaries/{name}");
    read(&Input::from_text(name, text)).unwrap_or_else(|error| {
        let mut source = Source::new("cml", name);
        source.problems.push(error.into());
        source
    })
}

/// The standard unit types, found by id only. They refer to nothing else, so a dictionary of them
/// can lie under CML files that are used without the built-in units.
pub fn standard_unit_types() -> Source {
    embedded(&units_dictionaries::CML_STANDARD[0])
}
