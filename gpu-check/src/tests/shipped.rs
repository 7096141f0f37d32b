//! Holds the committed WGSL to the formulas.

use crate::check::Subject;
use crate::library::{Library, SHIPPED_WGSL};
use crate::{catalogue, recorded_files};

#[test]
fn shipped_wgsl_is_current() {
    for (file, text) in recorded_files() {
        assert!(
            SHIPPED_WGSL.iter().any(|shipped| shipped.contains(&text)),
            "{file} is stale, or math/src/wgsl.rs omits it: run `cargo regenerate wgsl`"
        );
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

#[test]
#[ignore = "takes half a minute; CI runs it"]
fn the_shader_check_finds_no_error_in_it() {
    use isoquat_wgsl_check::{Level, Options, Shader};

    let text = SHIPPED_WGSL.join("\n");
    let report = Shader::parse("isoquat.wgsl", &text)
        .unwrap()
        .check(&Options::default());
    assert!(
        report.unchecked.is_empty() && report.level() < Some(Level::Error),
        "{report}"
    );
    assert!(
        text.matches("@unit(").count() > 80 && report.functions.len() > 150,
        "{}",
        report.summary()
    );
}

#[test]
fn the_manual_lists_every_function() {
    let page =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/wgsl.md")).unwrap();
    let functions = Library::shipped()
        .declarations
        .iter()
        .filter(|item| item.is_function);
    for (prefix, name) in functions.filter_map(|item| item.name.split_once('_')) {
        let name = name
            .split_once("euler_")
            .map_or(name.into(), |(verb, _)| format!("{verb}euler_ORDER"));
        let row = page
            .lines()
            .find(|line| line.starts_with(&format!("| `{prefix}_`")));
        let is_listed = row.is_some_and(|row| row.split([' ', ',']).any(|word| word == name));
        assert!(
            is_listed || matches!(prefix, "helper" | "tile"),
            "docs/wgsl.md lacks {prefix}_{name}"
        );
    }
}
