//! One header for many inputs.

use std::convert::Infallible;
use std::path::Path;

use cityconv_crs::{AxisOrder, CrsName, Frame};
use cityconv_model::vocabulary::gml;
use cityconv_model::{Code, Envelope, Findings, Header, Place, Point, Property, Value};
use foldhash::HashSet;

use crate::error::At;
use crate::input::{Input, Opened};
use crate::pipeline::parallel;
use crate::reference::Reference;
use crate::{Error, Format, Options};

/// Up to this many plain inputs stay open, which spares them a second scan.
const KEPT_OPEN: usize = 100;

/// What is known of an input before any is converted.
pub(crate) struct Survey {
    pub(crate) input: Input,
    format: Format,
    /// In the CRS of the output.
    header: Header,
    is_empty: bool,
    /// A position of its first member, unless the options settle the axis order.
    sample: Option<Point>,
}

/// What the inputs of one output have in common.
pub(crate) struct Merged {
    pub(crate) header: Header,
    /// The newest version of CityGML among them, or else the format of the first.
    pub(crate) format: Format,
}

/// Scans all inputs.
pub(crate) fn survey(inputs: &[Input], options: &Options) -> Vec<Result<Survey, Error>> {
    let reference = Reference::new(options);
    let open = |(position, input): (usize, &Input)| {
        let opened = input.open(options.threads.div_ceil(inputs.len()))?;
        let (format, mut header, is_empty) =
            (opened.format, opened.dataset.header().clone(), opened.dataset.chunks().is_empty());
        reference.apply_to_header(&mut header, &mut Findings::keeping(1)).at(&input.path)?;
        // An open CityJSON document holds its vertices, and anything unpacked holds its spool.
        let stays_open =
            position < KEPT_OPEN && format != Format::CityJson && opened.bytes == input.bytes;
        let is_settled = options.crs.is_some() || options.axis_order != AxisOrder::Auto;
        let sample = if is_settled { None } else { first_position(&opened) };
        Ok(Survey {
            sample,
            input: if stays_open { opened.into() } else { input.clone() },
            format,
            header,
            is_empty,
        })
    };
    let mut surveys = Vec::new();
    let Ok(()) = parallel::in_order(
        options.threads,
        inputs.iter().enumerate().map(|input| (input, 0)),
        open,
        |survey| {
            surveys.push(survey);
            Ok::<(), Infallible>(())
        },
    );
    surveys
}

/// The header of the first input, with the names, the extensions and the extent of all; and for each
/// input, what else of its header is lost. There must be an input.
pub(crate) fn combine<'a>(
    surveys: impl Iterator<Item = &'a Survey>,
    output: &Path,
) -> Result<(Merged, Vec<Findings>), Error> {
    let surveys: Vec<&Survey> = surveys.collect();
    let filled: Vec<&Survey> = surveys.iter().copied().filter(|survey| !survey.is_empty).collect();
    let (mut header, lead) = (surveys[0].header.clone(), filled.first().unwrap_or(&surveys[0]));
    if let Some(other) = filled.iter().find(|other| !is_same_crs(lead, other)) {
        let [first, second] = [lead, other].map(|survey| {
            format!(
                "{} is in {}",
                survey.input.path.display(),
                survey.header.srs_name.as_deref().unwrap_or("no CRS")
            )
        });
        return Err(Error::new(
            output,
            format!(
                "{first}, but {second}; --crs transforms all to one, and --source-crs states one for all"
            ),
        ));
    }
    if let Some(other) = filled.iter().find(|other| have_other_axis_orders(lead, other)) {
        let [first, second] = [lead, other].map(|survey| survey.input.path.display());
        let cause = format!("{first} and {second} differ in axis order; --crs gives all the same");
        return Err(Error::new(output, cause));
    }
    header.srs_name = lead.header.srs_name.clone();
    header.model.srs_name = header.srs_name.clone();
    header.model.root.take(|property| property.name == gml::boundedBy);
    header.model.root.properties.extend(
        envelope(&filled)
            .map(|envelope| Property::new(gml::boundedBy, Value::Envelope(envelope.into()))),
    );

    let (first, mut names, mut losses) =
        (&surveys[0].header.model.root, HashSet::default(), Vec::new());
    for (position, survey) in surveys.iter().enumerate() {
        let mut findings = Findings::default();
        for property in survey
            .header
            .model
            .root
            .properties
            .iter()
            .filter(|property| property.name != gml::boundedBy)
        {
            match property.text().filter(|_| property.name == gml::name) {
                Some(name) if names.insert(name) && position > 0 => {
                    header.model.root.properties.push(property.clone())
                }
                Some(_) => {}
                None if first
                    .properties
                    .iter()
                    .any(|kept| kept.name == property.name && kept.value == property.value) => {}
                None => findings.add(
                    Code::ValueLost,
                    Place { object: None, line: property.line },
                    format_args!("{} of the city model", property.name),
                ),
            }
        }
        for namespace in &survey.header.namespaces {
            header.namespaces.extend(
                header
                    .namespaces
                    .iter()
                    .all(|known| known.0 != namespace.0)
                    .then(|| namespace.clone()),
            );
        }
        losses.push(findings);
    }
    let newest = surveys.iter().filter_map(|survey| survey.format.version()).max();
    Ok((Merged { header, format: newest.map_or(surveys[0].format, Format::of_version) }, losses))
}

fn is_same_crs(first: &Survey, second: &Survey) -> bool {
    match (&first.header.srs_name, &second.header.srs_name) {
        (Some(first), Some(second)) => {
            first == second || CrsName::parse(first).same_as(&CrsName::parse(second))
        }
        (first, second) => first == second,
    }
}

fn first_position(input: &Opened) -> Option<Point> {
    let chunk = input.dataset.chunks().iter().find(|chunk| !chunk.is_appearance)?;
    let (member, _) =
        input.dataset.read(chunk.extent).ok()?.next(&mut Findings::keeping(1)).ok()??;
    member.first_position()
}

fn have_other_axis_orders(first: &Survey, second: &Survey) -> bool {
    let (Some([a, b, _]), Some([x, y, _])) = (first.sample, second.sample) else { return false };
    let is_north_first = |survey: &Survey| {
        let name = CrsName::parse(survey.header.srs_name.as_deref().unwrap_or_default());
        Frame::detect(&name, survey.sample, AxisOrder::Auto).is_north_first()
    };
    // PROJ is asked only about tiles that would be nearer to each other with the axes of one swapped.
    (a - y).hypot(b - x) < (a - x).hypot(b - y) && is_north_first(first) != is_north_first(second)
}

/// The box around all, unless one has none.
fn envelope(surveys: &[&Survey]) -> Option<Envelope> {
    let mut all = surveys.first()?.header.model.root.envelope()?.clone();
    for survey in surveys {
        let own = survey.header.model.root.envelope()?;
        own.corners.into_iter().for_each(|corner| all.include(corner));
        all.is_flat |= own.is_flat;
    }
    Some(all)
}
