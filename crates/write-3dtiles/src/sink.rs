//! 3D Tiles as a sink of the engine.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use cityconv_atlas::AtlasOptions;
use cityconv_crs::{Heights, ToGlobe};
use cityconv_driver::{Fault, Lods, Needs, Origin, Positions, Preview, Sink, Target};
use cityconv_mesh::{Mesh, MeshOptions, Meshing};
use cityconv_model::{Findings, Member, Point};

use crate::content::ContentWriter;
use crate::piece::Piece;
use crate::tileset::Tileset;
use crate::viewer::VIEWER_FILES;
use crate::{cesium, files, ids};

/// The choices for 3D Tiles.
#[derive(Clone, Default, Debug)]
pub struct TilesOptions {
    /// Quantise and compress with meshopt.
    pub compress: bool,
    /// What becomes of the images of the leaves. Parents always get atlases.
    pub atlas: AtlasOptions,
    /// What a feature is, and which sides of a face show.
    pub meshes: MeshOptions,
    /// Add a page that shows the tileset, and the list of ids that it searches.
    pub viewer: bool,
    /// A folder with `Cesium.js`, which is copied beside that page.
    pub cesium: Option<PathBuf>,
    /// A folder with GML dictionaries, from which codes get labels.
    pub codelists: Option<PathBuf>,
    /// How heights get onto the ellipsoid. An offset has been added by the time that a member comes.
    pub heights: Heights,
}

/// Writes one tileset. Each member is put on the globe by its own CRS.
pub struct TilesSink {
    meshing: Meshing,
    options: TilesOptions,
}

impl Sink for TilesSink {
    type Options = TilesOptions;
    type Piece = Piece;
    type Output = Tileset;

    fn needs(_: &TilesOptions) -> Needs {
        let mut needs = Needs::default();
        needs.lods = Lods::One;
        needs.positions = Positions::OnGlobe;
        needs.preview = Preview::Nothing;
        needs
    }

    fn open(
        options: &TilesOptions,
        target: &Target,
        _: &mut Findings,
    ) -> Result<(Self, Tileset), Fault> {
        let meshing =
            Meshing::new(target.lod(), options.codelists.as_deref())?.with(options.meshes);
        Ok((Self { meshing, options: options.clone() }, Tileset::default()))
    }

    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let line = member.features().next().map_or(0, |feature| feature.line);
        let meshes = self.meshes(member, origin, findings).map_err(|fault| fault.at_line(line))?;
        if self.options.viewer {
            ids::write_lines(member.features().next(), &meshes, &mut piece.ids)?;
        }
        Ok(piece.add(meshes, self.meshing.store())?)
    }

    fn append(&self, piece: Piece, tileset: &mut Tileset, _: &mut Findings) -> Result<(), Fault> {
        Ok(tileset.add(piece)?)
    }

    fn finish(
        self,
        mut tileset: Tileset,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        if self.options.viewer {
            for (name, content) in VIEWER_FILES {
                target.create_beside(name)?.write_all(content.as_bytes())?;
            }
            tileset.write_ids(target)?;
            if let Some(folder) = &self.options.cesium {
                cesium::copy(folder, target)?;
            }
        }
        let folder = target.destination.files()?;
        let writer = ContentWriter {
            store: self.meshing.store(),
            atlas: &self.options.atlas,
            compress: self.options.compress,
            folder: &folder,
        };
        tileset.write(&writer, target, findings)
    }

    fn files_of_earlier_output(folder: &Path, _stem: &str) -> Vec<PathBuf> {
        files::existing(folder)
    }
}

impl TilesSink {
    /// The member's meshes in earth-centred metres.
    fn meshes(
        &self,
        member: &mut Member,
        origin: &Origin,
        findings: &mut Findings,
    ) -> Result<Vec<Mesh>, Fault> {
        let is_object = member.object_count() > 0;
        let to_globe =
            if is_object { ToGlobe::of(member, &self.options.heights, findings)? } else { None };
        let project = |points: &mut [Point]| -> io::Result<()> {
            let to_globe = to_globe
                .as_ref()
                .ok_or_else(|| Fault::new(0, "geometry has no place on the map"))?;
            Ok(to_globe.apply(points).map_err(Fault::from)?)
        };
        Ok(self.meshing.meshes(member, &origin.folder, &project, findings)?)
    }
}
