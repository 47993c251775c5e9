//! A hash table from words to the entries that have them.
//!
//! Not hashbrown and foldhash: this crate is `no_std` and comes first in every user's build, so they
//! would be compiled before anything else could start. Here the words also share one buffer and keep
//! their order, so a new layer copies the table cheaply and problems are reported in a fixed order.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

/// Words, each with the positions of the entries that have it, in the order they were added.
#[derive(Clone, Debug, Default)]
pub(super) struct MultiMap {
    text: String,
    entries: Vec<Entry>,
    /// One more than a position in `entries`, or 0. Its length is a power of two.
    slots: Vec<usize>,
}

#[derive(Clone, Debug)]
struct Entry {
    hash: usize,
    /// Where its word ends in `text`, and the next one starts.
    end: usize,
    found: Positions,
}

#[derive(Clone, Debug)]
enum Positions {
    None,
    One([usize; 1]),
    #[expect(clippy::box_collection, reason = "it keeps the common entry small")]
    Many(Box<Vec<usize>>),
}

impl Positions {
    fn as_slice(&self) -> &[usize] {
        match self {
            Self::None => &[],
            Self::One(one) => one,
            Self::Many(many) => many,
        }
    }
}

impl MultiMap {
    pub fn get(&self, word: &str) -> &[usize] {
        self.position(word, hash(word)).map_or(&[], |at| self.entries[at].found.as_slice())
    }

    /// The words in the order they were first added.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &[usize])> {
        let all =
            (0..self.entries.len()).map(|at| (self.word(at), self.entries[at].found.as_slice()));
        all.filter(|(_, found)| !found.is_empty())
    }

    pub fn add(&mut self, word: &str, index: usize) {
        let found = self.entry(word);
        match found {
            _ if found.as_slice().last() == Some(&index) => {}
            Positions::One([first]) => *found = Positions::Many(alloc::vec![*first, index].into()),
            Positions::None => *found = Positions::One([index]),
            Positions::Many(many) => many.push(index),
        }
    }

    /// Replaces the entries that have a word.
    pub fn set(&mut self, word: &str, found: &[usize]) {
        *self.entry(word) = Positions::Many(Box::new(found.into()));
    }

    fn word(&self, at: usize) -> &str {
        let start = at.checked_sub(1).map_or(0, |before| self.entries[before].end);
        &self.text[start..self.entries[at].end]
    }

    fn entry(&mut self, word: &str) -> &mut Positions {
        let hash = hash(word);
        let at = self.position(word, hash).unwrap_or_else(|| {
            let at = self.entries.len();
            self.text.push_str(word);
            self.entries.push(Entry { hash, end: self.text.len(), found: Positions::None });
            if 2 * at < self.slots.len() {
                self.place(at);
            } else {
                self.slots = alloc::vec![0; (4 * at).max(64)];
                (0..=at).for_each(|at| self.place(at));
            }
            at
        });
        &mut self.entries[at].found
    }

    fn position(&self, word: &str, hash: usize) -> Option<usize> {
        let mut filled = self.probe(hash).map_while(|slot| self.slots[slot].checked_sub(1));
        filled.find(|&at| self.entries[at].hash == hash && self.word(at) == word)
    }

    fn place(&mut self, at: usize) {
        let free = self.probe(self.entries[at].hash).find(|&slot| self.slots[slot] == 0);
        self.slots[free.expect("half of the slots are free")] = at + 1;
    }

    fn probe(&self, hash: usize) -> impl Iterator<Item = usize> + use<> {
        let len = self.slots.len();
        (0..len).map(move |step| hash.wrapping_add(step) & (len - 1))
    }
}

fn hash(word: &str) -> usize {
    // With address randomisation the seed differs in each run, so a file cannot force collisions.
    static SEED: u8 = 0;
    let seed = (&raw const SEED).addr() as u64;
    let mix = |state: u64, part: u64| {
        let product = u128::from(state ^ part) * 0x9E37_79B9_7F4A_7C15;
        (product >> 64) as u64 ^ product as u64
    };
    let (chunks, rest) = word.as_bytes().as_chunks();
    let state = chunks.iter().fold(seed, |state, &chunk| mix(state, u64::from_le_bytes(chunk)));
    let last = rest.iter().fold(1, |last, &byte| last << 8 | u64::from(byte));
    mix(mix(state, last), seed) as usize
}

#[cfg(test)]
mod tests {
    use alloc::format;

    use super::*;

    #[test]
    fn keeps_every_word_as_it_grows() {
        let mut words = MultiMap::default();
        assert_eq!(words.get(""), []);
        for index in (0..6000).flat_map(|index| [index, index]) {
            words.add(&format!("word {}", index % 2000), index);
        }
        words.set("word 0", &[]);
        assert_eq!(words.iter().count(), 1999);
        for (first, (word, found)) in (1..).zip(words.iter()) {
            assert_eq!((words.get(word), found), (found, &[first, first + 2000, first + 4000][..]));
        }
        assert_eq!(words.get("word 2000"), []);
    }
}
