//! Makes one member of the rows of a top-level object and its parts.
//!
//! Rows with the same id are one object. Each object then goes into the one that its row names as
//! the parent, or into the top-level one if that parent has no row or the chain of parents does not
//! end. A top-level object without geometry has no row: it gets its class from its first part, and
//! the values that all its parts share.

use std::mem::take;

use cityconv_model::vocabulary::{bldg, core, dem, generics};
use cityconv_model::{Code, Feature, Findings, Generic, Member, Term, Text, Version};
use foldhash::{HashMap, HashSet};

use crate::object::ObjectBuilder;
use crate::row::Row;
use crate::{classes, values};

/// How deeply parts nest.
const MAX_DEPTH: usize = 16;
/// The index of the top-level object.
const TOP: usize = 0;

#[derive(Default)]
struct Object {
    id: Option<Text>,
    class: Option<Term>,
    values: Vec<Generic>,
    rows: Vec<Row>,
    children: Vec<usize>,
}

/// `key` tells the member from the others of its file.
pub(crate) fn member(rows: Vec<Row>, key: u64, findings: &mut Findings) -> Member {
    let line = rows.first().map_or(0, |row| row.line);
    let lod = rows.iter().filter_map(|row| row.lod).max().unwrap_or(2);
    let objects = objects(rows);
    let is_old =
        |object: &Object| object.class.is_none_or(|class| Version::V2.class(class).is_some());
    let mut member =
        Member::new(if objects.iter().all(is_old) { Version::V2 } else { Version::V3 });
    member.key = key;
    let mut family = Family { objects, member, findings, line, lod, strays: Vec::new() };
    let top = family.feature(TOP);
    let mut member = family.member;
    for feature in std::iter::once(top).chain(family.strays) {
        member.root.push(core::cityObjectMember, feature);
    }
    member
}

fn objects(rows: Vec<Row>) -> Vec<Object> {
    let top = rows.first().and_then(|row| row.top.clone().or(row.id.clone()));
    let mut objects = vec![Object { id: top.clone(), ..Object::default() }];
    let mut indices: HashMap<Option<Text>, usize> = [(top, TOP)].into_iter().collect();
    for row in rows {
        let index = *indices.entry(row.id.clone()).or_insert(objects.len());
        if index == objects.len() {
            objects.push(Object { id: row.id.clone(), ..Object::default() });
        }
        objects[index].class.get_or_insert(class_of(&row));
        objects[index].rows.push(row);
    }
    for object in &mut objects {
        gather_values(object);
    }
    if let [top, parts @ ..] = &mut objects[..]
        && top.rows.is_empty()
    {
        top.class = parts.first().and_then(|part| part.class).map(classes::whole_of);
        top.values = values::take_common(parts.iter_mut().map(|part| &mut part.values).collect());
    }

    let parent_of = |object: &Object| {
        let row = object.rows.iter().find(|row| row.parent.is_some())?;
        indices.get(&row.parent).copied()
    };
    let mut parents: Vec<usize> =
        objects.iter().map(|object| parent_of(object).unwrap_or(TOP)).collect();
    parents[TOP] = TOP;
    for index in 1..objects.len() {
        let reaches_top = (0..MAX_DEPTH).fold(index, |at, _| parents[at]) == TOP;
        objects[if reaches_top { parents[index] } else { TOP }].children.push(index);
    }
    drop_inherited(&mut objects, TOP);
    objects
}

/// A row repeats the values of the objects around it. They may be a part's own as well, but hardly
/// those of a room or an installation.
fn drop_inherited(objects: &mut [Object], parent: usize) {
    let key = |value: &Generic| (value.name.clone(), value.value.text.clone());
    let inherited: HashSet<_> = objects[parent].values.iter().map(key).collect();
    for index in objects[parent].children.clone() {
        drop_inherited(objects, index);
        let child = &mut objects[index];
        if child.class.and_then(classes::part_of).is_none() {
            child.values.retain(|value| !inherited.contains(&key(value)));
        }
    }
}

fn class_of(row: &Row) -> Term {
    let is_building = row.points.is_empty() && row.lines.is_empty();
    row.class.unwrap_or(if is_building { bldg::Building } else { generics::GenericCityObject })
}

/// Moves the values of an object out of its rows. Those of its surfaces stay there.
fn gather_values(object: &mut Object) {
    if let [row] = &mut object.rows[..] {
        object.values = take(&mut row.values);
        return;
    }
    let own = object.rows.iter().find(|row| row.surface.is_none()).map(|row| row.values.clone());
    let common = values::take_common(object.rows.iter_mut().map(|row| &mut row.values).collect());
    object.values = own.unwrap_or(common);
}

struct Family<'a> {
    objects: Vec<Object>,
    member: Member,
    findings: &'a mut Findings,
    line: u32,
    lod: u8,
    /// The objects that their parents have no place for.
    strays: Vec<Feature>,
}

impl Family<'_> {
    fn feature(&mut self, index: usize) -> Feature {
        let object = take(&mut self.objects[index]);
        let version = self.member.version;
        let term = object.class.unwrap_or(generics::GenericCityObject);
        let line = object.rows.first().map_or(self.line, |row| row.line);
        let mut feature = Feature { id: object.id, line, ..Feature::new(term) };
        let Some(class) = term.class(version) else { return feature };
        values::add(&mut feature, class, version, object.values);
        if class.slot(dem::lod).is_some() && feature.get(dem::lod).is_none() {
            feature.push(dem::lod, self.lod.to_string().as_str());
        }

        let mut builder =
            ObjectBuilder { member: &mut self.member, findings: self.findings, class, feature };
        builder.add_geometry(object.rows);
        let mut feature = builder.feature;
        for child in object.children {
            let child = self.feature(child);
            match child.term().class(version).and_then(|part| classes::child_slot(class, part)) {
                Some(slot) => feature.push(slot, child),
                None => {
                    self.findings.add(Code::ObjectMoved, child.place(), "");
                    self.strays.push(child);
                }
            }
        }
        feature
    }
}
