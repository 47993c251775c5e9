//! Prints a number and its unit as one padded field.

use core::fmt::{self, Alignment, Formatter, Write};

use units_core::grammar::Style;
use units_core::table::{Product, QuantityRow};
use units_data::tables::PREFIXES;

/// Prints a unit, and its `quantity:` tag if one is given.
pub fn unit(f: &mut Formatter<'_>, product: &Product, tag: Option<&QuantityRow>) -> fmt::Result {
    let style = Style::of(f);
    padded(f, Alignment::Left, &|out| write_unit(out, product, tag, style))
}

/// Prints `9.81 m/s²`. The precision, `+` and `#` go to the number, and the width to the whole.
pub fn quantity(
    f: &mut Formatter<'_>,
    number: &dyn fmt::Display,
    product: &Product,
    tag: Option<&QuantityRow>,
) -> fmt::Result {
    let style = Style::of(f);
    with_suffix(f, number, &|out| suffix(out, product, tag, style))
}

/// As [`quantity`], with any text after the number.
pub fn with_suffix(
    f: &mut Formatter<'_>,
    number: &dyn fmt::Display,
    suffix: Text<'_>,
) -> fmt::Result {
    let (plus, precision, alternate) = (f.sign_plus(), f.precision(), f.alternate());
    let write = |out: &mut dyn Write, zeros: usize| {
        match (plus, precision, alternate) {
            (false, None, false) => write!(out, "{number:0zeros$}"),
            (true, None, false) => write!(out, "{number:+0zeros$}"),
            (false, Some(digits), false) => write!(out, "{number:0zeros$.digits$}"),
            (true, Some(digits), false) => write!(out, "{number:+0zeros$.digits$}"),
            (false, None, true) => write!(out, "{number:#0zeros$}"),
            (true, None, true) => write!(out, "{number:+#0zeros$}"),
            (false, Some(digits), true) => write!(out, "{number:#0zeros$.digits$}"),
            (true, Some(digits), true) => write!(out, "{number:+#0zeros$.digits$}"),
        }?;
        suffix(out)
    };
    match f.width() {
        Some(width) if f.sign_aware_zero_pad() => {
            let unit = length(suffix)?;
            write(f, width.saturating_sub(unit))
        }
        _ => padded(f, Alignment::Right, &|out| write(out, 0)),
    }
}

/// Prints a number or vector with `Debug`, then its unit.
pub fn debug(f: &mut Formatter<'_>, value: &dyn fmt::Debug, product: &Product) -> fmt::Result {
    value.fmt(f)?;
    suffix(f, product, None, Style::Unicode)
}

fn suffix(
    out: &mut dyn Write,
    product: &Product,
    tag: Option<&QuantityRow>,
    style: Style,
) -> fmt::Result {
    if product.terms().is_empty() && tag.is_none() {
        return Ok(());
    }
    out.write_char(' ')?;
    write_unit(out, product, tag, style)
}

/// Writes a unit and its tag, with no padding.
pub fn write_unit(
    out: &mut dyn Write,
    product: &Product,
    tag: Option<&QuantityRow>,
    style: Style,
) -> fmt::Result {
    product.write(out, PREFIXES, style)?;
    tag.map_or(Ok(()), |row| write!(out, ", quantity: {}", row.name()))
}

type Text<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// Writes the text twice if there is a width, first only to count it, since there is no allocator.
pub fn padded(f: &mut Formatter<'_>, default: Alignment, text: Text<'_>) -> fmt::Result {
    let Some(width) = f.width() else { return text(f) };
    let (gap, fill) = (width.saturating_sub(length(text)?), f.fill());
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => gap / 2,
        Alignment::Right => gap,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    text(f)?;
    (before..gap).try_for_each(|_| f.write_char(fill))
}

fn length(text: Text<'_>) -> Result<usize, fmt::Error> {
    struct Count(usize);
    impl Write for Count {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text.chars().count();
            Ok(())
        }
    }
    let mut count = Count(0);
    text(&mut count).map(|()| count.0)
}
