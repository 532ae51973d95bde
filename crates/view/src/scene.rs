//! The tileset that is shown.
//!
//! Inputs are converted on two assumptions: that they have a CRS, and that they have no terrain, so
//! that each object can stand on height zero. Learning either beforehand would cost every model a
//! second read. So a conversion ends where an assumption fails, and starts again without it. A model
//! without a CRS gets a made-up one, in which its first position lies at longitude and latitude zero.

use std::env;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_convert::model::Point;
use cityconv_convert::{
    AxisOrder, Error, ErrorKind, Format, Geoid, Hint, Options, Outcome, Status, convert_all,
};
use cityconv_io::{STANDARD_STREAM, Staging};

use crate::cesium::has_cesium;
use crate::lookout::Lookout;
use crate::tileset::{TILESET, tileset_at};

/// The choices for a scene, beside those of its conversion.
#[derive(Clone, Default, Debug)]
#[non_exhaustive]
pub struct ViewOptions {
    /// Leave objects at their heights, even in a model without terrain.
    pub keep_heights: bool,
}

/// A tileset to show. A temporary one is removed when this is dropped, and by
/// [`abandon_all`](cityconv_convert::abandon_all).
pub struct Scene {
    pub(crate) tileset: PathBuf,
    pub(crate) cesium: Option<PathBuf>,
    why_local: Option<String>,
    _scratch: Option<Staging>,
}

impl Scene {
    /// Takes the tileset that the only path names, or else converts all inputs into one, and hands
    /// what became of each to `each`. `None` means that no input could be converted.
    pub fn open(
        paths: &[PathBuf],
        options: &Options,
        view: &ViewOptions,
        each: impl FnMut(Outcome),
    ) -> Result<Option<Self>, Error> {
        let Some(tileset) = paths.iter().find_map(|path| tileset_at(path)) else {
            return Self::convert(paths, options, view, each);
        };
        let usage = |cause| Err(Error::of_kind(ErrorKind::Usage, &tileset, cause));
        if paths.len() > 1 {
            return usage("a tileset can only be shown alone".into());
        }
        if let Some(option) = option_for_inputs(options, view) {
            let option = options.spelling.map_or(option.into(), |spell| spell(option));
            return usage(format!("a tileset is shown as it is, so {option} does not apply"));
        }
        let tileset = std::path::absolute(&tileset).map_err(|error| Error::new(&tileset, error))?;
        let own = Some(tileset.with_file_name("Cesium")).filter(|folder| has_cesium(folder));
        let cesium = options.cesium.clone().or(own);
        Ok(Some(Self { tileset, cesium, why_local: None, _scratch: None }))
    }

    /// Why the model has no place on the map, if it stands at a made-up one.
    pub fn why_local(&self) -> Option<&str> {
        self.why_local.as_deref()
    }

    /// Whether there is a copy of CesiumJS, so that the page needs no network.
    pub fn is_offline(&self) -> bool {
        self.cesium.is_some()
    }

    fn convert(
        paths: &[PathBuf],
        options: &Options,
        view: &ViewOptions,
        mut each: impl FnMut(Outcome),
    ) -> Result<Option<Self>, Error> {
        let temporary = env::temp_dir();
        let scratch = Staging::new(&temporary).map_err(|error| Error::new(&temporary, error))?;
        let folder = scratch.staged(Path::new("site"));
        let mut inputs = Vec::new();
        for (number, path) in paths.iter().enumerate() {
            let input = rereadable(path, number, &scratch);
            inputs.push(input.map_err(|error| Error::new(path, error))?);
        }

        let (outcomes, why_local) = convert_until_placed(&inputs, &folder, options, view);
        let has_output = has_output(&outcomes);
        for mut outcome in outcomes {
            if let Some(number) = inputs.iter().position(|input| *input == outcome.path) {
                outcome.path.clone_from(&paths[number]);
            }
            if let Status::Failed(error) = &mut outcome.status {
                if error.path == folder {
                    error.path.clone_from(&paths[0]);
                } else if let Some(number) = inputs.iter().position(|input| *input == error.path) {
                    error.path.clone_from(&paths[number]);
                }
            }
            each(outcome);
        }
        Ok(has_output.then(|| Self {
            tileset: folder.join(TILESET),
            cesium: options.cesium.clone(),
            why_local,
            _scratch: Some(scratch),
        }))
    }
}

/// The name of an option that is set, and that only a conversion has a use for.
fn option_for_inputs(options: &Options, view: &ViewOptions) -> Option<&'static str> {
    let others = [
        ("gis", options.gis),
        ("shard", options.shard.is_some()),
        ("keep-heights", view.keep_heights),
    ];
    let other = others.into_iter().find(|&(_, is_set)| is_set).map(|(name, _)| name);
    options.first_chosen().or(other)
}

/// The path itself, or a copy of a stream, since a conversion may start again.
fn rereadable(path: &Path, number: usize, scratch: &Staging) -> io::Result<PathBuf> {
    let name = PathBuf::from(format!("stream-{number}"));
    if path == Path::new(STANDARD_STREAM) {
        io::copy(&mut io::stdin().lock(), &mut scratch.create(&name)?)?;
    } else if is_pipe(path) {
        io::copy(&mut File::open(path)?, &mut scratch.create(&name)?)?;
    } else {
        return Ok(path.into());
    }
    Ok(scratch.staged(&name))
}

#[cfg(unix)]
fn is_pipe(path: &Path) -> bool {
    use std::os::unix::fs::FileTypeExt;
    path.metadata().is_ok_and(|metadata| metadata.file_type().is_fifo())
}

#[cfg(not(unix))]
fn is_pipe(_: &Path) -> bool {
    false
}

/// Returns the outcomes of the last attempt, and why the model got a made-up place if it did.
fn convert_until_placed(
    inputs: &[PathBuf],
    folder: &Path,
    user: &Options,
    view: &ViewOptions,
) -> (Vec<Outcome>, Option<String>) {
    let mut grounds = !view.keep_heights && !user.ground && user.geoid.is_none();
    let mut local: Option<(Point, String)> = None;
    loop {
        let lookout = Arc::new(Lookout::new(grounds));
        let mut options = user.clone();
        options.to = Some(Format::Tiles);
        options.merge = true;
        options.force = true;
        options.viewer = true;
        // The server reads CesiumJS where it is.
        options.cesium = None;
        options.ground |= grounds;
        options.steps.push(lookout.clone());
        if let Some((origin, _)) = local {
            place_locally(&mut options, origin);
        }

        let mut outcomes = Vec::new();
        convert_all(inputs, folder, &options, |outcome| outcomes.push(outcome));
        if lookout.has_stopped() {
            grounds = false;
        } else if let Some(cause) = lack_of_crs(&outcomes, &options) {
            local = Some((lookout.first_position().unwrap_or_default(), cause));
        } else {
            return (outcomes, local.map(|(_, cause)| cause));
        }
    }
}

fn has_output(outcomes: &[Outcome]) -> bool {
    outcomes.iter().any(|outcome| matches!(outcome.status, Status::Ok))
}

/// The cause, if nothing was converted for want of a CRS, and no option relies on a real one.
fn lack_of_crs(outcomes: &[Outcome], options: &Options) -> Option<String> {
    let needs_real_crs = options.source_crs.is_some()
        || options.crs.is_some()
        || options.filter.bbox_crs.is_some()
        || options.filter.within.is_some();
    if needs_real_crs || has_output(outcomes) {
        return None;
    }
    let mut errors = outcomes.iter().filter_map(Outcome::error);
    let error = errors.find(|error| {
        matches!(error.hint(), Some(Hint::StateSourceCrs | Hint::CorrectSourceCrs))
    })?;
    Some(error.cause.clone())
}

/// States a CRS in metres, in which `origin` lies at longitude and latitude zero.
fn place_locally(options: &mut Options, origin: Point) {
    let [mut east, mut north, _] = origin;
    if options.axis_order == AxisOrder::NorthEast {
        std::mem::swap(&mut east, &mut north);
    } else {
        options.axis_order = AxisOrder::EastNorth;
    }
    options.source_crs = Some(format!(
        "+proj=tmerc +lat_0=0 +lon_0=0 +k=1 +x_0={east} +y_0={north} +datum=WGS84 +units=m"
    ));
    if !options.ground {
        options.geoid = Some(Geoid::None);
    }
}
