//! Readers made from other readers, and the trivial streams.

use super::{BufRead, Read, Result, Seek, SeekFrom, Write, retrying};

#[derive(Debug)]
pub struct Bytes<R> {
    pub(super) inner: R,
}

impl<R: Read> Iterator for Bytes<R> {
    type Item = Result<u8>;

    fn next(&mut self) -> Option<Result<u8>> {
        let mut byte = [0u8];
        match retrying(|| self.inner.read(&mut byte)) {
            Ok(0) => None,
            result => Some(result.map(|_| byte[0])),
        }
    }
}

#[derive(Debug)]
pub struct Split<B> {
    pub(super) buf: B,
    pub(super) delim: u8,
}

impl<B: BufRead> Iterator for Split<B> {
    type Item = Result<Vec<u8>>;

    fn next(&mut self) -> Option<Result<Vec<u8>>> {
        let mut part = Vec::new();
        let result = self.buf.read_until(self.delim, &mut part);
        if part.last() == Some(&self.delim) {
            part.pop();
        }
        if let Ok(0) = result { None } else { Some(result.map(|_| part)) }
    }
}

#[derive(Debug)]
pub struct Lines<B> {
    pub(super) buf: B,
}

impl<B: BufRead> Iterator for Lines<B> {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Result<String>> {
        let mut line = String::new();
        let result = self.buf.read_line(&mut line);
        let ending = if line.ends_with("\r\n") { 2 } else { line.ends_with("\n") as usize };
        line.truncate(line.len() - ending);
        if let Ok(0) = result { None } else { Some(result.map(|_| line)) }
    }
}

#[derive(Debug)]
pub struct Chain<T, U> {
    pub(super) first: T,
    pub(super) second: U,
    pub(super) done_first: bool,
}

impl<T, U> Chain<T, U> {
    pub fn into_inner(self) -> (T, U) {
        (self.first, self.second)
    }

    pub fn get_ref(&self) -> (&T, &U) {
        (&self.first, &self.second)
    }

    pub fn get_mut(&mut self) -> (&mut T, &mut U) {
        (&mut self.first, &mut self.second)
    }
}

impl<T: Read, U: Read> Read for Chain<T, U> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if !self.done_first {
            let count = self.first.read(buf)?;
            if count > 0 || buf.is_empty() {
                return Ok(count);
            }
            self.done_first = true;
        }
        self.second.read(buf)
    }
}

impl<T: BufRead, U: BufRead> BufRead for Chain<T, U> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        self.done_first = self.done_first || self.first.fill_buf()?.is_empty();
        if self.done_first { self.second.fill_buf() } else { self.first.fill_buf() }
    }

    fn consume(&mut self, amount: usize) {
        if self.done_first { self.second.consume(amount) } else { self.first.consume(amount) }
    }
}

#[derive(Debug)]
pub struct Take<T> {
    pub(super) inner: T,
    /// The limit as it was last set, which is the length that `Seek` sees.
    pub(super) len: u64,
    pub(super) limit: u64,
}

impl<T> Take<T> {
    pub fn limit(&self) -> u64 {
        self.limit
    }

    pub fn set_limit(&mut self, limit: u64) {
        self.len = limit;
        self.limit = limit;
    }

    pub fn into_inner(self) -> T {
        self.inner
    }

    pub fn get_ref(&self) -> &T {
        &self.inner
    }

    pub fn get_mut(&mut self) -> &mut T {
        &mut self.inner
    }
}

impl<T: Read> Read for Take<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let most = buf.len().min(self.limit as usize);
        let count = if self.limit == 0 { 0 } else { self.inner.read(&mut buf[..most])? };
        self.limit -= count as u64;
        Ok(count)
    }
}

impl<T: Seek> Seek for Take<T> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        let position = self.len - self.limit;
        let target = super::seek_target(pos, position, self.len as usize);
        let target = target.filter(|place| *place <= self.len).ok_or(super::ErrorKind::InvalidInput)?;
        if target != position {
            self.inner.seek_relative(target.wrapping_sub(position) as i64)?;
        }
        self.limit = self.len - target;
        Ok(target)
    }
}

impl<T: BufRead> BufRead for Take<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        let available = self.inner.fill_buf()?;
        Ok(&available[..available.len().min(self.limit as usize)])
    }

    fn consume(&mut self, amount: usize) {
        let count = amount.min(self.limit as usize);
        self.limit -= count as u64;
        self.inner.consume(count);
    }
}

#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Empty;

pub const fn empty() -> Empty {
    Empty
}

impl Read for Empty {
    fn read(&mut self, _buf: &mut [u8]) -> Result<usize> {
        Ok(0)
    }
}

impl BufRead for Empty {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(b"".as_slice())
    }

    fn consume(&mut self, _amount: usize) {}
}

#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Sink;

pub const fn sink() -> Sink {
    Sink
}

macro_rules! discards {
    ($($writer:ty),*) => {$(
        impl Write for $writer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                Ok(buf.len())
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }
    )*};
}

discards!(Empty, &Empty, Sink, &Sink);

pub struct Repeat {
    byte: u8,
}

pub const fn repeat(byte: u8) -> Repeat {
    Repeat { byte }
}

impl Read for Repeat {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        buf.fill(self.byte);
        Ok(buf.len())
    }
}

debug_opaque!([] Repeat, "Repeat");

impl Seek for Empty {
    fn seek(&mut self, _pos: SeekFrom) -> Result<u64> {
        Ok(0)
    }
}
