//! Writing a dataset member by member.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_driver::{At, Error, MemberSpool, Origin, Source};
use cityconv_engine::Opened;
use cityconv_io::STANDARD_STREAM;
use cityconv_model::{Findings, Header, Member, Version};

use crate::conversion::convert_input;
use crate::input::Input;
use crate::output::Output;
use crate::setup::Setup;
use crate::{Format, Options, Outcome};

/// What errors and the outcome call the members.
const INPUT_NAME: &str = "(members)";

/// Writes members in any format.
///
/// The members wait in a temporary file. [`Writer::finish`] then converts them like those of an
/// input: they may speak any version of CityGML and link each other, and the options apply to them.
/// Files that they refer to are looked for in [`Options::resource_root`], or else in the current
/// folder. A writer that is dropped unfinished leaves nothing behind.
///
/// ```
/// use cityconv_convert::model::vocabulary::bldg;
/// use cityconv_convert::model::{Feature, Header, MemberBuilder, Version};
/// use cityconv_convert::{Options, Writer};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("shed.city.json");
/// let header = Header::new(Version::V2, Some("EPSG:28992"));
/// let mut writer = Writer::create(&path, header, &Options::default())?;
///
/// let mut builder = MemberBuilder::new(Version::V2);
/// let footprint = [[85000.0, 446000.0], [85004.0, 446000.0], [85004.0, 446003.0]];
/// let solid = builder.prism(&footprint, 0.0, 2.5);
/// let shed = Feature::new(bldg::Building).with_id("shed").with(bldg::lod1Solid, solid);
/// writer.write(&builder.build(shed))?;
///
/// assert_eq!(writer.finish()?.members, 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Writer<'a> {
    members: MemberSpool,
    header: Header,
    options: Options,
    path: PathBuf,
    stream: Option<Box<dyn Write + 'a>>,
}

impl<'a> Writer<'a> {
    /// A writer to a file or a folder. The format is [`Options::to`], or else the one that the
    /// extension stands for; CityGML then has the version of the header.
    pub fn create(
        path: impl AsRef<Path>,
        header: Header,
        options: &Options,
    ) -> Result<Self, Error> {
        let path = path.as_ref();
        // Wrong options should show now, not after the last member.
        Output::new(path, None, &Setup::checked(options, path)?)?;
        Ok(Self {
            members: MemberSpool::default(),
            header,
            options: options.clone(),
            path: path.into(),
            stream: None,
        })
    }

    /// A writer to a stream, for a format of single files.
    pub fn new(stream: impl Write + 'a, header: Header, options: &Options) -> Result<Self, Error> {
        Ok(Self {
            stream: Some(Box::new(stream)),
            ..Self::create(STANDARD_STREAM, header, options)?
        })
    }

    /// Adds a member.
    pub fn write(&mut self, member: &Member) -> Result<(), Error> {
        self.members.push(member).at(&self.path).map_err(|error| error.within(member.id()))
    }

    /// Writes the output, whole or not at all. The outcome tells what the format could not hold.
    pub fn finish(mut self) -> Result<Outcome, Error> {
        let setup = Setup::checked(&self.options, &self.path)?;
        let format = match self.header.model.version {
            Version::V1 => Format::CityGml1,
            Version::V2 => Format::CityGml2,
            Version::V3 => Format::CityGml3,
        };
        let source = self.members.finish(self.header, Findings::default()).at_temporary_file()?;
        let bytes = source.chunks().iter().map(|chunk| u64::from(chunk.extent.length)).sum();
        let name = self.options.resource_root.clone().unwrap_or_default().join(INPUT_NAME);
        let origin = Origin::new(&name, None, None);
        let opened = Opened {
            origin,
            source: Box::new(source),
            format: format.name(),
            stored_bytes: bytes,
            bytes,
        };

        let input = Input::of_opened(Arc::new(opened), &setup.opener);
        let stream = self.stream.as_mut().map(|stream| stream as &mut dyn Write);
        Ok(Outcome { from: None, ..convert_input(input, &self.path, stream, &setup)? })
    }
}
