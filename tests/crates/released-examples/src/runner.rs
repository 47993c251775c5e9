//! Writes examples to a scratch folder, and builds and runs them there.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use crate::Result;
use crate::compiler::Compiler;
use crate::example::{Example, Package};
use crate::outcome::{self, Outcome};

/// Picks one of the examples in a program. They read their arguments themselves.
const CHOICE: &str = "RELEASED_EXAMPLE";

/// Ends each `main.rs`, whose `main` is private.
const ENTRY: &str = "
pub fn start_example() -> std::process::ExitCode { std::process::Termination::report(main()) }
";

pub struct Runner {
    target: PathBuf,
    scratch: PathBuf,
    compilers: BTreeMap<Package, Compiler>,
}

impl Runner {
    pub fn new() -> Result<Self> {
        let target =
            std::path::absolute(env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))?;
        let scratch = target.join("released-examples");
        if scratch.exists() {
            fs::remove_dir_all(&scratch)?;
        }
        Ok(Self { target, scratch, compilers: BTreeMap::new() })
    }

    pub fn run(&mut self, example: &Example) -> Result<Outcome> {
        Ok(self.run_all(std::slice::from_ref(example))?.remove(0))
    }

    /// The outcomes are in the order of the examples.
    pub fn run_all(&mut self, examples: &[Example]) -> Result<Vec<Outcome>> {
        let mut outcomes = BTreeMap::new();
        for package in BTreeSet::from_iter(examples.iter().map(|it| it.package)) {
            let group: Vec<_> = examples.iter().filter(|it| it.package == package).collect();
            for example in &group {
                self.write(example)?;
            }
            if package == Package::Own {
                for example in group {
                    outcomes.insert(example.folder(), self.run_with_cargo(example)?);
                }
            } else {
                if let Entry::Vacant(entry) = self.compilers.entry(package) {
                    entry.insert(Compiler::new(package)?);
                }
                self.run_together(&group, &mut outcomes)?;
            }
        }
        Ok(examples.iter().map(|it| outcomes.remove(&it.folder()).expect("each has run")).collect())
    }

    fn write(&self, example: &Example) -> Result<()> {
        let root = env::current_dir()?.display().to_string().replace('\\', "/");
        for (path, text) in &example.files {
            let text = match &**path {
                "main.rs" => format!("{text}{ENTRY}"),
                "Cargo.toml" => {
                    let text = text.replace("\"../..", &format!("\"{root}"));
                    if text.contains("[workspace]") { text } else { text + "\n[workspace]\n" }
                }
                _ => text.clone(),
            };
            let path = self.scratch.join(example.folder()).join(path);
            fs::create_dir_all(path.parent().expect("it is in a folder"))?;
            fs::write(path, text)?;
        }
        Ok(())
    }

    /// Builds one program, since linking each example would take most of the time.
    fn run_together(
        &self,
        examples: &[&Example],
        outcomes: &mut BTreeMap<String, Outcome>,
    ) -> Result<()> {
        let Some(first) = examples.first() else { return Ok(()) };
        fs::write(self.scratch.join("all.rs"), dispatcher(examples))?;
        let program = format!("all{}", env::consts::EXE_SUFFIX);
        let mut rustc = self.compilers[&first.package].command("all.rs", &program);
        let build = rustc.current_dir(&self.scratch).output()?;
        let errors = String::from_utf8_lossy(&build.stderr);
        if build.status.success() {
            for example in examples {
                let mut command = Command::new(self.scratch.join(&program));
                let outcome = self.execute(example, command.env(CHOICE, example.folder()))?;
                outcomes.insert(example.folder(), outcome);
            }
        } else if examples.len() == 1 {
            outcomes.insert(first.folder(), Outcome::Loud(errors.into()));
        } else {
            // Each that the errors name is built alone. If they name none, halving finds it.
            let (named, rest): (Vec<&Example>, Vec<_>) =
                examples.iter().partition(|it| errors.contains(&format!("{}/", it.folder())));
            let parts: Vec<_> = match named.is_empty() {
                true => rest.chunks(rest.len().div_ceil(2)).collect(),
                false => named.chunks(1).chain([&rest[..]]).collect(),
            };
            parts.into_iter().try_for_each(|part| self.run_together(part, outcomes))?;
        }
        Ok(())
    }

    fn run_with_cargo(&self, example: &Example) -> Result<Outcome> {
        let cargo = |action| {
            let mut cargo = Command::new("cargo");
            cargo.args([action, "--quiet"]).env("CARGO_TARGET_DIR", &self.target);
            cargo
        };
        let build = cargo("build").current_dir(self.scratch.join(example.folder())).output()?;
        if !build.status.success() {
            return Ok(Outcome::Loud(String::from_utf8_lossy(&build.stderr).into()));
        }
        self.execute(example, &mut cargo("run"))
    }

    fn execute(&self, example: &Example, command: &mut Command) -> Result<Outcome> {
        if !example.runs {
            return Ok(Outcome::Passed);
        }
        command.current_dir(self.scratch.join(example.folder())).env("RUST_BACKTRACE", "0");
        let output = command.output()?;
        let [stdout, stderr] =
            [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
        Ok(match &example.printed {
            _ if !output.status.success() => {
                outcome::of_failure(output.status.code(), stderr.into())
            }
            Some(printed) => outcome::of_output(printed, &stdout),
            None => Outcome::Passed,
        })
    }
}

/// A program that has each example as a module, and runs the chosen one.
fn dispatcher(examples: &[&Example]) -> String {
    let (mut modules, mut arms) = (String::new(), String::new());
    for (index, folder) in examples.iter().map(|it| it.folder()).enumerate() {
        modules += &format!("#[path = \"{folder}/main.rs\"]\nmod example{index};\n");
        arms += &format!("        \"{folder}\" => example{index}::start_example(),\n");
    }
    format!(
        "{modules}
fn main() -> std::process::ExitCode {{
    match &*std::env::var(\"{CHOICE}\").unwrap() {{
{arms}        _ => unreachable!(),
    }}
}}
"
    )
}
