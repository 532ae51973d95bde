//! Packs the release binary with CesiumJS, completions, the manual and the licences of all of it.

use std::env::consts::{ARCH, EXE_SUFFIX, OS};
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{binary, cesium, licences, workspace};

const COMPLETIONS: [(&str, &str); 4] = [
    ("bash", "cityconv.bash"),
    ("zsh", "_cityconv"),
    ("fish", "cityconv.fish"),
    ("powershell", "_cityconv.ps1"),
];

/// Prints the path of the archive, which lies beside the binary.
pub(crate) fn run(binary: Option<PathBuf>) -> Result<()> {
    let binary = match binary {
        Some(path) => std::path::absolute(path)?,
        None => binary::build()?,
    };
    let scratch = tempfile::tempdir()?;
    let name = format!("cityconv-{}-{ARCH}-{OS}", env!("CARGO_PKG_VERSION"));
    let folder = scratch.path().join(&name);
    for inner in ["completions", "man"] {
        fs::create_dir_all(folder.join(inner))?;
    }
    fs::copy(&binary, folder.join(format!("cityconv{EXE_SUFFIX}")))?;
    for (shell, file) in COMPLETIONS {
        fs::write(
            folder.join("completions").join(file),
            output(Command::new(&binary).args(["completions", shell]))?,
        )?;
    }
    output(Command::new(&binary).arg("manual").arg(folder.join("man")))?;
    // The guide's commands use the sample data.
    for name in ["README.md", "CONTRIBUTING.md", "LICENSE", "docs", "testdata"] {
        copy_from_workspace(name, &folder)?;
    }
    cesium::fetch(&folder.join(cesium::FOLDER))?;
    licences::write("cityconv", &folder.join("THIRD-PARTY.txt"))?;

    let extension = if cfg!(windows) { "zip" } else { "tar.gz" };
    let archive = binary.with_file_name(format!("{name}.{extension}"));
    let pack = if cfg!(windows) { pack_zip } else { pack_tar };
    pack(scratch.path(), &name, File::create(&archive)?)?;
    println!("{}", archive.display());
    Ok(())
}

/// Copies a file, or a folder with all that is in it.
fn copy_from_workspace(name: &str, folder: &Path) -> Result<()> {
    for entry in walkdir::WalkDir::new(workspace().join(name)) {
        let entry = entry?;
        let copy = folder.join(entry.path().strip_prefix(workspace())?);
        if entry.file_type().is_dir() {
            fs::create_dir(copy)?;
        } else {
            fs::copy(entry.path(), copy)?;
        }
    }
    Ok(())
}

/// Packs the folder that has this name in `parent`.
fn pack_tar(parent: &Path, name: &str, archive: File) -> Result<()> {
    let mut archive = tar::Builder::new(GzEncoder::new(archive, Compression::default()));
    archive.append_dir_all(name, parent.join(name))?;
    archive.into_inner()?.finish()?;
    Ok(())
}

fn pack_zip(parent: &Path, name: &str, archive: File) -> Result<()> {
    let mut archive = ZipWriter::new(archive);
    for entry in walkdir::WalkDir::new(parent.join(name)).sort_by_file_name() {
        let entry = entry?;
        if entry.file_type().is_file() {
            let name = entry.path().strip_prefix(parent)?;
            archive.start_file_from_path(name, SimpleFileOptions::default())?;
            io::copy(&mut File::open(entry.path())?, &mut archive)?;
        }
    }
    archive.finish()?;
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_archive_for_windows_has_one_folder() {
        let scratch = tempfile::tempdir().unwrap();
        fs::create_dir_all(scratch.path().join("top/docs")).unwrap();
        fs::write(scratch.path().join("top/docs/a.md"), "text").unwrap();
        let path = scratch.path().join("top.zip");
        pack_zip(scratch.path(), "top", File::create(&path).unwrap()).unwrap();
        let mut archive = zip::ZipArchive::new(File::open(path).unwrap()).unwrap();
        assert_eq!(archive.len(), 1);
        assert_eq!(io::read_to_string(archive.by_name("top/docs/a.md").unwrap()).unwrap(), "text");
    }
}
