//! What Unix adds to commands and their results.

use crate::ffi::{OsStr, OsString};
use crate::io::{Error, Result};
use crate::os::private::Sealed;
use crate::process::{Command, ExitStatus};

pub fn parent_id() -> u32 {
    crate::sys::PARENT_PROCESS
}

pub trait CommandExt: Sealed {
    fn uid(&mut self, id: u32) -> &mut Command;
    fn gid(&mut self, id: u32) -> &mut Command;

    unsafe fn pre_exec<F>(&mut self, f: F) -> &mut Command
    where
        F: FnMut() -> Result<()> + Send + Sync + 'static;

    /// Unsafe only from edition 2024 on, so it is declared safe, which rejects no valid program.
    fn before_exec<F>(&mut self, f: F) -> &mut Command
    where
        F: FnMut() -> Result<()> + Send + Sync + 'static,
    {
        unsafe { self.pre_exec(f) }
    }

    fn exec(&mut self) -> Error;
    fn arg0<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command;
    fn process_group(&mut self, pgroup: i32) -> &mut Command;
}

impl Sealed for Command {}

impl CommandExt for Command {
    fn uid(&mut self, id: u32) -> &mut Command {
        self.user = Some(id);
        self
    }

    fn gid(&mut self, id: u32) -> &mut Command {
        self.group = Some(id);
        self
    }

    unsafe fn pre_exec<F>(&mut self, f: F) -> &mut Command
    where
        F: FnMut() -> Result<()> + Send + Sync + 'static,
    {
        self.preparations.push(Box::new(f));
        self
    }

    fn exec(&mut self) -> Error {
        crate::intrinsics::unsupported("`Command::exec`, which would reach the host,")
    }

    fn arg0<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command {
        self.name = OsString::from(&arg);
        self
    }

    fn process_group(&mut self, pgroup: i32) -> &mut Command {
        self.process_group = Some(pgroup);
        self
    }
}

pub trait ExitStatusExt: Sealed {
    fn from_raw(raw: i32) -> Self;
    fn signal(&self) -> Option<i32>;
    fn core_dumped(&self) -> bool;
    fn stopped_signal(&self) -> Option<i32>;
    fn continued(&self) -> bool;
    fn into_raw(self) -> i32;
}

impl Sealed for ExitStatus {}

impl ExitStatusExt for ExitStatus {
    fn from_raw(raw: i32) -> ExitStatus {
        ExitStatus(raw)
    }

    fn signal(&self) -> Option<i32> {
        Some(self.0 & 0x7f).filter(|signal| !matches!(signal, 0 | 0x7f))
    }

    fn core_dumped(&self) -> bool {
        self.signal().is_some() && self.0 & 0x80 != 0
    }

    fn stopped_signal(&self) -> Option<i32> {
        (self.0 & 0xff == 0x7f).then_some(self.0 >> 8 & 0xff)
    }

    fn continued(&self) -> bool {
        self.0 == 0xffff
    }

    fn into_raw(self) -> i32 {
        self.0
    }
}
