//! Short strings held inline, for errors and labels that may not allocate. Unlike a fixed-capacity
//! string that reports overflow, they truncate, and they can be built in a `const fn`.

use core::fmt;

/// Up to `N` bytes of text. What does not fit is replaced by an ellipsis.
#[derive(Clone, Copy)]
pub struct Text<const N: usize> {
    bytes: [u8; N],
    len: u16,
    cut: bool,
}

impl<const N: usize> Text<N> {
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0, cut: false };

    pub const fn new(text: &str) -> Self {
        let mut new = Self::EMPTY;
        new.push(text);
        new
    }

    pub fn format(arguments: fmt::Arguments<'_>) -> Self {
        let mut new = Self::EMPTY;
        // Writing here cannot fail; a failing `Display` leaves what it wrote so far.
        let _ = fmt::Write::write_fmt(&mut new, arguments);
        new
    }

    pub const fn push(&mut self, text: &str) {
        if !self.cut {
            self.cut = append(&mut self.bytes, &mut self.len, text);
        }
    }

    pub const fn as_str(&self) -> &str {
        start_of(&self.bytes, self.len)
    }

    /// The start of the buffer, which is zero beyond the text.
    pub const fn first_bytes<const M: usize>(&self) -> [u8; M] {
        *self.bytes.first_chunk().expect("the buffer is long enough")
    }

    /// Whether some of the text did not fit.
    pub const fn is_cut(&self) -> bool {
        self.cut
    }
}

// These two are not generic, so that firmware holds one copy of each.

const fn start_of(bytes: &[u8], len: u16) -> &str {
    match core::str::from_utf8(bytes.split_at(len as usize).0) {
        Ok(text) => text,
        Err(_) => "",
    }
}

/// Appends `text` to the first `len` bytes, and says whether it was cut.
const fn append(bytes: &mut [u8], len: &mut u16, text: &str) -> bool {
    let mut i = 0;
    while i < text.len() && (*len as usize) < bytes.len() {
        bytes[*len as usize] = text.as_bytes()[i];
        *len += 1;
        i += 1;
    }
    if i < text.len() {
        let mut end = bytes.len() - "…".len();
        while bytes[end] & 0xC0 == 0x80 {
            end -= 1;
        }
        *len = end as u16;
        append(bytes, len, "…");
    }
    i < text.len()
}

impl<const N: usize> fmt::Write for Text<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}

impl<const N: usize> fmt::Display for Text<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl<const N: usize> fmt::Debug for Text<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

impl<const N: usize> PartialEq for Text<N> {
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str()
    }
}

impl<const N: usize> Eq for Text<N> {}

/// `==` for a `const fn`.
pub const fn same(a: &str, b: &str) -> bool {
    let mut i = 0;
    while i < a.len() && i < b.len() && a.as_bytes()[i] == b.as_bytes()[i] {
        i += 1;
    }
    i == a.len() && i == b.len()
}

/// FNV-1a with a final mix.
///
/// It is written here because it must be a `const fn`, which no `Hasher` is, and must give the same
/// value on every platform and in every release: generated code stores its results.
#[inline]
pub const fn hash(bytes: &[u8], seed: u32) -> u32 {
    let mut state = 0x811C_9DC5 ^ seed;
    let mut i = 0;
    while i < bytes.len() {
        state = (state ^ bytes[i] as u32).wrapping_mul(0x0100_0193);
        i += 1;
    }
    (state ^ (state >> 15)).wrapping_mul(0x2C1B_3C6D)
}
