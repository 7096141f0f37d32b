//! Faults that can be put into a shader, to show that the checks fail.

use serde::{Deserialize, Serialize};

/// A deliberate change to the shader that runs.
///
/// ```
/// use isoquat_gpu_check::Fault;
///
/// assert_eq!(Fault::SloppyTrig.name(), "sloppy-trig");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Fault {
    /// The sine is off by 2^-11, as WGSL's built-in may be.
    SloppyTrig,
    /// Float arguments and results keep only the 11 significant bits of `f16`.
    HalfPrecision,
    /// Square matrices arrive transposed. A function that takes none returns them transposed.
    Transposed,
    /// One invocation in each workgroup writes nothing.
    Unwritten,
}

impl Fault {
    /// Every fault.
    pub const ALL: &[Fault] = &[
        Self::SloppyTrig,
        Self::HalfPrecision,
        Self::Transposed,
        Self::Unwritten,
    ];

    /// The name that `--inject` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::SloppyTrig => "sloppy-trig",
            Self::HalfPrecision => "half-precision",
            Self::Transposed => "transposed",
            Self::Unwritten => "unwritten",
        }
    }

    /// Alters library functions. The other faults live in the harness.
    pub(crate) fn alter_library(self, shader: String) -> String {
        const DEFINITION: &str = "fn real_sin_cos(";
        const SLOPPY: &str = "fn real_sin_cos(angle: f32) -> vec2f {\n    \
            return accurate_sin_cos(angle) + vec2f(0.00048828125f, 0.0f);\n}\n\nfn accurate_sin_cos(";
        if self == Self::SloppyTrig {
            shader.replace(DEFINITION, SLOPPY)
        } else {
            shader
        }
    }
}
