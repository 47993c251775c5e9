//! Type-level algebra.
