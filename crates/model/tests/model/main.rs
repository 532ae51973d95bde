//! The public interface of `cityconv-model`.

mod address;
mod curves;
mod findings;
mod ids;
mod lexical;
mod painter;
mod vocabulary;
