//! Written by `scripts/fit_polynomials.py`. Coefficients run from the lowest power up.
#![allow(clippy::approx_constant)]

/// π/2 in parts. The first two are short enough to multiply exactly by any count below 2^13.
pub(super) const QUARTER_TURN: [f32; 3] = [1.5703125e+0, 4.837513e-4, 7.54979e-8];

/// `sin x = x + x³·P(x²)` up to 0.787, with a relative error of 4.2e-09.
pub(super) const SIN: [f32; 3] = [-1.6666654e-1, 8.332106e-3, -1.9507846e-4];

/// `cos x = 1 + x²·P(x²)` up to 0.787, with a relative error of 1.2e-10.
pub(super) const COS: [f32; 4] = [-5.0e-1, 4.1666646e-2, -1.3887308e-3, 2.4432102e-5];

/// `atan x = x + x³·P(x²)` up to 1, with a relative error of 1.7e-08.
pub(super) const ATAN: [f32; 8] = [
    -3.3333153e-1,
    1.9993769e-1,
    -1.4211024e-1,
    1.0665893e-1,
    -7.5519934e-2,
    4.3209426e-2,
    -1.636652e-2,
    2.9203598e-3,
];

/// `2^x = 1 + x·P(x)` up to 0.5, with a relative error of 3.0e-09.
pub(super) const EXP2: [f32; 6] = [
    6.931472e-1,
    2.4022648e-1,
    5.55036e-2,
    9.618506e-3,
    1.3390807e-3,
    1.5326471e-4,
];

/// `log2((1 + x) / (1 - x)) = x·P(x²)` up to 0.1716, with a relative error of 1.3e-08.
pub(super) const LOG2: [f32; 4] = [2.88539e+0, 9.618218e-1, 5.746046e-1, 4.7994843e-1];
