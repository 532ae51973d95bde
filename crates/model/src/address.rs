//! Addresses: one flat form for the trees of xAL 2 and xAL 3.
//!
//! An `Address` feature keeps the tree that the source gave, so that it is written back exactly.
//! [`parts`] reads either tree, and [`tree`] builds either.

use crate::vocabulary::core;
use crate::{Attribute, Feature, Module, Name, Namespace, Property, Text, Value, Version};

/// What a part of an address is.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
#[allow(missing_docs, reason = "the variants are the everyday words")]
pub enum Field {
    Country,
    AdministrativeArea,
    Locality,
    DependentLocality,
    Street,
    NumberPrefix,
    Number,
    NumberSuffix,
    Premises,
    PostalCode,
    PostBox,
    /// Anything else, under the name of its element or line type.
    Other(Text),
}

/// One value of an address.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Part {
    /// What it is.
    pub field: Field,
    /// The value.
    pub text: Text,
    /// The type of the element around it, such as `Town` or `Street`.
    pub kind: Option<Text>,
    /// The type of a name itself.
    pub name_kind: Option<Text>,
}

impl Part {
    /// A part without types.
    pub fn new(field: Field, text: impl Into<Text>) -> Self {
        Self { field, text: text.into(), kind: None, name_kind: None }
    }
}

struct Row {
    field: Field,
    key: &'static str,
    /// The element in xAL 2, and the one around it.
    old: [&'static str; 2],
    /// The same in xAL 3, where the outer one may be a path.
    new: [&'static str; 2],
    /// The `Type` of a number in xAL 3.
    number: &'static str,
}

const fn row(
    field: Field,
    key: &'static str,
    old: [&'static str; 2],
    new: [&'static str; 2],
    number: &'static str,
) -> Row {
    Row { field, key, old, new, number }
}

/// In the order of xAL 3.
#[rustfmt::skip]
static ROWS: [Row; 11] = [
    row(Field::Country, "country", ["CountryName", "Country"], ["NameElement", "Country"], ""),
    row(Field::AdministrativeArea, "administrativeArea", ["AdministrativeAreaName", "AdministrativeArea"], ["NameElement", "AdministrativeArea"], ""),
    row(Field::Locality, "locality", ["LocalityName", "Locality"], ["NameElement", "Locality"], ""),
    row(Field::DependentLocality, "dependentLocality", ["DependentLocalityName", "DependentLocality"], ["NameElement", "SubLocality"], ""),
    row(Field::NumberPrefix, "thoroughfareNumberPrefix", ["ThoroughfareNumberPrefix", "Thoroughfare"], ["Number", "Thoroughfare"], "Prefix"),
    row(Field::Number, "thoroughfareNumber", ["ThoroughfareNumber", "Thoroughfare"], ["Number", "Thoroughfare"], "Number"),
    row(Field::NumberSuffix, "thoroughfareNumberSuffix", ["ThoroughfareNumberSuffix", "Thoroughfare"], ["Number", "Thoroughfare"], "Suffix"),
    row(Field::Street, "thoroughfareName", ["ThoroughfareName", "Thoroughfare"], ["NameElement", "Thoroughfare"], ""),
    row(Field::Premises, "premises", ["PremiseName", "Premise"], ["NameElement", "Premises"], ""),
    row(Field::PostalCode, "postcode", ["PostalCodeNumber", "PostalCode"], ["Identifier", "PostCode"], ""),
    row(Field::PostBox, "postBox", ["PostBoxNumber", "PostBox"], ["Identifier", "PostalDeliveryPoint"], ""),
];

const LINE: &str = "AddressLine";
/// The namespace of the attributes for the types of xAL 2 that xAL 3 does not allow.
const OLD_TYPES: &str = "urn:cityconv:xal";
/// The one of them that stands on the element around a name, which cannot have it itself.
const NAME_TYPE: &str = "TypeOfName";
/// Elements whose numbers and names are not the address's own.
const SECONDARY: [&str; 3] =
    ["ThoroughfareNumberFrom", "ThoroughfareNumberTo", "DependentThoroughfare"];
/// The values that xAL 3 allows as the type of a locality.
const LOCALITY_KINDS: [&str; 8] =
    ["Municipality", "PostTown", "Place", "Suburb", "Town", "Village", "Area", "Zone"];

impl Field {
    /// Its name in CityJSON and in tables.
    pub fn key(&self) -> &str {
        match self {
            Self::Other(name) => name,
            _ => ROWS.iter().find(|row| row.field == *self).map_or("", |row| row.key),
        }
    }

    /// The field that has this key, or this element name in xAL 2, in any letter case.
    pub fn named(name: &str) -> Self {
        let named = |row: &&Row| {
            [row.key, row.old[0], row.old[1]]
                .iter()
                .any(|n| n.eq_ignore_ascii_case(name) && *n != "Thoroughfare")
        };
        ROWS.iter().find(named).map_or_else(|| Self::Other(name.into()), |row| row.field.clone())
    }
}

/// The values of an `Address` feature, in source order.
pub fn parts(address: &Feature) -> Vec<Part> {
    let mut parts = Vec::new();
    for property in address.all(core::xalAddress) {
        collect(property, None, &mut parts);
    }
    parts
}

fn attribute<'a>(element: &'a Property, local: &str) -> Option<&'a str> {
    element.attributes.iter().find(|a| a.name.local() == local).map(|a| a.value.as_str())
}

fn collect(element: &Property, parent: Option<&Property>, parts: &mut Vec<Part>) {
    let (kind, outer) =
        (attribute(element, "Type"), parent.map_or("", |parent| parent.name.local()));
    let local = element.name.local();
    let own = element.feature().map_or(&[][..], |tree| &tree.attributes);
    for attribute in element.attributes.iter().chain(own).filter(|a| is_value(a)) {
        let owner = if local == "NameElement" || local.is_empty() { outer } else { local };
        let field = Field::Other([owner, attribute.name.local()].concat().into());
        parts.push(Part::new(field, attribute.value.clone()));
    }
    let Some(text) = element.text() else {
        return element.children().iter().for_each(|child| collect(child, Some(element), parts));
    };
    let in_xal3 = |row: &&Row| {
        row.new == [local, outer] && ["", kind.unwrap_or("Number")].contains(&row.number)
    };
    let field = match ROWS.iter().find(in_xal3) {
        Some(row) => row.field.clone(),
        None if SECONDARY.contains(&outer) => {
            let rest =
                local.strip_prefix("ThoroughfareNumber").filter(|_| outer.starts_with(local));
            let rest = rest.unwrap_or_else(|| local.trim_start_matches("Thoroughfare"));
            Field::Other([outer, rest].concat().into())
        }
        None if local == LINE => Field::named(kind.unwrap_or(LINE)),
        None if matches!(local, "NameElement" | "Number" | "Identifier") => {
            Field::Other([outer, kind.unwrap_or(local)].concat().into())
        }
        None => Field::named(local),
    };
    if !text.is_empty() {
        let of_parent = |name| attribute(parent?, name);
        let name_kind = match local {
            "NameElement" => of_parent(NAME_TYPE),
            _ => kind.filter(|_| local.ends_with("Name")),
        };
        let [kind, name_kind] = [of_parent("Type"), name_kind].map(|kind| kind.map(Text::from));
        parts.push(Part { kind, name_kind, ..Part::new(field, text) });
    }
}

/// Whether an XML attribute says more than what kind of element it is on.
fn is_value(attribute: &Attribute) -> bool {
    matches!(attribute.name.module(), Some(Module::Plain | Module::Xal2 | Module::Xal3))
        && !attribute.name.local().ends_with("Type")
}

/// The type of each value of an `Address` feature and of the element around it, such as `Town`.
pub fn kinds(address: &Feature) -> Vec<&str> {
    let has_text = |element: &Property| element.text().is_some_and(|text| !text.is_empty());
    let mut kinds = Vec::new();
    address.visit_properties(&mut |element| {
        if element.name.local() != LINE
            && (has_text(element) || element.children().iter().any(has_text))
        {
            kinds.extend(
                ["Type", NAME_TYPE].into_iter().filter_map(|name| attribute(element, name)),
            );
        }
    });
    kinds.retain(|kind| ROWS.iter().all(|row| row.number != *kind));
    kinds
}

/// The content of `xalAddress` in a version. [`Field::Other`] parts become typed address lines.
pub fn tree(parts: &[Part], version: Version) -> Value {
    let builder =
        Builder { parts, module: if version == Version::V3 { Module::Xal3 } else { Module::Xal2 } };
    let (class, properties) = match version {
        Version::V3 => ("Address", builder.xal3()),
        _ => ("AddressDetails", builder.xal2()),
    };
    Feature { properties, ..Feature::new(builder.name(class)) }.into()
}

struct Builder<'a> {
    parts: &'a [Part],
    module: Module,
}

impl Builder<'_> {
    fn xal3(&self) -> Vec<Property> {
        let group = |outer| self.group(outer, self.leaves(outer));
        let mut locality = self.leaves("Locality");
        match (locality.is_empty(), group("SubLocality")) {
            // A sub-locality cannot stand alone.
            (true, Some(inner)) => {
                locality.extend([Property::new(self.name("NameElement"), ""), inner])
            }
            (_, inner) => locality.extend(inner),
        }
        let before = [
            self.group("FreeTextAddress", self.lines(&[])),
            group("Country"),
            group("AdministrativeArea"),
        ];
        let after = ["Thoroughfare", "Premises", "PostCode", "PostalDeliveryPoint"].map(group);
        before
            .into_iter()
            .chain([self.group("Locality", locality)])
            .chain(after)
            .flatten()
            .collect()
    }

    /// xAL 2 nests each level in the one above, and has only one top element.
    fn xal2(&self) -> Vec<Property> {
        let nest = |outer, inner: Vec<Property>| {
            Vec::from_iter(self.group(outer, [self.leaves(outer), inner].concat()))
        };
        let one_box = self.leaves("PostBox").len() == 1;
        let post_box = if one_box { nest("PostBox", Vec::new()) } else { Vec::new() };
        let levels = ["Thoroughfare", "Premise", "DependentLocality", "PostalCode"];
        let inner = post_box
            .into_iter()
            .chain(levels.into_iter().flat_map(|level| nest(level, Vec::new())));
        let mut top = nest("Locality", inner.collect());
        for level in ["AdministrativeArea", "Country"] {
            if !self.leaves(level).is_empty() {
                top = nest(level, top);
            }
        }
        let lines = self.lines(if one_box { &[] } else { &[Field::PostBox] });
        match top.first_mut().and_then(Property::children_mut) {
            Some(children) => drop(children.splice(..0, lines)),
            None => top.extend(self.group("AddressLines", lines)),
        }
        top
    }

    fn names(&self, row: &Row) -> [&'static str; 2] {
        if self.module == Module::Xal3 { row.new } else { row.old }
    }

    /// The parts that stand directly in the element `outer`, each with its row.
    fn within(&self, outer: &str) -> impl Iterator<Item = (&Row, &Part)> {
        let rows = ROWS.iter().filter(move |row| self.names(row)[1] == outer);
        rows.flat_map(|row| {
            self.parts.iter().filter(|part| part.field == row.field).map(move |part| (row, part))
        })
    }

    fn leaves(&self, outer: &str) -> Vec<Property> {
        let mut found: Vec<_> = self.within(outer).collect();
        // xAL 2 wants the number before its prefix.
        found.sort_by_key(|(row, _)| self.module == Module::Xal2 && row.field != Field::Number);
        let leaf = |(row, part): (&Row, &Part)| {
            let kind = match self.module {
                Module::Xal3 => Some(row.number).filter(|kind| !kind.is_empty()),
                _ => part.name_kind.as_deref(),
            };
            self.typed(Property::new(self.name(self.names(row)[0]), part.text.as_str()), kind)
        };
        found.into_iter().map(leaf).collect()
    }

    fn lines(&self, also: &[Field]) -> Vec<Property> {
        let line = |part: &Part| {
            let kind = Some(part.field.key()).filter(|&key| key != LINE);
            self.typed(Property::new(self.name(LINE), part.text.as_str()), kind)
        };
        let homeless =
            |part: &&Part| matches!(part.field, Field::Other(_)) || also.contains(&part.field);
        self.parts.iter().filter(homeless).map(line).collect()
    }

    fn group(&self, outer: &str, children: Vec<Property>) -> Option<Property> {
        let allowed = |kind: &&str| match outer {
            _ if self.module == Module::Xal2 => outer != "Country",
            "Locality" => LOCALITY_KINDS.contains(kind),
            _ => outer == "Thoroughfare",
        };
        let kind = self.within(outer).find_map(|(_, part)| part.kind.as_deref());
        let group = (!children.is_empty())
            .then(|| Property::new(self.name(outer), Value::Group(children)))?;
        let mut group = self.typed(group, kind.filter(allowed));
        if self.module == Module::Xal3 {
            let name_kind = self.within(outer).find_map(|(_, part)| part.name_kind.as_deref());
            for (local, value) in
                [("Type", kind.filter(|kind| !allowed(kind))), (NAME_TYPE, name_kind)]
            {
                let namespace =
                    || Namespace::Other { uri: OLD_TYPES.into(), prefix: "cityconv".into() };
                let attribute = |value: &str| Attribute {
                    name: Name::new(namespace(), local),
                    value: value.into(),
                };
                group.attributes.extend(value.map(attribute));
            }
        }
        Some(group)
    }

    fn typed(&self, mut element: Property, kind: Option<&str>) -> Property {
        let module = if self.module == Module::Xal3 { Module::Xal3 } else { Module::Plain };
        let attribute =
            |kind: &str| Attribute { name: Name::standard(module, "Type"), value: kind.into() };
        element.attributes.extend(kind.map(attribute));
        element
    }

    fn name(&self, local: &str) -> Name {
        Name::standard(self.module, local)
    }
}
