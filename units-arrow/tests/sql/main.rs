//! Queries with units. Expected values follow from the definitions: the foot is 0.3048 m, and °F is
//! °C × 1.8 + 32.

mod cases;
mod cluster;
mod example;
mod folders;
mod pyarrow;
mod session;
mod support;
