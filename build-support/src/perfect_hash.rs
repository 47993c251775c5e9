//! Finds a perfect hash for the words of a table, by hash and displace.

use std::collections::BTreeMap;

use units_core::symbols::Name;
use units_core::table::{Key, Role, Table};

/// The arrays of a [`Table`] that its look-up reads.
pub struct PerfectHash {
    pub displacements: Vec<u16>,
    pub keys: Vec<Key>,
    pub letters: Vec<u16>,
}

impl PerfectHash {
    /// Indexes the encoded words of each row. Of two rows with one word, the later wins. `None` if
    /// two words have the same 32-bit hash.
    pub fn new<'a>(rows: impl Iterator<Item = &'a str>) -> Option<Self> {
        let mut words = BTreeMap::new();
        for (row, text) in rows.enumerate() {
            for (start, role, word) in Role::split(text).filter(|(_, _, word)| !word.is_empty()) {
                let folded = Name::fold(word).filter(|_| role == Role::Name);
                let word = folded.as_ref().map_or(word, Name::as_str).to_string();
                words.insert(
                    (role.for_look_up(), word),
                    Key(row.try_into().ok()?, start.try_into().ok()?),
                );
            }
        }

        let mut buckets = vec![Vec::new(); words.len() / 4 + 1];
        let mut displacements = vec![0; buckets.len()];
        for ((role, word), key) in &words {
            let hash = Table::hash(*role, word);
            buckets[Table::bucket(hash, displacements.len())].push((hash, *key));
        }
        let mut order: Vec<usize> = (0..buckets.len()).collect();
        order.sort_by_key(|&bucket| std::cmp::Reverse(buckets[bucket].len()));

        // A few spare slots keep the search short, which matters in an unoptimised build script.
        let mut slots = vec![None; words.len() + words.len() / 12 + 1];
        for bucket in order {
            let len = slots.len();
            let places =
                |by| buckets[bucket].iter().map(move |&(hash, _)| Table::slot(hash, by, len));
            let is_free = |&by: &u16| {
                places(by).enumerate().all(|(i, at)| {
                    slots[at].is_none() && !places(by).take(i).any(|other| other == at)
                })
            };
            displacements[bucket] = (0..=u16::MAX).find(is_free)?;
            for (at, &(_, key)) in places(displacements[bucket]).zip(&buckets[bucket]) {
                slots[at] = Some(key);
            }
        }
        // A spare slot points past the last row, so a look-up there fails at once.
        let keys = slots.into_iter().map(|key| key.unwrap_or(Key(u16::MAX, 1))).collect();
        let letter = |c: char| words.get(&(Role::Symbol, c.into())).map_or(u16::MAX, |key| key.0);
        Some(Self { displacements, keys, letters: ('A'..='z').map(letter).collect() })
    }
}
