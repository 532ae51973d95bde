//! Images and prototypes, each kept once on disk and known by the hash of its content.

use std::collections::hash_map::Entry;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};

use foldhash::HashMap;
use imagesize::ImageType;

use crate::Part;
use crate::pixels::{as_png, has_alpha, in_frame};

/// An image in a format that glTF has.
#[derive(Clone, Copy, Debug)]
pub struct Image {
    /// Whether it is a PNG rather than a JPEG.
    pub is_png: bool,
    /// Whether parts of it may be transparent.
    pub has_alpha: bool,
    /// How many bytes it has.
    pub length: usize,
}

/// What meshes share. It can be used from several threads.
#[derive(Default, Debug)]
pub struct Store(Mutex<Shelf>);

#[derive(Default, Debug)]
struct Shelf {
    file: Option<File>,
    places: HashMap<u64, (u64, usize)>,
    images: HashMap<u64, Image>,
    /// What each image became in a frame of each colour.
    framed: HashMap<(u64, [u8; 4]), Option<u64>>,
}

impl Store {
    /// Keeps an image, as PNG unless it is a JPEG. `None` if the bytes are no image.
    pub fn add_image(&self, bytes: Vec<u8>) -> io::Result<Option<u64>> {
        let has_size =
            imagesize::blob_size(&bytes).is_ok_and(|size| size.width > 0 && size.height > 0);
        let (bytes, is_png) = match imagesize::image_type(&bytes) {
            Ok(ImageType::Jpeg) if has_size => (bytes, false),
            Ok(ImageType::Png) if has_size => (bytes, true),
            _ if let Some(png) = as_png(&bytes) => (png, true),
            _ => return Ok(None),
        };
        let key = self.add(&bytes)?;
        self.shelf().images.insert(
            key,
            Image { is_png, has_alpha: is_png && has_alpha(&bytes), length: bytes.len() },
        );
        Ok(Some(key))
    }

    /// The image in a frame of [`FRAME`](crate::pixels::FRAME) times its size on each side, and of this colour.
    pub(crate) fn framed(&self, key: u64, colour: [u8; 4]) -> io::Result<Option<u64>> {
        if let Some(&known) = self.shelf().framed.get(&(key, colour)) {
            return Ok(known);
        }
        let framed = in_frame(&self.bytes(key)?, colour)
            .map(|png| self.add_image(png))
            .transpose()?
            .flatten();
        Ok(*self.shelf().framed.entry((key, colour)).or_insert(framed))
    }

    /// What is known of an image.
    pub fn image(&self, key: u64) -> Option<Image> {
        self.shelf().images.get(&key).copied()
    }

    pub(crate) fn add_prototype(&self, parts: &[Part]) -> io::Result<u64> {
        self.add(&postcard::to_stdvec(parts).map_err(io::Error::other)?)
    }

    /// The triangles of a prototype.
    pub fn prototype(&self, key: u64) -> io::Result<Vec<Part>> {
        postcard::from_bytes(&self.bytes(key)?).map_err(io::Error::other)
    }

    /// The bytes of an image.
    pub fn bytes(&self, key: u64) -> io::Result<Vec<u8>> {
        let Shelf { file, places, .. } = &mut *self.shelf();
        let (file, &(offset, length)) =
            file.as_mut().zip(places.get(&key)).ok_or(io::ErrorKind::NotFound)?;
        let mut bytes = vec![0; length];
        file.seek(SeekFrom::Start(offset))?;
        file.read_exact(&mut bytes).map(|()| bytes)
    }

    fn add(&self, bytes: &[u8]) -> io::Result<u64> {
        let key = xxhash_rust::xxh3::xxh3_64(bytes);
        let Shelf { file, places, .. } = &mut *self.shelf();
        if let Entry::Vacant(place) = places.entry(key) {
            let file = match file {
                Some(file) => file,
                none => none.insert(tempfile::tempfile()?),
            };
            let offset = file.seek(SeekFrom::End(0))?;
            file.write_all(bytes)?;
            place.insert((offset, bytes.len()));
        }
        Ok(key)
    }

    fn shelf(&self) -> MutexGuard<'_, Shelf> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
