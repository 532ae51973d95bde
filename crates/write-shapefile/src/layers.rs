//! The sets of files of one output: a set for each type of shape, and another before 2 GB.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::sync::Arc;

use cityconv_io::Staging;
use cityconv_model::Findings;

use crate::shapes::{Layer, Shape};
use crate::table::Table;
use crate::{Encoder, Piece};

/// The size that no `.shp` or `.dbf` file may exceed.
pub const MAX_FILE_BYTES: u64 = 2_000_000_000;
/// The files of a set, and the indexes that a GIS may have added to it.
pub const EXTENSIONS: [&str; 9] = ["shp", "shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx", LEGEND];

const LEGEND: &str = "fields.csv";
const NUMBERED: &str = "_part";
const HEADER_BYTES: u64 = 100;
/// The size of a record's header in `.shp`, and of its entry in `.shx`.
const ENTRY_BYTES: u64 = 8;

/// Whether the output with this stem may also write the set `other`.
pub fn is_sibling(stem: &str, other: &str) -> bool {
    let Some(rest) = other.strip_prefix(stem).filter(|rest| !rest.is_empty()) else { return false };
    let rest = [Layer::Lines, Layer::Points]
        .iter()
        .find_map(|layer| rest.strip_prefix(layer.ending()))
        .unwrap_or(rest);
    rest.is_empty()
        || rest.strip_prefix(NUMBERED).is_some_and(|number| number.parse::<u32>().is_ok())
}

/// An output while it is written.
pub struct Layers {
    folder: Arc<Staging>,
    stem: String,
    wkt: Option<String>,
    max_bytes: u64,
    open: BTreeMap<Layer, Set>,
}

impl Layers {
    /// Starts `STEM.shp`. `wkt` is the content of the `.prj` files.
    pub fn new(
        folder: Arc<Staging>,
        stem: &str,
        encoder: &Encoder,
        wkt: Option<String>,
        max_bytes: u64,
    ) -> io::Result<Self> {
        let mut layers = Self {
            folder,
            stem: stem.into(),
            wkt,
            max_bytes: max_bytes.min(MAX_FILE_BYTES),
            open: BTreeMap::new(),
        };
        layers.open.insert(encoder.main_layer(), layers.start(encoder.main_layer(), 1)?);
        Ok(layers)
    }

    /// Appends records.
    pub fn add(&mut self, piece: Piece, findings: &mut Findings) -> io::Result<()> {
        for (shape, values) in piece.0 {
            let is_full = |set: &Set| {
                let shapes = set.length + ENTRY_BYTES + shape.bytes.len() as u64;
                set.count > 0 && shapes.max(set.table.bytes_with(&values)) > self.max_bytes
            };
            if self.open.get(&shape.layer).is_none_or(is_full) {
                let full = self.open.remove(&shape.layer);
                let next =
                    self.start(shape.layer, full.as_ref().map_or(1, |set| set.number + 1))?;
                full.map(|set| self.close(set)).transpose()?;
                self.open.insert(shape.layer, next);
            }
            if let Some(set) = self.open.get_mut(&shape.layer) {
                set.append(&shape)?;
                set.table.add(&values, findings)?;
            }
        }
        Ok(())
    }

    /// Completes all files.
    pub fn finish(mut self) -> io::Result<()> {
        std::mem::take(&mut self.open).into_values().try_for_each(|set| self.close(set))
    }

    fn create(&self, layer: Layer, number: u32, extension: &str) -> io::Result<BufWriter<File>> {
        let number = if number > 1 { format!("{NUMBERED}{number}") } else { String::new() };
        let file =
            self.folder.create(format!("{}{}{number}.{extension}", self.stem, layer.ending()))?;
        Ok(BufWriter::with_capacity(256 << 10, file))
    }

    fn start(&self, layer: Layer, number: u32) -> io::Result<Set> {
        let (mut shp, mut shx) =
            (self.create(layer, number, "shp")?, self.create(layer, number, "shx")?);
        [&mut shp, &mut shx]
            .iter_mut()
            .try_for_each(|file| file.write_all(&[0; HEADER_BYTES as usize]))?;
        Ok(Set {
            layer,
            number,
            shp,
            shx,
            length: HEADER_BYTES,
            count: 0,
            ranges: None,
            table: Table::default(),
        })
    }

    fn close(&self, mut set: Set) -> io::Result<()> {
        let headers = [set.length, HEADER_BYTES + ENTRY_BYTES * u64::from(set.count)]
            .map(|length| set.header(length));
        for (file, header) in [&mut set.shp, &mut set.shx].into_iter().zip(headers) {
            file.rewind()?;
            file.write_all(&header)?;
            file.flush()?;
        }
        let create = |extension| self.create(set.layer, set.number, extension);
        set.table.write(create("dbf")?, create(LEGEND)?)?;
        let mut texts =
            [("cpg", "UTF-8")].into_iter().chain(self.wkt.as_deref().map(|wkt| ("prj", wkt)));
        texts.try_for_each(|(extension, text)| {
            create(extension)?.get_mut().write_all(text.as_bytes())
        })
    }
}

/// The files that make one shapefile.
struct Set {
    layer: Layer,
    number: u32,
    shp: BufWriter<File>,
    shx: BufWriter<File>,
    length: u64,
    count: u32,
    ranges: Option<[[f64; 2]; 3]>,
    table: Table,
}

impl Set {
    fn append(&mut self, shape: &Shape) -> io::Result<()> {
        let length = shape.bytes.len() as u64;
        if length > MAX_FILE_BYTES - HEADER_BYTES - ENTRY_BYTES {
            return Err(io::Error::other(
                "one object is larger than a shapefile can be; try --rows surface",
            ));
        }
        self.count += 1;
        self.shx.write_all([words(self.length), words(length)].as_flattened())?;
        self.shp.write_all([self.count.to_be_bytes(), words(length)].as_flattened())?;
        self.shp.write_all(&shape.bytes)?;
        self.length += ENTRY_BYTES + length;
        let (old, new) = (self.ranges.unwrap_or(shape.ranges), shape.ranges);
        self.ranges = Some(
            [0, 1, 2].map(|axis| [old[axis][0].min(new[axis][0]), old[axis][1].max(new[axis][1])]),
        );
        Ok(())
    }

    fn header(&self, length: u64) -> Vec<u8> {
        const FILE_CODE: i32 = 9994;
        const VERSION: i32 = 1000;
        let [x, y, z] = self.ranges.unwrap_or_default();
        let mut header = [&FILE_CODE.to_be_bytes()[..], &[0; 20], &words(length)].concat();
        header.extend(
            [VERSION, self.layer.shape_type() as i32].into_iter().flat_map(i32::to_le_bytes),
        );
        header.extend(
            [x[0], y[0], x[1], y[1], z[0], z[1], 0.0, 0.0].into_iter().flat_map(f64::to_le_bytes),
        );
        header
    }
}

/// Offsets and lengths count 16-bit words.
fn words(bytes: u64) -> [u8; 4] {
    ((bytes / 2) as u32).to_be_bytes()
}
