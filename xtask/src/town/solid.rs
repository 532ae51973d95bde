//! The closed, outward-facing shell of one building part.

use glam::{DVec2, DVec3, Vec3Swizzles};

use super::outline::{Outline, edges, regular, reversed};

pub(super) type Ring = Vec<DVec3>;

/// Below the terrain, so that a ground surface never shares a plane with the land around it.
pub(super) const FOUNDATION: f64 = -0.3;
const COURTYARD_WING: f64 = 7.5;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Roof {
    Flat,
    Pent,
    Gabled,
    Hipped,
    /// A pyramid on the part's own outline.
    Tent,
    /// An octagonal pyramid with no walls, which stands on another part.
    Spire,
    /// Slopes up to a flat top around an open courtyard.
    Courtyard,
}

impl Roof {
    /// The AdV code of the roof form.
    pub(super) fn code(self) -> &'static str {
        match self {
            Self::Flat => "1000",
            Self::Pent => "2100",
            Self::Gabled => "3100",
            Self::Hipped => "3200",
            Self::Tent | Self::Spire => "3500",
            Self::Courtyard => "5000",
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Part {
    pub(super) centre: DVec2,
    /// The direction of the ridge, as a unit vector.
    pub(super) axis: DVec2,
    /// Along the ridge and across it.
    pub(super) size: DVec2,
    pub(super) eaves: f64,
    pub(super) top: f64,
    pub(super) roof: Roof,
}

pub(super) struct Face {
    pub(super) element: &'static str,
    pub(super) rings: Vec<Ring>,
}

const GROUND: &str = "bldg:GroundSurface";
const WALL: &str = "bldg:WallSurface";
const ROOF: &str = "bldg:RoofSurface";
const CLOSURE: &str = "bldg:ClosureSurface";

impl Part {
    pub(super) fn outline(&self) -> Outline {
        self.rectangle(self.size, 0.0).map(DVec3::xy).to_vec()
    }

    pub(super) fn height(&self) -> f64 {
        self.top - if self.roof == Roof::Spire { self.eaves } else { FOUNDATION }
    }

    pub(super) fn storeys(&self) -> Option<u32> {
        (self.roof != Roof::Spire).then_some(((self.eaves / 3.0) as u32).max(1))
    }

    /// The rings in which the walls meet the terrain.
    pub(super) fn terrain_intersection(&self) -> Vec<Ring> {
        let outer = self.rectangle(self.size, 0.0).to_vec();
        match self.roof {
            Roof::Spire => Vec::new(),
            Roof::Courtyard => vec![outer, self.courtyard(0.0)],
            _ => vec![outer],
        }
    }

    pub(super) fn faces(&self) -> Vec<Face> {
        let eaves = self.rectangle(self.size, self.eaves);
        let [a, b, c, d] = eaves;
        match self.roof {
            Roof::Flat => self.body(&eaves, vec![face(ROOF, &eaves)]),
            Roof::Pent => {
                let slope = [a, b, c.with_z(self.top), d.with_z(self.top)];
                self.body(&slope, vec![face(ROOF, &slope)])
            }
            Roof::Gabled => self.gabled(),
            Roof::Hipped => self.hipped(self.size.x - 0.8 * self.size.y),
            Roof::Tent => self.hipped(0.0),
            Roof::Spire => self.spire(),
            Roof::Courtyard => self.around_courtyard(),
        }
    }

    /// Puts the ground and walls under a roof.
    fn body(&self, wall_tops: &[DVec3], roof: Vec<Face>) -> Vec<Face> {
        let base = self.rectangle(self.size, FOUNDATION);
        let mut faces = vec![face(GROUND, &reversed(&base))];
        faces.extend(band(WALL, &base, wall_tops));
        faces.extend(roof);
        faces
    }

    fn gabled(&self) -> Vec<Face> {
        let [a, b, c, d] = self.rectangle(self.size, FOUNDATION);
        let [e, f, g, h] = self.rectangle(self.size, self.eaves);
        let [near, far, ..] = self.rectangle(self.size.with_y(0.0), self.top);
        vec![
            face(GROUND, &[d, c, b, a]),
            face(WALL, &[a, b, f, e]),
            face(WALL, &[b, c, g, far, f]),
            face(WALL, &[c, d, h, g]),
            face(WALL, &[d, a, e, near, h]),
            face(ROOF, &[e, f, far, near]),
            face(ROOF, &[g, h, near, far]),
        ]
    }

    fn hipped(&self, ridge_length: f64) -> Vec<Face> {
        let eaves = self.rectangle(self.size, self.eaves);
        let ridge = self.rectangle(DVec2::new(ridge_length, 0.0), self.top);
        self.body(&eaves, band(ROOF, &eaves, &ridge))
    }

    fn spire(&self) -> Vec<Face> {
        let corners = regular(8, self.size.x / 2.0);
        let base: Ring = corners.iter().map(|&corner| self.place(corner, self.eaves)).collect();
        let mut faces = vec![face(CLOSURE, &reversed(&base))];
        faces.extend(band(ROOF, &base, &[self.centre.extend(self.top); 8]));
        faces
    }

    fn around_courtyard(&self) -> Vec<Face> {
        let base = self.rectangle(self.size, FOUNDATION);
        let eaves = self.rectangle(self.size, self.eaves);
        let deck = self.rectangle(self.size - COURTYARD_WING, self.top);
        let yard = self.courtyard(FOUNDATION);
        let opening = self.courtyard(self.top);
        let mut faces =
            vec![Face { element: GROUND, rings: vec![reversed(&base), reversed(&yard)] }];
        faces.extend(band(WALL, &base, &eaves));
        faces.extend(band(WALL, &yard, &opening));
        faces.extend(band(ROOF, &eaves, &deck));
        faces.push(Face { element: ROOF, rings: vec![deck.to_vec(), opening] });
        faces
    }

    /// Clockwise, so that walls raised on it face into the yard.
    fn courtyard(&self, z: f64) -> Ring {
        reversed(&self.rectangle(self.size - 2.0 * COURTYARD_WING, z))
    }

    fn rectangle(&self, size: DVec2, z: f64) -> [DVec3; 4] {
        [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)]
            .map(|corner| self.place(DVec2::from(corner) * size, z))
    }

    fn place(&self, local: DVec2, z: f64) -> DVec3 {
        (self.centre + self.axis.rotate(local)).extend(z)
    }
}

fn face(element: &'static str, ring: &[DVec3]) -> Face {
    Face { element, rings: vec![ring.to_vec()] }
}

fn band(element: &'static str, lower: &[DVec3], upper: &[DVec3]) -> Vec<Face> {
    strip(lower, upper).map(|ring| face(element, &ring)).collect()
}

/// Joins two rings edge by edge; an edge of no length gives a triangle.
pub(super) fn strip(lower: &[DVec3], upper: &[DVec3]) -> impl Iterator<Item = Ring> {
    edges(lower).zip(edges(upper)).map(|((a, b), (d, c))| {
        let mut ring = vec![a, b, c, d];
        ring.dedup();
        ring
    })
}
