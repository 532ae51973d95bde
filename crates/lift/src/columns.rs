//! Reads the columns of a feature: those that the options name, and those of our own exports.

use cityconv_driver::{ErrorKind, Fault};
use cityconv_model::attributes::Datum;
use cityconv_model::vocabulary::{Class, Kind, generics};
use cityconv_model::{Generic, GenericKind, Lod, Term, Text, ids, lexical};

use crate::row::{Row, Surface};
use crate::{LiftOptions, Quantity, classes};

/// The columns that say what a row of an export is.
const OF_EXPORT: [&str; 5] = ["id", "parent", "top", "class", "lod"];
/// The further ones in a row for a surface. Its measures follow from its geometry.
const OF_SURFACE: [&str; 4] = ["surfaceType", "area", "slope", "azimuth"];
/// What an export appends to an attribute that has the name of one of those.
const RENAMED: &str = "_attribute";
/// How many columns a message lists.
const LISTED: usize = 30;

/// The options, checked against the vocabulary and against the columns that pass.
pub(crate) struct Columns {
    pub(crate) options: LiftOptions,
    class: Option<Term>,
    /// The columns that the options name, and that no feature has had yet.
    unseen: Vec<String>,
    /// Some of those that features have had.
    seen: Vec<Text>,
}

impl Columns {
    pub(crate) fn new(options: &LiftOptions) -> Result<Self, Fault> {
        let class = options.class.as_deref().map(class_of_option).transpose()?;
        let mut unseen = Vec::new();
        for (column, property) in &options.map {
            check_property(property, class)?;
            unseen.push(column.clone());
        }
        for quantity in [&options.extrude, &options.base].into_iter().flatten() {
            match quantity {
                Quantity::Column(column) => unseen.push(column.clone()),
                Quantity::Number(number) if number.is_finite() => {}
                Quantity::Number(number) => return Err(usage(format!("{number} is no height"))),
            }
        }
        Ok(Self { options: options.clone(), class, unseen, seen: Vec::new() })
    }

    /// The values that are not empty.
    pub(crate) fn values(&mut self, data: Vec<(Text, Datum)>) -> Vec<Generic> {
        if !self.unseen.is_empty() {
            for (name, _) in &data {
                self.unseen.retain(|column| !is_same_name(column, name));
                if self.seen.len() < LISTED && !self.seen.contains(name) {
                    self.seen.push(name.clone());
                }
            }
        }
        let is_empty = |datum: &Datum| match datum {
            Datum::Text(text) => text.is_empty(),
            _ => *datum == Datum::Null,
        };
        let filled = data.into_iter().filter(|(_, datum)| !is_empty(datum));
        filled.map(|(name, datum)| generic(name, datum)).collect()
    }

    /// Fails if the options name a column that no feature had.
    pub(crate) fn check_all_seen(&self) -> Result<(), Fault> {
        let Some(column) = self.unseen.first() else { return Ok(()) };
        let mut cause = format!("no feature has a column \"{column}\"");
        if !self.seen.is_empty() {
            cause += &format!("; there are {}", self.seen.join(", "));
        }
        Err(Fault::new(0, cause))
    }

    /// Takes the id, the class and the relatives of a row out of its values.
    pub(crate) fn identify(&self, row: &mut Row, format_id: Option<Text>) {
        let mapped_id = self.apply_map(&mut row.values);
        if is_export(&row.values) {
            identify_export(row);
        } else {
            identify_foreign(row, format_id);
            row.id = mapped_id.or(row.id.take());
        }
        let is_top_level = row.top.is_none() || row.top == row.id;
        if is_top_level {
            row.class = self.class.or(row.class);
        }
    }

    /// Renames the columns that are mapped. Returns the value of one that is mapped to the id.
    fn apply_map(&self, values: &mut [Generic]) -> Option<Text> {
        let mut id = None;
        for value in values {
            let mut pairs = self.options.map.iter();
            match pairs.find(|(column, _)| is_same_name(column, &value.name)) {
                Some((_, property)) if property.eq_ignore_ascii_case("id") => {
                    id = Some(value.value.text.clone());
                }
                Some((_, property)) => value.name = property.into(),
                None => {}
            }
        }
        id
    }
}

/// The number that a quantity has for a feature.
pub(crate) fn number(quantity: &Quantity, values: &[Generic]) -> Option<f64> {
    match quantity {
        Quantity::Number(number) => Some(*number),
        Quantity::Column(column) => {
            let similar = || values.iter().find(|value| is_same_name(column, &value.name));
            let value = values.iter().find(|value| value.name == column).or_else(similar)?;
            lexical::number(value.value.text.trim())
        }
    }
}

fn is_same_name(first: &str, second: &str) -> bool {
    let lower = char::to_lowercase;
    first.chars().flat_map(lower).eq(second.chars().flat_map(lower))
}

fn usage(cause: String) -> Fault {
    Fault::of_kind(ErrorKind::Usage, cause)
}

fn class_of_option(name: &str) -> Result<Term, Fault> {
    let mut terms = classes::all().map(Class::name);
    let term = terms.find(|term| is_same_name(term.local(), name) || term.to_string() == name);
    term.ok_or_else(|| usage(format!("\"{name}\" is no class of city objects, as Building is")))
}

fn check_property(property: &str, class: Option<Term>) -> Result<(), Fault> {
    let mut candidates =
        classes::all().filter(|other| class.is_none_or(|term| term == other.name()));
    let is_known = property.eq_ignore_ascii_case("id")
        || crate::values::address_field(property).is_some()
        || candidates.any(|class| classes::value_slot(class, property).is_some());
    if is_known {
        return Ok(());
    }
    let owner = class.map_or("a city object", Term::local);
    Err(usage(format!("\"{property}\" is no property of {owner} that a column can fill")))
}

fn text<'a>(values: &'a [Generic], name: &str) -> Option<&'a Text> {
    values.iter().find(|value| value.name == name).map(|value| &value.value.text)
}

fn is_export(values: &[Generic]) -> bool {
    let (Some(top), Some(class)) = (text(values, "top"), text(values, "class")) else {
        return false;
    };
    let parent = text(values, "parent");
    text(values, "id") == Some(top)
        || parent == Some(top)
        || parent.is_some() && classes::named(class).is_some()
}

fn identify_export(row: &mut Row) {
    let cell = |name| text(&row.values, name).cloned();
    row.id = cell("id");
    row.parent = cell("parent");
    row.top = cell("top");
    row.class = cell("class").and_then(|name| classes::named(&name));
    row.lod = cell("lod").and_then(|lod| Lod::parse(&lod)).map(|lod| lod.level);
    let surface_class = cell("surfaceType");
    let has_measures = cell("area").is_some() && cell("slope").is_some();
    if row.parent.is_some() && (surface_class.is_some() || has_measures || row.id.is_none()) {
        row.surface = Some(Surface { id: row.id.take(), class: surface_class });
        row.id = row.parent.take();
        row.values.retain(|value| !OF_SURFACE.contains(&value.name.as_str()));
    }
    // The name of a class from an extension stays as a value.
    let is_spent =
        |name: &str| OF_EXPORT.contains(&name) && (name != "class" || row.class.is_some());
    row.values.retain(|value| !is_spent(&value.name));
    for value in &mut row.values {
        if let Some(name) = value.name.strip_suffix(RENAMED)
            && (OF_EXPORT.contains(&name) || OF_SURFACE.contains(&name))
        {
            value.name = name.into();
        }
    }
    row.class.get_or_insert(generics::GenericCityObject);
}

/// An id that XML forbids, such as a number, stays an attribute.
fn identify_foreign(row: &mut Row, format_id: Option<Text>) {
    let is_id = |value: &Generic| {
        value.name.eq_ignore_ascii_case("id") || value.name.eq_ignore_ascii_case("gml_id")
    };
    if let Some(id) = format_id
        && !row.values.iter().any(is_id)
    {
        row.values.push(Generic::string("id", &id));
    }
    let usable =
        row.values.iter().position(|value| is_id(value) && ids::is_valid(&value.value.text));
    row.id = usable.map(|position| row.values.remove(position).value.text);

    row.class = text(&row.values, "class").and_then(|name| classes::named(name));
    if row.class.is_some() {
        row.values.retain(|value| value.name != "class");
    }
}

fn generic(name: Text, datum: Datum) -> Generic {
    match datum {
        Datum::Null => Generic::new(name, GenericKind::Null, ""),
        Datum::Boolean(value) => Generic::new(name, GenericKind::Boolean, value.to_string()),
        Datum::Integer(value) => Generic::new(name, GenericKind::Int, value.to_string()),
        Datum::Number(value) => {
            Generic::new(name, GenericKind::Double, lexical::format_numbers([value]))
        }
        Datum::Text(text) if Kind::Date.accepts(&text) => {
            Generic::new(name, GenericKind::Date, text)
        }
        Datum::Text(text) => Generic::new(name, GenericKind::String, text),
        Datum::List(items) => {
            let members = items.into_iter().map(|item| generic(name.clone(), item)).collect();
            Generic { members, ..Generic::new(name, GenericKind::List, "") }
        }
        Datum::Record(record) => {
            Generic::set(name, record.into_iter().map(|(key, item)| generic(key, item)).collect())
        }
    }
}
