//! With `KEEP_GOING=FOLDER`, a panic is saved there and the fuzzer carries on.

use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::sync::LazyLock;
use std::{env, fs, panic};

/// How many kinds of message are kept for one place in the code.
const MAX_KINDS: usize = 12;

static FOLDER: LazyLock<Option<PathBuf>> =
    LazyLock::new(|| env::var_os("KEEP_GOING").map(Into::into));

thread_local! {
    /// The place and the message of the last panic.
    static LAST: RefCell<(String, String)> = RefCell::default();
    /// The length of the shortest input, by place and kind of message.
    static SHORTEST: RefCell<HashMap<String, HashMap<u64, usize>>> = RefCell::default();
}

/// Does the work that no input should be timed for.
pub fn prepare() {
    units_formats::builtin();
    if let Some(folder) = &*FOLDER {
        fs::create_dir_all(folder).expect("KEEP_GOING names a folder");
        panic::set_hook(Box::new(|info| {
            let place = info.location().map(ToString::to_string).unwrap_or_default();
            LAST.set((place, info.payload_as_str().unwrap_or_default().into()));
        }));
    }
}

/// Checks one input.
pub fn run(bytes: &[u8], check: fn(&[u8])) {
    let Some(folder) = &*FOLDER else { return check(bytes) };
    if panic::catch_unwind(|| check(bytes)).is_ok() {
        return;
    }
    let (place, message) = LAST.take();
    let mut hasher = DefaultHasher::new();
    (&place, message.split(['`', '"', '\n']).next()).hash(&mut hasher);
    let kind = hasher.finish();
    SHORTEST.with_borrow_mut(|places| {
        let kinds = places.entry(place.clone()).or_default();
        if kinds.get(&kind).map_or(kinds.len() < MAX_KINDS, |&shortest| bytes.len() < shortest) {
            kinds.insert(kind, bytes.len());
            let file = folder.join(format!("{kind:016x}"));
            fs::write(&file, bytes)
                .and_then(|()| fs::write(file.with_extension("txt"), place + "\n" + &message))
                .expect("the finding is saved");
        }
    });
}
