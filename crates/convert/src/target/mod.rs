//! Joins each writer to the pipeline. A new format is one module here and one arm in [`write`].

mod citygml;
mod cityjson;
mod destination;
mod gltf;
mod meshing;
mod output;
mod shapefile;
mod tiles;

use crate::pipeline::Run;
use crate::{Error, Format, Outcome};
pub(crate) use destination::Destination;
pub(crate) use output::{Output, Packing, STANDARD_STREAM};

/// Writes the run's members. The files get their final names when the result is committed.
pub(crate) fn write(
    run: &Run,
    output: &Output,
    outcomes: &mut [Outcome],
) -> Result<Destination, Error> {
    use cityconv_model::Version::{V1, V2, V3};
    match output.format {
        Format::CityGml1 => citygml::write(run, V1, output, outcomes),
        Format::CityGml2 => citygml::write(run, V2, output, outcomes),
        Format::CityGml3 => citygml::write(run, V3, output, outcomes),
        Format::CityJson => cityjson::write(run, false, output, outcomes),
        Format::CityJsonSeq => cityjson::write(run, true, output, outcomes),
        Format::Glb => gltf::write(run, true, output, outcomes),
        Format::Gltf => gltf::write(run, false, output, outcomes),
        Format::Shapefile => shapefile::write(run, output, outcomes),
        Format::Tiles => tiles::write(run, output, outcomes),
    }
}
