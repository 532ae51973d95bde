//! The semantic surfaces of one object.

use cityconv_model::attributes::{self, Datum, Record};
use cityconv_model::{Feature, Member, marker};

use crate::text::Text;

/// The keys that CityJSON, or this writer, gives a meaning in a semantic surface.
const RESERVED: [&str; 4] = ["type", "parent", "children", "id"];

struct Surface<'a> {
    kind: &'static str,
    feature: Option<&'a Feature>,
    /// The surface that it is an opening in.
    parent: Option<usize>,
    is_written: bool,
}

#[derive(Default)]
pub(crate) struct Surfaces<'a>(Vec<Surface<'a>>);

impl<'a> Surfaces<'a> {
    /// Returns its position.
    pub(crate) fn add(
        &mut self,
        kind: &'static str,
        feature: Option<&'a Feature>,
        parent: Option<usize>,
    ) -> usize {
        self.0.push(Surface { kind, feature, parent, is_written: false });
        self.0.len() - 1
    }

    /// Writes the surfaces at these positions, and those that they are openings in.
    pub(crate) fn write(&mut self, used: &mut Vec<usize>, member: &Member, text: &mut Text) {
        let parents: Vec<usize> =
            used.iter().filter_map(|&position| self.0[position].parent).collect();
        used.extend(parents);
        used.sort_unstable();
        used.dedup();
        let parent_of = |surfaces: &Self, position: usize| {
            used.binary_search(&surfaces.0[position].parent?).ok()
        };
        text.list(used.iter().enumerate(), |text, (index, &position)| {
            text.item("{");
            text.entries(&self.record(position, member));
            if let Some(parent) = parent_of(self, position) {
                text.key("parent");
                text.integer(parent);
            }
            // Openings directly follow their surface.
            let mut children = (index + 1..used.len())
                .take_while(|&other| parent_of(self, used[other]) == Some(index))
                .peekable();
            if children.peek().is_some() {
                text.key("children");
                text.list(children, Text::integer);
            }
            text.raw("}");
            self.0[position].is_written = true;
        });
    }

    /// An attribute for the surfaces without polygons, whose ids and values must not go.
    pub(crate) fn unwritten(&self, member: &Member) -> Record {
        let rest = (0..self.0.len())
            .filter(|&position| !self.0[position].is_written && self.0[position].feature.is_some());
        let rest: Vec<Datum> =
            rest.map(|position| Datum::Record(self.record(position, member))).collect();
        Vec::from_iter((!rest.is_empty()).then(|| (marker::SURFACES.into(), Datum::List(rest))))
    }

    fn record(&self, position: usize, member: &Member) -> Record {
        let Surface { kind, feature, .. } = self.0[position];
        let mut record: Record = vec![("type".into(), Datum::Text(kind.into()))];
        record.extend(
            feature.and_then(|feature| feature.id.clone()).map(|id| ("id".into(), Datum::Text(id))),
        );
        let extension = feature.filter(|feature| feature.class.is_extension());
        record.extend(extension.map(|feature| {
            (marker::SOURCE_CLASS.into(), Datum::Text(feature.class.to_string().into()))
        }));
        for (name, value) in feature.into_iter().flat_map(|feature| attributes::of(feature, member))
        {
            record.push((
                if RESERVED.contains(&name.as_str()) { format!("gen:{name}").into() } else { name },
                value,
            ));
        }
        record
    }
}
