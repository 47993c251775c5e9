//! CSV files. The first line of an input holds the column, the target unit and any source unit,
//! with `|` between them.
#![no_main]

use std::io::Read;

use units_formats::builtin;
use units_formats::csv::{Column, Conversion, ErrorKind, Summary};

units_fuzz::target!(check);

fn check(bytes: &[u8]) {
    let Some(end) = bytes.iter().position(|&byte| byte == b'\n') else { return };
    let Some(mut conversion) = str::from_utf8(&bytes[..end]).ok().and_then(conversion) else {
        return;
    };
    let file = &bytes[end + 1..];
    let whole = run(&conversion, file);
    let (front, back) = file.split_at(file.len() / 2);
    assert!(whole == run(&conversion, front.chain(back)), "a short read changes the result");

    // The output is in the target unit, so converting it again keeps every value.
    let Ok((once, summary @ Summary { converted: 1.., .. })) = whole else { return };
    // New decimal commas may make a ragged file look comma-separated, so the delimiter is kept.
    let gives_the_same = |&delimiter: &u8| {
        let mut stated = conversion.clone();
        stated.delimiter = Some(delimiter);
        run(&stated, file).is_ok_and(|(output, _)| output == once)
    };
    conversion.delimiter = b",;\t|".iter().copied().find(gives_the_same);
    if conversion.from.is_some() {
        conversion.from = Some(conversion.to.clone());
    }
    let shown = String::from_utf8_lossy(&once);
    match run(&conversion, &*once) {
        Ok((twice, again)) => {
            assert!(again.converted == summary.converted, "values are lost\n{shown}");
            assert!(twice == once, "it changes\n{shown}\n{}", String::from_utf8_lossy(&twice));
        }
        // The new heading or numbers may leave the layout in doubt, and then nothing is guessed.
        Err((ErrorKind::Delimiter | ErrorKind::DuplicateColumn, _)) => {}
        Err((kind, error)) => panic!("the output is unread, {kind:?}\n{error}\n{shown}"),
    }
}

fn conversion(line: &str) -> Option<Conversion> {
    let mut parts = line.split('|');
    let column = parts.next()?;
    let column = column.parse().map_or_else(|_| Column::Name(column.into()), Column::Number);
    let mut conversion = Conversion::new(column, parts.next()?);
    conversion.from = parts.next().map(Into::into);
    conversion.missing.push("NA".into());
    Some(conversion)
}

fn run(
    conversion: &Conversion,
    file: impl Read,
) -> Result<(Vec<u8>, Summary), (ErrorKind, String)> {
    let mut output = Vec::new();
    let summary = conversion.run(file, &mut output, |unit| builtin().resolve(unit));
    Ok((output, summary.map_err(|error| (error.kind(), error.to_string()))?))
}
