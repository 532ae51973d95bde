//! Child features and top-level features.

use cityconv_model::vocabulary::{Class, Kind, Slot, app, core, generics, gml, grp, xlink};
use cityconv_model::{Code, Feature, Name, Property, SurfaceType, Term, Value, Version, marker};
use compact_str::ToCompactString;

use super::{Homeless, Host, Ladder, carry};
use crate::mapping::{self, Candidate};

impl Ladder<'_> {
    /// Places one property of the city model, followed by the objects that it cannot hold.
    pub(super) fn top_level(
        &mut self,
        root: &mut Feature,
        class: &'static Class,
        mut property: Property,
    ) {
        let mut host = Host::new(root, class);
        match property.value {
            Value::Feature(feature) if property.name.local().ends_with("Member") => {
                property.value = Value::Group(Vec::new());
                self.member_feature(&mut host, property, *feature, false);
            }
            _ => self.property(&mut host, property),
        }
        while !(host.offered.is_empty() && host.homeless.is_empty()) {
            for homeless in std::mem::take(&mut host.offered)
                .into_iter()
                .chain(std::mem::take(&mut host.homeless))
            {
                match homeless {
                    Homeless::Object(object) => {
                        let property = Property::new(core::cityObjectMember, "")
                            .with(xlink::arcrole, marker::CONTINUES);
                        self.member_feature(&mut host, property, object, true);
                    }
                    Homeless::Geometry(geometry) => self.carry_geometry(&mut host, geometry),
                    Homeless::Value(generic) => self.generic(&mut host, generic),
                }
            }
        }
    }

    fn member_feature(
        &mut self,
        host: &mut Host,
        mut property: Property,
        mut feature: Feature,
        was_nested: bool,
    ) {
        if self.keeps_extensions && feature.class.is_extension() && feature.term() == Term::UNKNOWN
        {
            property.value = feature.into();
            return host.feature.properties.push(property);
        }
        // Outside its parent, only a surface is better known by its own class than as a generic.
        let may_stand_alone = |candidate: &Candidate| {
            let class = candidate.class.name();
            let is_surface = SurfaceType::of(class).is_some() && self.target == Version::V2;
            !was_nested || self.target == Version::V3 || is_surface || class == grp::CityObjectGroup
        };
        let own = self
            .candidates(&feature)
            .filter(may_stand_alone)
            .find(|candidate| candidate.class.is_a(gml::AbstractFeature));
        let Some(candidate) = own.or_else(|| self.generic_object(&feature)) else { return };
        let names = match candidate.class {
            class if class.is_city_object() => [core::cityObjectMember; 2],
            class if class.name() == app::Appearance => {
                [core::appearanceMember, app::appearanceMember]
            }
            _ => [core::featureMember, gml::featureMember],
        };
        property.name = names
            .into_iter()
            .find(|&name| host.class.slot(name).is_some())
            .unwrap_or(names[0])
            .into();
        self.reclass(&mut feature, candidate);
        host.offered.extend(self.feature(&mut feature, candidate.class));
        property.value = feature.into();
        host.feature.properties.push(property);
    }

    /// Places a property that holds a feature.
    pub(super) fn child(&mut self, host: &mut Host, property: Property) {
        let Some(child) = property.feature() else { return };
        let slots = || {
            mapping::slots_for(property.term(), property.name.local(), host.class)
                .filter(|slot| host.has_room(slot))
        };
        let is_city_object =
            child.term().class(self.member.version).is_some_and(Class::is_city_object);
        let is_hook = property.name.local().starts_with("adeOf");
        let home = self
            .home(child, slots)
            .or_else(|| self.any_home(host, child).filter(|_| is_city_object));
        let open = slots().find(|slot| slot.kind == Kind::Any && !is_hook);
        if let Some((slot, candidate)) = home {
            self.move_in(host, slot, candidate, property);
        } else if let Some(slot) = open {
            self.settle(host, slot, property);
        } else if child.class == core::ImplicitGeometry {
            self.expand_implicit(host, property);
        } else if !is_city_object {
            self.carry(host, property, Code::ValueAsGeneric);
        } else if let Value::Feature(mut child) = property.value {
            self.findings.add(Code::ObjectMoved, child.place(), &child.class);
            if child.generic(marker::PARENT).is_none() {
                child.push_generic(marker::PARENT, &self.member.feature_id(host.feature));
                child.push_generic(marker::SOURCE_PROPERTY, &property.name.to_compact_string());
            }
            host.homeless.push(Homeless::Object(*child));
        }
    }

    /// Takes in an object that a descendant could not hold, or passes it on.
    pub(super) fn adopt(&mut self, host: &mut Host, object: Feature) {
        match self.any_home(host, &object) {
            Some((slot, candidate)) => {
                self.move_in(host, slot, candidate, Property::new(slot.name, object))
            }
            None => host.homeless.push(Homeless::Object(object)),
        }
    }

    fn move_in(
        &mut self,
        host: &mut Host,
        slot: &Slot,
        candidate: Candidate,
        mut property: Property,
    ) {
        if let Some(child) = property.feature_mut() {
            self.reclass(child, candidate);
            let mut left = self.feature(child, candidate.class);
            for homeless in &mut left {
                if let Homeless::Value(generic) = homeless {
                    let owner = carry::numbered(
                        &slot.name.to_string(),
                        host.feature.all(slot.name).count(),
                    );
                    generic.name = format!("{owner}.{}", generic.name).into();
                }
            }
            host.offered.append(&mut left);
        }
        self.settle(host, slot, property);
    }

    /// The best class for a feature that one of the slots accepts.
    fn home<I: Iterator<Item = &'static Slot>>(
        &self,
        feature: &Feature,
        slots: impl Fn() -> I,
    ) -> Option<(&'static Slot, Candidate)> {
        self.candidates(feature).find_map(|candidate| {
            let accepts = |slot: &&Slot| matches!(slot.kind, Kind::Object(class) | Kind::Data(class) if candidate.class.is_a(class));
            Some((slots().find(accepts)?, candidate))
        })
    }

    /// The same among all slots for parts. Those that take any city object mean something else.
    fn any_home(&self, host: &Host, feature: &Feature) -> Option<(&'static Slot, Candidate)> {
        let is_for_parts = |slot: &&Slot| {
            slot.kind != Kind::Object(core::AbstractCityObject) && host.has_room(slot)
        };
        self.home(feature, || host.class.slots().iter().filter(is_for_parts))
    }

    fn candidates(&self, feature: &Feature) -> impl Iterator<Item = Candidate> + use<> {
        let passes = feature.class.is_extension() && self.keeps_extensions;
        let unchanged = self
            .target
            .class(feature.term())
            .filter(|_| passes)
            .map(|class| Candidate { class, is_counterpart: true });
        let is_standard = !feature.class.is_extension();
        let others = mapping::classes_for(feature.term(), self.target);
        unchanged.into_iter().chain(others.map(move |other| Candidate {
            is_counterpart: other.is_counterpart && is_standard,
            ..other
        }))
    }

    fn generic_object(&self, feature: &Feature) -> Option<Candidate> {
        let class = match self.target {
            Version::V3 if feature.any_property(|property| property.name.lod().is_some()) => {
                generics::GenericOccupiedSpace
            }
            Version::V3 => generics::GenericLogicalSpace,
            _ => generics::GenericCityObject,
        };
        Some(Candidate { class: self.target.class(class)?, is_counterpart: feature.class == class })
    }

    fn reclass(&mut self, feature: &mut Feature, candidate: Candidate) {
        if !candidate.is_counterpart {
            let detail = format_args!("{} is now {}", feature.class, candidate.class.name());
            self.findings.add(Code::ClassChanged, feature.place(), detail);
            if feature.generic(marker::SOURCE_CLASS).is_none() {
                feature.push_generic(marker::SOURCE_CLASS, &feature.class.to_compact_string());
            }
        }
        if !(candidate.is_counterpart && feature.class.is_extension()) {
            feature.class = Name::from(candidate.class.name());
        }
    }
}
