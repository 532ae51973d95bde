//! The polygons of one object in metres, and what can be measured of them.
//!
//! The volume comes first, from the solids or else from all polygons, because a closed body also
//! tells which side of each polygon is the outside. Then each polygon is kept once, with its type
//! if any use of it has one, and the areas and heights are read from those.

use cityconv_model::globe::to_geographic;
use cityconv_model::{Axes, Code, Feature, Findings, Member, Point, Space, SurfaceType};
use cityconv_table::{Face, Polygon, Shown, SideHashes, SurfaceMeasures, area_vector, footprint};
use foldhash::{HashMap, HashSet};
use glam::DVec3;

use crate::enclosure::enclosure;
use crate::totals::{Totals, Volume};

/// A polygon without a type is a wall if it is within this many degrees of upright.
const MAX_LEAN: f64 = 5.0;
/// In cubic metres. Less is the space between two polygons that lie back to back.
const MIN_VOLUME: f64 = 1e-6;

/// The same number for all copies of a polygon, whichever way they face.
pub(crate) type PolygonKey = u64;

/// A face in metres east, north and up.
struct Facet<'a> {
    face: &'a Face<'a>,
    polygon: Polygon,
    sides: SideHashes,
}

impl Facet<'_> {
    fn key(&self) -> PolygonKey {
        self.sides.front.min(self.sides.back)
    }

    /// Its own type, or else the one that its normal suggests.
    fn kind(&self) -> SurfaceType {
        self.face.kind.unwrap_or_else(|| {
            let upward = DVec3::from(self.polygon.area_vector()).normalize_or_zero().z;
            if upward.abs() <= MAX_LEAN.to_radians().sin() {
                SurfaceType::Wall
            } else if upward > 0.0 {
                SurfaceType::Roof
            } else {
                SurfaceType::Ground
            }
        })
    }

    fn heights(&self) -> impl Iterator<Item = f64> {
        self.polygon.rings().iter().flatten().map(|point| point[2])
    }
}

/// What one object shows, without its parts.
pub(crate) struct Body<'a> {
    facets: Vec<Facet<'a>>,
    pub(crate) volume: Volume,
    /// The height of the local origin; `None` for geometry in 2D.
    base: Option<f64>,
}

impl<'a> Body<'a> {
    /// `None` if the object has no polygons.
    pub(crate) fn of(shown: &'a Shown, member: &Member, findings: &mut Findings) -> Option<Self> {
        let Member { geometry, axes, .. } = member;
        let mut rings = shown.faces.iter().flat_map(|face| face.rings(geometry));
        let origin = rings.find_map(|ring| ring.first().copied())?;
        let frame = axes.at(origin);
        let facet = |face: &'a Face| {
            let in_metres = |ring: &[Point]| ring.iter().map(|&at| frame.to_local(at)).collect();
            let rings = face.rings(geometry).map(|ring| in_metres(&ring)).collect();
            // A polygon runs counter-clockwise in its own coordinates.
            let polygon = Polygon::new(rings, face.is_reversed != axes.is_mirrored());
            Facet { face, polygon, sides: SideHashes::of(face, geometry) }
        };
        let mut rings = shown.faces.iter().flat_map(|face| geometry.children(face.polygon));
        let is_flat = rings.all(|&ring| geometry.is_flat(ring));
        let mut body = Self {
            facets: shown.faces.iter().map(facet).collect(),
            volume: Volume::None,
            base: (!is_flat).then(|| height_of(origin, *axes)),
        };

        let mut outsides = HashSet::default();
        body.volume = if body.facets.iter().any(|facet| facet.face.solid.is_some()) {
            body.volume_of_solids(&mut outsides)
        } else {
            body.volume_of_surfaces(&mut outsides)
        };
        if body.volume == Volume::Unknown && shown.faces.iter().any(|face| face.solid.is_some()) {
            findings.add(Code::VolumeUnknown, shown.object().place(), "");
        }
        body.turn_outward(&outsides);
        Some(body)
    }

    fn volume_of_solids(&self, outsides: &mut HashSet<u64>) -> Volume {
        let mut volume = Volume::None;
        for solid in self.facets.chunk_by(|a, b| a.face.solid == b.face.solid) {
            if solid[0].face.solid.is_some() {
                let own = enclose(&solid.iter().collect::<Vec<_>>(), outsides);
                volume = volume.plus(own.map_or(Volume::Unknown, Volume::CubicMetres));
            }
        }
        volume
    }

    fn volume_of_surfaces(&self, outsides: &mut HashSet<u64>) -> Volume {
        let mut seen = HashSet::default();
        let distinct: Vec<&Facet> =
            self.facets.iter().filter(|facet| seen.insert(facet.sides.front)).collect();
        match enclose(&distinct, outsides) {
            Some(volume) if volume >= MIN_VOLUME => Volume::CubicMetres(volume),
            _ if distinct.iter().any(|facet| facet.kind() == SurfaceType::Wall) => Volume::Unknown,
            _ => Volume::None,
        }
    }

    /// Turns what faces into a closed body, and drops the untyped polygons between two of them.
    fn turn_outward(&mut self, outsides: &HashSet<u64>) {
        self.facets.retain_mut(|facet| {
            if !outsides.contains(&facet.sides.back) {
                return true;
            }
            if outsides.contains(&facet.sides.front) {
                return facet.face.kind.is_some();
            }
            facet.polygon = Polygon::new(facet.polygon.rings().to_vec(), true);
            true
        });
    }

    pub(crate) fn keys(&self) -> impl Iterator<Item = PolygonKey> {
        self.facets.iter().map(Facet::key)
    }

    /// Its measures, without the polygons that are counted elsewhere.
    pub(crate) fn totals(&self, counted: &HashSet<PolygonKey>) -> Totals {
        let mut facets: Vec<&Facet> = self.facets.iter().collect();
        facets.sort_by_key(|facet| facet.face.kind.is_none());
        let mut seen = HashSet::default();
        facets.retain(|facet| !counted.contains(&facet.key()) && seen.insert(facet.key()));

        // Roofs overhang, so the ground is the better footprint.
        let is_ground = |facet: &&Facet| facet.face.kind == Some(SurfaceType::Ground);
        let ground: Vec<&Facet> = facets.iter().copied().filter(is_ground).collect();
        let ground = if ground.is_empty() { &facets } else { &ground };
        let mut totals =
            Totals { footprint_area: footprint_area(ground), volume: self.volume, ..Totals::EMPTY };
        for height in ground.iter().flat_map(|facet| self.heights(facet)) {
            totals.ground_height = totals.ground_height.min(height);
        }
        for facet in &facets {
            let area = DVec3::from(facet.polygon.area_vector()).length();
            match facet.kind() {
                SurfaceType::Wall => totals.wall_area += area,
                SurfaceType::Ground => totals.ground_area += area,
                SurfaceType::Roof => {
                    totals.roof_area += area;
                    for height in self.heights(facet) {
                        totals.eaves_height = totals.eaves_height.min(height);
                        totals.ridge_height = totals.ridge_height.max(height);
                    }
                }
                _ => {}
            }
        }
        totals
    }

    fn heights(&self, facet: &Facet) -> impl Iterator<Item = f64> {
        facet.heights().filter_map(|height| Some(self.base? + height))
    }

    /// The measures of each boundary surface.
    pub(crate) fn surfaces(&self) -> impl Iterator<Item = (*const Feature, SurfaceMeasures)> {
        let mut polygons: HashMap<*const Feature, Vec<Polygon>> = HashMap::default();
        let mut seen = HashSet::default();
        for facet in &self.facets {
            if let Some(surface) = facet.face.surface.map(std::ptr::from_ref)
                && seen.insert((surface, facet.key()))
            {
                polygons.entry(surface).or_default().push(facet.polygon.clone());
            }
        }
        let surfaces = polygons.into_iter();
        surfaces.map(|(surface, own)| (surface, SurfaceMeasures::of(&own, Axes::default())))
    }
}

/// The volume in the facets, if they close. Their outer sides are then added to `outsides`.
fn enclose(facets: &[&Facet], outsides: &mut HashSet<u64>) -> Option<f64> {
    let polygons: Vec<&Polygon> = facets.iter().map(|facet| &facet.polygon).collect();
    let enclosure = enclosure(&polygons)?;
    if enclosure.volume >= MIN_VOLUME {
        for (facet, faces_inward) in facets.iter().zip(enclosure.faces_inward) {
            outsides.insert(if faces_inward { facet.sides.back } else { facet.sides.front });
        }
    }
    Some(enclosure.volume)
}

fn footprint_area(facets: &[&Facet]) -> f64 {
    if let [only] = facets {
        return only.polygon.area_vector()[2].abs();
    }
    let polygons: Vec<Polygon> = facets.iter().map(|facet| facet.polygon.clone()).collect();
    let signed_area = |ring: &Vec<[f64; 2]>| {
        area_vector(&ring.iter().map(|&[x, y]| [x, y, 0.0]).collect::<Vec<_>>())[2]
    };
    let outlines = footprint(&polygons, Axes::default());
    outlines.iter().map(|rings| rings.iter().map(signed_area).sum::<f64>().abs()).sum()
}

/// Metres above the zero of the CRS's heights.
fn height_of(position: Point, axes: Axes) -> f64 {
    match axes.space {
        Space::EarthCentred => to_geographic(position)[2],
        _ => position[2] * axes.metres_per_height,
    }
}
