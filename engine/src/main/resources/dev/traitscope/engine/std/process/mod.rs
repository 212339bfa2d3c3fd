//! How the program ends, and commands that it can describe but not start.

#[on_demand]
#[allocates_otherwise = "`Command`"]
mod others;

pub use self::others::child::{Child, ChildStderr, ChildStdin, ChildStdout, Stdio};
pub use self::others::command::{Command, CommandArgs, CommandEnvs};
pub use self::others::status::{ExitStatus, Output};
use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::intrinsics;

pub fn exit(code: i32) -> ! {
    intrinsics::exit(code & 0xFF)
}

pub fn abort() -> ! {
    intrinsics::abort()
}

pub fn id() -> u32 {
    1
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct ExitCode(u8);

impl ExitCode {
    pub const SUCCESS: ExitCode = ExitCode(0);
    pub const FAILURE: ExitCode = ExitCode(1);

    pub(crate) fn to_i32(self) -> i32 {
        self.0 as i32
    }
}

impl From<u8> for ExitCode {
    fn from(code: u8) -> ExitCode {
        ExitCode(code)
    }
}

/// What `main` may return.
pub trait Termination {
    fn report(self) -> ExitCode;
}

impl Termination for () {
    fn report(self) -> ExitCode {
        ExitCode(0)
    }
}

impl Termination for ! {
    fn report(self) -> ExitCode {
        self
    }
}

impl Termination for Infallible {
    fn report(self) -> ExitCode {
        match self {}
    }
}

impl Termination for ExitCode {
    fn report(self) -> ExitCode {
        self
    }
}

impl<T: Termination, E: Debug> Termination for Result<T, E> {
    fn report(self) -> ExitCode {
        match self {
            Ok(value) => value.report(),
            Err(error) => {
                eprintln!("Error: {:?}", error);
                ExitCode::FAILURE
            }
        }
    }
}
