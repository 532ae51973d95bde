//! Reads and writes the matrices that properties hold as lists of numbers.

use cityconv_model::{Feature, Point, Property, Term, Value, lexical};

use super::algebra::cross;

pub(super) fn numbers<const N: usize>(property: &Property) -> Option<[f64; N]> {
    lexical::numbers(property.text()?)?.try_into().ok()
}

pub(super) fn set_numbers<const N: usize>(property: &mut Property, numbers: [f64; N]) {
    property.value = lexical::format_numbers(numbers).as_str().into();
}

/// Sets a list of numbers; a new one stands in front of `before`.
pub(super) fn set<const N: usize>(
    feature: &mut Feature,
    name: Term,
    before: Term,
    numbers: [f64; N],
) {
    *slot(feature, name, before) = lexical::format_numbers(numbers).as_str().into();
}

/// The value of the property `name`. If there is none, an empty one is put in front of `before`.
pub(super) fn slot(feature: &mut Feature, name: Term, before: Term) -> &mut Value {
    let properties = &mut feature.properties;
    if let Some(index) = properties.iter().position(|property| property.name == name) {
        return &mut properties[index].value;
    }
    let index = properties.iter().position(|property| property.name == before).unwrap_or(0);
    properties.insert(index, Property::new(name, ""));
    &mut properties[index].value
}

/// Where a `worldToTexture` puts the middle of its image at height 0; none for a view from the side.
pub(super) fn image_centre(property: &Property) -> Option<Point> {
    let matrix = numbers::<12>(property)?;
    // The lines on the ground where s and where t is one half. They meet at the middle.
    let [s, t] = [0, 4].map(|row| [0, 1, 3].map(|i| matrix[row + i] - 0.5 * matrix[8 + i]));
    let [x, y, w] = cross(s, t);
    let meet_clearly = w.abs() > 0.1 * s[0].hypot(s[1]) * t[0].hypot(t[1]);
    meet_clearly.then(|| [x / w, y / w, 0.0])
}
