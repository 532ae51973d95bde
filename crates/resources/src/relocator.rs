//! Keeps references to files working from the output: by a copy, or by a new relative path.
//!
//! A copy goes to the same relative path beside the output. An existing file is never replaced: if
//! its content differs, the copy goes into a folder that is named for the hash of its own. A
//! name that Windows cannot have is changed on every system.

use std::io::{self, Read};
use std::path::{Component, Path, PathBuf, Prefix};
use std::sync::{Arc, Mutex, OnceLock};

use cityconv_driver::{Folder, Found, Resource};
use cityconv_io::parallel::lock;
use cityconv_io::{Destination, Packing, Seekable, Staging, portable_name};
use cityconv_model::appearance::world_file_names;
use cityconv_model::vocabulary::{app, core, dynamizer, pcl, tex};
use cityconv_model::{
    Code, Findings, Generic, Literal, Member, Place, Property, Qualifier, Text, Value, ids,
};
use foldhash::{HashMap, HashSet};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::georeference::world_file_text;

/// What would change the meaning of a path in a URI.
const RESERVED: &AsciiSet = &CONTROLS.add(b'%').add(b'#').add(b'?').add(b'[').add(b']').add(b':');

/// Serves the references of one output.
pub struct Relocator {
    staging: Arc<Staging>,
    /// The folder that references must work from.
    folder: PathBuf,
    /// Its real path, which is not looked up for an output that names no file.
    real_folder: OnceLock<PathBuf>,
    copies: bool,
    /// Whether the members have left the CRS of their world files.
    rewrites_world_files: bool,
    /// The folder of the first input. The files of inputs elsewhere get a folder of their own.
    home: Folder,
    /// What each reference from each folder became. It is held while a file is copied.
    known: Mutex<HashMap<(PathBuf, Text), Relocated>>,
}

#[derive(Clone)]
struct Relocated {
    /// The reference as the output must spell it.
    reference: Text,
    /// What is to be said about it.
    finding: Option<Code>,
}

/// Only an image has world files, which must come along.
#[derive(Clone, Copy, PartialEq)]
enum FileKind<'a> {
    /// With the text that its world files must have, if that is not their own.
    Image(Option<&'a str>),
    Other,
}

impl Relocator {
    /// `first` is the folder of the first input. Unless `copies` is set, files stay where they are.
    pub fn new(destination: &Destination, first: &Folder, copies: bool) -> io::Result<Self> {
        let staging = destination.files()?;
        let place = destination.place();
        let copies = copies && place.packing != Packing::Stream;
        let folder = match place.packing {
            Packing::Stream => ".".into(),
            Packing::Zip if !copies => Path::new(".").join(&place.folder),
            _ => staging.folder().into(),
        };
        Ok(Self {
            staging,
            folder,
            real_folder: OnceLock::new(),
            copies,
            rewrites_world_files: false,
            home: first.clone(),
            known: Mutex::default(),
        })
    }

    /// The same, but with world files that say what the transformed textures say.
    #[must_use]
    pub fn rewriting_world_files(self, rewrites_world_files: bool) -> Self {
        Self { rewrites_world_files, ..self }
    }

    /// Rewrites every reference to a file in the member.
    pub fn member(
        &self,
        member: &mut Member,
        from: &Folder,
        findings: &mut Findings,
    ) -> io::Result<()> {
        let mut result = Ok(());
        let world_files =
            if self.rewrites_world_files { world_files_of(member) } else { HashMap::default() };
        let mut reported = HashSet::<Text>::default();
        visit_all_properties(member, &mut |property| {
            let place = Place { object: None, line: property.line };
            let kind = match property.text() {
                Some(image) if property.name == app::imageURI => {
                    FileKind::Image(world_files.get(image).map(String::as_str))
                }
                _ => FileKind::Other,
            };
            visit_references(
                property,
                &mut |reference| match self.relocate(reference, from, kind) {
                    Ok(relocated) => {
                        if let Some(code) = relocated.finding
                            && reported.insert(reference.clone())
                        {
                            findings.add(code, place, &*reference);
                        }
                        *reference = relocated.reference;
                    }
                    Err(error) => {
                        result = Err(io::Error::new(
                            error.kind(),
                            format!("copying {reference}: {error}"),
                        ));
                    }
                },
            );
        });
        result
    }

    /// The location of an extension's schema as the output must spell it.
    pub fn schema_location(&self, location: &str, from: &Folder) -> io::Result<Text> {
        Ok(self.relocate(location, from, FileKind::Other)?.reference)
    }

    fn relocate(&self, reference: &str, from: &Folder, kind: FileKind) -> io::Result<Relocated> {
        let key = (from.path().to_owned(), Text::from(reference));
        let mut known = lock(&self.known);
        if let Some(known) = known.get(&key) {
            return Ok(known.clone());
        }
        let folder = self.real_folder()?;
        let (reference, finding) = match from.find(reference) {
            Found::Missing => (reference.into(), Some(Code::ResourceMissing)),
            Found::Outside(path) => {
                (way_to(&path, folder), self.copies.then_some(Code::ResourceOutside))
            }
            Found::File(file) if !self.copies || from.path() == folder => {
                (way_to(&file.path, folder), file.is_packed().then_some(Code::ResourceOutside))
            }
            Found::File(file) => {
                let name = self.copy(&file, from)?;
                if let FileKind::Image(text) = kind {
                    self.copy_world_files(&file, &name, text, from)?;
                }
                (as_uri(&name), None)
            }
            _ => (reference.into(), None),
        };
        Ok(known.entry(key).or_insert(Relocated { reference, finding }).clone())
    }

    fn real_folder(&self) -> io::Result<&Path> {
        if let Some(real) = self.real_folder.get() {
            return Ok(real);
        }
        let real = self.folder.canonicalize()?;
        Ok(self.real_folder.get_or_init(|| real))
    }

    /// Copies a file to the place that mirrors its own, and returns that.
    fn copy(&self, file: &Resource, from: &Folder) -> io::Result<PathBuf> {
        let mut name = PathBuf::new();
        let way = pathdiff::diff_paths(from.path(), self.home.path()).unwrap_or_default();
        if !way.as_os_str().is_empty() {
            name.push(format!("input-{:08x}", ids::hash(&way.to_string_lossy()) as u32));
        }
        // Nothing is written above the output's folder, so `../../x` becomes `up2/x`.
        let ups =
            file.relative.components().take_while(|step| *step == Component::ParentDir).count();
        if ups > 0 {
            name.push(format!("up{ups}"));
        }
        for step in file.relative.components() {
            if let Component::Normal(step) = step {
                name.push(portable_name(&step.to_string_lossy()));
            }
        }
        let content = file.open()?;
        if !self.place(&content, &name)? {
            let hash = fingerprint(content.reader())?;
            name = Path::new(&format!("copy-{hash:016x}")).join(name);
            self.place(&content, &name)?;
        }
        Ok(name)
    }

    fn copy_world_files(
        &self,
        image: &Resource,
        copy: &Path,
        text: Option<&str>,
        from: &Folder,
    ) -> io::Result<()> {
        for name in world_file_names(&image.relative.to_string_lossy()) {
            if let Found::File(file) = from.find(&name)
                && let Some(file_name) = file.relative.file_name()
            {
                let content = match text {
                    Some(text) => Seekable::from(text.as_bytes().to_vec()),
                    None => file.open()?,
                };
                let file_name = portable_name(&file_name.to_string_lossy());
                self.place(&content, &copy.with_file_name(file_name))?;
            }
        }
        Ok(())
    }

    /// False if another file has that name.
    fn place(&self, content: &Seekable, name: &Path) -> io::Result<bool> {
        // Only the file system knows whether it tells `Roof.png` from `roof.png`.
        let staged = self.staging.staged(name);
        let taken = if staged.exists() { staged } else { self.folder.join(name) };
        if taken.symlink_metadata().is_ok() {
            return Ok(taken.is_file() && Seekable::open(&taken)?.has_same_bytes(content)?);
        }
        let mut original = io::BufReader::with_capacity(256 << 10, content.reader());
        io::copy(&mut original, &mut self.staging.create(name)?)?;
        Ok(true)
    }
}

/// The text of a world file for each image that a georeferenced texture places.
fn world_files_of(member: &Member) -> HashMap<Text, String> {
    let mut texts = HashMap::default();
    member.root.visit(&mut |texture| {
        if let Some(image) = texture.text(app::imageURI)
            && let Some(text) = world_file_text(texture, &member.geometry, member.axes)
        {
            texts.insert(image.into(), text);
        }
    });
    texts
}

/// Calls `visit` for the properties of the member, of what it borrows, and of its geometry.
fn visit_all_properties(member: &mut Member, visit: &mut impl FnMut(&mut Property)) {
    member.root.visit_properties_mut(visit);
    for tree in &mut member.borrowed {
        tree.visit_properties_mut(visit);
    }
    for node in member.geometry.nodes() {
        if !member.geometry.details(node).is_empty() {
            for detail in member.geometry.details_mut(node) {
                detail.visit_mut(visit);
            }
        }
    }
}

/// Calls `visit` for each reference to a file in the property itself.
fn visit_references(property: &mut Property, visit: &mut impl FnMut(&mut Text)) {
    let names_a_file = matches!(
        property.name.term(),
        app::imageURI
            | tex::textureMap
            | core::libraryObject
            | pcl::pointFile
            | dynamizer::fileLocation
    );
    match &mut property.value {
        Value::Literal(file) if names_a_file => visit(&mut file.text),
        Value::Literal(literal) => visit_code_list(literal, visit),
        Value::Generic(attribute) => visit_code_lists(attribute, visit),
        _ => {}
    }
}

fn visit_code_list(literal: &mut Literal, visit: &mut impl FnMut(&mut Text)) {
    // Most code spaces are names, not files.
    if let Qualifier::CodeSpace(space) = &mut literal.qualifier
        && (space.ends_with(".xml") || space.ends_with(".gml"))
    {
        visit(space);
    }
}

fn visit_code_lists(attribute: &mut Generic, visit: &mut impl FnMut(&mut Text)) {
    visit_code_list(&mut attribute.value, visit);
    for member in &mut attribute.members {
        visit_code_lists(member, visit);
    }
}

/// The reference that leads from a folder to a file.
fn way_to(path: &Path, folder: &Path) -> Text {
    // On Windows, no relative path leads to another drive.
    let mut steps = path.components();
    if let Some(first @ Component::Prefix(prefix)) = steps.next()
        && folder.components().next() != Some(first)
    {
        let rest = as_uri(&PathBuf::from_iter(steps.skip(1)));
        return format!("{}/{rest}", drive_uri(prefix.kind())).into();
    }
    as_uri(&pathdiff::diff_paths(path, folder).unwrap_or_else(|| path.into()))
}

/// Letters beyond ASCII stay as they are, as most readers take the text for a path.
fn as_uri(path: &Path) -> Text {
    let steps: Vec<_> = path.components().map(|step| step.as_os_str().to_string_lossy()).collect();
    let mut uri = Text::default();
    for letter in steps.join("/").chars() {
        if letter.is_ascii() {
            uri.extend(utf8_percent_encode(&letter.to_string(), RESERVED));
        } else {
            uri.push(letter);
        }
    }
    uri
}

fn drive_uri(drive: Prefix) -> String {
    match drive {
        Prefix::Disk(letter) | Prefix::VerbatimDisk(letter) => {
            format!("file:///{}:", char::from(letter))
        }
        Prefix::UNC(server, share) | Prefix::VerbatimUNC(server, share) => {
            format!("file://{}/{}", server.display(), as_uri(share.as_ref()))
        }
        Prefix::Verbatim(name) | Prefix::DeviceNS(name) => format!("file://./{}", name.display()),
    }
}

fn fingerprint(mut file: impl Read) -> io::Result<u64> {
    let mut hasher = xxhash_rust::xxh3::Xxh3::new();
    let mut block = vec![0; 64 << 10];
    loop {
        match file.read(&mut block)? {
            0 => return Ok(hasher.digest()),
            length => hasher.update(&block[..length]),
        }
    }
}
