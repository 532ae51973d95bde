//! A sink that keeps its members, and a small CityGML input for it.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use cityconv_driver::{Error, Fault, Needs, Origin, Sink, SourceFormat, Target};
use cityconv_engine::{Meter, Opened, Run, Settings, Tally};
use cityconv_io::{OutputPlace, Packing};
use cityconv_model::{Findings, Member, Point};
use cityconv_read_citygml::CityGmlFormat;
use tempfile::TempDir;

struct Recorder {
    crs: Option<String>,
    first_position: Option<Point>,
}

impl Sink for Recorder {
    /// Its needs, and how often it has been opened.
    type Options = (Needs, AtomicUsize);
    type Piece = Vec<Member>;
    type Output = Vec<Member>;

    fn needs((needs, _): &Self::Options) -> Needs {
        *needs
    }

    fn open(
        (_, passes): &Self::Options,
        target: &Target,
        _: &mut Findings,
    ) -> Result<(Self, Vec<Member>), Fault> {
        passes.fetch_add(1, Ordering::Relaxed);
        target.create()?;
        let crs = target.header().srs_name.as_deref().map(String::from);
        Ok((Self { crs, first_position: target.first_position() }, Vec::new()))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        piece: &mut Vec<Member>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        piece.push(member.clone());
        findings.books().written_member();
        Ok(())
    }

    fn append(
        &self,
        piece: Vec<Member>,
        output: &mut Vec<Member>,
        _: &mut Findings,
    ) -> Result<(), Fault> {
        output.extend(piece);
        Ok(())
    }

    fn finish(self, _: Vec<Member>, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }
}

pub(crate) struct Recording {
    pub(crate) members: Vec<Member>,
    pub(crate) passes: usize,
    pub(crate) findings: Findings,
    pub(crate) crs: Option<String>,
    pub(crate) first_position: Option<Point>,
}

impl Recording {
    pub(crate) fn ids(&self) -> Vec<&str> {
        self.members.iter().filter_map(Member::id).collect()
    }
}

pub(crate) fn needs(change: impl FnOnce(&mut Needs)) -> Needs {
    let mut needs = Needs::default();
    change(&mut needs);
    needs
}

pub(crate) fn record(members: &str, needs: Needs) -> Recording {
    record_with(members, needs, Settings::default())
}

pub(crate) fn record_with(members: &str, needs: Needs, settings: Settings) -> Recording {
    record_in(TempDir::new().unwrap().path(), members, needs, settings).unwrap()
}

pub(crate) fn record_in(
    folder: &Path,
    members: &str,
    needs: Needs,
    settings: Settings,
) -> Result<Recording, Error> {
    let place = OutputPlace {
        path: folder.join("out"),
        folder: folder.into(),
        main_name: "out".into(),
        packing: Packing::None,
        replaces: false,
    };
    let first = Arc::new(open(folder, members));
    let meter = Meter::new(first.bytes, None);
    let settings = Settings { threads: 4, ..settings };
    let run = Run { first, others: Vec::new(), merged: None, settings, place, meter: &meter };
    let options = (needs, AtomicUsize::new(0));
    let mut tallies = [Tally::default()];
    let unfinished = run.feed::<Recorder>(&options, &mut tallies)?;
    let [Tally { findings, .. }] = tallies;
    let Recorder { crs, first_position } = unfinished.sink;
    Ok(Recording {
        members: unfinished.output,
        passes: options.1.into_inner(),
        findings,
        crs,
        first_position,
    })
}

pub(crate) fn open(folder: &Path, members: &str) -> Opened {
    let text = format!(
        r#"<CityModel xmlns="http://www.opengis.net/citygml/2.0"
            xmlns:gml="http://www.opengis.net/gml" xmlns:xlink="http://www.w3.org/1999/xlink"
            xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
            xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/2.0"
            xmlns:app="http://www.opengis.net/citygml/appearance/2.0">
        <gml:boundedBy><gml:Envelope srsName="EPSG:25832" srsDimension="3">
            <gml:lowerCorner>0 0 0</gml:lowerCorner><gml:upperCorner>9 9 9</gml:upperCorner>
        </gml:Envelope></gml:boundedBy>{members}</CityModel>"#
    );
    let bytes = text.len() as u64;
    let source = CityGmlFormat.open(text.into_bytes().into(), 1).unwrap();
    let mut origin = Origin::new(&folder.join("in.gml"), None, None);
    origin.is_citygml = true;
    Opened { origin, source, format: "citygml", stored_bytes: bytes, bytes }
}

pub(crate) fn building(id: &str, content: &str) -> String {
    format!(
        r#"<cityObjectMember><bldg:Building gml:id="{id}">{content}</bldg:Building></cityObjectMember>"#
    )
}

/// A triangle that starts at `x 0 0`.
pub(crate) fn triangle(id: &str, x: u8) -> String {
    format!(
        r#"<bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id="{id}">
            <gml:exterior><gml:LinearRing>
                <gml:posList srsDimension="3">{x} 0 0 9 0 0 9 9 0 {x} 0 0</gml:posList>
            </gml:LinearRing></gml:exterior>
        </gml:Polygon></gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>"#
    )
}

/// The building `a` links the triangle `p` of the later building `b`.
pub(crate) fn sharing() -> String {
    let link = r##"<bldg:lod2MultiSurface><gml:MultiSurface>
        <gml:surfaceMember xlink:href="#p"/></gml:MultiSurface></bldg:lod2MultiSurface>"##;
    building("a", link) + &building("b", &triangle("p", 1))
}

/// The low corner of the polygons that a member shows, with its links followed.
pub(crate) fn low_corner(member: &Member) -> Option<Point> {
    let node =
        member.features().next()?.properties.iter().find_map(|property| property.geometry())?;
    Some(member.envelope_of(node)?.corners[0])
}
