//! The public interface of `cityconv-model`.

mod address;
mod appearance;
mod attributes;
mod axes;
mod bounds;
mod builder;
mod bytes;
mod curves;
mod findings;
mod geometry_text;
mod ids;
mod lexical;
mod links;
mod lod;
mod vocabulary;
