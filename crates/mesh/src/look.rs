//! Finds the material and the texture coordinates of one side of a face.

use std::io;

use cityconv_model::appearance::SurfaceData;
use cityconv_model::vocabulary::app;
use cityconv_model::{Code, Findings, Geometry, Term, lexical};
use cityconv_table::{Face, SideAppearance};

use crate::material::{Material, Texture, Wrap, rgba};
use crate::pixels::FRAME;
use crate::store::Store;

/// Texture coordinates that lie within the image, give or take a producer's rounding.
const WITHIN_IMAGE: std::ops::Range<f64> = -0.01..1.01;

/// How one side of a face looks.
#[derive(PartialEq)]
pub(crate) struct Look {
    pub(crate) material: Material,
    /// One pair for each position of the open rings; none without a texture.
    pub(crate) coordinates: Vec<[f64; 2]>,
}

/// Finds the looks of one face.
pub(crate) struct LookFinder<'f> {
    pub(crate) face: &'f Face<'f>,
    /// How many positions each of its rings has when open.
    pub(crate) ring_lengths: &'f [usize],
    /// The class of its object.
    pub(crate) class: Term,
    pub(crate) geometry: &'f Geometry,
    pub(crate) store: &'f Store,
    pub(crate) image: &'f dyn Fn(&str) -> io::Result<Option<u64>>,
    pub(crate) findings: &'f mut Findings,
}

impl LookFinder<'_> {
    /// The side's texture if it is usable, or else its material, or else a colour of the palette.
    pub(crate) fn look(&mut self, side: SideAppearance) -> io::Result<Look> {
        let material = match side.material.and_then(|data| data.material()) {
            Some(x3d) => Material::of_x3d(x3d),
            None => Material::of_palette(self.face.kind, self.class),
        };
        if let Some(texture) = side.texture
            && let Some(look) = self.textured(texture, material)?
        {
            return Ok(look);
        }
        Ok(Look { material, coordinates: Vec::new() })
    }

    /// `None`, with a finding, if the image or the coordinates are missing.
    fn textured(&mut self, texture: SurfaceData, plain: Material) -> io::Result<Option<Look>> {
        let uri = texture.image().unwrap_or_default();
        let Some(mut image) = (self.image)(uri)? else {
            self.report(Code::ImageUnusable, uri);
            return Ok(None);
        };
        let Some(mut coordinates) = self.coordinates(texture) else {
            self.report(
                Code::AppearanceLost,
                format_args!("{uri} has no coordinates for each position"),
            );
            return Ok(None);
        };
        let leaves_image =
            coordinates.as_flattened().iter().any(|share| !WITHIN_IMAGE.contains(share));
        let wrap = match texture.data.text(app::wrapMode) {
            Some("wrap") => Wrap::Repeat,
            Some("mirror") => Wrap::Mirror,
            // Producers that repeat an image often say nothing.
            None if leaves_image => Wrap::Repeat,
            // Graphics formats have no such modes, but clamping to a frame looks the same.
            Some("none" | "border") if leaves_image => {
                // The material's opacity applies to the whole texture, so the frame is opaque.
                let [red, green, blue, _] = plain.colour;
                let colour = border_colour(texture).unwrap_or([red, green, blue, u8::MAX]);
                if let Some(framed) = self.store.framed(image, colour)? {
                    image = framed;
                    move_into_frame(&mut coordinates);
                } else {
                    self.report(
                        Code::AppearanceLost,
                        format_args!("the wrap mode of {uri}, which cannot be given a frame"),
                    );
                }
                Wrap::Clamp
            }
            _ => Wrap::Clamp,
        };
        Ok(Some(Look { material: plain.textured(Texture { image, wrap }), coordinates }))
    }

    fn coordinates(&self, texture: SurfaceData) -> Option<Vec<[f64; 2]>> {
        let rings = self.geometry.children(self.face.polygon);
        let mut coordinates = Vec::new();
        for (&ring, &length) in rings.iter().zip(self.ring_lengths) {
            let closed =
                texture.coordinates(self.geometry.id(ring), &self.geometry.line_points(ring))?;
            coordinates.extend(closed.into_iter().take(length));
        }
        Some(coordinates)
    }

    fn report(&mut self, code: Code, detail: impl std::fmt::Display) {
        self.findings.add(code, self.geometry.place(self.face.polygon), detail);
    }
}

/// The colour around the image, if the texture asks for one.
fn border_colour(texture: SurfaceData) -> Option<[u8; 4]> {
    if texture.data.text(app::wrapMode) != Some("border") {
        return None;
    }
    let shares = lexical::numbers(texture.data.text(app::borderColor)?)?;
    Some(rgba(&shares))
}

/// Makes coordinates of an image into those of the same image in a frame.
fn move_into_frame(coordinates: &mut [[f64; 2]]) {
    for share in coordinates.as_flattened_mut() {
        *share = (*share + FRAME) / (1.0 + 2.0 * FRAME);
    }
}
