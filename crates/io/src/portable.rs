//! File names that every system can have.
//!
//! Names that come from data are made safe for Windows everywhere, so that an output is the same on
//! every system and can be copied to any.

/// Windows takes these for devices, whatever their extension.
const DEVICES: [&str; 6] = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"];
/// The same, with one digit after them.
const PORTS: [&str; 2] = ["COM", "LPT"];
const FORBIDDEN: &str = r#"<>:"/\|?*"#;

/// One step of a path, changed only if Windows would refuse it or take it for something else.
///
/// A character that cannot stay becomes `_` and its code, so `a?.png` is `a_3F.png`. The name of a
/// device gets `_` before it.
pub fn portable_name(name: &str) -> String {
    // Windows drops dots and spaces from the end.
    let end = name.trim_end_matches(['.', ' ']).len();
    let mut portable = String::from(if is_device(name) { "_" } else { "" });
    for (index, letter) in name.char_indices() {
        if index >= end || letter < ' ' || FORBIDDEN.contains(letter) {
            portable += &format!("_{:02X}", u32::from(letter));
        } else {
            portable.push(letter);
        }
    }
    portable
}

fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name).trim_end_matches(' ').to_ascii_uppercase();
    let port = stem.strip_suffix(|digit: char| digit.is_ascii_digit() || "¹²³".contains(digit));
    DEVICES.contains(&stem.as_str()) || port.is_some_and(|port| PORTS.contains(&port))
}
