use cityconv_driver::{Extent, MemberSpool, Source, SpooledSource};
use cityconv_model::vocabulary::{app, bldg};
use cityconv_model::{Feature, Findings, Generic, Header, Member, MemberBuilder, Version};

fn spooled(members: &[Member], crs: Option<&str>) -> SpooledSource {
    let mut spool = MemberSpool::default();
    for member in members {
        spool.push(member).unwrap();
    }
    spool.finish(Header::new(Version::V2, crs), Findings::default()).unwrap()
}

fn read(source: &SpooledSource, extent: Extent) -> Vec<(Member, Extent)> {
    let mut cursor = source.read(extent).unwrap();
    std::iter::from_fn(|| cursor.next(&mut Findings::default()).unwrap()).collect()
}

fn member(feature: Feature) -> Member {
    MemberBuilder::new(Version::V2).build(feature)
}

/// Marsaglia's xorshift.
struct Random(u64);

impl Random {
    fn below(&mut self, end: u64) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0 % end
    }

    fn member(&mut self, number: u64) -> Member {
        let mut builder = MemberBuilder::new(Version::V2);
        let class = if self.below(8) == 0 { app::Appearance } else { bldg::Building };
        let note = "ä<".repeat(self.below(50_000) as usize);
        let mut feature = Feature::new(class)
            .with_id(format!("m{number}"))
            .with_generic(Generic::string("note", &note));
        for _ in 0..self.below(4) {
            let corners = [(); 3].map(|()| [(); 3].map(|()| self.below(1 << 40) as f64 / 7.0));
            feature.push(bldg::lod2MultiSurface, builder.polygon(&corners));
        }
        builder.build(feature)
    }
}

#[test]
fn any_members_come_back_in_order_and_again_by_their_extents() {
    for seed in 1..=12 {
        let mut random = Random(seed * 0x9e37_79b9);
        let members: Vec<Member> = (0..seed * 3).map(|number| random.member(number)).collect();
        let source = spooled(&members, None);
        let mut count = 0;
        for chunk in source.chunks() {
            assert_eq!(chunk.first, count as u64, "seed {seed}");
            for (first, extent) in read(&source, chunk.extent) {
                let [(again, _)] = &read(&source, extent)[..] else { panic!("seed {seed}") };
                for copy in [&first, again] {
                    assert!(copy.root == members[count].root, "seed {seed}, member {count}");
                    assert_eq!(copy.geometry.all_points(), members[count].geometry.all_points());
                }
                count += 1;
            }
        }
        assert_eq!(count, members.len(), "seed {seed}");
    }
}

#[test]
fn global_appearances_get_chunks_of_their_own() {
    let classes = [bldg::Building, bldg::Building, app::Appearance, bldg::Building];
    let source = spooled(&classes.map(|class| member(Feature::new(class))), None);
    let chunks: Vec<_> =
        source.chunks().iter().map(|chunk| (chunk.first, chunk.is_appearance)).collect();
    assert_eq!(chunks, [(0, false), (2, true), (3, false)]);
}

#[test]
fn a_member_without_a_crs_takes_that_of_the_header() {
    let plain = member(Feature::new(bldg::Building));
    let mut own = plain.clone();
    own.srs_name = Some("EPSG:2056".into());
    let source = spooled(&[plain, own], Some("EPSG:25832"));
    let members = read(&source, source.chunks()[0].extent);
    assert_eq!(members[0].0.srs_name.as_deref(), Some("EPSG:25832"));
    assert_eq!(members[1].0.srs_name.as_deref(), Some("EPSG:2056"));
}
