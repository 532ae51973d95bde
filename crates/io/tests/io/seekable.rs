//! Reading by position, from files and spools.

use std::io::Write;

use cityconv_io::{Seekable, Spool};

#[test]
fn a_file_and_a_stream_are_read_by_position_up_to_their_end() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(b"abcdef").unwrap();
    for source in
        [Seekable::open(file.path()).unwrap(), cityconv_io::spool(&b"abcdef"[..]).unwrap()]
    {
        assert_eq!(source.length(), 6);
        assert_eq!(source.bytes(4, 10).unwrap(), b"ef");
        assert_eq!(source.bytes(1, 2).unwrap(), b"bc");
        assert_eq!(source.bytes(9, 1).unwrap(), b"");
        assert!(source.read_exact_at(&mut [0; 3], 4).is_err());
    }
}

#[test]
fn a_spool_that_overflows_to_disk_keeps_its_bytes_in_order() {
    let bytes: Vec<u8> = (0..=250).cycle().take(2_500_000).collect();
    let (mut spool, mut copy) = (Spool::default(), Vec::new());
    bytes.chunks(300_000).for_each(|chunk| spool.write_all(chunk).unwrap());
    assert_eq!(spool.length(), 2_500_000);
    spool.copy_to(&mut copy).unwrap();
    assert!(copy == bytes);
}
