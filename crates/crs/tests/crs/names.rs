use cityconv_crs::CrsName;

#[test]
fn every_spelling_gives_its_codes() {
    for (text, horizontal, vertical) in [
        ("urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH*GCG2016", 25832, Some(7837)),
        ("urn:adv:crs:ETRS89_UTM33*DE_DHN92_NH", 25833, Some(5783)),
        ("urn:adv:crs:DE_DHDN_3GK2_NW101", 31466, None),
        ("epsg:25832", 25832, None),
        ("25832", 25832, None),
        ("EPSG:25832+7837", 25832, Some(7837)),
        ("urn:ogc:def:crs:EPSG::25832", 25832, None),
        ("http://www.opengis.net/def/crs/EPSG/0/6697", 6668, Some(6695)),
        ("http://www.opengis.net/gml/srs/epsg.xml#4326", 4326, None),
        ("urn:ogc:def:crs,crs:EPSG:6.12:3068,crs:EPSG:6.12:5783", 3068, Some(5783)),
        ("urn:ogc:def:crs,crs:EPSG:3068, crs:EPSG:5783", 3068, Some(5783)),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", 4326, None),
    ] {
        let name = CrsName::parse(text);
        let parts = (name.horizontal(), name.vertical(), name.unknown_part());
        assert_eq!(parts, (Some(horizontal), vertical, None), "{text}");
        assert!(CrsName::parse(&name.srs_name()).same_as(&name), "{text}");
    }
}

#[test]
fn a_compound_name_may_have_a_colon_before_its_parts() {
    let name = CrsName::parse("urn:ogc:def:crs:crs:EPSG::3068,crs:EPSG::5783");
    assert_eq!((name.horizontal(), name.vertical()), (Some(3068), Some(5783)));
}

#[test]
fn what_is_unknown_is_carried() {
    let polish = CrsName::parse("urn:ogc:def:crs,crs:EPSG::2180,crs:PL-EVRF2007-NH");
    assert_eq!((polish.horizontal(), polish.unknown_part()), (Some(2180), Some("PL-EVRF2007-NH")));
    for text in ["HARBOUR", "#local-CRS-1", "OTHER:102100", "urn:adv:crs:ÄÖÜÄÖÜÄÖÜ", ""] {
        let name = CrsName::parse(text);
        assert_eq!((name.horizontal(), name.srs_name().as_str()), (None, text));
        assert!(!name.is_geographic());
    }
}

#[test]
fn only_some_pairs_have_one_code() {
    assert_eq!(CrsName::parse("urn:adv:crs:ETRS89_UTM32*DE_DHHN92_NH").single_code(), Some(5555));
    assert_eq!(CrsName::parse("EPSG:25832+7837").single_code(), None);
}

#[test]
fn a_missing_vertical_part_contradicts_nothing() {
    let same = |a, b| CrsName::parse(a).same_as(&CrsName::parse(b));
    assert!(same("EPSG:5555", "urn:adv:crs:ETRS89_UTM32"));
    assert!(!same("EPSG:5555", "EPSG:25832+7837"));
    assert!(!same("HARBOUR", "#local"));
}

#[test]
fn customary_names_give_their_codes() {
    for (text, code) in [
        ("CH1903", 21781),
        ("CH1903+", 2056),
        ("ch1903+_lv95", 2056),
        ("RD New", 28992),
        ("Lambert-93", 2154),
        ("WGS 84", 4326),
        ("ETRS89_UTM32*DE_DHHN92_NH", 5555),
        ("EPSG:900913", 3857),
    ] {
        assert_eq!(CrsName::parse(text).single_code(), Some(code), "{text}");
    }
}

#[test]
fn the_codes_of_other_authorities_become_urns() {
    for (text, urn) in [
        ("esri:54009", "urn:ogc:def:crs:ESRI::54009"),
        ("EPSG:102718", "urn:ogc:def:crs:ESRI::102718"),
        ("IGNF:LAMB93", "urn:ogc:def:crs:IGNF::LAMB93"),
        ("IGNF:LAMB93+5720", "urn:ogc:def:crs,crs:IGNF::LAMB93,crs:EPSG::5720"),
    ] {
        let name = CrsName::parse(text);
        assert_eq!(name.srs_name(), urn);
        assert_eq!(CrsName::parse(urn), name);
    }
}

#[test]
fn the_unknown_part_of_a_name_is_named() {
    for (text, why) in [
        ("HARBOUR", "HARBOUR is unknown"),
        ("EPSG:999999", "EPSG:999999 is unknown"),
        ("EPSG:999999+5783", "EPSG:999999, the horizontal part, is unknown"),
        (
            "urn:adv:crs:X*DE_DHHN92_NH",
            "X, the horizontal part of urn:adv:crs:X*DE_DHHN92_NH, is unknown",
        ),
        ("PROJCS[", "PROJCS[ is unknown, or no whole definition of a CRS"),
    ] {
        assert_eq!(CrsName::parse(text).why_unknown(), why);
    }
}
