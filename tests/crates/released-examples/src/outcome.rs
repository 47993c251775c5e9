//! Tells a failure that a user's program would show from one that it would not.

#[derive(Debug, PartialEq)]
pub enum Outcome {
    Passed,
    /// A compile error, an error that was returned, or a failed assertion on text.
    Loud(String),
    /// Anything else, such as another number. Only the example's own check showed it.
    Silent(String),
}

/// Of a program that ended with this code, and not with success.
pub fn of_failure(code: Option<i32>, stderr: String) -> Outcome {
    let panic = stderr.split_once(" panicked at ").map_or("", |(_, rest)| rest);
    let mut message = panic.lines().skip(1);
    let first = message.next().unwrap_or_default();
    let is_loud = if let Some(condition) = first.strip_prefix("assertion failed: ") {
        [".contains(\"", ".contains(r", ".starts_with(\"", ".ends_with(\""]
            .iter()
            .any(|test| condition.contains(test))
    } else if first.starts_with("assertion `left == right` failed") {
        let left = message.find_map(|line| line.strip_prefix("  left: ")).unwrap_or_default();
        left.trim_start_matches('[').starts_with('"')
    } else {
        code == Some(1) || first.starts_with("called `Result::unwrap()` on an `Err` value")
    };
    if is_loud { Outcome::Loud(stderr) } else { Outcome::Silent(stderr) }
}

/// Of a program that succeeded. It may print other words, as in an error's message, but not other numbers.
pub fn of_output(expected: &str, found: &str) -> Outcome {
    if numbers(expected) == numbers(found) {
        return Outcome::Passed;
    }
    let only_in = |sign, text: &str, other: &str| -> String {
        let lines = text.lines().filter(|line| !other.lines().any(|it| it == *line));
        lines.map(|line| format!("{sign} {line}\n")).collect()
    };
    let (was, is) = (only_in('-', expected, found), only_in('+', found, expected));
    Outcome::Silent(format!("It prints other numbers:\n{was}{is}"))
}

/// The numbers that start a word, so not the exponents in a unit.
fn numbers(text: &str) -> Vec<f64> {
    let words = text.split([' ', '\n', '\t', '"', '(', '[', '=']);
    let number = |word: &str| {
        let length = word.find(|it| !"0123456789.e+-".contains(it)).unwrap_or(word.len());
        word[..length].trim_end_matches(|it: char| !it.is_ascii_digit()).parse().ok()
    };
    words.filter_map(number).collect()
}

#[test]
fn only_errors_and_other_text_are_loud() {
    let is_loud = |message| {
        let stderr = format!("\nthread 'main' (7) panicked at main.rs:3:1:\n{message}\n");
        matches!(of_failure(Some(101), stderr), Outcome::Loud(_))
    };
    assert!(is_loud("assertion `left == right` failed\n  left: \"5 V\"\n right: \"5 W/A\""));
    assert!(is_loud("assertion failed: error.to_string().contains(\"mass\")"));
    assert!(is_loud("called `Result::unwrap()` on an `Err` value: unknown unit"));
    assert!(!is_loud("assertion `left == right` failed\n  left: 5 m\n right: 6 m"));
    assert!(!is_loud("assertion failed: a < b"));
    assert!(!is_loud("called `Result::unwrap_err()` on an `Ok` value: 5 m"));
    assert!(matches!(of_failure(Some(1), "Error: unknown unit".into()), Outcome::Loud(_)));
    assert!(matches!(of_failure(None, String::new()), Outcome::Silent(_)));
}

#[test]
fn another_number_in_the_output_is_silent() {
    assert_eq!(of_output("is 5 kg*m/s^2.\n", "is 5 N.\n"), Outcome::Passed);
    assert!(matches!(of_output("x = \"-5.5 N\"\n", "x = \"5.5 N\"\n"), Outcome::Silent(_)));
}
