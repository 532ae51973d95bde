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
mod manual;
mod merging;
mod migration;
mod mutations;
mod provenance;
mod reference;
mod report;
mod round_trip;
mod schema_validity;
mod sharing;
mod support;
mod validation;
mod web;
