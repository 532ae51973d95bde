//! From a member to its meshes: choosing, labelling, finding images, triangulating.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use cityconv_driver::{Folder, Found};
use cityconv_io::parallel::lock;
use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Findings, LodChoice, Member, Point, Text};
use cityconv_resources::Codelists;
use cityconv_table::{Choice, Label, Rows, prepare, select};
use foldhash::HashMap;

use crate::{LocalOrigin, LostValues, Mesh, Mesher, Project, Store};

/// A larger file is no texture that a viewer could show.
const MAX_IMAGE_BYTES: u64 = 256 << 20;

/// The choices that all mesh formats with features have.
#[derive(Clone, Copy, Default, Debug)]
pub struct MeshOptions {
    /// Whether a mesh is a whole object, or one of its boundary surfaces.
    pub rows: Rows,
    /// Whether faces show from behind too.
    pub is_double_sided: bool,
}

/// What the meshes of one output share. It can be used from several threads.
pub struct Meshing {
    store: Store,
    codelists: Codelists,
    lod: LodChoice,
    options: MeshOptions,
    /// The key in the store of each image, by the folder and the reference that name it.
    images: Mutex<HashMap<(PathBuf, Text), Option<u64>>>,
}

impl Meshing {
    /// `codelists` is the user's folder of dictionaries.
    pub fn new(lod: LodChoice, codelists: Option<&Path>) -> io::Result<Self> {
        Ok(Self {
            store: Store::default(),
            codelists: Codelists::load(codelists)?,
            lod,
            options: MeshOptions::default(),
            images: Mutex::default(),
        })
    }

    /// The same with other options than the default ones.
    pub fn with(self, options: MeshOptions) -> Self {
        Self { options, ..self }
    }

    /// The images and prototypes of all meshes so far.
    pub fn store(&self) -> &Store {
        &self.store
    }

    /// A mesh for each object or surface that shows anything. `folder` is that of the member's input.
    pub fn meshes(
        &self,
        member: &mut Member,
        folder: &Folder,
        project: Project,
        findings: &mut Findings,
    ) -> io::Result<Vec<Mesh>> {
        self.mesh_member(member, folder, project, None, findings)
    }

    /// The same for a format without attributes, which are noted in `lost` instead.
    pub fn bare_meshes(
        &self,
        member: &mut Member,
        folder: &Folder,
        origin: &LocalOrigin,
        lost: &mut LostValues,
        findings: &mut Findings,
    ) -> io::Result<Vec<Mesh>> {
        let project = |points: &mut [Point]| {
            origin.project(points);
            Ok(())
        };
        self.mesh_member(member, folder, &project, Some(lost), findings)
    }

    fn mesh_member(
        &self,
        member: &mut Member,
        folder: &Folder,
        project: Project,
        lost: Option<&mut LostValues>,
        findings: &mut Findings,
    ) -> io::Result<Vec<Mesh>> {
        prepare(member);
        let appearances = AppearanceIndex::new(member);
        let shown =
            select(member, &appearances, Choice { lod: self.lod, keeps_instances: true }, findings);
        let image = |uri: &str| self.image(uri, folder);
        let add_labels = |record: &mut _, class| self.codelists.label(record, class, folder);
        let mut label: Option<Label> = Some(&add_labels);
        if let Some(lost) = lost {
            label = None;
            for object in &shown {
                lost.look_at(object, member);
            }
        }
        let Self { ref store, options, .. } = *self;
        let mut mesher = Mesher { member, store, project, image: &image, label, options, findings };
        let mut meshes = Vec::with_capacity(shown.len());
        for object in &shown {
            mesher.add_meshes(object, &mut meshes)?;
        }
        Ok(meshes)
    }

    fn image(&self, uri: &str, folder: &Folder) -> io::Result<Option<u64>> {
        let name = (folder.path().to_owned(), Text::from(uri));
        if let Some(&known) = lock(&self.images).get(&name) {
            return Ok(known);
        }
        let key = match read_image(uri, folder) {
            Some(bytes) => self.store.add_image(bytes)?,
            None => None,
        };
        Ok(*lock(&self.images).entry(name).or_insert(key))
    }
}

fn read_image(uri: &str, folder: &Folder) -> Option<Vec<u8>> {
    let Found::File(file) = folder.find(uri) else { return None };
    let content = file.open().ok().filter(|content| content.length() < MAX_IMAGE_BYTES)?;
    content.bytes(0, content.length() as usize).ok()
}
