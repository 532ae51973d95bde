//! Collects the notices of all that is linked into a package, from the sources that it is built of.
//!
//! Most crates have licence files. [`EMBEDDED`] lists the notices that lie elsewhere. A crate that
//! has neither gets the standard text of the MIT licence, if it offers that. Otherwise the
//! collection fails.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use flate2::read::GzDecoder;
use serde_json::Value;

use crate::dist::output;
use crate::{cesium, workspace};

const FILE_NAMES: [&str; 6] = ["LICENSE", "LICENCE", "COPYING", "COPYRIGHT", "NOTICE", "UNLICENSE"];

/// For each crate, the source files with a comment that is a notice.
const EMBEDDED: [(&str, &str); 3] = [
    ("egm96", "src/algo.rs"),
    ("libsqlite3-sys", "sqlite3/sqlite3.h"),
    ("meshopt", "vendor/src/meshoptimizer.h"),
];
/// The same for the files in PROJ that its own notice does not cover.
const EMBEDDED_IN_PROJ: [&str; 5] = [
    "include/proj/internal/vendor/nlohmann/json.hpp",
    "include/proj/nn.hpp",
    "src/geodesic.c",
    "src/projections/patterson.cpp",
    "src/projections/sch.cpp",
];

/// What is said about the data in a crate.
const DATA: [(&str, &str); 2] = [
    (
        "egm96",
        "It contains the Earth Gravitational Model 1996, which NASA and the National\n\
         Geospatial-Intelligence Agency of the United States have published.",
    ),
    (
        "proj-sys",
        "It contains PROJ and its database. The database includes the EPSG Geodetic Parameter\n\
         Dataset, which belongs to the International Association of Oil & Gas Producers (IOGP).\n\
         Whoever receives it is bound by https://epsg.org/terms-of-use.html. It also includes\n\
         definitions from Esri (Apache-2.0, https://github.com/Esri/projection-engine-db-doc),\n\
         IGN France, the IAU, the NKG and Natural Resources Canada.",
    ),
];

/// Writes the notices for a package of the workspace, as it is built for this machine.
pub(crate) fn write(package: &str, file: &Path) -> Result<()> {
    let mut text = String::from("cityconv contains the following software and data.\n");
    for linked in linked_crates(package)? {
        let [name, version, licence] =
            ["name", "version", "license"].map(|key| linked[key].as_str().unwrap_or_default());
        let title = format!("{name} {version} ({licence})");
        let notices = notices_of(&linked).with_context(|| title.clone())?;
        text += &section(&title, &notices.join("\n\n"));
    }
    text += &section("The Rust standard library", &standard_library()?);
    let place = format!("See {}/{}.", cesium::FOLDER, cesium::LICENCE);
    text += &section("CesiumJS (Apache-2.0)", &place);
    fs::write(file, text).with_context(|| format!("cannot write {}", file.display()))
}

fn section(title: &str, body: &str) -> String {
    format!("\n\n===== {title} =====\n\n{}\n", body.trim_end())
}

fn standard_library() -> Result<String> {
    let root = output(Command::new("rustc").args(["--print", "sysroot"]))?;
    let page = Path::new(root.trim_end()).join("share/doc/rust/COPYRIGHT-library.html");
    // Rustup installs that page, but not every distribution does.
    if !page.exists() {
        eprintln!("warning: {} is missing, so only Rust's own licence is given", page.display());
        return mit_licence("The Rust Project Contributors");
    }
    Ok(without_markup(&read(&page)?))
}

/// The metadata of the crates from outside the workspace that are linked into a package.
fn linked_crates(package: &str) -> Result<Vec<Value>> {
    let cargo = |arguments: &str| {
        output(Command::new(env!("CARGO")).args(arguments.split(' ')).current_dir(workspace()))
    };
    let tree = cargo(&format!("tree -p {package} --edges normal,no-proc-macro --prefix none"))?;
    let linked: BTreeSet<Vec<&str>> =
        tree.lines().map(|line| line.split(' ').take(2).collect()).collect();
    let metadata = cargo("metadata --format-version 1 --all-features --filter-platform host-tuple");
    let mut metadata: Value = serde_json::from_str(&metadata?)?;
    let mut crates: Vec<Value> = serde_json::from_value(metadata["packages"].take())?;
    crates.retain(|known| {
        let [name, version] =
            ["name", "version"].map(|key| known[key].as_str().unwrap_or_default());
        linked.contains(&vec![name, &format!("v{version}")])
    });
    ensure!(crates.len() == linked.len(), "cargo has no metadata for some linked crates");
    crates.retain(|known| !known["source"].is_null());
    Ok(crates)
}

fn notices_of(linked: &Value) -> Result<Vec<String>> {
    let name = linked["name"].as_str().unwrap_or_default();
    let manifest = Path::new(linked["manifest_path"].as_str().unwrap_or_default());
    let folder = manifest.parent().context("it has no folder")?;
    let mut notices = licence_files(folder)?;
    let mut has_its_own = !notices.is_empty();
    for (_, file) in EMBEDDED.iter().filter(|(owner, _)| *owner == name) {
        notices.push(embedded_notice(file, &read(&folder.join(file))?)?);
        has_its_own |= file.ends_with(".rs");
    }
    if !has_its_own {
        notices.insert(0, standard_notice(linked)?);
    }
    if name == "proj-sys" {
        notices.extend(proj_notices(&folder.join("PROJSRC"))?);
    }
    notices.extend(DATA.iter().filter(|(owner, _)| *owner == name).map(|row| row.1.into()));
    Ok(notices)
}

/// The different texts of the licence files in a crate, and in the libraries that it bundles.
fn licence_files(folder: &Path) -> Result<Vec<String>> {
    let mut texts = BTreeSet::new();
    for entry in walkdir::WalkDir::new(folder) {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_uppercase();
        if entry.file_type().is_file() && FILE_NAMES.iter().any(|start| name.starts_with(start)) {
            texts.insert(read(entry.path())?);
        }
    }
    Ok(Vec::from_iter(texts))
}

fn standard_notice(linked: &Value) -> Result<String> {
    let offered = linked["license"].as_str().unwrap_or_default();
    let authors = linked["authors"].as_array().into_iter().flatten().filter_map(Value::as_str);
    let mut holders = Vec::from_iter(authors).join(", ");
    if holders.is_empty() {
        holders = format!("the authors of {}", linked["name"].as_str().unwrap_or_default());
    }
    let mut choices = offered.split(" OR ").flat_map(|choice| choice.split('/'));
    ensure!(
        !offered.contains(" AND ") && choices.any(|choice| choice == "MIT"),
        "it has no licence file; add the place of its notice to EMBEDDED in {}",
        file!()
    );
    mit_licence(&holders)
}

/// The terms are those of this project's own licence.
fn mit_licence(holders: &str) -> Result<String> {
    let own = include_str!("../../LICENSE");
    let terms = own.find("Permission is hereby").context("LICENSE is not the MIT licence")?;
    Ok(format!("MIT License\n\nCopyright (c) {holders}\n\n{}", &own[terms..]))
}

/// The notices in the archive of PROJ's source that lies in a folder.
fn proj_notices(folder: &Path) -> Result<Vec<String>> {
    let mut files = fs::read_dir(folder)?.flatten().map(|entry| entry.path());
    let archive = files.find(|file| file.extension() == Some(OsStr::new("gz")));
    let archive = File::open(archive.context("it has no source of PROJ")?)?;
    let mut notices = Vec::new();
    for entry in tar::Archive::new(GzDecoder::new(archive)).entries()? {
        let entry = entry?;
        let path = PathBuf::from_iter(entry.path()?.components().skip(1));
        if path == Path::new("COPYING") {
            notices.insert(0, io::read_to_string(entry)?);
        } else if let Some(file) = EMBEDDED_IN_PROJ.iter().find(|file| path == Path::new(file)) {
            notices.push(embedded_notice(file, &io::read_to_string(entry)?)?);
        }
    }
    ensure!(notices.len() == EMBEDDED_IN_PROJ.len() + 1, "a notice in PROJ has moved");
    Ok(notices)
}

/// The longest block comment about copyright in a source file.
fn embedded_notice(file: &str, source: &str) -> Result<String> {
    let comments = source.split("/*").skip(1).filter_map(|rest| Some(rest.split_once("*/")?.0));
    let notices = comments.filter(|comment| comment.to_lowercase().contains("copyright"));
    let notice = notices.max_by_key(|notice| notice.len());
    Ok(format!("From {file}:\n/*{}*/", notice.with_context(|| format!("{file} has no notice"))?))
}

/// The lines of text in a page.
fn without_markup(page: &str) -> String {
    let pieces = page.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text));
    let text = String::from_iter(pieces);
    let text = quick_xml::escape::unescape(&text).unwrap_or(text.as_str().into());
    Vec::from_iter(text.lines().map(str::trim).filter(|line| !line.is_empty())).join("\n")
}

fn read(file: &Path) -> Result<String> {
    let bytes = fs::read(file).with_context(|| format!("cannot read {}", file.display()))?;
    Ok(String::from_utf8_lossy(&bytes).into())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    /// The notices of a crate that has these files.
    fn notices(name: &str, licence: &str, files: &[(&str, &str)]) -> Result<Vec<String>> {
        let folder = tempfile::tempdir()?;
        for (file, text) in files {
            let path = folder.path().join(file);
            fs::create_dir_all(path.parent().unwrap())?;
            fs::write(path, text)?;
        }
        let manifest = folder.path().join("Cargo.toml");
        let linked = json!({"name": name, "license": licence, "authors": ["Ada"], "manifest_path": manifest});
        notices_of(&linked)
    }

    #[test]
    fn a_crate_without_a_notice_is_an_error() {
        assert!(notices("a", "BSD-3-Clause", &[]).is_err());
        assert!(notices("a", "BSD-3-Clause AND (Zlib OR Apache-2.0 OR MIT)", &[]).is_err());
        assert_eq!(notices("a", "BSD-3-Clause", &[("License.md", "mine")]).unwrap(), ["mine"]);
    }

    #[test]
    fn the_notice_of_a_bundled_library_does_not_stand_for_its_crate() {
        let source = "/* a long comment */ int x; /* Copyright B */";
        let files = [("vendor/src/meshoptimizer.h", source)];
        let notices = notices("meshopt", "MIT OR Apache-2.0", &files).unwrap();
        assert!(notices[0].starts_with("MIT License\n\nCopyright (c) Ada\n\nPermission is"));
        assert_eq!(notices[1..], ["From vendor/src/meshoptimizer.h:\n/* Copyright B */"]);
    }
}
