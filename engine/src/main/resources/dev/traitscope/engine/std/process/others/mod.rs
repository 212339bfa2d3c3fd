//! Other processes. A run stops where it would start one.

pub(super) mod child;
pub(super) mod command;
pub(super) mod status;
