//! `gpu-check ssao`, and the rows that check whole frames.

use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use isoquat_gpu_check::Report;

use crate::{Ran, command, finish, run};

pub fn ssao(out: &Path, arguments: &[&str]) -> Ran {
    finish(
        command()
            .args(["ssao", "--size", "90x65", "--out"])
            .arg(out)
            .args(arguments),
    )
}

/// The bytes of a 90×65 picture.
pub fn picture(folder: &Path, name: &str) -> Vec<u8> {
    let file = std::io::Cursor::new(std::fs::read(folder.join(name)).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    assert_eq!(reader.info().size(), (90, 65));
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut bytes).unwrap();
    bytes
}

pub fn darkness(bytes: &[u8]) -> f64 {
    1.0 - bytes.iter().map(|&byte| f64::from(byte)).sum::<f64>() / 255.0 / bytes.len() as f64
}

#[test]
fn every_preset_agrees_and_writes_four_pictures() {
    let folder = tempfile::tempdir().unwrap();
    for (preset, camera) in [
        ("mobile", "perspective"),
        ("low", "iso"),
        ("medium", "perspective"),
        ("high", "iso"),
    ] {
        let out = folder.path().join("new").join(preset);
        ssao(&out, &["--preset", preset, "--camera", camera]).expect(
            0,
            &[
                "AGREES",
                "texel boundary",
                "ms on the GPU",
                "ms on one CPU thread",
            ],
        );
        let [ao, cpu, diff, lit] =
            ["ao.png", "cpu.png", "diff.png", "lit.png"].map(|name| picture(&out, name));
        assert!((0.05..0.2).contains(&darkness(&ao)), "{preset}");
        assert!((darkness(&ao) - darkness(&cpu)).abs() < 1e-3 && darkness(&diff) > 0.98);
        assert_eq!((ao[0], lit.len()), (255, 90 * 65 * 3));
    }
}

#[test]
fn each_artist_value_changes_the_occlusion_and_the_lit_picture() {
    let folder = tempfile::tempdir().unwrap();
    let shade = |arguments: &[&str]| {
        ssao(folder.path(), &[&["--preset", "low"], arguments].concat()).expect(0, &[]);
        ["ao.png", "lit.png"].map(|name| darkness(&picture(folder.path(), name)))
    };
    let usual = shade(&[]);
    for arguments in [
        ["--radius", "0.01"],
        ["--intensity", "1"],
        ["--scale", "100"],
        ["--bias", "0.5"],
    ] {
        let lighter = shade(&arguments);
        assert!(
            lighter[0] < usual[0] * 0.7 && lighter[1] < usual[1],
            "{arguments:?}"
        );
    }
}

#[test]
fn bad_options_exit_2() {
    let folder = tempfile::tempdir().unwrap();
    for (arguments, cause) in [
        (["--radius", "0"], "`radius` must be"),
        (["--intensity", "-1"], "`intensity` must be"),
        (["--scale", "inf"], "`scale` must be"),
        (["--bias", "NaN"], "`bias` must be"),
        (["--preset", "ultra"], "mobile"),
        (["--camera", "fisheye"], "iso"),
    ] {
        ssao(folder.path(), &arguments).expect(2, &[cause]);
    }
    for size in ["0x5", "2049x5", "900", "9x9x9"] {
        run(&[
            "ssao",
            "--out",
            folder.path().to_str().unwrap(),
            "--size",
            size,
        ])
        .expect(2, &["1 to 2048"]);
    }
    run(&["ssao"]).expect(2, &["--out"]);
    let file = folder.path().join("file");
    std::fs::write(&file, "mine").unwrap();
    ssao(&file, &[]).expect(2, &["cannot make this folder"]);
    assert_eq!(std::fs::read(&file).unwrap(), b"mine");
}

#[test]
fn each_fault_is_caught_in_whole_frames() {
    let filter = "shading_blend_unit,ssao_gbuffer,ssao_mobile";
    for (fault, rows) in [
        ("sloppy-trig", "checks: ssao_mobile."),
        ("half-precision", "checks: ssao_mobile."),
        ("transposed", "checks: ssao_gbuffer, ssao_mobile."),
        ("unwritten", "checks: shading_blend_unit, ssao_mobile."),
    ] {
        run(&["--filter", filter, "--inject", fault]).expect(1, &[rows]);
    }
    let folder = tempfile::tempdir().unwrap();
    ssao(folder.path(), &["--preset", "low", "--inject", "unwritten"]).expect(1, &["never wrote"]);
    assert!(picture(folder.path(), "diff.png").contains(&255));
}

#[test]
fn reports_name_the_model_and_the_settings_and_the_page_has_the_picture() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name).to_str().unwrap().to_string();
    let [model, json, html] = ["a&b.obj", "r.json", "r.html"].map(path);
    std::fs::write(&model, "v 0 0 0\nv 40 0 0\nv 0 40 0\nf 1 2 3").unwrap();
    let settings = [
        "--preset", "low", "--camera", "iso", "--radius", "5", "--bias", "0.25",
    ];
    ssao(
        folder.path(),
        &[&[&*model, "--json", &json, "--html", &html], &settings[..]].concat(),
    )
    .expect(0, &[]);

    let drawing = Report::from_json(&std::fs::read(json).unwrap())
        .unwrap()
        .drawing
        .unwrap();
    assert_eq!(
        (drawing.model, drawing.width, drawing.height),
        (Some(model), 90, 65)
    );
    assert_eq!([drawing.preset, drawing.camera], ["low", "iso"]);
    assert_eq!(
        (drawing.radius, drawing.intensity, drawing.bias),
        (5.0, 3.0, 0.25)
    );
    assert!((drawing.scale - 0.1).abs() < 1e-6);
    let page = std::fs::read_to_string(html).unwrap();
    let lit = BASE64_STANDARD.encode(std::fs::read(path("lit.png")).unwrap());
    for phrase in ["a&amp;b.obj", "90x65", "Preset low, radius 5.0", &lit] {
        assert!(page.contains(phrase), "{phrase}");
    }
}

#[test]
fn a_lone_cube_is_open_everywhere() {
    let folder = tempfile::tempdir().unwrap();
    let model = folder.path().join("cube.obj");
    let corners: String = (0..8)
        .map(|at| format!("v {} {} {}\n", at & 1, at >> 1 & 1, at >> 2))
        .collect();
    let faces = "f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n";
    std::fs::write(&model, corners + faces).unwrap();
    for camera in ["perspective", "iso"] {
        let arguments = [
            model.to_str().unwrap(),
            "--preset",
            "mobile",
            "--camera",
            camera,
        ];
        ssao(folder.path(), &arguments).expect(0, &["AGREES"]);
        assert_eq!(darkness(&picture(folder.path(), "ao.png")), 0.0);
    }
}

#[test]
fn a_picture_that_travels_in_several_pieces_agrees() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().to_str().unwrap();
    run(&[
        "ssao", "--size", "2047x131", "--preset", "mobile", "--out", out,
    ])
    .expect(0, &["AGREES"]);
}
