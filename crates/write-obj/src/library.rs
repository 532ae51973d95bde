//! The MTL file and the images that it names.

use std::io::{self, BufWriter, Write};

use cityconv_driver::Target;
use cityconv_mesh::{Alpha, Material, Store, Texture, Wrap};
use cityconv_model::{Code, Findings, Place};
use foldhash::{HashMap, HashSet};

use crate::text::{push_decimal, side_stem};

/// The materials of a file, numbered from 1 in the order of their first use.
pub(crate) struct Library {
    stem: String,
    numbers: HashMap<Material, u64>,
}

impl Library {
    pub(crate) fn new(target: &Target) -> Self {
        Self { stem: side_stem(&target.stem()), numbers: HashMap::default() }
    }

    pub(crate) fn file_name(&self) -> String {
        format!("{}.mtl", self.stem)
    }

    /// The number of a material, which the object with this name has.
    pub(crate) fn number(
        &mut self,
        material: Material,
        object: &str,
        findings: &mut Findings,
    ) -> u64 {
        let next = self.numbers.len() as u64 + 1;
        *self.numbers.entry(material).or_insert_with(|| {
            if material.texture.is_some_and(|texture| texture.wrap == Wrap::Mirror) {
                let place = Place { object: Some(object), line: 0 };
                findings.add(
                    Code::AppearanceLost,
                    place,
                    "the mirroring of a texture, which repeats instead",
                );
            }
            next
        })
    }

    pub(crate) fn write(&self, store: &Store, target: &Target) -> io::Result<()> {
        let mut materials = Vec::from_iter(&self.numbers);
        materials.sort_unstable_by_key(|&(_, number)| number);
        let mut out = BufWriter::new(target.create_beside(self.file_name())?);
        let mut written_images = HashSet::default();
        for (material, number) in materials {
            writeln!(out, "newmtl material_{number}")?;
            write_colours(&mut out, material)?;
            if let Some(Texture { image: key, wrap }) = material.texture {
                let image = store.image(key).ok_or(io::ErrorKind::NotFound)?;
                let extension = if image.is_png { "png" } else { "jpg" };
                let name = format!("{}_images/{key:016x}.{extension}", self.stem);
                if written_images.insert(key) {
                    target.create_beside(&name)?.write_all(&store.bytes(key)?)?;
                }
                let option = if wrap == Wrap::Clamp { "-clamp on " } else { "" };
                writeln!(out, "map_Kd {option}{name}")?;
                if image.alpha != Alpha::Opaque {
                    writeln!(out, "map_d {option}{name}")?;
                }
            }
            writeln!(out)?;
        }
        out.flush()
    }
}

fn write_colours(out: &mut impl Write, material: &Material) -> io::Result<()> {
    let [red, green, blue, opacity] = material.colour.map(share);
    let gloss = 1.0 - share(material.roughness);
    write_line(out, "Kd", &[red, green, blue])?;
    write_line(out, "Ks", &[gloss / 2.0; 3])?;
    // Blender takes the roughness back out of this.
    write_line(out, "Ns", &[1000.0 * gloss * gloss])?;
    if material.emissive != [0; 3] {
        write_line(out, "Ke", &material.emissive.map(share))?;
    }
    write_line(out, "d", &[opacity])?;
    writeln!(out, "illum 2")
}

fn write_line(out: &mut impl Write, keyword: &str, numbers: &[f64]) -> io::Result<()> {
    let mut line = Vec::from(keyword);
    for &number in numbers {
        push_decimal::<4>(&mut line, number);
    }
    line.push(b'\n');
    out.write_all(&line)
}

/// A byte as a number from 0 to 1.
fn share(byte: u8) -> f64 {
    f64::from(byte) / 255.0
}
