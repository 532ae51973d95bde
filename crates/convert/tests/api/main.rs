//! The library, as its users call it.

mod addresses;
mod cityjson_extensions;
mod cityjson_in;
mod cityjson_out;
mod comparison;
mod damage;
mod embedding;
mod everywhere;
mod generator;
mod geojson;
mod gis_batches;
mod manual;
mod measures;
mod merging;
mod migration;
mod mutations;
mod obj;
mod provenance;
mod reference;
mod report;
mod round_trip;
mod schema_validity;
mod sharing;
mod support;
mod validation;
mod web;
