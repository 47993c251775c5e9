//! Writes the row and the impls of a derived unit.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::{LitStr, Result};
use units_core::Scale;
use units_core::exact::Power;
use units_core::grammar::Query;
use units_core::symbols::find;
use units_core::table::{Role, foreign_id, key_digits};

use super::attributes::Attributes;
use crate::scope::{self, Module};
use crate::source::Source;
use crate::unit_type::Paths;

const RANGE: &str = "the factor of this unit is out of range";

pub fn unit(name: &Ident, attributes: &Attributes) -> Result<TokenStream> {
    let root = attributes.crate_path.clone().unwrap_or_else(|| quote!(::typed_units));
    let uc = quote!(#root::__private::uc);
    let symbol = attributes.symbol.clone().unwrap_or_else(|| name.to_string());
    let words = words(name, &symbol, attributes);
    let id = foreign_id(&identity(name, &words, attributes));
    let key = key(id);

    let (mut measure, dim, kind, kinds, base_impl);
    if let Some(definition) = &attributes.definition {
        let source = Source::of_string(definition)?;
        let (factor, product) = crate::definition::read(&source)?;
        let paths =
            Paths { root: &root, module_path: &root, module: &Module::default(), source: &source };
        let basis = paths.unit(&product, None)?;
        let linear = quote!(<#basis as #root::LinearUnit>);
        measure = quote!(<#basis as #root::AnyUnit>::MEASURE);
        if let Some(offset) = &attributes.offset {
            let offset = match offset.map(|offset| scale(&offset, &uc)) {
                Some(offset) => quote!(::core::option::Option::Some(&#offset)),
                None => quote!(::core::option::Option::None),
            };
            measure = quote!(#measure.shifted(#offset).expect(#RANGE));
        }
        let factor = scale(&if attributes.inexact { factor.inexact() } else { factor }, &uc);
        measure = quote!(#measure.scaled(&#factor).expect(#RANGE));
        (dim, kind, kinds, base_impl) =
            (quote!(#linear::Dim), quote!(#linear::Kind), quote!(#linear::Kinds), None);
    } else {
        let label = spaced(name);
        measure = quote!(#uc::Measure::new(#uc::Dimension::added_base(#uc::Tag::with_id(#label, #id)), #uc::Scale::ONE));
        let item =
            quote!(#uc::types::Item<#uc::__key!(#key #uc::types::End), #name, #uc::types::P1>);
        dim = quote!(#uc::types::OnlyAdded<#uc::types::Cons<#item, #uc::types::Nil>>);
        (kind, kinds) = (quote!(#uc::types::Nil), quote!(#uc::types::Nil));
        base_impl = Some(quote! {
            #uc::__declare_quantity!(#name, #dim, #kind, #kinds, #uc::types::Untagged);
            impl #root::__private::BaseUnit for #name {
                type Unit = Self;
            }
        });
    }

    let prefixes = Ident::new(&format!("{:?}", attributes.prefixes), Span::call_site());
    let spelled_out = spelled_out(&symbol, attributes);
    let row = |words: &str, id: u32, measure: TokenStream, difference: TokenStream| {
        quote!(&#uc::table::UnitInfo {
            words: #words,
            meaning: #uc::table::Meaning::Computed(&const { #measure }, #difference),
            id: #id,
            spelled_out: #spelled_out,
            nist: 0,
            prefixes: #uc::Prefixes::#prefixes,
        })
    };
    let (mut difference, mut form) =
        (quote!(::core::option::Option::None), quote!(linear #dim, #kind, #kinds));
    if attributes.offset.is_some() {
        let delta_id = foreign_id(&format!("delta {id}"));
        let delta_words = format!(
            "{}delta_{symbol}{}delta {}",
            mark(Role::Symbol),
            mark(Role::Name),
            spaced(name)
        );
        let delta = row(
            &delta_words,
            delta_id,
            quote!(#measure.without_kind().with_form(#uc::Form::Difference)),
            difference,
        );
        let delta_key = self::key(delta_id);
        (difference, form) =
            (quote!(::core::option::Option::Some(#delta)), quote!(reading #dim, #delta_key));
    }
    let row = row(&words, id, measure, difference);
    Ok(quote! {
        const _: () = {
            const __INFO: &#uc::table::UnitInfo = #row;
            #uc::__declare_unit!(#name, __INFO, #key, #form);
            #base_impl
        };
    })
}

fn mark(role: Role) -> char {
    char::from(role as u8)
}

fn words(name: &Ident, symbol: &str, attributes: &Attributes) -> String {
    let default_name = attributes.names.is_empty().then(|| spaced(name));
    let names =
        attributes.names.iter().chain(&default_name).map(|name| (Role::Name, name.as_str()));
    let unicode = attributes.unicode.as_deref().map(|unicode| (Role::Unicode, unicode));
    let all = [(Role::Symbol, symbol)].into_iter().chain(unicode).chain(names);
    all.map(|(role, word)| format!("{}{word}", mark(role))).collect()
}

/// `FlightLevel` becomes `flight level`, and `USDollar` becomes `us dollar`.
fn spaced(name: &Ident) -> String {
    let letters: Vec<char> = name.to_string().chars().collect();
    let mut out = String::new();
    for (i, letter) in letters.iter().enumerate() {
        let next_is_lower = letters.get(i + 1).is_some_and(|next| next.is_lowercase());
        if i > 0 && letter.is_uppercase() && (letters[i - 1].is_lowercase() || next_is_lower) {
            out.push(' ');
        }
        out.extend(letter.to_lowercase());
    }
    out
}

/// Text that is unique to this unit, even if another module or crate has the same declaration.
fn identity(name: &Ident, words: &str, attributes: &Attributes) -> String {
    let package = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"].map(std::env::var);
    let definition = attributes.definition.as_ref().map(LitStr::value);
    // proc-macro2 gives the file and line only with a feature, so this asks the compiler's span.
    let place = name.span().unwrap();
    let file = place.local_file().and_then(|file| Some(file.file_name()?.to_owned()));
    format!(
        "{package:?} {file:?}:{} {name} {words} {definition:?} {:?}",
        place.line(),
        attributes.offset
    )
}

fn key(id: u32) -> TokenStream {
    let digits = key_digits(id, None).map(|digit| format_ident!("H{digit}"));
    quote!([#(#digits)*])
}

/// The prefixes whose symbol, in front of this unit's, spells a built-in unit.
fn spelled_out(symbol: &str, attributes: &Attributes) -> u32 {
    let built_in = scope::with_built_in(&[]);
    let is_taken = |text: String| find(&built_in, Query::Word(&text)).is_some();
    let unicode = attributes.unicode.as_deref().unwrap_or(symbol);
    let rows = built_in.table.prefixes.iter();
    let taken = rows.filter(|row| {
        is_taken(format!("{}{symbol}", row.symbol)) || is_taken(format!("{}{unicode}", row.unicode))
    });
    taken.fold(0, |mask, row| mask | 1 << row.value.slot())
}

fn scale(scale: &Scale, uc: &TokenStream) -> TokenStream {
    let powers = scale.powers().iter().map(|&Power(base, power)| {
        let (top, bottom) = (power.numerator(), power.denominator());
        quote!(#uc::exact::Power(#base, #uc::Ratio::reduced(#top, #bottom)))
    });
    let negated = scale.is_negative().then(|| quote!(.negated()));
    let inexact = (!scale.is_exact()).then(|| quote!(.inexact()));
    quote!(#uc::Scale::from_powers(&[#(#powers),*]) #negated #inexact)
}
