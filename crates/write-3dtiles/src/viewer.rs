//! The page that shows a tileset in CesiumJS.

/// The name and content of each file of the page. They belong beside `tileset.json`.
pub const VIEWER_FILES: &[(&str, &str)] = &[
    ("index.html", include_str!("../viewer/index.html")),
    ("viewer.css", include_str!("../viewer/viewer.css")),
    ("viewer.js", include_str!("../viewer/viewer.js")),
];
