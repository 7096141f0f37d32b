//! Game math that gives the same answer everywhere.
