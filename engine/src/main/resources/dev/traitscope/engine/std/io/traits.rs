//! Sources and sinks of bytes.

use super::{Bytes, Chain, Error, ErrorKind, Lines, Result, Split, Take, retrying};
use super::{IoSlice, IoSliceMut};
use crate::heap;
use crate::{fmt, str};

const CHUNK_SIZE: usize = 256;

fn append_utf8(text: &mut String, bytes: &[u8]) -> Result<usize> {
    let invalid = |_| Error::message(ErrorKind::InvalidData, "stream did not contain valid UTF-8");
    text.push_str(str::from_utf8(bytes).map_err(invalid)?);
    Ok(bytes.len())
}

pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;

    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
        match bufs.iter_mut().find(|buf| !buf.is_empty()) {
            Some(buf) => self.read(buf),
            None => Ok(0),
        }
    }

    #[doc(hidden)]
    #[unstable]
    fn is_read_vectored(&self) -> bool {
        false
    }

    #[allocates_otherwise = "`read_to_end`"]
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        let start = buf.len();
        let mut chunk = [0u8; CHUNK_SIZE];
        loop {
            match retrying(|| self.read(&mut chunk))? {
                0 => return Ok(buf.len() - start),
                count => buf.extend_from_slice(&chunk[..count]),
            }
        }
    }

    #[allocates_otherwise = "`read_to_string`"]
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
        let mut bytes = Vec::new();
        self.read_to_end(&mut bytes)?;
        append_utf8(buf, &bytes)
    }

    fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> {
        let mut filled = 0;
        while filled < buf.len() {
            match retrying(|| self.read(&mut buf[filled..]))? {
                0 => {
                    return Err(Error::message(
                        ErrorKind::UnexpectedEof,
                        "failed to fill whole buffer",
                    ));
                }
                count => filled += count,
            }
        }
        Ok(())
    }

    #[doc(hidden)]
    #[unstable]
    fn read_buf(&mut self, buf: &mut [u8]) -> Result<()> {
        self.read(buf).map(drop)
    }

    #[doc(hidden)]
    #[unstable]
    fn read_buf_exact(&mut self, buf: &mut [u8]) -> Result<()> {
        self.read_exact(buf)
    }

    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }

    fn bytes(self) -> Bytes<Self>
    where
        Self: Sized,
    {
        Bytes { inner: self }
    }

    fn chain<R: Read>(self, next: R) -> Chain<Self, R>
    where
        Self: Sized,
    {
        Chain { first: self, second: next, done_first: false }
    }

    fn take(self, limit: u64) -> Take<Self>
    where
        Self: Sized,
    {
        Take { inner: self, len: limit, limit }
    }
}

pub trait Write {
    fn write(&mut self, buf: &[u8]) -> Result<usize>;

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        match bufs.iter().find(|buf| !buf.is_empty()) {
            Some(buf) => self.write(buf),
            None => Ok(0),
        }
    }

    #[doc(hidden)]
    #[unstable]
    fn is_write_vectored(&self) -> bool {
        false
    }

    fn flush(&mut self) -> Result<()>;

    fn write_all(&mut self, buf: &[u8]) -> Result<()> {
        let mut written = 0;
        while written < buf.len() {
            match retrying(|| self.write(&buf[written..]))? {
                0 => {
                    return Err(Error::message(
                        ErrorKind::WriteZero,
                        "failed to write whole buffer",
                    ));
                }
                count => written += count,
            }
        }
        Ok(())
    }

    #[doc(hidden)]
    #[unstable]
    fn write_all_vectored(&mut self, bufs: &mut [IoSlice<'_>]) -> Result<()> {
        bufs.iter().try_for_each(|buf| self.write_all(buf))
    }

    fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> {
        let mut output = TextOutput { writer: self, result: Ok(()) };
        if fmt::write(&mut output, args).is_err() && output.result.is_ok() {
            panic!(
                "a formatting trait implementation returned an error when the underlying stream did not"
            );
        }
        output.result
    }

    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }
}

/// Keeps a writer's error, which `fmt::Error` has no room for.
struct TextOutput<'a, W: ?Sized> {
    writer: &'a mut W,
    result: Result<()>,
}

impl<W: ?Sized + Write> fmt::Write for TextOutput<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.result = W::write_all(self.writer, text.as_bytes());
        if self.result.is_ok() { Ok(()) } else { Err(fmt::Error) }
    }
}

pub trait BufRead: Read {
    fn fill_buf(&mut self) -> Result<&[u8]>;

    fn consume(&mut self, amount: usize);

    #[doc(hidden)]
    #[unstable]
    fn has_data_left(&mut self) -> Result<bool> {
        Ok(!self.fill_buf()?.is_empty())
    }

    fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> {
        let start = buf.len();
        loop {
            let (count, found) = retrying(|| {
                let available = self.fill_buf()?;
                let found = available.iter().position(|candidate| *candidate == byte);
                let count = found.map_or(available.len(), |position| position + 1);
                buf.extend_from_slice(&available[..count]);
                Ok((count, found.is_some()))
            })?;
            self.consume(count);
            if found || count == 0 {
                return Ok(buf.len() - start);
            }
        }
    }

    fn skip_until(&mut self, byte: u8) -> Result<usize> {
        self.read_until(byte, &mut heap::unseen(|| Vec::with_capacity(1)))
    }

    fn read_line(&mut self, buf: &mut String) -> Result<usize> {
        let mut bytes = heap::unseen(|| Vec::with_capacity(80));
        self.read_until(b'\n', &mut bytes)?;
        append_utf8(buf, &bytes)
    }

    fn split(self, byte: u8) -> Split<Self>
    where
        Self: Sized,
    {
        Split { buf: self, delim: byte }
    }

    fn lines(self) -> Lines<Self>
    where
        Self: Sized,
    {
        Lines { buf: self }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}

pub trait Seek {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64>;

    fn rewind(&mut self) -> Result<()> {
        self.seek(SeekFrom::Start(0)).map(|_| ())
    }

    #[doc(hidden)]
    #[unstable]
    fn stream_len(&mut self) -> Result<u64> {
        let position = self.stream_position()?;
        let length = self.seek(SeekFrom::End(0))?;
        self.seek(SeekFrom::Start(position))?;
        Ok(length)
    }

    fn stream_position(&mut self) -> Result<u64> {
        self.seek(SeekFrom::Current(0))
    }

    fn seek_relative(&mut self, offset: i64) -> Result<()> {
        self.seek(SeekFrom::Current(offset)).map(|_| ())
    }
}
