//! A model file is refused with a reason, or gives a model of finite triangles within the limits.
#![no_main]

use isoquat_gpu_check::ssao::{Format, Model};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check(bytes, Format::Gltf);
    let model = check(bytes, Format::Obj);
    // An editor's byte-order mark changes nothing.
    if bytes.first().is_some_and(u8::is_ascii) {
        let marked = ["\u{feff}".as_bytes(), bytes].concat();
        assert_eq!(Model::from_bytes(&marked, Format::Obj).ok(), model);
    }
});

fn check(bytes: &[u8], format: Format) -> Option<Model> {
    let read = Model::from_bytes(bytes, format);
    match &read {
        Ok(model) => {
            assert!((1..=Model::MAX_TRIANGLES).contains(&model.triangle_count()));
            assert!(
                model.radius().is_normal() && model.radius() > 0.0,
                "the radius is {}",
                model.radius()
            );
            // The triangles are private, and only NaN makes a value differ from its copy.
            assert!(*model == model.clone(), "a corner or a normal is NaN");
        }
        Err(error) => isoquat_fuzz::assert_printable(&error.to_string()),
    }
    read.ok()
}
