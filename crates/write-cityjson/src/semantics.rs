//! The semantic surfaces of one object.

use cityconv_model::attributes::{self, Datum, JSON_TEXT, Record};
use cityconv_model::{Feature, Member, marker};

use crate::text::Text;

/// The keys that CityJSON, or this writer, gives a meaning in a semantic surface.
const RESERVED: [&str; 4] = ["type", "parent", "children", "id"];

struct Surface<'a> {
    kind: &'static str,
    /// `None` if the type is all that is known of it.
    feature: Option<&'a Feature>,
    /// The surface that it is an opening in.
    parent: Option<usize>,
    is_written: bool,
}

impl Surface<'_> {
    fn record(&self, member: &Member) -> Record {
        let mut record: Record = vec![("type".into(), Datum::Text(self.kind.into()))];
        let Some(feature) = self.feature else { return record };
        if let Some(id) = &feature.id {
            record.push(("id".into(), Datum::Text(id.clone())));
        }
        if feature.class.is_extension() {
            let class = Datum::Text(feature.class.to_string().into());
            record.push((marker::SOURCE_CLASS.into(), class));
        }
        for (mut name, value) in attributes::of(feature, member) {
            if RESERVED.contains(&name.as_str()) {
                name = format!("gen:{name}").into();
            }
            record.push((name, value));
        }
        record
    }
}

/// All surfaces of an object. Each of its geometries lists only those that it uses.
#[derive(Default)]
pub(crate) struct Surfaces<'a>(Vec<Surface<'a>>);

impl<'a> Surfaces<'a> {
    /// Returns the number by which faces and openings refer to it.
    pub(crate) fn add(
        &mut self,
        kind: &'static str,
        feature: Option<&'a Feature>,
        parent: Option<usize>,
    ) -> usize {
        self.0.push(Surface { kind, feature, parent, is_written: false });
        self.0.len() - 1
    }

    /// Writes a list of the used surfaces, and of those that they are openings in. Returns the
    /// numbers of the list's items, which are sorted.
    pub(crate) fn write(
        &mut self,
        used: Vec<usize>,
        member: &Member,
        text: &mut Text,
    ) -> Vec<usize> {
        let listed = self.with_parents(used);
        text.list(0..listed.len(), |text, index| self.write_item(&listed, index, member, text));
        listed
    }

    fn with_parents(&self, mut surfaces: Vec<usize>) -> Vec<usize> {
        let parents: Vec<usize> =
            surfaces.iter().filter_map(|&surface| self.0[surface].parent).collect();
        surfaces.extend(parents);
        surfaces.sort_unstable();
        surfaces.dedup();
        surfaces
    }

    fn write_item(&mut self, listed: &[usize], index: usize, member: &Member, text: &mut Text) {
        self.0[listed[index]].is_written = true;
        let parent_of = |index: usize| listed.binary_search(&self.0[listed[index]].parent?).ok();
        text.item("{");
        for (name, value) in self.0[listed[index]].record(member) {
            write_flat(&name, &value, text);
        }
        if let Some(parent) = parent_of(index) {
            text.key("parent");
            text.integer(parent);
        }
        // Openings directly follow their surface.
        let later = index + 1..listed.len();
        let mut children = later.take_while(|&other| parent_of(other) == Some(index)).peekable();
        if children.peek().is_some() {
            text.key("children");
            text.list(children, Text::integer);
        }
        text.raw("}");
    }

    /// Adds an attribute for the surfaces without polygons, whose ids and values must not go.
    pub(crate) fn keep_unwritten(&self, member: &Member, attributes: &mut Record) {
        let unwritten: Vec<Datum> = (self.0.iter())
            .filter(|surface| !surface.is_written && surface.feature.is_some())
            .map(|surface| Datum::Record(surface.record(member)))
            .collect();
        if !unwritten.is_empty() {
            attributes.push((marker::SURFACES.into(), Datum::List(unwritten)));
        }
    }
}

/// No value of a semantic surface may be an object, so one that has any is spelled as a string.
fn write_flat(name: &str, value: &Datum, text: &mut Text) {
    if has_record(value) {
        let mut json = Text::default();
        json.datum(value);
        text.entry(&format!("{JSON_TEXT}{name}"), &String::from_utf8_lossy(&json.bytes));
    } else {
        text.key(name);
        text.datum(value);
    }
}

fn has_record(value: &Datum) -> bool {
    match value {
        Datum::List(items) => items.iter().any(has_record),
        _ => matches!(value, Datum::Record(_)),
    }
}
