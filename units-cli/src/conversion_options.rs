//! The flags for the explicit steps of a conversion, and the errors that name them.

use units_core::convert::Steps;
use units_core::{ConvertError, ConvertErrorKind, LevelOf};

use crate::context::Context;
use crate::failure::Failure;

// No doc comment, which clap would make the description of the verb.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Explicit steps")]
pub struct ConversionFlags {
    /// Count the radian as the number 1, so that one turn is 2π
    #[arg(long)]
    radian_as_one: bool,
    /// Convert between kinds of one dimension, such as torque and energy, or Gy and Sv
    #[arg(long)]
    cast_kind: bool,
    /// Take a gain as a ratio of powers: 20 dB is 100
    #[arg(long, conflicts_with = "field_ratio")]
    power_ratio: bool,
    /// Take a gain as a ratio of fields, such as voltages: 20 dB is 10
    #[arg(long)]
    field_ratio: bool,
    /// Take 1/x between inverse dimensions, such as mpg and L/km, or Hz and s
    #[arg(long)]
    reciprocal: bool,
    /// Multiply or divide by this, whichever fits, such as a molar mass: '180.156 g/mol'
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    using: Option<String>,
}

impl ConversionFlags {
    pub fn steps(&self, context: &Context) -> Result<Steps, Failure> {
        let mut steps = Steps::default();
        steps.using = self.using.as_deref().map(|text| context.using(text)).transpose()?;
        steps.radian_as_one = self.radian_as_one;
        steps.cast_kind = self.cast_kind;
        steps.reciprocal = self.reciprocal;
        let power = self.power_ratio.then_some(LevelOf::Power);
        steps.gain_of = power.or(self.field_ratio.then_some(LevelOf::Field));
        Ok(steps)
    }
}

/// Adds to a failure the kind of a refused conversion, and what to do about it.
pub fn with_remedy(failure: Failure, error: &ConvertError) -> Failure {
    use ConvertErrorKind as Kind;
    let failure = failure.kind(format_args!("{:?}", error.kind()));
    failure.help(match error.kind() {
        _ if error.suggests_reciprocal() => {
            "each dimension is the inverse of the other; add `--reciprocal` to take 1/x"
        }
        Kind::Dimension => {
            "`tunits info UNIT` shows what a symbol stands for; to convert by a molar mass, a \
             density or the like, give that with `--using QUANTITY`"
        }
        Kind::UsingDimension => {
            "`tunits info UNIT` shows a dimension; leave out `--using` if the two are the same"
        }
        Kind::AmbiguousUsing => "state a quantity that has a dimension, or leave out `--reciprocal`",
        Kind::UsingNonlinear => {
            "if it is a difference, write a unit such as `delta_degC` or `bar`; only if the amount \
             from absolute zero is meant, convert to a unit such as `K`, `Pa` or `W` first"
        },
        Kind::Angle => {
            "to count turns, write `rev/s` in place of `Hz`; `--radian-as-one` is only for formulas \
             in radians, as from `m*rad` to `m`, and never makes `Hz` of an angular speed"
        }
        Kind::Gain => {
            "for a plain ratio (unit `1` or `%`) add `--power-ratio` or `--field-ratio`; for an \
             amount use a level with a reference, such as `dBm`"
        }
        Kind::Kind => "add `--cast-kind` if you mean it",
        Kind::Reading => {
            "use readings such as `degC` on both sides, or differences such as `delta_degC`; a \
             difference of pressures converts to `psi` or `bar`, not to `psig` or `barg`"
        }
        Kind::NoReciprocal => {
            "the value must not be zero; convert a reading or level to a unit such as `K`, `Pa` or `W` first"
        }
        Kind::AmbiguousReciprocal => {
            "leave out `--reciprocal` to keep the ratio; to invert it, convert to `1` and divide 1 by the result"
        }
        Kind::InvalidValue => "only an amount above zero has a level, and only an angle below 90° a slope",
        _ => "a result must lie between about 5e-324 and 1.8e308; choose a unit of a closer size",
    })
}
