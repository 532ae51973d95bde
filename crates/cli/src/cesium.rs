//! What the command says about CesiumJS.

use cityconv_view::CESIUM_VARIABLE;

/// For a page that has no copy of it.
pub(crate) fn online_note() -> String {
    format!(
        "the page will load CesiumJS from cesium.com; to work offline, put its Build/Cesium \
         folder beside this program, or name that in {CESIUM_VARIABLE}"
    )
}
