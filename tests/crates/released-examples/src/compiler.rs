//! Compiles a program against the libraries that a package's doctests use.
//!
//! A generated manifest would choose other features, and so build every dependency again. Instead
//! Cargo is asked to run the doctests with this program as its rustdoc, which prints its arguments.

use std::env;
use std::process::{Command, Stdio};

use crate::Result;
use crate::example::Package;

const AS_RUSTDOC: &str = "RELEASED_EXAMPLES_AS_RUSTDOC";

/// Prints the arguments, if Cargo has started this program as its rustdoc.
pub fn answer_as_rustdoc() -> bool {
    let is_rustdoc = env::var_os(AS_RUSTDOC).is_some();
    if is_rustdoc {
        env::args().skip(1).for_each(|argument| println!("{argument}"));
    }
    is_rustdoc
}

pub struct Compiler {
    /// The options that find the libraries and name the features.
    options: Vec<String>,
}

impl Compiler {
    /// Builds the package with all features.
    pub fn new(package: Package) -> Result<Self> {
        let manifest = match package {
            Package::Root | Package::Own => "Cargo.toml",
            Package::Build => "build-support/Cargo.toml",
            Package::Arrow => "units-arrow/Cargo.toml",
        };
        let output = Command::new("cargo")
            .args(["test", "--doc", "--locked", "--all-features", "--manifest-path", manifest])
            .env("RUSTDOC", env::current_exe()?)
            .env(AS_RUSTDOC, "1")
            .stderr(Stdio::inherit())
            .output()?;
        let arguments = String::from_utf8(output.stdout)?;
        let arguments: Vec<_> = arguments.lines().collect();
        let pairs = arguments.windows(2).filter(|it| matches!(it[0], "--extern" | "-L" | "--cfg"));
        let options: Vec<_> = pairs.flatten().map(|it| it.to_string()).collect();
        if !output.status.success() || options.is_empty() {
            return Err(format!("today's {manifest} does not build").into());
        }
        Ok(Self { options })
    }

    /// Warnings are no break, so they are not shown.
    pub fn command(&self, source: &str, program: &str) -> Command {
        let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.args(["--edition=2024", "--crate-name=example", "--cap-lints=allow"]);
        rustc.args([source, "-o", program]).args(&self.options);
        rustc
    }
}
