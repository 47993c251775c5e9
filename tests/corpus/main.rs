//! The built-in dictionaries against UnitsDB itself and against outside values.

mod coverage;
mod factors;
mod upstream;
