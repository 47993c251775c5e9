//! Runs the `tunits` command as a user would. Each verb has a module.

mod frame;
mod run;
