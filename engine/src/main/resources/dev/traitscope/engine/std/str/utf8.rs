//! Checking that bytes are UTF-8.

use super::{from_utf8_unchecked, from_utf8_unchecked_mut};
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::iter::FusedIterator;

pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
    match first_error(v) {
        None => Ok(unsafe { from_utf8_unchecked(v) }),
        Some(error) => Err(error),
    }
}

pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
    match first_error(v) {
        None => Ok(unsafe { from_utf8_unchecked_mut(v) }),
        Some(error) => Err(error),
    }
}

const fn first_error(bytes: &[u8]) -> Option<Utf8Error> {
    let mut start = 0;
    while start < bytes.len() {
        // The narrower ranges of a second byte rule out overlong forms, surrogates and codes past
        // `char::MAX`.
        let (width, mut lowest, mut highest): (usize, u8, u8) = match bytes[start] {
            0..=0x7F => (1, 0, 0),
            0xC2..=0xDF => (2, 0x80, 0xBF),
            0xE0 => (3, 0xA0, 0xBF),
            0xED => (3, 0x80, 0x9F),
            0xE1..=0xEF => (3, 0x80, 0xBF),
            0xF0 => (4, 0x90, 0xBF),
            0xF1..=0xF3 => (4, 0x80, 0xBF),
            0xF4 => (4, 0x80, 0x8F),
            _ => return Some(Utf8Error { valid_up_to: start, error_len: Some(1) }),
        };
        let mut seen = 1;
        while seen < width {
            if start + seen == bytes.len() {
                return Some(Utf8Error { valid_up_to: start, error_len: None });
            }
            if bytes[start + seen] < lowest || bytes[start + seen] > highest {
                return Some(Utf8Error { valid_up_to: start, error_len: Some(seen as u8) });
            }
            lowest = 0x80;
            highest = 0xBF;
            seen += 1;
        }
        start += width;
    }
    None
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Utf8Error {
    valid_up_to: usize,
    error_len: Option<u8>,
}

impl Utf8Error {
    pub const fn valid_up_to(&self) -> usize {
        self.valid_up_to
    }

    pub const fn error_len(&self) -> Option<usize> {
        match self.error_len {
            Some(length) => Some(length as usize),
            None => None,
        }
    }
}

impl Display for Utf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.error_len {
            Some(length) => write!(
                f,
                "invalid utf-8 sequence of {} bytes from index {}",
                length, self.valid_up_to
            ),
            None => write!(f, "incomplete utf-8 byte sequence from index {}", self.valid_up_to),
        }
    }
}

impl Error for Utf8Error {}
impl [u8] {
    pub fn utf8_chunks(&self) -> Utf8Chunks<'_> {
        Utf8Chunks { source: self }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Utf8Chunk<'a> {
    valid: &'a str,
    invalid: &'a [u8],
}

impl<'a> Utf8Chunk<'a> {
    pub fn valid(&self) -> &'a str {
        self.valid
    }

    pub fn invalid(&self) -> &'a [u8] {
        self.invalid
    }
}

#[derive(Clone, Debug)]
pub struct Utf8Chunks<'a> {
    source: &'a [u8],
}

impl<'a> Iterator for Utf8Chunks<'a> {
    type Item = Utf8Chunk<'a>;

    fn next(&mut self) -> Option<Utf8Chunk<'a>> {
        if self.source.is_empty() {
            return None;
        }
        let error = first_error(self.source)
            .unwrap_or(Utf8Error { valid_up_to: self.source.len(), error_len: None });
        let (valid, rest) = self.source.split_at(error.valid_up_to);
        let (invalid, rest) = rest.split_at(error.error_len().unwrap_or(rest.len()));
        self.source = rest;
        Some(Utf8Chunk { valid: unsafe { from_utf8_unchecked(valid) }, invalid })
    }
}

impl FusedIterator for Utf8Chunks<'_> {}
