//! Backtraces, which are never captured, as when `RUST_BACKTRACE` is not set.

use crate::fmt::{self, Debug, Display, Formatter};

#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BacktraceStatus {
    Unsupported,
    Disabled,
    Captured,
}

pub struct Backtrace(());

impl Backtrace {
    pub fn capture() -> Backtrace {
        Backtrace::disabled()
    }

    pub const fn disabled() -> Backtrace {
        Backtrace(())
    }

    pub fn status(&self) -> BacktraceStatus {
        BacktraceStatus::Disabled
    }
}

impl Debug for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("<disabled>")
    }
}

impl Display for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("disabled backtrace")
    }
}
