//! Applies a condition to the objects of a member.
//!
//! The objects are those that a table has rows for. On the way down, each gets the fields that the
//! condition names: its own, or else those of the object around it. It is judged on the way up, when
//! it is known what its parts have. No other value is looked at.

use std::collections::VecDeque;

use cityconv_model::vocabulary::{app, grp};
use cityconv_model::{Feature, Lod, LodChoice, Member, Property, Text};
use cityconv_table::{Cell, Label, select_with_repeats};
use compact_str::ToCompactString;
use foldhash::HashMap;

use crate::Condition;
use crate::census::Census;
use crate::column::Source;
use crate::expression::Field;
use crate::values::{child_object, record_of, visit_cells};

/// What stays of a member.
#[derive(Default)]
pub(crate) struct Verdict {
    pub(crate) stays: bool,
    /// Whether each inline member of a group stays, by its id and then in order. Addresses would
    /// not do, since what is judged may be a copy.
    of_members: HashMap<Option<Text>, VecDeque<bool>>,
}

impl Verdict {
    /// Removes the members of a group that have not passed, unless the group itself has.
    pub(crate) fn prune(&mut self, group: &mut Feature) {
        if !is_group(group) {
            return;
        }
        group.properties.retain_mut(|property| {
            if inline_member(property).is_none() {
                return true;
            }
            let Some(inner) = property.feature_mut() else { return true };
            self.prune(inner);
            self.of_members.get_mut(&inner.id).and_then(VecDeque::pop_front).unwrap_or(true)
        });
    }
}

/// In 3.0, a role stands between a group and each of its members.
fn is_group(feature: &Feature) -> bool {
    matches!(feature.term(), grp::CityObjectGroup | grp::Role)
}

fn inline_member(property: &Property) -> Option<&Feature> {
    let inner = property.feature()?;
    let is_link = inner.class == grp::Role && inner.children().next().is_none();
    (property.name == grp::groupMember && !is_link).then_some(inner)
}

fn has_geometry(object: &Feature) -> bool {
    let mut found = false;
    object.visit_with_surfaces(&mut |_, property| {
        let is_shape = property.geometry().is_some() || property.name.lod().is_some();
        found |= is_shape && !property.name.local().contains("TerrainIntersection");
    });
    found
}

/// The level of detail that each object shows.
pub(crate) fn shown_lods(member: &Member, choice: LodChoice) -> HashMap<*const Feature, Lod> {
    let objects = select_with_repeats(member, choice);
    objects.iter().filter_map(|shown| Some((shown.object() as *const _, shown.lod?))).collect()
}

/// The object around another.
#[derive(Clone, Copy)]
struct Parent<'a> {
    object: &'a Feature,
    top: &'a Feature,
    row: &'a [Field],
}

/// How an object has fared.
struct Judged {
    /// Whether it or an object in it passes.
    stays: bool,
    row: Vec<Field>,
    /// For a group: the inline members at any depth, each after those in it, and whether they stay.
    members: Vec<(Option<Text>, bool)>,
}

pub(crate) struct Judge<'a> {
    pub(crate) condition: &'a Condition,
    pub(crate) census: &'a Census,
    pub(crate) member: &'a Member,
    pub(crate) label: Label<'a>,
    /// Empty unless the condition names the level of detail.
    pub(crate) lods: HashMap<*const Feature, Lod>,
}

impl Judge<'_> {
    /// What a migration has split off a feature stays or goes with it.
    pub(crate) fn verdict(&self) -> Verdict {
        let mut verdict = Verdict::default();
        for feature in self.member.features().filter(|feature| feature.class != app::Appearance) {
            let judged = self.judge(feature, None);
            verdict.stays |= judged.stays;
            for (id, stays) in judged.members {
                verdict.of_members.entry(id).or_default().push_back(stays);
            }
        }
        verdict
    }

    fn judge(&self, object: &Feature, parent: Option<Parent>) -> Judged {
        let row = self.row(object, parent);
        let top = parent.map_or(object, |parent| parent.top);
        let mut in_parts = Vec::new();
        let mut stays = false;
        let mut members = Vec::new();
        object.visit_with_surfaces(&mut |_, property| {
            let member = if is_group(object) { inline_member(property) } else { None };
            let Some(child) = member.or_else(|| child_object(property, self.member)) else {
                return;
            };
            let judged = self.judge(child, Some(Parent { object, top, row: &row }));
            stays |= judged.stays;
            in_parts.resize(row.len(), false);
            for (is_in_parts, field) in in_parts.iter_mut().zip(&judged.row) {
                *is_in_parts |= field.is_in_parts || !field.cells.is_empty();
            }
            if member.is_some() {
                members.extend(judged.members);
                members.push((child.id.clone(), judged.stays));
            }
        });

        let mut judged = Judged { stays, row, members };
        // With geometry of its own, it has a row of its own in a GIS layer.
        if !in_parts.is_empty() && (is_group(object) || !has_geometry(object)) {
            let columns = self.condition.columns.iter().zip(in_parts);
            for (field, (column, is_in_parts)) in judged.row.iter_mut().zip(columns) {
                field.is_in_parts = is_in_parts && column.source != Source::Parent;
            }
        }
        if object.class != grp::Role && self.condition.expression.truth(&judged.row) == Some(true) {
            judged.stays = true;
            for (_, stays) in &mut judged.members {
                *stays = true;
            }
        }
        judged
    }

    fn row(&self, object: &Feature, parent: Option<Parent>) -> Vec<Field> {
        let columns = &self.condition.columns;
        let mut row = vec![Field::default(); columns.len()];
        let is_overridden = self.add_own_values(object, &mut row);
        for (index, column) in columns.iter().enumerate() {
            let cells = &mut row[index].cells;
            let text = match column.source {
                Source::Id => object.id.clone(),
                Source::Parent => parent.and_then(|parent| parent.object.id.clone()),
                Source::Top => parent.map_or(object, |parent| parent.top).id.clone(),
                Source::Class => Some(object.class.local().into()),
                Source::Lod => self.lods.get(&(object as *const _)).map(Lod::to_compact_string),
                Source::Measure | Source::Attribute => None,
            };
            cells.extend(text.map(Cell::Text));
            if let Some(parent) = parent
                && column.source == Source::Attribute
                && !is_overridden[index]
            {
                cells.clone_from(&parent.row[index].cells);
            }
            if matches!(&cells[..], [Cell::Text(text)] if text.is_empty()) {
                cells.clear();
            }
        }
        row
    }

    /// Returns for each column whether the object has it, or has the value that it describes.
    fn add_own_values(&self, object: &Feature, row: &mut [Field]) -> Vec<bool> {
        self.census.note_object(object, self.member);
        let mut record = record_of(object, self.member, |name| self.condition.reads(name));
        (self.label)(&mut record, object.term());
        let mut is_overridden = vec![false; row.len()];
        visit_cells(record, &mut |name, cell| {
            let mut named = None;
            for (index, column) in self.condition.columns.iter().enumerate() {
                if column.name == name {
                    named = Some(index);
                }
                is_overridden[index] |= column.name == name || column.described() == Some(name);
            }
            match named {
                Some(index) => {
                    self.census.tick(index);
                    row[index].cells.push(cell);
                }
                None => self.census.note_column(name),
            }
        });
        is_overridden
    }
}
