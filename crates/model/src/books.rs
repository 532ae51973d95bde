//! What a sink says that it has done with the objects and the geometry of a member.

use crate::{Code, Feature, NodeId, Place, Severity, ids};

/// Why something is not in the output, and yet needs no finding of its own.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Rule {
    /// Its object shows another level of detail, or the user has asked for another.
    OtherLod,
    /// It repeats what is written, as a solid repeats the polygons of its boundary surfaces.
    Repeat,
    /// It is a closure surface, which is not there to be seen.
    ClosureSurface,
    /// Finer parts take up most of its place.
    HiddenByParts,
    /// A footprint is wanted, and the object has a ground surface.
    AboveGround,
    /// It is an object with neither geometry nor values.
    Empty,
    /// A finding says that it is lost.
    Reported,
}

/// The signatures of a sink for the member in hand.
///
/// After a member is encoded, each city object, polygon, curve and point that has neither a
/// signature nor a `lost` finding becomes a finding with [`Code::Unaccounted`]. So sign where the
/// bytes are made, and a case that you have not thought of will show.
#[derive(Clone, Default, Debug)]
pub struct Books {
    /// By the index of the node.
    nodes: Vec<bool>,
    /// The addresses of the features. Neither an id nor a line tells all features apart.
    objects: Vec<usize>,
    mentions: Vec<Mention>,
    has_all_objects: bool,
    has_all_geometry: bool,
}

/// The place of a finding that explains why something is missing.
#[doc(hidden)]
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Mention {
    /// The hash of the id.
    pub id: Option<u64>,
    pub line: u32,
    /// False if only the object has gone, and not what was in it.
    pub covers_content: bool,
}

impl Books {
    /// This geometry is in the output, with all that is in it or that it links.
    #[inline]
    pub fn written(&mut self, node: NodeId) {
        if self.nodes.len() <= node.index() {
            self.nodes.resize(node.index() + 1, false);
        }
        self.nodes[node.index()] = true;
    }

    /// This geometry is left out by a rule, with all that is in it or that it links.
    pub fn left_out(&mut self, node: NodeId, _rule: Rule) {
        self.written(node);
    }

    /// This object is in the output. That says nothing about its geometry or its parts.
    ///
    /// The feature must be the one in the member, not a copy, and must stay there. A boundary
    /// surface within an object needs no signature.
    #[inline]
    pub fn written_object(&mut self, object: &Feature) {
        self.objects.push(std::ptr::from_ref(object).addr());
    }

    /// This object is left out by a rule. That says nothing about its geometry or its parts.
    pub fn left_out_object(&mut self, object: &Feature, _rule: Rule) {
        self.written_object(object);
    }

    /// The format has no geometry at all, so nobody expects any in it.
    pub fn left_out_all_geometry(&mut self) {
        self.has_all_geometry = true;
    }

    /// The member is handed on as it is, without a look at its parts.
    pub fn written_member(&mut self) {
        self.has_all_objects = true;
        self.has_all_geometry = true;
    }

    /// Notes a finding, if it is of a kind that explains a missing object or geometry.
    pub(crate) fn note(&mut self, code: Code, place: Place) {
        let covers_content = match code {
            Code::ObjectDissolved => false,
            Code::LinkDangling | Code::ContentCarried => true,
            // These are about values and looks, and would excuse all that their object has.
            Code::ValueLost
            | Code::ValueCut
            | Code::ColumnLost
            | Code::LinkLost
            | Code::SurfaceTypeLost
            | Code::AppearanceLost
            | Code::ImageUnusable
            | Code::CrsMixed
            | Code::CrsLost
            | Code::Unaccounted => return,
            _ if code.severity() == Severity::Lost => true,
            _ => return,
        };
        let id = place.object.map(ids::hash);
        self.mentions.push(Mention { id, line: place.line, covers_content });
    }
}

#[doc(hidden)]
impl Books {
    /// Starts on a member with this many nodes.
    pub fn open(&mut self, node_count: usize) {
        self.nodes.clear();
        self.nodes.resize(node_count, false);
        self.objects.clear();
        self.mentions.clear();
        self.has_all_objects = false;
        self.has_all_geometry = false;
    }

    /// Must come between the last signature and [`Books::has_object`].
    pub fn close(&mut self) {
        self.objects.sort_unstable();
    }

    #[inline]
    pub fn has_node(&self, node: NodeId) -> bool {
        self.has_all_geometry || self.nodes.get(node.index()) == Some(&true)
    }

    pub fn has_object(&self, object: &Feature) -> bool {
        let address = std::ptr::from_ref(object).addr();
        self.has_all_objects || self.objects.binary_search(&address).is_ok()
    }

    pub fn mentions(&self) -> &[Mention] {
        &self.mentions
    }
}
