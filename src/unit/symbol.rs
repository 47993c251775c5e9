//! The text of a unit type, as a constant.

use core::marker::PhantomData;

use units_core::grammar::Style;
use units_core::table::Product;
use units_core::text::Text;
use units_data::tables::PREFIXES;

/// The text of a unit while the compiler works on it.
pub type Draft = Text<1024>;

/// A way to print a unit type.
pub trait Spelling {
    const DRAFT: Draft;
}

pub const fn draft(product: &Product, style: Style) -> Draft {
    product.to_text(PREFIXES, style)
}

/// The text of `S`. A program holds the whole array that a string points into, and an array's length
/// cannot depend on `S`, so this takes the smallest of several arrays that fits.
pub const fn text_of<S: Spelling>() -> &'static str {
    const {
        assert!(!S::DRAFT.is_cut(), "the symbol of this unit is longer than 1,024 bytes");
        let len = S::DRAFT.as_str().len();
        let bytes: &[u8] = match len {
            0..=2 => Padded::<S, 2>::BYTES,
            3 => Padded::<S, 3>::BYTES,
            4 => Padded::<S, 4>::BYTES,
            5..=6 => Padded::<S, 6>::BYTES,
            7..=10 => Padded::<S, 10>::BYTES,
            11..=20 => Padded::<S, 20>::BYTES,
            21..=48 => Padded::<S, 48>::BYTES,
            _ => Padded::<S, 1024>::BYTES,
        };
        match str::from_utf8(bytes.split_at(len).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}

struct Padded<S, const N: usize>(PhantomData<S>);

impl<S: Spelling, const N: usize> Padded<S, N> {
    const BYTES: &'static [u8; N] = &S::DRAFT.first_bytes();
}
