//! An invented city in which each wall and roof has an image of its own, as in a survey from the air.
//!
//! The houses stand on a square grid with streets between the blocks. A house and its images depend
//! on its number alone, so any thread can paint them.

mod facade;

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::thread;

use anyhow::Result;
use glam::{DVec3, dvec3};

use facade::Kind;

const START: &str = r#"<CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml" xmlns:bldg="http://www.opengis.net/citygml/building/2.0" xmlns:app="http://www.opengis.net/citygml/appearance/2.0">"#;
const SOUTH_WEST: DVec3 = dvec3(500_000.0, 5_500_000.0, 100.0);
const PLOT_METRES: f64 = 22.0;
const STREET_METRES: f64 = 14.0;
const PLOTS_A_BLOCK: u32 = 4;
const HOUSES_A_FOLDER: u32 = 200;

/// Each face with its corners, as positions in [`corners`]. Its first edge is the foot of its image.
const FACES: [(Kind, &[usize]); 6] = [
    (Kind::Wall, &[0, 1, 5, 4]),
    (Kind::Wall, &[1, 2, 6, 9, 5]),
    (Kind::Wall, &[2, 3, 7, 6]),
    (Kind::Wall, &[3, 0, 4, 8, 7]),
    (Kind::Roof, &[4, 5, 9, 8]),
    (Kind::Roof, &[6, 7, 8, 9]),
];
const FLOOR: &[usize] = &[0, 3, 2, 1];

/// Writes `city.gml` and its images into the folder.
pub(crate) fn generate(count: u32, folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    let mut out = BufWriter::new(File::create(folder.join("city.gml"))?);
    let houses_a_row = f64::from(count).sqrt().ceil() as u32;
    writeln!(out, "{START}")?;
    for house in 0..count {
        write_house(&mut out, house, &corners(house, houses_a_row))?;
    }
    writeln!(out, "</CityModel>")?;
    out.flush()?;

    let threads = thread::available_parallelism()?.get();
    thread::scope(|scope| {
        let share = |first| (first as u32..count).step_by(threads);
        let painters: Vec<_> = (0..threads)
            .map(|first| scope.spawn(move || write_images(share(first), folder)))
            .collect();
        for painter in painters {
            painter.join().expect("painting does not panic")?;
        }
        Ok(())
    })
}

fn write_images(houses: impl Iterator<Item = u32>, folder: &Path) -> Result<()> {
    for house in houses {
        fs::create_dir_all(folder.join(image_folder(house)))?;
        for (face, (kind, _)) in FACES.iter().enumerate() {
            let jpeg = facade::paint(*kind, house, face as u32)?;
            fs::write(folder.join(image_uri(house, face)), jpeg)?;
        }
    }
    Ok(())
}

fn image_folder(house: u32) -> String {
    format!("images/{}", house / HOUSES_A_FOLDER)
}

fn image_uri(house: u32, face: usize) -> String {
    format!("{}/{house}-{face}.jpg", image_folder(house))
}

/// Four corners on the ground, four at the eaves, and the two ends of the ridge.
fn corners(house: u32, houses_a_row: u32) -> Vec<DVec3> {
    let along =
        |plot: u32| f64::from(plot) * PLOT_METRES + f64::from(plot / PLOTS_A_BLOCK) * STREET_METRES;
    let origin = SOUTH_WEST + dvec3(along(house % houses_a_row), along(house / houses_a_row), 0.0);
    let [width, depth, eaves, roof] = facade::hash(house).to_le_bytes().map(f64::from);
    let width = 12.0 + width / 32.0;
    let depth = 10.0 + depth / 32.0;
    let eaves = 7.0 + eaves / 20.0;
    let ridge = eaves + 2.0 + roof / 80.0;

    let mut corners = Vec::new();
    for height in [0.0, eaves] {
        for (east, north) in [(0.0, 0.0), (width, 0.0), (width, depth), (0.0, depth)] {
            corners.push(origin + dvec3(east, north, height));
        }
    }
    corners.extend([0.0, width].map(|east| origin + dvec3(east, depth / 2.0, ridge)));
    corners
}

fn write_house(out: &mut impl Write, house: u32, corners: &[DVec3]) -> Result<()> {
    let ring = |face: &[usize]| -> Vec<DVec3> {
        face.iter().chain(&face[..1]).map(|&corner| corners[corner]).collect()
    };
    write!(out, r#"<cityObjectMember><bldg:Building gml:id="house{house}">"#)?;
    write!(out, "<app:appearance><app:Appearance><app:theme>photo</app:theme>")?;
    for (number, (_, face)) in FACES.iter().enumerate() {
        writeln!(
            out,
            r##"<app:surfaceDataMember><app:ParameterizedTexture><app:imageURI>{}</app:imageURI><app:target uri="#h{house}-{number}"><app:TexCoordList><app:textureCoordinates ring="#h{house}-{number}-ring">{}</app:textureCoordinates></app:TexCoordList></app:target></app:ParameterizedTexture></app:surfaceDataMember>"##,
            image_uri(house, number),
            texture_coordinates(&ring(face)),
        )?;
    }
    write!(out, "</app:Appearance></app:appearance>")?;
    let height = corners[9].z - corners[0].z;
    write!(out, r#"<bldg:measuredHeight uom="m">{height:.2}</bldg:measuredHeight>"#)?;
    for (number, (kind, face)) in FACES.iter().enumerate() {
        let class = match kind {
            Kind::Wall => "WallSurface",
            Kind::Roof => "RoofSurface",
        };
        write_surface(out, class, &format!("h{house}-{number}"), &ring(face))?;
    }
    write_surface(out, "GroundSurface", &format!("h{house}-floor"), &ring(FLOOR))?;
    Ok(writeln!(out, "</bldg:Building></cityObjectMember>")?)
}

fn write_surface(out: &mut impl Write, class: &str, id: &str, ring: &[DVec3]) -> Result<()> {
    let positions: Vec<_> =
        ring.iter().map(|DVec3 { x, y, z }| format!("{x:.3} {y:.3} {z:.3}")).collect();
    Ok(writeln!(
        out,
        r#"<bldg:boundedBy><bldg:{class}><bldg:lod2MultiSurface><gml:MultiSurface srsName="EPSG:5555"><gml:surfaceMember><gml:Polygon gml:id="{id}"><gml:exterior><gml:LinearRing gml:id="{id}-ring"><gml:posList srsDimension="3">{}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface></bldg:{class}></bldg:boundedBy>"#,
        positions.join(" "),
    )?)
}

/// Stretches the image over the ring, whose second edge is at right angles to its first.
fn texture_coordinates(ring: &[DVec3]) -> String {
    let foot = ring[1] - ring[0];
    let up = (ring[2] - ring[1]).normalize();
    let top = ring.iter().map(|corner| (corner - ring[0]).dot(up)).fold(0.0, f64::max);
    let pair = |corner: &DVec3| {
        let offset = corner - ring[0];
        format!("{:.4} {:.4}", offset.dot(foot) / foot.length_squared(), offset.dot(up) / top)
    };
    ring.iter().map(pair).collect::<Vec<_>>().join(" ")
}
