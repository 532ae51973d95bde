//! Joins pieces into a file.
//!
//! City objects go straight to the file, with the document's indices filled into their gaps. The
//! lists that follow them are spooled until the end, so memory stays flat. Two things are known too
//! late, and make the file be written once more: the templates in the first line of a sequence, and
//! the members of groups that stand elsewhere.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Seek, SeekFrom, Write};

use cityconv_io::{Seekable, Spool};
use cityconv_model::{Bounds, Member, Point};
use foldhash::HashMap;
use xxhash_rust::xxh3::xxh3_128;

use crate::absent_members::{self, AbsentMember};
use crate::appearance::{BEFORE_MATERIALS, BEFORE_TEXTURE_VERTICES, BEFORE_TEXTURES};
use crate::metadata;
use crate::piece::{Fragment, Items, Piece};
use crate::settings::Settings;
use crate::text::Table;

/// What `geographicalExtent` can take, with its key.
const ROOM_FOR_EXTENT: usize = 24 + 6 * 25;

/// A CityJSON file while it is written.
pub struct Document {
    file: File,
    settings: Settings,
    /// The city model's own properties.
    model: Member,
    /// Whether it has only a part of what the envelope of the model stands for.
    is_selection: bool,
    vertices: List,
    template_vertices: List,
    templates: List,
    materials: List,
    textures: List,
    texture_vertices: List,
    /// The box around the vertices, in integer steps.
    bounds: Bounds,
    absent_members: Vec<AbsentMember>,
    /// The length of what `new` wrote.
    head_length: u64,
    has_objects: bool,
    buffer: Vec<u8>,
}

impl Document {
    /// Starts a document in an empty file, which must be open for reading too.
    pub(crate) fn new(
        file: File,
        settings: Settings,
        model: Member,
        is_selection: bool,
    ) -> io::Result<Self> {
        let mut document = Self {
            file,
            settings,
            model,
            is_selection,
            vertices: List::default(),
            template_vertices: List::default(),
            templates: List::default(),
            materials: List::default(),
            textures: List::default(),
            texture_vertices: List::default(),
            bounds: Bounds::EMPTY,
            absent_members: Vec::new(),
            head_length: 0,
            has_objects: false,
            buffer: Vec::new(),
        };
        let mut head = metadata::head(&document.settings);
        // The first line of a sequence is a whole document without objects.
        if document.settings.is_sequence {
            document.write_tail(&mut head)?;
            if is_selection {
                let length = head.len() + ROOM_FOR_EXTENT;
                pad_line(&mut head, length);
            }
        }
        document.head_length = head.len() as u64;
        document.file.write_all(&head)?;
        Ok(document)
    }

    /// Appends a piece.
    pub(crate) fn add(&mut self, piece: Piece) -> io::Result<()> {
        let mut templates = Vec::with_capacity(piece.templates.len());
        for template in &piece.templates {
            templates.push(self.intern_template(template)?);
        }
        let first_vertex = self.vertices.extend(&piece.fragment.vertices)?;
        self.fill_buffer(&piece.fragment, first_vertex, &templates)?;
        let mut text = &self.buffer[..];
        // Each object starts with a comma, which the very first must not have.
        if !self.settings.is_sequence && !self.has_objects && !text.is_empty() {
            text = &text[1..];
            self.has_objects = true;
        }
        self.file.write_all(text)?;
        self.absent_members.extend(piece.absent_members);
        if let Some(bounds) = piece.bounds {
            self.bounds = self.bounds.union(bounds);
        }
        Ok(())
    }

    /// Writes the rest.
    pub(crate) fn finish(mut self) -> io::Result<()> {
        let mut out = BufWriter::new(self.file.try_clone()?);
        if self.settings.is_sequence {
            self.finish_sequence(&mut out)?;
        } else {
            self.finish_document(&mut out)?;
        }
        out.flush()
    }

    /// The first line holds the templates, which only the members could tell.
    fn finish_sequence(&mut self, out: &mut impl Write) -> io::Result<()> {
        if self.templates.is_empty() && !self.is_selection {
            return Ok(());
        }
        let mut head = metadata::head(&self.settings);
        if self.templates.is_empty() {
            self.write_tail(&mut head)?;
            if head.len() as u64 <= self.head_length {
                pad_line(&mut head, self.head_length as usize);
                self.file.rewind()?;
                return out.write_all(&head);
            }
        }
        let written = self.take_written()?;
        out.write_all(&head)?;
        if !self.templates.is_empty() {
            self.write_tail(out)?;
        }
        let mut features = written.reader();
        features.seek(SeekFrom::Start(self.head_length))?;
        io::copy(&mut features, out)?;
        Ok(())
    }

    fn finish_document(&mut self, out: &mut impl Write) -> io::Result<()> {
        if !self.absent_members.is_empty() {
            let written = self.take_written()?;
            let open = || BufReader::new(written.reader());
            absent_members::connect(&self.absent_members, open, out)?;
        }
        out.write_all(b"\n")?;
        self.write_tail(out)
    }

    /// Empties the file, and returns what was in it.
    fn take_written(&mut self) -> io::Result<Seekable> {
        self.file.rewind()?;
        let written = cityconv_io::spool(&mut self.file)?;
        self.file.set_len(0)?;
        self.file.rewind()?;
        Ok(written)
    }

    /// Leaves the fragment's text, with the document's indices, in the buffer.
    fn fill_buffer(
        &mut self,
        fragment: &Fragment,
        first_vertex: u64,
        templates: &[u64],
    ) -> io::Result<()> {
        let materials = self.materials.intern_all(&fragment.materials)?;
        let textures = self.textures.intern_all(&fragment.textures)?;
        let first_texture_vertex = self.texture_vertices.extend(&fragment.texture_vertices)?;
        self.buffer.clear();
        fragment.text.fill(&mut self.buffer, |table, index| match table {
            Table::Vertices => first_vertex + u64::from(index),
            Table::TextureVertices => first_texture_vertex + u64::from(index),
            Table::Materials => materials[index as usize],
            Table::Textures => textures[index as usize],
            Table::Templates => templates[index as usize],
        });
        Ok(())
    }

    /// The index of a template. Equal ones are stored once, whichever pieces they come from.
    fn intern_template(&mut self, template: &Fragment) -> io::Result<u64> {
        let hash = content_hash(template);
        if let Some(&index) = self.templates.known.get(&hash) {
            return Ok(index);
        }
        let first_vertex = self.template_vertices.extend(&template.vertices)?;
        self.fill_buffer(template, first_vertex, &[])?;
        self.templates.insert(hash, &self.buffer)
    }

    /// Everything after the city objects.
    fn write_tail(&mut self, out: &mut impl Write) -> io::Result<()> {
        self.vertices.write_after(r#"},"vertices":["#, out)?;
        out.write_all(b"]")?;
        if !self.templates.is_empty() {
            self.templates.write_after(r#","geometry-templates":{"templates":["#, out)?;
            self.template_vertices.write_after(r#"],"vertices-templates":["#, out)?;
            out.write_all(b"]}")?;
        }
        let default_themes = metadata::default_themes(&self.model);
        if !self.materials.is_empty() || !self.textures.is_empty() || !default_themes.is_empty() {
            self.materials.write_after(BEFORE_MATERIALS, out)?;
            self.textures.write_after(BEFORE_TEXTURES, out)?;
            self.texture_vertices.write_after(BEFORE_TEXTURE_VERTICES, out)?;
            out.write_all(if default_themes.is_empty() { b"]" } else { b"]," })?;
            out.write_all(&default_themes)?;
            out.write_all(b"}")?;
        }
        out.write_all(&metadata::metadata(&self.settings, &self.model, self.extent()))?;
        out.write_all(b"}\n")
    }

    /// A sequence states its extent before its members, so it takes the source's word for it unless
    /// it is a selection.
    fn extent(&self) -> Option<[Point; 2]> {
        let bounds = self.bounds.unless_empty();
        let measured =
            bounds.map(|bounds| bounds.corners().map(|steps| self.settings.position(steps)));
        let stated = self.model.root.envelope().map(|envelope| envelope.corners);
        if self.is_selection {
            measured
        } else if self.settings.is_sequence {
            stated
        } else {
            measured.or(stated)
        }
    }
}

/// Gives a line this length, by spaces before its line break.
fn pad_line(line: &mut Vec<u8>, length: usize) {
    line.pop();
    line.resize(length - 1, b' ');
    line.push(b'\n');
}

/// A hash of a fragment's text, and of all that the text points to.
fn content_hash(fragment: &Fragment) -> u128 {
    let tables = [
        &fragment.vertices.text.bytes[..],
        &fragment.texture_vertices.text.bytes,
        &fragment.materials.concat(),
        &fragment.textures.concat(),
    ];
    let mut content = tables.concat();
    fragment.text.fill(&mut content, |_, index| index.into());
    xxh3_128(&content)
}

/// The items of one of the document's lists.
#[derive(Default)]
struct List {
    spool: Spool,
    count: u64,
    /// The index of each item by its hash, where equal items are stored once.
    known: HashMap<u128, u64>,
}

impl List {
    fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Returns the index of the first of the items.
    fn append(&mut self, items: &[u8], count: u32) -> io::Result<u64> {
        let first = self.count;
        if first > 0 && count > 0 {
            self.spool.write_all(b",")?;
        }
        self.spool.write_all(items)?;
        self.count += u64::from(count);
        Ok(first)
    }

    fn extend(&mut self, items: &Items) -> io::Result<u64> {
        self.append(&items.text.bytes, items.count)
    }

    /// Appends an item that can be found again by its hash, and returns its index.
    fn insert(&mut self, hash: u128, item: &[u8]) -> io::Result<u64> {
        let index = self.append(item, 1)?;
        self.known.insert(hash, index);
        Ok(index)
    }

    /// The index of an item, which is appended only if it is new.
    fn intern(&mut self, item: &[u8]) -> io::Result<u64> {
        let hash = xxh3_128(item);
        match self.known.get(&hash) {
            Some(&index) => Ok(index),
            None => self.insert(hash, item),
        }
    }

    fn intern_all(&mut self, items: &[Vec<u8>]) -> io::Result<Vec<u64>> {
        items.iter().map(|item| self.intern(item)).collect()
    }

    /// Writes the opening, and then moves the items out.
    fn write_after(&mut self, opening: &str, out: &mut impl Write) -> io::Result<()> {
        out.write_all(opening.as_bytes())?;
        std::mem::take(&mut self.spool).copy_to(out)
    }
}
