//! Finds the partner of each model in the other folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use cityconv_driver::Error;

use crate::Outcome;
use crate::batch::naming::split_extensions;
use crate::input::Input;
use crate::input::discover::{Inputs, Listed};
use crate::setup::Setup;

/// What the two sides have under one name.
pub(super) struct Pair {
    /// The path in the folder; `None` where just two models are compared.
    pub(super) name: Option<String>,
    pub(super) models: Models,
}

pub(super) enum Models {
    Both(Input, Input),
    OnlyFirst,
    OnlySecond,
}

/// The models at two paths, in the order of their names. An archive of several counts as a folder.
pub(super) fn pair(first: &Path, second: &Path, setup: &Setup) -> Result<Vec<Pair>, Error> {
    let before = discover(first, setup)?;
    let after = discover(second, setup)?;
    let are_folders = before.is_batch && after.is_batch;
    let are_single = before.models.len() == 1 && after.models.len() == 1;
    if are_single || !are_folders {
        let models = Models::Both(before.into_only(first)?, after.into_only(second)?);
        return Ok(vec![Pair { name: None, models }]);
    }

    let mut by_stem: BTreeMap<PathBuf, (Vec<Listed>, Vec<Listed>)> = BTreeMap::new();
    let stem = |model: &Listed| split_extensions(&model.place, setup.formats()).0;
    for model in before.models {
        by_stem.entry(stem(&model)).or_default().0.push(model);
    }
    for model in after.models {
        by_stem.entry(stem(&model)).or_default().1.push(model);
    }
    Ok(by_stem.into_values().flat_map(|(before, after)| pair_namesakes(before, after)).collect())
}

fn discover(path: &Path, setup: &Setup) -> Result<Inputs, Error> {
    let inputs = Inputs::discover(&[path], None, &setup.opener, setup.options.threads);
    if let Some(error) = inputs.others.iter().find_map(Outcome::error) {
        return Err(error.clone());
    }
    Ok(inputs)
}

/// Pairs models whose paths differ at most in their extensions, those with the same ones first.
fn pair_namesakes(before: Vec<Listed>, mut after: Vec<Listed>) -> Vec<Pair> {
    let mut partners = Vec::new();
    for model in &before {
        let same = after.iter().position(|other| other.place == model.place);
        partners.push(same.map(|index| after.remove(index)));
    }
    let mut rest = after.into_iter();
    let mut pairs = Vec::new();
    for (model, partner) in before.into_iter().zip(partners) {
        let name = Some(name(&model));
        let models = match partner.or_else(|| rest.next()) {
            Some(partner) => Models::Both(model.input, partner.input),
            None => Models::OnlyFirst,
        };
        pairs.push(Pair { name, models });
    }
    pairs.extend(rest.map(|model| Pair { name: Some(name(&model)), models: Models::OnlySecond }));
    pairs
}

/// The same on every system.
fn name(model: &Listed) -> String {
    Vec::from_iter(model.place.iter().map(|step| step.to_string_lossy())).join("/")
}
