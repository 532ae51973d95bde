//! Stand-ins for top-level features that a target has no place for.
//!
//! A member of the city model has no feature above it that could carry it. So a generic object
//! without geometry takes its place and its id, which keeps links to it sound.

use cityconv_model::vocabulary::{core, generics, gml};
use cityconv_model::{Feature, Geometry, Property, marker};
use compact_str::ToCompactString;

use super::encode::set_aside;

/// A member of the city model that carries this one.
pub(crate) fn stand_in_for(property: Property, geometry: &Geometry) -> Property {
    let line = property.line;
    let mut holder = Feature::new(generics::GenericCityObject);
    holder.id = property.feature().and_then(|feature| feature.id.clone());
    holder.line = line;
    holder.push_generic(marker::STANDS_FOR, &property.name.to_compact_string());
    set_aside(&mut holder, property, geometry);
    Property { line, ..Property::new(core::cityObjectMember, holder) }
}

/// Replaces each stand-in by its content, once that is unpacked. One that somebody has given
/// properties of its own stays beside it.
pub(crate) fn dissolve_stand_ins(model: &mut Feature) {
    if model.children().all(|feature| feature.generic(marker::STANDS_FOR).is_none()) {
        return;
    }
    for mut property in std::mem::take(&mut model.properties) {
        let content = property.feature_mut().and_then(take_content);
        let is_spent = content.is_some() && property.children().iter().all(is_derived);
        model.properties.extend(content);
        if !is_spent {
            model.properties.push(property);
        }
    }
}

fn take_content(holder: &mut Feature) -> Option<Property> {
    let name = holder.generic(marker::STANDS_FOR)?;
    let is_content = |property: &Property| property.name.to_compact_string() == name;
    let position = holder.properties.iter().position(is_content)?;
    let content = holder.properties.remove(position);
    holder.take_generic(marker::STANDS_FOR);
    if content.feature().is_some_and(|feature| feature.id == holder.id) {
        holder.id = None;
    }
    Some(content)
}

/// Whether a conversion may have added it.
fn is_derived(property: &Property) -> bool {
    let is_marker = property.generic().is_some_and(|generic| {
        generic.name.starts_with(marker::PREFIX) && !generic.name.starts_with(marker::CARRIED)
    });
    is_marker || property.name == gml::boundedBy
}
