//! Joins the files of a set into features.

use cityconv_driver::{Fault, Origin, Probe, Seekable, Source, SourceFormat};
use cityconv_io::{decode_utf8, text_start, to_utf8};
use cityconv_lift::{GisFeature, LiftOptions, Lifter, Shape};
use cityconv_model::{Code, Place, Text};

use crate::records::{FILE_CODE, Records};
use crate::shapes;
use crate::table::{Row, Table};

/// The full name of each field, as the writer of this project records it.
const LEGEND: &str = "fields.csv";
/// How much of a `.prj`, a `.cpg` or a legend is read.
const TEXT_BYTES: usize = 1 << 20;

/// Opens a Shapefile.
#[derive(Clone)]
pub struct ShapefileFormat {
    /// How its features become city objects.
    pub lift: LiftOptions,
    /// Gives the URI of a CRS that the file defines, which takes a database of them.
    pub srs_name: fn(&str) -> String,
}

impl SourceFormat for ShapefileFormat {
    fn recognises(&self, probe: &Probe) -> bool {
        probe.head().starts_with(&FILE_CODE)
    }

    fn is_gis(&self) -> bool {
        true
    }

    fn is_binary(&self) -> bool {
        true
    }

    fn side_extensions(&self) -> &'static [&'static str] {
        &["dbf", "shx", "prj", "cpg", LEGEND]
    }

    fn open(&self, bytes: Seekable, _threads: usize) -> Result<Box<dyn Source>, Fault> {
        self.read(bytes, "".into(), &|_| Ok(None))
    }

    fn open_at(
        &self,
        bytes: Seekable,
        origin: &Origin,
        _threads: usize,
    ) -> Result<Box<dyn Source>, Fault> {
        if origin.path.extension().is_some_and(|own| own.eq_ignore_ascii_case("shx")) {
            return Err(Fault::new(
                0,
                "this is the index of a Shapefile; its shapes are in the .shp file",
            ));
        }
        self.read(bytes, origin.stem().into(), &|extension| Ok(origin.side_file(extension)?))
    }
}

/// Opens the file of the set that has an extension, if there is one.
type SideFiles<'a> = &'a dyn Fn(&str) -> Result<Option<Seekable>, Fault>;

impl ShapefileFormat {
    fn read(&self, shp: Seekable, layer: Text, side: SideFiles) -> Result<Box<dyn Source>, Fault> {
        let mut records = Records::new(shp, side("shx")?)?;
        let srs_name = text(side, "prj")?.as_deref().map(self.srs_name);
        let mut lifter = Lifter::new(&self.lift, srs_name.as_deref())?;
        let mut table = match side("dbf")? {
            Some(dbf) => Some(Table::new(dbf, text(side, "cpg")?.as_deref())?),
            None => None,
        };
        match &mut table {
            Some(table) => table.rename(&text(side, LEGEND)?.unwrap_or_default()),
            None => lifter.findings().add(
                Code::ResourceMissing,
                Place::default(),
                format!("{layer}.dbf"),
            ),
        }

        let mut number = 0;
        while let Some(content) = records.next()? {
            number += 1;
            let findings = lifter.findings();
            let row = table.as_mut().map(|table| table.next(findings)).transpose()?;
            let values = match row {
                Some(Row::Values(values)) => values,
                Some(Row::Deleted) => continue,
                Some(Row::End) => {
                    let detail = format!("the .dbf file has no rows from record {number} on");
                    findings.add(Code::ContentUnreadable, Place::default(), detail);
                    table = None;
                    Vec::new()
                }
                None => Vec::new(),
            };
            let (shape, has_heights) = shapes::read(&content).unwrap_or_else(|| {
                findings.add(
                    Code::CoordinatesUnreadable,
                    Place::default(),
                    format!("record {number}"),
                );
                (Shape::None, false)
            });
            lifter.push(GisFeature {
                layer: layer.clone(),
                id: None,
                number,
                shape,
                has_heights,
                values,
            })?;
        }
        if table.is_some_and(|table| table.has_more()) {
            let detail = format!("the .dbf file has more rows than the {number} shapes");
            lifter.findings().add(Code::ContentUnreadable, Place::default(), detail);
        }
        lifter.finish()
    }
}

fn text(side: SideFiles, extension: &str) -> Result<Option<String>, Fault> {
    let Some(file) = side(extension)? else { return Ok(None) };
    let bytes = to_utf8(file)?.bytes(0, TEXT_BYTES)?;
    let text = decode_utf8(text_start(&bytes));
    let text = text.trim_end_matches(|sign: char| sign.is_whitespace() || sign == '\0');
    Ok((!text.is_empty()).then(|| text.into()))
}
