//! Lets untextured triangles of different colours share primitives.
//!
//! The shared material is white, and the vertices carry the colours. Opaque and translucent
//! triangles stay apart. If that still takes too many draw calls, differences of gloss go too.

use std::collections::{BTreeMap, BTreeSet};

use cityconv_mesh::{Material, Wrap};

use crate::batch::MAX_VERTICES;
use crate::materials::linear;
use crate::triangles::Triangles;

const MAX_DRAW_CALLS: usize = 8;
/// The opacity of the material that translucent triangles share: the highest that is blended.
const BLENDED: u8 = u8::MAX - 1;

/// The primitives that are being merged.
#[derive(Default)]
pub(crate) struct Merger {
    /// The shared material of each that has company.
    shared: BTreeMap<Material, Material>,
    open: BTreeMap<Material, Triangles>,
}

impl Merger {
    /// `materials` has that of each primitive. Nothing is merged if they are few.
    pub(crate) fn new(materials: &[Material]) -> Self {
        let is_packed = |each: &&Material| each.texture.is_some_and(|it| it.wrap == Wrap::Clamp);
        let room = MAX_DRAW_CALLS.saturating_sub(materials.iter().filter(is_packed).count());
        let plain = materials.iter().copied().filter(|material| material.texture.is_none());
        if plain.clone().count() <= room {
            return Self::default();
        }
        let keeps_gloss = plain.clone().map(white).collect::<BTreeSet<_>>().len() <= room;
        let mut groups: BTreeMap<Material, BTreeSet<Material>> = BTreeMap::new();
        for material in plain {
            let roughness = if keeps_gloss { material.roughness } else { 0 };
            groups.entry(Material { roughness, ..white(material) }).or_default().insert(material);
        }
        let mut shared = BTreeMap::new();
        for (common, members) in groups.into_iter().filter(|(_, members)| members.len() > 1) {
            let roughness = members.iter().map(|member| member.roughness).max().unwrap_or_default();
            shared.extend(members.iter().map(|&member| (member, Material { roughness, ..common })));
        }
        Self { shared, open: BTreeMap::new() }
    }

    /// Whether primitives of this material are merged with others.
    pub(crate) fn takes(&self, material: Material) -> bool {
        self.shared.contains_key(&material)
    }

    /// Takes a primitive, and returns one that is ready to be written, if there is any.
    pub(crate) fn add(
        &mut self,
        material: Material,
        triangles: Triangles,
    ) -> Option<(Material, Triangles)> {
        let Some(&shared) = self.shared.get(&material) else { return Some((material, triangles)) };
        let open = self.open.entry(shared).or_default();
        let count = open.corner_count();
        let is_full = count > 0 && count + triangles.corner_count() > MAX_VERTICES;
        let ready = is_full.then(|| (shared, std::mem::take(open)));
        open.append_coloured(triangles, vertex_colour(material, shared));
        ready
    }

    /// The primitives that are left.
    pub(crate) fn finish(self) -> BTreeMap<Material, Triangles> {
        self.open
    }
}

fn white(material: Material) -> Material {
    let opacity = if material.colour[3] == u8::MAX { u8::MAX } else { BLENDED };
    Material { colour: [u8::MAX, u8::MAX, u8::MAX, opacity], ..material }
}

/// What gives the colour when a viewer multiplies it with the shared one. It has 16 bits, since dark
/// colours lie close together when they are linear.
fn vertex_colour(own: Material, shared: Material) -> [u16; 4] {
    let [red, green, blue, opacity] = own.colour;
    let alpha = f32::from(opacity) / f32::from(shared.colour[3]);
    let shares = [linear(red), linear(green), linear(blue), alpha];
    shares.map(|share| (share * f32::from(u16::MAX)).round() as u16)
}
