//! Gives generic attributes the forms that the target has.

use cityconv_model::vocabulary::{core, gml};
use cityconv_model::{
    Code, Feature, Generic, GenericKind, Module, Place, Property, Qualifier, Text, Value, Version,
    marker,
};
use foldhash::HashMap;

use super::fitter::Fitter;
use super::host::{Host, Unplaced};
use crate::generic_form::encode::qualifier_as_generic;
use crate::generic_form::names::numbered;
use crate::schema::values::accepts_generic_qualifier;

impl Fitter<'_> {
    /// Places a generic attribute of the source. A plain string of a city object needs no work.
    pub(super) fn place_source_generic(&mut self, host: &mut Host, property: Property) {
        let Some(generic) = property.generic() else { return };
        let is_plain =
            generic.value.qualifier == Qualifier::None && generic.kind == GenericKind::String;
        if is_plain && host.class.is_city_object() {
            host.feature.properties.push(property);
        } else if let Value::Generic(generic) = property.value {
            self.place_generic(host, *generic);
        }
    }

    /// Adds a generic attribute to the host, or to the nearest place that can have one.
    pub(super) fn place_generic(&mut self, host: &mut Host, generic: Generic) {
        if host.class.slot(core::genericAttribute).is_some() {
            let fitted = self.fit_generic(generic, host.feature.place());
            host.feature.properties.extend(fitted.into_iter().map(Property::from));
        } else if keeps_generics_in_metadata(host) {
            self.keep_in_metadata(host.feature, generic);
        } else {
            host.unplaced.push(Unplaced::Value(generic));
        }
    }

    /// Adds a generic attribute to the metadata of a feature that cannot have one itself.
    pub(super) fn keep_in_metadata(&mut self, feature: &mut Feature, generic: Generic) {
        let fitted = self.fit_generic(generic, feature.place());
        let mut metadata = Feature::new(gml::GenericMetaData);
        metadata.properties.extend(fitted.into_iter().map(Property::from));
        if self.target == Version::V1 {
            self.flatten_sets(&mut metadata);
        }
        feature.push(gml::metaDataProperty, metadata);
    }

    /// The attribute in a form that the target accepts, and one for a unit or code space that it
    /// cannot keep.
    fn fit_generic(&mut self, mut generic: Generic, place: Place) -> Vec<Generic> {
        match generic.kind {
            GenericKind::Null => {
                let detail = format_args!("{} is null, and is left out", generic.name);
                self.findings.add(Code::GenericChanged, place, detail);
                return Vec::new();
            }
            GenericKind::List => return self.fit_list(generic, place),
            GenericKind::Boolean => {
                let detail = format_args!("the boolean {} is now a string", generic.name);
                self.findings.add(Code::GenericChanged, place, detail);
                generic.kind = GenericKind::String;
            }
            _ => {}
        }
        let members = std::mem::take(&mut generic.members);
        generic.members =
            members.into_iter().flat_map(|member| self.fit_generic(member, place)).collect();
        self.fit_generic_text(&mut generic, place);
        if accepts_generic_qualifier(&generic, self.target) {
            return vec![generic];
        }
        self.findings.add(Code::GenericChanged, place, &generic.name);
        match split_off_qualifier(&mut generic) {
            Some(qualifier) => vec![generic, qualifier],
            None => vec![generic],
        }
    }

    /// A list becomes one attribute for each item.
    fn fit_list(&mut self, list: Generic, place: Place) -> Vec<Generic> {
        let mut fitted = Vec::new();
        for mut item in list.members {
            // Otherwise the rows of a matrix would run together.
            if item.kind == GenericKind::List && !item.members.is_empty() {
                self.findings.add(Code::GenericChanged, place, &list.name);
                item = Generic::set("", vec![Generic { name: "value".into(), ..item }]);
            }
            item.name = list.name.clone();
            fitted.extend(self.fit_generic(item, place));
        }
        fitted
    }

    /// Makes a string of an attribute that is not what it declares, and trims any other non-text.
    fn fit_generic_text(&mut self, generic: &mut Generic, place: Place) {
        let is_empty_set = generic.kind == GenericKind::Set && generic.members.is_empty();
        if is_empty_set || !generic.kind.value_kind().accepts(&generic.value.text) {
            let detail = format_args!("{} is now a string", generic.name);
            self.findings.add(Code::ValueInvalid, place, detail);
            generic.kind = GenericKind::String;
        } else if !matches!(generic.kind, GenericKind::String | GenericKind::Code) {
            generic.value.text = generic.value.text.trim_ascii().into();
        }
    }

    /// Version 1.0 has no sets, so their members get names with dots.
    pub(super) fn flatten_sets(&mut self, feature: &mut Feature) {
        let is_set = |generic: &Generic| generic.kind == GenericKind::Set;
        if !feature.properties.iter().filter_map(Property::generic).any(is_set) {
            return;
        }
        let mut flat = Vec::new();
        let mut seen = HashMap::default();
        for property in feature.take(|property| property.generic().is_some()) {
            let Value::Generic(generic) = property.value else { continue };
            if is_set(&generic) && !generic.name.starts_with(marker::PREFIX) {
                let place = feature.place().at(property.line);
                self.findings.add(Code::GenericChanged, place, &generic.name);
            }
            flatten(*generic, "", &mut seen, &mut flat);
        }
        feature.properties.extend(flat.into_iter().map(Property::from));
    }
}

/// These features may have no city object above them, or be shared by several.
fn keeps_generics_in_metadata(host: &Host) -> bool {
    let class = host.class.name();
    host.class.slot(gml::metaDataProperty).is_some()
        && (matches!(class, core::CityModel | core::ImplicitGeometry)
            || class.module() == Module::Appearance)
}

/// Leaves a bare number or string, and returns its unit or code space as `NAME.uom` or the like.
/// A code without a code space leaves a note of its type instead.
fn split_off_qualifier(generic: &mut Generic) -> Option<Generic> {
    if generic.kind == GenericKind::Code && generic.value.qualifier == Qualifier::None {
        generic.kind = GenericKind::String;
        return Some(Generic::string(format!("{}.{}", generic.name, marker::TYPE), "code"));
    }
    generic.kind = match generic.kind {
        GenericKind::Measure => GenericKind::Double,
        GenericKind::Code => GenericKind::String,
        kind => kind,
    };
    let mut qualifier = qualifier_as_generic(std::mem::take(&mut generic.value.qualifier))?;
    qualifier.name = format!("{}.{}", generic.name, qualifier.name).into();
    Some(qualifier)
}

/// Adds an attribute, or the members of a set, to `flat`. `seen` counts the sets of each name among
/// the attribute's siblings.
fn flatten(
    mut generic: Generic,
    prefix: &str,
    seen: &mut HashMap<Text, usize>,
    flat: &mut Vec<Generic>,
) {
    if generic.kind != GenericKind::Set {
        generic.name.insert_str(0, prefix);
        flat.push(generic);
        return;
    }
    let count = seen.entry(generic.name.clone()).or_default();
    let prefix = format!("{prefix}{}.", numbered(&generic.name, *count));
    *count += 1;
    let mut seen_inside = HashMap::default();
    for member in generic.members {
        flatten(member, &prefix, &mut seen_inside, flat);
    }
}
