//! Builds a tree of xAL 2 or xAL 3 from the parts of an address.

use super::nameless;
use super::part::{Element, Field, LINE, NAME_TYPE, NAMELESS_LEVELS, Part, ROWS, Row};
use crate::{Attribute, Feature, Module, Name, Namespace, Property, Value, Version};

/// The namespace of the attributes for the types of xAL 2 that xAL 3 does not allow.
const OLD_TYPES: &str = "urn:cityconv:xal";
/// The values that xAL 3 allows as the type of a locality.
const LOCALITY_KINDS: [&str; 8] =
    ["Municipality", "PostTown", "Place", "Suburb", "Town", "Village", "Area", "Zone"];

/// The content of `xalAddress` in a version. [`Field::Other`] parts become typed address lines.
pub fn tree(parts: &[Part], version: Version) -> Value {
    tree_with_levels(parts, "", version)
}

/// The same with the levels that [`nameless_levels`](super::nameless_levels) has listed.
pub fn tree_with_levels(parts: &[Part], nameless: &str, version: Version) -> Value {
    let in_row = |row: &'static Row| {
        parts.iter().filter(|part| part.field == row.field).map(move |part| (row, part))
    };
    let in_rows = &ROWS.iter().flat_map(in_row).collect::<Vec<_>>();
    let root = if version == Version::V3 {
        TreeBuilder { parts, in_rows, nameless, module: Module::Xal3 }.xal3()
    } else {
        TreeBuilder { parts, in_rows, nameless, module: Module::Xal2 }.xal2()
    };
    root.into()
}

struct TreeBuilder<'a> {
    parts: &'a [Part],
    /// The parts that have an element, in the order of their rows.
    in_rows: &'a [(&'a Row, &'a Part)],
    nameless: &'a str,
    module: Module,
}

impl TreeBuilder<'_> {
    /// xAL 3 puts the levels side by side.
    fn xal3(&self) -> Feature {
        let mut locality = self.leaves("Locality");
        if let Some(sub_locality) = self.level("SubLocality") {
            // A sub-locality cannot stand alone.
            if locality.is_empty() {
                locality.push(Property::new(self.name("NameElement"), ""));
            }
            locality.push(sub_locality);
        }
        let levels = [
            self.group("FreeTextAddress", self.lines(&[])),
            self.level("Country"),
            self.level("AdministrativeArea"),
            self.group("Locality", locality),
            self.level("Thoroughfare"),
            self.level("Premises"),
            self.level("PostCode"),
            self.level("PostalDeliveryPoint"),
        ];
        let mut root = Feature::new(self.name("Address"));
        root.properties = levels.into_iter().flatten().collect();
        if !self.nameless.is_empty() {
            let value = self.nameless.into();
            root.attributes.push(Attribute { name: old_type(NAMELESS_LEVELS), value });
        }
        root
    }

    /// xAL 2 nests each level in the one above, and has only one top element.
    fn xal2(&self) -> Feature {
        // There is room for one post box. Several become address lines.
        let has_one_box = self.leaves("PostBox").len() == 1;
        let mut locality = self.leaves("Locality");
        if has_one_box && let Some(post_box) = self.level("PostBox") {
            locality.push(post_box);
        }
        let inner_levels = ["Thoroughfare", "Premise", "DependentLocality", "PostalCode"];
        locality.extend(inner_levels.into_iter().filter_map(|name| self.level(name)));

        let mut top = self.group("Locality", locality);
        for name in ["AdministrativeArea", "Country"] {
            let mut children = self.leaves(name);
            if children.is_empty() && self.noted(name).is_none() {
                continue;
            }
            if let Some(inner) = top {
                children.push(inner);
            }
            top = self.group(name, children);
        }

        let lines = self.lines(if has_one_box { &[] } else { &[Field::PostBox] });
        if let Some(children) = top.as_mut().and_then(Property::children_mut) {
            children.splice(..0, lines);
        } else {
            top = self.group("AddressLines", lines);
        }
        let mut root = Feature::new(self.name("AddressDetails"));
        root.properties = Vec::from_iter(top);
        root
    }

    /// The element `name` with just its own values; `None` if it has none.
    fn level(&self, name: &str) -> Option<Property> {
        self.group(name, self.leaves(name))
    }

    /// The elements for the values that stand directly in `parent`.
    fn leaves(&self, parent: &str) -> Vec<Property> {
        let mut found: Vec<_> = self.parts_in(parent).collect();
        if self.module == Module::Xal2 {
            // xAL 2 wants the number before its prefix.
            found.sort_by_key(|(row, _)| row.field != Field::Number);
        }
        let leaf = |(row, part): (&Row, &Part)| {
            let kind = match self.module {
                Module::Xal3 => row.number_type,
                _ => part.name_kind.as_deref(),
            };
            self.typed(Property::new(self.name(self.element(row).name), part.text.as_str()), kind)
        };
        found.into_iter().map(leaf).collect()
    }

    /// An address line for each part that has no element, or whose field is among `also`.
    fn lines(&self, also: &[Field]) -> Vec<Property> {
        let is_line =
            |part: &&Part| matches!(part.field, Field::Other(_)) || also.contains(&part.field);
        let line = |part: &Part| {
            let kind = Some(part.field.key()).filter(|&key| key != LINE);
            self.typed(Property::new(self.name(LINE), part.text.as_str()), kind)
        };
        self.parts.iter().filter(is_line).map(line).collect()
    }

    /// The element `name` around some children, with the types that its parts state; `None` if
    /// there are no children, unless it is noted as a level without a value.
    fn group(&self, name: &str, children: Vec<Property>) -> Option<Property> {
        let noted = self.noted(name);
        if children.is_empty() && noted.is_none() {
            return None;
        }
        let mut group = Property::new(self.name(name), Value::Group(children));
        let stated = self.parts_in(name).find_map(|(_, part)| part.kind.as_deref());
        if let Some(kind) = stated.or(noted.flatten()) {
            if self.allows_type(name, kind) {
                group = self.typed(group, Some(kind));
            } else if self.module == Module::Xal3 {
                group = group.with(old_type("Type"), kind);
            }
        }
        if self.module == Module::Xal3
            && let Some(kind) = self.parts_in(name).find_map(|(_, part)| part.name_kind.as_deref())
        {
            group = group.with(old_type(NAME_TYPE), kind);
        }
        Some(group)
    }

    /// Whether xAL 2 had this level without a value, and with which type.
    fn noted(&self, name: &str) -> Option<Option<&str>> {
        // xAL 2 demands the number of a post box.
        if self.module != Module::Xal2 || name == "PostBox" {
            return None;
        }
        let is_level = ROWS.iter().any(|row| row.xal2.parent == name);
        let entry = nameless::entries(self.nameless).find(|&(level, _)| is_level && level == name);
        entry.map(|(_, kind)| kind)
    }

    /// Whether the schema allows this `Type` on a group.
    fn allows_type(&self, group: &str, kind: &str) -> bool {
        if self.module == Module::Xal2 {
            return group != "Country";
        }
        match group {
            "Locality" => LOCALITY_KINDS.contains(&kind),
            "Thoroughfare" => true,
            _ => false,
        }
    }

    /// The parts that stand directly in the element `parent`, each with its row.
    fn parts_in(&self, parent: &str) -> impl Iterator<Item = (&Row, &Part)> {
        self.in_rows.iter().copied().filter(move |(row, _)| self.element(row).parent == parent)
    }

    fn element(&self, row: &Row) -> Element {
        if self.module == Module::Xal3 { row.xal3 } else { row.xal2 }
    }

    fn typed(&self, element: Property, kind: Option<&str>) -> Property {
        let Some(kind) = kind else { return element };
        // Only xAL 3 puts its attributes in its namespace.
        let module = if self.module == Module::Xal3 { Module::Xal3 } else { Module::Plain };
        element.with(Name::standard(module, "Type"), kind)
    }

    fn name(&self, local: &str) -> Name {
        Name::standard(self.module, local)
    }
}

fn old_type(local: &str) -> Name {
    Name::new(Namespace::Other { uri: OLD_TYPES.into(), prefix: "cityconv".into() }, local)
}
