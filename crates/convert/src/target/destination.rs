//! Where the files of one output go.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_io::Staging;

use crate::Error;
use crate::error::At;
use crate::pipeline::Run;
use crate::resources::Relocator;

/// An output while it is written.
pub(crate) struct Destination {
    pub(crate) staging: Arc<Staging>,
    /// The name of the main file in the staging folder.
    pub(crate) name: PathBuf,
    /// The output as the user named it.
    pub(crate) path: PathBuf,
}

impl Destination {
    /// For an output that is a file, perhaps with others beside it.
    pub(crate) fn file(path: &Path) -> Result<Self, Error> {
        let name = path
            .file_name()
            .filter(|_| !path.is_dir())
            .ok_or_else(|| Error::new(path, "this is a folder, not a file"))?;
        let staging = Staging::new(path.parent().unwrap_or(Path::new("."))).at(path)?;
        Ok(Self { staging: Arc::new(staging), name: name.into(), path: path.into() })
    }

    /// For an output that is a folder with a main file in it.
    pub(crate) fn folder(path: &Path, name: &str) -> Result<Self, Error> {
        Ok(Self {
            staging: Arc::new(Staging::new(path).at(path)?),
            name: name.into(),
            path: path.into(),
        })
    }

    pub(crate) fn create(&self) -> Result<File, Error> {
        self.staging.create(&self.name).at(&self.path)
    }

    pub(crate) fn relocator(&self, run: &Run) -> Result<Relocator, Error> {
        Relocator::new(self.staging.clone(), &run.first().folder, run.options.copy_resources)
            .at(&self.path)
    }

    pub(crate) fn commit(self) -> io::Result<()> {
        self.staging.commit(&self.name)
    }
}
