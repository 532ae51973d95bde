//! The two ways to store a glTF asset.

use std::io::{self, Write};

use cityconv_driver::Fault;
use cityconv_io::Staging;
use cityconv_model::Hint;
use gltf_json::{Root, extensions};
use serde_json::json;

use crate::binary::Binary;
use crate::buffer::Buffer;
use crate::extension::{MESHOPT, extension};

const GLB_VERSION: u32 = 2;
const GLB_HEADER_BYTES: u64 = 12;
const CHUNK_HEADER_BYTES: u64 = 8;

/// Where a model is written.
pub enum Container<'a> {
    /// One `.glb` file.
    Binary(&'a mut dyn Write),
    /// A `.gltf` file, with the buffer and the images beside it.
    Text {
        /// The file.
        out: &'a mut dyn Write,
        /// Where the other files are created.
        folder: &'a Staging,
        /// What their names start with.
        stem: &'a str,
    },
}

impl Container<'_> {
    /// Writes a file beside the asset and returns its URI, if this container has such files.
    pub(crate) fn side_file(
        &mut self,
        ending: &str,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<Option<String>> {
        let Self::Text { folder, stem, .. } = self else { return Ok(None) };
        write(&mut folder.create(format!("{stem}{ending}"))?)?;
        Ok(Some(percent_encode(stem) + ending))
    }

    pub(crate) fn write(mut self, mut root: Root, buffer: Buffer) -> io::Result<()> {
        declare_buffers(&mut root, &buffer);
        match self {
            Self::Binary(out) => write_glb(out, serde_json::to_vec(&root)?, buffer.binary),
            Self::Text { .. } => {
                if buffer.binary.length() > 0 {
                    root.buffers[0].uri =
                        self.side_file(".bin", |file| buffer.binary.copy_to(file))?;
                }
                self.main_file().write_all(&serde_json::to_vec(&root)?)
            }
        }
    }

    fn main_file(&mut self) -> &mut dyn Write {
        let (Self::Binary(out) | Self::Text { out, .. }) = self;
        out
    }
}

/// Declares the buffer, and the one without bytes that compressed views point into.
fn declare_buffers(root: &mut Root, buffer: &Buffer) {
    let of_length = |length: u64| gltf_json::Buffer {
        byte_length: length.into(),
        name: None,
        uri: None,
        extensions: None,
        extras: None,
    };
    if buffer.binary.length() > 0 {
        root.push(of_length(buffer.binary.length()));
    }
    if buffer.unpacked_length > 0 {
        let others = extension(MESHOPT, json!({"fallback": true}));
        let extensions = Some(extensions::buffer::Buffer { others });
        root.push(gltf_json::Buffer { extensions, ..of_length(buffer.unpacked_length) });
    }
}

/// A header, a chunk of JSON, and a chunk with the buffer unless that is empty.
fn write_glb(out: &mut dyn Write, mut json: Vec<u8>, binary: Binary) -> io::Result<()> {
    // With the 28 bytes of headers, this puts the buffer on a multiple of eight.
    json.resize((json.len() + 4).next_multiple_of(8) - 4, b' ');
    let has_binary = binary.length() > 0;
    let mut total = GLB_HEADER_BYTES + CHUNK_HEADER_BYTES + json.len() as u64;
    if has_binary {
        total += CHUNK_HEADER_BYTES + binary.length();
    }
    let Ok(total) = u32::try_from(total) else {
        let fault = Fault::limit(0, "a GLB file cannot be larger than 4 GB");
        return Err(fault.with_hint(Hint::WriteTiles).into());
    };
    out.write_all([*b"glTF", GLB_VERSION.to_le_bytes(), total.to_le_bytes()].as_flattened())?;
    out.write_all([(json.len() as u32).to_le_bytes(), *b"JSON"].as_flattened())?;
    out.write_all(&json)?;
    if has_binary {
        out.write_all([(binary.length() as u32).to_le_bytes(), *b"BIN\0"].as_flattened())?;
        binary.copy_to(out)?;
    }
    Ok(())
}

/// A file name as one segment of a URI.
fn percent_encode(name: &str) -> String {
    let mut encoded = String::new();
    for byte in name.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._".contains(&byte) {
            encoded.push(byte.into());
        } else {
            encoded += &format!("%{byte:02X}");
        }
    }
    encoded
}
