//! Packs the release binary with CesiumJS, completions, the manual and the licences of all of it.

use std::collections::BTreeSet;
use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::{binary, cesium, workspace};

const COMPLETIONS: [(&str, &str); 4] = [
    ("bash", "cityconv.bash"),
    ("zsh", "_cityconv"),
    ("fish", "cityconv.fish"),
    ("powershell", "_cityconv.ps1"),
];
const NOTICES: [&str; 5] = ["LICENSE", "LICENCE", "COPYING", "NOTICE", "UNLICENSE"];
/// Where the binary looks for CesiumJS.
const CESIUM_FOLDER: &str = "Cesium";

/// Prints the path of the archive, which lies beside the binary.
pub(crate) fn run(binary: Option<PathBuf>) -> Result<()> {
    let binary = match binary {
        Some(path) => std::path::absolute(path)?,
        None => binary::build()?,
    };
    let scratch = tempfile::tempdir()?;
    let name = format!("cityconv-{}-{ARCH}-{OS}", env!("CARGO_PKG_VERSION"));
    let folder = scratch.path().join(&name);
    for inner in ["completions", "man", "docs"] {
        fs::create_dir_all(folder.join(inner))?;
    }
    fs::copy(&binary, folder.join(binary.file_name().unwrap_or_default()))?;
    for (shell, file) in COMPLETIONS {
        fs::write(
            folder.join("completions").join(file),
            output(Command::new(&binary).args(["completions", shell]))?,
        )?;
    }
    output(Command::new(&binary).arg("manual").arg(folder.join("man")))?;
    let docs = fs::read_dir(workspace().join("docs"))?
        .flatten()
        .map(|page| Path::new("docs").join(page.file_name()));
    for page in docs.chain(["README.md", "LICENSE"].map(PathBuf::from)) {
        fs::copy(workspace().join(&page), folder.join(page))?;
    }
    cesium::fetch(&folder.join(CESIUM_FOLDER))?;
    let mut notices = licences()?;
    notices += &format!(
        "\n\n===== CesiumJS (Apache-2.0) =====\n\nSee {CESIUM_FOLDER}/{}.\n",
        cesium::LICENCE
    );
    fs::write(folder.join("THIRD-PARTY.txt"), notices)?;

    let archive = binary.with_file_name(format!("{name}.tar.gz"));
    output(Command::new("tar").arg("-czf").arg(&archive).arg("-C").arg(scratch.path()).arg(name))?;
    println!("{}", archive.display());
    Ok(())
}

/// Runs a command, which must succeed, and returns what it prints.
pub(crate) fn output(command: &mut Command) -> Result<String> {
    let finished = command
        .stderr(Stdio::inherit())
        .output()
        .with_context(|| format!("cannot start {command:?}"))?;
    ensure!(finished.status.success(), "{command:?} failed with {}", finished.status);
    Ok(String::from_utf8(finished.stdout)?)
}

/// The notices of each crate that is linked, and of the C and C++ libraries that they bundle.
fn licences() -> Result<String> {
    let cargo = |arguments: &str| {
        output(Command::new(env!("CARGO")).args(arguments.split(' ')).current_dir(workspace()))
    };
    let tree = cargo("tree --package cityconv --edges normal,no-proc-macro --prefix none")?;
    let linked: BTreeSet<Vec<&str>> =
        tree.lines().map(|line| line.split(' ').take(2).collect()).collect();
    let metadata: Value =
        serde_json::from_str(&cargo("metadata --format-version 1 --filter-platform host-tuple")?)?;
    let mut text = String::from(
        "cityconv contains the following software. PROJ's database has the EPSG dataset, which belongs to IOGP.\n",
    );
    let packages = metadata["packages"].as_array().into_iter().flatten();
    // The workspace's own packages have no source.
    for package in packages.filter(|package| !package["source"].is_null()) {
        let [name, version, licence, manifest] = ["name", "version", "license", "manifest_path"]
            .map(|key| package[key].as_str().unwrap_or_default());
        if linked.contains(&vec![name, &format!("v{version}")]) {
            text += &format!("\n\n===== {name} {version} ({licence}) =====\n");
            text.extend(notices(Path::new(manifest).parent().unwrap_or(Path::new(".")))?);
        }
    }
    Ok(text)
}

fn notices(package: &Path) -> Result<BTreeSet<String>> {
    let mut found = BTreeSet::new();
    let entries = walkdir::WalkDir::new(package).max_depth(4).into_iter().flatten();
    for file in entries.filter(|entry| entry.file_type().is_file()) {
        let name = file.file_name().to_string_lossy();
        if NOTICES.iter().any(|start| name.to_uppercase().starts_with(start)) {
            found.insert(format!("\n{}", String::from_utf8_lossy(&fs::read(file.path())?)));
        } else if let Some(stem) = name.strip_suffix(".tar.gz")
            && stem.starts_with("proj-")
        {
            let copying = format!("{stem}/COPYING");
            let notice = output(Command::new("tar").arg("-xzOf").arg(file.path()).arg(copying))?;
            found.insert(format!("\n{notice}"));
        }
    }
    Ok(found)
}
