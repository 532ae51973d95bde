//! Attributes as properties: standard ones where name and value fit, generic ones otherwise.

use cityconv_model::address::{self, Field, Part};
use cityconv_model::attributes::{CODE_SPACE, UNIT};
use cityconv_model::vocabulary::{Kind, app, core, gml, grp, plain};
use cityconv_model::{
    Feature, Generic, GenericKind, Literal, Property, Qualifier, Term, Text, Value, Version,
    lexical,
};
use foldhash::HashMap;
use serde_json::Value as Json;

/// Adds attributes to a feature.
pub(crate) fn add(feature: &mut Feature, entries: Vec<(String, Json)>) {
    let class = feature.term();
    each_qualified(&entries, &mut |name, value, qualifiers| match standard(
        class, name, value, qualifiers,
    ) {
        Some(properties) => feature.properties.extend(properties),
        None => feature.properties.extend(
            generics(name.strip_prefix("gen:").unwrap_or(name), value, qualifiers)
                .map(Property::from),
        ),
    });
}

/// The unit and the code space that stand beside a value; a list for a list.
type Qualifiers<'a> = [Option<&'a Json>; 2];

fn each_qualified<'a, K: AsRef<str>, V: std::borrow::Borrow<Json>>(
    entries: &'a [(K, V)],
    visit: &mut dyn FnMut(&'a str, &'a Json, Qualifiers<'a>),
) {
    let entries = || entries.iter().map(|(name, value)| (name.as_ref(), value.borrow()));
    if !entries().any(|(name, _)| name.ends_with(UNIT) || name.ends_with(CODE_SPACE)) {
        return entries().for_each(|(name, value)| visit(name, value, [None, None]));
    }
    let by_name: HashMap<&str, &Json> = entries().collect();
    let is_qualifier = |name: &str| {
        [UNIT, CODE_SPACE].iter().any(|suffix| {
            name.strip_suffix(suffix).is_some_and(|owner| by_name.contains_key(owner))
        })
    };
    for (name, value) in entries().filter(|(name, _)| !is_qualifier(name)) {
        visit(
            name,
            value,
            [UNIT, CODE_SPACE]
                .map(|suffix| by_name.get(format!("{name}{suffix}").as_str()).copied()),
        );
    }
}

fn qualifier([unit, space]: Qualifiers, position: usize) -> Qualifier {
    let text = |beside: Option<&Json>| {
        beside.and_then(|beside| beside.get(position).unwrap_or(beside).as_str()).map(Text::from)
    };
    text(unit)
        .map(Qualifier::Unit)
        .or_else(|| text(space).map(Qualifier::CodeSpace))
        .unwrap_or_default()
}

fn items(value: &Json) -> &[Json] {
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
    let versions =
        [Version::V3, Version::V2].into_iter().filter_map(|version| version.class(class));
    let is_object = class.class(Version::V3).is_some_and(|class| class.is_city_object());
    let base = [Version::V3, Version::V2]
        .into_iter()
        .filter_map(|version| version.class(core::AbstractCityObject).filter(|_| is_object));
    let mut slots = versions
        .chain(base)
        .flat_map(|class| Term::named(name).iter().filter_map(|&term| class.slot(term)));
    slots.find_map(|slot| {
        if matches!(slot.kind, Kind::Measures | Kind::Numbers(_)) {
            let numbers: Vec<Text> = items(value).iter().map(scalar).collect::<Option<_>>()?;
            return Some(vec![property(
                slot.name,
                slot.kind,
                &numbers.join(" ").into(),
                qualifier(qualifiers, 0),
            )?]);
        }
        let each = items(value).iter().enumerate().map(|(position, item)| {
            property(slot.name, slot.kind, item, qualifier(qualifiers, position))
        });
        each.collect::<Option<Vec<_>>>()
            .filter(|found| found.len() == 1 || slot.repeats && !found.is_empty())
    })
}

fn property(name: Term, kind: Kind, value: &Json, mut qualifier: Qualifier) -> Option<Property> {
    let link = |value: &Json| {
        // A house number or a colour has a # too.
        let names_an_id = |link: &&str| {
            link.rsplit_once('#').is_some_and(|(file, id)| !id.is_empty() && !file.contains(' '))
                && (link.starts_with('#') || lexical::is_uri(link))
        };
        value.as_str().filter(names_an_id).map(|link| Value::Link(link.into()))
    };
    let value = match (kind, value) {
        _ if matches!(name, core::appearance | app::appearance) => return None,
        _ if name == gml::identifier && !matches!(qualifier, Qualifier::CodeSpace(_)) => {
            return None;
        }
        _ if name == grp::groupMember => {
            let member = Property::new(name, link(value).or_else(|| link(&value["value"]))?);
            let is_plain = value
                .as_object()
                .is_none_or(|role| role.keys().all(|key| key == "value" || key == "role"));
            return is_plain.then(|| {
                value["role"]
                    .as_str()
                    .into_iter()
                    .fold(member, |member, role| member.with(plain::role, role))
            });
        }
        (Kind::Reference | Kind::Object(_), Json::String(_)) => link(value)?,
        (Kind::Object(core::Address), Json::Object(_)) => address(value).into(),
        (Kind::Data(class), Json::Object(entries)) => {
            let mut object = Feature::new(class);
            object.id =
                entries.get("id").and_then(scalar).filter(|_| class == core::CityObjectRelation);
            add(
                &mut object,
                entries
                    .iter()
                    .filter(|(key, _)| *key != "id" || class != core::CityObjectRelation)
                    .map(|(k, v)| (k.clone(), v.clone()))
                    .collect(),
            );
            let slots = Version::V3.class(class)?.slots();
            let takes_generics = slots.iter().any(|slot| slot.kind == Kind::Generic);
            let is_whole =
                slots.iter().all(|slot| !slot.required || object.get(slot.name).is_some());
            (is_whole && (takes_generics || object.get(core::genericAttribute).is_none()))
                .then_some(object)?
                .into()
        }
        _ => {
            if matches!(kind, Kind::Measure | Kind::Measures) && qualifier == Qualifier::None {
                qualifier = Qualifier::Unit("m".into());
            }
            Literal {
                text: scalar(value).filter(|text| kind.accepts(text) && !text.is_empty())?,
                qualifier,
            }
            .into()
        }
    };
    Some(Property::new(name, value))
}

/// An address, without its location.
pub(crate) fn address(value: &Json) -> Feature {
    let (mut feature, mut parts, mut rest) = (Feature::new(core::Address), Vec::new(), Vec::new());
    let own = Version::V3.class(core::Address);
    for (key, value) in value.as_object().into_iter().flatten() {
        let base = key.split('.').next().unwrap_or(key);
        match key.as_str() {
            "location" if value.is_object() => {}
            "id" if value.is_string() => feature.id = scalar(value),
            _ if value.is_object()
                || Term::named(base)
                    .iter()
                    .any(|&term| own.is_some_and(|own| own.slot(term).is_some())) =>
            {
                rest.push((key.clone(), value.clone()))
            }
            _ => parts.extend(
                items(value)
                    .iter()
                    .filter_map(scalar)
                    .map(|text| Part::new(Field::named(key), text)),
            ),
        }
    }
    parts.extend(scalar(value).map(|text| Part::new(Field::named("AddressLine"), text)));
    add(&mut feature, rest);
    feature.with(core::xalAddress, address::tree(&parts, Version::V3))
}

/// A list whose items have units or code spaces is one attribute for each.
fn generics<'a>(
    name: &'a str,
    value: &'a Json,
    qualifiers: Qualifiers<'a>,
) -> impl Iterator<Item = Generic> + 'a {
    let values = if qualifiers.iter().any(Option::is_some) {
        items(value)
    } else {
        std::slice::from_ref(value)
    };
    values
        .iter()
        .enumerate()
        .map(move |(position, value)| generic(name, value, qualifier(qualifiers, position)))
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
