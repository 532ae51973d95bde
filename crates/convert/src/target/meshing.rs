//! What the exports of meshes share: choosing, labelling, finding images, triangulating.

use std::io::{self, Read};
use std::path::PathBuf;
use std::sync::Mutex;

use cityconv_mesh::{Choice, Mesh, Mesher, Project, Store, select};
use cityconv_model::Units;
use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Findings, Lod, Member, Text};
use foldhash::HashMap;

use crate::codelists::Codelists;
use crate::pipeline::Active;
use crate::pipeline::parallel::lock;
use crate::resources::{Folder, Found};
use crate::{Error, Options};

/// A larger file is no texture that a viewer could show.
const MAX_IMAGE_BYTES: u64 = 256 << 20;

pub(super) struct Meshing {
    pub(super) store: Store,
    codelists: Codelists,
    lod: Option<Lod>,
    /// The key in the store of each image, by the folder and the reference that name it.
    images: Mutex<HashMap<(PathBuf, Text), Option<u64>>>,
}

/// Gives a member the form in which [`select`] sees all of it.
pub(super) fn prepare(member: &mut Member, units: Units, findings: &mut Findings) {
    cityconv_migrate::restore(member);
    cityconv_mesh::prepare(member, units, findings);
}

impl Meshing {
    pub(super) fn new(options: &Options) -> Result<Self, Error> {
        Ok(Self {
            store: Store::default(),
            codelists: Codelists::load(options.codelists.as_deref())?,
            lod: options.filter.lod,
            images: Mutex::default(),
        })
    }

    pub(super) fn meshes(
        &self,
        member: &mut Member,
        input: &Active,
        units: Units,
        project: Project,
        findings: &mut Findings,
    ) -> io::Result<Vec<Mesh>> {
        prepare(member, units, findings);
        let (member, painter) = (&*member, AppearanceIndex::new(member));
        let shown =
            select(member, &painter, Choice { lod: self.lod, keeps_instances: true }, findings);
        let (image, label) = (
            |uri: &str| self.image(uri, &input.folder),
            |record: &mut _, class| self.codelists.label(record, class, &input.folder),
        );
        let mut mesher =
            Mesher { member, store: &self.store, project, image: &image, label: &label, findings };
        shown.iter().filter_map(|shown| mesher.mesh(shown).transpose()).collect()
    }

    fn image(&self, uri: &str, folder: &Folder) -> io::Result<Option<u64>> {
        let name = (folder.path().to_owned(), Text::from(uri));
        if let Some(&known) = lock(&self.images).get(&name) {
            return Ok(known);
        }
        let mut bytes = Vec::new();
        let is_read = match folder.find(uri) {
            Found::File(file) => file
                .open()
                .and_then(|file| file.take(MAX_IMAGE_BYTES).read_to_end(&mut bytes))
                .is_ok_and(|n| (n as u64) < MAX_IMAGE_BYTES),
            _ => false,
        };
        let key = if is_read { self.store.add_image(bytes)? } else { None };
        Ok(*lock(&self.images).entry(name).or_insert(key))
    }
}
