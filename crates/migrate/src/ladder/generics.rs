//! Gives generic attributes the forms that the target has.

use cityconv_model::{
    Code, Feature, Generic, GenericKind, Place, Property, Qualifier, Text, Value, Version, lexical,
    marker,
};
use foldhash::HashMap;

use super::values::is_unit;
use super::{Host, Ladder, carry};

impl Ladder<'_> {
    /// A generic attribute of the source.
    pub(super) fn own_generic(&mut self, host: &mut Host, property: Property) {
        let Value::Generic(generic) = &property.value else { return };
        let is_plain =
            generic.value.qualifier == Qualifier::None && generic.kind == GenericKind::String;
        if is_plain && host.class.is_city_object() {
            host.feature.properties.push(property);
        } else if let Value::Generic(generic) = property.value {
            self.generic(host, *generic);
        }
    }

    /// The attribute in a form that the target accepts, and one for a unit or code space that it
    /// cannot keep. A list becomes one attribute for each item.
    pub(super) fn fit_generic(&mut self, mut generic: Generic, place: Place) -> Vec<Generic> {
        let members = std::mem::take(&mut generic.members);
        match generic.kind {
            GenericKind::Null => return Vec::new(),
            GenericKind::List => {
                return members
                    .into_iter()
                    .flat_map(|mut item| {
                        // Otherwise the rows of a matrix would run together.
                        if item.kind == GenericKind::List && !item.members.is_empty() {
                            self.findings.add(Code::GenericChanged, place, &generic.name);
                            item = Generic::set("", vec![Generic { name: "value".into(), ..item }]);
                        }
                        self.fit_generic(Generic { name: generic.name.clone(), ..item }, place)
                    })
                    .collect();
            }
            GenericKind::Boolean => generic.kind = GenericKind::String,
            _ => {}
        }
        generic.members =
            members.into_iter().flat_map(|member| self.fit_generic(member, place)).collect();
        let is_valid = generic.kind.value_kind().accepts(&generic.value.text);
        if !is_valid || generic.kind == GenericKind::Set && generic.members.is_empty() {
            self.findings.add(
                Code::ValueInvalid,
                place,
                format_args!("{} is now a string", generic.name),
            );
            generic.kind = GenericKind::String;
        } else if !matches!(generic.kind, GenericKind::String | GenericKind::Code) {
            generic.value.text = generic.value.text.trim_ascii().into();
        }
        let keeps_qualifier = match (generic.kind, &generic.value.qualifier) {
            (GenericKind::Measure, Qualifier::Unit(unit)) => {
                self.target > Version::V1 && is_unit(unit, self.target)
            }
            (GenericKind::Code, Qualifier::None) => self.target == Version::V3,
            (GenericKind::Code, Qualifier::CodeSpace(space)) => {
                self.target == Version::V3 && lexical::is_uri(space)
            }
            (GenericKind::Set, Qualifier::CodeSpace(space)) => {
                self.target > Version::V1 && lexical::is_uri(space)
            }
            (kind, qualifier) => kind != GenericKind::Measure && *qualifier == Qualifier::None,
        };
        let mut sibling = None;
        if !keeps_qualifier {
            self.findings.add(Code::GenericChanged, place, &generic.name);
            generic.kind = match generic.kind {
                GenericKind::Measure => GenericKind::Double,
                GenericKind::Code => GenericKind::String,
                kind => kind,
            };
            sibling = carry::qualifier_part(std::mem::take(&mut generic.value.qualifier));
            sibling
                .iter_mut()
                .for_each(|part| part.name = format!("{}.{}", generic.name, part.name).into());
        }
        std::iter::once(generic).chain(sibling).collect()
    }

    /// Version 1.0 has no sets, so their members get names with dots.
    pub(super) fn flatten_generics(&mut self, feature: &mut Feature) {
        let is_set = |property: &Property| {
            property.generic().is_some_and(|generic| generic.kind == GenericKind::Set)
        };
        if !feature.properties.iter().any(is_set) {
            return;
        }
        let (mut flat, mut seen) = (Vec::new(), HashMap::default());
        for property in feature.take(|property| property.generic().is_some()) {
            if is_set(&property)
                && property.generic().is_some_and(|set| !set.name.starts_with(marker::PREFIX))
            {
                let name = property.generic().map_or("", |set| &set.name);
                self.findings.add(Code::GenericChanged, feature.place().at(property.line), name);
            }
            if let Value::Generic(generic) = property.value {
                flatten(*generic, "", &mut seen, &mut flat);
            }
        }
        feature.properties.extend(flat.into_iter().map(Property::from));
    }
}

/// `seen` counts the sets of each name among the attribute's siblings.
fn flatten(
    mut generic: Generic,
    prefix: &str,
    seen: &mut HashMap<Text, usize>,
    flat: &mut Vec<Generic>,
) {
    if generic.kind != GenericKind::Set {
        generic.name.insert_str(0, prefix);
        return flat.push(generic);
    }
    let count = seen.entry(generic.name.clone()).or_default();
    let prefix = format!("{prefix}{}.", carry::numbered(&generic.name, *count));
    *count += 1;
    let mut inner = HashMap::default();
    generic.members.into_iter().for_each(|member| flatten(member, &prefix, &mut inner, flat));
}
