//! `cityconv view`.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::thread;

use cityconv_convert::{Cancel, Hint, Options};
use cityconv_view::{Scene, Server, ViewOptions, find_cesium, open_browser};
use clap::Arg;

use crate::cesium::online_note;
use crate::filters::Filters;
use crate::formats::Formats;
use crate::gis_input::GisInput;
use crate::messages::{complain, flag};
use crate::reference::Reference;
use crate::repair::Repair;
use crate::reporting::Reporting;
use crate::summary::{failure, status};

/// The options that come with those of `convert`, and mean nothing here.
const UNUSED: [&str; 8] = [
    "pretty",
    "lod4",
    "no_provenance",
    "precision",
    "node_per_object",
    "viewer",
    "footprints",
    "roll_over",
];

#[derive(clap::Args)]
#[command(mut_args(hide_if_unused), mut_args(crate::help::shorten))]
pub(crate) struct Arguments {
    /// Any inputs of `convert`, or one tileset: its folder or its .json
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The port on 127.0.0.1 [default: a free one]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Only print the URL, and start no browser
    #[arg(long)]
    no_open: bool,
    /// Leave objects at their heights [default: without terrain, each stands on the ground]
    #[arg(long, conflicts_with = "ground")]
    keep_heights: bool,
    /// Take Shapefile, GeoPackage and GeoJSON files in folders too [implied by the options for them]
    #[arg(long)]
    gis: bool,
    /// The folder that textures and code lists may be read from [default: the input's]
    #[arg(long, value_name = "DIR")]
    resource_root: Option<PathBuf>,
    #[command(flatten)]
    filters: Filters,
    #[command(flatten)]
    formats: Formats,
    #[command(flatten)]
    gis_input: GisInput,
    #[command(flatten)]
    reference: Reference,
    #[command(flatten)]
    repair: Repair,
    #[command(flatten)]
    reporting: Reporting,
}

fn hide_if_unused(argument: Arg) -> Arg {
    if UNUSED.contains(&argument.get_id().as_str()) { argument.hide(true) } else { argument }
}

pub(crate) fn run(arguments: Arguments, cesium: Option<PathBuf>) -> ExitCode {
    let mut options = Options::default();
    options.gis = arguments.gis;
    options.resource_root = arguments.resource_root;
    options.condition = arguments.filters.condition.clone();
    arguments.filters.apply(&mut options.filter);
    arguments.formats.apply(&mut options);
    arguments.gis_input.apply(&mut options);
    arguments.reference.apply(&mut options);
    arguments.repair.apply(&mut options);
    options.cesium = match find_cesium() {
        Ok(folder) => folder.or(cesium),
        Err(error) => return failure(&error),
    };
    let mut view = ViewOptions::default();
    view.keep_heights = arguments.keep_heights;

    // A port that is taken shows before a long conversion.
    let port = arguments.port.unwrap_or(0);
    let server = match Server::bind(port) {
        Ok(server) => server,
        Err(error) => return status(complain(&format!("cannot use port {port}: {error}"))),
    };
    let mut scene = Ok(None);
    let converted = arguments.reporting.run(options, |options, each| {
        scene = Scene::open(&arguments.paths, options, &view, each);
    });
    match scene {
        Ok(Some(scene)) => status(show(&scene, server, !arguments.no_open, &arguments.reporting)),
        Ok(None) if converted == ExitCode::SUCCESS => status(complain(&"there is nothing to show")),
        Ok(None) => converted,
        Err(error) => failure(&error),
    }
}

/// Serves until Ctrl-C ends the process, or an error the server.
fn show(scene: &Scene, server: Server, opens: bool, reporting: &Reporting) -> bool {
    if let Some(cause) = scene.why_local() {
        let text = format!("shown in metres, off the map: {cause}");
        reporting.note(&Hint::SourceCrs.word(&text, flag));
    }
    if !scene.is_offline() {
        reporting.note(&online_note());
    }
    reporting.note("Ctrl-C ends the server");
    let url = server.url(scene);
    // The browser gets the URL even if standard output is closed.
    let _ = writeln!(io::stdout(), "{url}");
    if opens {
        let reporting = reporting.clone();
        thread::spawn(move || {
            if open_browser(&url).is_err() {
                reporting.note("no browser could be started; open the URL in one");
            }
        });
    }
    match server.serve(scene, &Cancel::default()) {
        Ok(()) => true,
        Err(error) => complain(&error),
    }
}
