//! What a unit means, as text that does not depend on how the library prints it.

use typed_units::{Form, Measure, Scale};

pub fn describe(measure: &Measure) -> String {
    // A new measurement may move the last digits of a unit that is not exact.
    let number = |scale: &Scale| match scale.to_f64() {
        Some(value) if scale.is_exact() => format!("{value:e}"),
        Some(value) => format!("~{value:.5e}"),
        None => "out of range".into(),
    };
    let dimension = measure.dimension();
    let fixed = "L M T I Theta N J phi info".split(' ').zip(*dimension.exponents());
    let added = dimension.added().iter().map(|(tag, power)| (tag.label(), *power));
    let mut text = number(measure.scale());
    for (base, power) in fixed.chain(added).filter(|(_, power)| !power.is_zero()) {
        text += &format!(" {base}^{power}");
    }
    text += &match measure.form() {
        Form::Reading(_) => {
            format!(", from {}", measure.origin().as_ref().map_or("0".into(), number))
        }
        Form::Level(rule) => format!(", {} log {:?} of {:?}", rule.multiplier, rule.base, rule.of),
        Form::Difference => ", difference".into(),
        _ => String::new(),
    };
    text + &measure.kind().map(|kind| format!(", {}", kind.label())).unwrap_or_default()
}
