//! The user's choices, and the steps that carry them out.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use cityconv_driver::{Lods, Stage, Step};
use cityconv_model::{Lod, LodChoice};

use crate::appearance::KeepTheme;
use crate::lod::KeepLod;
use crate::objects::{KeepObjects, Site};

/// What stays in the output. The default keeps everything.
///
/// A top-level feature stays whole if it, or an object in it, passes each of `types`, `ids` and
/// `bbox`. Links, group members and textures of what goes are removed with it.
#[derive(Clone, Default, Debug)]
#[non_exhaustive]
pub struct Filter {
    /// Only geometry of this level of detail, and the objects that have some.
    pub lod: Option<Lod>,
    /// Only these classes, such as `Building`, in any letter case; all if there are none.
    pub types: Vec<String>,
    /// Only these ids; all if there are none.
    pub ids: HashSet<String>,
    /// Only what touches this box: two corners, with the axes and the CRS of the input.
    pub bbox: Option<[f64; 4]>,
    /// The CRS of `bbox`, which then is west, south, east and north, and an area like `within`.
    pub bbox_crs: Option<String>,
    /// Only what intersects the polygons of this GeoJSON, Shapefile or GeoPackage, seen from above.
    pub within: Option<PathBuf>,
    /// No materials and no textures.
    pub no_appearance: bool,
    /// Only the appearances of this theme.
    pub theme: Option<String>,
}

impl Filter {
    /// The steps for a sink that treats levels of detail in this way.
    #[doc(hidden)]
    pub fn steps(&self, lods: Lods) -> Vec<Arc<dyn Step>> {
        let mut steps: Vec<Arc<dyn Step>> = Vec::new();
        // A box with a CRS is a boundary, for `KeepWithin`.
        let bbox = self.bbox.filter(|_| self.bbox_crs.is_none());
        if !self.types.is_empty() || !self.ids.is_empty() || bbox.is_some() {
            let early = KeepObjects {
                stage: Stage::Screen,
                types: self.types.clone(),
                ids: self.ids.clone(),
                site: bbox.map(Site::Box),
            };
            if bbox.is_some() {
                steps.push(Arc::new(KeepObjects { stage: Stage::Select, ..early.clone() }));
            }
            steps.push(Arc::new(early));
        }
        if let Some(lod) = self.lod
            && lods == Lods::All
        {
            steps.push(Arc::new(KeepLod(LodChoice::Only(lod))));
        }
        if let Some(theme) = &self.theme {
            steps.push(Arc::new(KeepTheme(theme.clone())));
        }
        steps
    }
}
