//! Mutations that keep a file well-formed, so that most runs get past the XML or YAML parser.

use std::ops::Range;

use libfuzzer_sys::fuzzer_mutate;

/// Values that are worth trying anywhere.
const VALUES: &str = "0|-1|2|0.5|-2.5|1e308|1e-320|1e99999|32767|-32768|2147483647|4294967296|\
    18446744073709551629|1/3|pi|INF|NaN|true|false||m|kg|g|K|s|rad|degC|dBm|dB|B|km|m/s|m^2|\
    m^(1/2)|1/s|per|meter|metre|second|gram|kelvin|kilo|k|NISTu1|NISTq1|length|gain|a b|µ|°|'";

/// Changes one value, or copies or drops one line or element, or else does as libFuzzer does.
pub fn markup(data: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
    let mut state = u64::from(seed);
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % limit
    };
    let text = &data[..size];
    let (values, blocks) = (values(text), blocks(text));
    if values.is_empty() || blocks.is_empty() {
        return fuzzer_mutate(data, size, max_size);
    }
    let [value, other_value] = [(); 2].map(|()| values[below(values.len())].clone());
    let [block, other_block] = [(); 2].map(|()| blocks[below(blocks.len())].clone());
    let (place, new) = match below(10) {
        0..=1 => {
            let word = VALUES.split('|').nth(below(VALUES.split('|').count()));
            (value, word.unwrap_or_default().into())
        }
        2 => (value, text[other_value].to_vec()),
        3..=5 => {
            let mut bytes = text[value.clone()].to_vec();
            let room = value.len() + 24;
            bytes.resize(room, 0);
            let len = fuzzer_mutate(&mut bytes, value.len().max(1), room);
            bytes.truncate(len);
            bytes.retain(|&byte| byte >= b' ');
            (value, bytes)
        }
        6 => (block.end..block.end, text[other_block].to_vec()),
        7 => (block, Vec::new()),
        _ => return fuzzer_mutate(data, size, max_size),
    };
    let changed = [&text[..place.start], &new, &text[place.end..]].concat();
    if changed.len() > max_size {
        return fuzzer_mutate(data, size, max_size);
    }
    data[..changed.len()].copy_from_slice(&changed);
    changed.len()
}

/// The attribute values and texts of XML, or the scalars of YAML.
fn values(text: &[u8]) -> Vec<Range<usize>> {
    let marks: &[(&[u8], &[u8])] = if text.starts_with(b"<") {
        &[(b"=\"", b"\""), (b">", b"<")]
    } else {
        &[(b": ", b",}]\n[{"), (b"[", b",]{")]
    };
    let mut found = Vec::new();
    for (opening, ends) in marks {
        for start in (0..text.len()).filter(|&at| text[..at].ends_with(opening)) {
            let len = text[start..].iter().position(|byte| ends.contains(byte)).unwrap_or(0);
            found.extend((len > 0 && text[start] != b'\n').then_some(start..start + len));
        }
    }
    found
}

/// The elements of XML, or the lines of YAML.
fn blocks(text: &[u8]) -> Vec<Range<usize>> {
    let (is_xml, mut open, mut found) = (text.starts_with(b"<"), Vec::new(), Vec::new());
    let mut tag = 0;
    for (at, &byte) in text.iter().enumerate() {
        match byte {
            b'\n' if !is_xml => found.push(std::mem::replace(&mut tag, at + 1)..at + 1),
            b'<' if is_xml => tag = at,
            b'>' if is_xml => match text[tag..at] {
                [_, b'/', ..] => found.extend(open.pop().map(|start| start..at + 1)),
                [.., b'/'] => found.push(tag..at + 1),
                _ => open.push(tag),
            },
            _ => {}
        }
    }
    found
}
