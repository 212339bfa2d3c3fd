//! A started process, and its standard streams.

use super::status::{ExitStatus, Output};
use crate::fmt::{self, Debug, Formatter};
use crate::fs::File;
use crate::io::{self, PipeReader, PipeWriter, Result};
use crate::os::fd::{FromRawFd, OwnedFd, RawFd};

struct Process {
    id: u32,
    status: Option<ExitStatus>,
    handle: Option<OwnedFd>,
}

pub struct Child {
    process: Process,
    pub stdin: Option<ChildStdin>,
    pub stdout: Option<ChildStdout>,
    pub stderr: Option<ChildStderr>,
}

impl Child {
    pub fn id(&self) -> u32 {
        self.process.id
    }
}

needs_host! { Child:
    fn kill(&mut self) -> Result<()>;
    fn wait(&mut self) -> Result<ExitStatus>;
    fn try_wait(&mut self) -> Result<Option<ExitStatus>>;
    fn wait_with_output(self) -> Result<Output>;
}

impl Debug for Child {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Child")
            .field("stdin", &self.stdin)
            .field("stdout", &self.stdout)
            .field("stderr", &self.stderr)
            .finish_non_exhaustive()
    }
}

macro_rules! streams {
    ($($stream:ident $name:literal)*) => {$(
        pub struct $stream {
            fd: OwnedFd,
        }

        owns_descriptor!(@child $stream);
        debug_opaque!([] $stream, $name);
    )*};
}

streams!(ChildStdin "ChildStdin" ChildStdout "ChildStdout" ChildStderr "ChildStderr");
writes_descriptor!(ChildStdin, &ChildStdin);
reads_descriptor!(ChildStdout, ChildStderr);

enum Connection {
    Inherited,
    Null,
    Piped,
    Owned(OwnedFd),
    Standard(RawFd),
}

pub struct Stdio(Connection);

debug_opaque!([] Stdio, "Stdio");

impl Stdio {
    pub fn piped() -> Stdio {
        Stdio(Connection::Piped)
    }

    pub fn inherit() -> Stdio {
        Stdio(Connection::Inherited)
    }

    pub fn null() -> Stdio {
        Stdio(Connection::Null)
    }
}

macro_rules! connects {
    ($($($source:ty),* => |$value:pat_param| $connection:expr;)*) => {$($(
        impl From<$source> for Stdio {
            fn from($value: $source) -> Stdio {
                Stdio($connection)
            }
        }
    )*)*};
}

connects! {
    OwnedFd, File, PipeReader, PipeWriter, ChildStdin, ChildStdout, ChildStderr
        => |owner| Connection::Owned(OwnedFd::from(owner));
    io::Stdout => |_| Connection::Standard(1);
    io::Stderr => |_| Connection::Standard(2);
}

impl FromRawFd for Stdio {
    unsafe fn from_raw_fd(fd: RawFd) -> Stdio {
        Stdio::from(OwnedFd::of(fd))
    }
}
