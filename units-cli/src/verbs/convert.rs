//! `tunits convert`.

use std::fmt;
use std::io::{self, BufRead};

use serde_json::{Value, json};
use units_core::ConvertError;
use units_core::convert::PreciseConverter;
use units_core::exact::Decimal;
use units_core::grammar::split_quantity;

use crate::context::Context;
use crate::failure::{Failure, Outcome};
use crate::steps::{StepFlags, with_remedy};
use crate::streams;

const EXAMPLES: &str = "\
Examples:
  tunits convert 3 ft m                           0.9144 m
  tunits convert -40 degC degF                    -40 degF
  tunits convert 10 delta_degC delta_degF         18 delta_degF
  tunits convert 30 dBm W                         1 W
  tunits convert 1 'kW*h' MJ                      3.6 MJ
  tunits convert 2 rad/s Hz --radian-as-one       2 Hz
  tunits convert 20 dB 1 --power-ratio            100 1
  tunits convert 5 'N*m, quantity: torque' 'J, quantity: energy' --cast-kind
  seq 3 | tunits convert - in mm";

/// Convert a value from one unit to another
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A decimal number such as 3, -40 or 1.5e-3, or `-` for one on each line of standard input
    #[arg(allow_hyphen_values = true)]
    value: String,
    /// Its unit
    from: String,
    /// The unit of the result
    to: String,
    #[command(flatten)]
    steps: StepFlags,
}

pub fn run(arguments: &Arguments, context: &Context) -> Outcome {
    let Arguments { value, from, to, steps } = arguments;
    // An unknown option lands here, since a value may start with a hyphen.
    if value.starts_with("--") {
        return Err(Failure::usage(format_args!("unknown option `{value}`"))
            .help("`tunits convert --help` lists the options"));
    }
    let (source, target) = steps.steps().apply(context.resolve(from)?, context.resolve(to)?);
    let (from, to) = (split_quantity(from).0.trim(), split_quantity(to).0.trim());
    let refusal = |error: ConvertError| {
        with_remedy(Failure::new(error.clone().with_units(&from, &to).cause()), &error)
    };
    let converter = PreciseConverter::new(source, target).map_err(refusal)?;
    let convert = |value: &str| {
        check_number(value)?;
        converter.convert_text(value).map_err(|error| refusal(error).at(value, 0..value.len()))
    };
    let as_json = |value: &str, result: f64| -> Value {
        json!({ "value": result, "unit": to, "from": { "value": value, "unit": from } })
    };
    if value != "-" {
        let result = convert(value.trim())?;
        if context.json() {
            return streams::print_json(&as_json(value.trim(), result));
        }
        return streams::print(format_args!("{} {to}", shortest(result)));
    }
    for (line, text) in (1_u64..).zip(io::stdin().lock().split(b'\n')) {
        let text = text?;
        let text = String::from_utf8_lossy(&text);
        let value = text.trim_start_matches('\u{feff}').trim();
        let on_line =
            |failure: Failure| failure.within(format_args!("line {line}")).field("line", line);
        match (!value.is_empty()).then(|| convert(value)).transpose().map_err(on_line)? {
            Some(result) if context.json() => streams::print(as_json(value, result))?,
            Some(result) => streams::print(format_args!("{} {to}", shortest(result)))?,
            None if context.json() => {}
            None => streams::print("")?,
        }
    }
    Ok(())
}

fn check_number(text: &str) -> Outcome {
    let good = Decimal::parse_start(text).map_or(0, |(_, length)| length);
    if good > 0 && good == text.len() {
        return Ok(());
    }
    let failure = Failure::new("the value is not a number").kind("invalid-value");
    Err(failure.at(text, good..text.len()).help(if text.contains(',') {
        "write it with a decimal point and no thousands separator, as in `1234.5`"
    } else {
        "write a decimal number such as `3`, `-40` or `1.5e-3`, and its unit as the next argument"
    }))
}

/// The shortest decimal that reads back as this number, with an exponent if it is far from 1.
pub fn shortest(number: f64) -> impl fmt::Display {
    fmt::from_fn(move |f| {
        let is_moderate = number == 0.0 || (1e-5..1e16).contains(&number.abs());
        if is_moderate { write!(f, "{number}") } else { write!(f, "{number:e}") }
    })
}
