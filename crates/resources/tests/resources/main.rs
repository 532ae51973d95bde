//! The public interface of `cityconv-resources`.

mod codelists;
mod dataset;
mod georeference;
mod relocator;
