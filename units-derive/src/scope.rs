//! The units that a macro call knows beside the built-in ones.
//!
//! A macro cannot see what such a unit means. It gets a stand-in row, so that the run-time reader can
//! parse the expression, and the compiler then works out the type.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use units_core::table::{Meaning, Role, Scope, UnitInfo};
use units_core::{Form, LevelOf, LogBase, Logarithm, Measure, Prefixes};

use crate::source::Source;

/// What `qty!` makes of a number in a unit that stands alone.
#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    Linear,
    Reading,
    Level,
}

/// The names that a module made by `units-build` passes to its macros.
#[derive(Default)]
pub struct Module {
    /// A stand-in for each unit, whose id is `OWN` plus twice its position here.
    pub rows: Vec<&'static UnitInfo>,
    pub units: Vec<(Sort, String)>,
    /// The name of each quantity's type, and its words.
    pub quantities: Vec<(String, String)>,
}

/// The first id of the stand-ins for a module's units, for types in braces, and for numbers. The
/// stand-in for a unit within a product has the odd id after its own.
pub const OWN: u32 = 1 << 16;
pub const BRACED: u32 = 1 << 30;
pub const NUMBER: u32 = 1 << 31;

thread_local! {
    // Rows must be static, so they are leaked. These keep that to once per row in an editor.
    static MODULES: RefCell<HashMap<String, Rc<Module>>> = RefCell::default();
    static STAND_INS: RefCell<HashMap<u32, &'static UnitInfo>> = RefCell::default();
}

impl Module {
    /// Reads the list that `units-build` wrote.
    pub fn read(list: &str) -> Rc<Self> {
        MODULES.with_borrow_mut(|known| {
            Rc::clone(known.entry(list.into()).or_insert_with(|| Rc::new(Self::parse(list))))
        })
    }

    fn parse(list: &str) -> Self {
        let mut module = Self::default();
        for line in list.split('\n') {
            let [sort, name, prefixes, words] = line.splitn(4, '\t').collect::<Vec<_>>()[..] else {
                continue;
            };
            let (sort, delta) = match sort.split_once(' ').unwrap_or((sort, "")) {
                ("quantity", _) => {
                    module.quantities.push((name.into(), words.into()));
                    continue;
                }
                ("reading", delta) => (Sort::Reading, delta),
                ("level", _) => (Sort::Level, ""),
                _ => (Sort::Linear, ""),
            };
            let id = OWN + 2 * module.rows.len() as u32;
            let prefixes = Prefixes::from_name(prefixes).unwrap_or_default();
            module.rows.push(stand_in(id, words, delta, prefixes, sort == Sort::Level));
            module.units.push((sort, name.into()));
        }
        module
    }
}

/// The stand-in for the type in braces, or the number, that has this id.
pub fn numbered(id: u32, word: &str) -> &'static UnitInfo {
    let make = || stand_in(id, &symbol(word), "", Prefixes::None, false);
    STAND_INS.with_borrow_mut(|known| *known.entry(id).or_insert_with(make))
}

fn symbol(word: &str) -> String {
    format!("{}{word}", char::from(Role::Symbol as u8))
}

/// Unless it is a level, the stand-in poses as a reading, so that the reader marks where it is not alone.
fn stand_in(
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

/// The stand-ins for the types in `source` and the units of `module`.
pub fn own_rows(source: &Source, module: &Module) -> Vec<&'static UnitInfo> {
    let braced =
        (0..source.types.len()).map(|i| numbered(BRACED + 2 * i as u32, &Source::placeholder(i)));
    braced.chain(module.rows.iter().copied()).collect()
}

pub fn with_built_in<'a>(own: &'a [&'static UnitInfo]) -> Scope<'a> {
    Scope { own, table: &units_data::tables::TABLE }
}
