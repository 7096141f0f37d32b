//! This build gives the digests that are committed.

use std::collections::{BTreeMap, BTreeSet};

#[test]
fn every_function_gives_its_committed_digest() {
    let committed: BTreeMap<_, _> = include_str!("../digests.txt")
        .lines()
        .filter_map(|line| line.split_once(' '))
        .collect();
    let mut unseen: BTreeSet<_> = committed.keys().copied().collect();
    let mut changed = Vec::new();
    isoquat_cross::run(&mut |line| {
        let line = line.to_string();
        let mut fields = line.split(' ');
        let name = fields.next().unwrap();
        unseen.remove(name);
        if committed.get(name).copied() != fields.next() {
            changed.push(line.clone());
        }
    });
    assert!(
        changed.is_empty() && unseen.is_empty(),
        "results changed: {changed:#?}\nno longer run: {unseen:#?}\nIf that is meant, run `cargo regenerate digests`."
    );
}
