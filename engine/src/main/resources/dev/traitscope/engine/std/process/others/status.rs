//! How a process ended.

use crate::fmt::{self, Debug, Display, Formatter};
use crate::os::unix::process::ExitStatusExt;
use crate::str;

const SIGNALS: &str = "HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT \
    CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH POLL PWR SYS";

/// The word that C's `wait` gives.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct ExitStatus(pub(crate) i32);

impl ExitStatus {
    pub fn success(&self) -> bool {
        self.0 == 0
    }

    pub fn code(&self) -> Option<i32> {
        (self.0 & 0x7f == 0).then_some(self.0 >> 8 & 0xff)
    }
}

fn describe(signal: i32) -> String {
    match SIGNALS.split(' ').nth((signal - 1) as usize) {
        Some(name) => format!("{signal} (SIG{name})"),
        None => signal.to_string(),
    }
}

impl Display for ExitStatus {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(code) = self.code() {
            write!(f, "exit status: {code}")
        } else if let Some(signal) = self.signal() {
            let dump = if self.core_dumped() { " (core dumped)" } else { "" };
            write!(f, "signal: {}{dump}", describe(signal))
        } else if let Some(signal) = self.stopped_signal() {
            write!(f, "stopped (not terminated) by signal: {}", describe(signal))
        } else if self.continued() {
            f.write_str("continued (WIFCONTINUED)")
        } else {
            write!(f, "unrecognised wait status: {0} {0:#x}", self.0)
        }
    }
}

impl Debug for ExitStatus {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let word = fmt::from_fn(|f| f.debug_tuple("unix_wait_status").field(&self.0).finish());
        f.debug_tuple("ExitStatus").field(&word).finish()
    }
}

#[derive(Clone, PartialEq, Eq)]
pub struct Output {
    pub status: ExitStatus,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

impl Debug for Output {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Output");
        fields.field("status", &self.status);
        for (name, bytes) in [("stdout", &self.stdout), ("stderr", &self.stderr)] {
            match str::from_utf8(bytes) {
                Ok(text) => fields.field(name, &text),
                Err(_) => fields.field(name, bytes),
            };
        }
        fields.finish()
    }
}
