//! Roads, land, water and trees.

use std::mem;

use glam::{DMat4, DVec3};

use crate::town::Town;
use crate::town::gml::{Gml, decimals, with_id};
use crate::town::ground::{Area, Cover, CoverKind, Way};
use crate::town::solid::Ring;
use crate::town::trees::{self, CROWN_RADIUS, Tree};

const PROTOTYPE: &str = "tree_prototype";

pub(super) fn write(gml: &mut Gml, town: &Town) {
    for (number, item) in (1..).zip(&town.ground.ways) {
        way(gml, item, &format!("way{number}"));
    }
    for (number, item) in (1..).zip(&town.ground.covers) {
        cover(gml, item, number);
    }
    for (number, item) in (1..).zip(&town.trees) {
        tree(gml, item, number);
    }
}

/// Points that between them bound all that `write` writes.
pub(super) fn extremes(town: &Town) -> impl Iterator<Item = DVec3> {
    let traffic = town.ground.ways.iter().flat_map(|way| &way.traffic).flat_map(|(_, areas)| areas);
    let covers = town.ground.covers.iter().flat_map(|cover| &cover.areas);
    let crowns = town.trees.iter().flat_map(|tree| {
        [-CROWN_RADIUS, CROWN_RADIUS].map(|r| (tree.position + r * tree.height).extend(tree.height))
    });
    traffic.chain(covers).flat_map(on_terrain).flatten().chain(crowns)
}

fn way(gml: &mut Gml, way: &Way, id: &str) {
    gml.nest(&["core:cityObjectMember", &with_id(way.element, id)], |gml| {
        gml.leaf("gml:name", way.name);
        for (number, (function, areas)) in (1..).zip(&way.traffic) {
            let area = with_id("tran:TrafficArea", &format!("{id}_area{number}"));
            gml.nest(&["tran:trafficArea", &area], |gml| {
                gml.leaf("tran:function", function);
                multi_surface(gml, "tran:lod2MultiSurface", areas);
            });
        }
    });
}

fn cover(gml: &mut Gml, cover: &Cover, number: u32) {
    let (element, stem) = match cover.kind {
        CoverKind::LandUse => ("luse:LandUse", "land"),
        CoverKind::Plants => ("veg:PlantCover", "green"),
        CoverKind::Water => ("wtr:WaterBody", "water"),
    };
    let id = format!("{stem}{number}");
    gml.nest(&["core:cityObjectMember", &with_id(element, &id)], |gml| {
        gml.leaf("gml:name", cover.name);
        match cover.kind {
            CoverKind::LandUse => multi_surface(gml, "luse:lod2MultiSurface", &cover.areas),
            CoverKind::Plants => multi_surface(gml, "veg:lod2MultiSurface", &cover.areas),
            CoverKind::Water => water_surfaces(gml, &cover.areas, &id),
        }
    });
}

/// From LoD2 on, a water body has no multi-surface of its own.
fn water_surfaces(gml: &mut Gml, areas: &[Area], owner: &str) {
    for (number, area) in (1..).zip(areas) {
        let surface = with_id("wtr:WaterSurface", &format!("{owner}_s{number}"));
        gml.nest(&["wtr:boundedBy", &surface, "wtr:lod2Surface"], |gml| {
            gml.polygon(None, &on_terrain(area));
        });
    }
}

fn multi_surface(gml: &mut Gml, property: &str, areas: &[Area]) {
    gml.nest(&[property, "gml:MultiSurface"], |gml| {
        for area in areas {
            gml.nest(&["gml:surfaceMember"], |gml| gml.polygon(None, &on_terrain(area)));
        }
    });
}

fn on_terrain(area: &Area) -> Vec<Ring> {
    area.iter().map(|outline| outline.iter().map(|point| point.extend(0.0)).collect()).collect()
}

fn tree(gml: &mut Gml, tree: &Tree, number: u32) {
    let feature = with_id("veg:SolitaryVegetationObject", &format!("tree{number}"));
    gml.nest(&["core:cityObjectMember", &feature], |gml| {
        gml.leaf(r#"veg:height uom="urn:adv:uom:m""#, &decimals([tree.height]));
        gml.nest(&["veg:lod2ImplicitRepresentation", "core:ImplicitGeometry"], |gml| {
            gml.leaf("core:transformationMatrix", &decimals(rows(tree)));
            match number {
                1 => prototype(gml),
                _ => gml.link("core:relativeGMLGeometry", PROTOTYPE),
            }
            gml.nest(&["core:referencePoint", "gml:Point"], |gml| {
                gml.coordinates("gml:pos", &[tree.position.extend(0.0)]);
            });
        });
    });
}

fn rows(tree: &Tree) -> [f64; 16] {
    let matrix = DMat4::from_rotation_z(tree.turn) * DMat4::from_scale(DVec3::splat(tree.height));
    matrix.transpose().to_cols_array()
}

fn prototype(gml: &mut Gml) {
    // A prototype has its own frame.
    let origin = mem::take(&mut gml.origin);
    gml.nest(&["core:relativeGMLGeometry", &with_id("gml:MultiSurface", PROTOTYPE)], |gml| {
        for ring in trees::prototype() {
            gml.nest(&["gml:surfaceMember"], |gml| gml.polygon(None, &[ring]));
        }
    });
    gml.origin = origin;
}
