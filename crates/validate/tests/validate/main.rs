//! The public interface of `cityconv-validate`.

mod adv;
mod conformance;
mod contacts;
mod fixtures;
mod ledger;
mod polygons;
mod solids;
mod structure;
