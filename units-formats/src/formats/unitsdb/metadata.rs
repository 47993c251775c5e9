//! Reads the metadata of an entry: ids, names, symbols and notes.

use units_core::dictionary::{About, Code, Name, Symbol};

use super::fields::{EntryReader, items};
use super::rule;
use super::yaml::Node;

pub(super) const KEYS: &str =
    "id names symbols authority codes short ids identifiers references description";

impl EntryReader<'_> {
    /// `key` is the entry's key in layout 1.0, and `letter` begins its UnitsML id.
    pub fn metadata(&mut self, node: &Node<'_>, key: Option<&str>, letter: char) -> About {
        let mut about = About::default();
        about.location = self.location.clone();
        about.ids.extend(key.map(String::from));
        let ids = self.references(node, "id ids identifiers");
        about.ids.reserve_exact(ids.len());
        about.ids.extend(ids.into_iter().map(|id| id.id));
        about.names = self.names(node, "names name unit_name quantity_name");
        about.definitions = self.names(node, "description");
        about.authority = self.string(node, "authority");
        for key in ["symbols", "symbol", "unit_symbols"] {
            // Exact sizes, since shrinking a list afterwards leaves holes in the heap.
            about.symbols.reserve_exact(items(node, key).len());
            for item in items(node, key) {
                about.symbols.extend(self.symbol(item, key));
            }
        }
        self.codes(node, &mut about);

        let short = self.string(node, "short");
        if about.id().starts_with("NIST") && node.get("identifiers").is_none() {
            let derived = || about.names.first().map(|name| snake_case(&name.text));
            if let Some(id) = short.clone().or_else(derived).map(|it| format!("{letter}:{it}"))
                && !about.ids.contains(&id)
                // In layout 1.0 only units get such an id, because root units refer to them by `short`.
                && (key.is_none() || letter == 'u')
            {
                about.ids.push(id);
            }
        }
        about.extras.extend(short.map(|short| ("unitsdb:short".into(), short)));
        if about.id().is_empty() {
            self.error(node.line, rule::MISSING_FIELD, "the entry has no `id` or `identifiers`");
        }
        about.shrink_to_fit();
        about
    }

    fn names(&mut self, map: &Node<'_>, keys: &str) -> Vec<Name> {
        let mut names = Vec::new();
        for key in keys.split(' ') {
            names.reserve_exact(items(map, key).len());
            for node in items(map, key) {
                self.expect_keys(node, &["value lang plural"]);
                if let Some(text) = self.text_of(node.get("value").unwrap_or(node), key) {
                    let mut name = Name::new(text, self.text(node, "lang"));
                    name.plural = self.string(node, "plural");
                    names.push(name);
                }
            }
        }
        names
    }

    fn symbol(&mut self, node: &Node<'_>, key: &str) -> Option<Symbol> {
        self.expect_keys(node, &["id ascii unicode shown html mathml latex"]);
        let id = node.get("id").or_else(|| node.get("ascii")).unwrap_or(node);
        let mut symbol = Symbol::new(self.text_of(id, key)?);
        if symbol.id.is_empty() {
            // Layout 1.0 gives "no prefix" an empty symbol.
            return None;
        }
        symbol.ascii = self.string(node, "ascii").filter(|ascii| *ascii != symbol.id);
        symbol.unicode = self.string(node, "unicode").filter(|unicode| unicode != symbol.ascii());
        symbol.shown = self.string(node, "shown");
        symbol.html = self.string(node, "html");
        symbol.mathml = self.string(node, "mathml");
        symbol.latex = self.string(node, "latex");
        Some(symbol)
    }

    fn codes(&mut self, map: &Node<'_>, about: &mut About) {
        if let Some(codes) = map.get("codes") {
            let pairs = codes.pairs().or_else(|| self.wrong_type(codes, "codes", "a map"));
            for (list, values) in pairs.unwrap_or_default() {
                for value in values.items() {
                    about.codes.extend(self.text_of(value, list).map(|it| Code::new(&**list, it)));
                }
            }
        }
        for node in items(map, "references") {
            if self.expect_map(node, "references", "type authority uri title year")
                && let Some(value) = self.text(node, "uri").or_else(|| self.text(node, "title"))
            {
                let mut code = Code::new(self.text(node, "authority").unwrap_or("uri"), value);
                code.normative = self.text(node, "type") == Some("normative");
                about.codes.push(code);
            }
        }
    }
}

/// `Pound-force (US)` becomes `pound_force_us`.
pub(super) fn snake_case(name: &str) -> String {
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("_").to_lowercase()
}
