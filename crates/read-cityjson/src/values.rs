//! Attributes as properties: standard ones where name and value fit, generic ones otherwise.

use cityconv_model::address::{self, Field, Part};
use cityconv_model::attributes::{CODE_SPACE, UNIT};
use cityconv_model::vocabulary::{Kind, Slot, app, core, gml, grp, plain, tran};
use cityconv_model::{
    Feature, Generic, GenericKind, Literal, Name, Property, Qualifier, Term, Text, Value, Version,
    lexical, marker,
};
use foldhash::{HashMap, HashSet};
use serde_json::{Map, Value as Json};

/// Adds attributes to a feature.
pub(crate) fn add(feature: &mut Feature, mut entries: Vec<(String, Json)>) {
    let class = feature.term();
    let types = entries.extract_if(.., |(name, _)| name == marker::TYPES).last();
    each_qualified(&entries, &mut |name, value, qualifiers| {
        if let Some(properties) = standard(class, name, value, qualifiers) {
            feature.properties.extend(properties);
        } else {
            let name = name.strip_prefix("gen:").unwrap_or(name);
            feature.properties.extend(generics(name, value, qualifiers).map(Property::from));
        }
    });
    if class == grp::CityObjectGroup {
        merge_roles(feature);
    }
    let Some((_, types)) = types else { return };
    for property in &mut feature.properties {
        if let Value::Generic(generic) = &mut property.value {
            declare_type(generic, &types[generic.name.as_str()]);
        }
    }
}

/// Gives an attribute the type that the writer has noted, if its value still is of that type.
fn declare_type(generic: &mut Generic, noted: &Json) {
    for member in &mut generic.members {
        let is_item = generic.kind == GenericKind::List;
        declare_type(member, if is_item { noted } else { &noted[member.name.as_str()] });
    }
    let Some(noted) = noted.as_str() else { return };
    if generic.value.qualifier != Qualifier::None {
        return;
    }
    let is_date = Kind::Date.accepts(&generic.value.text);
    match (generic.kind, noted) {
        (GenericKind::String, "date") if is_date => generic.kind = GenericKind::Date,
        (GenericKind::String, "uri") => generic.kind = GenericKind::Uri,
        (GenericKind::String, "code") => generic.kind = GenericKind::Code,
        (GenericKind::Int | GenericKind::Double, _) => {
            if let Some(unit) = noted.strip_prefix("measure ") {
                generic.kind = GenericKind::Measure;
                generic.value.qualifier = Qualifier::Unit(unit.into());
            }
        }
        _ => {}
    }
}

/// A member whose role has values of its own is a child too, and must not be linked twice.
fn merge_roles(group: &mut Feature) {
    let link_of = |property: &Property| match &property.value {
        Value::Link(link) if property.name == grp::groupMember => Some(link.clone()),
        _ => None,
    };
    let roles = group.all(grp::groupMember).filter_map(Property::feature);
    let linked: HashSet<Text> =
        roles.filter_map(|role| link_of(role.get(grp::groupMember)?)).collect();
    group
        .properties
        .retain(|property| link_of(property).is_none_or(|link| !linked.contains(&link)));
}

/// The unit and the code space that stand beside a value; a list for a list.
#[derive(Clone, Copy, Default)]
struct Qualifiers<'a> {
    unit: Option<&'a Json>,
    code_space: Option<&'a Json>,
}

impl Qualifiers<'_> {
    fn is_empty(self) -> bool {
        self.unit.is_none() && self.code_space.is_none()
    }

    /// The qualifier of the item at a position. A unit wins over a code space.
    fn at(self, position: usize) -> Qualifier {
        let text = |beside: Option<&Json>| {
            let beside = beside?;
            beside.get(position).unwrap_or(beside).as_str().map(Text::from)
        };
        match text(self.unit) {
            Some(unit) => Qualifier::Unit(unit),
            None => text(self.code_space).map_or(Qualifier::None, Qualifier::CodeSpace),
        }
    }
}

/// Calls `visit` for each entry that is not the qualifier of another, with its own qualifiers.
fn each_qualified<'a, K: AsRef<str>, V: std::borrow::Borrow<Json>>(
    entries: &'a [(K, V)],
    visit: &mut dyn FnMut(&'a str, &'a Json, Qualifiers<'a>),
) {
    let entries = || entries.iter().map(|(name, value)| (name.as_ref(), value.borrow()));
    // Most objects have no qualifiers, and need no map.
    if !entries().any(|(name, _)| name.ends_with(UNIT) || name.ends_with(CODE_SPACE)) {
        for (name, value) in entries() {
            visit(name, value, Qualifiers::default());
        }
        return;
    }
    let by_name: HashMap<&str, &Json> = entries().collect();
    let is_qualifier = |name: &str| {
        [UNIT, CODE_SPACE].iter().any(|suffix| {
            name.strip_suffix(suffix).is_some_and(|owner| by_name.contains_key(owner))
        })
    };
    for (name, value) in entries().filter(|(name, _)| !is_qualifier(name)) {
        let beside = |suffix: &str| by_name.get(format!("{name}{suffix}").as_str()).copied();
        visit(name, value, Qualifiers { unit: beside(UNIT), code_space: beside(CODE_SPACE) });
    }
}

/// The items of a list, or else the value alone.
pub(crate) fn items(value: &Json) -> &[Json] {
    value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice)
}

fn scalar(value: &Json) -> Option<Text> {
    match value {
        Json::String(text) => Some(text.into()),
        Json::Number(_) | Json::Bool(_) => Some(value.to_string().into()),
        _ => None,
    }
}

/// The properties for an attribute, if the class has one of its name in any version.
fn standard(
    class: Term,
    name: &str,
    value: &Json,
    qualifiers: Qualifiers,
) -> Option<Vec<Property>> {
    let in_versions = |class: Term| {
        [Version::V3, Version::V2].into_iter().filter_map(move |version| version.class(class))
    };
    // A class that is new in 3.0 may still have what every city object had in 2.0.
    let is_object = class.class(Version::V3).is_some_and(|class| class.is_city_object());
    let base = is_object.then_some(core::AbstractCityObject);
    let classes = std::iter::once(class).chain(base).flat_map(in_versions);
    let mut slots =
        classes.flat_map(|class| Term::named(name).iter().filter_map(|&term| class.slot(term)));
    slots.find_map(|slot| fill_slot(slot, value, qualifiers))
}

/// The properties for a value, if all of it fits the slot.
fn fill_slot(slot: &Slot, value: &Json, qualifiers: Qualifiers) -> Option<Vec<Property>> {
    if matches!(slot.kind, Kind::Measures | Kind::Numbers(_)) {
        let numbers: Vec<Text> = items(value).iter().map(scalar).collect::<Option<_>>()?;
        let list = Json::from(numbers.join(" "));
        return Some(vec![property(slot, &list, qualifiers.at(0))?]);
    }
    let properties: Vec<Property> = items(value)
        .iter()
        .enumerate()
        .map(|(position, item)| property(slot, item, qualifiers.at(position)))
        .collect::<Option<_>>()?;
    let fits = properties.len() == 1 || slot.repeats && !properties.is_empty();
    fits.then_some(properties)
}

/// The property for one item, if that fits the slot.
fn property(slot: &Slot, value: &Json, qualifier: Qualifier) -> Option<Property> {
    match slot.name {
        core::appearance | app::appearance => return None,
        gml::identifier if !matches!(qualifier, Qualifier::CodeSpace(_)) => return None,
        grp::groupMember => return group_member(value),
        tran::section | tran::intersection | tran::trafficSpace | tran::auxiliaryTrafficSpace => {
            return link_to_dissolved(slot.name, value);
        }
        _ => {}
    }
    let value = match (slot.kind, value) {
        (Kind::Reference | Kind::Object(_), Json::String(_)) => link(value)?,
        (Kind::Object(core::Address), Json::Object(_)) => address(value).into(),
        (Kind::Data(class), Json::Object(entries)) => data_object(class, entries)?.into(),
        (Kind::Integer | Kind::Count | Kind::Year, _) if let Some(whole) = whole_number(value) => {
            literal(slot.kind, &whole.into(), qualifier)?.into()
        }
        (kind, _) => literal(kind, value, qualifier)?.into(),
    };
    Some(Property::new(slot.name, value))
}

/// JSON has one kind of number, so 4.0 is 4.
fn whole_number(value: &Json) -> Option<i32> {
    let number = value.as_f64()?;
    let whole = number as i32;
    (f64::from(whole) == number).then_some(whole)
}

fn link(value: &Json) -> Option<Value> {
    let link = value.as_str()?;
    let (file, id) = link.rsplit_once('#')?;
    // A house number or a colour has a # too.
    let names_an_id =
        !id.is_empty() && !file.contains(' ') && (link.starts_with('#') || lexical::is_uri(link));
    names_an_id.then(|| Value::Link(link.into()))
}

/// CityJSON has the parts of a road only as values of its areas. So a link to one is a value too,
/// until a migration restores both.
fn link_to_dissolved(name: Term, value: &Json) -> Option<Property> {
    let Value::Link(link) = link(value)? else { return None };
    let name = Name::from(name).to_string();
    Some(Generic::new(name, GenericKind::Uri, link.as_str()).into())
}

/// A link, or an object with a link as its `value` and the values of its role.
fn group_member(value: &Json) -> Option<Property> {
    let member = Property::new(grp::groupMember, link(value).or_else(|| link(&value["value"]))?);
    if let Some(entries) = value.as_object()
        && entries.keys().any(|key| key != "value" && key != "role")
    {
        let mut role = Feature::new(grp::Role);
        role.id = entries.get("id").and_then(scalar);
        let values = entries.iter().filter(|(key, _)| *key != "value" && *key != "id");
        add(&mut role, values.map(|(key, value)| (key.clone(), value.clone())).collect());
        if role.properties.iter().any(|property| property.generic().is_some()) {
            return None;
        }
        role.properties.push(member);
        return Some(Property::new(grp::groupMember, role));
    }
    match value["role"].as_str() {
        Some(role) => Some(member.with(plain::role, role)),
        None => Some(member),
    }
}

/// A structured value, if it has all that its class requires and nothing that it cannot hold.
fn data_object(class: Term, entries: &Map<String, Json>) -> Option<Feature> {
    let mut object = Feature::new(class);
    let takes_id = class == core::CityObjectRelation;
    if takes_id {
        object.id = entries.get("id").and_then(scalar);
    }
    let attributes = entries.iter().filter(|(key, _)| !(takes_id && *key == "id"));
    add(&mut object, attributes.map(|(key, value)| (key.clone(), value.clone())).collect());

    let slots = Version::V3.class(class)?.slots();
    let takes_generics = slots.iter().any(|slot| slot.kind == Kind::Generic);
    let is_whole = slots.iter().all(|slot| !slot.required || object.get(slot.name).is_some());
    let fits = is_whole && (takes_generics || object.get(core::genericAttribute).is_none());
    fits.then_some(object)
}

/// A simple value of this kind. A measure without a unit is in metres.
fn literal(kind: Kind, value: &Json, mut qualifier: Qualifier) -> Option<Literal> {
    let text = scalar(value).filter(|text| kind.accepts(text) && !text.trim_ascii().is_empty())?;
    if text.trim_ascii() != text && !matches!(kind, Kind::Text | Kind::Code) {
        return None;
    }
    if matches!(kind, Kind::Measure | Kind::Measures) && qualifier == Qualifier::None {
        qualifier = Qualifier::Unit("m".into());
    }
    Some(Literal { text, qualifier })
}

/// An address, without its location.
pub(crate) fn address(value: &Json) -> Feature {
    let mut feature = Feature::new(core::Address);
    let mut parts = Vec::new();
    let mut attributes = Vec::new();
    for (key, value) in value.as_object().into_iter().flatten() {
        match key.as_str() {
            "location" if value.is_object() => {}
            marker::NAMELESS_LEVELS => {}
            "id" if value.is_string() => feature.id = scalar(value),
            _ if value.is_object() || is_address_property(key) => {
                attributes.push((key.clone(), value.clone()));
            }
            _ => {
                let texts = items(value).iter().filter_map(scalar);
                parts.extend(texts.map(|text| Part::new(Field::named(key), text)));
            }
        }
    }
    if let Some(text) = scalar(value) {
        parts.push(Part::new(Field::named("AddressLine"), text));
    }
    add(&mut feature, attributes);
    let nameless = value[marker::NAMELESS_LEVELS].as_str().unwrap_or_default();
    feature.with(core::xalAddress, address::tree_with_levels(&parts, nameless, Version::V3))
}

/// Whether a key is for the address feature itself, or qualifies one that is, rather than for xAL.
fn is_address_property(key: &str) -> bool {
    let name = key.split('.').next().unwrap_or(key);
    let Some(class) = Version::V3.class(core::Address) else { return false };
    Term::named(name).iter().any(|&term| class.slot(term).is_some())
}

/// A list whose items have units or code spaces is one attribute for each.
fn generics<'a>(
    name: &'a str,
    value: &'a Json,
    qualifiers: Qualifiers<'a>,
) -> impl Iterator<Item = Generic> + 'a {
    let values = if qualifiers.is_empty() { std::slice::from_ref(value) } else { items(value) };
    values
        .iter()
        .enumerate()
        .map(move |(position, value)| generic(name, value, qualifiers.at(position)))
}

fn generic(name: &str, value: &Json, qualifier: Qualifier) -> Generic {
    let mut members = Vec::new();
    let kind = match (value, &qualifier) {
        (Json::Null, _) => GenericKind::Null,
        (Json::Array(items), _) => {
            members.extend(items.iter().map(|item| generic("", item, Qualifier::None)));
            GenericKind::List
        }
        (Json::Object(entries), _) => {
            let entries: Vec<_> = entries.iter().collect();
            each_qualified(&entries, &mut |name, value, qualifiers| {
                members.extend(generics(name, value, qualifiers))
            });
            GenericKind::Set
        }
        (Json::Number(_), Qualifier::Unit(_)) => GenericKind::Measure,
        (_, Qualifier::CodeSpace(_)) => GenericKind::Code,
        (Json::Bool(_), _) => GenericKind::Boolean,
        (Json::Number(number), _) if number.is_f64() => GenericKind::Double,
        (Json::Number(_), _) => GenericKind::Int,
        (Json::String(_), _) => GenericKind::String,
    };
    Generic {
        name: name.into(),
        kind,
        value: Literal { text: scalar(value).unwrap_or_default(), qualifier },
        members,
    }
}
