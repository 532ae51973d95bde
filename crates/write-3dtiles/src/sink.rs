//! 3D Tiles as a sink of the engine.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use cityconv_crs::{Heights, ToGlobe};
use cityconv_driver::{Fault, Lods, Needs, Origin, Positions, Preview, Sink, Target};
use cityconv_io::parallel;
use cityconv_mesh::{Mesh, Meshing};
use cityconv_model::{Findings, Member, Point};

use crate::piece::Piece;
use crate::tileset::{TILES_FOLDER, Tileset};

/// The choices for 3D Tiles.
#[derive(Clone, Default, Debug)]
pub struct TilesOptions {
    /// Quantise and compress with meshopt.
    pub compress: bool,
    /// Add a page that shows the tileset.
    pub viewer: bool,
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
        let meshing = Meshing::new(target.lod(), options.codelists.as_deref())?;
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
        Ok(piece.add(meshes, self.meshing.store())?)
    }

    fn append(&self, piece: Piece, tileset: &mut Tileset, _: &mut Findings) -> Result<(), Fault> {
        Ok(tileset.add(piece)?)
    }

    fn finish(
        self,
        tileset: Tileset,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let plan = tileset.plan()?;
        let folder = target.destination.files()?;
        let write = |job| -> Result<Findings, Fault> {
            target.cancel().check()?;
            let mut found = Findings::default();
            plan.write(job, self.meshing.store(), self.options.compress, &folder, &mut found)?;
            Ok(found)
        };
        let jobs = plan.jobs.iter().map(|job| (job, 0));
        parallel::in_order(target.threads(), jobs, write, |found| {
            findings.append(found?);
            Ok::<_, Fault>(())
        })?;
        if self.options.viewer {
            for (name, content) in crate::viewer::VIEWER_FILES {
                target.create_beside(name)?.write_all(content.as_bytes())?;
            }
        }
        Ok(target.create()?.write_all(&plan.json)?)
    }

    fn files_of_earlier_output(folder: &Path, _stem: &str) -> Vec<PathBuf> {
        let is_tile = |name: &str| {
            name.strip_suffix(".glb").is_some_and(|number| number.parse::<u64>().is_ok())
        };
        let files = walkdir::WalkDir::new(folder.join(TILES_FOLDER)).min_depth(2).max_depth(2);
        let tiles = files
            .into_iter()
            .flatten()
            .filter(|file| file.file_name().to_str().is_some_and(is_tile));
        tiles.filter_map(|tile| Some(tile.path().strip_prefix(folder).ok()?.into())).collect()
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
