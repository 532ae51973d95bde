//! The values of a feature, under the names that a table gives them.

use cityconv_model::attributes::{self, CODE_SPACE, Datum, Record};
use cityconv_model::vocabulary::{Class, gml};
use cityconv_model::{Feature, Member, Property, Term, marker};
use cityconv_table::Cell;
use compact_str::format_compact;

use crate::column::{FIXED, RENAMED};

/// The city object or boundary surface that a property holds.
pub(crate) fn child_object<'a>(property: &'a Property, member: &Member) -> Option<&'a Feature> {
    let child = property.feature()?;
    let is_object = !property.name.is_extension()
        && child.term().class(member.version).is_some_and(Class::is_city_object);
    is_object.then_some(child)
}

/// What the names of a property's columns start with.
pub(crate) fn name_of(property: &Property) -> &str {
    match property.generic() {
        Some(generic) => &generic.name,
        None if property.name == Term::ANONYMOUS => "value",
        None => property.name.local(),
    }
}

/// The values of the properties whose names are wanted, and perhaps some more.
pub(crate) fn record_of(
    feature: &Feature,
    member: &Member,
    is_wanted: impl Fn(&str) -> bool,
) -> Record {
    let mut excerpt = Feature::new(feature.class.clone());
    excerpt.attributes = feature.attributes.clone();
    for property in &feature.properties {
        let may_count = is_wanted(name_of(property)) || is_hook(property);
        if may_count && child_object(property, member).is_none() {
            excerpt.properties.push(property.clone());
        }
    }
    attributes::of(&excerpt, member)
}

/// Whether the values in it count as those of its owner.
fn is_hook(property: &Property) -> bool {
    property.feature().is_some_and(|hook| {
        hook.class == gml::GenericMetaData || property.name.local().starts_with("adeOf")
    })
}

/// Calls `visit` for each single value of a record, with the name of its column.
pub(crate) fn visit_cells(record: Record, visit: &mut impl FnMut(&str, Cell)) {
    visit_record("", record, &mut |name, cell| {
        if FIXED.iter().any(|(fixed, _)| *fixed == name) {
            visit(&format_compact!("{name}{RENAMED}"), cell);
        } else {
            visit(name, cell);
        }
    });
}

fn visit_record(prefix: &str, record: Record, visit: &mut dyn FnMut(&str, Cell)) {
    for (name, datum) in record {
        let is_marker = name.starts_with(marker::PREFIX) && name != marker::SOURCE_ID;
        if is_marker || name.ends_with(CODE_SPACE) {
            continue;
        }
        let path = if prefix.is_empty() { name } else { format_compact!("{prefix}.{name}") };
        visit_datum(&path, datum, visit);
    }
}

fn visit_datum(name: &str, datum: Datum, visit: &mut dyn FnMut(&str, Cell)) {
    match datum {
        Datum::Null => {}
        Datum::Boolean(value) => visit(name, Cell::Boolean(value)),
        Datum::Integer(value) => visit(name, Cell::Integer(value)),
        Datum::Number(value) => visit(name, Cell::Number(value)),
        Datum::Text(value) => visit(name, Cell::Text(value)),
        Datum::List(items) => {
            for item in items {
                visit_datum(name, item, visit);
            }
        }
        Datum::Record(record) => visit_record(name, record, visit),
    }
}
