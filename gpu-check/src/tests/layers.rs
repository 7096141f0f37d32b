//! Holds every import to the order of the layers.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};

/// From the top. A module may use only those in the rows below its own.
const LAYERS: &[&[&str]] = &[
    // thin shells
    &["tests", "web"],
    // the public entry points
    &["formula", "generate", "gpu", "select", "ssao"],
    // lists of checks
    &["catalogue"],
    // SSAO frames, the blend unit, the rasteriser, model readers
    &["scenes"],
    // runs checks, probes and timings on a device
    &["run"],
    // how results are judged
    &["verdict"],
    // what one check is
    &["check"],
    // wgpu; the shipped text; Rust to WGSL; results
    &["device", "library", "record", "report"],
    // plain data
    &["adapter", "error", "inputs", "options", "value"],
];

/// The same for `isoquat-wgsl-check`.
const ANALYSIS_LAYERS: &[&[&str]] = &[
    // files and folders
    &["project"],
    // shares out the work, and turns witnesses into findings
    &["check"],
    // the three questions that one asks of a program
    &["bounds", "prove", "search"],
    // runs a program at a number type
    &["evaluate"],
    // files to a program, and domains from comments
    &["read"],
    // data and arithmetic
    &["finding", "number"],
    // what reading gives
    &["error", "program"],
    // messages; the table of WGSL's accuracy
    &["diagnostic", "rules"],
    // plain data
    &["limits", "source", "threads", "types"],
];

/// The tokens of Rust source, with each bracket and each half of `::` as one. Comments are gone, and a string
/// or a doc comment is a single token.
fn tokens(source: &str) -> Vec<String> {
    fn flatten(stream: TokenStream) -> Vec<String> {
        let spell = |tree| match tree {
            TokenTree::Group(group) => {
                [vec!["{".into()], flatten(group.stream()), vec!["}".into()]].concat()
            }
            other => vec![other.to_string()],
        };
        stream.into_iter().flat_map(spell).collect()
    }
    flatten(source.parse().unwrap())
}

/// The first name of each path in `tokens`, which start at a name or at a list in braces.
fn heads(tokens: &[String]) -> Vec<&str> {
    let (mut heads, mut depth) = (Vec::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        match token.as_str() {
            "{" => depth += 1,
            "}" => depth -= 1,
            name if at == 0 || (depth == 1 && ["{", ","].contains(&&*tokens[at - 1])) => {
                heads.push(name)
            }
            _ => {}
        }
        if depth == 0 {
            break;
        }
    }
    heads
}

/// The names at the crate's root that a file uses. `depth` counts the modules from there to the file.
fn root_names(source: &str, depth: usize) -> Vec<String> {
    let tokens = tokens(source);
    let mut names = Vec::new();
    // The nesting of braces at which each module inside the file was opened.
    let (mut inner, mut nesting) = (Vec::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        match token.as_str() {
            "{" => {
                inner.extend((at >= 2 && tokens[at - 2] == "mod").then_some(nesting));
                nesting += 1;
            }
            "}" => {
                nesting -= 1;
                inner.retain(|&opened| opened < nesting);
            }
            _ => {}
        }
        let ways = [
            vec!["crate", ":", ":"],
            ["super", ":", ":"].repeat(depth + inner.len()),
        ];
        for way in ways
            .iter()
            .filter(|way| tokens[at..].iter().take(way.len()).eq(way.iter()))
        {
            names.extend(
                heads(&tokens[at + way.len()..])
                    .into_iter()
                    .map(String::from),
            );
        }
    }
    names
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| {
            if path.is_dir() {
                files_under(&path)
            } else {
                vec![path]
            }
        })
        .filter(|path| path.extension().is_some_and(|extension| extension == "rs"))
        .collect()
}

/// The module that defines each name which `lib.rs` exports again.
fn homes(lib: &str) -> HashMap<String, String> {
    let (tokens, mut homes) = (
        tokens(lib),
        HashMap::from([("recorded".into(), "check".into())]),
    );
    for at in (0..tokens.len()).filter(|&at| tokens[at] == "use") {
        let names = heads(&tokens[at + 4..]).into_iter();
        homes.extend(names.map(|name| (name.into(), tokens[at + 1].clone())));
    }
    homes
}

#[test]
fn imports_point_down() {
    assert_layers("src", LAYERS);
    assert_layers("analysis/src", ANALYSIS_LAYERS);
}

fn assert_layers(folder: &str, layers: &[&[&str]]) {
    let row_of = |module: &str| layers.iter().position(|row| row.contains(&module));
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let homes = homes(&fs::read_to_string(root.join("lib.rs")).unwrap());
    let mut faults = Vec::new();
    for file in files_under(&root) {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        let module = path.iter().next().unwrap().to_str().unwrap();
        assert!(
            !path.ends_with("mod"),
            "{path:?} should be named after its folder"
        );
        if ["lib", "bin"].contains(&module) {
            continue;
        }
        let row = row_of(module).unwrap_or_else(|| panic!("`{module}` has no layer"));
        for name in root_names(&fs::read_to_string(&file).unwrap(), path.iter().count()) {
            let home = homes.get(&name).unwrap_or(&name);
            if home != module && row_of(home).is_none_or(|used| used <= row) {
                faults.push(format!("{} uses `{name}`, of `{home}`", path.display()));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_way_to_the_root_is_seen() {
    let source = "
        //! [`crate::Linked`]
        use crate::{A, b::{Deep, Deeper}, C};
        use super::Sibling;
        use super::super::D;
        pub(crate) fn f() { crate::e::call(\"crate::Quoted\"); m!($crate::F); }
        mod tests { use super::super::Parent; use super::super::super::G; }";
    assert_eq!(root_names(source, 2), ["A", "b", "C", "D", "e", "F", "G"]);
}
