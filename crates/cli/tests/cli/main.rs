//! The `cityconv` command, tested from outside: files in; files, messages and exit status out.

mod bad_input;
mod batch;
mod extensions;
mod filters;
mod geometry;
mod ids;
mod info;
mod interruption;
mod layout;
mod limits;
mod links;
mod merge;
mod output_file;
mod real_files;
mod reporting;
mod resources;
mod resume;
mod same_version;
mod scan;
mod shapefile;
mod support;
mod threads;
mod to_citygml2;
mod to_citygml3;
mod usage;
mod validate;
