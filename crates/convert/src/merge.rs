//! One header for many inputs.
//!
//! The header of an output comes before its members, so all inputs of a merge are scanned first.
//! That also finds out early whether they can share one CRS.

use std::path::Path;

use cityconv_crs::{AxisOrder, CrsName, Frame};
use cityconv_driver::{At, Error, ErrorKind, Needs, Outlook};
use cityconv_engine::{Input as _, Merged, header_after_steps};
use cityconv_io::parallel;
use cityconv_model::vocabulary::gml;
use cityconv_model::{
    Code, Envelope, Feature, Findings, Header, Hint, Place, Property, Text, Value, lexical,
};
use foldhash::HashSet;

use crate::input::Input;
use crate::setup::Setup;

/// Up to this many plain inputs stay open, which spares them a second scan.
const KEPT_OPEN: usize = 100;

/// What is known of an input before any is converted.
pub(crate) struct Survey {
    pub(crate) input: Input,
    format: &'static str,
    is_citygml: bool,
    /// In the CRS of the output.
    header: Header,
    is_empty: bool,
    /// How its coordinates stand, unless the options settle that.
    frame: Option<Frame>,
}

/// Scans all inputs, which are on their way to a sink with these needs.
pub(crate) fn survey(
    inputs: &[Input],
    needs: Needs,
    setup: &Setup,
    threads: usize,
) -> Vec<Result<Survey, Error>> {
    let settings = setup.settings(needs.lods, threads);
    let is_order_settled =
        setup.options.crs.is_some() || setup.options.axis_order != AxisOrder::Auto;
    let open = |(position, input): (usize, &Input)| {
        setup.options.cancel.check().at(&input.path)?;
        let opened = input.open(threads.div_ceil(inputs.len()))?;
        let outlook = Outlook::new(&*opened.source, needs, None);
        let header = header_after_steps(&outlook, &settings).at(&input.path)?;
        let frame = if is_order_settled {
            None
        } else {
            setup.placement.locator(&outlook).first_frame().cloned()
        };
        drop(outlook);
        // Anything unpacked holds its spool.
        let stays_open =
            position < KEPT_OPEN && !opened.source.is_heavy() && opened.bytes == input.bytes;
        Ok(Survey {
            format: opened.format,
            is_citygml: opened.origin.is_citygml,
            header,
            is_empty: opened.source.chunks().is_empty(),
            frame,
            input: if stays_open { Input::of_opened(opened, &setup.opener) } else { input.clone() },
        })
    };
    let mut surveys = Vec::new();
    let items = inputs.iter().enumerate().map(|input| (input, 0));
    parallel::each_in_order(threads, items, open, |survey| surveys.push(survey));
    surveys
}

/// The format that the inputs count as: the newest CityGML among them, or else that of the first.
pub(crate) fn format_of(surveys: &[&Survey]) -> &'static str {
    let citygml = surveys.iter().filter(|survey| survey.is_citygml);
    citygml.max_by_key(|survey| survey.header.model.version).unwrap_or(&surveys[0]).format
}

/// The header of the first input, with the names, the extensions and the extent of all. There must
/// be an input.
pub(crate) fn combine(surveys: &[&Survey], output: &Path) -> Result<Merged, Error> {
    let filled: Vec<&Survey> = surveys.iter().copied().filter(|survey| !survey.is_empty).collect();
    let lead = filled.first().unwrap_or(&surveys[0]);
    check_crs(lead, &filled, output)?;

    let mut header = surveys[0].header.clone();
    header.srs_name = lead.header.srs_name.clone();
    header.model.srs_name = header.srs_name.clone();
    header.model.axes = lead.header.model.axes;
    header.model.states_north_first = lead.header.model.states_north_first;
    header.model.root.take(|property| property.name == gml::boundedBy);
    if let Some(envelope) = envelope(&filled) {
        header.model.root.push(gml::boundedBy, Value::Envelope(envelope.into()));
    }

    let first = &surveys[0].header.model.root;
    let mut names: HashSet<&str> = first.all(gml::name).filter_map(Property::text).collect();
    let mut losses = Vec::new();
    for survey in surveys {
        losses.push(add_values(
            &mut header.model.root,
            first,
            &survey.header.model.root,
            &mut names,
        ));
        for (prefix, uri) in &survey.header.namespaces {
            if header.namespaces.iter().all(|(known, _)| known != prefix) {
                header.namespaces.push((prefix.clone(), uri.clone()));
            }
        }
        for (uri, location) in &survey.header.schemas {
            if header.schemas.iter().all(|(known, _)| known != uri) {
                header.schemas.push((
                    uri.clone(),
                    as_seen_from(&surveys[0].input.path, &survey.input.path, location),
                ));
            }
        }
    }
    Ok(Merged { header, losses })
}

/// The schema locations of a header count from the first input, so a later one's must be rebased.
fn as_seen_from(first: &Path, own: &Path, location: &str) -> Text {
    let folder_of = |input: &Path| Some(std::path::absolute(input).ok()?.parent()?.to_owned());
    let way = folder_of(own)
        .zip(folder_of(first))
        .and_then(|(own, first)| pathdiff::diff_paths(own, first));
    match way {
        Some(way) if !lexical::has_scheme(location) => {
            way.join(location).to_string_lossy().replace('\\', "/").into()
        }
        _ => location.into(),
    }
}

/// Adds the new names of a city model to the merged one, and reports its other values as lost
/// unless the first model has them too.
fn add_values<'a>(
    merged: &mut Feature,
    first: &Feature,
    model: &'a Feature,
    names: &mut HashSet<&'a str>,
) -> Findings {
    let mut findings = Findings::default();
    for property in model.properties.iter().filter(|property| property.name != gml::boundedBy) {
        let is_kept = |kept: &Property| kept.name == property.name && kept.value == property.value;
        if property.name == gml::name
            && let Some(name) = property.text()
        {
            if names.insert(name) {
                merged.properties.push(property.clone());
            }
        } else if !first.properties.iter().any(is_kept) {
            let place = Place { object: None, line: property.line };
            findings.add(
                Code::ValueLost,
                place,
                format_args!("{} of the city model", property.name),
            );
        }
    }
    findings
}

fn check_crs(lead: &Survey, all: &[&Survey], output: &Path) -> Result<(), Error> {
    let refuse =
        |cause: String, hint| Err(Error::of_kind(ErrorKind::Crs, output, cause).with_hint(hint));
    if let Some(other) = all.iter().find(|other| !is_same_crs(lead, other)) {
        let [first, second] = [lead, other].map(|survey| {
            let crs = survey.header.srs_name.as_deref().unwrap_or("no CRS");
            format!("{} is in {crs}", survey.input.path.display())
        });
        return refuse(format!("{first}, but {second}"), Hint::UnifyCrs);
    }
    if let Some(other) = all.iter().find(|other| have_other_axis_orders(lead, other)) {
        let [first, second] = [lead, other].map(|survey| survey.input.path.display());
        return refuse(format!("{first} and {second} differ in axis order"), Hint::UnifyAxisOrder);
    }
    Ok(())
}

fn is_same_crs(first: &Survey, second: &Survey) -> bool {
    match (&first.header.srs_name, &second.header.srs_name) {
        (Some(first), Some(second)) => {
            first == second || CrsName::parse(first).same_as(&CrsName::parse(second))
        }
        (first, second) => first == second,
    }
}

/// Tiles that would be nearer to each other with the axes of one swapped, and are read that way.
fn have_other_axis_orders(first: &Survey, second: &Survey) -> bool {
    let (Some(first), Some(second)) = (&first.frame, &second.frame) else { return false };
    let (Some([a, b, _]), Some([x, y, _])) = (first.sample(), second.sample()) else {
        return false;
    };
    (a - y).hypot(b - x) < (a - x).hypot(b - y)
        && first.axes().is_north_first != second.axes().is_north_first
}

/// The box around all, unless one has none.
fn envelope(surveys: &[&Survey]) -> Option<Envelope> {
    let mut all = surveys.first()?.header.model.root.envelope()?.clone();
    for survey in surveys {
        let own = survey.header.model.root.envelope()?;
        for corner in own.corners {
            all.include(corner);
        }
        all.is_flat |= own.is_flat;
    }
    Some(all)
}
