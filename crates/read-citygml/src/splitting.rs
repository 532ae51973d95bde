//! Gives each object a property of its own.
//!
//! A property holds one feature or one geometry, and all that follows the reader relies on it. Real
//! files put several into one, or text beside it, or a whole collection into a member.

use cityconv_model::vocabulary::{Class, Kind, app, core, gml};
use cityconv_model::{
    Code, Feature, Module, Name, Namespace, Place, Property, Term, Value, Version,
};

use crate::parser::Parser;

const WFS: &str = "http://www.opengis.net/wfs";

impl Parser<'_> {
    /// Repeats the last property of a feature of the class `owner` for each object in it.
    #[inline]
    pub(crate) fn split_last(&mut self, properties: &mut Vec<Property>, owner: Option<&Class>) {
        let has_several =
            |last: &mut Property| has_grouped_object(last) && is_for_one_object(&last.name, owner);
        if let Some(property) = properties.pop_if(has_several) {
            properties.extend(self.split(property));
        }
    }

    /// Adds a child of the root to the member: once for each top-level feature in it.
    pub(crate) fn push_member(&mut self, mut property: Property) {
        if let Some(name) = standard_member_name(&property.name, self.member.version) {
            property.name = name.into();
        }
        if !is_member(&property) {
            self.member.root.properties.push(property);
        } else if has_grouped_object(&property) {
            for mut single in self.split(property) {
                if let Some(feature) = single.feature() {
                    single.name = member_name(feature, &single.name);
                }
                self.push_member(single);
            }
        } else {
            match property.value {
                Value::Feature(feature) if is_collection(&feature) => self.dissolve(*feature),
                _ => self.member.root.properties.push(property),
            }
        }
    }

    /// Adds the members of a collection that stands inside the model.
    fn dissolve(&mut self, collection: Feature) {
        self.findings.add(Code::PropertySplit, collection.place(), &collection.class);
        let start = self.member.root.properties.len();
        let mut envelope = None;
        for property in collection.properties {
            if is_member(&property) {
                self.push_member(property);
            } else if matches!(property.value, Value::Envelope(_)) {
                envelope = Some(Property { name: gml::boundedBy.into(), ..property });
            } else {
                self.report_left_out(&property, &collection.class);
            }
        }
        // The features inherit their CRS from the envelope.
        let Some(envelope) = envelope else { return };
        let members = &mut self.member.root.properties[start..];
        for feature in members.iter_mut().filter_map(Property::feature_mut) {
            if feature.envelope().is_none() && feature.class != app::Appearance {
                feature.properties.insert(0, envelope.clone());
            }
        }
    }

    #[cold]
    fn split(&mut self, mut property: Property) -> Vec<Property> {
        let place = Place { object: None, line: property.line };
        self.findings.add(Code::PropertySplit, place, &property.name);
        let content = std::mem::replace(&mut property.value, Value::Group(Vec::new()));
        let mut singles = Vec::new();
        self.take_objects(content, &mut property, &mut singles);
        singles
    }

    /// Adds a property like `pattern` for each object in a group, however deeply it is wrapped.
    fn take_objects(&mut self, group: Value, pattern: &mut Property, singles: &mut Vec<Property>) {
        let Value::Group(parts) = group else { return };
        for part in parts {
            if is_object(&part) || matches!(part.value, Value::Link(_)) {
                singles.push(Property { value: part.value, line: part.line, ..pattern.clone() });
                pattern.take_attribute(gml::id);
            } else if matches!(part.value, Value::Group(_)) {
                self.take_objects(part.value, pattern, singles);
            } else {
                self.report_left_out(
                    &Property { line: part.line.max(pattern.line), ..part },
                    &pattern.name,
                );
            }
        }
    }

    fn report_left_out(&mut self, part: &Property, owner: &Name) {
        let place = Place { object: None, line: part.line };
        if part.name == Term::ANONYMOUS {
            self.findings.add(Code::ContentUnreadable, place, format_args!("text in {owner}"));
        } else {
            let detail = format_args!("{} in {owner}", part.name);
            self.findings.add(Code::ContentUnreadable, place, detail);
        }
    }
}

fn is_object(property: &Property) -> bool {
    matches!(property.value, Value::Feature(_) | Value::Geometry(_) | Value::Envelope(_))
}

#[inline]
fn has_grouped_object(property: &Property) -> bool {
    let Value::Group(parts) = &property.value else { return false };
    parts.iter().any(|part| is_object(part) || has_grouped_object(part))
}

/// An extension may declare a property for many objects, and only its schema would tell.
fn is_for_one_object(name: &Name, owner: Option<&Class>) -> bool {
    match owner.and_then(|class| class.slot(name.term())) {
        Some(slot) => {
            matches!(
                slot.kind,
                Kind::Object(_) | Kind::Data(_) | Kind::Geometry(_) | Kind::Envelope
            )
        }
        None => name.term() != Term::UNKNOWN && name.module().is_some_and(Module::is_citygml),
    }
}

fn is_member(property: &Property) -> bool {
    let local = property.name.local();
    let singular = local.strip_suffix('s').unwrap_or(local);
    let is_extension = property.name.is_extension() && !is_wfs(&property.name);
    !is_extension && (singular.ends_with("Member") || singular == "member")
}

fn is_collection(feature: &Feature) -> bool {
    feature.class == core::CityModel || feature.class.local() == "FeatureCollection"
}

/// The property for one of several features that shared a member.
fn member_name(feature: &Feature, shared: &Name) -> Name {
    if feature.class == app::Appearance {
        app::appearanceMember.into()
    } else if shared.local() == app::appearanceMember.local() {
        core::cityObjectMember.into()
    } else {
        shared.clone()
    }
}

fn is_wfs(name: &Name) -> bool {
    matches!(name.namespace(), Some(Namespace::Other { uri, .. }) if uri.starts_with(WFS))
}

/// The name for a child of the root that a web feature service or another version spells its own way.
fn standard_member_name(name: &Name, version: Version) -> Option<Term> {
    match name.local() {
        "member" | "members" if is_wfs(name) => Some(core::cityObjectMember),
        "cityObjectMembers" | "featureMembers" => Some(core::cityObjectMember),
        "boundedBy" if is_wfs(name) => Some(gml::boundedBy),
        "appearanceMember" if version == Version::V3 => Some(core::appearanceMember),
        "appearanceMember" => Some(app::appearanceMember),
        _ => None,
    }
}
