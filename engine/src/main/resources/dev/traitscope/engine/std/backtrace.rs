//! Backtraces, as when `RUST_BACKTRACE` is not set. One that is forced cannot be printed.

use crate::fmt::{self, Debug, Display, Formatter};

#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BacktraceStatus {
    Unsupported,
    Disabled,
    Captured,
}

pub struct Backtrace {
    is_forced: bool,
}

impl Backtrace {
    pub fn capture() -> Backtrace {
        Backtrace::disabled()
    }

    pub fn force_capture() -> Backtrace {
        Backtrace { is_forced: true }
    }

    pub const fn disabled() -> Backtrace {
        Backtrace { is_forced: false }
    }

    pub fn status(&self) -> BacktraceStatus {
        if self.is_forced { BacktraceStatus::Captured } else { BacktraceStatus::Disabled }
    }

    fn show(&self, if_disabled: &str, f: &mut Formatter<'_>) -> fmt::Result {
        if self.is_forced {
            crate::intrinsics::unsupported("printing the frames of a backtrace");
        }
        f.write_str(if_disabled)
    }
}

impl Debug for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.show("<disabled>", f)
    }
}

impl Display for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.show("disabled backtrace", f)
    }
}
