//! An invented terrain in one member, for measuring the worst case of memory.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::Result;

const BYTES_A_CELL: f64 = 470.0;
const START: &str = r#"<CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml" xmlns:dem="http://www.opengis.net/citygml/relief/2.0">
<cityObjectMember><dem:ReliefFeature gml:id="terrain"><dem:lod>1</dem:lod><dem:reliefComponent><dem:TINRelief gml:id="tin"><dem:lod>1</dem:lod>
<dem:tin><gml:TriangulatedSurface srsName="EPSG:5555"><gml:trianglePatches>"#;
const END: &str = "</gml:trianglePatches></gml:TriangulatedSurface></dem:tin></dem:TINRelief></dem:reliefComponent></dem:ReliefFeature></cityObjectMember></CityModel>";

pub(crate) fn generate(megabytes: u32, path: &Path) -> Result<()> {
    let mut out = BufWriter::new(File::create(path)?);
    let cells = (f64::from(megabytes) * 1e6 / BYTES_A_CELL).sqrt() as u32;
    writeln!(out, "{START}")?;
    for (column, row) in (0..cells * cells).map(|cell| (cell % cells, cell / cells)) {
        let corner = |(east, north): (u32, u32)| {
            let x = f64::from(column + east) * 5.0;
            let y = f64::from(row + north) * 5.0;
            format!(
                "{:.3} {:.3} {:.3}",
                500_000.0 + x,
                5_500_000.0 + y,
                200.0 + 30.0 * (x / 170.0).sin() * (y / 230.0).cos()
            )
        };
        for triangle in [[(0, 0), (1, 0), (1, 1), (0, 0)], [(0, 0), (1, 1), (0, 1), (0, 0)]] {
            let list = triangle.map(corner).join(" ");
            writeln!(
                out,
                "<gml:Triangle><gml:exterior><gml:LinearRing><gml:posList>{list}</gml:posList></gml:LinearRing></gml:exterior></gml:Triangle>"
            )?;
        }
    }
    writeln!(out, "{END}")?;
    Ok(out.flush()?)
}
