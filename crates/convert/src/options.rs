//! What a caller can choose.

use std::num::NonZeroU32;
use std::path::PathBuf;
use std::sync::Arc;

use cityconv_crs::{AxisOrder, Geoid, Heights};
use cityconv_driver::{Cancel, FormatInfo, Progress, Step};
use cityconv_lift::LiftOptions;
use cityconv_migrate::Lod4;
use cityconv_model::Spelling;
use cityconv_query::Condition;
use cityconv_select::Filter;
use cityconv_table::Rows;
use cityconv_validate::{Profile, Tolerances};

use crate::report::Journal;
use crate::{Format, Shard, Split, WarningHandler};

/// The choices of a run. Start from [`Options::default`].
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The format to write; by default the output's extension decides.
    pub to: Option<Format>,
    /// The name of one of [`Options::formats`] to write. It goes before [`Options::to`].
    pub to_custom: Option<String>,
    /// Formats of the caller's own. Their readers are asked before those that are built in.
    pub formats: Vec<FormatInfo>,
    /// Steps of the caller's own. Each runs after the built-in ones of its stage.
    pub steps: Vec<Arc<dyn Step>>,
    /// How many threads do the work; by default one for each core.
    pub threads: usize,
    /// Fail an input that has any `lost` or `repaired` finding.
    pub strict: bool,
    /// Replace an existing output.
    pub force: bool,
    /// Keep an existing output and skip its inputs, unless its record shows that it was made from
    /// other inputs or with other options.
    pub resume: bool,
    /// Make one output of all inputs, even where the output does not name a file.
    pub merge: bool,
    /// Write several outputs in the place of each one. Its path then names their folder.
    pub split: Option<Split>,
    /// Take the GIS files in folders and archives too. Any option for reading them implies it.
    pub gis: bool,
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
    /// Carry what the target has no place for, and record what was changed, as by default.
    pub provenance: bool,
    /// The CRS of the input, whatever the input says.
    pub source_crs: Option<String>,
    /// The CRS to transform to: a code, WKT, PROJJSON, a PROJ string, or a `.prj` file.
    pub crs: Option<String>,
    /// Which horizontal axis comes first in the input.
    pub axis_order: AxisOrder,
    /// What is added to every height, in the unit of the input's heights.
    pub height_offset: f64,
    /// Put each top-level object on height zero, for viewers without terrain.
    pub ground: bool,
    /// What connects heights above sea level with ellipsoidal ones; by default EGM96.
    pub geoid: Option<Geoid>,
    /// The decimal places of CityJSON's coordinates; by default 3. Degrees get six more.
    pub precision: u8,
    /// How the features of a GIS file become city objects.
    pub lift: LiftOptions,
    /// Add areas, volumes and heights as generic attributes, such as `measure.volume`.
    pub measures: bool,
    /// Mend the solids that validation refuses with these [`Options::tolerances`].
    pub repair: bool,
    /// What stays in the output.
    pub filter: Filter,
    /// Only the top-level features that meet this, or have an object in them that does.
    pub condition: Option<Condition>,
    /// In glTF, a named node with extras for each object, instead of one mesh for all.
    pub node_per_object: bool,
    /// Quantise and compress the meshes of glTF and 3D Tiles.
    pub compress: bool,
    /// Pack the textures of glTF, 3D Tiles and OBJ into atlases, as by default.
    pub atlas: bool,
    /// The longest side of an image in those formats, in pixels.
    pub texture_size: Option<NonZeroU32>,
    /// In glTF and 3D Tiles, show every face from both sides.
    pub double_sided: bool,
    /// Put a page that shows it beside a tileset.
    pub viewer: bool,
    /// A folder with `Cesium.js`. It is copied beside that page, which then needs no network.
    pub cesium: Option<PathBuf>,
    /// What a row of a table, or a feature of a GIS layer, glTF or 3D Tiles, stands for.
    pub rows: Rows,
    /// In a GIS layer, 2D outlines instead of polygons in 3D.
    pub footprints: bool,
    /// The bytes that a shapefile's `.shp` and `.dbf` stay within; by default and at most 2 GB.
    pub roll_over: u64,
    /// A folder with GML dictionaries, from which exports get labels for their codes.
    pub codelists: Option<PathBuf>,
    /// What validation and repair forgive in geometry.
    pub tolerances: Tolerances,
    /// The profile that validation checks too.
    pub profile: Option<Profile>,
    /// Whether a comparison of CityGML counts the declared types of generic attributes too.
    pub compare_types: bool,
    /// Who is told of the progress.
    pub progress: Option<Arc<dyn Progress>>,
    /// Who is told of options and filters that have had no effect, once for a run.
    pub on_warning: Option<WarningHandler>,
    /// Stops the run when a clone of it is cancelled.
    pub cancel: Cancel,
    /// How a [`Report`](crate::Report) spells the options that help; by default it names none.
    pub spelling: Option<Spelling>,
    pub(crate) journal: Option<Arc<Journal>>,
}

impl Options {
    /// What happens to heights.
    pub(crate) fn heights(&self) -> Heights {
        // A grid that is not there is refused before any input is opened.
        let geoid =
            self.geoid.as_ref().map(|geoid| geoid.located().unwrap_or_else(|_| geoid.clone()));
        Heights { offset: self.height_offset, geoid, is_grounded: self.ground }
    }

    /// Whether anything is measured, to be written or to be judged.
    pub(crate) fn needs_measures(&self) -> bool {
        self.measures || self.condition.as_ref().is_some_and(Condition::names_measure)
    }

    /// Whether the condition names the label of a code.
    pub(crate) fn selects_by_label(&self) -> bool {
        self.condition.as_ref().is_some_and(Condition::names_label)
    }

    /// Whether a search takes GIS files wherever it finds them.
    pub(crate) fn finds_gis(&self) -> bool {
        self.gis || self.lifts()
    }

    /// Whether any option is set that says how GIS features become city objects.
    pub(crate) fn lifts(&self) -> bool {
        self.lift != LiftOptions::default()
    }

    /// The name of the format to write, if the caller has chosen one.
    pub(crate) fn target_name(&self) -> Option<&str> {
        self.to_custom.as_deref().or(self.to.map(Format::name))
    }
}

impl Default for Options {
    fn default() -> Self {
        Self {
            to: None,
            to_custom: None,
            formats: Vec::new(),
            steps: Vec::new(),
            threads: std::thread::available_parallelism().map_or(1, usize::from),
            strict: false,
            force: false,
            resume: false,
            merge: false,
            split: None,
            gis: false,
            gzip: false,
            shard: None,
            max_findings: 100,
            pretty: false,
            copy_resources: true,
            resource_root: None,
            lod4: Lod4::default(),
            provenance: true,
            source_crs: None,
            crs: None,
            axis_order: AxisOrder::Auto,
            height_offset: 0.0,
            ground: false,
            geoid: None,
            precision: 3,
            measures: false,
            repair: false,
            lift: LiftOptions::default(),
            filter: Filter::default(),
            condition: None,
            node_per_object: false,
            compress: false,
            atlas: true,
            texture_size: None,
            double_sided: false,
            viewer: false,
            cesium: None,
            rows: Rows::default(),
            footprints: false,
            roll_over: 2_000_000_000,
            codelists: None,
            tolerances: Tolerances::default(),
            profile: None,
            compare_types: false,
            progress: None,
            on_warning: None,
            cancel: Cancel::default(),
            spelling: None,
            journal: None,
        }
    }
}
