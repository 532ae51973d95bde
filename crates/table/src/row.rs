//! Attributes as one row of a table.

use cityconv_model::attributes::{self, CODE_SPACE, Datum, LABEL, Record, UNIT};
use cityconv_model::{Feature, Member, Term, Text, lexical, marker};
use compact_str::{ToCompactString, format_compact};
use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use crate::measures::OBJECT_MEASURES;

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

impl Cell {
    /// The text, or an empty one, which keeps the cell's column in its place.
    pub fn text_or_blank(text: Option<&str>) -> Self {
        Self::Text(text.unwrap_or_default().into())
    }

    /// Makes a list of the cell, with one more item.
    fn append(&mut self, item: &Self) {
        if !matches!(self, Self::Text(_)) {
            *self = Self::Text(self.to_compact_string());
        }
        if let Self::Text(text) = self {
            text.push_str(&format_compact!("; {item}"));
        }
    }
}

impl std::fmt::Display for Cell {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Boolean(value) => value.fmt(f),
            Self::Integer(value) => value.fmt(f),
            Self::Number(value) => f.write_str(&lexical::format_numbers([*value])),
            Self::Text(value) => f.pad(value),
        }
    }
}

/// Adds labels beside the codes in the values of a feature of a class.
pub type Label<'a> = &'a dyn Fn(&mut Record, Term);

/// Values by name. Nested names are joined by dots, and repeated values by semicolons.
#[derive(Clone, Default, PartialEq, Debug, Serialize, Deserialize)]
pub struct Row(pub Vec<(Text, Cell)>);

impl Row {
    /// Adds a cell at the end.
    pub fn push(&mut self, name: &str, cell: Cell) {
        self.0.push((name.into(), cell));
    }

    /// Adds the values of features, the innermost first. A name that one of them has is not taken
    /// from a later one; one that the row had before gets the ending `_attribute`. The measures
    /// of a whole say nothing about a part, so only the innermost object gives any.
    pub fn inherit<'a>(
        &mut self,
        features: impl IntoIterator<Item = &'a Feature>,
        member: &Member,
        label: Label,
    ) {
        let mut builder = RowBuilder::new(self);
        let mut has_object = false;
        for feature in features {
            let mut record = attributes::of(feature, member);
            if has_object {
                record.retain(|(name, _)| !OBJECT_MEASURES.contains(&name.as_str()));
            }
            has_object |= !feature.is_surface();
            label(&mut record, feature.term());
            builder.start_feature();
            builder.add_record("", record);
        }
    }
}

/// Flattens the attributes of one feature after another into a row.
struct RowBuilder<'r> {
    cells: &'r mut Vec<(Text, Cell)>,
    /// How many cells the row had before the first feature.
    fixed: usize,
    /// Where the cells of the current feature start.
    feature_start: usize,
    /// The position of each cell that came from a feature.
    positions: HashMap<Text, usize>,
}

impl<'r> RowBuilder<'r> {
    fn new(Row(cells): &'r mut Row) -> Self {
        let fixed = cells.len();
        let positions = HashMap::with_capacity_and_hasher(32, Default::default());
        Self { cells, fixed, feature_start: fixed, positions }
    }

    fn start_feature(&mut self) {
        self.feature_start = self.cells.len();
    }

    fn add_record(&mut self, prefix: &str, record: Record) {
        for (name, datum) in record {
            if is_bookkeeping(&name) {
                continue;
            }
            let path = if prefix.is_empty() { name } else { Text::from(prefix) + "." + &name };
            self.add_datum(path, datum);
        }
    }

    fn add_datum(&mut self, name: Text, datum: Datum) {
        match datum {
            Datum::Null => {}
            Datum::Boolean(value) => self.add_cell(name, Cell::Boolean(value)),
            Datum::Integer(value) => self.add_cell(name, Cell::Integer(value)),
            Datum::Number(value) => self.add_cell(name, Cell::Number(value)),
            Datum::Text(value) => self.add_cell(name, Cell::Text(value)),
            Datum::List(items) => {
                for item in items {
                    self.add_datum(name.clone(), item);
                }
            }
            Datum::Record(record) => self.add_record(&name, record),
        }
    }

    fn add_cell(&mut self, mut name: Text, cell: Cell) {
        if self.cells[..self.fixed].iter().any(|(taken, _)| *taken == name) {
            name.push_str("_attribute");
        }
        if self.describes_overridden_value(&name) {
            return;
        }
        match self.positions.get(&name) {
            None => {
                self.positions.insert(name.clone(), self.cells.len());
                self.cells.push((name, cell));
            }
            Some(&position) if position >= self.feature_start => {
                let (_, list) = &mut self.cells[position];
                list.append(&cell);
            }
            // An inner feature has overridden it.
            Some(_) => {}
        }
    }

    /// Whether this is the label or the unit of a value that an inner feature has given instead.
    fn describes_overridden_value(&self, name: &str) -> bool {
        let described = [LABEL, UNIT].iter().find_map(|ending| name.strip_suffix(ending));
        let position = described.and_then(|value| self.positions.get(value));
        position.is_some_and(|&position| position < self.feature_start)
    }
}

/// Code spaces and markers serve the way back to CityGML, and tell the reader of a table nothing.
fn is_bookkeeping(name: &str) -> bool {
    name.ends_with(CODE_SPACE) || (name.starts_with(marker::PREFIX) && name != marker::SOURCE_ID)
}
