//! Encodings, and the limits on XML.

use units_formats::xml::{self, Document};
use units_formats::{Error, ErrorKind, Input};

const TEXT: &str = "<a>\nµm °C\n</a>\n";

fn decode(bytes: &[u8]) -> Result<Input, Error> {
    Input::from_bytes("a.xml", bytes)
}

fn parse(text: &str) -> Result<String, Error> {
    Document::parse(&Input::from_text("a.xml", text)).map(|document| xml::text(document.root()))
}

#[test]
fn every_unicode_form_gives_the_same_text() {
    for text in [
        TEXT.into(),
        format!("\u{feff}{TEXT}"),
        TEXT.replace('\n', "\r\n"),
        TEXT.replace('\n', "\r"),
    ] {
        let forms: [Vec<u8>; 5] = [
            text.bytes().collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
        ];
        for bytes in forms {
            let input = decode(&bytes).unwrap();
            assert_eq!((input.text(), input.warnings()), (TEXT, &[][..]));
        }
    }
}

#[test]
fn latin_1_is_silent_only_if_declared() {
    let declared = decode(b"<?xml version='1.0' encoding='ISO-8859-1'?><a>\xB5 \x80</a>").unwrap();
    assert!(declared.text().ends_with("<a>µ €</a>") && declared.warnings().is_empty());
    let assumed = decode(b"<a>\n\xB5m \xB0C\n</a>\n").unwrap();
    assert_eq!((assumed.text(), assumed.warnings()[0].location.line), (TEXT, 2));
    let resaved = decode("<?xml version='1.0' encoding='latin1'?><a>µ</a>".as_bytes()).unwrap();
    assert!(
        resaved.text().contains(">µ<") && resaved.warnings()[0].message.contains("holds UTF-8")
    );
}

#[cfg(feature = "encodings")]
#[test]
fn other_declared_encodings_are_decoded() {
    let greek = decode(b"<?xml version='1.0' encoding='ISO-8859-7'?><a>\xD9</a>").unwrap();
    assert!(greek.text().ends_with("<a>Ω</a>"));
}

#[test]
fn undecodable_bytes_name_the_line_and_cause() {
    for (bytes, line, cause) in [
        (&b"\xC2\xB5\n\xB5"[..], 2, "mixes encodings"),
        (b"\xEF\xBB\xBFa\n\xB5", 2, "byte order mark"),
        (b"\xFF\xFEa\0\n\0b", 2, "cut short"),
        (b"PK\x03\x04\0\0", 1, "binary"),
        (b"<?xml version='1.0' encoding='klingon'?>\xB5", 1, "klingon"),
    ] {
        let error = decode(bytes).unwrap_err();
        assert_eq!((error.kind, error.location.line), (ErrorKind::Encoding, line), "{error}");
        assert!(error.message.contains(cause), "{error}");
    }
}

#[test]
fn an_endless_stream_is_refused() {
    assert_eq!(Input::from_reader("-", std::io::repeat(b' ')).unwrap_err().kind, ErrorKind::Limit);
}

#[test]
fn nesting_is_limited_however_it_is_written() {
    let nested = |open: &str, depth| format!("{}x{}", open.repeat(depth), "</a>".repeat(depth));
    assert_eq!(parse(&nested("<a>", xml::MAX_DEPTH)).unwrap(), "x");
    for open in ["<a>", "<a b='/>'>", "<a><!--</a>-->", "<a><![CDATA[</a>]]>", "<a><?b </a>?>"] {
        for depth in [xml::MAX_DEPTH + 1, 100_000] {
            assert_eq!(parse(&nested(open, depth)).unwrap_err().kind, ErrorKind::Limit, "{open}");
        }
    }
}

#[test]
fn entities_expand_within_limits() {
    assert_eq!(
        parse("<!DOCTYPE a [<!ENTITY mu '&#181;'><!ENTITY um '&mu;m'>]><a>&um;</a>").unwrap(),
        "µm"
    );
    let levels: String = (1..10)
        .map(|n| format!("<!ENTITY e{n} '{}'>", format!("&e{};", n - 1).repeat(10)))
        .collect();
    let attributes: String = (0..300).map(|n| format!(" b{n}=''")).collect();
    for text in [
        format!("<!DOCTYPE a [<!ENTITY e0 'x'>{levels}]><a>&e9;</a>"),
        format!(
            "<!DOCTYPE a [<!ENTITY e '{}'>]><a>{}</a>",
            "x".repeat(10_000),
            "&e;".repeat(10_000)
        ),
        "<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>".into(),
        "<!DOCTYPE a [<!ENTITY e '<b/>'>]><a>&e;</a>".into(),
        format!("<a{attributes}/>"),
        format!("<a xmlns:b='{}'/>", "x".repeat(xml::MAX_IDENTIFIER + 1)),
    ] {
        assert_eq!(parse(&text).unwrap_err().kind, ErrorKind::Limit);
    }
}

#[test]
fn external_entities_are_never_read() {
    assert_eq!(parse("<!DOCTYPE a SYSTEM 'a.dtd'><a>x</a>").unwrap(), "x");
    let error = parse("<!DOCTYPE a [<!ENTITY e SYSTEM 'Cargo.toml'>]>\n<a>&e;</a>").unwrap_err();
    assert!(error.to_string().starts_with("a.xml:2: the entity `&e;`"), "{error}");
}

#[test]
fn lines_count_the_blank_ones_before_the_declaration() {
    let input = Input::from_text("a.xml", "\n\n<?xml version='1.0'?>\n<a>\n<b/></a>");
    let document = Document::parse(&input).unwrap();
    assert_eq!(document.line(xml::elements(document.root()).next().unwrap()), 5);
    assert_eq!(parse("\n\n<a>\n</b>").unwrap_err().location.line, 4);
}

#[cfg(feature = "write")]
#[test]
fn the_writer_gives_well_formed_text_for_any_string() {
    let mut writer = xml::Writer::document();
    writer.open("a").attribute("b", "\"<&\n\u{1}").text("]]>\0\u{ffff}");
    let input = Input::from_text("a.xml", writer.finish());
    let document = Document::parse(&input).unwrap();
    assert_eq!(document.root().attribute("b"), Some("\"<&\n\u{fffd}"));
    assert_eq!(document.root().text(), Some("]]>\u{fffd}\u{fffd}"));
}
