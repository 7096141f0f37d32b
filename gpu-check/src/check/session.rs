//! What a check needs in order to run.

use crate::Options;
use crate::device::Device;
use crate::library::Library;

#[derive(Clone, Copy)]
pub(crate) struct Session<'a> {
    pub gpu: &'a Device,
    pub options: &'a Options,
    /// The shipped WGSL, unless a test has altered it.
    pub library: &'a Library,
}

impl<'a> Session<'a> {
    pub(crate) fn new(gpu: &'a Device, options: &'a Options) -> Self {
        Self {
            gpu,
            options,
            library: Library::shipped(),
        }
    }

    /// `entry` with the library functions that it calls, and the run's fault if that lies in one of them.
    pub(crate) fn shader(self, entry: &str) -> String {
        self.with_fault(self.library.link(entry))
    }

    pub(crate) fn with_fault(self, functions: String) -> String {
        match self.options.fault {
            Some(fault) => fault.alter_library(functions),
            None => functions,
        }
    }
}
