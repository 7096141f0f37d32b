//! The files of recorded WGSL, as the formulas now give them.

use crate::catalogue::{FAMILIES, catalogue, clip_constants};
use crate::check::callees;
use crate::library::RECORDED_HEADER;
use crate::record::write_function;

/// The name and text of each file in `math/src/wgsl/generated`. It is public for `scripts/record-wgsl`.
#[doc(hidden)]
pub fn recorded_files() -> Vec<(String, String)> {
    let callees = callees(catalogue());
    let file = |&(family, _): &(&str, _)| {
        let functions: String = (catalogue().iter())
            .filter(|check| check.family() == family)
            .filter_map(|check| Some(write_function(check.callee()?, &check.about, &callees)))
            .flat_map(|function| ["\n".into(), function])
            .collect();
        let constants = if family == "projection" {
            clip_constants()
        } else {
            String::new()
        };
        let text = format!("{RECORDED_HEADER}{constants}{functions}");
        (!functions.is_empty()).then(|| (format!("{family}.wgsl"), text))
    };
    FAMILIES.iter().filter_map(file).collect()
}
