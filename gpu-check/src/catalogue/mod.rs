//! Every check of the library's own WGSL.

/// Lists recorded functions: a comment for the WGSL, a signature in the number type `T`, a body, and then one
/// set of arguments drawn from the [`Inputs`](crate::Inputs) named first.
macro_rules! formulas {
    ($inputs:ident => $(
        #[doc = $about:literal]
        $name:ident($($parameter:ident: $type:ty),+) $(-> ($($member:ident),+))? = $body:expr, $draw:expr;
    )+) => {
        vec![$(
            $crate::formula!(
                $name($($parameter),+) $(-> ($($member),+))? = |$($parameter: $type),+| $body,
                move |$inputs: &mut $crate::Inputs| $draw
            )
            .about($about.trim())
        ),+]
    };
}

mod check;
mod geometry;
mod helpers;
mod matrix;
#[cfg(test)]
mod mutation;
mod projection;
mod quaternion;
mod real;
mod shading;
#[cfg(test)]
mod shipped;
mod sound;
mod ssao;
mod tiles;
mod vector;

use std::sync::LazyLock;

pub use check::{Check, Tolerance};
pub(crate) use check::{Function, Origin, Subject};

use crate::Error;
use crate::wgsl::{Callee, Library};

/// The text under test, exactly as users get it.
pub(crate) const SHIPPED_WGSL: &[&str] = &[isoquat_math::wgsl::SOURCE, isoquat_tiles::wgsl::SOURCE];

/// A family's recorded functions ship in a file of its name.
type Family = (&'static str, fn() -> Vec<Check>);

const FAMILIES: &[Family] = &[
    ("real", real::checks),
    ("vec", vector::checks),
    ("quat", quaternion::checks),
    ("mat", matrix::checks),
    ("projection", projection::checks),
    ("geometry", geometry::checks),
    ("sound", sound::checks),
    ("helper", helpers::checks),
    ("shading", shading::checks),
    ("ssao", ssao::checks),
    ("iso", tiles::iso_checks),
    ("hex", tiles::hex_checks),
];

/// The checks of all the WGSL that isoquat ships, family by family.
pub fn catalogue() -> &'static [Check] {
    static CHECKS: LazyLock<Vec<Check>> = LazyLock::new(|| {
        let of_family = |&(family, checks): &Family| {
            checks().into_iter().map(move |check| Check {
                family: Some(family),
                ..check
            })
        };
        FAMILIES.iter().flat_map(of_family).collect()
    });
    &CHECKS
}

/// The checks of the [`catalogue`] that any term of a comma-separated `filter` selects.
///
/// A term that is the name of a family or of a check selects just that. Any other selects the names that contain it.
///
/// ```
/// let checks = isoquat_gpu_check::catalogue_matching("hex,quat_slerp")?;
/// assert!(checks.iter().all(|check| check.family() == "hex" || check.name() == "quat_slerp"));
/// # Ok::<(), isoquat_gpu_check::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] if a term selects nothing.
pub fn catalogue_matching(filter: &str) -> Result<Vec<&'static Check>, Error> {
    let mut selected = vec![false; catalogue().len()];
    for term in filter.split(',').map(|term| term.trim().to_lowercase()) {
        let is_exact = |check: &Check| check.name == term || check.family() == term;
        let has_exact = catalogue().iter().any(is_exact);
        let fits = |check: &Check| {
            if has_exact {
                is_exact(check)
            } else {
                check.name.contains(&term)
            }
        };
        if term.is_empty() || !catalogue().iter().any(fits) {
            let families: Vec<_> = FAMILIES.iter().map(|(family, _)| *family).collect();
            return Err(Error::Input(format!(
                "no check matches {term:?}. The families are {}.",
                families.join(", ")
            )));
        }
        catalogue()
            .iter()
            .zip(&mut selected)
            .for_each(|(check, selected)| *selected |= fits(check));
    }
    Ok(catalogue()
        .iter()
        .zip(selected)
        .filter_map(|(check, selected)| selected.then_some(check))
        .collect())
}

/// The shipped WGSL of the named functions, constants or families, with everything that they call. No names
/// gives all of it.
///
/// ```
/// let wgsl = isoquat_gpu_check::library_wgsl(&["quat_from_rotation_x"])?;
/// assert!(wgsl.contains("fn real_sin_cos(") && !wgsl.contains("fn quat_slerp("));
/// # Ok::<(), isoquat_gpu_check::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] for an unknown name. It lists the names that come close.
pub fn library_wgsl(names: &[&str]) -> Result<String, Error> {
    if names.is_empty() {
        return Ok(SHIPPED_WGSL.join("\n"));
    }
    let library = Library::shipped();
    let mut wanted = Vec::new();
    for &name in names {
        let members = catalogue()
            .iter()
            .filter(|check| check.family() == name)
            .map(Check::name);
        let found: Vec<_> = members
            .chain([name])
            .filter(|name| library.contains(name))
            .collect();
        if found.is_empty() {
            let declared = library.declarations.iter().map(|item| item.name.as_str());
            let close: Vec<_> = declared
                .filter(|declared| declared.contains(name))
                .take(12)
                .collect();
            let hint = if close.is_empty() {
                String::new()
            } else {
                format!(" It has {}.", close.join(", "))
            };
            return Err(Error::Input(format!(
                "the library has no WGSL named {name:?}.{hint}"
            )));
        }
        wanted.extend(found);
    }
    Ok(library
        .prelude_for(&wanted.join(" "))
        .trim_end()
        .to_string()
        + "\n")
}

/// The recorded functions, which any recorded function may call.
fn callees() -> Vec<Callee<'static>> {
    catalogue().iter().filter_map(Check::callee).collect()
}
