//! The properties of the city model, which is the last resort for all that found no place.

use cityconv_model::vocabulary::{Class, app, core, generics, gml, grp, xlink};
use cityconv_model::{Feature, Property, SurfaceType, Term, Value, Version, marker};

use super::fitter::Fitter;
use super::host::{Host, Unplaced};
use crate::mapping::Candidate;

/// Where a top-level feature stood in the source.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    TopLevel,
    Nested,
}

impl Fitter<'_> {
    /// Places one property of the city model, followed by the objects that it cannot hold.
    pub(super) fn place_top_level(
        &mut self,
        root: &mut Feature,
        class: &'static Class,
        mut property: Property,
    ) {
        let mut host = Host::new(root, class);
        match property.value {
            Value::Feature(feature) if property.name.local().ends_with("Member") => {
                property.value = Value::Group(Vec::new());
                self.place_member(&mut host, property, *feature, Origin::TopLevel);
            }
            _ => self.place_property(&mut host, property),
        }
        while !host.offered.is_empty() || !host.unplaced.is_empty() {
            let offered = std::mem::take(&mut host.offered);
            let unplaced = std::mem::take(&mut host.unplaced);
            for leftover in offered.into_iter().chain(unplaced) {
                self.place_leftover(&mut host, leftover);
            }
        }
    }

    fn place_leftover(&mut self, host: &mut Host, leftover: Unplaced) {
        match leftover {
            Unplaced::Object(object) => {
                let property = Property::new(core::cityObjectMember, "")
                    .with(xlink::arcrole, marker::CONTINUES);
                self.place_member(host, property, object, Origin::Nested);
            }
            Unplaced::Geometry(geometry) => self.carry_geometry(host, geometry),
            Unplaced::Value(generic) => self.place_generic(host, generic),
        }
    }

    /// Fits a feature, and adds it to the city model as the value of `property`.
    fn place_member(
        &mut self,
        host: &mut Host,
        mut property: Property,
        mut feature: Feature,
        origin: Origin,
    ) {
        let passes_through = self.keeps_extensions
            && feature.class.is_extension()
            && feature.term() == Term::UNKNOWN;
        if !passes_through {
            let Some(candidate) = self.top_level_class(&feature, origin) else { return };
            property.name = member_property(host.class, candidate.class).into();
            self.change_class(&mut feature, candidate);
            for leftover in self.fit_feature(&mut feature, candidate.class) {
                match leftover {
                    // The city model's own values stand before all members, so it cannot take one.
                    Unplaced::Value(generic) => self.keep_in_metadata(&mut feature, generic),
                    Unplaced::Geometry(geometry) => {
                        let mut owner = Host::new(&mut feature, candidate.class);
                        self.carry_geometry(&mut owner, geometry);
                        host.offered.append(&mut owner.unplaced);
                    }
                    object => host.offered.push(object),
                }
            }
        }
        property.value = feature.into();
        host.feature.properties.push(property);
    }

    fn top_level_class(&self, feature: &Feature, origin: Origin) -> Option<Candidate> {
        let suits = |candidate: &Candidate| {
            (origin == Origin::TopLevel || self.may_leave_parent(candidate.class.name()))
                && candidate.class.is_a(gml::AbstractFeature)
        };
        self.candidates(feature).find(suits).or_else(|| self.generic_object(feature))
    }

    /// Whether an object outside its parent is better known by its own class than as a generic one.
    fn may_leave_parent(&self, class: Term) -> bool {
        let is_surface = SurfaceType::of(class).is_some();
        self.target == Version::V3
            || self.target == Version::V2 && is_surface
            || class == grp::CityObjectGroup
    }

    fn generic_object(&self, feature: &Feature) -> Option<Candidate> {
        let class = if self.target != Version::V3 {
            generics::GenericCityObject
        } else if feature.any_property(|property| property.name.lod().is_some()) {
            generics::GenericOccupiedSpace
        } else {
            generics::GenericLogicalSpace
        };
        Some(Candidate { class: self.target.class(class)?, is_counterpart: feature.class == class })
    }
}

/// The property by which the target's city model holds a feature of this class.
fn member_property(model: &Class, class: &Class) -> Term {
    if class.is_city_object() {
        return core::cityObjectMember;
    }
    let names = if class.name() == app::Appearance {
        [core::appearanceMember, app::appearanceMember]
    } else if class.is_a(core::AbstractVersion) {
        [core::versionMember, gml::featureMember]
    } else if class.is_a(core::AbstractVersionTransition) {
        [core::versionTransitionMember, gml::featureMember]
    } else {
        [core::featureMember, gml::featureMember]
    };
    names.into_iter().find(|&name| model.slot(name).is_some()).unwrap_or(names[0])
}
