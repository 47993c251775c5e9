//! The meaning of a unit, in little memory.
//!
//! A `Measure` holds the largest possible unit inline, in about 900 bytes. Most units need a tenth of
//! that, and most of those in a large dictionary are never asked for.

use alloc::boxed::Box;

use crate::Measure;
#[cfg(feature = "std")]
use crate::{Dimension, Form, Ratio, Scale, exact::Power};

#[derive(Clone, Debug)]
pub(super) enum PackedMeasure {
    Whole(Box<Measure>),
    /// A positive linear unit that is not absolute, with no kind and no added base.
    #[cfg(feature = "std")]
    Plain {
        exponents: [Ratio; 9],
        powers: Box<[Power]>,
        is_exact: bool,
        /// Filled when a caller first borrows the measure.
        whole: std::sync::OnceLock<Box<Measure>>,
    },
}

impl PackedMeasure {
    pub fn new(measure: &Measure) -> Self {
        #[cfg(feature = "std")]
        if matches!((measure.form, measure.kind), (Form::Linear, None))
            && !measure.is_absolute
            && measure.factor_kinds().is_empty()
            && measure.dimension.added().is_empty()
            && !measure.scale.is_negative()
        {
            return Self::Plain {
                exponents: *measure.dimension.exponents(),
                powers: measure.scale.powers().into(),
                is_exact: measure.scale.is_exact(),
                whole: std::sync::OnceLock::new(),
            };
        }
        Self::Whole(Box::new(*measure))
    }

    /// The measure, which stays in memory from now on.
    pub fn get(&self) -> &Measure {
        match self {
            Self::Whole(measure) => measure,
            #[cfg(feature = "std")]
            Self::Plain { whole, .. } => whole.get_or_init(|| Box::new(self.unpack())),
        }
    }

    pub fn unpack(&self) -> Measure {
        match self {
            Self::Whole(measure) => **measure,
            #[cfg(feature = "std")]
            Self::Plain { exponents, powers, is_exact, .. } => {
                let measure =
                    Measure::new(Dimension::from_exponents(*exponents), Scale::of_coprime(powers));
                if *is_exact { measure } else { measure.inexact() }
            }
        }
    }
}
