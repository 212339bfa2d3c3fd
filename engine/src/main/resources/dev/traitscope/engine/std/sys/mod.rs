//! The machine's own operating system, which `fs`, `os` and the C library stand on. All of it lives
//! in the machine's memory.

#[on_demand]
pub(crate) mod c;
#[on_demand]
#[allocates_otherwise = "pipes and sockets"]
pub(crate) mod channel;
#[on_demand]
pub(crate) mod counters;
#[on_demand]
#[allocates_otherwise = "file descriptors"]
pub(crate) mod descriptors;
#[on_demand]
pub(crate) mod errors;
#[on_demand]
#[allocates_otherwise = "files"]
pub(crate) mod files;
#[on_demand]
#[allocates_otherwise = "file descriptors"]
pub(crate) mod poller;
#[on_demand]
pub(crate) mod random;
#[on_demand]
#[allocates_otherwise = "files"]
pub(crate) mod tree;

pub(crate) const PROCESSORS: usize = 2;
pub(crate) const PARENT_PROCESS: u32 = 0;
/// The number of the one user, and of that user's group.
pub(crate) const USER: u32 = 1000;

/// The keys of a thread's words here. No static has such an address.
pub(crate) const ERRNO_KEY: usize = 16;
pub(crate) const FIRST_C_KEY: usize = 32;
