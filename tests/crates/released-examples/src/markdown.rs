//! Makes programs of a page's Rust blocks, as rustdoc does.

use crate::Result;

#[derive(Debug, PartialEq)]
pub struct Block {
    /// The line of the opening fence.
    pub line: usize,
    /// Each line of the code has the number that it has in the page.
    pub program: String,
    pub runs: bool,
}

pub fn blocks(page: &str) -> Result<Vec<Block>> {
    let mut blocks = Vec::new();
    let mut lines = page.lines().zip(1..);
    while let Some((text, line)) = lines.next() {
        let Some(info) = text.trim().strip_prefix("```") else { continue };
        let body = lines.by_ref().map(|(text, _)| text).take_while(|text| text.trim() != "```");
        let code: String = body.map(|text| format!("{}\n", unhidden(text))).collect();
        let runs = match info {
            "" | "rust" => true,
            "rust,no_run" => false,
            "rust,ignore" => continue,
            _ if info.starts_with("rust") => return Err(format!("unknown fence `{info}`").into()),
            _ => continue,
        };
        let (open, close) = match code.lines().any(|text| text.starts_with("fn main(")) {
            true => ("", ""),
            false => ("fn main() -> impl std::process::Termination {", "}\n"),
        };
        let program = format!("{}{open}\n{code}{close}", "\n".repeat(line - 1));
        blocks.push(Block { line, program, runs });
    }
    Ok(blocks)
}

fn unhidden(line: &str) -> &str {
    if line.trim() == "#" { "" } else { line.trim_start().strip_prefix("# ").unwrap_or(line) }
}

#[test]
fn only_the_blocks_that_rustdoc_builds_are_taken() {
    let page = "```sh\nls\n```\n```rust\n# a();\n```\n```rust,ignore\nb\n```\n\
                ```rust,no_run\nfn main() {}\n```\n";
    let [first, second] = &blocks(page).unwrap()[..] else { panic!("expected two blocks") };
    assert_eq!((first.line, first.runs, first.program.lines().nth(4)), (4, true, Some("a();")));
    assert_eq!((second.line, second.runs, second.program.trim()), (10, false, "fn main() {}"));
    assert!(blocks("```rust,should_panic\n```").is_err());
}
