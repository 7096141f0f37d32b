//! What a probe's violation means for a shader, and the way round it.

use super::{Finding, Probe};

pub(super) const PROBE_LEGEND: &str = "A quirk is legal WGSL, but not what a CPU does. A VIOLATION breaks WGSL's \
    rules, so a correct shader can be wrong on this driver. Neither decides the exit code.";

impl Probe {
    /// For a violation. It goes by the name, so that a stored report gets it too.
    pub(super) fn advice(&self) -> Option<String> {
        let angle = |name| {
            format!(
                "angles and turns made with it are off. `{name}` does without it (gpu-check wgsl {name})."
            )
        };
        let advice = match self.name.as_str() {
            _ if self.finding != Finding::Violation => return None,
            "sin(x)" => angle("real_sin"),
            "cos(x)" => angle("real_cos"),
            "tan(x)" => angle("real_tan"),
            "asin(x)" => angle("real_asin"),
            "acos(x)" => angle("real_acos"),
            "atan(x)" | "atan2(y, x)" => angle("real_atan2"),
            "exp(x)" | "exp2(x)" | "log(x)" | "log2(x)" | "pow(x, y)" => {
                "gamma, fog and highlights are less accurate than promised. isoquat has no stand-in: write small \
                 whole powers as products."
                    .into()
            }
            "x + y" | "x * y" | "x / y" | "sqrt(x)" | "inverseSqrt(x)" => {
                "any float formula can leave its bounds, and nothing avoids that. Run gpu-check to see which do.".into()
            }
            "signed remainder" => "`%` is wrong for negative integers, as in wrapping a map. `tile_floor_div` divides \
                 only unsigned numbers: use n - d * tile_floor_div(n, d), which is never negative."
                .into(),
            "top 16 bits of a u32" => "hashes, packed colours and large indices lose their upper half, and nothing \
                 avoids that. Keep integers under 65,536."
                .into(),
            "matrices in a storage buffer" | "matrices in a uniform buffer" => {
                "a shader reads the wrong numbers from such a buffer. Declare each column as a vec4f, which is how \
                 PaddedMat3 and PaddedVec3 lay them out, and build the matrix in the shader."
                    .into()
            }
            "a long dispatch" => "the driver cuts long work short, and does not say so. Split it into dispatches \
                 with shorter loops."
                .into(),
            _ => return None,
        };
        Some(format!("{}: {advice}", self.name))
    }
}
