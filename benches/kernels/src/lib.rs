//! The same arithmetic with units and on bare numbers. A test checks that each pair compiles to the
//! same instructions, and a benchmark times them.

pub mod bare;
pub mod typed;
