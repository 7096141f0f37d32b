//! Checks isoquat's formulas on a GPU adapter.
