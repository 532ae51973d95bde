//! Plain values, and records of them in which no name repeats.

use compact_str::format_compact;
use foldhash::HashMap;

use crate::{Qualifier, Text, lexical};

/// A value as JSON or a table would hold it.
#[derive(Clone, PartialEq, Debug)]
pub enum Datum {
    /// No value.
    Null,
    /// True or false.
    Boolean(bool),
    /// A whole number.
    Integer(i64),
    /// A finite number.
    Number(f64),
    /// Text, also a code or a date.
    Text(Text),
    /// The values of a name that repeats.
    List(Vec<Datum>),
    /// A structured value.
    Record(Record),
}

/// Values by name. No name repeats.
pub type Record = Vec<(Text, Datum)>;

/// What is appended to a name for the entry that holds its unit, unless that is the metre.
pub const UNIT: &str = ".uom";
/// What is appended to a name for the entry that holds its code space.
pub const CODE_SPACE: &str = ".codeSpace";
/// What is appended to a name for the entry that holds the label of its code.
pub const LABEL: &str = ".label";

/// What stands before a name whose value is spelled as JSON text, where it may not be structured.
pub const JSON_TEXT: &str = "cityconv:json.";

/// What stands before `SET/NAME`, where the members of a set must stand side by side.
pub const SET_MEMBER: &str = "cityconv:set.";

/// How many entries are searched one by one. Any later ones are in a hash table.
const SEARCHED: usize = 32;

/// Collects values; those of one name become a list.
#[derive(Default)]
pub(super) struct RecordBuilder {
    /// The first value of each name.
    firsts: Record,
    /// What else there is to say about each. Most records have nothing, and leave this empty.
    details: Vec<Details>,
    /// Built only for records so large that searching them would take quadratic time.
    positions: HashMap<Text, usize>,
}

#[derive(Default)]
struct Details {
    /// That of the first value.
    qualifier: Qualifier,
    others: Vec<Qualified>,
}

/// A value with its unit or code space.
pub(super) struct Qualified {
    pub(super) datum: Datum,
    pub(super) qualifier: Qualifier,
}

impl From<Datum> for Qualified {
    fn from(datum: Datum) -> Self {
        Self { datum, qualifier: Qualifier::None }
    }
}

impl RecordBuilder {
    pub(super) fn with_capacity(names: usize) -> Self {
        Self { firsts: Vec::with_capacity(names), ..Self::default() }
    }

    pub(super) fn add(&mut self, name: &str, value: impl Into<Qualified>) {
        let value = value.into();
        if let Some(position) = self.position(name) {
            self.details_at(position).others.push(value);
            return;
        }
        let position = self.firsts.len();
        if position >= SEARCHED {
            self.positions.insert(name.into(), position);
        }
        self.firsts.push((name.into(), value.datum));
        if unit(&value.qualifier).or(code_space(&value.qualifier)).is_some() {
            self.details_at(position).qualifier = value.qualifier;
        }
    }

    fn position(&self, name: &str) -> Option<usize> {
        let found = self.firsts.iter().take(SEARCHED).position(|(known, _)| known == name);
        found.or_else(|| self.positions.get(name).copied())
    }

    fn details_at(&mut self, position: usize) -> &mut Details {
        self.details.resize_with(self.details.len().max(position + 1), Details::default);
        &mut self.details[position]
    }

    /// The values, each followed by entries for its unit and its code space where it needs them.
    pub(super) fn finish(self) -> Record {
        if self.details.is_empty() {
            return self.firsts;
        }
        let mut record = Vec::with_capacity(self.firsts.len() + self.details.len());
        let mut details = self.details.into_iter();
        for (name, datum) in self.firsts {
            let Details { qualifier, others } = details.next().unwrap_or_default();
            if others.is_empty() && qualifier == Qualifier::None {
                record.push((name, datum));
                continue;
            }
            let mut values = others;
            values.insert(0, Qualified { datum, qualifier });
            let units = qualifiers(&values, unit);
            let code_spaces = qualifiers(&values, code_space);
            let data = values.into_iter().map(|value| value.datum).collect();
            let position = record.len();
            if let Some(units) = units {
                record.push((format_compact!("{name}{UNIT}"), units));
            }
            if let Some(code_spaces) = code_spaces {
                record.push((format_compact!("{name}{CODE_SPACE}"), code_spaces));
            }
            record.insert(position, (name, one_or_list(data)));
        }
        record
    }
}

/// What `pick` finds for each value; `None` if it finds nothing for any.
fn qualifiers(values: &[Qualified], pick: fn(&Qualifier) -> Option<&Text>) -> Option<Datum> {
    let picked = values.iter().map(|value| pick(&value.qualifier));
    if picked.clone().all(|text| text.is_none()) {
        return None;
    }
    Some(one_or_list(picked.map(|text| text.cloned().map_or(Datum::Null, Datum::Text)).collect()))
}

fn unit(qualifier: &Qualifier) -> Option<&Text> {
    match qualifier {
        Qualifier::Unit(unit) if !lexical::is_metre(unit) => Some(unit),
        _ => None,
    }
}

fn code_space(qualifier: &Qualifier) -> Option<&Text> {
    match qualifier {
        Qualifier::CodeSpace(code_space) => Some(code_space),
        _ => None,
    }
}

fn one_or_list(mut values: Vec<Datum>) -> Datum {
    if values.len() == 1 { values.remove(0) } else { Datum::List(values) }
}
