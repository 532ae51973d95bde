//! Builds a row of houses in code, and writes it in the format that the extension stands for.
//!
//!     cargo run --example write -- out/houses.city.json

use std::error::Error;

use cityconv_convert::model::vocabulary::bldg;
use cityconv_convert::model::{Feature, Header, Literal, Member, MemberBuilder, Version};
use cityconv_convert::{Options, Writer};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("name the output")?;
    let header = Header::new(Version::V2, Some("EPSG:7415"));
    let mut writer = Writer::create(path, header, &Options::default())?;
    for number in 1..=5 {
        writer.write(&house(number))?;
    }
    println!("{} houses", writer.finish()?.members);
    Ok(())
}

fn house(number: u32) -> Member {
    let west = 85_000.0 + 6.0 * f64::from(number);
    let east = west + 6.0;
    let footprint = [[west, 446_000.0], [east, 446_000.0], [east, 446_010.0], [west, 446_010.0]];
    let height = 5.0 + f64::from(number);

    let mut builder = MemberBuilder::new(Version::V2);
    let solid = builder.prism(&footprint, 0.0, height);
    let building = Feature::new(bldg::Building)
        .with_id(format!("house-{number}"))
        .with(bldg::measuredHeight, Literal::measure(height, "m"))
        .with(bldg::lod1Solid, solid);
    builder.build(building)
}
