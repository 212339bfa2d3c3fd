//! Bytes in memory, with a position.

use super::impls::copy_some;
use super::{BufRead, Error, ErrorKind, Read, Result, Seek, SeekFrom, Write};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Cursor<T> {
    inner: T,
    pos: u64,
}

impl<T> Cursor<T> {
    pub const fn new(inner: T) -> Cursor<T> {
        Cursor { inner, pos: 0 }
    }

    pub fn into_inner(self) -> T {
        self.inner
    }

    pub const fn get_ref(&self) -> &T {
        &self.inner
    }

    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.inner
    }

    pub const fn position(&self) -> u64 {
        self.pos
    }

    pub const fn set_position(&mut self, pos: u64) {
        self.pos = pos;
    }
}

pub(crate) fn seek_target(from: SeekFrom, position: u64, length: usize) -> Option<u64> {
    match from {
        SeekFrom::Start(target) => Some(target),
        SeekFrom::End(offset) => (length as u64).checked_add_signed(offset),
        SeekFrom::Current(offset) => position.checked_add_signed(offset),
    }
}

impl<T: AsRef<[u8]>> Seek for Cursor<T> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        self.pos = seek_target(pos, self.pos, self.inner.as_ref().len()).ok_or_else(|| {
            Error::message(
                ErrorKind::InvalidInput,
                "invalid seek to a negative or overflowing position",
            )
        })?;
        Ok(self.pos)
    }
}

impl<T: AsRef<[u8]>> Read for Cursor<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = copy_some(self.fill_buf()?, buf);
        self.consume(count);
        Ok(count)
    }
}

impl<T: AsRef<[u8]>> BufRead for Cursor<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        let bytes: &[u8] = self.inner.as_ref();
        Ok(&bytes[bytes.len().min(self.pos as usize)..])
    }

    fn consume(&mut self, amount: usize) {
        self.pos += amount as u64;
    }
}

/// Writes over `bytes` and past their end. A gap before the position is filled with zeros.
pub(crate) fn write_at(bytes: &mut Vec<u8>, position: usize, data: &[u8]) -> usize {
    if bytes.len() < position {
        bytes.resize(position, 0);
    }
    let overwritten = copy_some(data, &mut bytes[position..]);
    bytes.extend_from_slice(&data[overwritten..]);
    data.len()
}

fn write_within(bytes: &mut [u8], position: usize, data: &[u8]) -> usize {
    let start = position.min(bytes.len());
    copy_some(data, &mut bytes[start..])
}

macro_rules! writes_with {
    ($write:ident, [$($generics:tt)*] $bytes:ty) => {
        impl<$($generics)*> Write for Cursor<$bytes> {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                let count = $write(&mut self.inner, self.pos as usize, buf);
                self.pos += count as u64;
                Ok(count)
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }
    };
}

writes_with!(write_at, [] Vec<u8>);
writes_with!(write_at, [] &mut Vec<u8>);
writes_with!(write_within, [] &mut [u8]);
writes_with!(write_within, [] Box<[u8]>);
writes_with!(write_within, [const N: usize] [u8; N]);
