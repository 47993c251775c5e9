//! The unit of each operation's result, and the conversions that its operands need.

mod common_unit;
mod conversion;
pub(super) mod functions;
mod operand;
pub(super) mod operators;
mod products;
pub(super) mod stated;
mod sums;

pub(super) use common_unit::{Purpose, unify};
pub(super) use operand::{Inferred, Known, Operand, holds_numbers};
