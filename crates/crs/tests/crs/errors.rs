use cityconv_crs::Error;
use cityconv_driver::{ErrorKind, Fault};
use cityconv_model::Hint;

#[test]
fn a_fault_has_a_hint_in_place_of_an_option() {
    let point =
        Error::Point { point: [1.0, 2.0, 3.0], from: "EPSG:4326".into(), to: "EPSG:4978".into() };
    for (error, cause, hint) in [
        (Error::NoSource, "the input names no CRS", Some(Hint::StateSourceCrs)),
        (
            Error::UnknownSource("LOCAL is unknown".into()),
            "the input's CRS LOCAL is unknown",
            Some(Hint::StateSourceCrs),
        ),
        (
            point,
            "the point [1.0, 2.0, 3.0] cannot be transformed from EPSG:4326 to EPSG:4978",
            Some(Hint::CheckSourceCrs),
        ),
        (
            Error::NoOperation("EPSG:1".into(), "EPSG:2".into()),
            "there is no transformation from EPSG:1 to EPSG:2",
            None,
        ),
    ] {
        let fault = Fault::from(error);
        assert_eq!(fault.kind, ErrorKind::Crs);
        assert_eq!(fault.cause, cause);
        assert_eq!(fault.hint, hint);
    }
}
