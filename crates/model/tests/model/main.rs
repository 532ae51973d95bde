//! The public interface of `cityconv-model`.

mod address;
mod appearance;
mod builder;
mod bytes;
mod curves;
mod findings;
mod ids;
mod lexical;
mod vocabulary;
