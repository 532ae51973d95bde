//! The two ways to store a glTF asset.

use std::io::{self, Write};

use cityconv_io::Staging;
use gltf_json::{Root, extensions};
use serde_json::json;

use crate::buffer::{Buffer, MESHOPT, extension};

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
        let escape = |byte: u8| {
            if byte.is_ascii_alphanumeric() || b"-._".contains(&byte) {
                char::from(byte).into()
            } else {
                format!("%{byte:02X}")
            }
        };
        Ok(Some(stem.bytes().map(escape).collect::<String>() + ending))
    }

    pub(crate) fn write(
        mut self,
        mut root: Root,
        Buffer { spool, unpacked_length, .. }: Buffer,
    ) -> io::Result<()> {
        let (length, mut spool) = (spool.length(), Some(spool));
        let buffer = |length: u64| gltf_json::Buffer {
            byte_length: length.into(),
            name: None,
            uri: None,
            extensions: None,
            extras: None,
        };
        if length > 0 {
            let uri = self.side_file(".bin", |file| {
                spool.take().map_or(Ok(()), |spool| spool.copy_to(file))
            })?;
            root.push(gltf_json::Buffer { uri, ..buffer(length) });
        }
        if unpacked_length > 0 {
            let others = extension(MESHOPT, json!({"fallback": true}));
            root.push(gltf_json::Buffer {
                extensions: Some(extensions::buffer::Buffer { others }),
                ..buffer(unpacked_length)
            });
        }
        let mut json = serde_json::to_vec(&root)?;
        match self {
            Self::Text { out, .. } => out.write_all(&json),
            Self::Binary(out) => {
                // With the 28 bytes of headers, this puts the buffer on a multiple of eight.
                json.resize((json.len() + 4).next_multiple_of(8) - 4, b' ');
                let total = 20 + json.len() as u64 + if length > 0 { 8 + length } else { 0 };
                let total = u32::try_from(total).map_err(|_| {
                    io::Error::other("a GLB file cannot be larger than 4 GB; use --to 3dtiles")
                })?;
                out.write_all(
                    &[
                        *b"glTF",
                        2u32.to_le_bytes(),
                        total.to_le_bytes(),
                        (json.len() as u32).to_le_bytes(),
                        *b"JSON",
                    ]
                    .concat(),
                )?;
                out.write_all(&json)?;
                let Some(spool) = spool.filter(|_| length > 0) else { return Ok(()) };
                out.write_all(&[(length as u32).to_le_bytes(), *b"BIN\0"].concat())?;
                spool.copy_to(out)
            }
        }
    }
}
