//! The public interface of `cityconv-model`.

mod address;
mod appearance;
mod attributes;
mod bounds;
mod builder;
mod bytes;
mod curves;
mod findings;
mod ids;
mod lexical;
mod links;
mod lod;
mod units;
mod vocabulary;
