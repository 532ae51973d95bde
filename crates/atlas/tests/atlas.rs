//! What packing and flattening make of meshes and their images.

use std::io::Cursor;

use cityconv_atlas::{AtlasOptions, Packer, flatten, pack};
use cityconv_mesh::{Alpha, Instance, Material, Mesh, Part, Store, Texture, Vertex, Wrap};
use image::{ImageFormat, Rgba, RgbaImage};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const RED: [u8; 4] = [200, 0, 0, 255];
const BLUE: [u8; 4] = [0, 0, 200, 255];
const WHOLE: [f32; 4] = [0.0, 0.0, 1.0, 1.0];

fn png(side: u32, colour: impl Fn(u32, u32) -> [u8; 4]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let image = RgbaImage::from_fn(side, side, |x, y| Rgba(colour(x, y)));
    image.write_to(&mut Cursor::new(&mut bytes), ImageFormat::Png).unwrap();
    bytes
}

fn add(store: &Store, side: u32, colour: impl Fn(u32, u32) -> [u8; 4]) -> u64 {
    store.add_image(png(side, colour)).unwrap().unwrap()
}

fn red_and_blue(store: &Store) -> u64 {
    add(store, 64, |x, _| if x < 32 { RED } else { BLUE })
}

/// A square of 8 m that shows a box of an image.
fn square(image: u64, wrap: Wrap, [left, top, right, bottom]: [f32; 4]) -> Part {
    let corner = |x, y, uv| Vertex { position: [x, y, 0.0], normal: [0.0, 0.0, 1.0], uv };
    Part {
        material: Material {
            colour: [255; 4],
            emissive: [0; 3],
            roughness: 230,
            texture: Some(Texture { image, wrap }),
            is_double_sided: false,
        },
        vertices: vec![
            corner(0.0, 0.0, [left, bottom]),
            corner(8.0, 0.0, [right, bottom]),
            corner(8.0, 8.0, [right, top]),
            corner(0.0, 8.0, [left, top]),
        ],
        indices: vec![0, 1, 2, 0, 2, 3],
    }
}

fn mesh(parts: impl IntoIterator<Item = Part>) -> Mesh {
    Mesh { parts: Vec::from_iter(parts), ..Mesh::default() }
}

fn packed(mut mesh: Mesh, store: &Store, options: AtlasOptions, metres: Option<f32>) -> Mesh {
    pack(std::slice::from_mut(&mut mesh), store, store, &options, metres).unwrap();
    mesh
}

fn packed_plainly(mesh: Mesh, store: &Store) -> Mesh {
    packed(mesh, store, AtlasOptions::default(), None)
}

fn key(part: &Part) -> u64 {
    part.material.texture.unwrap().image
}

fn size(part: &Part, store: &Store) -> [u32; 2] {
    store.image(key(part)).unwrap().size
}

/// The colour at the centre of each triangle.
fn centres(part: &Part, store: &Store) -> Vec<[u8; 4]> {
    let image = image::load_from_memory(&store.bytes(key(part)).unwrap()).unwrap().into_rgba8();
    let pixel = |triangle: &[u32], axis: usize, side: u32| {
        let shares = triangle.iter().map(|&index| part.vertices[index as usize].uv[axis]);
        let share = shares.sum::<f32>() / 3.0;
        let share = match part.material.texture.unwrap().wrap {
            Wrap::Clamp => share,
            Wrap::Repeat => share.rem_euclid(1.0),
            Wrap::Mirror => 1.0 - (share.rem_euclid(2.0) - 1.0).abs(),
        };
        ((share * side as f32) as u32).min(side - 1)
    };
    let colour = |each| image[(pixel(each, 0, image.width()), pixel(each, 1, image.height()))].0;
    part.indices.chunks(3).map(colour).collect()
}

fn are_near(found: &[[u8; 4]], expected: &[[u8; 4]]) -> bool {
    let mut pairs = found.as_flattened().iter().zip(expected.as_flattened());
    found.len() == expected.len() && pairs.all(|(a, b)| a.abs_diff(*b) <= 6)
}

#[test]
fn opaque_images_share_a_jpeg_and_their_parts_merge() {
    let store = Store::default();
    let parts =
        [RED, BLUE].map(|colour| square(add(&store, 30, |_, _| colour), Wrap::Clamp, WHOLE));
    let [part] = &packed_plainly(mesh(parts), &store).parts[..] else { panic!("not one part") };
    assert!(!store.image(key(part)).unwrap().is_png);
    // Each has 30 pixels, and on each side one for filtering and four of padding.
    assert_eq!(size(part, &store), [40, 88]);
    assert!(are_near(&centres(part, &store), &[RED, RED, BLUE, BLUE]));
}

#[test]
fn a_region_that_is_used_twice_is_cut_out_once() {
    let store = Store::default();
    let part = square(red_and_blue(&store), Wrap::Clamp, [0.125, 0.125, 0.25, 0.375]);
    let mut meshes = [mesh([part.clone()]), mesh([part])];
    pack(&mut meshes, &store, &store, &AtlasOptions::default(), None).unwrap();
    assert_eq!(meshes[0], meshes[1]);
    let part = &meshes[0].parts[0];
    assert_eq!(size(part, &store), [8 + 10, 16 + 10]);
    let [across, down] = part.vertices[3].uv;
    assert!((across * 18.0 - 5.0).abs() < 1e-4 && (down * 26.0 - 5.0).abs() < 1e-4);
}

#[test]
fn each_kind_of_transparency_has_its_own_page() {
    let store = Store::default();
    let leaves = add(&store, 16, |x, _| if x < 8 { RED } else { [0; 4] });
    let glass = add(&store, 16, |_, _| [0, 0, 200, 100]);
    let parts = [red_and_blue(&store), leaves, glass]
        .map(|image| square(image, Wrap::Clamp, [0.0, 0.0, 0.25, 0.25]));
    let parts = packed_plainly(mesh(parts), &store).parts;
    let kinds = Vec::from_iter(parts.iter().map(|part| store.image(key(part)).unwrap().alpha));
    assert_eq!(kinds, [Alpha::Opaque, Alpha::CutOut, Alpha::Translucent]);
    assert_eq!(size(&parts[2], &store), [14, 14]);
    assert_eq!(centres(&parts[2], &store), [[0, 0, 200, 100]; 2]);
}

#[test]
fn images_that_repeat_or_cannot_be_decoded_or_are_alone_stay() {
    let store = Store::default();
    let truncated = store.add_encoded(&png(64, |_, _| RED)[..60], Alpha::CutOut).unwrap();
    let before = mesh([
        square(red_and_blue(&store), Wrap::Repeat, [0.5, 0.0, 1.5, 0.1]),
        square(truncated, Wrap::Clamp, [0.0, 0.0, 0.1, 0.1]),
        square(add(&store, 8, |_, _| RED), Wrap::Clamp, WHOLE),
    ]);
    assert_eq!(packed_plainly(before.clone(), &store), before);
}

#[test]
fn without_atlases_only_the_longest_side_changes_anything() {
    let store = Store::default();
    let part = square(red_and_blue(&store), Wrap::Clamp, [0.0, 0.0, 0.25, 0.25]);
    let mut before = mesh([part.clone()]);
    before.instances.push(Instance {
        prototype: store.add_prototype(std::slice::from_ref(&part)).unwrap(),
        scale: [1.0; 3],
        rotation: [0.0, 0.0, 0.0, 1.0],
        translation: [0.0; 3],
    });
    let off = |max_side| AtlasOptions { is_on: false, max_side };
    assert_eq!(packed(before.clone(), &store, off(None), None), before);

    let after = packed(before, &store, off(Some(16)), None);
    assert_eq!(after.parts[0].vertices, part.vertices);
    assert_eq!(size(&after.parts[0], &store), [16, 16]);
    let prototype = store.prototype(after.instances[0].prototype).unwrap();
    assert_eq!(size(&prototype[0], &store), [16, 16]);
}

#[test]
fn no_page_exceeds_the_longest_side() {
    let store = Store::default();
    let parts =
        [RED, BLUE].map(|colour| square(add(&store, 99, |_, _| colour), Wrap::Clamp, WHOLE));
    for side in [1, 2, 7, 33, 100] {
        let options = AtlasOptions { is_on: true, max_side: Some(side) };
        let after = packed(mesh(parts.clone()), &store, options, None).parts;
        assert!(after.iter().flat_map(|part| size(part, &store)).all(|pixels| pixels <= side));
        let colours = Vec::from_iter(after.iter().flat_map(|part| centres(part, &store)));
        assert!(are_near(&colours, &[RED, RED, BLUE, BLUE]), "{side}: {colours:?}");
    }
}

#[test]
fn images_shrink_to_the_size_of_a_texel() {
    let store = Store::default();
    let before = mesh([
        square(red_and_blue(&store), Wrap::Clamp, WHOLE),
        square(add(&store, 64, |_, _| RED), Wrap::Repeat, [0.0, 0.0, 2.0, 2.0]),
    ]);
    // 8 m take 8 pixels, with two of padding on each side, or two periods of 4 pixels.
    let parent = packed(before, &store, AtlasOptions::default(), Some(1.0));
    assert_eq!(size(&parent.parts[0], &store), [12, 12]);
    assert_eq!(size(&parent.parts[1], &store), [4, 4]);
    let grandparent = packed(parent, &store, AtlasOptions::default(), Some(100.0));
    assert_eq!(size(&grandparent.parts[0], &store), [5, 5]);
    assert!(are_near(&centres(&grandparent.parts[0], &store), &[[100, 0, 100, 255]; 2]));
}

#[test]
fn flattening_gives_each_region_its_own_colour() {
    let store = Store::default();
    let image = red_and_blue(&store);
    let mut meshes = [mesh([
        square(image, Wrap::Clamp, [0.0, 0.0, 0.4, 1.0]),
        square(image, Wrap::Repeat, [2.6, 0.0, 2.9, 3.0]),
        square(add(&store, 4, |_, _| [202, 1, 0, 255]), Wrap::Clamp, WHOLE),
        square(add(&store, 4, |_, _| [0, 80, 0, 96]), Wrap::Clamp, WHOLE),
    ])];
    flatten(&mut meshes, &store).unwrap();
    let parts = &meshes[0].parts;
    let found = Vec::from_iter(parts.iter().map(|part| (part.material.colour, part.indices.len())));
    assert_eq!(found, [(RED, 12), (BLUE, 6), ([0, 80, 0, 96], 6)]);
    assert!(parts.iter().all(|part| part.material.texture.is_none()));
}

#[test]
fn a_stream_keeps_its_order_and_waits_only_from_the_first_texture_on() {
    let store = Store::default();
    let textured = |colour| mesh([square(add(&store, 8, |_, _| colour), Wrap::Clamp, WHOLE)]);
    let mut packer = Packer::new(&AtlasOptions::default(), 2);
    let mut written = Vec::new();
    for (tag, mesh) in [mesh([]), textured(RED), mesh([]), textured(BLUE)].into_iter().enumerate() {
        let write = |mesh, tag| {
            written.push((tag, mesh));
            Ok(())
        };
        packer.push(mesh, tag, 0, &store, write).unwrap();
    }
    assert_eq!(written.len(), 1);
    let write = |mesh, tag| {
        written.push((tag, mesh));
        Ok(())
    };
    packer.flush(&store, write).unwrap();
    assert_eq!(Vec::from_iter(written.iter().map(|(tag, _)| *tag)), [0, 1, 2, 3]);
    assert_eq!(key(&written[1].1.parts[0]), key(&written[3].1.parts[0]));
}

/// An image of three, a wrap mode, a period, and a box in quarters of a pixel.
fn any_square() -> impl Strategy<Value = (usize, Wrap, [i8; 2], [u8; 4])> {
    let wraps = prop::sample::select(&[Wrap::Clamp, Wrap::Repeat, Wrap::Mirror][..]);
    (0..3_usize, wraps, [-2..3_i8, -2..3], prop::array::uniform4(0..127_u8))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// The images are translucent, so their pages are PNG and keep each pixel.
    #[test]
    fn the_centre_of_a_triangle_keeps_its_colour(
        squares in prop::collection::vec(any_square(), 1..12),
    ) {
        let store = Store::default();
        let images = [0, 1, 2].map(|blue| add(&store, 32, |x, y| [x as u8, y as u8, blue, 128]));
        let mut meshes = Vec::new();
        for (image, wrap, period, quarters) in squares {
            let period = if wrap == Wrap::Clamp { [0; 2] } else { period };
            // The half keeps a centre off the border between two pixels.
            let share = |i: usize| f32::from(period[i % 2]) + (f32::from(quarters[i]) + 0.5) / 128.0;
            meshes.push(mesh([square(images[image], wrap, [0, 1, 2, 3].map(share))]));
        }
        let colours = |meshes: &[Mesh], store| {
            Vec::from_iter(meshes.iter().map(|mesh| centres(&mesh.parts[0], store)))
        };
        let before = colours(&meshes, &store);
        let atlases = Store::over(&store);
        pack(&mut meshes, &store, &atlases, &AtlasOptions::default(), None).unwrap();
        prop_assert_eq!(colours(&meshes, &atlases), before);
        prop_assert!(meshes.iter().all(|mesh| key(&mesh.parts[0]) == key(&meshes[0].parts[0])));
    }
}
