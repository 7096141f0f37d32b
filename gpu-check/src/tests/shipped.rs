//! Holds the committed WGSL to the formulas, and rewrites it for `scripts/record-wgsl`.

use std::fmt::Write;
use std::path::Path;

use crate::catalogue::{FAMILIES, catalogue, clip_constants};
use crate::check::{Subject, callees};
use crate::library::{Library, RECORDED_HEADER, SHIPPED_WGSL};
use crate::record::write_function;

fn record_family(family: &str) -> Option<String> {
    let callees = callees(catalogue());
    let mut functions = String::new();
    for check in catalogue().iter().filter(|check| check.family() == family) {
        if let Some(callee) = check.callee() {
            let text = write_function(callee, &callees);
            let (result_type, function) =
                text.split_at(text.rfind("fn ").expect("it is a function"));
            let _ = write!(functions, "\n{result_type}// {}\n{function}", check.about);
        }
    }
    let constants = if family == "projection" {
        clip_constants()
    } else {
        String::new()
    };
    (!functions.is_empty()).then(|| format!("{RECORDED_HEADER}{constants}{functions}"))
}

#[test]
fn shipped_wgsl_is_current() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../math/src/wgsl/generated");
    for (family, _) in FAMILIES {
        let Some(recorded) = record_family(family) else {
            continue;
        };
        let file = folder.join(format!("{family}.wgsl"));
        if std::env::var_os("ISOQUAT_RECORD_WGSL").is_none() {
            let is_current = SHIPPED_WGSL.iter().any(|text| text.contains(&recorded));
            assert!(
                is_current,
                "{family}.wgsl is stale, or math/src/wgsl.rs omits it: run scripts/record-wgsl"
            );
        } else if std::fs::read_to_string(&file).ok().as_ref() != Some(&recorded) {
            std::fs::write(file, recorded).unwrap();
        }
    }
}

#[test]
fn every_shipped_function_has_a_check() {
    let library = Library::shipped();
    let reached_by =
        |user: &str, name: &str| library.needed_by(user).iter().any(|item| item.name == name);
    for function in library.declarations.iter().filter(|item| item.is_function) {
        let name = &function.name;
        let is_checked = catalogue().iter().any(|check| match &check.subject {
            Subject::Scene { entry, .. } => reached_by(entry, name),
            // The tile helpers have no Rust call of their own.
            Subject::Function(_) => {
                check.name == *name || (name.starts_with("tile_") && reached_by(&check.name, name))
            }
        });
        assert!(is_checked, "{name} ships without a check");
    }
}

#[test]
fn names_are_unique() {
    let checks: Vec<_> = catalogue().iter().map(|check| &check.name).collect();
    let declarations: Vec<_> = Library::shipped()
        .declarations
        .iter()
        .map(|item| &item.name)
        .collect();
    for mut names in [checks, declarations] {
        names.sort();
        assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
    }
}
