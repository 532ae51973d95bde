//! Joins pieces into a file. What must wait for the end is spooled, so memory stays flat.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use cityconv_io::{Seekable, Spool};
use cityconv_model::{Member, Point};
use foldhash::HashMap;
use xxhash_rust::xxh3::xxh3_128;

use crate::encoder::{Fragment, Items, Piece, Settings};
use crate::text::Table;
use crate::{appearance, groups, metadata};

/// The items of one of the document's lists.
#[derive(Default)]
struct List {
    spool: Spool,
    count: u64,
    /// The index of each item by its hash, where equal items are stored once.
    known: HashMap<u128, u64>,
}

impl List {
    /// Returns the index of the first of them.
    fn append(&mut self, items: &[u8], count: u32) -> io::Result<u64> {
        self.spool.write_all(if self.count > 0 && count > 0 { b"," } else { b"" })?;
        self.spool.write_all(items)?;
        self.count += u64::from(count);
        Ok(self.count - u64::from(count))
    }

    fn extend(&mut self, items: &Items) -> io::Result<u64> {
        self.append(&items.text.bytes, items.count)
    }

    fn intern(&mut self, item: &[u8]) -> io::Result<u64> {
        match self.known.get(&xxh3_128(item)) {
            Some(&index) => Ok(index),
            None => {
                self.append(item, 1).inspect(|&index| self.known.extend([(xxh3_128(item), index)]))
            }
        }
    }
}

/// A CityJSON file while it is written.
pub struct Document {
    file: File,
    settings: Settings,
    /// The city model's own properties.
    model: Member,
    vertices: List,
    template_vertices: List,
    templates: List,
    /// Materials, textures and texture vertices.
    looks: [List; 3],
    bounds: Option<[[i64; 3]; 2]>,
    absent_members: Vec<(String, String)>,
    /// The length of what `new` wrote.
    head_length: u64,
    has_objects: bool,
    buffer: Vec<u8>,
}

impl Document {
    /// Starts a document in an empty file, which must be open for reading too.
    pub fn new(file: File, settings: Settings, model: Member) -> io::Result<Self> {
        let mut document = Self {
            file,
            settings,
            model,
            vertices: List::default(),
            template_vertices: List::default(),
            templates: List::default(),
            looks: Default::default(),
            bounds: None,
            absent_members: Vec::new(),
            head_length: 0,
            has_objects: false,
            buffer: Vec::new(),
        };
        let mut head = metadata::head(&document.settings);
        if document.settings.is_sequence {
            document.tail(&mut head)?;
        }
        document.head_length = head.len() as u64;
        document.file.write_all(&head).map(|()| document)
    }

    /// Appends a piece.
    pub fn add(&mut self, piece: Piece) -> io::Result<()> {
        let templates: Vec<u64> = piece
            .templates
            .iter()
            .map(|template| self.template(template))
            .collect::<io::Result<_>>()?;
        let first_vertex = self.vertices.extend(&piece.fragment.vertices)?;
        self.fill(&piece.fragment, first_vertex, &templates)?;
        // Each object starts with a comma, which the very first must not have.
        let is_first = !self.settings.is_sequence
            && !self.buffer.is_empty()
            && !std::mem::replace(&mut self.has_objects, true);
        self.file.write_all(&self.buffer[usize::from(is_first)..])?;
        self.absent_members.extend(piece.absent_members);
        let both = self.bounds.into_iter().chain(piece.bounds);
        self.bounds = both.reduce(|a, b| {
            [
                [0, 1, 2].map(|axis| a[0][axis].min(b[0][axis])),
                [0, 1, 2].map(|axis| a[1][axis].max(b[1][axis])),
            ]
        });
        Ok(())
    }

    /// Writes the rest.
    pub fn finish(mut self) -> io::Result<()> {
        let must_rewrite = if self.settings.is_sequence {
            self.templates.count > 0
        } else {
            !self.absent_members.is_empty()
        };
        let written = must_rewrite.then(|| self.take_back()).transpose()?;
        let mut out = BufWriter::new(self.file.try_clone()?);
        match written {
            // The first line holds the templates, which only the members could tell.
            Some(written) if self.settings.is_sequence => {
                out.write_all(&metadata::head(&self.settings))?;
                self.tail(&mut out)?;
                let mut rest = written.reader();
                io::Seek::seek(&mut rest, io::SeekFrom::Start(self.head_length))?;
                io::copy(&mut rest, &mut out)?;
            }
            Some(written) => {
                groups::mend(&self.absent_members, || BufReader::new(written.reader()), &mut out)?
            }
            None => {}
        }
        if !self.settings.is_sequence {
            out.write_all(b"\n")?;
            self.tail(&mut out)?;
        }
        out.flush()
    }

    /// Empties the file, and returns what was in it.
    fn take_back(&mut self) -> io::Result<Seekable> {
        self.file.rewind()?;
        let written = Seekable::spool(Read::by_ref(&mut self.file))?;
        self.file.set_len(0)?;
        self.file.rewind().map(|()| written)
    }

    /// Leaves the fragment's text, with the document's indices, in the buffer.
    fn fill(
        &mut self,
        fragment: &Fragment,
        first_vertex: u64,
        templates: &[u64],
    ) -> io::Result<()> {
        let [materials, textures, texture_vertices] = &mut self.looks;
        let materials: Vec<u64> = fragment
            .materials
            .iter()
            .map(|item| materials.intern(item))
            .collect::<io::Result<_>>()?;
        let textures: Vec<u64> = fragment
            .textures
            .iter()
            .map(|item| textures.intern(item))
            .collect::<io::Result<_>>()?;
        let first_texture_vertex = texture_vertices.extend(&fragment.texture_vertices)?;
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

    fn template(&mut self, template: &Fragment) -> io::Result<u64> {
        let mut content = [
            &template.vertices.text.bytes[..],
            &template.texture_vertices.text.bytes,
            &template.materials.concat(),
            &template.textures.concat(),
        ]
        .concat();
        template.text.fill(&mut content, |_, index| index.into());
        if let Some(&index) = self.templates.known.get(&xxh3_128(&content)) {
            return Ok(index);
        }
        let first_vertex = self.template_vertices.extend(&template.vertices)?;
        self.fill(template, first_vertex, &[])?;
        self.templates.known.insert(xxh3_128(&content), self.templates.count);
        self.templates.append(&self.buffer, 1)
    }

    /// Everything after the city objects.
    fn tail(&mut self, out: &mut impl Write) -> io::Result<()> {
        let mut list = |opening: &str, list: &mut List| {
            out.write_all(opening.as_bytes())?;
            std::mem::take(&mut list.spool).copy_to(out)
        };
        list(r#"},"vertices":["#, &mut self.vertices)?;
        let mut closing = "]";
        if self.templates.count > 0 {
            list(
                &format!(r#"{closing},"geometry-templates":{{"templates":["#),
                &mut self.templates,
            )?;
            list(r#"],"vertices-templates":["#, &mut self.template_vertices)?;
            closing = "]}";
        }
        if self.looks.iter().any(|list| list.count > 0) {
            for (opening, items) in appearance::OPENINGS.iter().zip(&mut self.looks) {
                list(&format!("{}{opening}", std::mem::take(&mut closing)), items)?;
            }
            closing = "]}";
        }
        out.write_all(closing.as_bytes())?;
        out.write_all(&metadata::metadata(&self.settings, &self.model, self.extent()))?;
        out.write_all(b"}\n")
    }

    /// A sequence states its extent before its members, so it has only the source's word for it.
    fn extent(&self) -> Option<[Point; 2]> {
        let Settings { scale, translate, is_sequence, .. } = &self.settings;
        let world = |steps: [i64; 3]| {
            [0, 1, 2].map(|axis| {
                (steps[axis] as f64 + (translate[axis] / scale[axis]).round())
                    / scale[axis].recip().round()
            })
        };
        let stated = self.model.root.envelope().map(|envelope| envelope.corners);
        self.bounds.filter(|_| !is_sequence).map(|bounds| bounds.map(world)).or(stated)
    }
}
