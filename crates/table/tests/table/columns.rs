use cityconv_table::{Cell, CellType, ColumnType, Columns, ValueKind};

#[test]
fn a_column_widens_no_further_than_it_must() {
    let date = Cell::Text("2024-12-31".into());
    for (cells, kind) in [
        ([Cell::Integer(1), Cell::Number(0.5)], ValueKind::Number),
        ([Cell::text_or_blank(None), date.clone()], ValueKind::Date),
        ([Cell::Boolean(true), date], ValueKind::Text),
    ] {
        let holds = cells.iter().map(CellType::of).fold(ColumnType::default(), ColumnType::widened);
        assert_eq!(holds.kind, Some(kind));
    }
}

#[test]
fn a_full_table_takes_cells_but_no_new_column() {
    let mut columns = Columns::with_limit(1);
    assert_eq!(columns.add("a", CellType::Integer(3)), Some(0));
    assert_eq!(columns.add("b", CellType::Text), None);
    assert_eq!(columns.add("a", CellType::Integer(-7)), Some(0));
    assert_eq!(columns.as_slice()[0].holds.integers.unwrap().magnitude(), 7);
}
