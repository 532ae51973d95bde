//! Gives objects back their class.

use cityconv_model::vocabulary::{bldg, grp, plain};
use cityconv_model::{Feature, Property, Version, marker};

use crate::generic_form::names::standard_name;
use crate::mapping::is_city_object;

/// Restores the class that a stand-in has recorded, if it is a standard one.
pub(super) fn restore(feature: &mut Feature) {
    let Some(recorded) = feature.generic(marker::SOURCE_CLASS) else { return };
    let Some(class) = standard_name(recorded, None) else { return };
    if !is_city_object(class.term(), Version::V3) {
        return;
    }
    feature.take_generic(marker::SOURCE_CLASS);
    feature.class = class;
    if matches!(feature.term(), bldg::Storey | bldg::BuildingUnit) {
        feature.properties.retain_mut(restore_subdivision_property);
    }
}

/// A storey's links became group members whose role names the property. Says whether it stays.
fn restore_subdivision_property(property: &mut Property) -> bool {
    match property.term() {
        grp::parent => false,
        grp::groupMember => {
            // Members without a role moved out of the storey, and are on their way back.
            let Some(role) = property.take_attribute(plain::role) else { return false };
            let Some(name) = standard_name(&role, None) else { return false };
            property.name = name;
            true
        }
        _ => true,
    }
}
