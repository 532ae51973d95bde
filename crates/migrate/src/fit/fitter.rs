//! The walk over a feature's properties.

use cityconv_model::vocabulary::Class;
use cityconv_model::{Code, Feature, Findings, Generic, Member, NodeId, Property, Value, Version};
use foldhash::HashSet;

use super::host::{Host, Unplaced};
use crate::mapping::is_extension_hook;

/// What all rules share while one member is fitted.
pub(super) struct Fitter<'a> {
    /// The member without its root, which is being rebuilt.
    pub(super) member: &'a mut Member,
    pub(super) source: Version,
    pub(super) target: Version,
    /// An extension is built on one concept model, so it does not pass between 3.0 and the others.
    pub(super) keeps_extensions: bool,
    /// The geometries whose first owner has recorded that they left it.
    pub(super) moved: HashSet<NodeId>,
    pub(super) findings: &'a mut Findings,
}

impl<'a> Fitter<'a> {
    pub(super) fn new(member: &'a mut Member, target: Version, findings: &'a mut Findings) -> Self {
        let keeps_extensions = crate::extension::suits(member, target);
        // Checks of parts of the member go by its version.
        let source = std::mem::replace(&mut member.version, target);
        Self { member, moved: HashSet::default(), source, target, keeps_extensions, findings }
    }

    /// Fits the properties of a feature to `class`, and returns what found no place.
    pub(super) fn fit_feature(
        &mut self,
        feature: &mut Feature,
        class: &'static Class,
    ) -> Vec<Unplaced> {
        let capacity = feature.properties.len();
        let properties = std::mem::replace(&mut feature.properties, Vec::with_capacity(capacity));
        let mut host = Host::new(feature, class);
        self.place_xml_attributes(&mut host);
        for property in properties {
            self.place_property(&mut host, property);
        }
        // The feature's own properties have had first pick of its slots.
        self.place_offers(&mut host);
        if self.target == Version::V1 {
            self.flatten_sets(host.feature);
        }
        host.unplaced
    }

    fn place_xml_attributes(&mut self, host: &mut Host) {
        if self.keeps_extensions && host.feature.class.is_extension() {
            return;
        }
        for attribute in std::mem::take(&mut host.feature.attributes) {
            self.findings.add(Code::ValueAsGeneric, host.feature.place(), &attribute.name);
            let generic = Generic::string(format!("@{}", attribute.name), &attribute.value);
            self.place_generic(host, generic);
        }
    }

    /// Places what the host's children could not. An adopted object may bring further offers.
    fn place_offers(&mut self, host: &mut Host) {
        while !host.offered.is_empty() {
            for offer in std::mem::take(&mut host.offered) {
                match offer {
                    Unplaced::Object(object) => self.adopt(host, object),
                    Unplaced::Geometry(property) => self.place_geometry(host, property),
                    Unplaced::Value(generic) => self.place_generic(host, generic),
                }
            }
        }
    }

    pub(super) fn place_property(&mut self, host: &mut Host, property: Property) {
        match &property.value {
            Value::Generic(_) => self.place_source_generic(host, property),
            _ if property.name.is_extension() => self.place_extension(host, property),
            _ if self.keeps_extensions
                && is_extension_hook(&property.name)
                && host.class.slot(property.term()).is_some() =>
            {
                self.place_extension(host, property);
            }
            Value::Feature(_) => self.place_child(host, property),
            Value::Geometry(_) => self.place_geometry(host, property),
            _ => self.place_value(host, property),
        }
    }

    fn place_extension(&mut self, host: &mut Host, mut property: Property) {
        if self.keeps_extensions {
            self.fit_within_extension(host, &mut property);
            host.feature.properties.push(property);
        } else {
            self.carry(host, property, Code::ExtensionAsGeneric);
        }
    }

    /// Fits the standard features inside an extension that passes through.
    fn fit_within_extension(&mut self, host: &mut Host, property: &mut Property) {
        if let Some(feature) = property.feature_mut()
            && let Some(class) = self.target.class(feature.term())
        {
            host.offered.extend(self.fit_feature(feature, class));
        } else if let Some(children) = property.children_mut() {
            for child in children {
                self.fit_within_extension(host, child);
            }
        }
    }
}
