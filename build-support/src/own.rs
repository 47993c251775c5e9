//! The code of a user's module: types for their units, and macros that know their symbols.

use std::fmt::{self, Write};

use units_core::dictionary::{Dictionary, Problem};
use units_core::grammar::split_quantity;

use crate::catalog::{Catalog, Owner};
use crate::literals::join;
use crate::names::{TypeNames, code, spoken, type_name};
use crate::rows::Rows;
use crate::{Error, types};

/// Turns the top layer of a dictionary into the contents of a Rust module.
///
/// The module holds a type for each unit, `dim` with a type for each quantity, the macros `unit!`,
/// `qty!`, `point!` and `si!`, and `UNITS` for `DynUnit::parse_with`.
#[derive(Clone, Debug)]
pub struct Generator {
    module: String,
    crate_path: String,
}

/// Generated code, and the entries that it leaves out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generated {
    /// The contents of the module.
    pub code: String,
    /// How many units became types.
    pub unit_count: usize,
    /// The entries that no type could be made for, beyond the dictionary's own problems.
    pub problems: Vec<Problem>,
}

impl Default for Generator {
    fn default() -> Self {
        Self { module: "units".into(), crate_path: "::typed_units".into() }
    }
}

impl Generator {
    /// Where the module will stand, from the root of its crate. The default is `units`. Its macros
    /// need to know, to name its types from anywhere.
    #[must_use]
    pub fn module(self, path: &str) -> Self {
        Self { module: path.trim_start_matches("crate::").into(), ..self }
    }

    /// The path of `typed-units`, if the dependency is renamed.
    #[must_use]
    pub fn crate_path(self, path: &str) -> Self {
        let is_relative = ["::", "crate::"].iter().all(|start| !path.starts_with(start));
        Self { crate_path: format!("{}{path}", if is_relative { "::" } else { "" }), ..self }
    }

    pub(crate) fn file_name(&self) -> String {
        format!("{}.rs", self.module.rsplit("::").next().unwrap_or(&self.module))
    }

    /// Generates the module for the top layer of `dictionary`. The same input gives the same bytes.
    ///
    /// # Errors
    /// If the module's path is not a Rust path.
    pub fn generate(&self, dictionary: &Dictionary) -> Result<Generated, Error> {
        let is_name = |name: &str| {
            name.starts_with(|c: char| !c.is_ascii_digit())
                && name.chars().all(|c| c == '_' || c.is_alphanumeric())
        };
        for path in [&self.module, self.crate_path.trim_start_matches("::")] {
            if !path.split("::").all(is_name) {
                return Err(Error::other(format!("`{path}` is not a Rust path")));
            }
        }
        let catalog = Catalog::new(dictionary, Owner::User);
        Ok(Generated {
            code: self.code(&catalog)?,
            unit_count: catalog.named.len(),
            problems: catalog.problems,
        })
    }

    /// Generates a module with a type alias for each expression. If `with_types` is set, the types of
    /// the top layer come first, and the expressions may use them.
    ///
    /// # Errors
    /// If an expression is not one over the dictionary, or as [`generate`](Self::generate).
    pub fn generate_aliases(
        &self,
        dictionary: &Dictionary,
        expressions: &[impl AsRef<str>],
        with_types: bool,
    ) -> Result<Generated, Error> {
        let mut names = TypeNames::default();
        let (mut generated, unit) = if with_types {
            let catalog = Catalog::new(dictionary, Owner::User);
            catalog.named.iter().for_each(|named| _ = names.try_take(&named.type_name));
            (self.generate(dictionary)?, "unit".into())
        } else {
            let empty = Generated { code: HEADER.into(), unit_count: 0, problems: Vec::new() };
            (empty, format!("{}::unit", self.crate_path))
        };
        for text in expressions.iter().map(AsRef::as_ref) {
            let parsed = dictionary.parse(text).map_err(Error::other)?;
            let name = names.take([&*spoken(dictionary, &parsed.factors)].into_iter(), "Unit");
            let (expression, quantity) = split_quantity(text);
            let tag = quantity.map(|(name, _)| format!(", quantity: {name:?}")).unwrap_or_default();
            writeln!(
                generated.code,
                "/// {}\npub type {name} = {unit}!({expression:?}{tag});",
                code(text)
            )?;
        }
        Ok(generated)
    }

    fn code(&self, catalog: &Catalog<'_>) -> Result<String, fmt::Error> {
        let rows = Rows::new(catalog)?;
        let list = join(rows.listed.iter().map(|(name, _)| format!("&tables::{name}")));
        let built_in_kind = |index: usize| {
            let names = catalog.dictionary.quantities()[index].about.english_names();
            Some(format!("super::__typed_units::dim::{}", names.into_iter().find_map(type_name)?))
        };
        let mut out = format!(
            "{HEADER}\
             #[doc(hidden)]\npub use {root} as __typed_units;\n\
             {QUIET}\nmod tables {{\nuse super::__typed_units::__private::uc;\n{tables}}}\n\
             {QUIET}\nmod types {{\nuse super::{{__typed_units::__private::uc, tables}};\n{units}}}\n\
             {QUIET}\npub use types::*;\n\
             /// A type for each quantity.\n\
             {QUIET}\npub mod dim {{\nuse super::{{__typed_units::__private::uc, tables}};\n{dim}}}\n\
             /// Every unit of this module, for `DynUnit::parse_with` and `DynQuantity::parse_with`.\n\
             {QUIET}\npub static UNITS: &[&__typed_units::UnitInfo] = &[{list}];\n",
            root = self.crate_path,
            units = types::units(catalog)?,
            dim = types::quantities(catalog, built_in_kind)?,
            tables = rows.finish(),
        );
        let (module, symbols) = (&self.module, symbol_list(catalog)?);
        for name in ["unit", "qty", "point", "si"] {
            let exported = format!("__{}_{name}", module.replace("::", "_"));
            writeln!(
                out,
                "#[doc(hidden)]\n#[macro_export]\nmacro_rules! {exported} {{ ($($input:tt)*) => {{ \
                 $crate::{module}::__typed_units::__private::{name}! {{ \
                 [$crate::{module}::__typed_units] [$crate::{module} {symbols:?}] $($input)* }} }}; }}\n\
                 /// As `typed_units::{name}!`, and it knows the symbols of this module too.\n\
                 {QUIET}\npub use {exported} as {name};"
            )?;
        }
        Ok(out)
    }
}

const HEADER: &str = "// Generated by units-build.\n";
const QUIET: &str = "#[allow(unused, unreachable_pub, non_camel_case_types, clippy::all, clippy::pedantic, reason = \"generated code\")]";

/// What the macros need to know of each type, a line each: its sort, name, prefixes and words.
fn symbol_list(catalog: &Catalog<'_>) -> Result<String, fmt::Error> {
    let mut out = String::new();
    for named in &catalog.named {
        let sort = match named.measure {
            measure if measure.is_level() => "level".into(),
            measure if measure.is_reading() => format!("reading delta_{}", named.type_symbol()),
            _ => String::from("linear"),
        };
        writeln!(
            out,
            "{sort}\t{}\t{}\t{}",
            named.type_name,
            named.unit.prefixes.name(),
            named.words.encoded()
        )?;
    }
    for dim in &catalog.quantities {
        writeln!(out, "quantity\t{}\tnone\t{}", dim.type_names[0], dim.words())?;
    }
    Ok(out)
}
