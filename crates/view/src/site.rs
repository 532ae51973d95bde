//! Which content a URL stands for.
//!
//! A path is decoded once and cut at its slashes. Each piece must be a plain name, on any system.
//! The file's real path must then still be in the folder, so that no symbolic link leads out.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use cityconv_write_3dtiles::VIEWER_FILES;
use percent_encoding::percent_decode_str;

use crate::tileset::TILESET;

const BINARY: &str = "application/octet-stream";

#[rustfmt::skip]
const MEDIA_TYPES: &[(&str, &str)] = &[
    ("css",  "text/css; charset=utf-8"),
    ("gif",  "image/gif"),
    ("glb",  "model/gltf-binary"),
    ("gltf", "model/gltf+json"),
    ("html", "text/html; charset=utf-8"),
    ("jpeg", "image/jpeg"),
    ("jpg",  "image/jpeg"),
    ("js",   "text/javascript; charset=utf-8"),
    ("json", "application/json"),
    ("ktx2", "image/ktx2"),
    ("md",   "text/plain; charset=utf-8"),
    ("png",  "image/png"),
    ("svg",  "image/svg+xml"),
    ("tsv",  "text/tab-separated-values; charset=utf-8"),
    ("txt",  "text/plain; charset=utf-8"),
    ("wasm", "application/wasm"),
    ("webp", "image/webp"),
    ("xml",  "application/xml"),
];

/// The body of a response.
pub(crate) struct Content {
    pub(crate) media_type: &'static str,
    pub(crate) length: u64,
    pub(crate) bytes: Box<dyn Read>,
}

impl Content {
    pub(crate) fn of_text(name: &str, text: &'static str) -> Self {
        let bytes = Box::new(text.as_bytes());
        Self { media_type: media_type(name), length: text.len() as u64, bytes }
    }

    fn of_file(name: &str, path: &Path) -> Option<Self> {
        // Opening a pipe would wait for ever.
        if !path.is_file() {
            return None;
        }
        let file = File::open(path).ok()?;
        let length = file.metadata().ok()?.len();
        Some(Self { media_type: media_type(name), length, bytes: Box::new(file.take(length)) })
    }
}

/// The page, a tileset with the files below its folder, and CesiumJS.
pub(crate) struct Site {
    pub(crate) tileset: PathBuf,
    pub(crate) cesium: Option<PathBuf>,
}

impl Site {
    /// `target` is the path of a request, with its query.
    pub(crate) fn find(&self, target: &str) -> Option<Content> {
        let path = target.split_once('?').map_or(target, |(path, _)| path).strip_prefix('/')?;
        let path = percent_decode_str(path).decode_utf8().ok()?;
        let path = if path.is_empty() { "index.html" } else { &path };
        if !path.split('/').all(is_plain_name) {
            return None;
        }
        if let Some((_, text)) = VIEWER_FILES.iter().find(|(name, _)| *name == path) {
            return Some(Content::of_text(path, text));
        }
        let folder = self.tileset.parent()?;
        let file = if path == TILESET {
            inside(folder, Path::new(self.tileset.file_name()?))?
        } else if let Some(name) = path.strip_prefix("Cesium/") {
            inside(self.cesium.as_ref()?, Path::new(name))?
        } else {
            inside(folder, Path::new(path))?
        };
        Content::of_file(path, &file)
    }
}

/// Hidden names are refused along with `..`. A colon would name a drive or a stream on Windows.
fn is_plain_name(name: &str) -> bool {
    !name.is_empty()
        && !name.starts_with('.')
        && !name.contains(['\\', ':'])
        && !name.contains(char::is_control)
}

fn inside(folder: &Path, name: &Path) -> Option<PathBuf> {
    let folder = folder.canonicalize().ok()?;
    let file = folder.join(name).canonicalize().ok()?;
    file.starts_with(&folder).then_some(file)
}

fn media_type(name: &str) -> &'static str {
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    let row = MEDIA_TYPES.iter().find(|(known, _)| known.eq_ignore_ascii_case(extension));
    row.map_or(BINARY, |(_, media_type)| media_type)
}
