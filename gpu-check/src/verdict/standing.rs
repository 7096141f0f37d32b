//! Places one case among the results that the text of a shader allows.

use std::ops::ControlFlow;

use isoquat_wgsl_check::{Bindings, Bounds, Interval, Latitude};

use crate::Error;

/// What the GPU's result for one case is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    /// Allowed as the text is written, and on the same side of each close decision as the CPU's.
    Agrees,
    OtherSide,
    /// Allowed only if the compiler distributed or factored.
    Rewritten,
    Unspecified,
    /// With the cause.
    Wrong(&'static str),
}

/// The ways through a function, for one case.
pub(crate) struct Ways<'a, 'b> {
    pub bounds: &'a mut Bounds<'b>,
    pub arguments: &'a [f64],
    pub bindings: &'a mut dyn Bindings,
}

/// How many of `values` lie outside their intervals.
fn misses(way: &[Interval], values: &[f64]) -> usize {
    let is_miss = |&(interval, &value): &(&Interval, &f64)| {
        interval.is_specified() && !interval.contains(value)
    };
    way.iter().zip(values).filter(is_miss).count()
}

/// How well a way fits: how many of the GPU's numbers it misses, whether it is open, and how many of the CPU's.
type Fit = (usize, bool, usize);

fn fit(way: &[Interval], cpu: &[f64], gpu: &[f64]) -> Fit {
    (
        misses(way, gpu),
        !way.iter().all(|interval| interval.is_specified()),
        misses(way, cpu),
    )
}

impl Ways<'_, '_> {
    /// Leaves the way that fits best in `nearest`. Also returns whether any way holds the CPU's result.
    fn search(
        &mut self,
        latitude: Latitude,
        cpu: &[f64],
        gpu: &[f64],
        nearest: &mut Vec<Interval>,
    ) -> Result<(Fit, bool), Error> {
        let (mut best, mut holds_cpu) = ((usize::MAX, true, 0), false);
        self.bounds
            .each_way(latitude, self.arguments, self.bindings, &mut |way| {
                let fit = fit(way, cpu, gpu);
                holds_cpu |= fit.2 == 0;
                if fit < best {
                    best = fit;
                    way.clone_into(nearest);
                }
                if fit == (0, false, 0) {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            })?;
        Ok((best, holds_cpu))
    }

    /// Whether any way holds a result.
    pub(crate) fn allow(&mut self, result: &[f64]) -> Result<bool, Error> {
        Ok(self
            .search(Latitude::AsWritten, result, result, &mut Vec::new())?
            .1)
    }

    /// Judges a case, and leaves the intervals that decided it in `nearest`.
    pub(crate) fn judge(
        &mut self,
        cpu: &[f64],
        gpu: &[f64],
        nearest: &mut Vec<Interval>,
    ) -> Result<Standing, Error> {
        let (best, holds_cpu) = self.search(Latitude::AsWritten, cpu, gpu, nearest)?;
        if best.0 == 0 || !holds_cpu {
            return Ok(standing_of(best, holds_cpu));
        }
        let mut wider = Vec::new();
        Ok(
            match self.search(Latitude::Rewritten, &[], gpu, &mut wider)?.0 {
                (0, false, _) => Standing::Rewritten,
                _ => standing_of(best, holds_cpu),
            },
        )
    }
}

impl Standing {
    pub(crate) const WRONG_ON_CPU: Self =
        Self::Wrong("the CPU's result is outside the allowed interval");
}

fn standing_of(fit: Fit, holds_cpu: bool) -> Standing {
    match fit {
        (1.., ..) => Standing::Wrong("the GPU's result is outside the allowed interval"),
        _ if !holds_cpu => Standing::WRONG_ON_CPU,
        (_, true, _) => Standing::Unspecified,
        (_, _, 1..) => Standing::OtherSide,
        _ => Standing::Agrees,
    }
}

/// Judges a case by intervals that were stated, and not derived.
pub(crate) fn standing(allowed: &[Interval], cpu: &[f64], gpu: &[f64]) -> Standing {
    standing_of(fit(allowed, cpu, gpu), misses(allowed, cpu) == 0)
}
