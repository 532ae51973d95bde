//! The ladder: a counterpart, else a generic form, else a `lost` finding.
//!
//! [`Ladder::feature`] walks down the tree and asks the target's class for a slot for each
//! property. What finds none climbs back up as [`Homeless`] until an ancestor takes it.

pub(crate) mod carry;
mod generics;
mod geometry;
mod implicit;
mod objects;
mod reshape;
mod values;

pub(crate) use values::is_unit;

use cityconv_model::vocabulary::{Class, Slot, core, gml};
use cityconv_model::{
    Code, Feature, Findings, Generic, Member, Module, Property, Term, Value, Version,
};

/// Gives everything in the member a place in `target`.
pub(crate) fn fit(member: &mut Member, target: Version, findings: &mut Findings) {
    let Some(class) = target.class(core::CityModel) else { return };
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    let keeps_extensions = (member.version == Version::V3) == (target == Version::V3);
    let mut ladder = Ladder { member, target, keeps_extensions, findings };
    for property in std::mem::take(&mut root.properties) {
        ladder.top_level(&mut root, class, property);
    }
    ladder.geometry_details();
    member.root = root;
}

struct Ladder<'a> {
    /// The member without its root, which is being rebuilt.
    member: &'a mut Member,
    target: Version,
    /// An extension is built on one concept model, so it passes only between 1.0 and 2.0.
    keeps_extensions: bool,
    findings: &'a mut Findings,
}

/// What found no place in a feature, on its way up.
enum Homeless {
    /// A city object, not yet fitted.
    Object(Feature),
    /// The geometry of a surface that cannot have it, for the object that the surface bounds.
    Geometry(Property),
    /// A value of a feature that cannot have generic attributes.
    Value(Generic),
}

/// A feature whose properties are being placed.
struct Host<'f> {
    feature: &'f mut Feature,
    class: &'static Class,
    /// What its children could not place.
    offered: Vec<Homeless>,
    /// What it cannot place.
    homeless: Vec<Homeless>,
}

impl<'f> Host<'f> {
    fn new(feature: &'f mut Feature, class: &'static Class) -> Self {
        Self { feature, class, offered: Vec::new(), homeless: Vec::new() }
    }

    /// Whether a property of this name may be added.
    fn has_room(&self, slot: &Slot) -> bool {
        slot.repeats || self.feature.get(slot.name).is_none()
    }
}

impl Ladder<'_> {
    /// Fits the properties of a feature to `class`, and returns what found no place.
    fn feature(&mut self, feature: &mut Feature, class: &'static Class) -> Vec<Homeless> {
        let capacity = feature.properties.len();
        let properties = std::mem::replace(&mut feature.properties, Vec::with_capacity(capacity));
        let mut host = Host::new(feature, class);
        for attribute in std::mem::take(&mut host.feature.attributes) {
            if self.keeps_extensions && host.feature.class.is_extension() {
                host.feature.attributes.push(attribute);
            } else {
                self.findings.add(Code::ValueAsGeneric, host.feature.place(), &attribute.name);
                self.generic(
                    &mut host,
                    Generic::string(format!("@{}", attribute.name), &attribute.value),
                );
            }
        }
        properties.into_iter().for_each(|property| self.property(&mut host, property));
        // The feature's own properties have had first pick of its slots.
        while !host.offered.is_empty() {
            for offer in std::mem::take(&mut host.offered) {
                match offer {
                    Homeless::Object(object) => self.adopt(&mut host, object),
                    Homeless::Geometry(property) => self.geometry(&mut host, property),
                    Homeless::Value(generic) => self.generic(&mut host, generic),
                }
            }
        }
        if self.target == Version::V1 {
            self.flatten_generics(host.feature);
        }
        host.homeless
    }

    fn property(&mut self, host: &mut Host, mut property: Property) {
        match &property.value {
            Value::Generic(_) => self.own_generic(host, property),
            _ if property.name.is_extension() && self.keeps_extensions => {
                self.within_extension(host, &mut property);
                host.feature.properties.push(property);
            }
            _ if property.name.is_extension() => {
                self.carry(host, property, Code::ExtensionAsGeneric)
            }
            Value::Feature(_) => self.child(host, property),
            Value::Geometry(_) => self.geometry(host, property),
            _ => self.value(host, property),
        }
    }

    /// Fits the standard features inside an extension that passes through.
    fn within_extension(&mut self, host: &mut Host, property: &mut Property) {
        match (
            property.feature().and_then(|feature| self.target.class(feature.term())),
            &mut property.value,
        ) {
            (Some(class), Value::Feature(feature)) => {
                host.offered.extend(self.feature(feature, class))
            }
            _ => property
                .children_mut()
                .into_iter()
                .flatten()
                .for_each(|child| self.within_extension(host, child)),
        }
    }

    /// Adds a generic attribute to the host, or to the nearest place that can have one.
    fn generic(&mut self, host: &mut Host, generic: Generic) {
        let class = host.class.name();
        if host.class.slot(core::genericAttribute).is_some() {
            let place = host.feature.place();
            let fitted = self.fit_generic(generic, place);
            host.feature.properties.extend(fitted.into_iter().map(Property::from));
        } else if host.class.slot(gml::metaDataProperty).is_some()
            && (matches!(class, core::CityModel | core::ImplicitGeometry)
                || class.module() == Module::Appearance)
        {
            // These may have no city object above them, or be shared by several.
            let mut metadata = Feature::new(gml::GenericMetaData);
            metadata.properties.extend(
                self.fit_generic(generic, host.feature.place()).into_iter().map(Property::from),
            );
            if self.target == Version::V1 {
                self.flatten_generics(&mut metadata);
            }
            host.feature.push(gml::metaDataProperty, metadata);
        } else {
            host.homeless.push(Homeless::Value(generic));
        }
    }

    /// Geometries have few properties; those that GML 3.1 lacks become names.
    fn geometry_details(&mut self) {
        let Some(class) = self.target.class(gml::AbstractGML) else { return };
        let geometry = &mut self.member.geometry;
        for node in geometry.nodes() {
            let has_place = |term: Term| {
                class.slot(term).is_some()
                    || !matches!(term, gml::identifier | gml::descriptionReference)
            };
            if geometry.details(node).iter().all(|detail| has_place(detail.term())) {
                continue;
            }
            self.findings.add(
                Code::ValueAsGeneric,
                geometry.place(node),
                "the identifier of a geometry became a name",
            );
            for detail in
                geometry.details_mut(node).iter_mut().filter(|detail| !has_place(detail.term()))
            {
                detail.name = gml::name.into();
                if let Value::Link(link) = &detail.value {
                    detail.value = link.as_str().into();
                }
            }
        }
    }
}
