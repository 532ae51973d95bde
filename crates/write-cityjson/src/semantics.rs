//! The semantic surfaces of one object.

use cityconv_model::attributes::{self, Datum, JSON_TEXT, Record, SET_MEMBER};
use cityconv_model::{Feature, Member, ids, marker};

use crate::declared_types;
use crate::extensions;
use crate::faces::Level;
use crate::text::Text;

/// The keys that CityJSON, or this writer, gives a meaning in a semantic surface.
const RESERVED: [&str; 4] = ["type", "parent", "children", "id"];

struct Surface<'a> {
    kind: &'a str,
    /// `None` if the type is all that is known of it.
    feature: Option<&'a Feature>,
    /// The surface that it is an opening in.
    parent: Option<usize>,
    /// The id for one that has none, where several geometries must tell that they mean the same.
    invented_id: Option<cityconv_model::Text>,
    is_written: bool,
}

/// That a face or a line belongs to a surface.
#[derive(Clone, Copy)]
pub(crate) struct Use {
    pub(crate) surface: usize,
    /// Whether the face looks the other way in that surface.
    pub(crate) is_turned: bool,
}

impl Surface<'_> {
    fn record(&self, member: &Member, provenance: bool) -> Record {
        let mut record = Record::with_capacity(8);
        record.push(("type".into(), Datum::Text(self.kind.into())));
        let Some(feature) = self.feature else { return record };
        // A surface of an Extension has needed an id only where it stood in as an object.
        let is_needless =
            |id: &str| self.kind.starts_with('+') && cityconv_model::ids::is_invented(id);
        let own_id = feature.id.as_ref().filter(|id| !is_needless(id));
        if let Some(id) = own_id.or(self.invented_id.as_ref()) {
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
        extensions::drop_marker(&mut record);
        let types = declared_types::of(feature);
        if provenance && !types.is_empty() {
            record.push((marker::TYPES.into(), Datum::Record(types)));
        }
        record
    }
}

/// All surfaces of an object. Each of its geometries lists only those that it uses.
#[derive(Default)]
pub(crate) struct Surfaces<'a> {
    list: Vec<Surface<'a>>,
    /// Whether to note what only the way back needs.
    pub(crate) provenance: bool,
}

impl<'a> Surfaces<'a> {
    /// Returns the number by which faces and openings refer to it.
    pub(crate) fn add(
        &mut self,
        kind: &'a str,
        feature: Option<&'a Feature>,
        parent: Option<usize>,
    ) -> usize {
        self.list.push(Surface { kind, feature, parent, invented_id: None, is_written: false });
        self.list.len() - 1
    }

    /// Invents an id for each surface without one that has lines, or faces in several geometries.
    pub(crate) fn identify<'l>(
        &mut self,
        object: &str,
        levels: impl Iterator<Item = &'l Level<'l>>,
    ) {
        let lacks_id = |surface: &Surface| surface.feature.is_some_and(|known| known.id.is_none());
        if !self.list.iter().any(lacks_id) {
            return;
        }
        let mut geometries = Vec::new();
        let mut needy = Vec::new();
        for level in levels {
            for solid in level.solid_groups.iter().flat_map(|group| &group.solids) {
                geometries.push(solid.iter().flatten().filter_map(|face| face.surface).collect());
            }
            geometries.push(level.faces.iter().filter_map(|face| face.surface).collect());
            needy.extend(level.lines.iter().filter_map(|line| line.surface));
        }
        let mut needy = self.with_parents(needy);
        let mut is_seen = vec![false; self.list.len()];
        for surface in geometries.into_iter().flat_map(|used| self.with_parents(used)) {
            if std::mem::replace(&mut is_seen[surface], true) {
                needy.push(surface);
            }
        }
        // The faces of a solid door have its type, and a reader must tell a real surface from that.
        if self.list[0].feature.is_none() {
            needy.extend(
                (1..self.list.len()).filter(|&other| self.list[other].kind == self.list[0].kind),
            );
        }
        for surface in needy {
            let id = ids::invent(&format!("{object} {surface}")) + marker::SURFACE_ID_END;
            self.list[surface].invented_id = Some(id);
        }
    }

    /// Writes the semantics of a geometry up to their values: the used surfaces, and those that
    /// they are openings in. Returns the numbers of the listed surfaces, which are sorted.
    pub(crate) fn open(
        &mut self,
        mut uses: Vec<Use>,
        member: &Member,
        text: &mut Text,
    ) -> Vec<usize> {
        let listed = self.with_parents(uses.iter().map(|used| used.surface).collect());
        if uses.iter().any(|used| used.is_turned) {
            uses.sort_by_key(|used| used.surface);
        } else {
            uses.clear();
        }
        text.raw(r#","semantics":{"surfaces":"#);
        text.list(0..listed.len(), |text, index| {
            self.open_item(&listed, index, member, text);
            let start = uses.partition_point(|used| used.surface < listed[index]);
            let end = uses.partition_point(|used| used.surface <= listed[index]);
            write_turned(&uses[start..end], text);
            text.raw("}");
        });
        text.key("values");
        listed
    }

    fn with_parents(&self, mut surfaces: Vec<usize>) -> Vec<usize> {
        let parents: Vec<usize> =
            surfaces.iter().filter_map(|&surface| self.list[surface].parent).collect();
        surfaces.extend(parents);
        surfaces.sort_unstable();
        surfaces.dedup();
        surfaces
    }

    fn open_item(&mut self, listed: &[usize], index: usize, member: &Member, text: &mut Text) {
        self.list[listed[index]].is_written = true;
        let parent_of = |index: usize| listed.binary_search(&self.list[listed[index]].parent?).ok();
        text.item("{");
        for (name, value) in self.list[listed[index]].record(member, self.provenance) {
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
    }

    /// Adds an attribute for the surfaces without polygons, whose ids and values must not go.
    pub(crate) fn keep_unwritten(&self, member: &Member, attributes: &mut Record) {
        let unwritten: Vec<Datum> = (self.list.iter())
            .filter(|surface| !surface.is_written && surface.feature.is_some())
            .map(|surface| Datum::Record(surface.record(member, self.provenance)))
            .collect();
        if !unwritten.is_empty() {
            attributes.push((marker::SURFACES.into(), Datum::List(unwritten)));
        }
    }
}

/// Says which of a surface's faces are turned: `true` for all, else their positions among them.
fn write_turned(faces: &[Use], text: &mut Text) {
    let turned: Vec<usize> = (0..faces.len()).filter(|&face| faces[face].is_turned).collect();
    if turned.is_empty() {
        return;
    }
    text.key(marker::TURNED);
    if turned.len() == faces.len() {
        text.boolean(true);
    } else {
        text.list(turned, Text::integer);
    }
}

/// No value of a semantic surface may be an object. The parts of an address or a set stand side by
/// side, where people can search them, and anything deeper is spelled as a string.
fn write_flat(name: &str, value: &Datum, text: &mut Text) {
    if let ("address", Datum::Record(parts)) = (name, value) {
        for (key, part) in parts {
            write_flat(&format!("{}{key}", marker::ADDRESS), part, text);
        }
    } else if let Datum::Record(members) = value
        && !members.is_empty()
        && !name.contains('/')
        && !name.starts_with(marker::PREFIX)
    {
        for (key, member) in members {
            write_flat(&format!("{SET_MEMBER}{name}/{key}"), member, text);
        }
    } else if has_record(value) {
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
