//! Spells a product as its unit type.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use syn::Result;
use units_core::table::{Product, QuantityRow, Term, exponent_marker, key_digits};
use units_core::{Measure, Ratio};
use units_data::tables;

use crate::scope::{BRACED, Module, OWN, UnitForm};
use crate::source::Source;

/// Where the types of an expression are to be found.
pub struct Paths<'a> {
    /// The path of typed-units.
    pub root: &'a TokenStream,
    pub module_path: &'a TokenStream,
    pub module: &'a Module,
    pub source: &'a Source,
}

impl Paths<'_> {
    /// The unit type, which is also a value.
    pub fn unit(&self, product: &Product, quantity: Option<&Source>) -> Result<TokenStream> {
        let root = self.root;
        let parts = self.parts(product)?;
        let Some(quantity) = quantity else { return Ok(quote!(#root::Unit::<#parts>)) };

        let is_known = product.terms().iter().all(|term| term.unit.is_built_in());
        let measure = product.measure().filter(|_| is_known);
        let checked_by_compiler = |dim: TokenStream| {
            let checked = quote!(<#parts as #root::__private::Measuring<#dim>>);
            quote!(#root::Unit::<#checked::Parts, #checked::Tag>)
        };
        let row = QuantityRow::find(
            tables::QUANTITIES,
            &quantity.text,
            0..quantity.text.len(),
            measure.as_ref(),
        );
        if let Some((name, _)) = self
            .module
            .quantities
            .iter()
            .find(|(_, words)| QuantityRow::has_word(words, &quantity.text))
        {
            let (path, name) = (self.module_path, ident(name));
            return Ok(checked_by_compiler(quote!(#path::dim::#name)));
        }
        let row = row.map_err(|error| quantity.error(&error))?;
        Ok(match measure.map(|measure| row.tag_for(&measure)) {
            None => checked_by_compiler(self.dim(row)),
            Some(None) => quote!(#root::Unit::<#parts>),
            Some(Some(kind)) => {
                let kind = self.dim(kind);
                quote!(#root::Unit::<#parts, #kind>)
            }
        })
    }

    pub fn form(&self, product: &Product) -> UnitForm {
        match product.single().map(|term| term.unit) {
            Some(unit) if unit.is_level() => UnitForm::Level,
            Some(unit) if unit.difference().is_none() || unit.id >= BRACED => UnitForm::Linear,
            Some(unit) if unit.id >= OWN => self.module.units[(unit.id - OWN) as usize / 2].0,
            Some(_) => UnitForm::Reading,
            None => UnitForm::Linear,
        }
    }

    /// The tuple of parts. The built-in ones are sorted here; the compiler merges in the others.
    pub fn parts(&self, product: &Product) -> Result<TokenStream> {
        let (mut known, others): (Vec<Term>, Vec<Term>) =
            product.terms().iter().partition(|term| term.unit.is_built_in());
        let dimension =
            product.measure().as_ref().map(Measure::dimension).copied().unwrap_or_default();
        let dimension = dimension.exponents().iter().filter(|_| others.is_empty());
        let mut powers = product.terms().iter().map(|term| &term.power).chain(dimension);
        if let Some(power) =
            powers.find(|power| exponent_marker(power.numerator(), power.denominator()).is_none())
        {
            return Err(self.source.error_on_all(&format!(
                "this unit or its dimension has the exponent {power}, which is out of range; unit types \
                 hold whole exponents to ±16, halves to ±11/2 and thirds to ±8/3, and `DynUnit` holds any"
            )));
        }
        let (root, mut sorted) = (self.root, Vec::new());
        // The list is short, and a call of `sort` would add its code to every user's build.
        let key = |term: &Term| key_digits(term.unit.id, term.prefix);
        while let Some(first) =
            (0..known.len()).reduce(|a, b| if key(&known[b]).lt(key(&known[a])) { b } else { a })
        {
            let term = known.swap_remove(first);
            let named = self.named(&term);
            sorted.push(if term.power.is_one() {
                named
            } else {
                let power = power_arguments(term.power);
                quote!(#root::Pow<#named, #power>)
            });
        }
        let mut parts = quote!((#(#sorted,)*));
        for term in &others {
            let (named, power) = (self.named(term), power_arguments(term.power));
            if term.unit.id % 2 == 0 {
                return Ok(quote!(<#named as #root::__private::AsParts>::Alone));
            }
            parts = quote!(<#parts as #root::__private::TimesPower<#named, #power>>::Parts);
        }
        Ok(parts)
    }

    fn named(&self, term: &Term) -> TokenStream {
        let (root, id) = (self.root, term.unit.id);
        let unit = if id >= BRACED {
            self.source.types[(id - BRACED) as usize / 2].clone()
        } else if id >= OWN {
            let (path, name) =
                (self.module_path, ident(&self.module.units[(id - OWN) as usize / 2].1));
            quote!(#path::#name)
        } else {
            let path = tables::UNIT_TYPES[id as usize].split("::").map(ident);
            quote!(#root::units #(::#path)*)
        };
        match tables::PREFIXES.iter().position(|row| Some(row.value) == term.prefix) {
            Some(index) => {
                let prefix = ident(tables::PREFIX_TYPES[index]);
                quote!(#root::prefixes::#prefix<#unit>)
            }
            None => unit,
        }
    }

    fn dim(&self, row: &QuantityRow) -> TokenStream {
        let mut rows = tables::QUANTITIES.iter().zip(tables::QUANTITY_TYPES);
        let name = rows.find(|(other, _)| other.words == row.words).map(|(_, name)| ident(name));
        let root = self.root;
        quote!(#root::dim::#name)
    }
}

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// `-2` or `1, 2`, as `Pow` takes them.
fn power_arguments(power: Ratio) -> TokenStream {
    let top = Literal::i16_unsuffixed(power.numerator().abs());
    let sign = (power.numerator() < 0).then(|| quote!(-));
    let bottom = Literal::i16_unsuffixed(power.denominator());
    if power.is_whole() { quote!(#sign #top) } else { quote!(#sign #top, #bottom) }
}
