//! Finds the file of each WESL module, and says what is wrong when linking fails.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use wesl::Resolver;
use wesl::error::{Diagnostic, ImportError, ResolveError, UsageError};
use wesl::syntax::{ModulePath, PathOrigin};

use crate::error::Error;
use crate::limits::SOURCE_BYTES;
use crate::read::comments::{Token, tokens};
use crate::read::dialects::{error_at, refuse_others};
use crate::read::files::{File, Imports, too_large};
use crate::read::guards::refuse_long_chains;

/// The module whose values the program that loads a shader supplies.
const CONSTANTS: &str = "constants";
const MOST_ASSUMED: usize = 256;

pub(super) struct Modules<'a> {
    pub main: ModulePath,
    imports: &'a Imports,
    /// The folder that `package::` means, if the main file is in no named package.
    own_root: PathBuf,
    loaded: RefCell<Vec<(ModulePath, File)>>,
    /// Why a module could not be given. The linker's own error type cannot carry it.
    failure: RefCell<Option<Error>>,
    /// Constants that nobody gave a value.
    assumed: BTreeSet<String>,
    /// What the linker says of each name that a module lacks. It stops at whichever its hash map gives first, so
    /// each gets a stand-in until all are known.
    missing: BTreeMap<(String, String), String>,
    /// The modules that have no file, for which an empty one stands in.
    absent: RefCell<BTreeMap<String, Error>>,
}

/// A crate keeps its modules in `src`.
fn root_of(folder: &Path) -> PathBuf {
    let is_crate = folder.join("Cargo.toml").is_file() && folder.join("src").is_dir();
    if is_crate {
        folder.join("src")
    } else {
        folder.into()
    }
}

fn file_of(root: &Path, components: &[String]) -> Option<PathBuf> {
    let stem = match components {
        [] => root.join("package"),
        _ => root.join(components.join("/")),
    };
    let files = ["wesl", "wgsl"].map(|ending| stem.with_extension(ending));
    files.into_iter().find(|file| file.is_file())
}

/// The nearest folder above a file that holds what it imports from `package::`, or else the highest that `super::`
/// reaches.
fn likely_root(file: &File, path: &Path) -> PathBuf {
    let words: Vec<_> = tokens(&file.text)
        .map(|token| token.text)
        .filter(|&text| !matches!(text, ":" | "{"))
        .collect();
    let named: Vec<_> = words
        .windows(2)
        .filter(|pair| pair[0] == "package")
        .map(|pair| pair[1].to_string())
        .collect();
    let holds = |folder: &PathBuf| {
        named.iter().any(|name| {
            folder.join(name).is_dir() || file_of(folder, std::slice::from_ref(name)).is_some()
        })
    };
    // A relative path ends in the empty one, and goes on through `..`.
    let folder = path.parent().unwrap_or(path);
    let above = |folder: &PathBuf| {
        Some(if folder.file_name().is_some() {
            folder.parent()?.into()
        } else {
            folder.join("..")
        })
    };
    let mut folders = std::iter::successors(Some(folder.to_path_buf()), above).take(16);
    let climbs = words
        .split(|&word| word != "super")
        .map(<[_]>::len)
        .max()
        .unwrap_or(0);
    folders
        .clone()
        .find(holds)
        .or_else(|| folders.nth(climbs.saturating_sub(1)))
        .unwrap_or_else(|| folder.into())
}

/// The module path of a file under `root`.
fn components(path: &Path, root: &Path) -> Option<Vec<String>> {
    let (path, root) = (
        path.canonicalize().ok()?,
        root.join(".").canonicalize().ok()?,
    );
    let inside = path.strip_prefix(root).ok()?.with_extension("");
    let names: Vec<_> = inside
        .iter()
        .map(|name| name.to_string_lossy().into_owned())
        .collect();
    Some(if names == ["package"] {
        Vec::new()
    } else {
        names
    })
}

fn origin_named(name: &str) -> PathOrigin {
    match name {
        "package" => PathOrigin::Absolute,
        _ => PathOrigin::Package(name.into()),
    }
}

impl<'a> Modules<'a> {
    pub(super) fn new(file: &File, imports: &'a Imports) -> Self {
        let path = file.path.as_deref().unwrap_or(Path::new("main"));
        let own_root = likely_root(file, path);
        let within = |(name, folder): &(String, PathBuf)| {
            Some(ModulePath::new(
                origin_named(name),
                components(path, &root_of(folder))?,
            ))
        };
        let main = imports
            .packages
            .iter()
            .filter_map(within)
            .min_by_key(|path| path.components.len());
        let main = main.unwrap_or_else(|| {
            ModulePath::new(
                PathOrigin::Absolute,
                components(path, &own_root).unwrap_or(vec!["main".into()]),
            )
        });
        Self {
            loaded: RefCell::new(vec![(main.clone(), file.clone())]),
            main,
            imports,
            own_root,
            failure: RefCell::default(),
            assumed: BTreeSet::new(),
            missing: BTreeMap::new(),
            absent: RefCell::default(),
        }
    }

    fn root(&self, origin: &PathOrigin) -> Option<PathBuf> {
        let given = self
            .imports
            .packages
            .iter()
            .rfind(|(name, _)| origin_named(name) == *origin);
        let own = || (*origin == PathOrigin::Absolute).then(|| self.own_root.clone());
        given.map(|(_, folder)| root_of(folder)).or_else(own)
    }

    fn is_constants(&self, path: &ModulePath) -> bool {
        let path = self.canonical_path(path);
        path.origin == origin_named(CONSTANTS) && self.root(&path.origin).is_none()
    }

    fn constants(&self) -> File {
        let given = BTreeMap::from_iter(
            self.imports
                .defines
                .iter()
                .map(|(name, value)| (name, value.as_str())),
        );
        let all = given
            .into_iter()
            .chain(self.assumed.iter().map(|name| (name, "1")));
        File::new(
            CONSTANTS,
            &String::from_iter(all.map(|(name, value)| format!("const {name} = {value};\n"))),
        )
    }

    /// The file of a module that the linker has been given.
    pub(super) fn file(&self, path: &ModulePath) -> File {
        let loaded = self.loaded.borrow();
        let found = loaded.iter().find(|(other, _)| other == path);
        found.map_or_else(|| self.constants(), |(_, file)| file.clone())
    }

    /// The main file, and then the others by name.
    pub(super) fn files(&self) -> Vec<File> {
        let mut files = Vec::from_iter(self.loaded.borrow().iter().map(|(_, file)| file.clone()));
        files[1..].sort_by(|a, b| a.name.cmp(&b.name));
        files
    }

    /// The names that the last attempt to link found missing, which are then forgotten.
    pub(super) fn take_missing(&mut self) -> Vec<String> {
        self.absent.take();
        std::mem::take(&mut self.missing)
            .into_keys()
            .map(|(name, _)| name)
            .collect()
    }

    /// The error for the first module or name that is missing.
    pub(super) fn lack(&self) -> Option<Error> {
        if let Some(error) = self.absent.borrow().values().next() {
            return Some(error.clone());
        }
        let ((name, _), message) = self.missing.first_key_value()?;
        Some(self.at_word(name, message))
    }

    /// An error at the first place that has this word.
    fn at_word(&self, word: &str, message: &str) -> Error {
        let placed = |file: &File| {
            Some(error_at(
                file,
                tokens(&file.text).find(|token| token.text == word)?,
                message,
            ))
        };
        self.files()
            .iter()
            .find_map(placed)
            .unwrap_or_else(|| Error::new(message))
    }

    fn load(&self, path: &ModulePath) -> Result<File, Error> {
        if self.is_constants(path) || self.loaded.borrow().iter().any(|(other, _)| other == path) {
            return Ok(self.file(path));
        }
        let stand_in = |error| {
            self.absent.borrow_mut().insert(path.to_string(), error);
            Ok(File::new("", ""))
        };
        let Some(root) = self.root(&path.origin) else {
            let package = ModulePath::new(path.origin.clone(), Vec::new()).to_string();
            let error = self.at_word(&package, &format!("the package `{package}` is not known"));
            return stand_in(
                error.note(format!("say where it is, with `--include {package}=DIR`")),
            );
        };
        let Some(file) = file_of(&root, &path.components) else {
            let error = self.at_word(
                path.last().unwrap_or("package"),
                &format!("cannot find the module `{path}`"),
            );
            let sought = root.join(path.components.join("/")).with_extension("wesl");
            return stand_in(error.note(format!(
                "there is no {}; `--include PACKAGE=DIR` sets the folder of a package",
                sought.display()
            )));
        };
        let file = File::open(file)?;
        refuse_others(&file)?;
        let mut loaded = self.loaded.borrow_mut();
        loaded.push((path.clone(), file.clone()));
        if loaded
            .iter()
            .map(|(_, file)| file.text.len())
            .sum::<usize>()
            > SOURCE_BYTES
        {
            return Err(too_large("the shader, with its imports,"));
        }
        Ok(file)
    }

    /// Makes up a constant or a stand-in, if a name is what the linker lacks. Otherwise it explains the failure.
    pub(super) fn recover(&mut self, error: wesl::Error) -> Result<(), Error> {
        if let Some(failure) = self.failure.take() {
            return Err(failure);
        }
        let Diagnostic { error, detail } = error.into();
        let message = error.to_string();
        match *error {
            wesl::Error::UsageError(UsageError::NotFound(path, name)) => {
                let is_new = if self.is_constants(&path) {
                    self.assumed.insert(name.clone())
                } else {
                    let key = (name.clone(), self.canonical_path(&path).to_string());
                    self.missing.insert(key, message.clone()).is_none()
                };
                if is_new && self.assumed.len() + self.missing.len() <= MOST_ASSUMED {
                    return Ok(());
                }
                Err(self.at_word(&name, &message))
            }
            wesl::Error::ImportError(ImportError::DuplicateSymbol(name)) => {
                Err(self.at_word(&name, &message))
            }
            _ => {
                // Modules are translated as they are loaded.
                let last = self.loaded.borrow().last().map(|(path, _)| path.clone());
                let file = self.file(&detail.module_path.or(last).unwrap_or(self.main.clone()));
                let span = detail.span.unwrap_or_default().range();
                let (start, text) = (span.start, file.text.get(span).unwrap_or_default());
                Err(error_at(&file, Token { start, text }, &message))
            }
        }
    }

    pub(super) fn assumptions(&self) -> Vec<String> {
        let said = |name| {
            format!("`{CONSTANTS}::{name}` is taken to be 1; `--define {name}=VALUE` sets it")
        };
        self.assumed.iter().map(said).collect()
    }
}

impl Resolver for Modules<'_> {
    fn resolve_source(&self, path: &ModulePath) -> Result<Cow<'_, str>, ResolveError> {
        let file = self
            .load(path)
            .and_then(|file| refuse_long_chains(&file).map(|()| file));
        let module = self.canonical_path(path).to_string();
        let lacked = self.missing.keys().filter(|(_, of)| *of == module);
        let stand_ins = String::from_iter(lacked.map(|(name, _)| format!("\nconst {name} = 0;")));
        file.map(|file| (file.text + &stand_ins).into())
            .map_err(|error| {
                self.failure.replace(Some(error));
                ResolveError::ModuleNotFound(path.clone(), String::new())
            })
    }

    /// The linker names a package after the chain that imports it, as `a/b`. Here each name means one package.
    fn canonical_path(&self, path: &ModulePath) -> ModulePath {
        match &path.origin {
            PathOrigin::Package(chain) => ModulePath::new(
                origin_named(chain.rsplit('/').next().unwrap_or(chain)),
                path.components.clone(),
            ),
            _ => path.clone(),
        }
    }
}
