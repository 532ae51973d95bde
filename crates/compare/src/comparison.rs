//! Finds how two objects differ.
//!
//! Attributes are sorted, so one walk along both lists pairs them by name. Items are paired by
//! their place, the best partners first. Of those that are left, two that share most positions count
//! as one with a moved vertex, and the others as removed or added.

use cityconv_model::{Point, lexical};

use crate::difference::{Change, Difference, Subject};
use crate::item::{Item, is_near};
use crate::matching::{Alignment, Direction, Pool};
use crate::object::Object;
use crate::types::Typed;

/// How far texture coordinates may be apart: a tenth of a pixel in a large image.
const TEXTURE_TOLERANCE: f64 = 1e-5;
/// Up to this many pairs of unmatched items are searched for one that merely moved.
const MAX_PAIRS: usize = 10_000;

/// How the second object differs from the first; `None` stands for one that is missing. Positions
/// are equal within the tolerance of each axis.
pub fn compare(
    first: Option<&Object>,
    second: Option<&Object>,
    tolerance: Point,
) -> Vec<Difference> {
    let Some(object) = first.or(second) else { return Vec::new() };
    let mut comparison = Comparison { object, tolerance, differences: Vec::new() };
    match (first, second) {
        (Some(first), Some(second)) => comparison.objects(first, second),
        (Some(_), None) => comparison.note_whole(Change::Removed, Subject::Object, String::new()),
        (None, _) => comparison.note_whole(Change::Added, Subject::Object, String::new()),
    }
    comparison.differences
}

/// What the two sides say about one thing. Either may lack it.
struct Values {
    subject: Subject,
    before: Option<String>,
    after: Option<String>,
}

impl Values {
    fn both(subject: Subject, before: impl Into<String>, after: impl Into<String>) -> Self {
        Self { subject, before: Some(before.into()), after: Some(after.into()) }
    }
}

struct Comparison<'a> {
    /// The one that the differences name.
    object: &'a Object,
    tolerance: Point,
    differences: Vec<Difference>,
}

impl Comparison<'_> {
    fn objects(&mut self, first: &Object, second: &Object) {
        if first.class != second.class {
            self.note(String::new(), Values::both(Subject::Object, &first.class, &second.class));
        }
        self.attributes(&first.attributes, &second.attributes);
        self.types(&first.types, &second.types);
        let mut pool = Pool::new(&second.items, self.tolerance);
        let unmatched = self.match_items(&first.items, &mut pool);
        // Rounding merges close neighbours, so the others are tried again without those.
        let removed = self.without_close_neighbours(unmatched);
        let added = self.without_close_neighbours(pool.rest());
        let mut pool = Pool::new(&added, self.tolerance);
        let unmatched = self.match_items(&removed, &mut pool);
        self.unmatched_items(unmatched, pool.rest());
    }

    /// Two positions that are within the tolerance of a third may be twice as far apart.
    fn without_close_neighbours(&self, items: Vec<&Item>) -> Vec<Item> {
        let mut items: Vec<Item> = items.into_iter().cloned().collect();
        for item in &mut items {
            item.merge_neighbours(self.tolerance.map(|tolerance| 2.0 * tolerance));
        }
        items
    }

    fn attributes(&mut self, first: &[(String, String)], second: &[(String, String)]) {
        let mut removed = only_in(first, second).peekable();
        let mut added = only_in(second, first).peekable();
        while let Some(&(name, _)) = [removed.peek(), added.peek()].into_iter().flatten().min() {
            let has_name = |(other, _): &&(String, String)| other == name;
            let before = removed.next_if(has_name).map(|(_, value)| value.clone());
            let after = added.next_if(has_name).map(|(_, value)| value.clone());
            self.note(name.clone(), Values { subject: Subject::Attribute, before, after });
        }
    }

    /// Notes the attributes that have kept their value, but not their type.
    fn types(&mut self, first: &[Typed], second: &[Typed]) {
        let mut added = only_in(second, first).peekable();
        for before in only_in(first, second) {
            while added.next_if(|after| after.key() < before.key()).is_some() {}
            if let Some(after) = added.next_if(|after| after.key() == before.key()) {
                let types = Values::both(Subject::Attribute, before.type_name(), after.type_name());
                self.note(format!("type of {}", before.name), types);
            }
        }
    }

    /// Notes how each item differs from its partner, and returns those that have none.
    fn match_items<'i>(&mut self, items: &'i [Item], pool: &mut Pool) -> Vec<&'i Item> {
        let mut unmatched: Vec<&Item> = items.iter().collect();
        // Polygons may coincide, so the best partners are given out first.
        for most_mismatches in [0, 1, usize::MAX] {
            unmatched.retain(|item| !self.match_item(item, pool, most_mismatches));
        }
        unmatched
    }

    /// Whether the pool had a partner that differs in no more than this many ways.
    fn match_item(&mut self, item: &Item, pool: &mut Pool, most_mismatches: usize) -> bool {
        let is_close_enough = |other: &Item, alignment: &Alignment| {
            mismatches(item, other, alignment).len() <= most_mismatches
        };
        let Some((partner, alignment)) = pool.take(item, is_close_enough) else { return false };
        for values in mismatches(item, partner, &alignment) {
            self.note(item.label(), values);
        }
        true
    }

    fn unmatched_items(&mut self, removed: Vec<&Item>, mut added: Vec<&Item>) {
        let can_search = removed.len() * added.len() <= MAX_PAIRS;
        for item in removed {
            if can_search && let Some(moved) = take_moved(item, &mut added, self.tolerance) {
                self.note(item.label(), moved);
            } else {
                self.note_whole(Change::Removed, Subject::Geometry, item.label());
            }
        }
        for item in added {
            self.note_whole(Change::Added, Subject::Geometry, item.label());
        }
    }

    /// Notes two values, unless they are the same.
    fn note(&mut self, name: String, values: Values) {
        let change = match (&values.before, &values.after) {
            (before, after) if before == after => return,
            (None, _) => Change::Added,
            (_, None) => Change::Removed,
            _ => Change::Changed,
        };
        self.push(change, name, values);
    }

    /// Notes that only one side has an object or an item.
    fn note_whole(&mut self, change: Change, subject: Subject, name: String) {
        self.push(change, name, Values { subject, before: None, after: None });
    }

    fn push(&mut self, change: Change, name: String, Values { subject, before, after }: Values) {
        let object = self.object.id.clone();
        let class = self.object.class.clone();
        let difference =
            Difference { model: None, object, class, change, subject, name, before, after };
        self.differences.push(difference);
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
fn mismatches(first: &Item, second: &Item, alignment: &Alignment) -> Vec<Values> {
    let mut mismatches = Vec::new();
    let is_turned = alignment.direction == Direction::Turned;
    if is_turned {
        mismatches.push(Values::both(Subject::Geometry, "as it was", "turned round"));
    }
    if first.lod != second.lod || first.form != second.form {
        mismatches.push(Values::both(Subject::Geometry, first.kind(), second.kind()));
    }
    if first.surface != second.surface {
        let before = first.surface.clone();
        let after = second.surface.clone();
        mismatches.push(Values { subject: Subject::SurfaceType, before, after });
    }
    if let Some(values) = different_appearances(first, second) {
        mismatches.push(values);
    } else if !is_turned && !same_texture_coordinates(first, second, alignment) {
        mismatches.push(Values::both(Subject::Appearance, "texture coordinates", "others"));
    }
    mismatches
}

/// The materials and textures that only one of the items has, if there are any.
fn different_appearances(first: &Item, second: &Item) -> Option<Values> {
    fn descriptions(item: &Item) -> Vec<&str> {
        item.appearances.iter().map(|appearance| appearance.description.as_str()).collect()
    }
    fn list_only_in(own: &[&str], other: &[&str]) -> Option<String> {
        let only: Vec<&str> = only_in(own, other).copied().collect();
        if only.is_empty() { None } else { Some(only.join("; ")) }
    }
    let first = descriptions(first);
    let second = descriptions(second);
    if first == second {
        return None;
    }
    let before = list_only_in(&first, &second);
    let after = list_only_in(&second, &first);
    Some(Values { subject: Subject::Appearance, before, after })
}

fn same_texture_coordinates(first: &Item, second: &Item, alignment: &Alignment) -> bool {
    for (first, second) in first.appearances.iter().zip(&second.appearances) {
        if first.coordinates.len() != second.coordinates.len() {
            return false;
        }
        for (ring, partner) in first.coordinates.iter().zip(&alignment.rings) {
            let other = second.coordinates.get(partner.index).map_or(&[][..], Vec::as_slice);
            if !same_ring_coordinates(ring, other, partner.start) {
                return false;
            }
        }
    }
    true
}

/// Whether `second`, read round from `start`, equals `first`.
fn same_ring_coordinates(first: &[[f64; 2]], second: &[[f64; 2]], start: usize) -> bool {
    let mut pairs = first.iter().zip(second.iter().cycle().skip(start));
    first.len() == second.len()
        && pairs.all(|(a, b)| (a[0] - b[0]).abs().max((a[1] - b[1]).abs()) <= TEXTURE_TOLERANCE)
}

/// Removes the first candidate that is the item with some positions moved, and names one of them.
fn take_moved(item: &Item, candidates: &mut Vec<&Item>, tolerance: Point) -> Option<Values> {
    for (index, candidate) in candidates.iter().enumerate() {
        if let Some((from, to)) = moved_vertex(item, candidate, tolerance) {
            candidates.remove(index);
            let before = format!("vertex {}", lexical::format_numbers(from));
            return Some(Values::both(Subject::Geometry, before, lexical::format_numbers(to)));
        }
    }
    None
}

/// The first position that differs, as each item has it, if at least half of them are the same.
fn moved_vertex(first: &Item, second: &Item, tolerance: Point) -> Option<(Point, Point)> {
    let is_alike = first.form == second.form
        && first.lod == second.lod
        && first.rings.iter().map(Vec::len).eq(second.rings.iter().map(Vec::len));
    if !is_alike {
        return None;
    }
    let pairs = first.positions().zip(second.positions());
    let mut moved = pairs.filter(|(a, b)| !is_near(a, b, tolerance));
    let (&from, &to) = moved.next()?;
    let moved_count = 1 + moved.count();
    (2 * moved_count <= first.positions().count()).then_some((from, to))
}
