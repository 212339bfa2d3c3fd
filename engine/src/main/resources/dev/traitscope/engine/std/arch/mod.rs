//! The machine's processor: an x86_64 with the instructions up to AVX2, and no AVX-512.

#[on_demand]
pub(crate) mod in_dependencies;
#[on_demand]
pub mod x86_64;

pub use crate::is_x86_feature_detected;
