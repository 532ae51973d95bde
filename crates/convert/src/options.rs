//! What a caller can choose.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_crs::{AxisOrder, CrsName, Geoid};
use cityconv_migrate::Lod4;
use cityconv_validate::{Profile, Tolerances};
use cityconv_write_shapefile::{MAX_FILE_BYTES, Rows};

use crate::report::Journal;
use crate::{Error, Filter, Format, Shard};

/// Is told how far a run has come. It is called from several threads.
pub trait Progress: Send + Sync {
    /// This many more bytes are to be read.
    fn expect(&self, bytes: u64);

    /// This many more bytes have been read.
    fn advance(&self, bytes: u64);
}

/// The choices of a run. Start from [`Options::default`].
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The format to write; by default the output's extension decides.
    pub to: Option<Format>,
    /// How many threads do the work; by default one for each core.
    pub threads: usize,
    /// Fail an input that has any `lost` or `repaired` finding.
    pub strict: bool,
    /// Replace an existing output.
    pub force: bool,
    /// Keep an existing output, and skip its inputs.
    pub resume: bool,
    /// Make one output of all inputs, even where the output does not name a file.
    pub merge: bool,
    /// Compress each output in a folder.
    pub gzip: bool,
    /// Do only this part of the inputs.
    pub shard: Option<Shard>,
    /// How many findings of each code are listed for an input; 0 for all. The default is 100.
    pub max_findings: usize,
    /// Indent the output.
    pub pretty: bool,
    /// Copy textures and code lists beside the output, as by default, or refer to them where they are.
    pub copy_resources: bool,
    /// The folder that textures and code lists may be read from; by default the input's own.
    pub resource_root: Option<PathBuf>,
    /// Which of LoD3 and LoD4 stays where only one can.
    pub lod4: Lod4,
    /// The CRS of the input, whatever the input says.
    pub source_crs: Option<String>,
    /// The CRS to transform to.
    pub crs: Option<String>,
    /// Which horizontal axis comes first in the input.
    pub axis_order: AxisOrder,
    /// What is added to every height, in the unit of the input's heights.
    pub height_offset: f64,
    /// What connects heights above sea level with ellipsoidal ones; by default EGM96.
    pub geoid: Option<Geoid>,
    /// The decimal places of CityJSON's coordinates; by default 3. Degrees get six more.
    pub precision: u8,
    /// What stays in the output.
    pub filter: Filter,
    /// In glTF, a named node with extras for each object, instead of one mesh for all.
    pub node_per_object: bool,
    /// Quantise and compress the meshes of glTF and 3D Tiles.
    pub compress: bool,
    /// Put a page that shows it beside a tileset.
    pub viewer: bool,
    /// What a row of a shapefile stands for.
    pub rows: Rows,
    /// In a shapefile, 2D outlines instead of multipatches.
    pub footprints: bool,
    /// The bytes that a shapefile's `.shp` and `.dbf` stay within; by default and at most 2 GB.
    pub roll_over: u64,
    /// A folder with GML dictionaries, from which exports get labels for their codes.
    pub codelists: Option<PathBuf>,
    /// What validation forgives in geometry.
    pub tolerances: Tolerances,
    /// The profile that validation checks too.
    pub profile: Option<Profile>,
    /// Who is told of the progress.
    pub progress: Option<Arc<dyn Progress>>,
    pub(crate) journal: Option<Arc<Journal>>,
}

impl Options {
    /// Finds what would fail every input.
    pub(crate) fn check(&self, output: &Path) -> Result<(), Error> {
        if let Some(name) = self.crs.as_deref().filter(|name| !CrsName::parse(name).is_known()) {
            let cause =
                format_args!("--crs {name} is unknown; give an EPSG code, such as EPSG:25832");
            return Err(Error::usage(output, cause));
        }
        match &self.resource_root {
            Some(root) if !root.is_dir() => Err(Error::usage(root, "--resource-root is no folder")),
            _ => Ok(()),
        }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self {
            to: None,
            threads: std::thread::available_parallelism().map_or(1, usize::from),
            strict: false,
            force: false,
            resume: false,
            merge: false,
            gzip: false,
            shard: None,
            max_findings: 100,
            pretty: false,
            copy_resources: true,
            resource_root: None,
            lod4: Lod4::default(),
            source_crs: None,
            crs: None,
            axis_order: AxisOrder::Auto,
            height_offset: 0.0,
            geoid: None,
            precision: 3,
            filter: Filter::default(),
            node_per_object: false,
            compress: false,
            viewer: false,
            rows: Rows::default(),
            footprints: false,
            roll_over: MAX_FILE_BYTES,
            codelists: None,
            tolerances: Tolerances::default(),
            profile: None,
            progress: None,
            journal: None,
        }
    }
}
