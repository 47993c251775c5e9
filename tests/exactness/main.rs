//! Conversions, bit for bit, against big-integer arithmetic that shares no code with the library.

mod definitions;
mod factors;
mod fraction;
mod integer_formulas;
mod integers;
mod rounding;
mod values;
