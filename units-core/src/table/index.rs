//! Look-up in a const table, by a perfect hash that `units-build` computes.
//!
//! It is not a `phf` map, whose entries would each hold a string slice. A [`Key`] here is three bytes
//! that point into text which the table has anyway, and that keeps firmware small.

use super::entry::word_at;
use super::{Meaning, Role, UnitInfo};
use crate::Prefix;
use crate::grammar::Query;
use crate::symbols::{self, Name, Vocabulary};
use crate::text::hash;

/// A dictionary in static memory.
#[derive(Debug)]
pub struct Table {
    pub units: &'static [&'static UnitInfo],
    /// One per bucket: the number that sends the bucket's words to free slots.
    pub displacements: &'static [u16],
    pub keys: &'static [Key],
    /// The unit of each one-letter symbol from `A` to `z`. Most symbols in use are that short.
    pub letters: &'static [u16],
    /// A generated `match`, which is faster than any search.
    pub prefix_by_symbol: fn(&str) -> Option<Prefix>,
    pub prefixes: &'static [PrefixRow],
    /// The ids of the units whose words give way to any word of a program's own units.
    pub yielding: &'static [u16],
}

/// A word, as the index of its unit and its position in the unit's words.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed)]
pub struct Key(pub u16, pub u8);

/// A symbol that people also write for another unit of the same dimension: `M`, the nautical mile.
#[derive(Debug)]
pub struct Mistaken {
    pub word: &'static str,
    pub unit: &'static UnitInfo,
    /// The other unit, as a standard expression.
    pub other: &'static str,
}

/// How a prefix is written.
#[derive(Debug)]
pub struct PrefixRow {
    pub value: Prefix,
    pub symbol: &'static str,
    pub unicode: &'static str,
    /// The first is the one printed.
    pub names: &'static [&'static str],
}

impl Table {
    /// Whether `unit` was added after programs could have defined its words.
    pub fn yields(&self, unit: &UnitInfo) -> bool {
        self.yielding.iter().any(|&id| u32::from(id) == unit.id)
    }

    #[inline]
    pub const fn hash(role: Role, word: &str) -> u32 {
        hash(word.as_bytes(), (role as u32) << 24)
    }

    #[inline]
    pub const fn bucket(hash: u32, buckets: usize) -> usize {
        ((hash as u64 * buckets as u64) >> 32) as usize
    }

    #[inline]
    pub const fn slot(hash: u32, displacement: u16, slots: usize) -> usize {
        let mixed =
            (hash ^ (displacement as u32).wrapping_mul(0x9E37_79B9)).wrapping_mul(0x85EB_CA6B);
        Self::bucket(mixed, slots)
    }

    #[cfg_attr(feature = "std", inline(always))]
    fn get(&self, role: Role, word: &str) -> Option<&'static UnitInfo> {
        let hash = Self::hash(role, word);
        let displacement = *self.displacements.get(Self::bucket(hash, self.displacements.len()))?;
        let Key(unit, start) = *self.keys.get(Self::slot(hash, displacement, self.keys.len()))?;
        let unit = *self.units.get(usize::from(unit))?;
        let start = usize::from(start);
        let (has, stored) = unit.words.as_bytes().get(start - 1..)?.split_first()?;
        let has = Role::from_byte(*has)?;
        if role == Role::Name {
            return is_match((has, word_at(unit.words, start)), (role, word)).then_some(unit);
        }
        // As `is_match`, in one pass: this is the inner step of every parse.
        let is_mark = |byte: &u8| Role::from_byte(*byte).is_some();
        let starts_alike = word.len() <= stored.len()
            && word.bytes().zip(stored).all(|(a, b)| a == *b && !is_mark(b));
        (has.for_look_up() == role && starts_alike && stored.get(word.len()).is_none_or(is_mark))
            .then_some(unit)
    }
}

#[inline]
fn is_match((has, stored): (Role, &str), (role, word): (Role, &str)) -> bool {
    has.for_look_up() == role
        && match role {
            Role::Name => Name::fold(stored).is_some_and(|name| name.as_str() == word),
            _ => stored == word,
        }
}

/// A table, and a program's own units, which take precedence.
#[derive(Clone, Copy, Debug)]
pub struct Scope<'a> {
    pub own: &'a [&'static UnitInfo],
    pub table: &'a Table,
}

type Found = (Option<Prefix>, &'static UnitInfo);

impl Scope<'_> {
    fn own_units(&self) -> impl Iterator<Item = &'static UnitInfo> {
        self.own.iter().flat_map(|&unit| [Some(unit), unit.difference()]).flatten()
    }

    #[inline]
    fn get(&self, role: Role, word: &str) -> Option<&'static UnitInfo> {
        let own = if self.own.is_empty() { None } else { self.get_own(role, word) };
        if own.is_some() { own } else { self.table.get(role, word) }
    }

    /// The parts of a `LIST:CODE`, unless one of the program's own units has that symbol.
    #[cfg(feature = "codes")]
    #[inline]
    pub fn as_code<'t>(&self, text: &'t str) -> Option<crate::codes::Qualified<'t>> {
        crate::codes::Qualified::split(text)
            .filter(|_| self.get_own(Role::Symbol, text.trim()).is_none())
    }

    /// What `query` means. A program's own units keep the words of yielding ones.
    #[inline]
    pub(crate) fn find(&self, query: Query<'_>) -> Option<Found> {
        let found = symbols::find(self, query)?;
        Some(if self.own.is_empty() { found } else { self.prefer_own(query, found) })
    }

    /// What `query` means among the program's own units alone, if it was `found` as a yielding unit.
    #[inline(never)]
    fn prefer_own(&self, query: Query<'_>, found: Found) -> Found {
        if !self.table.yields(found.1) {
            return found;
        }
        let no_words = Table { displacements: &[], ..*self.table };
        symbols::find(&Scope { own: self.own, table: &no_words }, query).unwrap_or(found)
    }

    #[inline(never)]
    fn get_own(&self, role: Role, word: &str) -> Option<&'static UnitInfo> {
        self.own_units().find(|unit| {
            Role::split(unit.words).any(|(_, has, stored)| is_match((has, stored), (role, word)))
        })
    }
}

impl Vocabulary for Scope<'_> {
    type Unit = &'static UnitInfo;
    type Prefix = Prefix;

    #[cfg_attr(feature = "std", inline(always))]
    fn by_symbol(&self, symbol: &str) -> Option<Self::Unit> {
        if let ([letter @ b'A'..=b'z'], []) = (symbol.as_bytes(), self.own) {
            let index = *self.table.letters.get(usize::from(letter - b'A'))?;
            return self.table.units.get(usize::from(index)).copied();
        }
        self.get(Role::Symbol, symbol)
    }

    fn by_prefixed_symbol(&self, symbol: &str) -> Option<Self::Unit> {
        self.get(Role::AfterPrefix, symbol)
    }

    fn by_name(&self, name: &str) -> Option<Self::Unit> {
        self.get(Role::Name, name)
    }

    fn by_nist_number(&self, number: u16) -> Option<Self::Unit> {
        let mut units = self.own.iter().chain(self.table.units);
        units.find(|unit| unit.nist == number && number != 0).copied()
    }

    #[inline]
    fn prefix_by_symbol(&self, symbol: &str) -> Option<Prefix> {
        (self.table.prefix_by_symbol)(symbol)
    }

    fn prefix_by_name(&self, name: &str) -> Option<Prefix> {
        self.table.prefixes.iter().find(|row| row.names.contains(&name)).map(|row| row.value)
    }

    fn prefix_by_value(&self, value: Prefix) -> Option<Prefix> {
        Some(value)
    }

    #[inline]
    fn takes(&self, unit: Self::Unit, prefix: Prefix) -> bool {
        unit.takes(prefix)
    }

    fn is_compound(&self, unit: Self::Unit) -> bool {
        matches!(unit.meaning, Meaning::Compound([_, _, ..]))
    }

    fn for_each_word<'a>(&'a self, visit: &mut dyn FnMut(&'a str)) {
        for unit in self.own_units().chain(self.table.units.iter().copied()) {
            if !matches!(unit.meaning, Meaning::Ambiguous(_)) {
                let words =
                    Role::split(unit.words).filter(|&(_, role, _)| role != Role::AfterPrefix);
                words.for_each(|(_, _, word)| visit(word));
            }
        }
    }
}
