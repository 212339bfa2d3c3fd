//! The standard streams. Input is always empty, and output is not buffered.

use super::{BufRead, Lines, Read, Result, Write};
use crate::{heap, intrinsics, ptr, rt};

/// What a stream's handles point to. It has no state: no thread is interrupted while it writes.
struct Stream;

pub trait IsTerminal {
    fn is_terminal(&self) -> bool;
}

macro_rules! stream {
    ($function:ident, $handle:ident $handle_name:literal, $lock:ident $lock_name:literal, $open:expr) => {
        pub struct $handle {
            stream: &'static Stream,
        }

        pub struct $lock<'a> {
            stream: &'a Stream,
        }

        pub fn $function() -> $handle {
            $open;
            $handle { stream: &Stream }
        }

        impl $handle {
            pub fn lock(&self) -> $lock<'static> {
                $lock { stream: self.stream }
            }
        }

        impl !Send for $lock<'_> {}

        impl IsTerminal for $handle {
            fn is_terminal(&self) -> bool {
                false
            }
        }

        impl IsTerminal for $lock<'_> {
            fn is_terminal(&self) -> bool {
                false
            }
        }

        debug_opaque!([] $handle, $handle_name);
        debug_opaque!([] $lock<'_>, $lock_name);
    };
}

stream!(stdin, Stdin "Stdin", StdinLock "StdinLock", open_input());
stream!(stdout, Stdout "Stdout", StdoutLock "StdoutLock", rt::open_output());
stream!(stderr, Stderr "Stderr", StderrLock "StderrLock", ());

static mut HAS_INPUT_BUFFER: bool = false;

/// The real standard input gets its buffer when it is first used.
fn open_input() {
    if !unsafe { ptr::replace(&raw mut HAS_INPUT_BUFFER, true) } {
        heap::lasting(8192, 1);
    }
}

impl Stdin {
    pub fn read_line(&self, buf: &mut String) -> Result<usize> {
        self.lock().read_line(buf)
    }

    pub fn lines(self) -> Lines<StdinLock<'static>> {
        self.lock().lines()
    }
}

macro_rules! reads_nothing {
    ($($reader:ty),*) => {$(
        impl Read for $reader {
            fn read(&mut self, _buf: &mut [u8]) -> Result<usize> {
                Ok(0)
            }
        }
    )*};
}

reads_nothing!(Stdin, &Stdin, StdinLock<'_>);

impl BufRead for StdinLock<'_> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(b"".as_slice())
    }

    fn consume(&mut self, _amount: usize) {}
}

macro_rules! writes_with {
    ($intrinsic:ident: $($writer:ty),*) => {$(
        impl Write for $writer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                intrinsics::$intrinsic(buf);
                Ok(buf.len())
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }
    )*};
}

writes_with!(write_stdout: Stdout, &Stdout, StdoutLock<'_>);
writes_with!(write_stderr: Stderr, &Stderr, StderrLock<'_>);

impl !Sync for StdoutLock<'_> {}
impl !Sync for StderrLock<'_> {}
