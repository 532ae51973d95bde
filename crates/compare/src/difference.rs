//! How two objects differ.

use std::fmt;

use cityconv_model::{Point, lexical};
use serde::Serialize;

use crate::Object;
use crate::matching::{Alignment, Pool, is_near};
use crate::shapes::{Form, Item};

/// How far texture coordinates may be apart: a tenth of a pixel in a large image.
const TEXTURE_TOLERANCE: f64 = 1e-5;
/// Up to this many pairs of unmatched items are searched for one that merely moved.
const MAX_PAIRS: usize = 10_000;

/// What happened between the first model and the second.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Change {
    /// Only the first has it.
    Removed,
    /// Only the second has it.
    Added,
    /// Both have it, but not the same.
    Changed,
}

/// What a difference is about.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Subject {
    /// The object as a whole, or its class.
    Object,
    /// A value or a link.
    Attribute,
    /// A polygon, curve or point.
    Geometry,
    /// The type of the surface that a polygon belongs to.
    SurfaceType,
    /// The materials and textures of a polygon.
    Appearance,
}

/// One difference in one object.
#[derive(Clone, PartialEq, Eq, Debug, Serialize)]
#[non_exhaustive]
pub struct Difference {
    /// The id of the object.
    pub object: Option<String>,
    /// Its class.
    pub class: String,
    /// What happened.
    pub change: Change,
    /// To what kind of thing.
    pub subject: Subject,
    /// The name of the attribute, or a description of the geometry; empty for the object itself.
    pub name: String,
    /// What the first model says.
    pub before: Option<String>,
    /// What the second model says.
    pub after: Option<String>,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let change = ["removed", "added", "changed"][self.change as usize];
        let subject = ["object", "attribute", "geometry", "surface type of", "appearance of"]
            [self.subject as usize];
        write!(f, "{change:<8} {}", format!("{subject} {}", self.name).trim_end())?;
        match (&self.before, &self.after) {
            (Some(before), Some(after)) => write!(f, ": {before} → {after}"),
            (Some(only), None) | (None, Some(only)) => write!(f, ": {only}"),
            (None, None) => Ok(()),
        }
    }
}

/// How the second object differs from the first; `None` stands for one that is missing. Positions
/// are equal within the tolerance of each axis.
pub fn compare(
    first: Option<&Object>,
    second: Option<&Object>,
    tolerance: Point,
) -> Vec<Difference> {
    let Some(object) = first.or(second) else { return Vec::new() };
    let mut list = List { object, differences: Vec::new() };
    match (first, second) {
        (Some(first), Some(second)) => {
            list.changed(Subject::Object, String::new(), &first.class, &second.class);
            list.attributes(&first.attributes, &second.attributes);
            list.items(&first.items, &second.items, tolerance);
        }
        _ => list.push(
            if first.is_some() { Change::Removed } else { Change::Added },
            Subject::Object,
            String::new(),
            [None, None],
        ),
    }
    list.differences
}

struct List<'a> {
    object: &'a Object,
    differences: Vec<Difference>,
}

impl List<'_> {
    fn push(
        &mut self,
        change: Change,
        subject: Subject,
        name: String,
        [before, after]: [Option<&str>; 2],
    ) {
        let (object, class) = (self.object.id.clone(), self.object.class.clone());
        self.differences.push(Difference {
            object,
            class,
            change,
            subject,
            name,
            before: before.map(Into::into),
            after: after.map(Into::into),
        });
    }

    /// Notes a value that either side may lack, unless both say the same.
    fn value(&mut self, subject: Subject, name: String, values: [Option<&str>; 2]) {
        match values {
            [before, after] if before == after => {}
            [None, _] => self.push(Change::Added, subject, name, values),
            [_, None] => self.push(Change::Removed, subject, name, values),
            _ => self.push(Change::Changed, subject, name, values),
        }
    }

    fn changed(&mut self, subject: Subject, name: String, before: &str, after: &str) {
        self.value(subject, name, [Some(before), Some(after)]);
    }

    fn attributes(&mut self, first: &[(String, String)], second: &[(String, String)]) {
        let (mut removed, mut added) =
            (only_in(first, second).peekable(), only_in(second, first).peekable());
        while let Some(name) =
            [removed.peek(), added.peek()].into_iter().flatten().map(|entry| &entry.0).min()
        {
            let entries = [
                removed.next_if(|entry| entry.0 == *name),
                added.next_if(|entry| entry.0 == *name),
            ];
            self.value(
                Subject::Attribute,
                name.clone(),
                entries.map(|entry| entry.map(|entry| entry.1.as_str())),
            );
        }
    }

    fn items(&mut self, first: &[Item], second: &[Item], tolerance: Point) {
        let mut pool = Pool::new(second, tolerance);
        let mut open: Vec<&Item> = first.iter().collect();
        // Polygons may coincide, so the best partners are given out first.
        for most_faults in [0, 1, usize::MAX] {
            open.retain(|item| {
                let partner = pool.take(item, |other, alignment| {
                    faults(item, other, alignment).len() <= most_faults
                });
                for (subject, values) in
                    partner.iter().flat_map(|(other, alignment)| faults(item, other, alignment))
                {
                    self.value(subject, label(item), values.each_ref().map(Option::as_deref));
                }
                partner.is_none()
            });
        }
        let mut added = pool.rest();
        let searches = open.len() * added.len() <= MAX_PAIRS;
        for item in open {
            let moved =
                added.iter().enumerate().filter(|_| searches).find_map(|(index, other)| {
                    Some((index, moved_vertex(item, other, tolerance)?))
                });
            let Some((index, [from, to])) = moved else {
                self.push(Change::Removed, Subject::Geometry, label(item), [None, None]);
                continue;
            };
            added.remove(index);
            self.changed(
                Subject::Geometry,
                label(item),
                &format!("vertex {}", lexical::format_numbers(from)),
                &lexical::format_numbers(to),
            );
        }
        added.into_iter().for_each(|item| {
            self.push(Change::Added, Subject::Geometry, label(item), [None, None])
        });
    }
}

/// The entries of one sorted list that the other lacks.
fn only_in<'a, T: Ord>(list: &'a [T], other: &'a [T]) -> impl Iterator<Item = &'a T> {
    let mut other = other.iter().peekable();
    list.iter().filter(move |&entry| {
        while other.next_if(|next| *next < entry).is_some() {}
        other.next_if(|next| *next == entry).is_none()
    })
}

/// What differs between two items that lie in the same place.
fn faults(a: &Item, b: &Item, alignment: &Alignment) -> Vec<(Subject, [Option<String>; 2])> {
    let mut faults = Vec::new();
    if alignment.is_turned {
        faults.push((Subject::Geometry, [Some("as it was".into()), Some("turned round".into())]));
    }
    if (a.lod, a.form) != (b.lod, b.form) {
        faults.push((Subject::Geometry, [a, b].map(|item| Some(kind(item)))));
    }
    if a.surface != b.surface {
        faults.push((Subject::SurfaceType, [a, b].map(|item| item.surface.clone())));
    }
    let paints = [a, b]
        .map(|item| item.paints.iter().map(|paint| paint.description.as_str()).collect::<Vec<_>>());
    if paints[0] != paints[1] {
        let only = |list: usize| {
            Some(only_in(&paints[list], &paints[1 - list]).copied().collect::<Vec<_>>().join("; "))
        };
        faults.push((
            Subject::Appearance,
            [0, 1].map(|list| only(list).filter(|text| !text.is_empty())),
        ));
    } else if !alignment.is_turned
        && !a
            .paints
            .iter()
            .zip(&b.paints)
            .all(|(a, b)| same_coordinates(&a.coordinates, &b.coordinates, alignment))
    {
        faults.push((
            Subject::Appearance,
            [Some("texture coordinates".into()), Some("others".into())],
        ));
    }
    faults
}

fn same_coordinates(
    first: &[Vec<[f64; 2]>],
    second: &[Vec<[f64; 2]>],
    alignment: &Alignment,
) -> bool {
    let same_ring = |(ring, &(other, start)): (&Vec<[f64; 2]>, &(usize, usize))| {
        let other = second.get(other).map_or(&[][..], Vec::as_slice);
        let is_close = |(a, b): (&[f64; 2], &[f64; 2])| {
            (a[0] - b[0]).abs().max((a[1] - b[1]).abs()) <= TEXTURE_TOLERANCE
        };
        ring.len() == other.len() && ring.iter().zip(other.iter().cycle().skip(start)).all(is_close)
    };
    first.len() == second.len() && first.iter().zip(&alignment.rings).all(same_ring)
}

/// The first position that differs, if at least half of them are the same.
fn moved_vertex(a: &Item, b: &Item, tolerance: Point) -> Option<[Point; 2]> {
    if (a.form, a.lod) != (b.form, b.lod)
        || !a.rings.iter().map(Vec::len).eq(b.rings.iter().map(Vec::len))
    {
        return None;
    }
    let pairs = || a.rings.iter().flatten().zip(b.rings.iter().flatten());
    let mut moved = pairs().filter(|(a, b)| !is_near(a, b, tolerance));
    let (from, to) = moved.next()?;
    (2 * (1 + moved.count()) <= pairs().count()).then_some([*from, *to])
}

fn kind(item: &Item) -> String {
    let form = match item.form {
        Form::Point => "point",
        Form::Curve => "curve",
        Form::TerrainIntersection => "terrain intersection",
        Form::Polygon => "polygon",
        Form::FaceOfSolid => "face of a solid",
    };
    item.lod.map_or(form.into(), |lod| format!("LoD{lod} {form}"))
}

fn label(item: &Item) -> String {
    let start = item.rings.iter().flatten().next().into_iter().flatten().copied();
    format!("{} at {}", kind(item), lexical::format_numbers(start))
}
