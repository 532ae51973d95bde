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
    entries: Vec<Entry>,
    /// Built only for records so large that searching them would take quadratic time.
    positions: HashMap<Text, usize>,
}

/// The first value stands apart, so that a name that does not repeat needs no allocation.
struct Entry {
    name: Text,
    first: Qualified,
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
    pub(super) fn add(&mut self, name: &str, value: impl Into<Qualified>) {
        if let Some(position) = self.position(name) {
            self.entries[position].others.push(value.into());
            return;
        }
        if self.entries.len() >= SEARCHED {
            self.positions.insert(name.into(), self.entries.len());
        }
        self.entries.push(Entry { name: name.into(), first: value.into(), others: Vec::new() });
    }

    fn position(&self, name: &str) -> Option<usize> {
        let found = self.entries.iter().take(SEARCHED).position(|entry| entry.name == name);
        found.or_else(|| self.positions.get(name).copied())
    }

    /// The values, each followed by entries for its unit and its code space where it needs them.
    pub(super) fn finish(self) -> Record {
        let mut record = Vec::with_capacity(self.entries.len());
        for Entry { name, first, others } in self.entries {
            if others.is_empty() && first.qualifier == Qualifier::None {
                record.push((name, first.datum));
                continue;
            }
            let mut values = others;
            values.insert(0, first);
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
