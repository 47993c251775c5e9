//! Units cost nothing: each typed kernel compiles to the instructions of its bare twin.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

fn release_assembly() -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("assembly");
    let file = folder.join("kernels.s");
    let status = Command::new(env!("CARGO"))
        .args(["rustc", "--quiet", "--release", "--lib", "--package", "kernels", "--target-dir"])
        .arg(&folder)
        .args(["--", "-Ccodegen-units=1", &format!("--emit=asm={}", file.display())])
        .status()
        .unwrap();
    assert!(status.success());
    fs::read_to_string(file).unwrap()
}

/// The instructions of a function, with jump labels numbered in order of use and constants by value.
fn instructions(assembly: &str, module: &str, function: &str) -> Vec<String> {
    let path = format!("{}{module}{}{function}", module.len(), function.len());
    let lines = || assembly.lines().map(str::trim);
    // The compiler makes a function an alias of another that it finds identical.
    let alias =
        lines().find_map(|line| line.split_once(" = ").filter(|(name, _)| name.contains(&path)));
    let symbol = alias.map_or(path.as_str(), |(_, target)| target);
    let body = lines().skip_while(|line| !(line.contains(symbol) && line.ends_with(':'))).skip(1);

    let mut labels = HashMap::new();
    let mut rename = |word: &str| match word {
        _ if word.starts_with(".LCPI") => {
            let data = lines().skip_while(|line| line.strip_suffix(':') != Some(word)).skip(1);
            data.take_while(|line| {
                [".quad", ".long", ".short", ".zero"].iter().any(|d| line.starts_with(d))
            })
            .collect()
        }
        _ if word.starts_with(".L") => {
            let next = labels.len();
            format!("L{}", labels.entry(word.to_string()).or_insert(next))
        }
        _ => word.to_string(),
    };
    body.take_while(|line| !line.starts_with(".Lfunc_end"))
        .filter(|line| !line.starts_with('.') || line.starts_with(".LBB"))
        .map(|line| {
            line.split(['\t', ' ', ',', '(', ':']).map(&mut rename).collect::<Vec<_>>().join(" ")
        })
        .collect()
}

#[test]
fn typed_and_bare_kernels_are_the_same_instructions() {
    let assembly = release_assembly();
    for kernel in ["n_body_step", "dot_product", "sensor_scaling", "road_power"] {
        let bare = instructions(&assembly, "bare", kernel);
        assert!(bare.len() > 10, "{kernel} was not found");
        assert_eq!(instructions(&assembly, "typed", kernel), bare, "{kernel}");
    }
}

#[test]
fn mul_div_is_as_short_as_hand_written_code() {
    let assembly = release_assembly();
    // After the last return comes only the panic, whose message differs.
    let both = |kernel| {
        ["typed", "bare"].map(|module| {
            let mut all = instructions(&assembly, module, kernel);
            all.truncate(all.iter().rposition(|line| line.starts_with("ret")).unwrap());
            assert!(all.len() > 10, "{kernel} was not found");
            all
        })
    };
    let [typed, bare] = both("count_scaling");
    assert_eq!(typed, bare);
    // Here the compiler checks the range of ours after the division, and of the bare one before it.
    let [typed, bare] = both("signed_count_scaling");
    assert!(typed.len() <= bare.len(), "{typed:#?} {bare:#?}");
}
