//! A look at the first members, before an output is opened.

use cityconv_driver::{At, Context, Error, Links, Preview, Stage};
use cityconv_model::{Findings, Member, Point};

use crate::links::LinkedInput;
use crate::tasks::Inputs;

/// The first position, in the CRS of the output, if the sink asks for it. `first_placed` is the
/// first member of the first input that has a position, if that has been read already.
pub(crate) fn first_position(
    inputs: &Inputs,
    first_placed: Option<Member>,
) -> Result<Option<Point>, Error> {
    let stages: &[Stage] = match inputs.needs.preview {
        Preview::FirstPosition => &[Stage::Locate, Stage::Place],
        Preview::FirstKeptPosition => &[Stage::Locate, Stage::Screen, Stage::Place],
        _ => return Ok(None),
    };
    if let Some(member) = first_placed
        && let Some(position) = position_after(stages, member, &inputs.first)?
    {
        return Ok(Some(position));
    }
    // The pass itself will find the same again, and report it.
    let unheard = &mut Findings::keeping(1);
    for task in inputs.tasks() {
        let input = task.input?;
        let path = &input.opened.origin.path;
        let Some(chunk) = task.chunk.filter(|chunk| !chunk.is_appearance) else { continue };
        inputs.settings.cancel.check().at(path)?;
        let mut cursor = input.opened.source.read(chunk.extent).at(path)?;
        while let Some((member, _)) = input.opened.locate(cursor.next(unheard), unheard)? {
            if let Some(position) = position_after(stages, member, &input)? {
                return Ok(Some(position));
            }
        }
    }
    Ok(None)
}

fn position_after(
    stages: &[Stage],
    mut member: Member,
    input: &LinkedInput,
) -> Result<Option<Point>, Error> {
    let context = Context::new(&input.opened.origin, Links::Resolved, false);
    let unheard = &mut Findings::keeping(1);
    unheard.enter_member(member.id());
    for &stage in stages {
        input.opened.locate(input.steps.apply(stage, &mut member, &context, unheard), unheard)?;
    }
    Ok(member.first_position())
}
