//! Compares a unit's definition with the other statements in its entry: its root units, its SI base
//! units, a NIST id that spells a product, and its dimension.

use units_core::dictionary::{
    Basis, Correction, Dictionary, FormatRules, Problem, Reference, Root, Unit, tolerance,
};
use units_core::grammar::nist;
use units_core::{BaseDimension, Measure, Scale};

use super::rule;

pub(super) static RULES: FormatRules = FormatRules {
    correction: |dictionary, unit, below| Entry { dictionary, unit, below }.correction(),
    contradictions: |dictionary, unit, below| Entry { dictionary, unit, below }.contradictions(),
    ..FormatRules::NONE
};

/// The published id of m³/kg, which spells m³·kg.
const MISSPELT_ID: &str = "NISTu1e3/1.u27p10'3";
const GRAM_IDS: [&str; 2] = ["NISTu27", "u:gram"];

/// A resolved unit, with its dictionary and the one underneath.
struct Entry<'a> {
    dictionary: &'a Dictionary,
    unit: &'a Unit,
    below: &'a Dictionary,
}

impl Entry<'_> {
    /// The correction that a resolved unit needs, if any.
    fn correction(&self) -> Option<Correction> {
        let Basis::Coherent(roots) = &self.unit.definition.basis else { return None };
        let own = &self.unit.measure_copy().ok().filter(|_| !self.unit.is_borrowed())?;
        let products = self.stated_products();
        let mut products: Vec<_> = products
            .into_iter()
            .filter(|(_, it)| it.dimension().same_in_si(own.dimension()))
            .collect();
        if let Some((source, product)) =
            products.iter().find(|(_, it)| !agree(own, it, tolerance::FOUR_DIGITS))
        {
            return match self.by_id() {
                Some(known) => agree(known, product, 0.0).then_some(Correction::UseId),
                None => Some(Correction::Refuse(mismatch(own, source, product))),
            };
        }
        products.extend(self.product(roots).map(|it| ("", it)));
        let angle = |measure: &Measure| measure.dimension().exponent(BaseDimension::Angle);
        let found = products.iter().find(|(_, product)| {
            product.dimension().same_in_si(own.dimension()) && !angle(product).is_zero()
        });
        found.filter(|_| angle(own).is_zero()).map(|(_, it)| Correction::Angle(angle(it)))
    }

    /// A warning for each statement of a resolved unit that its meaning does not follow.
    fn contradictions(&self) -> Vec<Problem> {
        let mut problems = Vec::new();
        let Some(own) = &self.unit.measure_copy().ok().filter(|own| !own.is_level()) else {
            return problems;
        };
        let mut warn = |rule, message| problems.push(self.unit.about.warning(rule, message));
        let error =
            if self.unit.definition.factor.is_some() { tolerance::SEVEN_DIGITS } else { 0.0 };

        // A factor that agreed with the unit's id would have been replaced by the id's meaning.
        if matches!(self.unit.definition.basis, Basis::Coherent(_))
            && !self.unit.is_borrowed()
            && self.by_id().is_some()
        {
            warn(rule::WRONG_MULTIPLIER, "its conversion contradicts its id".into());
        }
        for (source, product) in self.stated_products() {
            if !agree(own, &product, error) {
                let is_rounded = error > 0.0 && agree(own, &product, tolerance::FOUR_DIGITS);
                let rule = if is_rounded { rule::ROUNDED } else { rule::WRONG_ROOT_UNITS };
                warn(rule, mismatch(own, source, &product));
            }
        }
        if let Some(product) = self.product_beside_definition(&self.unit.stated_si_bases) {
            // Outside the SI, base units give only the dimension.
            let gives_size =
                !self.unit.systems.iter().any(|it| it.to_lowercase().starts_with("non-si"));
            if !product.dimension().same_in_si(own.dimension())
                || (gives_size && !agree(own, &product, error))
            {
                warn(rule::WRONG_ROOT_UNITS, mismatch(own, "its SI base units", &product));
            }
        }
        if let Basis::Coherent(roots) = &self.unit.definition.basis
            && ![&self.unit.stated_roots, &self.unit.stated_si_bases].contains(&roots)
            && let Some(product) = self.product(roots)
            && !product.dimension().same_in_si(own.dimension())
        {
            let (has, stated) = (own.dimension(), product.dimension());
            let message = format!("it measures {has}, but its conversion leads to {stated}");
            warn(rule::DIMENSION_CONFLICT, message);
        }
        if let Some(size) = self.unused_conversion_size(own) {
            let message = format!(
                "its factor is taken to lead to SI units, not to its conversion's root units, which are {size} in SI units"
            );
            warn(rule::WRONG_ROOT_UNITS, message);
        }
        if let Some(id) = &self.unit.stated_dimension
            && let Some(entry) = self.dictionary.seen_from(&self.unit.about).dimension(id)
            // If the entry underneath fits, the fault is in the dimension's entry, not the unit's.
            && ![Some(entry), self.below.dimension(id)]
                .into_iter()
                .flatten()
                .any(|it| it.dimension.same_in_si(own.dimension()))
        {
            let (has, stated) = (own.dimension(), entry.dimension);
            let message = format!("it measures {has}, but its dimension `{id}` is {stated}");
            warn(rule::DIMENSION_CONFLICT, message);
        }
        for root in self.unit.stated_roots.iter().filter(|_| !self.unit.is_borrowed()) {
            let prefix =
                root.prefix.as_ref().filter(|id| self.dictionary.prefix_index(&id.id).is_none());
            let root = self.referenced(&root.unit).is_none().then_some(("unit", &root.unit));
            if let Some((what, id)) = root.or(prefix.map(|id| ("prefix", id))) {
                let message = format!("in its root units, no {what} has the id `{id}`");
                warn(rule::DANGLING_REFERENCE, message);
            }
        }
        problems
    }

    /// The size of a conversion's root units, if they are neither SI units nor the unit itself, and
    /// nothing else confirms the factor. `factor: 12` over the inch would be read as 12 m.
    fn unused_conversion_size(&self, own: &Measure) -> Option<Scale> {
        let Basis::Coherent(roots) = &self.unit.definition.basis else { return None };
        let product = self.product(roots)?;
        // Conversions name the gram where they mean the kilogram.
        let is_gram = |root: &&Root| root.prefix.is_none() && GRAM_IDS.contains(&&*root.unit.id);
        let others: Vec<_> = roots.iter().filter(|root| !is_gram(root)).cloned().collect();
        let is_si = product.scale().is_one() || self.product(&others)?.scale().is_one();
        let is_confirmed = self.unit.is_borrowed()
            || agree(own, &product, tolerance::SEVEN_DIGITS)
            || !self.stated_products().is_empty();
        (!is_si && !is_confirmed).then_some(*product.scale())
    }

    /// The sizes that an entry gives beside its definition, each with its source.
    fn stated_products(&self) -> Vec<(&'static str, Measure)> {
        let by_roots = self.product_beside_definition(&self.unit.stated_roots);
        let by_id = self.product_of_id().filter(|_| self.by_id().is_none());
        let products = [("its root units", by_roots), ("the units in its id", by_id)];
        products.into_iter().filter_map(|(source, product)| Some((source, product?))).collect()
    }

    fn product_beside_definition(&self, roots: &[Root]) -> Option<Measure> {
        let is_definition = matches!(&self.unit.definition.basis, Basis::Roots(it) if it == roots);
        self.product(roots).filter(|_| !is_definition)
    }

    /// `None` if there are no roots, or one of them has no meaning.
    fn product(&self, roots: &[Root]) -> Option<Measure> {
        roots.first()?;
        roots.iter().try_fold(Measure::ONE, |product, root| {
            let mut factor = self.measure_by_id(&root.unit)?;
            if let Some(id) = &root.prefix {
                factor = factor.scaled(
                    &self.dictionary.prefixes()[self.dictionary.prefix_index(&id.id)?].scale()?,
                )?;
            }
            product.times(&factor, root.power)
        })
    }

    fn product_of_id(&self) -> Option<Measure> {
        let is_product = |id: &&String| {
            nist::id_len(id) == Some(id.len()) && id.contains(['.', 'e', 'p']) && *id != MISSPELT_ID
        };
        nist::factors(self.unit.about.ids.iter().find(is_product)?).try_fold(
            Measure::ONE,
            |all, part| {
                let factor = self.measure_by_id(&(*format!("NISTu{}", part.unit)).into())?;
                let factor = part.prefix.map_or(Some(factor), |it| factor.scaled(&it.scale()))?;
                all.times(&factor, part.power)
            },
        )
    }

    fn measure_by_id(&self, id: &Reference) -> Option<Measure> {
        self.referenced(id)?.measure().ok().copied()
    }

    fn referenced(&self, id: &Reference) -> Option<&Unit> {
        self.dictionary.seen_from(&self.unit.about).unit(id)
    }

    /// What the unit's id means in the dictionary underneath.
    fn by_id(&self) -> Option<&Measure> {
        self.below.same_id(self.unit).map(|(_, measure)| measure)
    }
}

/// Whether two units have the same SI dimension and, to within `error`, the same size.
fn agree(a: &Measure, b: &Measure, error: f64) -> bool {
    a.dimension().same_in_si(b.dimension())
        && (tolerance::same_size(a, b) || tolerance::is_within(a.scale(), b.scale(), error))
}

fn mismatch(own: &Measure, source: &str, product: &Measure) -> String {
    if own.dimension().same_in_si(product.dimension()) {
        format!("its size in SI units is {}, but {source} give {}", own.scale(), product.scale())
    } else {
        format!("it measures {}, but {source} give {}", own.dimension(), product.dimension())
    }
}
