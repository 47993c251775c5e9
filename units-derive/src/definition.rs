//! Reads the definition of a `#[derive(Unit)]` unit: a number times a product of units.

use units_core::grammar::{self, Builder, Operator, Query, Span};
use units_core::table::{Product, ProductBuilder, UnitInfo};
use units_core::{ParseError, Prefix, Ratio, Scale};

use crate::scope::{self, Module, NUMBER};
use crate::source::Source;

/// Splits a definition such as `30.48 m` or `rad*pi/3200` into its number and its units.
pub fn read(source: &Source) -> syn::Result<(Scale, Product)> {
    let own = scope::own_rows(source, &Module::default());
    let mut builder =
        WithNumbers { units: ProductBuilder::new(scope::with_built_in(&own)), numbers: Vec::new() };
    let read = grammar::parse(&source.text, grammar::Syntax::Standard, &mut builder);
    let all = read
        .and_then(|_| builder.units.finish(&source.text))
        .map_err(|error| source.error(&error))?;

    let (mut scale, mut units) = (Some(Scale::ONE), Product::EMPTY);
    for term in all.terms() {
        match term.unit.id.checked_sub(NUMBER) {
            Some(offset) => {
                let number = builder.numbers[offset as usize / 2].pow(term.power);
                scale = scale.zip(number).and_then(|(scale, number)| scale.times(&number));
            }
            None => _ = units.push(*term),
        }
    }
    Ok((scale.ok_or_else(|| source.error_on_all("the factor is out of range"))?, units))
}

type Parsed = Result<usize, ParseError>;

/// Wraps the run-time builder, and passes it each number as a stub unit.
struct WithNumbers<'a> {
    units: ProductBuilder<'a>,
    numbers: Vec<Scale>,
}

enum Atom {
    Unit((Option<Prefix>, &'static UnitInfo)),
    Number(&'static Scale),
}

impl WithNumbers<'_> {
    fn push_number(&mut self, number: Scale, text: &str, span: Span) -> Parsed {
        let stub = scope::numbered_stub(NUMBER + 2 * self.numbers.len() as u32, " ");
        self.numbers.push(number);
        self.units.atom((None, stub), text, span)
    }
}

impl Builder for WithNumbers<'_> {
    type Atom = Atom;
    type Node = usize;

    fn look_up(&self, query: Query<'_>) -> Option<Atom> {
        let constant = if let Query::Word(word) = query { Scale::named(word) } else { None };
        constant.map(Atom::Number).or_else(|| self.units.look_up(query).map(Atom::Unit))
    }

    fn unknown(&self, text: &str, span: Span) -> ParseError {
        self.units.unknown(text, span)
    }

    fn atom(&mut self, atom: Atom, text: &str, span: Span) -> Parsed {
        match atom {
            Atom::Number(number) => self.push_number(*number, text, span),
            Atom::Unit((_, unit))
                if unit.is_built_in() && (unit.is_level() || unit.difference().is_some()) =>
            {
                let remedy =
                    "use a linear unit like `K`, `delta_degC` or `Pa`, and `offset` for a reading";
                Err(ParseError::invalid(span, format_args!("`{text}` is not linear; {remedy}")))
            }
            Atom::Unit(unit) => self.units.atom(unit, text, span),
        }
    }

    fn one(&mut self) -> usize {
        self.units.one()
    }

    fn number(&mut self, text: &str, span: Span) -> Parsed {
        let refusal = || {
            ParseError::invalid(
                span.clone(),
                format_args!("a unit cannot have the factor `{text}`"),
            )
        };
        self.push_number(Scale::parse(text).ok_or_else(refusal)?, text, span)
    }

    fn combine(&mut self, left: usize, by: Operator, right: usize) -> Option<usize> {
        self.units.combine(left, by, right)
    }

    fn power(&mut self, base: usize, exponent: Ratio) -> Option<usize> {
        self.units.power(base, exponent)
    }

    fn restart(&mut self) {
        self.units.restart();
    }
}
