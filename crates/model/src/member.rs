//! The two parts of a dataset: its header and its members.

use compact_str::format_compact;
use serde::{Deserialize, Serialize};

use crate::appearance::{Copies, Recuts};
use crate::vocabulary::{app, core};
use crate::{
    Axes, Code, Envelope, Extensions, Feature, Findings, Geometry, LinkFault, NodeId, Property,
    Text, Value, Version, ids,
};

/// What a dataset says about itself.
#[derive(Clone, Debug)]
pub struct Header {
    /// The city model's own properties: name, description, envelope, metadata.
    pub model: Member,
    /// The CRS of the model's envelope, or else the first one that a member names.
    pub srs_name: Option<Text>,
    /// The prefix and URI of each extension namespace that the root declares.
    pub namespaces: Vec<(Text, Text)>,
    /// The URI and schema location of each extension.
    pub schemas: Vec<(Text, Text)>,
}

impl Header {
    /// The header of a dataset that states nothing but its version and perhaps its CRS, such as
    /// `EPSG:25832`.
    pub fn new(version: Version, srs_name: Option<&str>) -> Self {
        let srs_name = srs_name.map(Text::from);
        let mut model = Member::new(version);
        model.srs_name = srs_name.clone();
        Self { model, srs_name, namespaces: Vec::new(), schemas: Vec::new() }
    }
}

/// A top-level feature with all that it owns: the unit of parallel work.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Member {
    /// The vocabulary that it speaks.
    pub version: Version,
    /// A slice of the city model. Its properties hold the top-level feature, followed by any
    /// features that a migration had to split off it.
    pub root: Feature,
    /// The geometry of all features in it.
    pub geometry: Geometry,
    /// Copies of what it uses from other members, such as global appearances. They are not written.
    #[doc(hidden)]
    pub borrowed: Vec<Feature>,
    /// The CRS of the city model, which holds wherever the member names none.
    pub srs_name: Option<Text>,
    /// What its coordinates measure. One step settles this before any other runs.
    #[doc(hidden)]
    pub axes: Axes,
    /// In a header: whether northing comes first, if the file says so itself. We record that where
    /// the coordinates cannot tell.
    #[doc(hidden)]
    pub states_north_first: Option<bool>,
    /// Whether what it carried has become real properties, which its version may have no place for.
    #[doc(hidden)]
    pub is_unpacked: bool,
    /// Whether its solids must stay closed in an export, so that closure surfaces show.
    #[doc(hidden)]
    pub stays_closed: bool,
    /// A number that no other member of the run has. Invented ids derive from it.
    #[doc(hidden)]
    pub key: u64,
    /// The surfaces that were copied under new ids, for the appearances that must follow.
    #[doc(hidden)]
    pub copies: Copies,
    /// The polygons whose corners have changed, for the global appearances that must follow.
    #[doc(hidden)]
    pub recuts: Recuts,
    /// Set from when its ADEs have come back from attributes until it is migrated.
    #[doc(hidden)]
    pub extensions: Option<Box<Extensions>>,
    /// How often each surface was copied, by the hash of its id.
    pub(crate) copy_counts: foldhash::HashMap<u64, u32>,
    /// How many ids were invented.
    invented: u32,
}

impl Member {
    /// The top-level features.
    pub fn features(&self) -> impl Iterator<Item = &Feature> {
        self.root.children()
    }

    /// How many top-level features it has, appearances aside.
    pub fn object_count(&self) -> u64 {
        self.features().filter(|feature| feature.class != app::Appearance).count() as u64
    }

    /// The id of the first top-level feature.
    pub fn id(&self) -> Option<&str> {
        self.features().next()?.id.as_deref()
    }

    /// Calls `visit` for each geometry node that stands in the member itself, links not followed.
    pub fn visit_nodes(&self, visit: &mut impl FnMut(NodeId)) {
        self.root.visit_properties(&mut |property| {
            if let Some(node) = property.geometry() {
                self.geometry.visit(node, visit);
            }
        });
    }

    /// The bounding box of a geometry, unless it has no positions.
    pub fn envelope_of(&self, node: NodeId) -> Option<Envelope> {
        let geometry = &self.geometry;
        let mut envelope = None;
        geometry.primitives(node, &mut |primitive| {
            let outline = geometry.outline(primitive.node);
            let is_flat = geometry.is_flat(geometry.first_leaf(outline));
            for &point in geometry.line_points(outline).iter() {
                let envelope = envelope.get_or_insert_with(|| Envelope {
                    srs_name: geometry.srs_name(node).or(self.srs_name.as_deref()).map(Text::from),
                    corners: [point; 2],
                    is_flat: true,
                });
                envelope.include(point);
                envelope.is_flat &= is_flat;
            }
        });
        envelope
    }

    /// Every feature that has an id, the borrowed ones included. The first of an id wins.
    pub fn features_by_id(&self) -> foldhash::HashMap<&str, &Feature> {
        let mut index = foldhash::HashMap::default();
        for tree in self.trees() {
            tree.visit(&mut |feature| {
                if let Some(id) = &feature.id {
                    index.entry(id.as_str()).or_insert(feature);
                }
            });
        }
        index
    }

    /// The root, and then each borrowed feature.
    pub(crate) fn trees(&self) -> impl Iterator<Item = &Feature> {
        std::iter::once(&self.root).chain(&self.borrowed)
    }
}

#[doc(hidden)]
impl Member {
    /// A member without features.
    pub fn new(version: Version) -> Self {
        Self {
            version,
            root: Feature::new(core::CityModel),
            geometry: Geometry::default(),
            borrowed: Vec::new(),
            srs_name: None,
            axes: Axes::default(),
            states_north_first: None,
            is_unpacked: false,
            stays_closed: false,
            key: 0,
            copies: Copies::default(),
            recuts: Recuts::default(),
            extensions: None,
            copy_counts: Default::default(),
            invented: 0,
        }
    }

    /// Appends all of the member to `out`, for [`Member::from_bytes`].
    ///
    /// The bytes are for temporary files of the same process. They are no stable format.
    pub fn write_to(&self, out: &mut Vec<u8>) {
        postcard::to_io(self, out).expect("every list has a length, and a Vec takes every byte");
    }

    /// The member that [`Member::write_to`] wrote; `None` if the bytes end early or go on after it.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (member, rest) = postcard::take_from_bytes(bytes).ok()?;
        rest.is_empty().then_some(member)
    }

    /// An id that nothing else in the run has, and that is the same in every run.
    pub fn invent_id(&mut self) -> Text {
        self.invented += 1;
        let corner = self.geometry.all_points().first();
        ids::invent(&format_compact!("{corner:?} {} {}", self.key, self.invented))
    }

    /// The id of the first top-level feature, or the one that any reader of this member would
    /// invent for it.
    pub fn id_or_derived(&self) -> Text {
        self.id().map_or_else(|| ids::invent(&format_compact!("member {}", self.key)), Text::from)
    }

    /// The id of a feature, invented if it has none.
    pub fn feature_id(&mut self, feature: &mut Feature) -> Text {
        feature.id.get_or_insert_with(|| self.invent_id()).clone()
    }

    /// The id of a geometry, invented if it has none.
    pub fn geometry_id(&mut self, node: NodeId) -> Text {
        if let Some(id) = self.geometry.id(node) {
            return id.into();
        }
        let id = self.invent_id();
        self.geometry.set_id(node, &id);
        id
    }

    /// Calls `visit` for each id that the member defines, with whether it is a geometry's.
    pub fn visit_ids<'a>(&'a self, visit: &mut impl FnMut(&'a str, bool)) {
        self.root.visit_properties(&mut |property| match &property.value {
            Value::Feature(feature) => {
                if let Some(id) = &feature.id
                    && !id.is_empty()
                {
                    visit(id, false);
                }
            }
            &Value::Geometry(root) => {
                self.geometry.visit(root, &mut |node| self.visit_ids_of_node(node, visit));
            }
            _ => {}
        });
    }

    #[inline]
    fn visit_ids_of_node<'a>(&'a self, node: NodeId, visit: &mut impl FnMut(&'a str, bool)) {
        if let Some(id) = self.geometry.id(node) {
            visit(id, true);
        }
        for feature in self.geometry.details(node).iter().filter_map(Property::feature) {
            if let Some(id) = &feature.id {
                visit(id, false);
            }
        }
    }

    /// Points geometry links at their targets and cuts the circular ones. Until this has
    /// succeeded, following links may not end.
    pub fn connect_links(&mut self, findings: &mut Findings) -> Result<(), LinkFault> {
        if !self.geometry.connect_links() || self.geometry.has_only_harmless_links() {
            return Ok(());
        }
        let mut roots = Vec::new();
        for tree in self.trees() {
            tree.visit_properties(&mut |property| {
                if let Some(node) = property.geometry() {
                    roots.push(node);
                }
            });
        }
        for link in self.geometry.check_links(&roots)? {
            findings.add(Code::LinkCircular, self.geometry.place(link), "");
        }
        Ok(())
    }

    /// Copies a feature of another member, with its geometry, for use in this one.
    pub fn import(&mut self, feature: &Feature, from: &Geometry) -> Feature {
        let mut copy = feature.clone();
        copy.visit_properties_mut(&mut |property| {
            if let Value::Geometry(node) = &mut property.value {
                *node = self.geometry.import(from, *node);
            }
        });
        copy
    }
}
