//! Reads one unit, in any layout.

use units_core::dictionary::{Basis, Definition, Reference, Root, UnitEntry};
use units_core::{BaseDimension, Dimension, LevelOf, Logarithm, Prefixes, Ratio, Scale, Tag};

use super::fields::{EntryReader, items};
use super::yaml::Node;
use super::{metadata, rule};
use crate::formats::shared::level;

const SHORT_KEYS: &str = "quantities system definition type roots prefixes exact base factor \
    offset level prints prefixed_symbol kind difference is_difference is_absolute unusable yields";
const LONG_KEYS: &str = "root prefixed root_units si_derived_bases quantity_references \
    quantity_reference scale_reference unit_system_reference dimension_reference \
    canonical_conversion dimension_url unit_name unit_symbols unit_system";

impl EntryReader<'_> {
    pub fn unit(&mut self, node: &Node<'_>, key: Option<&str>) -> UnitEntry {
        self.expect_keys(node, &[metadata::KEYS, SHORT_KEYS, LONG_KEYS]);
        let mut unit = UnitEntry::new(self.metadata(node, key, 'u'), Basis::Missing);
        unit.format_rules = Some(&super::contradictions::RULES);
        unit.quantities =
            self.references(node, "quantities quantity_references quantity_reference");
        unit.kind = self.reference(node, "kind");
        unit.difference = self.reference(node, "difference");
        unit.prints = self.string(node, "prints");
        unit.prefixed_symbol = self.string(node, "prefixed_symbol");
        unit.type_name = self.string(node, "type");
        unit.yields = self.flag(node, "yields") == Some(true);
        let systems = self.references(node, "system unit_system_reference");
        unit.systems.extend(systems.into_iter().map(|system| system.id));
        if self.is_long_form || LONG_KEYS.split(' ').any(|key| node.get(key).is_some()) {
            self.long_form(node, &mut unit);
        }
        let wanted = "none, si, multiples, information or all";
        if let Some(prefixes) = self.parsed(node, "prefixes", wanted, Prefixes::from_name) {
            unit.prefixes = prefixes;
        }
        self.short_definition(node, &mut unit);
        if self.first_error().is_some() {
            unit.definition = Definition::default();
            unit.definition.basis = Basis::Unusable("its entry has an error".into());
        }
        unit
    }

    fn short_definition(&mut self, node: &Node<'_>, unit: &mut UnitEntry) {
        let mut definition = Definition::default();
        let mut bases = Vec::new();
        bases.extend(self.string(node, "definition").map(Basis::Expression));
        match (self.text(node, "roots"), unit.about.symbols.first()) {
            (None | Some("false"), _) => {}
            (Some("true"), Some(symbol)) => bases.push(Basis::Product(symbol.id.clone())),
            (Some("true"), None) => self.require(node, "symbols"),
            (Some(product), _) => bases.push(Basis::Product(product.into())),
        }
        match node.get("base").and_then(Node::text) {
            Some(word) if declares_base(word) => {
                bases.push(Basis::Dimension(Box::new(Dimension::added_base(Tag::new(word)))));
            }
            _ => bases.extend(self.dimension(node, "base").map(|it| Basis::Dimension(it.into()))),
        }
        bases.extend(self.string(node, "unusable").map(Basis::Unusable));
        if let Some(level) = node.get("level") {
            definition.level = self.level(level);
            bases.extend(self.string(level, "reference").map(Basis::Expression));
        }
        definition.factor = self.factor(node);
        let offset = self.offset(node);
        definition.is_reading = offset.is_some();
        definition.constant = offset.flatten();
        definition.is_difference = self.flag(node, "is_difference") == Some(true);
        definition.is_absolute = self.flag(node, "is_absolute") == Some(true);

        if bases.len() > 1 {
            let message =
                "give only one of `definition`, `roots`, `base` and a level's `reference`";
            self.error(node.line, rule::INVALID_DEFINITION, message);
        }
        match bases.pop() {
            Some(basis) => {
                if let Some(conversion) = node.get("canonical_conversion") {
                    let message =
                        "its `canonical_conversion` is not used, as it has another definition";
                    self.warning(conversion.line, rule::WRONG_DEFINITION, message);
                }
                definition.basis = basis;
                unit.definition = definition;
            }
            None if definition != Definition::default() && self.first_error().is_none() => {
                let message = "`factor`, `offset` and `level` need a `definition` or a `base`";
                self.error(node.line, rule::INVALID_DEFINITION, message);
            }
            None => {}
        }
        unit.definition.inexact |= self.flag(node, "exact") == Some(false);
    }

    fn level(&mut self, node: &Node<'_>) -> Option<Logarithm> {
        self.expect_map(node, "level", "reference base multiplier of").then_some(())?;
        self.require(node, "base");
        self.require(node, "multiplier");
        let base = self.parsed(node, "base", "2, e or 10", |text| level::BASES.value(text));
        let multiplier = self.parsed(node, "multiplier", "a number other than 0", |text| {
            Scale::parse(text)?.to_f64()
        });
        let of = self.parsed(node, "of", "power, field or other", |text| level::KINDS.value(text));
        Some(Logarithm::new(base?, multiplier?, of.unwrap_or(LevelOf::Other)))
    }

    /// The fields of UnitsDB's own layouts.
    fn long_form(&mut self, node: &Node<'_>, unit: &mut UnitEntry) {
        if let Some(system) = node.get("unit_system") {
            unit.systems.extend(self.string(system, "type"));
        }
        unit.stated_dimension = self.references(node, "dimension_reference dimension_url").pop();
        unit.stated_roots = self.roots(node, "root_units");
        unit.stated_si_bases = self.roots(node, "si_derived_bases");
        let scale = self.reference(node, "scale_reference").map(|scale| scale.id);
        let (is_root, is_prefixed) = (self.flag(node, "root"), self.flag(node, "prefixed"));

        let id = unit.about.id();
        // Layout 1.0 has no scales, so only its id shows that the degree Celsius is affine.
        let is_linear = id != CELSIUS
            && !scale.as_ref().is_some_and(|it| it.contains("interval") || it.contains("log"));
        let is_own = |root: &Root| unit.about.ids.contains(&root.unit.id);
        // SI base units give only the dimension of a unit outside the SI.
        let is_outside_si =
            unit.systems.iter().any(|it| it.to_ascii_lowercase().starts_with("non-si"));
        let product = [Some(&unit.stated_roots), (!is_outside_si).then_some(&unit.stated_si_bases)]
            .into_iter()
            .flatten()
            .find(|roots| is_linear && !roots.is_empty() && !roots.iter().any(is_own));
        let conversion = node.get("canonical_conversion");
        let converted = conversion.map(|it| self.canonical_conversion(it, unit, scale.as_deref()));
        if let Some(dimension) = si_base(id) {
            unit.definition.basis = Basis::Dimension(Box::new(dimension));
            unit.definition.factor = Scale::fraction(1, 1000).filter(|_| id == GRAM).map(Box::new);
            let size = |it: &Definition| it.factor.as_deref().copied().unwrap_or(Scale::ONE);
            if converted
                .is_some_and(|it| it.constant.is_some() || size(&it) != size(&unit.definition))
            {
                let message =
                    "its `canonical_conversion` contradicts its id; the id's meaning is used";
                self.warning(node.line, rule::WRONG_MULTIPLIER, message);
            }
        } else if let Some(definition) = converted {
            unit.definition = definition;
        } else if let Some(roots) = product {
            unit.definition.basis = Basis::Roots(roots.clone());
        }
        unit.definition.angle = solid_angle_exponent(unit);

        let is_si = |it: &String| matches!(&**it, "SI_base" | "si-base" | "SI_derived_special");
        let is_simple = is_linear && is_root != Some(false) && is_prefixed != Some(true);
        if id == GRAM || (is_simple && unit.systems.iter().any(is_si)) {
            unit.prefixes = Prefixes::Si;
        }
        unit.about.extras.extend(scale.map(|scale| ("unitsdb:scale".into(), scale)));
    }

    /// Layout 2.2: the value in SI units is `factor · x + offset`.
    fn canonical_conversion(
        &mut self,
        node: &Node<'_>,
        unit: &UnitEntry,
        scale: Option<&str>,
    ) -> Definition {
        let mut definition = Definition::default();
        // An unknown numeric field may be part of the conversion, so it is an error and not a warning.
        let is_unknown_number = |(key, value): &(_, Node<'_>)| {
            key != "factor" && key != "offset" && value.text().and_then(Scale::parse).is_some()
        };
        self.is_long_form &= !node.pairs().unwrap_or_default().iter().any(is_unknown_number);
        if !self.expect_map(node, "canonical_conversion", "factor offset root_units") {
            return definition;
        }
        self.require(node, "factor");
        let (factor, offset) = (self.factor(node), self.offset(node).flatten());
        let roots = self.roots(node, "root_units");
        let is_on = |word| scale.is_some_and(|scale| scale.contains(word));
        let lacks_offset = node.get("offset").is_none();
        if is_on("log") {
            let message = "its `canonical_conversion` is not used, as its scale is logarithmic";
            self.warning(node.line, rule::WRONG_DEFINITION, message);
        } else if unit.about.id() == CELSIUS && offset.is_none() {
            let message = "its `canonical_conversion` is not used, as it lacks the Celsius offset";
            self.warning(node.line, rule::WRONG_CONSTANT, message);
        } else {
            if is_on("interval") && lacks_offset {
                let message = "it is on an interval scale but has no `offset`, so 0 is assumed";
                self.warning(node.line, rule::MISSING_FIELD, message);
            }
            (definition.factor, definition.constant) = (factor, offset);
            let stated = [&roots, &unit.stated_roots, &unit.stated_si_bases];
            let roots = stated.into_iter().find(|roots| !roots.is_empty());
            definition.basis = Basis::Coherent(roots.cloned().unwrap_or_default());
        }
        definition
    }

    fn roots(&mut self, map: &Node<'_>, key: &str) -> Vec<Root> {
        let nested = map.get(key).and_then(|roots| roots.get("enumerated_root_units"));
        for (other, node) in nested.and(map.get(key)).and_then(Node::pairs).unwrap_or_default() {
            if other != "enumerated_root_units" && !node.items().is_empty() {
                self.error(node.line, rule::UNKNOWN_FIELD, format!("unknown field `{other:.60}`"));
            }
        }
        let nodes = nested.map_or(items(map, key), Node::items);
        nodes.iter().filter_map(|node| self.root(node, key)).collect()
    }

    fn root(&mut self, node: &Node<'_>, key: &str) -> Option<Root> {
        let known = "power unit_reference prefix_reference id unit prefix power_numerator power_denominator";
        self.expect_map(node, key, known).then_some(())?;
        self.expect_one_of(node, &["unit_reference", "id", "unit"]);
        self.expect_one_of(node, &["prefix_reference", "prefix"]);
        self.expect_one_of(node, &["power", "power_numerator"]);
        let by_short = self.text(node, "unit").map(|short| Reference::from(&*format!("u:{short}")));
        let Some(unit) = self.references(node, "unit_reference id").pop().or(by_short) else {
            self.require(node, "unit_reference");
            return None;
        };
        // The schema puts the prefix inside the unit's reference, and the data beside it.
        let inner = node.get("unit_reference").filter(|it| it.get("prefix_reference").is_some());
        let mut prefix = self.reference(inner.unwrap_or(node), "prefix_reference");
        if inner.is_some()
            && self.reference(node, "prefix_reference").is_some_and(|it| Some(it) != prefix)
        {
            self.error(node.line, rule::DUPLICATE_FIELD, "a root unit has two different prefixes");
        }
        match node.get("prefix").filter(|it| !it.items().is_empty()) {
            None => {}
            Some(word) => match self.text_of(word, "prefix")? {
                "" => {}
                id if id.contains('_') && id.starts_with('p') => {
                    prefix = Some(Reference::from(&*format!("NIST{id}")));
                }
                symbol => prefix = Some(symbol.into()),
            },
        }
        let power = self.ratio(node, "power").or_else(|| self.ratio(node, "power_numerator"));
        let inverse = self.parsed(node, "power_denominator", "a small whole number", |text| {
            Ratio::new(1, text.parse().ok()?)
        });
        let power = power.unwrap_or(Ratio::ONE).checked_mul(inverse.unwrap_or(Ratio::ONE));
        Some(Root::new(unit, prefix, power.or_else(|| self.wrong_type(node, "power", "smaller"))?))
    }
}

const GRAM: &str = "NISTu27";
const CELSIUS: &str = "NISTu23";

/// The dimension of an SI base unit, the gram, the radian or the steradian. UnitsDB itself defines none of them.
fn si_base(id: &str) -> Option<Dimension> {
    if id == "NISTu10" {
        return Some(Dimension::NONE.with_exponent(BaseDimension::Angle, Ratio::whole(2)));
    }
    let ids = ["NISTu1", GRAM, "NISTu3", "NISTu4", "NISTu5", "NISTu6", "NISTu7", "NISTu9"];
    ids.iter().position(|&known| known == id).map(|at| Dimension::base(BaseDimension::ALL[at]))
}

/// The exponent of angle in a unit that involves the steradian. UnitsDB leaves the steradian out of
/// base units and dimensions, which would make a lumen a candela.
fn solid_angle_exponent(unit: &UnitEntry) -> Option<Ratio> {
    let quantities = unit.quantities.iter().map(|quantity| &quantity.id);
    unit.about.ids.iter().chain(quantities).find_map(|id| match id.as_str() {
        "NISTu32" | "u:lumen" | "NISTu33" | "u:lux" | "NISTu85" | "u:phot" | "NISTu276"
        | "u:footcandle" | "NISTq11" | "q:solid_angle" | "NISTq46" | "q:luminous_flux"
        | "NISTq47" | "q:illuminance" => Some(Ratio::whole(2)),
        "NISTq88" | "q:radiant_intensity" | "NISTq89" | "q:radiance" => Some(Ratio::whole(-2)),
        _ => None,
    })
}

/// Whether `base: word` declares a new base dimension.
pub(super) fn declares_base(word: &str) -> bool {
    word.starts_with(char::is_alphabetic)
        && word.chars().all(|c| c.is_alphabetic() || c.is_ascii_digit() || c == '_')
        && word.parse::<Dimension>().is_err()
}
