//! Optional support for other crates, a feature each.
