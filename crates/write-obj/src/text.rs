//! Numbers and names as OBJ and MTL have them. Neither format can quote or escape anything.

/// Adds a space and a number with at most `DECIMALS` places, and without an exponent.
pub(crate) fn push_decimal<const DECIMALS: u32>(text: &mut Vec<u8>, number: f64) {
    let unit = 10_u64.pow(DECIMALS);
    // The cast truncates, and is much faster than `round`.
    let steps = (number.abs() * unit as f64 + 0.5) as u64;
    text.push(b' ');
    if number < 0.0 && steps > 0 {
        text.push(b'-');
    }
    push_integer(text, steps / unit);
    let fraction = steps % unit;
    if fraction > 0 {
        // The leading 1 keeps the zeros after the point, which then takes its place.
        let point = text.len();
        push_integer(text, unit + fraction);
        text[point] = b'.';
        while text.last() == Some(&b'0') {
            text.pop();
        }
    }
}

pub(crate) fn push_integer(text: &mut Vec<u8>, number: u64) {
    text.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}

/// Whether it could end a name, start a comment, or join two lines.
fn is_syntax(character: char) -> bool {
    character.is_whitespace() || character.is_control() || matches!(character, '#' | '\\')
}

/// The name of an object as one word. trimesh fails on braces, which GUIDs often have.
pub(crate) fn object_name(name: &str) -> String {
    name.replace(|character| is_syntax(character) || matches!(character, '{' | '}'), "_")
}

/// What the names of the side files start with: one word, which differs for different stems, and
/// which can be taken neither for an option nor for an escape in a URL.
pub(crate) fn side_stem(stem: &str) -> String {
    let mut word = String::new();
    for character in stem.chars() {
        let starts_option = character == '-' && word.is_empty();
        if is_syntax(character) || starts_option || matches!(character, '~' | '%' | '"' | '?') {
            for byte in character.encode_utf8(&mut [0; 4]).bytes() {
                word += &format!("~{byte:02X}");
            }
        } else {
            word.push(character);
        }
    }
    word
}
