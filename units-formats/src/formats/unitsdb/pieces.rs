//! Cuts a long YAML text into pieces that can be parsed one at a time.
//!
//! The YAML library holds every event of a document before it gives the first, which takes twenty
//! times the size of the text. The cuts follow the indentation alone. One that falls inside a string
//! or a bracket, or before an alias's anchor, makes a piece invalid, and the text is then parsed whole.

const PIECE_BYTES: usize = 1 << 18;

pub(super) struct Piece<'a> {
    pub text: &'a str,
    /// The line of the top-level key whose list this piece continues. Without one, the piece starts
    /// the text or has more top-level keys.
    pub list_at: Option<u32>,
}

/// Where a line stands, going by the lines before it.
#[derive(Clone, Copy)]
enum Place {
    Elsewhere,
    /// After the top-level key on this line.
    AfterKey(u32),
    /// In the list of such a key, whose dashes have this indentation.
    InList(u32, usize),
}

/// The pieces, or `None` if the text is short or its layout rules cutting out.
pub(super) fn cut(text: &str) -> Option<Vec<Piece<'_>>> {
    let (mut pieces, mut start, mut list_at) = (Vec::new(), 0, None);
    let (mut place, mut end, mut number) = (Place::Elsewhere, 0, 0);
    for line in text.split_inclusive('\n') {
        let (at, content) = (end, line.trim_start_matches(' '));
        (end, number) = (end + line.len(), number + 1);
        let (indent, content) = (line.len() - content.len(), content.trim_ascii_end());
        if content.is_empty() || content.starts_with('#') {
            continue;
        }
        // The start or end of a document, or a merge, changes what the keys after it belong to.
        if line.starts_with("...")
            || line.starts_with("<<")
            || (line.starts_with("---") && start > 0)
        {
            return None;
        }
        let is_item = content == "-" || content.starts_with("- ");
        let is_key = indent == 0 && content.starts_with(|c: char| c.is_ascii_alphabetic());
        let (is_long, continues_list) = (at - start >= PIECE_BYTES, list_at.is_some());
        let mut cut_here = |next_list_at| {
            pieces.push(Piece { text: &text[start..at], list_at });
            (start, list_at) = (at, next_list_at);
        };
        place = match place {
            Place::InList(key, dashes) if is_item && indent == dashes => {
                if is_long {
                    cut_here(Some(key));
                }
                place
            }
            Place::InList(_, dashes) if indent > dashes => place,
            Place::AfterKey(key) if is_item => Place::InList(key, indent),
            _ if is_key => {
                if is_long || continues_list {
                    cut_here(None);
                }
                let value = content.split_once(':').map(|(_, value)| value.trim_ascii_start());
                let is_open = value.is_some_and(|it| it.is_empty() || it.starts_with('#'));
                if is_open { Place::AfterKey(number) } else { Place::Elsewhere }
            }
            _ => Place::Elsewhere,
        };
    }
    pieces.push(Piece { text: &text[start..], list_at });
    (pieces.len() > 1).then_some(pieces)
}
