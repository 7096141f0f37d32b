//! The files of recorded WGSL, as the formulas now give them.

use crate::catalogue::{DOMAINS, Domain, FAMILIES, catalogue, clip_constants};
use crate::check::callees;
use crate::library::RECORDED_HEADER;
use crate::record::write_function;
use crate::value::Signature;

/// The comment lines that state the domains of a function's parameters.
fn domains(signature: &Signature) -> String {
    let stated = signature.parameters.iter().filter_map(|(parameter, _)| {
        let &(.., domain) = DOMAINS.iter().find(|(starts, parameters, _)| {
            starts
                .split(' ')
                .any(|start| signature.name.starts_with(start))
                && parameters.split(' ').any(|name| name == parameter)
        })?;
        match domain {
            Domain::Free => None,
            Domain::Unit => Some(format!(" @unit({parameter})")),
            Domain::Range(low, high) => Some(format!(" @range({parameter}, {low}, {high})")),
        }
    });
    Vec::from_iter(stated)
        .chunks(3)
        .map(|line| line.concat() + "\n")
        .collect()
}

/// The name and text of each file in `math/src/wgsl/generated`. It is public for `cargo regenerate wgsl`.
#[doc(hidden)]
pub fn recorded_files() -> Vec<(String, String)> {
    let callees = callees(catalogue());
    let file = |&(family, _): &(&str, _)| {
        let functions: String = (catalogue().iter())
            .filter(|check| check.family() == family)
            .filter_map(|check| Some((check.callee()?, &check.about)))
            .map(|(callee, about)| {
                write_function(
                    callee,
                    &(about.clone() + &domains(callee.signature)),
                    &callees,
                )
            })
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
