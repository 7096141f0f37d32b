//! Picks checks and WGSL by name.

use crate::catalogue::{FAMILIES, catalogue};
use crate::library::{Declaration, Library, SHIPPED_WGSL};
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

/// The shipped WGSL of the named functions, structs, constants or families, with everything that they use. Commas
/// may join several names in one. No names gives all of it.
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
    let wanted: Vec<_> = declarations_named(names)?
        .iter()
        .map(|item| &item.name[..])
        .collect();
    Ok(Library::shipped().extract(&wanted).trim_end().to_string() + "\n")
}

/// What [`library_wgsl`] can give: each family's name, and then a line for each of its declarations. Names narrow the
/// list. Without them it leaves out the helpers, which may change.
///
/// ```
/// let list = isoquat_gpu_check::library_list(&["hex"])?;
/// assert!(list.starts_with("hex\n") && list.contains("  fn hex_distance(a: vec2i, b: vec2i) -> u32\n"));
/// # Ok::<(), isoquat_gpu_check::Error>(())
/// ```
///
/// # Errors
///
/// As for [`library_wgsl`].
pub fn library_list(names: &[&str]) -> Result<String, Error> {
    let families = FAMILIES.iter().map(|(family, _)| *family);
    let public: Vec<_> = families
        .clone()
        .filter(|&family| family != "helper")
        .collect();
    let items = declarations_named(if names.is_empty() { &public } else { names })?;
    let mut list = String::new();
    for family in families {
        let members = items.iter().filter(|item| family_of(item) == family);
        let lines: String = members
            .map(|item| format!("  {}\n", item.heading()))
            .collect();
        if !lines.is_empty() {
            list += &format!("{family}\n{lines}");
        }
    }
    Ok(list)
}

/// That of its check, or of the function that returns it, or else the one that its name starts with.
fn family_of(item: &Declaration) -> &'static str {
    let squeezed = |name: &str| name.replace('_', "").to_lowercase();
    let name = squeezed(item.name.trim_end_matches("Result"));
    let by_check = catalogue()
        .iter()
        .find(|check| squeezed(&check.name) == name)
        .map(Check::family);
    let prefixes = FAMILIES
        .iter()
        .map(|&(family, _)| (family, family))
        .chain([("clip", "projection")]);
    let by_prefix = || {
        prefixes
            .into_iter()
            .find(|(prefix, _)| name.starts_with(prefix))
            .map(|(_, family)| family)
    };
    let family = by_check.or_else(by_prefix);
    family
        .filter(|_| !name.starts_with("helper"))
        .unwrap_or("helper")
}

/// In library order.
fn declarations_named(names: &[&str]) -> Result<Vec<&'static Declaration>, Error> {
    let all = &Library::shipped().declarations;
    let terms: Vec<_> = names
        .iter()
        .flat_map(|name| name.split(','))
        .map(str::trim)
        .collect();
    let families: Vec<_> = all.iter().map(family_of).collect();
    let fits = |at: usize, term: &str| {
        all[at].name.eq_ignore_ascii_case(term) || families[at].eq_ignore_ascii_case(term)
    };
    if let Some(term) = terms
        .iter()
        .find(|term| !(0..all.len()).any(|at| fits(at, term)))
    {
        let is_close =
            |name: &&str| !term.is_empty() && name.to_lowercase().contains(&term.to_lowercase());
        let close: Vec<_> = all
            .iter()
            .map(|item| &item.name[..])
            .filter(is_close)
            .take(12)
            .collect();
        let hint = if close.is_empty() {
            "`gpu-check wgsl --list` shows what it has".into()
        } else {
            format!("It has {}", close.join(", "))
        };
        return Err(Error::Input(format!(
            "the library has no WGSL named {term:?}. {hint}."
        )));
    }
    let wanted = (0..all.len()).filter(|&at| terms.iter().any(|term| fits(at, term)));
    Ok(wanted.map(|at| &all[at]).collect())
}
