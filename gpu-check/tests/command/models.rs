//! Model files, as `gpu-check ssao` meets them.

use std::path::{Path, PathBuf};

use crate::Ran;
use crate::ssao::{darkness, picture, ssao};

const POINTER: &str = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 36\n";

fn draw(folder: &Path, name: &str, contents: impl AsRef<[u8]>) -> Ran {
    let model = folder.join(name);
    std::fs::write(&model, contents).unwrap();
    ssao(
        &folder.join("out"),
        &["--preset", "low", model.to_str().unwrap()],
    )
}

pub fn gltf_with_buffer(uri: &str) -> String {
    let accessor = r#"{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}"#;
    format!(
        r#"{{"asset": {{"version": "2.0"}}, "nodes": [{{"mesh": 0}}], "accessors": [{accessor}],
        "meshes": [{{"primitives": [{{"attributes": {{"POSITION": 0}}}}]}}],
        "bufferViews": [{{"buffer": 0, "byteLength": 36}}], "buffers": [{{"byteLength": 36, "uri": "{uri}"}}]}}"#
    )
}

#[test]
fn a_corner_looks_the_same_at_any_scale() {
    let folder = tempfile::tempdir().unwrap();
    let corner = "v 0 0 0\nv S 0 0\nv 0 S 0\nv 0 0 S\nf 1 2 3\nf 1 3 4\nf 1 4 2\n";
    let pictures = ["1", "1e-20", "1e20"].map(|size| {
        draw(folder.path(), "CORNER.OBJ", corner.replace('S', size)).expect(0, &["3 triangles"]);
        picture(&folder.path().join("out"), "ao.png")
    });
    assert!(darkness(&pictures[0]) > 0.01);
    assert!(
        pictures
            .iter()
            .all(|picture| (darkness(picture) - darkness(&pictures[0])).abs() < 1e-4)
    );
}

#[test]
fn a_buffer_must_be_a_whole_local_file_of_finite_positions() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, buffer) = (folder.path(), folder.path().join("my shape.bin"));
    let write = |last: f32| {
        std::fs::write(
            &buffer,
            [0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, last]
                .map(f32::to_le_bytes)
                .concat(),
        )
        .unwrap()
    };
    let model = gltf_with_buffer("my%20shape.bin");
    draw(folder, "a.gltf", &model).expect(2, &["a.gltf", "\"my shape.bin\" is missing"]);
    write(f32::NAN);
    draw(folder, "a.gltf", &model).expect(2, &["NaN"]);
    write(0.0);
    draw(folder, "a.GlTF", format!("\u{feff}{model}")).expect(0, &["1 triangle,"]);
    assert_eq!(darkness(&picture(&folder.join("out"), "ao.png")), 0.0);
    let absolute = buffer.to_str().unwrap().replace('\\', "/");
    for uri in [format!("file://{absolute}"), absolute] {
        draw(folder, "a.gltf", gltf_with_buffer(&uri)).expect(2, &["not a local file"]);
    }
    std::fs::create_dir(folder.join("deep")).unwrap();
    draw(folder, "deep/a.gltf", gltf_with_buffer("../my%20shape.bin")).expect(0, &["1 triangle,"]);
    std::fs::write(&buffer, POINTER).unwrap();
    draw(folder, "a.gltf", &model).expect(2, &["my shape.bin", "Git LFS pointer"]);
    std::fs::write(&buffer, [0; 20]).unwrap();
    draw(folder, "a.gltf", &model).expect(2, &["too short"]);
}

#[test]
fn bad_models_exit_2_with_the_cause_and_write_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, corners) = (folder.path(), "v 0 0 0\nv 1 0 0\nv 0 1 0\n");
    for (name, contents, cause) in [
        ("a.obj", String::new(), "empty"),
        ("a.obj", corners.into(), "empty"),
        ("a.obj", format!("{corners}f 1 1 2"), "empty"),
        (
            "a.obj",
            format!("{corners}f 1 2 4"),
            "line 4: the index 4 is out of range",
        ),
        (
            "a.obj",
            format!("{corners}f 0 1 2"),
            "line 4: the index 0 is out of range",
        ),
        (
            "a.obj",
            format!("{corners}f -1 -2 -4"),
            "line 4: the index -4 is out of range",
        ),
        (
            "a.obj",
            format!("{corners}vn 0 0 1\nf 1//1 2//1 3//2"),
            "1 normals",
        ),
        ("a.obj", format!("{corners}f 1 2"), "from 3 to"),
        (
            "a.obj",
            format!("{corners}v nan 0 0\nf 1 2 4"),
            "line 4: the position [NaN",
        ),
        ("a.obj", "v 1,5 0 0".into(), "\"1,5\" is not a number"),
        (
            "a.obj",
            format!("f{}\n", " 1".repeat(10_000)).repeat(201),
            "limit of 2000000 triangles",
        ),
        ("a.glb", "glTF\u{2}\0\0\0\0\0\0\0".into(), "not valid GLB"),
        ("a.gltf", corners.into(), "not valid glTF"),
        (
            "a.gltf",
            r#"{"asset": {"version": "1.0"}, "meshes": {}}"#.into(),
            "it is glTF 1.0",
        ),
        (
            "a.gltf",
            r#"{"meshes": {"box": {}}}"#.into(),
            "it is glTF 1.0",
        ),
        (
            "a.glb",
            "glTF\u{1}\0\0\0\u{14}\0\0\0".into(),
            "it is glTF 1.0",
        ),
        (
            "a.gltf",
            r#"{"asset": {"version": "2.0"}, "extensionsRequired": ["ACME_voxels"]}"#.into(),
            "needs ACME_voxels",
        ),
        ("a.glb", POINTER.into(), "Git LFS pointer"),
        ("a.obj", POINTER.into(), "Git LFS pointer"),
        ("a.obj", format!("\u{feff}{POINTER}"), "Git LFS pointer"),
        (
            "a.obj",
            "\n<!DOCTYPE html><title>404</title>".into(),
            "a web page",
        ),
        ("a.fbx", corners.into(), "must end in"),
    ] {
        draw(folder, name, contents).expect(2, &[name, cause]);
    }
    let huge = folder.join("huge.obj");
    std::fs::File::create(&huge)
        .unwrap()
        .set_len((256 << 20) + 1)
        .unwrap();
    for (path, cause) in [
        (huge, "256 MiB"),
        (folder.join("none.obj"), "cannot read"),
        (folder.into(), "not an ordinary file"),
    ] {
        ssao(&folder.join("out"), &[path.to_str().unwrap()]).expect(2, &[cause]);
    }
    assert!(!folder.join("out").exists());
}

#[test]
#[ignore = "needs the models in ../shared/data, or in ISOQUAT_DATA"]
fn real_models_agree() {
    let beside = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/data");
    let models = std::env::var_os("ISOQUAT_DATA")
        .map_or(beside, PathBuf::from)
        .join("models");
    let folder = tempfile::tempdir().unwrap();
    for name in ["building_castle_blue.obj", "building_windmill_blue.gltf"] {
        ssao(folder.path(), &[models.join(name).to_str().unwrap()]).expect(0, &["AGREES"]);
        assert!(darkness(&picture(folder.path(), "ao.png")) > 0.02);
    }
}
