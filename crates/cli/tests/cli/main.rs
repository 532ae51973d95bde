//! The `cityconv` command, tested from outside: files in; files, messages and exit status out.

mod bad_input;
mod extensions;
mod geometry;
mod ids;
mod layout;
mod links;
mod output_file;
mod reporting;
mod resources;
mod same_version;
mod scan;
mod shapefile;
mod support;
mod threads;
mod to_citygml2;
mod to_citygml3;
mod usage;
