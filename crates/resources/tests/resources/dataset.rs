//! A temporary folder with an input at `in/a.gml`.

use std::fs;

use cityconv_driver::Origin;
use tempfile::TempDir;

pub(crate) fn dataset(files: &[(&str, &[u8])]) -> (TempDir, Origin) {
    let folder = TempDir::new().unwrap();
    for name in ["in", "out", "lists"] {
        fs::create_dir(folder.path().join(name)).unwrap();
    }
    for (name, content) in files {
        fs::write(folder.path().join(name), content).unwrap();
    }
    let origin = Origin::new(&folder.path().join("in/a.gml"), None, None);
    (folder, origin)
}
