//! Attributes as one row of a table.

use cityconv_model::attributes::{self, CODE_SPACE, Datum, LABEL, Record, UNIT};
use cityconv_model::{Feature, Member, Term, Text, marker};
use compact_str::{ToCompactString, format_compact};
use foldhash::HashMap;
use serde::{Deserialize, Serialize};

/// One value in a table.
#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub enum Cell {
    /// True or false.
    Boolean(bool),
    /// A whole number.
    Integer(i64),
    /// A finite number.
    Number(f64),
    /// Text.
    Text(Text),
}

impl std::fmt::Display for Cell {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Boolean(value) => value.fmt(f),
            Self::Integer(value) => value.fmt(f),
            Self::Number(value) => f.write_str(&cityconv_model::lexical::format_numbers([*value])),
            Self::Text(value) => value.fmt(f),
        }
    }
}

/// Adds labels beside the codes in the values of a feature of a class.
pub type Label<'a> = &'a dyn Fn(&mut Record, Term);

/// Values by name. Nested names are joined by dots, and repeated values by semicolons.
#[derive(Clone, Default, PartialEq, Debug, Serialize, Deserialize)]
pub struct Row(pub Vec<(Text, Cell)>);

impl Row {
    /// Adds the values of features, the innermost first. A name that one of them has is not taken
    /// from a later one; one that the row had before gets the ending `_attribute`.
    pub fn inherit<'a>(
        &mut self,
        features: impl IntoIterator<Item = &'a Feature>,
        member: &Member,
        label: Label,
    ) {
        let fixed = self.0.len();
        let mut positions =
            HashMap::<Text, usize>::with_capacity_and_hasher(32, Default::default());
        for feature in features {
            let (mut record, own) = (attributes::of(feature, member), self.0.len());
            label(&mut record, feature.term());
            flatten(record, "", &mut |mut name, cell| {
                if self.0[..fixed].iter().any(|(taken, _)| *taken == name) {
                    name.push_str("_attribute");
                }
                let described = [LABEL, UNIT].iter().find_map(|ending| name.strip_suffix(ending));
                if described.and_then(|value| positions.get(value)).is_some_and(|&at| at < own) {
                    return;
                }
                match positions.get(&name) {
                    None => {
                        positions.insert(name.clone(), self.0.len());
                        self.0.push((name, cell));
                    }
                    Some(&position) if position >= own => append(&mut self.0[position].1, &cell),
                    Some(_) => {}
                }
            });
        }
    }
}

fn append(list: &mut Cell, item: &Cell) {
    if !matches!(list, Cell::Text(_)) {
        *list = Cell::Text(list.to_compact_string());
    }
    if let Cell::Text(text) = list {
        text.push_str(&format_compact!("; {item}"));
    }
}

fn flatten(record: Record, prefix: &str, add: &mut impl FnMut(Text, Cell)) {
    let is_noise = |name: &str| {
        name.ends_with(CODE_SPACE) || name.starts_with(marker::PREFIX) && name != marker::SOURCE_ID
    };
    for (name, datum) in record.into_iter().filter(|(name, _)| !is_noise(name)) {
        value(
            if prefix.is_empty() { name } else { format_compact!("{prefix}.{name}") },
            datum,
            add,
        );
    }
}

fn value(name: Text, datum: Datum, add: &mut impl FnMut(Text, Cell)) {
    match datum {
        Datum::Null => {}
        Datum::Boolean(value) => add(name, Cell::Boolean(value)),
        Datum::Integer(value) => add(name, Cell::Integer(value)),
        Datum::Number(value) => add(name, Cell::Number(value)),
        Datum::Text(value) => add(name, Cell::Text(value)),
        Datum::List(items) => items.into_iter().for_each(|item| value(name.clone(), item, add)),
        Datum::Record(record) => flatten(record, &name, add),
    }
}
