//! Reads buildings from lines of `ID WEST SOUTH SIDE HEIGHT`, below a first line of `boxes`.

use std::io::{BufRead, BufReader};

use cityconv_convert::driver::{Fault, MemberSpool, Probe, Seekable, Source, SourceFormat};
use cityconv_convert::model::vocabulary::bldg;
use cityconv_convert::model::{Feature, Findings, Header, Literal, Member, MemberBuilder, Version};

/// The reader.
pub struct Boxes;

impl SourceFormat for Boxes {
    fn recognises(&self, probe: &Probe) -> bool {
        probe.text_start().starts_with(b"boxes")
    }

    fn open(&self, bytes: Seekable, _threads: usize) -> Result<Box<dyn Source>, Fault> {
        let mut members = MemberSpool::default();
        for (number, line) in (1..).zip(BufReader::new(bytes.reader()).lines()).skip(1) {
            let member =
                building(&line?).ok_or(Fault::new(number, "a box needs an id and four numbers"))?;
            members.push(&member)?;
        }
        let header = Header::new(Version::V2, Some("EPSG:28992"));
        Ok(Box::new(members.finish(header, Findings::default())?))
    }
}

fn building(line: &str) -> Option<Member> {
    let (id, numbers) = line.split_once(' ')?;
    let numbers: Vec<f64> =
        numbers.split(' ').map(|number| number.parse().ok()).collect::<Option<_>>()?;
    let [west, south, side, height] = numbers.try_into().ok()?;
    let east = west + side;
    let north = south + side;

    let mut builder = MemberBuilder::new(Version::V2);
    let solid =
        builder.prism(&[[west, south], [east, south], [east, north], [west, north]], 0.0, height);
    let building = Feature::new(bldg::Building)
        .with_id(id)
        .with(bldg::measuredHeight, Literal::measure(height, "m"))
        .with(bldg::lod1Solid, solid);
    Some(builder.build(building))
}
