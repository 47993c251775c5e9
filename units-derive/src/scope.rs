//! The units that a macro call knows beside the built-in ones.
//!
//! A macro cannot see the definition of such a unit. It uses a stub row, so that the run-time parser can
//! read the expression, and leaves the type for the compiler to work out.

use std::cell::RefCell;
use std::collections::hash_map::{Entry, HashMap};
use std::rc::Rc;

use proc_macro2::TokenTree;
use syn::LitStr;
use units_core::table::{Meaning, Role, Scope, UnitInfo};
use units_core::{Form, LevelOf, LogBase, Logarithm, Measure, Prefixes};

use crate::source::Source;

/// Decides whether `qty!` gives a `Quantity`, a `Point` or a `Level`.
#[derive(Clone, Copy, PartialEq)]
pub enum UnitForm {
    Linear,
    Reading,
    Level,
}

/// The names that a module made by `units-build` passes to its macros.
#[derive(Default)]
pub struct Module {
    /// A stub for each unit, whose id is `OWN` plus twice its position here.
    pub rows: Vec<&'static UnitInfo>,
    pub units: Vec<(UnitForm, String)>,
    /// The name of each quantity's type, and its words.
    pub quantities: Vec<(String, String)>,
}

/// The first stub ids for a module's units, for types in braces, and for numbers. Each unit has two:
/// an even id where it stands alone, and the next odd id where it is in a product.
pub const OWN: u32 = UnitInfo::FIRST_USER_ID;
pub const BRACED: u32 = 1 << 30;
pub const NUMBER: u32 = 1 << 31;

thread_local! {
    // Rows must be static, so they are leaked. An editor keeps the macro loaded, so these caches
    // limit the leak to once per row.
    static MODULES: RefCell<HashMap<String, Rc<Module>>> = RefCell::default();
    static STUBS: RefCell<HashMap<u32, &'static UnitInfo>> = RefCell::default();
}

impl Module {
    /// Reads the string literal that `units-build` wrote.
    pub fn read(list: TokenTree) -> syn::Result<Rc<Self>> {
        // The key is the literal as written, so that only the first call unescapes it.
        MODULES.with_borrow_mut(|known| match known.entry(list.to_string()) {
            Entry::Occupied(entry) => Ok(Rc::clone(entry.get())),
            Entry::Vacant(entry) => {
                let list: LitStr = syn::parse2(list.into())?;
                Ok(Rc::clone(entry.insert(Rc::new(Self::parse(&list.value())))))
            }
        })
    }

    fn parse(list: &str) -> Self {
        let mut module = Self::default();
        for line in list.split('\n') {
            let [form, name, prefixes, words] = line.splitn(4, '\t').collect::<Vec<_>>()[..] else {
                continue;
            };
            let (form, delta) = match form.split_once(' ').unwrap_or((form, "")) {
                ("quantity", _) => {
                    module.quantities.push((name.into(), words.into()));
                    continue;
                }
                ("reading", delta) => (UnitForm::Reading, delta),
                ("level", _) => (UnitForm::Level, ""),
                _ => (UnitForm::Linear, ""),
            };
            let id = OWN + 2 * module.rows.len() as u32;
            let prefixes = Prefixes::from_name(prefixes).unwrap_or_default();
            module.rows.push(stub(id, words, delta, prefixes, form == UnitForm::Level));
            module.units.push((form, name.into()));
        }
        module
    }
}

/// The stub for the type in braces, or the number, that has this id.
pub fn numbered_stub(id: u32, word: &str) -> &'static UnitInfo {
    let make = || stub(id, &symbol(word), "", Prefixes::None, false);
    STUBS.with_borrow_mut(|known| *known.entry(id).or_insert_with(make))
}

fn symbol(word: &str) -> String {
    format!("{}{word}", char::from(Role::Symbol as u8))
}

/// Except for a level, the stub is declared as a reading. In a product, the parser then replaces it by
/// its unit of differences, and that odd id shows that the unit was not alone.
fn stub(
    id: u32,
    words: &str,
    delta: &str,
    prefixes: Prefixes,
    is_level: bool,
) -> &'static UnitInfo {
    static LEVEL: Measure =
        Measure::ONE.with_form(Form::Level(Logarithm::new(LogBase::Ten, 1.0, LevelOf::Other)));
    let row = |id, words: String, meaning| -> &'static UnitInfo {
        Box::leak(Box::new(UnitInfo {
            words: words.leak(),
            meaning,
            id,
            spelled_out: 0,
            nist: 0,
            prefixes,
        }))
    };
    if is_level {
        return row(id, words.into(), Meaning::Computed(&LEVEL, None));
    }
    let in_product = row(
        id + 1,
        symbol(if delta.is_empty() { " " } else { delta }),
        Meaning::Computed(&Measure::ONE, None),
    );
    row(id, words.into(), Meaning::Computed(&Measure::ONE, Some(in_product)))
}

/// The stubs for the types in `source` and the units of `module`.
pub fn own_rows(source: &Source, module: &Module) -> Vec<&'static UnitInfo> {
    let braced = (0..source.types.len())
        .map(|i| numbered_stub(BRACED + 2 * i as u32, &Source::placeholder(i)));
    braced.chain(module.rows.iter().copied()).collect()
}

pub fn with_built_in<'a>(own: &'a [&'static UnitInfo]) -> Scope<'a> {
    Scope { own, table: &units_data::tables::TABLE }
}
