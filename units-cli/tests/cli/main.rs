//! Runs the `tunits` command as a user would. Each verb has a module.

mod convert;
mod csv;
mod frame;
mod info;
mod run;
mod udunits;
