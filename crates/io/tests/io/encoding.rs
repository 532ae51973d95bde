//! Any text becomes UTF-8.

use std::borrow::Cow;
use std::io::{self, Read};

use cityconv_io::{Seekable, decode_utf8};

fn decoded(bytes: impl Into<Vec<u8>>) -> io::Result<String> {
    let mut text = String::new();
    cityconv_io::to_utf8(Seekable::from(bytes.into()))?.reader().read_to_string(&mut text)?;
    Ok(text)
}

fn declared(label: &str, body: &[u8]) -> io::Result<String> {
    let declaration = format!("<?xml version='1.0' encoding='{label}'?>");
    let text = decoded([declaration.as_bytes(), body].concat())?;
    Ok(text.split_once("?>").unwrap().1.into())
}

#[test]
fn text_without_a_declaration_is_utf_8() {
    assert_eq!(decoded("<a>ü</a>").unwrap(), "<a>ü</a>");
}

#[test]
fn the_declaration_names_the_encoding() {
    assert_eq!(declared("ISO-8859-1", b"M\xfchle").unwrap(), "Mühle");
    assert_eq!(declared("cp-1252", b"\x80").unwrap(), "€");
    assert_eq!(declared("Shift_JIS", b"\x93\x8c\x8b\x9e").unwrap(), "東京");
}

#[test]
fn utf_16_is_recognised_in_either_order_with_or_without_a_mark() {
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        for text in ["\u{feff}<a>\n🏠</a>", "<a>\n🏠</a>"] {
            let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
            assert_eq!(decoded(bytes).unwrap(), "<a>\n🏠</a>");
        }
    }
}

#[test]
fn a_claim_of_utf_16_in_single_bytes_is_ignored() {
    assert_eq!(declared("UTF-16", "ü".as_bytes()).unwrap(), "ü");
}

#[test]
fn characters_are_whole_across_the_blocks_of_a_long_text() {
    // After the mark's two bytes, every multiple of four splits a surrogate pair.
    let text = "🏠".repeat(300_000);
    let bytes =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    assert!(decoded(bytes).unwrap() == text);
}

#[test]
fn an_unknown_encoding_is_named() {
    assert_eq!(
        declared("runes", b"").unwrap_err().to_string(),
        r#"the encoding "runes" is unknown"#
    );
}

#[test]
fn half_a_character_at_the_end_is_an_error() {
    let error = declared("Shift_JIS", b"\x93").unwrap_err();
    assert_eq!(error.to_string(), "the text is not valid Shift_JIS");
}

#[test]
fn only_the_bytes_that_are_not_utf_8_are_read_as_windows_1252() {
    assert!(matches!(decode_utf8("ü".as_bytes()), Cow::Borrowed("ü")));
    assert!(matches!(decode_utf8(b"\xc3\xbc \xfc \x80"), Cow::Owned(text) if text == "ü ü €"));
}
