//! 3D Tiles as a sink of the engine.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use cityconv_crs::{
    AxisOrder, CrsName, Frame, Geoid, Heights, Linear, Transform, own_srs_name, units_of,
};
use cityconv_driver::{ErrorKind, Fault, Lods, Needs, Origin, Preview, Sink, Target};
use cityconv_io::parallel;
use cityconv_mesh::{Mesh, Meshing};
use cityconv_model::{Code, Findings, Hint, Member, Place, Point, Units};

use crate::piece::Piece;
use crate::tileset::{TILES_FOLDER, Tileset};

const EARTH_CENTRED: &str = "EPSG:4978";
/// A page that shows the `tileset.json` beside it in CesiumJS.
const VIEWER: &str = include_str!("viewer.html");

/// The choices for 3D Tiles.
#[derive(Clone, Default, Debug)]
pub struct TilesOptions {
    /// Quantise and compress with meshopt.
    pub compress: bool,
    /// Add a page that shows the tileset.
    pub viewer: bool,
    /// A folder with GML dictionaries, from which codes get labels.
    pub codelists: Option<PathBuf>,
    /// Which horizontal axis comes first in the members.
    pub axis_order: AxisOrder,
    /// What connects heights above sea level with ellipsoidal ones; by default EGM96.
    pub geoid: Option<Geoid>,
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
        mut member: Member,
        origin: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let line = member.features().next().map_or(0, |feature| feature.line);
        let meshes =
            self.meshes(&mut member, origin, findings).map_err(|fault| fault.at_line(line))?;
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
            target.create_beside("index.html")?.write_all(VIEWER.as_bytes())?;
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
        let base = if member.object_count() > 0 { member.first_position() } else { None };
        let Some(base) = base else {
            let nowhere =
                |_: &mut [Point]| Err(Fault::new(0, "geometry has no place on the map").into());
            return Ok(self.meshing.meshes(
                member,
                &origin.folder,
                Units::default(),
                &nowhere,
                findings,
            )?);
        };
        let (frame, transform) = self.transform(member, base, findings)?;
        let linear = Linear::around(base, &frame, &transform)?;
        let project = |points: &mut [Point]| -> io::Result<()> {
            if !linear.apply(points) {
                transform.apply(points).map_err(Fault::from)?;
            }
            Ok(())
        };
        Ok(self.meshing.meshes(member, &origin.folder, units_of(&frame), &project, findings)?)
    }

    fn transform(
        &self,
        member: &Member,
        sample: Point,
        findings: &mut Findings,
    ) -> Result<(Frame, Transform), Fault> {
        let Some(name) = own_srs_name(member) else {
            let cause = "3D Tiles needs a CRS, and the input names none";
            return Err(Fault::of_kind(ErrorKind::Crs, cause).with_hint(Hint::StateSourceCrs));
        };
        let frame = Frame::detect(&CrsName::parse(name), Some(sample), self.options.axis_order);
        if !frame.is_on_the_map() {
            let [x, y, _] = sample;
            let cause = if frame.crs().is_known() {
                format!("{x} {y} lies outside the area of {name}")
            } else {
                format!("the CRS {name} is unknown")
            };
            return Err(Fault::of_kind(ErrorKind::Crs, cause).with_hint(Hint::CorrectSourceCrs));
        }
        // An offset has been added by the time that a member gets here.
        let heights = Heights { offset: 0.0, geoid: self.options.geoid.clone() };
        let transform = Transform::new(&frame, &CrsName::parse(EARTH_CENTRED), &heights)?;
        let place = member.features().next().map_or(Place::default(), |feature| feature.place());
        if let Some(order) = frame.assumed_order() {
            findings.add(Code::AxisOrderAssumed, place, order);
        }
        transform.report(place, findings);
        Ok((frame, transform))
    }
}
