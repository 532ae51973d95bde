//! The encoding of a `.dbf` file: what its `.cpg` file says, or its header, or else a guess.

use std::borrow::Cow;

use cityconv_io::decode_utf8;
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, WINDOWS_1252};

/// The code pages of the language drivers. "ANSI" (0x57) is not here: writers put it on anything.
#[rustfmt::skip]
const DRIVERS: &[(u8, &str)] = &[
    (0x01, "437"), (0x02, "850"), (0x03, "1252"), (0x0d, "437"), (0x0e, "850"), (0x0f, "437"),
    (0x10, "850"), (0x13, "932"), (0x1b, "437"), (0x26, "866"), (0x4d, "936"), (0x4e, "949"),
    (0x4f, "950"), (0x50, "874"), (0x58, "1252"), (0x59, "1252"), (0x65, "866"), (0x78, "950"),
    (0x79, "949"), (0x7a, "936"), (0x7b, "932"), (0x7c, "874"), (0x7d, "1255"), (0x7e, "1256"),
    (0xc8, "1250"), (0xc9, "1251"), (0xca, "1254"), (0xcb, "1253"), (0xcc, "1257"),
];

#[rustfmt::skip]
const LABELS: &[(&str, &str)] = &[
    ("65001", "utf-8"), ("932", "shift_jis"), ("936", "gbk"), ("949", "euc-kr"), ("950", "big5"),
    ("866", "ibm866"), ("28591", "latin1"), ("latin-1", "latin1"),
];

/// The upper halves of the code pages of DOS, which `encoding_rs` lacks.
const CP437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";
const CP850: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

#[derive(Clone, Copy)]
pub(crate) enum Charset {
    Standard(&'static Encoding),
    Dos(&'static str),
}

impl Charset {
    /// Takes `UTF-8`, `1252`, `ANSI 1252`, `CP932`, `88591`, `SJIS` and the like.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase();
        let prefixes = ["ansi", "oem", "cp", "ibm"];
        let page =
            prefixes.iter().find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(&name).trim();
        match page {
            "437" => return Some(Self::Dos(CP437)),
            "850" => return Some(Self::Dos(CP850)),
            _ => {}
        }
        let known = LABELS.iter().find(|(own, _)| *own == page).map_or(page, |(_, label)| label);
        let labels =
            [known.into(), format!("windows-{page}"), format!("iso{page}"), format!("iso-{page}")];
        let encoding = labels.iter().find_map(|label| Encoding::for_label(label.as_bytes()))?;
        encoding.is_ascii_compatible().then_some(Self::Standard(encoding))
    }

    pub(crate) fn of_driver(driver: u8) -> Option<Self> {
        Self::named(DRIVERS.iter().find(|(own, _)| *own == driver)?.1)
    }

    /// Chooses among UTF-8, Shift JIS and Latin-1 for texts that are not ASCII. A few may have been
    /// cut in the middle of a character.
    pub(crate) fn guess(texts: &[Vec<u8>]) -> Self {
        let fits = |encoding: &'static Encoding| {
            let broken = texts.iter().filter(|text| encoding.decode_without_bom_handling(text).1);
            broken.count() * 4 <= texts.len()
        };
        // Much Latin-1 is valid Shift JIS too. But kana and the usual kanji start with bytes that
        // are no letters there, and they come in runs.
        let pairs = || texts.iter().flat_map(|text| text.windows(2));
        let high = pairs().filter(|pair| !pair[0].is_ascii()).count();
        let japanese = pairs()
            .filter(|pair| matches!(pair, [0x81..=0x9f, 0x80..=0xff] | [0x80..=0xff, 0x81..=0x9f]));
        if fits(UTF_8) {
            Self::Standard(UTF_8)
        } else if japanese.count() * 8 > high && fits(SHIFT_JIS) {
            Self::Standard(SHIFT_JIS)
        } else {
            Self::Standard(WINDOWS_1252)
        }
    }

    /// The text, and whether some bytes were not in the encoding.
    pub(crate) fn decode(self, bytes: &[u8]) -> (Cow<'_, str>, bool) {
        match self {
            Self::Standard(encoding) if encoding == UTF_8 => {
                let text = decode_utf8(bytes);
                let is_repaired = matches!(text, Cow::Owned(_));
                (text, is_repaired)
            }
            Self::Standard(encoding) => encoding.decode_without_bom_handling(bytes),
            Self::Dos(upper) => {
                let sign = |&byte: &u8| {
                    let high = byte.checked_sub(0x80).and_then(|at| upper.chars().nth(at.into()));
                    high.unwrap_or(byte.into())
                };
                (bytes.iter().map(sign).collect(), false)
            }
        }
    }
}
