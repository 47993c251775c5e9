//! Identifiers for kinds of quantity, and for base dimensions beyond the fixed ones.

use core::{fmt, hash};

use crate::Ratio;
use crate::text::{self, Text};

/// The identity of a kind of quantity (torque) or of an added base dimension (pixel).
#[doc(alias("kind", "quantity kind"))]
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Tag {
    id: u32,
    label: Text<24>,
}

impl Tag {
    /// The tag with this name. Equal names give equal tags.
    pub const fn new(name: &str) -> Self {
        Self::with_id(name, text::hash(name.as_bytes(), 0))
    }

    /// A tag that differs from others of the same name by `id`.
    pub const fn with_id(name: &str, id: u32) -> Self {
        Self { id, label: Text::new(name) }
    }

    /// The number that tells tags of one name apart.
    pub const fn id(&self) -> u32 {
        self.id
    }

    /// The name, cut to 24 bytes.
    pub const fn label(&self) -> &str {
        self.label.as_str()
    }

    /// `==` for a `const fn`.
    pub(crate) const fn same(&self, other: &Self) -> bool {
        self.id == other.id && text::same(self.label(), other.label())
    }
}

impl hash::Hash for Tag {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.label())
    }
}

impl fmt::Debug for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.label.fmt(f)
    }
}

const CAPACITY: usize = 4;

/// A product of powers of tags, sorted by id so that equal products are equal values.
#[derive(Clone, Copy)]
pub(crate) struct TagProduct {
    powers: [(Tag, Ratio); CAPACITY],
    len: u8,
}

impl TagProduct {
    pub const EMPTY: Self = Self { powers: [(Tag::with_id("", 0), Ratio::ZERO); CAPACITY], len: 0 };

    pub const fn as_slice(&self) -> &[(Tag, Ratio)] {
        self.powers.split_at(self.len as usize).0
    }

    /// `==` for a `const fn`.
    pub const fn same(&self, other: &Self) -> bool {
        let (mut a, mut b) = (self.as_slice(), other.as_slice());
        while let ([x, left @ ..], [y, right @ ..]) = (a, b)
            && x.0.same(&y.0)
            && x.1.same(y.1)
        {
            (a, b) = (left, right);
        }
        a.is_empty() && b.is_empty()
    }

    /// Multiplies by `others` raised to `power`.
    pub const fn multiply(&mut self, others: &[(Tag, Ratio)], power: Ratio) -> Option<()> {
        let mut i = 0;
        while i < others.len() {
            some!(self.insert(&others[i].0, some!(others[i].1.checked_mul(power))));
            i += 1;
        }
        Some(())
    }

    const fn insert(&mut self, tag: &Tag, power: Ratio) -> Option<()> {
        let len = self.len as usize;
        let mut at = 0;
        while at < len && !self.powers[at].0.same(tag) {
            at += 1;
        }
        if at < len {
            self.powers[at].1 = some!(self.powers[at].1.checked_add(power));
            if self.powers[at].1.is_zero() {
                self.len -= 1;
                while at + 1 < len {
                    self.powers[at] = self.powers[at + 1];
                    at += 1;
                }
            }
        } else if !power.is_zero() {
            if len == CAPACITY {
                return None;
            }
            while at > 0 && self.powers[at - 1].0.id > tag.id {
                self.powers[at] = self.powers[at - 1];
                at -= 1;
            }
            self.powers[at] = (*tag, power);
            self.len += 1;
        }
        Some(())
    }
}

impl PartialEq for TagProduct {
    fn eq(&self, other: &Self) -> bool {
        self.same(other)
    }
}

impl Eq for TagProduct {}

impl hash::Hash for TagProduct {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

impl fmt::Debug for TagProduct {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(f)
    }
}
