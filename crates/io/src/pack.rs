//! Compresses outputs.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::ops::Range;

use flate2::Compression;
use flate2::write::GzEncoder;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{Seekable, Staging};

/// On city models, higher levels take several times as long and save a few per cent.
const LEVEL: u8 = 3;
const GZIP_BLOCK_BYTES: u64 = 1 << 20;

/// Writes all staged files into an archive.
pub(crate) fn zip(files: &Staging, archive: File) -> io::Result<()> {
    let mut archive = ZipWriter::new(BufWriter::new(archive));
    let mut names = files.files();
    names.sort();
    for name in names {
        let mut file = File::open(files.staged(&name))?;
        let is_large = file.metadata()?.len() > u64::from(u32::MAX / 2);
        archive.start_file_from_path(
            name,
            SimpleFileOptions::DEFAULT.compression_level(Some(LEVEL.into())).large_file(is_large),
        )?;
        io::copy(&mut io::BufReader::with_capacity(256 << 10, &mut file), &mut archive)?;
    }
    archive.finish()?.flush()
}

/// Cuts a file into blocks that [`gzip`] can compress on any thread.
pub(crate) fn gzip_blocks(plain: &Seekable) -> impl Iterator<Item = Range<u64>> + use<> {
    let length = plain.length();
    (0..length.max(1))
        .step_by(GZIP_BLOCK_BYTES as usize)
        .map(move |start| start..length.min(start + GZIP_BLOCK_BYTES))
}

/// One gzip member. All of them in a row are the compressed file.
pub(crate) fn gzip(plain: &Seekable, block: Range<u64>) -> io::Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::new(LEVEL.into()));
    encoder.write_all(&plain.bytes(block.start, (block.end - block.start) as usize)?)?;
    encoder.finish()
}
