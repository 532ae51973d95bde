//! A format of your own: a point cloud of all corners, as lines of `x y z`.
//!
//!     cargo run --example format -- testdata/town.gml out/town.xyz

use std::error::Error;
use std::fs::File;
use std::io::Write;

use cityconv_convert::driver::{Appearances, Fault, FormatInfo, Needs, Origin, Sink, Target};
use cityconv_convert::model::{Findings, Member, Point};
use cityconv_convert::{Options, convert};

struct Xyz;

impl Sink for Xyz {
    type Options = ();
    /// The text of a few members, which is made on all threads.
    type Piece = Vec<u8>;
    type Output = File;

    fn needs(_: &()) -> Needs {
        let mut needs = Needs::default();
        needs.appearances = Appearances::Dropped;
        needs
    }

    fn open(_: &(), target: &Target, _: &mut Findings) -> Result<(Self, File), Fault> {
        Ok((Self, target.create()?))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        text: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let mut corners: Vec<Point> = Vec::new();
        // What is not signed for here, such as a prototype, is reported as lost.
        let books = findings.books();
        member.root.visit(&mut |feature| books.written_object(feature));
        member.root.visit_properties(&mut |property| {
            if let Some(root) = property.geometry()
                && property.is_in_world()
            {
                member
                    .geometry
                    .visit(root, &mut |node| corners.extend(member.geometry.points(node)));
                books.written(root);
            }
        });
        for [x, y, z] in corners {
            writeln!(text, "{x} {y} {z}")?;
        }
        Ok(())
    }

    fn append(&self, text: Vec<u8>, file: &mut File, _: &mut Findings) -> Result<(), Fault> {
        Ok(file.write_all(&text)?)
    }

    fn finish(self, _: File, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [input, output] = &arguments[..] else { return Err("name an input and an output".into()) };

    let mut options = Options::default();
    options.formats.push(FormatInfo::new("xyz", "XYZ", &["xyz"]).written_by::<Xyz>(()));
    let outcome = convert(input, output, &options)?;
    println!("the corners of {} features", outcome.members);
    Ok(())
}
