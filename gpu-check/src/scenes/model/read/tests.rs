//! The shapes that files give. The command's tests cover what is refused.

use base64::Engine;
use isoquat_math::{Vec3, vec3};
use serde_json::{Value, json};

use super::{Format, Model};

const SQUARE: &str = "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nvn 0 0.6 0.8\nf 1//1 2//1 3//1 4//1\n";

fn obj(bytes: impl AsRef<[u8]>) -> Model {
    Model::from_bytes(bytes.as_ref(), Format::Obj).unwrap()
}

/// The sum of the faces' areas along their fronts, in the file's units.
fn area(model: &Model) -> Vec3 {
    let twice = |[a, b, c]: [Vec3; 3]| (b - a).cross(c - a);
    let sum: Vec3 = model
        .triangles
        .iter()
        .map(|triangle| twice(triangle.corners))
        .sum();
    sum * (model.radius.powi(2) / 2.0) as f32
}

#[track_caller]
fn assert_near(found: Vec3, expected: Vec3) {
    assert!(
        found.abs_diff_eq(expected, 1e-5),
        "{found} is not {expected}"
    );
}

#[test]
fn an_obj_file_reads_the_same_however_it_was_saved() {
    let square = obj(SQUARE);
    assert_near(area(&square), vec3(0.0, 0.0, 4.0));
    assert_near(square.triangles[0].normals[0], vec3(0.0, 0.6, 0.8));
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{SQUARE}")
            .encode_utf16()
            .flat_map(bytes)
            .collect::<Vec<_>>()
    };
    for variant in [
        format!("\u{feff}{SQUARE}").into_bytes(),
        SQUARE.replace('\n', "\r\n").into(),
        SQUARE.replace('\n', "\r").into(),
        SQUARE
            .replace('\n', " # note\n\n")
            .replace(' ', " \t")
            .into(),
        SQUARE.replace(" 3//1", " \\\n3//1").into(),
        SQUARE
            .replace(
                "f 1//1 2//1 3//1 4//1\n",
                "vt 1\nf -4/9/-1 -3/9/-1 -2/9/-1 -1/9/-1",
            )
            .into(),
        SQUARE.replace(" 0\n", " 0 1 0.5 0.5 1\n").into(),
        [
            b"# caf\xe9\nmtllib missing.mtl\nusemtl\nl 1 2\ng C:\\\n",
            SQUARE.as_bytes(),
        ]
        .concat(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ] {
        assert_eq!(
            obj(&variant),
            square,
            "{}",
            String::from_utf8_lossy(&variant)
        );
    }
}

#[test]
fn a_face_without_usable_normals_is_flat() {
    for extra in [
        "f 1 2 3",
        "vn 0 0 0\nf 1//2 2//2 3//2",
        "vn -1.#IND 0 0\nf 1//2 2//2 3//2",
        "vn 0 0 -1\nf 1//2 2//2 3//2",
    ] {
        assert_eq!(
            obj(format!("{SQUARE}{extra}")).triangles[2].normals,
            [Vec3::Z; 3],
            "{extra}"
        );
    }
}

#[test]
fn a_concave_polygon_is_covered_once_and_keeps_its_winding() {
    let corners = "v 3 1 0\nv 1 1 0\nv 1 3 0\nv 0 3 0\nv 0 0 0\nv 3 0 0\n";
    for (face, front) in [("f 1 2 3 4 5 6", Vec3::Z), ("f 6 5 4 3 2 1", Vec3::NEG_Z)] {
        let model = obj(format!("{corners}{face}"));
        assert_near(area(&model), front * 5.0);
        assert!(
            model
                .triangles
                .iter()
                .all(|triangle| triangle.normals[0] == front)
        );
    }
}

#[test]
fn a_model_keeps_its_shape_at_any_scale_or_distance() {
    let triangle = |low: f64, high: f64| {
        obj(format!(
            "v {low} 0 0\nv {high} 0 0\nv {low} {} 0\nf 1 2 3",
            high - low
        ))
    };
    for (low, high) in [(0.0, 1e-30), (0.0, 1e30), (5e8, 5e8 + 0.25)] {
        assert_eq!(triangle(low, high).triangles, triangle(0.0, 1.0).triangles);
    }
}

/// A 2×2 square in the order of a strip, then four byte indices that put it in the order of a fan.
fn square_bytes() -> Vec<u8> {
    let positions: [f32; 12] = [0.0, 0.0, 0.0, 2.0, 0.0, 0.0, 0.0, 2.0, 0.0, 2.0, 2.0, 0.0];
    positions
        .into_iter()
        .flat_map(f32::to_le_bytes)
        .chain([0, 1, 3, 2])
        .collect()
}

fn square_gltf() -> Value {
    let data = base64::engine::general_purpose::STANDARD.encode(square_bytes());
    json!({
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": [0]}, {}],
        "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5, "material": 7}]}],
        "textures": [{"source": "nonsense"}],
        "accessors": [
            {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
            {"bufferView": 0, "byteOffset": 48, "componentType": 5121, "count": 4, "type": "SCALAR"},
        ],
        "bufferViews": [{"buffer": 0, "byteLength": 52}],
        "buffers": [{"byteLength": 52, "uri": format!("data:application/octet-stream;base64,{data}")}],
    })
}

fn gltf(change: impl FnOnce(&mut Value)) -> Result<Model, String> {
    let mut document = square_gltf();
    change(&mut document);
    Model::from_bytes(document.to_string().as_bytes(), Format::Gltf)
        .map_err(|error| error.to_string())
}

#[test]
fn strips_fans_sparse_accessors_and_glb_give_their_shapes() {
    let strip = gltf(|_| {}).unwrap();
    assert_near(area(&strip), Vec3::Z * 4.0);
    let fan = gltf(|file| {
        file["meshes"][0]["primitives"][0] =
            json!({"attributes": {"POSITION": 0}, "mode": 6, "indices": 1})
    });
    assert_near(area(&fan.unwrap()), Vec3::Z * 4.0);
    // The last corner becomes a copy of the first, which leaves one face on each side.
    let sparse = json!({"count": 1, "indices": {"bufferView": 0, "byteOffset": 50, "componentType": 5121}, "values": {"bufferView": 0}});
    assert_near(
        area(&gltf(|file| file["accessors"][0]["sparse"] = sparse).unwrap()),
        Vec3::ZERO,
    );

    let mut document = square_gltf();
    document["buffers"][0] = json!({"byteLength": 52});
    let json = format!("{:1024}", document.to_string());
    let words = |words: &[u32]| {
        words
            .iter()
            .flat_map(|word| word.to_le_bytes())
            .collect::<Vec<_>>()
    };
    let glb = [
        b"glTF",
        &words(&[2, 1104, 1024])[..],
        b"JSON",
        json.as_bytes(),
        &words(&[52]),
        b"BIN\0",
        &square_bytes(),
    ]
    .concat();
    assert_eq!(Model::from_bytes(&glb, Format::Gltf).unwrap(), strip);
    for length in 0..glb.len() {
        assert!(Model::from_bytes(&glb[..length], Format::Gltf).is_err());
    }
}

#[test]
fn node_transforms_apply_from_child_to_parent_and_mirrors_keep_the_front() {
    let nested = gltf(|file| {
        // A quarter turn about x, around a child that is stretched along y.
        file["nodes"] = json!([{"rotation": [0.5f32.sqrt(), 0, 0, 0.5f32.sqrt()], "children": [1]}, {"mesh": 0, "scale": [1, 3, 1]}]);
    });
    assert_near(area(&nested.unwrap()), Vec3::NEG_Y * 12.0);
    let mirrored = gltf(|file| {
        let matrix = [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -6, 0, 0, 1];
        file["nodes"] = json!([{"mesh": 0}, {"mesh": 0, "matrix": matrix}]);
        file["scenes"] = json!([]);
    });
    let mirrored = mirrored.unwrap();
    assert_near(area(&mirrored), Vec3::Z * 8.0);
    assert!((mirrored.radius - 26f64.sqrt()).abs() < 1e-9);
}

#[test]
fn broken_gltf_is_refused_with_the_cause() {
    for (pointer, value, cause) in [
        ("/nodes/0", json!({"children": [0]}), "its own ancestor"),
        ("/nodes/0/mesh", json!(3), "no such mesh"),
        (
            "/nodes/0",
            json!({"mesh": 0, "scale": [1e39, 1, 1]}),
            "infinite",
        ),
        ("/scenes/0", json!({}), "empty"),
        ("/accessors/0/count", json!(0), "empty"),
        ("/accessors/0/count", json!(5), "past the end"),
        ("/accessors/0/count", json!(3_000_000), "2000000 triangles"),
        ("/accessors/0/count", json!(u64::MAX), "20000000 vertices"),
        ("/accessors/0/type", json!("VEC2"), "wrong type"),
        ("/bufferViews/0/byteLength", json!(u64::MAX), "too short"),
        ("/buffers/0", json!({"byteLength": 52}), "missing"),
        ("/buffers/0/uri", json!("data:;base64,?"), "base64"),
        ("/buffers/0/uri", json!("square.bin"), "local file"),
        ("/meshes", json!({}), "not valid glTF"),
    ] {
        let error = gltf(|file| *file.pointer_mut(pointer).unwrap() = value).unwrap_err();
        assert!(error.contains(cause), "{pointer}: {error}");
    }
    let short = gltf(|file| {
        file["meshes"][0]["primitives"][0]["indices"] = json!(1);
        file["accessors"][0]["count"] = json!(3);
    });
    assert!(short.unwrap_err().contains("index 3 is out of range"));
    let packed = gltf(|file| {
        file["extensionsRequired"] = json!(["KHR_materials_unlit", "KHR_draco_mesh_compression"])
    });
    assert!(packed.unwrap_err().contains("draco"));
}

/// The square's corners, read as vectors, make the attributes of copies.
fn instanced(file: &mut Value, attributes: Value) {
    file["extensionsUsed"] = json!(["EXT_mesh_gpu_instancing"]);
    file["nodes"][0]["extensions"] = json!({"EXT_mesh_gpu_instancing": {"attributes": attributes}});
}

#[test]
fn instances_are_placed_inside_their_node() {
    // Four squares tile one of side 4, which the node then stretches.
    let tiled = gltf(|file| {
        instanced(file, json!({"TRANSLATION": 0}));
        file["nodes"][0]["scale"] = json!([3, 1, 1]);
    });
    let tiled = tiled.unwrap();
    assert_near(area(&tiled) / 48.0, Vec3::Z);
    assert!((tiled.radius - 40f64.sqrt()).abs() < 1e-9);

    // Scaled by (2, 2, 0), and then given the half turn about x that the floats (2, 0, 0, 0) stand for.
    let turned = gltf(|file| {
        let one = |offset, kind| json!({"bufferView": 0, "byteOffset": offset, "componentType": 5126, "count": 1, "type": kind});
        file["accessors"]
            .as_array_mut()
            .unwrap()
            .extend([one(36, "VEC3"), one(12, "VEC4")]);
        instanced(file, json!({"SCALE": 2, "ROTATION": 3}));
    });
    assert_near(area(&turned.unwrap()), Vec3::NEG_Z * 16.0);

    for (count, attributes, cause) in [
        (1_000_001, json!({"TRANSLATION": 1}), "2000000 triangles"),
        (u64::MAX, json!({"TRANSLATION": 1}), "2000000 triangles"),
        (
            3,
            json!({"TRANSLATION": 0, "SCALE": 1}),
            "differ in their counts",
        ),
        (3, json!({"ROTATION": 1}), "wrong type"),
    ] {
        let error = gltf(|file| {
            file["accessors"][1] = json!({"componentType": 5126, "count": count, "type": "VEC3"});
            instanced(file, attributes);
        });
        assert!(error.unwrap_err().contains(cause), "{cause}");
    }
}

#[test]
fn a_hidden_node_hides_all_below_it() {
    let visible = |visible| json!({"KHR_node_visibility": {"visible": visible}});
    let model = gltf(|file| {
        file["extensionsRequired"] = json!([
            "KHR_node_visibility",
            "EXT_texture_webp",
            "ACME_materials_fur"
        ]);
        file["nodes"] = json!([
            {"mesh": 0, "children": [1], "extensions": visible(true)},
            {"mesh": 0, "children": [2], "extensions": visible(false)},
            {"mesh": 0, "extensions": visible(true)},
        ]);
    });
    assert_eq!(model, gltf(|_| {}));
}

#[test]
fn a_skinned_mesh_ignores_the_transforms_of_its_nodes() {
    let model = gltf(|file| {
        file["nodes"] = json!([
            {"scale": [2, 1, 1], "children": [1]},
            {"mesh": 0, "skin": 0, "scale": [1, 3, 1], "children": [2]},
            {"mesh": 0},
        ]);
    });
    assert_near(area(&model.unwrap()) / 28.0, Vec3::Z);
}

#[test]
fn an_integer_may_be_written_as_a_float() {
    let model = gltf(|file| {
        for pointer in [
            "/accessors/0/count",
            "/accessors/0/componentType",
            "/nodes/0/mesh",
            "/meshes/0/primitives/0/mode",
        ] {
            let number = file.pointer_mut(pointer).unwrap();
            *number = json!(number.as_f64().unwrap());
        }
    });
    assert_eq!(model, gltf(|_| {}));
    let error = gltf(|file| file["accessors"][1]["count"] = json!(3.5)).unwrap_err();
    assert!(error.contains("accessors[1].count"), "{error}");
}
