//! The calls into PROJ, and the only `unsafe` code.
//!
//! Each thread has its own context. An [`Object`] holds a raw pointer, so it cannot leave its
//! thread, and it keeps its context alive. What threads share is the text of a pipeline.
#![allow(unsafe_code, reason = "PROJ is a C library")]

use std::cell::RefCell;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::path::PathBuf;
use std::ptr::{null, null_mut};
use std::rc::Rc;

use cityconv_model::Point;
use foldhash::HashMap;
use proj_sys::*;

use super::types::{Axis, ObjectKind};

/// Each CRS that an input names brings a few, so their number needs a bound.
const MAX_PIPELINES: usize = 1000;

thread_local! {
    static CONTEXT: Option<Rc<Context>> = Context::new().map(Rc::new);
    static PIPELINES: RefCell<HashMap<String, Option<Object>>> = RefCell::default();
}

struct Context(*mut PJ_CONTEXT);

extern "C" fn ignore_message(_: *mut c_void, _: c_int, _: *const c_char) {}

impl Context {
    fn new() -> Option<Self> {
        // SAFETY: the context is checked for null, and PROJ copies the terminated string.
        unsafe {
            let context = proj_context_create();
            if context.is_null() {
                return None;
            }
            proj_log_func(context, null_mut(), Some(ignore_message));
            proj_context_set_enable_network(context, 0);
            // PROJ's own name for its built-in database. Unasked, it prefers the one in PROJ_DATA.
            let embedded = c"__embedded_proj_db__".as_ptr();
            proj_context_set_database_path(context, embedded, null(), null());
            Some(Self(context))
        }
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        // SAFETY: every object holds a count on its context, so none is left.
        unsafe { proj_context_destroy(self.0) };
    }
}

/// A CRS, a part of one, or an operation.
///
/// Both pointers are live and belong to this thread, which is all that PROJ's functions ask: they
/// answer an object of the wrong kind with null or 0. The comments below call this "live".
pub(crate) struct Object {
    raw: *mut PJ,
    context: Rc<Context>,
}

impl Drop for Object {
    fn drop(&mut self) {
        // SAFETY: live, owned, and not used again.
        unsafe { proj_destroy(self.raw) };
    }
}

/// Copies a string of PROJ's.
///
/// # Safety
/// The pointer is null, or points to a terminated string.
unsafe fn text(pointer: *const c_char) -> Option<String> {
    if pointer.is_null() {
        return None;
    }
    // SAFETY: the caller's promise.
    Some(unsafe { CStr::from_ptr(pointer) }.to_string_lossy().into_owned())
}

impl Object {
    pub(crate) fn new(definition: &str) -> Option<Self> {
        let context = CONTEXT.with(Clone::clone)?;
        let definition = CString::new(definition).ok()?;
        // SAFETY: the context is this thread's, and the string is terminated.
        let raw = unsafe { proj_create(context.0, definition.as_ptr()) };
        (!raw.is_null()).then(|| Self { raw, context })
    }

    /// Takes ownership of what PROJ has just made in this object's context.
    fn adopt(&self, raw: *mut PJ) -> Option<Self> {
        (!raw.is_null()).then(|| Self { raw, context: self.context.clone() })
    }

    pub(crate) fn kind(&self) -> ObjectKind {
        // SAFETY: live.
        match unsafe { proj_get_type(self.raw) } {
            PJ_TYPE_PJ_TYPE_PROJECTED_CRS => ObjectKind::Projected,
            PJ_TYPE_PJ_TYPE_GEOGRAPHIC_2D_CRS | PJ_TYPE_PJ_TYPE_GEOGRAPHIC_3D_CRS => {
                ObjectKind::Geographic
            }
            PJ_TYPE_PJ_TYPE_GEOCENTRIC_CRS => ObjectKind::Geocentric,
            PJ_TYPE_PJ_TYPE_VERTICAL_CRS => ObjectKind::Vertical,
            PJ_TYPE_PJ_TYPE_COMPOUND_CRS => ObjectKind::Compound,
            PJ_TYPE_PJ_TYPE_BOUND_CRS => ObjectKind::Bound,
            _ => ObjectKind::Other,
        }
    }

    pub(crate) fn name(&self) -> String {
        // SAFETY: live, and the string lasts as long as the object.
        unsafe { text(proj_get_name(self.raw)) }.unwrap_or_default()
    }

    /// The EPSG code of the CRS that equals this one and has about its name.
    pub(crate) fn epsg_code(&self) -> Option<u32> {
        /// PROJ's confidence in an equivalent CRS whose name is spelled a little differently.
        const SURE: c_int = 90;
        let context = self.context.0;
        let mut confidences = null_mut();
        // SAFETY: live. PROJ gives as many confidences as objects, the best first. Both lists are
        // freed once, and the string is copied while its object lasts.
        unsafe {
            let list = proj_identify(context, self.raw, c"EPSG".as_ptr(), null(), &mut confidences);
            if list.is_null() {
                return None;
            }
            let is_sure =
                proj_list_get_count(list) > 0 && !confidences.is_null() && *confidences >= SURE;
            let best = if is_sure { self.adopt(proj_list_get(context, list, 0)) } else { None };
            proj_int_list_destroy(confidences);
            proj_list_destroy(list);
            let best = best?;
            text(proj_get_id_code(best.raw, 0))?.parse().ok()
        }
    }

    /// A bound CRS without its way to WGS 84.
    pub(crate) fn unbound(&self) -> Option<Self> {
        // SAFETY: live.
        self.adopt(unsafe { proj_get_source_crs(self.context.0, self.raw) })
    }

    /// A part of a compound CRS.
    pub(crate) fn part(&self, index: c_int) -> Option<Self> {
        // SAFETY: live; PROJ checks the index.
        self.adopt(unsafe { proj_crs_get_sub_crs(self.context.0, self.raw, index) })
    }

    pub(crate) fn geodetic_crs(&self) -> Option<Self> {
        // SAFETY: live.
        self.adopt(unsafe { proj_crs_get_geodetic_crs(self.context.0, self.raw) })
    }

    pub(crate) fn datum(&self) -> Option<Self> {
        // SAFETY: live.
        self.adopt(unsafe { proj_crs_get_datum_forced(self.context.0, self.raw) })
    }

    pub(crate) fn axis(&self, index: c_int) -> Option<Axis> {
        let context = self.context.0;
        // SAFETY: live. PROJ checks the index and skips null outputs; the strings are copied while
        // `system` lasts.
        unsafe {
            let system = self.adopt(proj_crs_get_coordinate_system(context, self.raw))?;
            let mut name = null();
            let mut direction = null();
            let mut unit = 0.0;
            let skip = null_mut();
            proj_cs_get_axis_info(
                context,
                system.raw,
                index,
                &mut name,
                skip,
                &mut direction,
                &mut unit,
                skip,
                skip,
                skip,
            );
            Some(Axis { name: text(name)?, direction: text(direction)?, unit })
        }
    }

    /// The semi-major and the semi-minor axis of the ellipsoid, in metres.
    pub(crate) fn radii(&self) -> Option<[f64; 2]> {
        let context = self.context.0;
        let mut semi_major = 0.0;
        let mut semi_minor = 0.0;
        // SAFETY: live, and PROJ skips null outputs.
        unsafe {
            let ellipsoid = self.adopt(proj_get_ellipsoid(context, self.raw))?;
            proj_ellipsoid_get_parameters(
                context,
                ellipsoid.raw,
                &mut semi_major,
                &mut semi_minor,
                null_mut(),
                null_mut(),
            );
        }
        Some([semi_major, semi_minor])
    }

    /// Degrees east of Greenwich.
    pub(crate) fn prime_meridian(&self) -> Option<f64> {
        let context = self.context.0;
        let mut angle = 0.0;
        let mut unit = 0.0;
        // SAFETY: live, and PROJ skips null outputs.
        unsafe {
            let meridian = self.adopt(proj_get_prime_meridian(context, self.raw))?;
            proj_prime_meridian_get_parameters(
                context,
                meridian.raw,
                &mut angle,
                &mut unit,
                null_mut(),
            );
        }
        Some((angle * unit).to_degrees())
    }

    /// West, south, east and north, in degrees.
    pub(crate) fn area(&self) -> Option<[f64; 4]> {
        // PROJ gives -1000 for an unknown area.
        let mut area = [-1000.0; 4];
        let [west, south, east, north] = &mut area;
        // SAFETY: live, and PROJ skips null outputs.
        unsafe {
            proj_get_area_of_use(self.context.0, self.raw, west, south, east, north, null_mut())
        };
        (area[0] >= -180.0).then_some(area)
    }

    pub(crate) fn wkt(&self) -> Option<String> {
        self.wkt_in(PJ_WKT_TYPE_PJ_WKT2_2019)
    }

    pub(crate) fn esri_wkt(&self) -> Option<String> {
        self.wkt_in(PJ_WKT_TYPE_PJ_WKT1_ESRI)
    }

    pub(crate) fn gdal_wkt(&self) -> Option<String> {
        self.wkt_in(PJ_WKT_TYPE_PJ_WKT1_GDAL)
    }

    fn wkt_in(&self, dialect: PJ_WKT_TYPE) -> Option<String> {
        let options = [c"MULTILINE=NO".as_ptr(), null()];
        // SAFETY: live, the options end with null, and the string is copied before the next call.
        unsafe { text(proj_as_wkt(self.context.0, self.raw, dialect, options.as_ptr())) }
    }

    /// The operations to another CRS, also those whose grids are missing.
    pub(crate) fn operations_to(&self, target: &Self) -> Vec<Self> {
        let context = self.context.0;
        // SAFETY: both are live. The factory and the list are checked for null and freed once; the
        // objects taken from the list do not depend on it.
        unsafe {
            let factory = proj_create_operation_factory_context(context, null());
            if factory.is_null() {
                return Vec::new();
            }
            let overlap = PROJ_SPATIAL_CRITERION_PROJ_SPATIAL_CRITERION_PARTIAL_INTERSECTION;
            proj_operation_factory_context_set_spatial_criterion(context, factory, overlap);
            let list = proj_create_operations(context, self.raw, target.raw, factory);
            proj_operation_factory_context_destroy(factory);
            if list.is_null() {
                return Vec::new();
            }
            let get = |index| self.adopt(proj_list_get(context, list, index));
            let operations = (0..proj_list_get_count(list)).filter_map(get).collect();
            proj_list_destroy(list);
            operations
        }
    }

    pub(crate) fn pipeline(&self) -> Option<String> {
        let style = PJ_PROJ_STRING_TYPE_PJ_PROJ_5;
        // SAFETY: live, and the string is copied before the next call.
        unsafe { text(proj_as_proj_string(self.context.0, self.raw, style, null())) }
    }

    /// In metres.
    pub(crate) fn accuracy(&self) -> Option<f64> {
        // SAFETY: live.
        let metres = unsafe { proj_coordoperation_get_accuracy(self.context.0, self.raw) };
        (metres >= 0.0).then_some(metres)
    }

    pub(crate) fn is_ballpark(&self) -> bool {
        // SAFETY: live.
        unsafe { proj_coordoperation_has_ballpark_transformation(self.context.0, self.raw) != 0 }
    }

    /// The grids that the operation needs and PROJ does not find.
    pub(crate) fn missing_grids(&self) -> Vec<String> {
        // SAFETY: live.
        let count = unsafe { proj_coordoperation_get_grid_used_count(self.context.0, self.raw) };
        (0..count).filter_map(|index| self.grid_if_missing(index)).collect()
    }

    fn grid_if_missing(&self, index: c_int) -> Option<String> {
        let mut name = null();
        let mut is_available = 0;
        let skip_text = null_mut();
        let skip_flag = null_mut();
        // SAFETY: live. PROJ skips null outputs, and the string lasts as long as the object.
        unsafe {
            proj_coordoperation_get_grid_used(
                self.context.0,
                self.raw,
                index,
                &mut name,
                skip_text,
                skip_text,
                skip_text,
                skip_flag,
                skip_flag,
                &mut is_available,
            );
            if is_available == 0 { text(name) } else { None }
        }
    }

    fn run(&self, direction: PJ_DIRECTION, points: &mut [Point]) {
        for point in points {
            let [x, y, z] = *point;
            // SAFETY: live. Every variant of the union is plain numbers. An infinite time means none.
            let [x, y, z, _] = unsafe {
                proj_errno_reset(self.raw);
                proj_trans(self.raw, direction, PJ_COORD { v: [x, y, z, f64::INFINITY] }).v
            };
            *point = [x, y, z];
        }
    }
}

/// The folder in which PROJ looks for the user's grids.
pub(crate) fn user_folder() -> Option<PathBuf> {
    let context = CONTEXT.with(Clone::clone)?;
    // SAFETY: the context is this thread's, and the string is copied while it lasts.
    unsafe { text(proj_context_get_user_writable_directory(context.0, 0)) }.map(PathBuf::from)
}

/// Runs a pipeline. Points that fail become infinite; false if the pipeline itself does.
pub(crate) fn forward(pipeline: &str, points: &mut [Point]) -> bool {
    run(pipeline, PJ_DIRECTION_PJ_FWD, points)
}

/// Runs a pipeline backwards; see [`forward`].
pub(crate) fn inverse(pipeline: &str, points: &mut [Point]) -> bool {
    run(pipeline, PJ_DIRECTION_PJ_INV, points)
}

fn run(pipeline: &str, direction: PJ_DIRECTION, points: &mut [Point]) -> bool {
    PIPELINES.with_borrow_mut(|known| {
        if !known.contains_key(pipeline) {
            if known.len() >= MAX_PIPELINES {
                known.clear();
            }
            known.insert(pipeline.into(), Object::new(pipeline));
        }
        let object = known.get(pipeline).and_then(Option::as_ref);
        match object {
            Some(object) => object.run(direction, points),
            None => points.fill([f64::INFINITY; 3]),
        }
        object.is_some()
    })
}
