//! Where a member is.

use crate::vocabulary::app;
use crate::{Bounds, Feature, Implicit, Member, Point, Property};

impl Member {
    /// The first position in world coordinates, which those of a prototype are not.
    pub fn first_position(&self) -> Option<Point> {
        self.first_place().map(|(position, _)| position)
    }

    /// The same with the CRS that the nearest geometry or envelope around it names.
    #[doc(hidden)]
    pub fn first_place(&self) -> Option<(Point, Option<&str>)> {
        self.first_place_in(&self.root)
    }

    fn first_place_in<'a>(&'a self, feature: &'a Feature) -> Option<(Point, Option<&'a str>)> {
        // The corner of an aerial image may be far away, and in another CRS.
        if feature.class == app::Appearance {
            return None;
        }
        let (mut position, srs_name) = self.first_place_among(&feature.properties)?;
        if let Some(implicit) = Implicit::of(feature, &self.geometry) {
            position = implicit.position(&self.geometry);
        }
        Some((position, srs_name.or_else(|| feature.envelope()?.srs_name.as_deref())))
    }

    fn first_place_among<'a>(
        &'a self,
        properties: &'a [Property],
    ) -> Option<(Point, Option<&'a str>)> {
        properties.iter().find_map(|property| match (property.geometry(), property.feature()) {
            (Some(node), _) if property.is_in_world() => self.geometry.first_place(node),
            (_, Some(feature)) => self.first_place_in(feature),
            _ => self.first_place_among(property.children()),
        })
    }

    /// The box around all that a feature of this member shows: with what it links, and with its
    /// prototypes in their places.
    #[doc(hidden)]
    pub fn bounds_of(&self, feature: &Feature) -> Option<Bounds> {
        let mut bounds = Bounds::EMPTY;
        self.visit_bounds(feature, &mut |part| bounds = bounds.union(part));
        bounds.unless_empty()
    }

    fn visit_bounds(&self, feature: &Feature, visit: &mut impl FnMut(Bounds)) {
        if feature.class == app::Appearance {
            return;
        }
        match self.instance(feature) {
            Some(instance) => {
                let anchor = || Bounds::from([instance.position(&self.geometry); 2]);
                visit(instance.bounds(&self.geometry).unwrap_or_else(anchor));
            }
            None => self.visit_bounds_among(&feature.properties, visit),
        }
    }

    fn visit_bounds_among(&self, properties: &[Property], visit: &mut impl FnMut(Bounds)) {
        for property in properties {
            if let Some(feature) = property.feature() {
                self.visit_bounds(feature, visit);
            } else if let Some(node) = property.geometry()
                && property.is_in_world()
            {
                let mut bounds = Bounds::EMPTY;
                self.geometry.include_in(node, &mut bounds);
                if let Some(bounds) = bounds.unless_empty() {
                    visit(bounds);
                }
            } else {
                self.visit_bounds_among(property.children(), visit);
            }
        }
    }
}
