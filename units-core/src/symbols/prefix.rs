//! The values of the SI and binary prefixes. Their symbols and names come from a dictionary.

use crate::{Ratio, Scale};

/// The value of an SI or binary prefix: 10³ or 2²⁰.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Prefix {
    base: u8,
    power: i8,
}

impl Prefix {
    /// The prefix `base^power`, if the SI or IEC 80000-13 has it.
    pub const fn new(base: u8, power: i8) -> Option<Self> {
        let known = match (base, power) {
            (10, -2 | -1 | 1 | 2) => true,
            (10, -30..=30) => power % 3 == 0 && power != 0,
            (2, 10..=80) => power % 10 == 0,
            _ => false,
        };
        if known { Some(Self { base, power }) } else { None }
    }

    /// 10 or 2.
    pub const fn base(self) -> u8 {
        self.base
    }

    /// The power of the base.
    pub const fn power(self) -> i8 {
        self.power
    }

    /// The factor.
    pub const fn scale(self) -> Scale {
        Scale::power(self.base as u64, Ratio::whole(self.power)).expect("a prefix is in range")
    }

    /// The nearest `f64` to the factor. Rounding the [`scale`](Self::scale) would link big integers.
    pub(crate) const fn to_f64(self) -> f64 {
        const DECIMAL: [f64; 24] = [
            1e-30, 1e-27, 1e-24, 1e-21, 1e-18, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 1e-2, 1e-1, 1e1,
            1e2, 1e3, 1e6, 1e9, 1e12, 1e15, 1e18, 1e21, 1e24, 1e27, 1e30,
        ];
        match self.base {
            2 => f64::from_bits((1023 + self.power as u64) << 52),
            _ => DECIMAL[self.slot() as usize],
        }
    }

    /// A number below 32 that is different for each prefix.
    #[doc(hidden)]
    pub const fn slot(self) -> u8 {
        (match (self.base, self.power) {
            (2, power) => 23 + power / 10,
            (_, power @ ..=-3) => 10 + power / 3,
            (_, power @ -2..=-1) => 12 + power,
            (_, power @ 0..=2) => 11 + power,
            (_, power) => 13 + power / 3,
        }) as u8
    }
}

/// Which prefixes a unit takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Prefixes {
    /// None, so that `mph` is never a milli-phot.
    #[default]
    None,
    /// Every decimal prefix.
    Si,
    /// Kilo and larger, as for the tonne.
    Multiples,
    /// Kilo and larger, and the binary prefixes, as for the byte.
    Information,
    /// Every prefix.
    All,
}

impl Prefixes {
    /// Whether the prefix `base^power` is among these.
    pub const fn allows(self, base: u32, power: i32) -> bool {
        match self {
            Self::None => false,
            Self::Si => base == 10,
            Self::Multiples => base == 10 && power >= 3,
            Self::Information => power >= 3,
            Self::All => true,
        }
    }

    /// Reads the word that dictionaries and `#[unit(prefixes = ..)]` use.
    pub fn from_name(name: &str) -> Option<Self> {
        let all = [Self::None, Self::Si, Self::Multiples, Self::Information, Self::All];
        all.into_iter().find(|prefixes| prefixes.name() == name)
    }

    /// `none`, `si`, `multiples`, `information` or `all`.
    pub const fn name(self) -> &'static str {
        ["none", "si", "multiples", "information", "all"][self as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::Prefix;

    #[test]
    fn each_factor_is_the_rounded_scale() {
        let powers = (i8::MIN..=i8::MAX).flat_map(|power| [(2, power), (10, power)]);
        let prefixes = powers.filter_map(|(base, power)| Prefix::new(base, power));
        assert_eq!(prefixes.clone().count(), 32);
        for prefix in prefixes {
            assert_eq!(Some(prefix.to_f64()), prefix.scale().to_f64(), "{prefix:?}");
        }
    }
}
