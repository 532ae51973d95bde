//! Lays an area over a member, and tells which features intersect it, seen from above.

use std::sync::Arc;

use cityconv_crs::{Locator, Ring};
use cityconv_driver::Fault;
use cityconv_model::vocabulary::app;
use cityconv_model::{Axes, Feature, Member, NodeId, Point, Property, Shape, Space};

use crate::Boundary;
use crate::area::Area;

/// A boundary for the members of one input.
pub(crate) struct Within {
    pub(crate) boundary: Arc<Boundary>,
    pub(crate) locator: Locator,
}

impl Within {
    /// The area in the CRS of a member; `None` if that has no position.
    pub(crate) fn overlay(&self, member: &Member) -> Result<Option<Overlay>, Fault> {
        let Some(first) = member.first_position() else { return Ok(None) };
        let frame = self.locator.frame_of(member);
        let line = member.features().next().map_or(0, |feature| feature.line);
        let area = self.boundary.area_in(frame.crs()).map_err(|fault| fault.at_line(line))?;
        let axes = frame.axes();
        Ok(Some(Overlay { area, axes, longitude: axes.east_first(first)[0] }))
    }
}

/// An area, and how the positions of one member stand to it.
pub(crate) struct Overlay {
    area: Arc<Area>,
    axes: Axes,
    /// In a CRS of angles, all of the member is taken to lie within half a turn of this.
    longitude: f64,
}

impl Overlay {
    /// `None` if the feature has no positions.
    pub(crate) fn intersects(&self, feature: &Feature, member: &Member) -> Option<bool> {
        let [low, high] =
            member.bounds_of(feature)?.corners().map(|corner| self.axes.east_first(corner));
        let turn =
            if let Space::Angles(degrees) = self.axes.space { Some(360.0 / degrees) } else { None };
        let is_torn = turn.is_some_and(|turn| high[0] - low[0] > turn / 2.0);
        let intersects_at = |shift: f64| {
            let [low, high] = [low, high].map(|[x, y, _]| [x + shift, y]);
            let by_box = if is_torn { None } else { self.area.judge_box(low, high) };
            let turn = turn.filter(|_| is_torn);
            by_box.unwrap_or_else(|| View { overlay: self, member, turn, shift }.feature(feature))
        };
        Some(
            intersects_at(0.0)
                || turn.is_some_and(|turn| intersects_at(turn) || intersects_at(-turn)),
        )
    }
}

/// A member from above. Each method tells whether a part of it intersects the area.
struct View<'a> {
    overlay: &'a Overlay,
    member: &'a Member,
    /// The angle of a whole turn, if the feature lies on both sides of the 180th meridian.
    turn: Option<f64>,
    /// What is added to each longitude.
    shift: f64,
}

impl View<'_> {
    fn feature(&self, feature: &Feature) -> bool {
        if feature.class == app::Appearance {
            return false;
        }
        let Some(instance) = self.member.instance(feature) else {
            return self.properties(&feature.properties);
        };
        match instance.prototype {
            Some(prototype) => self.geometry(prototype, &|point| instance.place(point)),
            None => self
                .overlay
                .area
                .intersects_line(&[self.flat(instance.position(&self.member.geometry))]),
        }
    }

    fn properties(&self, properties: &[Property]) -> bool {
        properties.iter().any(|property| match (property.feature(), property.geometry()) {
            (Some(feature), _) => self.feature(feature),
            (_, Some(node)) => property.is_in_world() && self.geometry(node, &|point| point),
            _ => self.properties(property.children()),
        })
    }

    fn geometry(&self, node: NodeId, place: &dyn Fn(Point) -> Point) -> bool {
        let mut intersects = false;
        self.member.geometry.primitives(node, &mut |primitive| {
            intersects = intersects || self.primitive(primitive.node, place);
        });
        intersects
    }

    fn primitive(&self, node: NodeId, place: &dyn Fn(Point) -> Point) -> bool {
        let geometry = &self.member.geometry;
        let area = &self.overlay.area;
        let line = |node: NodeId| -> Ring {
            geometry.line_points(node).iter().map(|&point| self.flat(place(point))).collect()
        };
        match geometry.shape(node) {
            shape if shape.is_polygon() => area.intersects_polygon(&Vec::from_iter(
                geometry.children(node).iter().copied().map(line),
            )),
            Shape::ControlPoints => {
                line(node).into_iter().any(|point| area.intersects_line(&[point]))
            }
            _ => area.intersects_line(&line(node)),
        }
    }

    fn flat(&self, point: Point) -> [f64; 2] {
        let [mut east, north, _] = self.overlay.axes.east_first(point);
        if let Some(turn) = self.turn {
            east -= turn * ((east - self.overlay.longitude) / turn).round();
        }
        [east + self.shift, north]
    }
}
