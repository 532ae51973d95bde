//! The `.shp` file and its index, the `.shx` file.
//!
//! Both start with a header that has their length and the box around all shapes. Room is left for
//! it, and it is filled in at the end.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use cityconv_driver::Fault;
use cityconv_model::{Bounds, Hint};

use crate::shapes::{Layer, Shape};

/// The size that no `.shp` or `.dbf` file may exceed.
pub(crate) const MAX_FILE_BYTES: u64 = 2_000_000_000;

const HEADER_BYTES: u64 = 100;
/// The size of a record's header in `.shp`, and of its entry in `.shx`.
const ENTRY_BYTES: u64 = 8;

pub(crate) struct ShapeWriter {
    layer: Layer,
    shp: BufWriter<File>,
    shx: BufWriter<File>,
    shp_bytes: u64,
    count: u32,
    bounds: Option<Bounds>,
}

impl ShapeWriter {
    pub(crate) fn new(
        layer: Layer,
        mut shp: BufWriter<File>,
        mut shx: BufWriter<File>,
    ) -> io::Result<Self> {
        shp.write_all(&[0; HEADER_BYTES as usize])?;
        shx.write_all(&[0; HEADER_BYTES as usize])?;
        Ok(Self { layer, shp, shx, shp_bytes: HEADER_BYTES, count: 0, bounds: None })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// The size of the `.shp` file with this shape too.
    pub(crate) fn bytes_with(&self, shape: &Shape) -> u64 {
        self.shp_bytes + ENTRY_BYTES + shape.bytes.len() as u64
    }

    pub(crate) fn append(&mut self, shape: &Shape) -> io::Result<()> {
        let length = shape.bytes.len() as u64;
        if length > MAX_FILE_BYTES - HEADER_BYTES - ENTRY_BYTES {
            let fault = Fault::limit(0, "one object is larger than a shapefile can be");
            return Err(fault.with_hint(Hint::RowForEachSurface).into());
        }
        self.count += 1;
        self.shx.write_all([words(self.shp_bytes), words(length)].as_flattened())?;
        self.shp.write_all([self.count.to_be_bytes(), words(length)].as_flattened())?;
        self.shp.write_all(&shape.bytes)?;
        self.shp_bytes += ENTRY_BYTES + length;
        self.bounds = Some(self.bounds.unwrap_or(shape.bounds).union(shape.bounds));
        Ok(())
    }

    pub(crate) fn finish(self) -> io::Result<()> {
        let shp_header = self.header(self.shp_bytes);
        let shx_header = self.header(HEADER_BYTES + ENTRY_BYTES * u64::from(self.count));
        overwrite_start(self.shp, &shp_header)?;
        overwrite_start(self.shx, &shx_header)
    }

    fn header(&self, file_bytes: u64) -> Vec<u8> {
        const FILE_CODE: i32 = 9994;
        const UNUSED: [u8; 20] = [0; 20];
        const VERSION: i32 = 1000;
        const NO_MEASURES: [u8; 16] = [0; 16];
        let [low, high] = self.bounds.map(Bounds::corners).unwrap_or_default();
        let mut header = Vec::with_capacity(HEADER_BYTES as usize);
        header.extend(FILE_CODE.to_be_bytes());
        header.extend(UNUSED);
        header.extend(words(file_bytes));
        header.extend(VERSION.to_le_bytes());
        header.extend((self.layer.shape_type() as i32).to_le_bytes());
        for bound in [low[0], low[1], high[0], high[1], low[2], high[2]] {
            header.extend(bound.to_le_bytes());
        }
        header.extend(NO_MEASURES);
        header
    }
}

fn overwrite_start(mut file: BufWriter<File>, bytes: &[u8]) -> io::Result<()> {
    file.rewind()?;
    file.write_all(bytes)?;
    file.flush()
}

/// Offsets and lengths count 16-bit words.
fn words(bytes: u64) -> [u8; 4] {
    ((bytes / 2) as u32).to_be_bytes()
}
