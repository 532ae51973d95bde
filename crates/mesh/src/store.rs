//! Images and prototypes, each kept once on disk and known by the hash of its content.

use std::collections::hash_map::Entry;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::{Arc, Mutex, MutexGuard};

use cityconv_io::parallel::lock;
use foldhash::HashMap;
use imagesize::ImageType;

use crate::alpha::Alpha;
use crate::jpegs::{self, Coding};
use crate::mesh::{Instance, Part};
use crate::pixels::{as_png, in_frame};
use crate::pngs;

/// An image in a format that glTF has.
#[derive(Clone, Copy, Debug)]
pub struct Image {
    /// Whether it is a PNG rather than a JPEG.
    pub is_png: bool,
    /// Its transparency.
    pub alpha: Alpha,
    /// How many bytes it has.
    pub length: usize,
    /// Its width and height in pixels, as its header states them.
    pub size: [u32; 2],
}

impl Image {
    fn of(bytes: &[u8], alpha: Alpha) -> Self {
        let is_png = matches!(imagesize::image_type(bytes), Ok(ImageType::Png));
        let size = imagesize::blob_size(bytes).map_or([0; 2], |size| [size.width, size.height]);
        Self { is_png, alpha, length: bytes.len(), size: size.map(|pixels| pixels as u32) }
    }
}

/// What meshes share. It can be used from several threads.
#[derive(Default, Debug)]
pub struct Store {
    own: Arc<Mutex<Contents>>,
    /// Those of the stores that it lies over, the nearest first.
    below: Vec<Arc<Mutex<Contents>>>,
}

#[derive(Default, Debug)]
struct Contents {
    /// Created with the first content, since many runs have none.
    file: Option<File>,
    spans: HashMap<u64, Span>,
    images: HashMap<u64, Image>,
    /// What each image became in a frame of each colour.
    framed: HashMap<(u64, [u8; 4]), Option<u64>>,
}

/// Where some bytes are in the file.
#[derive(Clone, Copy, Debug)]
struct Span {
    offset: u64,
    length: usize,
}

impl Store {
    /// A store that also finds all that `parent` has. What is added to it is dropped with it.
    pub fn over(parent: &Store) -> Self {
        Self { own: Arc::default(), below: parent.layers().cloned().collect() }
    }

    /// Keeps a sound PNG or JPEG, whose transparency the caller knows.
    pub fn add_encoded(&self, bytes: &[u8], alpha: Alpha) -> io::Result<u64> {
        let key = self.add(bytes)?;
        self.contents().images.entry(key).or_insert(Image::of(bytes, alpha));
        Ok(key)
    }

    /// Keeps an image, as PNG unless it is a JPEG that glTF allows. `None` if the bytes are no
    /// image, or a damaged one.
    pub fn add_image(&self, bytes: Vec<u8>) -> io::Result<Option<u64>> {
        let Some((image, bytes)) = for_viewers(bytes) else { return Ok(None) };
        let key = self.add(&bytes)?;
        self.contents().images.insert(key, image);
        Ok(Some(key))
    }

    /// The image in a frame of [`FRAME`](crate::pixels::FRAME) times its size on each side, and
    /// of this colour.
    pub(crate) fn framed(&self, key: u64, colour: [u8; 4]) -> io::Result<Option<u64>> {
        if let Some(&known) = self.contents().framed.get(&(key, colour)) {
            return Ok(known);
        }
        let framed = match in_frame(&self.bytes(key)?, colour) {
            Some(png) => self.add_image(png)?,
            None => None,
        };
        Ok(*self.contents().framed.entry((key, colour)).or_insert(framed))
    }

    /// What is known of an image.
    pub fn image(&self, key: u64) -> Option<Image> {
        self.layers().find_map(|layer| lock(layer).images.get(&key).copied())
    }

    /// Keeps the triangles of a prototype.
    pub fn add_prototype(&self, parts: &[Part]) -> io::Result<u64> {
        self.add(&postcard::to_stdvec(parts).map_err(io::Error::other)?)
    }

    /// The triangles of a prototype.
    pub fn prototype(&self, key: u64) -> io::Result<Vec<Part>> {
        postcard::from_bytes(&self.bytes(key)?).map_err(io::Error::other)
    }

    /// The triangles of an instance, from the origin of its mesh.
    pub fn expand(&self, instance: &Instance) -> io::Result<Vec<Part>> {
        let mut parts = self.prototype(instance.prototype)?;
        for part in &mut parts {
            instance.place(part);
        }
        Ok(parts)
    }

    /// The bytes of an image.
    pub fn bytes(&self, key: u64) -> io::Result<Vec<u8>> {
        let mut layers = self.layers().map(|layer| lock(layer));
        let found = layers.find(|contents| contents.spans.contains_key(&key));
        let mut contents = found.ok_or(io::ErrorKind::NotFound)?;
        let span = contents.spans[&key];
        let file = contents.file.as_mut().ok_or(io::ErrorKind::NotFound)?;
        let mut bytes = vec![0; span.length];
        file.seek(SeekFrom::Start(span.offset))?;
        file.read_exact(&mut bytes)?;
        Ok(bytes)
    }

    fn add(&self, bytes: &[u8]) -> io::Result<u64> {
        let key = xxhash_rust::xxh3::xxh3_64(bytes);
        let Contents { file, spans, .. } = &mut *self.contents();
        if let Entry::Vacant(entry) = spans.entry(key) {
            let file = match file {
                Some(file) => file,
                none => none.insert(tempfile::tempfile()?),
            };
            let offset = file.seek(SeekFrom::End(0))?;
            file.write_all(bytes)?;
            entry.insert(Span { offset, length: bytes.len() });
        }
        Ok(key)
    }

    fn contents(&self) -> MutexGuard<'_, Contents> {
        lock(&self.own)
    }

    fn layers(&self) -> impl Iterator<Item = &Arc<Mutex<Contents>>> {
        std::iter::once(&self.own).chain(&self.below)
    }
}

/// The image as it is if every viewer can show that, and otherwise as a new PNG.
fn for_viewers(mut bytes: Vec<u8>) -> Option<(Image, Vec<u8>)> {
    match imagesize::image_type(&bytes) {
        // A damaged JPEG ends here, since the decoder would fill in grey for what is missing.
        Ok(ImageType::Jpeg) if jpegs::prepare(&mut bytes)? == Coding::Jfif => {
            Some((Image::of(&bytes, Alpha::Opaque), bytes))
        }
        Ok(ImageType::Png) if let Some(alpha) = pngs::inspect(&bytes) => {
            Some((Image::of(&bytes, alpha), bytes))
        }
        _ => {
            let png = as_png(&bytes)?;
            let alpha = pngs::inspect(&png)?;
            Some((Image::of(&png, alpha), png))
        }
    }
}
