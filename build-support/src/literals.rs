//! Values and types of units-core, spelled as Rust. The code around them imports that crate as `uc`.

use std::collections::BTreeMap;

use units_core::exact::Power;
use units_core::table::{exponent_marker, key_digits};
use units_core::{Dimension, Ratio, Scale, Tag, text};

/// Items that many rows share, each declared once.
#[derive(Default)]
pub struct Pool {
    numbers: BTreeMap<String, usize>,
    pub declarations: String,
}

impl Pool {
    /// The name of a static of this type and value.
    pub fn value(&mut self, ty: &str, value: String) -> String {
        self.declare("static", format!(": {ty} = {value}"))
    }

    /// The name of an alias of this type.
    pub fn alias(&mut self, ty: String) -> String {
        self.declare("type", format!(" = {ty}"))
    }

    fn declare(&mut self, keyword: &str, text: String) -> String {
        let next = self.numbers.len();
        let number = *self.numbers.entry(text.clone()).or_insert(next);
        // No unit's type name starts with an underscore.
        let name = format!("_S{number}");
        if number == next {
            self.declarations += &format!("{keyword} {name}{text};\n");
        }
        name
    }

    pub fn exponents(&mut self, dimension: &Dimension) -> String {
        let list = join(dimension.exponents().iter().map(|&power| ratio(power)));
        format!("&{}", self.value("[uc::Ratio; 9]", format!("[{list}]")))
    }

    pub fn tags(&mut self, tags: &[(Tag, Ratio)]) -> String {
        let list =
            join(tags.iter().map(|(name, power)| format!("({}, {})", tag(name), ratio(*power))));
        format!(
            "&{}",
            self.value(&format!("[(uc::Tag, uc::Ratio); {}]", tags.len()), format!("[{list}]"))
        )
    }

    pub fn powers(&mut self, scale: &Scale) -> String {
        let powers = compact(scale);
        let list = join(
            powers
                .iter()
                .map(|&Power(base, power)| format!("uc::exact::Power({base}, {})", ratio(power))),
        );
        format!(
            "&{}",
            self.value(&format!("[uc::exact::Power; {}]", powers.len()), format!("[{list}]"))
        )
    }

    pub fn dimension_type(&mut self, dimension: &Dimension) -> String {
        let fixed = join(dimension.exponents().iter().map(|&power| marker(power)));
        self.alias(format!("uc::types::Dim<{fixed}, {}>", tag_list_type(dimension.added())))
    }
}

pub fn join(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

pub fn ratio(value: Ratio) -> String {
    // The compiler checks a constant faster than a call, and most exponents are one of these.
    match value {
        Ratio::ZERO => "uc::Ratio::ZERO".into(),
        Ratio::ONE => "uc::Ratio::ONE".into(),
        Ratio::MINUS_ONE => "uc::Ratio::MINUS_ONE".into(),
        _ => format!("uc::Ratio::reduced({}, {})", value.numerator(), value.denominator()),
    }
}

pub fn tag(tag: &Tag) -> String {
    format!("uc::Tag::with_id({:?}, {})", tag.label(), tag.id())
}

/// The size of a scale in few powers: a numerator, a denominator and a power of ten, where they fit.
fn compact(scale: &Scale) -> Vec<Power> {
    let exponent = |base| {
        let power = scale.powers().iter().find(|power| { power.0 } == base && power.is_rational());
        power.map_or(0, |power| power.1.numerator())
    };
    let fits = |(top, bottom): &(u128, u128)| top.max(bottom) < &10_u128.pow(19);
    let shortest = [0, exponent(2).min(exponent(5))].into_iter().find_map(|tens| {
        let tens = Ratio::new(tens.into(), 1)?;
        let (top, bottom) = scale.over(&Scale::power(10, tens)?)?.to_fraction().filter(fits)?;
        Some([
            Power(top as u64, Ratio::ONE),
            Power(bottom as u64, Ratio::MINUS_ONE),
            Power(10, tens),
        ])
    });
    let mut powers = shortest.map_or_else(|| scale.powers().to_vec(), Vec::from);
    powers.retain(|&Power(base, power)| base != 1 && !power.is_zero());
    powers
}

fn marker(power: Ratio) -> String {
    let name = exponent_marker(power.numerator(), power.denominator());
    format!("uc::types::{}", name.expect("the catalog leaves out other exponents"))
}

/// `[H3 H12]`, as the declaring macros take a key.
pub fn key(digits: impl IntoIterator<Item = u8>) -> String {
    format!(
        "[{}]",
        digits.into_iter().map(|digit| format!("H{digit} ")).collect::<String>().trim_end()
    )
}

pub fn tag_type(tag: &Tag) -> String {
    let second = text::hash(tag.label().as_bytes(), 1);
    format!("uc::types::Id<{}>", u64::from(tag.id()) << 32 | u64::from(second))
}

/// The kind of a unit that stands alone.
pub fn kind_type(kind: Option<&Tag>) -> String {
    kind.map_or("uc::types::Nil".into(), |tag| {
        format!("uc::types::Cons<{}, uc::types::Nil>", tag_type(tag))
    })
}

/// A sorted list of powers of tags.
pub fn tag_list_type(tags: &[(Tag, Ratio)]) -> String {
    let digits = |tag: &Tag| key_digits(tag.id() | 1 << 31, None).collect::<Vec<_>>();
    // The list is short, and a call of `sort` would add its code to every user's build.
    let mut sorted: Vec<(Tag, Ratio)> = Vec::new();
    for item in tags {
        sorted.insert(sorted.partition_point(|(tag, _)| digits(tag) <= digits(&item.0)), *item);
    }
    sorted.iter().rev().fold("uc::types::Nil".into(), |rest, (tag, power)| {
        let key = format!("uc::__key!({} uc::types::End)", key(digits(tag)));
        format!(
            "uc::types::Cons<uc::types::Item<{key}, {}, {}>, {rest}>",
            tag_type(tag),
            marker(*power)
        )
    })
}
