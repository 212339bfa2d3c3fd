//! Reading and writing bytes.

mod adapters;
mod buffered;
mod cursor;
mod error;
mod impls;
#[on_demand]
mod pipes;
mod stdio;
mod traits;
mod vectored;

pub use self::adapters::{
    Bytes, Chain, Empty, Lines, Repeat, Sink, Split, Take, empty, repeat, sink,
};
pub use self::buffered::{BufReader, BufWriter, IntoInnerError, LineWriter, WriterPanicked};
pub use self::cursor::Cursor;
pub(crate) use self::cursor::{seek_target, write_at};
pub use self::error::{Error, ErrorKind, Result};
pub use self::pipes::{PipeReader, PipeWriter, pipe};
pub use self::stdio::{
    IsTerminal, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock, stderr, stdin, stdout,
};
pub use self::traits::{BufRead, Read, Seek, SeekFrom, Write};
pub use self::vectored::{IoSlice, IoSliceMut};

pub mod prelude {
    pub use super::{BufRead, Read, Seek, Write};
}

const BUFFER_SIZE: usize = 8192;

pub fn copy<R: ?Sized + Read, W: ?Sized + Write>(reader: &mut R, writer: &mut W) -> Result<u64> {
    let mut buffer = zeroed(BUFFER_SIZE);
    let mut total = 0;
    loop {
        let count = retrying(|| R::read(reader, &mut buffer))?;
        if count == 0 {
            return Ok(total);
        }
        W::write_all(writer, &buffer[..count])?;
        total += count as u64;
    }
}

pub fn read_to_string<R: Read>(mut reader: R) -> Result<String> {
    let mut text = String::new();
    reader.read_to_string(&mut text)?;
    Ok(text)
}

/// Repeats an operation for as long as it is interrupted.
pub(crate) fn retrying<T>(mut operation: impl FnMut() -> Result<T>) -> Result<T> {
    loop {
        match operation() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

fn zeroed(length: usize) -> Vec<u8> {
    let mut bytes: Vec<u8> = Vec::with_capacity(length);
    unsafe {
        bytes.as_mut_ptr().write_bytes(0, length);
        bytes.set_len(length);
    }
    bytes
}
