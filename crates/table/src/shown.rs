//! What an object shows, once the choice is made.

use std::borrow::Cow;

use cityconv_model::appearance::SurfaceData;
use cityconv_model::vocabulary::core;
use cityconv_model::{
    Books, Code, Feature, Findings, Geometry, Implicit, Lod, NodeId, Point, Property, Rule,
    SurfaceType,
};

use crate::measures::SURFACE_MEASURES;

/// The surface data on one side of a face.
#[derive(Clone, Copy, Default, Debug)]
pub struct SideAppearance<'a> {
    /// Its material.
    pub material: Option<SurfaceData<'a>>,
    /// Its texture.
    pub texture: Option<SurfaceData<'a>>,
}

impl SideAppearance<'_> {
    /// Whether it has neither a material nor a texture.
    pub fn is_empty(&self) -> bool {
        self.material.is_none() && self.texture.is_none()
    }
}

/// The surface data on both sides of a face.
#[derive(Clone, Copy, Default, Debug)]
pub struct FaceAppearance<'a> {
    /// The side that the face is turned to.
    pub front: SideAppearance<'a>,
    /// The other side.
    pub back: SideAppearance<'a>,
}

/// One use of a polygon. What most faces lack is boxed, to keep them small.
#[derive(Clone, Debug)]
pub struct Face<'a> {
    /// The polygon.
    pub polygon: NodeId,
    /// The solid that it bounds in this use.
    pub solid: Option<NodeId>,
    /// The boundary surface that it belongs to.
    pub surface: Option<&'a Feature>,
    /// The type of that surface.
    pub kind: Option<SurfaceType>,
    /// Whether it faces away from the polygon's own normal.
    pub is_reversed: bool,
    /// What puts the polygon into the world, if it belongs to a prototype.
    pub placement: Option<Box<Implicit>>,
    /// Its materials and textures, if it has any.
    pub appearance: Option<Box<FaceAppearance<'a>>>,
}

impl Face<'_> {
    /// Its closed rings in world coordinates, in the polygon's own direction.
    pub fn rings<'g>(&self, geometry: &'g Geometry) -> impl Iterator<Item = Cow<'g, [Point]>> {
        geometry.children(self.polygon).iter().map(|&ring| {
            let points = geometry.line_points(ring);
            match &self.placement {
                Some(implicit) => points.iter().map(|&point| implicit.place(point)).collect(),
                None => points,
            }
        })
    }
}

/// What one city object shows, its boundary surfaces included.
#[derive(Debug)]
pub struct Shown<'a> {
    /// The object, then the objects around it.
    pub lineage: Vec<&'a Feature>,
    /// The level of detail; `None` for geometry that has none.
    pub lod: Option<Lod>,
    /// Its polygons.
    pub faces: Vec<Face<'a>>,
    /// Its implicit geometry, each with the faces of its prototype.
    pub instances: Vec<(Implicit, Vec<Face<'a>>)>,
    /// Its curves.
    pub lines: Vec<Vec<Point>>,
    /// Its points.
    pub points: Vec<Point>,
    /// The node of each of its curves.
    pub line_nodes: Vec<NodeId>,
    /// The nodes that its points come from.
    pub point_nodes: Vec<NodeId>,
}

impl<'a> Shown<'a> {
    /// An object without its geometry.
    pub fn new(lineage: Vec<&'a Feature>, lod: Option<Lod>) -> Self {
        Self {
            lineage,
            lod,
            faces: Vec::new(),
            instances: Vec::new(),
            lines: Vec::new(),
            points: Vec::new(),
            line_nodes: Vec::new(),
            point_nodes: Vec::new(),
        }
    }

    /// The object itself.
    pub fn object(&self) -> &'a Feature {
        self.lineage[0]
    }

    /// The id of the object that it is a part of.
    pub fn parent_id(&self) -> Option<&'a str> {
        self.lineage.get(1)?.id.as_deref()
    }

    /// Signs for the object and those around it, whose values are in its row. If it has got no
    /// row, a finding must have said why.
    pub fn sign_for_objects(&self, has_row: bool, books: &mut Books) {
        for &object in &self.lineage {
            if has_row {
                books.written_object(object);
            } else {
                books.left_out_object(object, Rule::Reported);
            }
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.faces.is_empty()
            && self.instances.is_empty()
            && self.lines.is_empty()
            && self.points.is_empty()
    }

    /// For a target with one row for the whole object: reports the values of its boundary surfaces.
    /// Their dates of creation are passed over, as those come with the object's, and so are
    /// their measures, which the geometry holds.
    pub fn report_surface_values(&self, findings: &mut Findings) {
        let is_value = |property: &&Property| match property.generic() {
            Some(generic) => !SURFACE_MEASURES.contains(&generic.name.as_str()),
            None => property.text().is_some() && property.name != core::creationDate,
        };
        let mut properties = self.boundary_surfaces().flat_map(|surface| &surface.properties);
        let Some(first) = properties.find(is_value) else { return };
        let name = first.generic().map_or(first.name.local(), |generic| &generic.name);
        let place = self.object().place().at(first.line);
        findings.add(Code::ValueLost, place, format_args!("{name} of its surfaces"));
    }

    /// The surface of each run of faces, but not the object if that is a surface itself.
    fn boundary_surfaces(&self) -> impl Iterator<Item = &'a Feature> {
        let address = |face: &Face| face.surface.map(std::ptr::from_ref);
        self.faces
            .chunk_by(move |a, b| address(a) == address(b))
            .filter_map(|run| run[0].surface)
            .filter(|&surface| !std::ptr::eq(surface, self.object()))
    }
}
