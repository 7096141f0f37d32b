//! Picks checks and WGSL by name.

use crate::catalogue::{FAMILIES, catalogue};
use crate::library::{Library, SHIPPED_WGSL};
use crate::{Check, Error};

/// The checks of the [`catalogue`](crate::catalogue()) that any term of a comma-separated `filter` selects.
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
    Ok(library.extract(&wanted).trim_end().to_string() + "\n")
}
