//! Keeps references to files working from the output: by a copy, or by a new relative path.

use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex};

use cityconv_io::{Seekable, Staging};
use cityconv_model::vocabulary::{app, core, dynamizer, pcl, tex};
use cityconv_model::{
    Code, Findings, Generic, Literal, Member, Place, Property, Qualifier, Text, Value,
};
use foldhash::{HashMap, HashSet};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use super::Folder;
use super::folder::{Found, Resource};
use crate::pipeline::parallel::lock;

/// What would change the meaning of a path in a URI.
const RESERVED: &AsciiSet = &CONTROLS.add(b'%').add(b'#').add(b'?').add(b'[').add(b']').add(b':');

/// Serves the references of one output.
pub(crate) struct Relocator {
    staging: Arc<Staging>,
    /// The real path of the output's folder.
    folder: PathBuf,
    copies: bool,
    /// The folder of the first input. The files of inputs elsewhere get a folder of their own.
    home: PathBuf,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    /// What each reference from each folder became.
    known: HashMap<(PathBuf, Text), (Text, Option<Code>)>,
    copied: HashSet<PathBuf>,
}

impl Relocator {
    /// References are made to work from `folder`.
    pub(crate) fn new(
        staging: Arc<Staging>,
        folder: &Path,
        first: &Folder,
        copies: bool,
    ) -> io::Result<Self> {
        let folder = folder.canonicalize()?;
        Ok(Self { staging, folder, copies, home: first.path().into(), state: Mutex::default() })
    }

    /// Rewrites every reference to a file in the member.
    pub(crate) fn member(
        &self,
        member: &mut Member,
        from: &Folder,
        findings: &mut Findings,
    ) -> io::Result<()> {
        let (mut result, mut reported) = (Ok(()), HashSet::<Text>::default());
        let mut visit = |property: &mut Property| {
            let (line, is_image) = (property.line, property.name == app::imageURI);
            references(
                property,
                &mut |reference| match self.reference(reference, from, is_image) {
                    Ok((new, code)) => {
                        let code = code.filter(|_| reported.insert(reference.clone()));
                        code.into_iter().for_each(|code| {
                            findings.add(code, Place { object: None, line }, &*reference)
                        });
                        *reference = new;
                    }
                    Err(error) => {
                        result = Err(io::Error::new(
                            error.kind(),
                            format!("copying {reference}: {error}"),
                        ))
                    }
                },
            );
        };
        std::iter::once(&mut member.root)
            .chain(&mut member.borrowed)
            .for_each(|tree| tree.visit_properties_mut(&mut visit));
        for node in member.geometry.nodes() {
            if !member.geometry.details(node).is_empty() {
                member
                    .geometry
                    .details_mut(node)
                    .iter_mut()
                    .for_each(|detail| detail.visit_mut(&mut visit));
            }
        }
        result
    }

    /// The reference as the output must spell it, and what is to be said about it.
    pub(crate) fn reference(
        &self,
        reference: &str,
        from: &Folder,
        is_image: bool,
    ) -> io::Result<(Text, Option<Code>)> {
        let key = (from.path().to_owned(), Text::from(reference));
        let state = &mut *lock(&self.state);
        if let Some(known) = state.known.get(&key) {
            return Ok(known.clone());
        }
        let relocated = match from.find(reference) {
            Found::Remote => (reference.into(), None),
            Found::Missing => (reference.into(), Some(Code::ResourceMissing)),
            Found::Outside(path) => {
                (self.way_to(&path), self.copies.then_some(Code::ResourceOutside))
            }
            Found::File(file) if !self.copies || from.path() == self.folder => {
                (self.way_to(&file.path), file.packed.is_some().then_some(Code::ResourceOutside))
            }
            Found::File(file) => {
                let name = self.copy(&file, from, &mut state.copied)?;
                for (world, world_name) in world_files(&file, &name, from).filter(|_| is_image) {
                    self.place(&world, &world_name, &mut state.copied)?;
                }
                (as_uri(&name), None)
            }
        };
        Ok(state.known.entry(key).or_insert(relocated).clone())
    }

    fn way_to(&self, path: &Path) -> Text {
        as_uri(&pathdiff::diff_paths(path, &self.folder).unwrap_or_else(|| path.into()))
    }

    /// Copies a file to the place that mirrors its own, and returns that.
    fn copy(
        &self,
        file: &Resource,
        from: &Folder,
        copied: &mut HashSet<PathBuf>,
    ) -> io::Result<PathBuf> {
        let mut name = PathBuf::new();
        if let Some(way) =
            pathdiff::diff_paths(from.path(), &self.home).filter(|way| !way.as_os_str().is_empty())
        {
            name.push(format!(
                "input-{:08x}",
                cityconv_model::ids::hash(&way.to_string_lossy()) as u32
            ));
        }
        // Nothing is written above the output's folder, so `../../x` becomes `up2/x`.
        let ups =
            file.relative.components().take_while(|step| *step == Component::ParentDir).count();
        name.extend((ups > 0).then(|| format!("up{ups}")));
        name.extend(file.relative.components().filter(|step| matches!(step, Component::Normal(_))));
        if !self.place(file, &name, copied)? {
            name = Path::new(&format!("copy-{:016x}", fingerprint(file.open()?)?)).join(name);
            self.place(file, &name, copied)?;
        }
        Ok(name)
    }

    /// False if another file has that name: an existing one is never replaced.
    fn place(
        &self,
        file: &Resource,
        name: &Path,
        copied: &mut HashSet<PathBuf>,
    ) -> io::Result<bool> {
        let taken =
            if copied.contains(name) { self.staging.staged(name) } else { self.folder.join(name) };
        if taken.symlink_metadata().is_ok() {
            return Ok(taken.is_file() && Seekable::open(&taken)?.has_same_bytes(&file.source()?)?);
        }
        copied.insert(name.into());
        io::copy(
            &mut io::BufReader::with_capacity(256 << 10, file.open()?),
            &mut self.staging.create(name)?,
        )
        .map(|_| true)
    }
}

/// The world files that lie beside an image, each with its name beside the copy.
fn world_files(
    image: &Resource,
    copy: &Path,
    from: &Folder,
) -> impl Iterator<Item = (Resource, PathBuf)> {
    let names = cityconv_model::appearance::world_file_names(&image.relative.to_string_lossy());
    names.into_iter().filter_map(move |name| match from.find(&name) {
        Found::File(file) => {
            let name = copy.with_file_name(file.relative.file_name()?);
            Some((file, name))
        }
        _ => None,
    })
}

/// Calls `visit` for each reference to a file in the property itself.
fn references(property: &mut Property, visit: &mut impl FnMut(&mut Text)) {
    fn code_list(literal: &mut Literal, visit: &mut impl FnMut(&mut Text)) {
        // Most code spaces are names, not files.
        if let Qualifier::CodeSpace(space) = &mut literal.qualifier
            && (space.ends_with(".xml") || space.ends_with(".gml"))
        {
            visit(space);
        }
    }
    fn generic(attribute: &mut Generic, visit: &mut impl FnMut(&mut Text)) {
        code_list(&mut attribute.value, visit);
        attribute.members.iter_mut().for_each(|member| generic(member, visit));
    }
    match (property.name.term(), &mut property.value) {
        (
            app::imageURI
            | tex::textureMap
            | core::libraryObject
            | pcl::pointFile
            | dynamizer::fileLocation,
            Value::Literal(file),
        ) => visit(&mut file.text),
        (_, Value::Literal(literal)) => code_list(literal, visit),
        (_, Value::Generic(attribute)) => generic(attribute, visit),
        _ => {}
    }
}

/// Letters beyond ASCII stay as they are, as most readers take the text for a path.
fn as_uri(path: &Path) -> Text {
    let steps: Vec<_> = path.components().map(|step| step.as_os_str().to_string_lossy()).collect();
    let escape = |c: char| {
        if c.is_ascii() {
            utf8_percent_encode(&c.to_string(), RESERVED).to_string()
        } else {
            c.to_string()
        }
    };
    steps.join("/").chars().map(escape).collect()
}

fn fingerprint(mut file: impl Read) -> io::Result<u64> {
    let (mut hasher, mut block) = (xxhash_rust::xxh3::Xxh3::new(), vec![0; 64 << 10]);
    loop {
        match file.read(&mut block)? {
            0 => return Ok(hasher.digest()),
            length => hasher.update(&block[..length]),
        }
    }
}
