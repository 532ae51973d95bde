//! The public interface of `cityconv-table`.

mod columns;
mod measures;
mod records;
mod selection;
mod tin;
