#!/usr/bin/env python3
"""Fits the f32 polynomials of math/src/real/coefficients.rs. Needs numpy.

Usage: scripts/fit_polynomials.py > math/src/real/coefficients.rs

Every result of the library depends on these numbers, so a new fit changes the digests.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Curve = Callable[[Floats], Floats]


def minimax(basis: Floats, target: Floats) -> Floats:
    """Lawson's iteration: least squares, reweighted until the worst error is smallest."""
    weights: Floats = np.ones(len(target))
    solution: Floats = np.zeros(basis.shape[1])
    for _ in range(300):
        root = np.sqrt(weights)
        solution = np.linalg.lstsq(basis * root[:, None], target * root, rcond=None)[0].astype(np.float64)
        weights = weights * (np.abs(basis @ solution - target) + 1e-30)
        weights /= weights.sum()
    return solution


def fit(exact: Curve, head: Curve, powers: range, low: float, high: float) -> tuple[list[float], float]:
    """Fits `exact - head` for relative error, rounding one coefficient at a time to f32."""
    x = low + (high - low) * (1 - np.cos(np.linspace(0, math.pi, 4000))) / 2
    scale = np.abs(exact(x))
    rest = (exact(x) - head(x)) / scale
    columns = np.stack([x**power / scale for power in powers], axis=1)
    coefficients = []
    for index in range(len(powers)):
        coefficients.append(float(np.float32(minimax(columns[:, index:], rest)[0])))
        rest = rest - coefficients[-1] * columns[:, index]
    return coefficients, float(np.abs(rest).max())


def emit(name: str, doc: str, values: list[float]) -> None:
    """Prints one Rust constant."""
    print(f"\n/// {doc}\npub(super) const {name}: [f32; {len(values)}] = [")
    for value in values:
        print(f"    {np.format_float_scientific(np.float32(value), exp_digits=1, trim='0')},")
    print("];")


def split(value: float, widths: list[int]) -> list[float]:
    """Splits a constant into parts of the given numbers of significant bits."""
    parts = []
    for width in widths:
        mantissa, exponent = math.frexp(value)
        parts.append(math.ldexp(round(mantissa * 2**width), exponent - width))
        value -= parts[-1]
    return parts


def main() -> None:
    """Prints the Rust module."""
    print("//! Written by `scripts/fit_polynomials.py`. Coefficients run from the lowest power up.")
    print("#![allow(clippy::approx_constant)]")
    emit(
        "QUARTER_TURN",
        "π/2 in parts. The first two are short enough to multiply exactly by any count below 2^13.",
        split(math.pi / 2, [8, 11, 24]),
    )
    fits: list[tuple[str, str, Curve, Curve, range, float, float]] = [
        ("SIN", "sin x = x + x³·P(x²)", np.sin, lambda x: x, range(3, 9, 2), 1e-3, 0.787),
        ("COS", "cos x = 1 + x²·P(x²)", np.cos, np.ones_like, range(2, 10, 2), 1e-3, 0.787),
        ("ATAN", "atan x = x + x³·P(x²)", np.arctan, lambda x: x, range(3, 19, 2), 1e-3, 1),
        ("EXP2", "2^x = 1 + x·P(x)", np.exp2, np.ones_like, range(1, 7), -0.5, 0.5),
        (
            "LOG2",
            "log2((1 + x) / (1 - x)) = x·P(x²)",
            lambda x: np.log2((1 + x) / (1 - x)),
            np.zeros_like,
            range(1, 9, 2),
            1e-3,
            0.1716,
        ),
    ]
    for name, form, exact, head, powers, low, high in fits:
        values, error = fit(exact, head, powers, low, high)
        emit(name, f"`{form}` up to {high}, with a relative error of {error:.1e}.", values)


if __name__ == "__main__":
    main()
