//! A growable UTF-8 text on the heap.

mod impls;
mod to_string;

pub use self::impls::ParseError;
pub use self::to_string::ToString;
use crate::borrow::Cow;
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::iter::FusedIterator;
use crate::ops::{Range, RangeBounds};
use crate::str::{
    Chars, Utf8Error, from_boxed_utf8_unchecked, from_utf8, from_utf8_unchecked,
    from_utf8_unchecked_mut,
};
use crate::{heap, slice, vec};

pub struct String {
    vec: Vec<u8>,
}

impl String {
    pub const fn new() -> String {
        String { vec: Vec::new() }
    }

    pub fn with_capacity(capacity: usize) -> String {
        String { vec: Vec::with_capacity(capacity) }
    }

    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error> {
        match from_utf8(&vec) {
            Ok(_) => Ok(String { vec }),
            Err(error) => Err(FromUtf8Error { bytes: vec, error }),
        }
    }

    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String {
        String { vec: bytes }
    }

    pub fn from_utf8_lossy(v: &[u8]) -> Cow<'_, str> {
        if let Ok(text) = from_utf8(v) {
            return Cow::Borrowed(text);
        }
        let mut text = String::with_capacity(v.len());
        for chunk in v.utf8_chunks() {
            text.push_str(chunk.valid());
            if !chunk.invalid().is_empty() {
                text.push(char::REPLACEMENT_CHARACTER);
            }
        }
        Cow::Owned(text)
    }

    pub fn from_utf16(v: &[u16]) -> Result<String, FromUtf16Error> {
        let mut text = String::with_capacity(v.len());
        for c in char::decode_utf16(v.iter().copied()) {
            text.push(c.map_err(|_| FromUtf16Error(()))?);
        }
        Ok(text)
    }

    pub fn from_utf16_lossy(v: &[u16]) -> String {
        char::decode_utf16(v.iter().copied())
            .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
            .collect()
    }

    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String {
        String { vec: unsafe { Vec::from_raw_parts(buf, length, capacity) } }
    }

    pub fn into_raw_parts(self) -> (*mut u8, usize, usize) {
        self.vec.into_raw_parts()
    }

    pub const fn into_bytes(self) -> Vec<u8> {
        self.vec
    }

    pub fn into_boxed_str(self) -> Box<str> {
        unsafe { from_boxed_utf8_unchecked(self.vec.into_boxed_slice()) }
    }

    pub fn leak<'a>(self) -> &'a mut str {
        unsafe { from_utf8_unchecked_mut(self.vec.leak()) }
    }

    pub const fn as_str(&self) -> &str {
        unsafe { from_utf8_unchecked(self.vec.as_slice()) }
    }

    pub const fn as_mut_str(&mut self) -> &mut str {
        unsafe { from_utf8_unchecked_mut(self.vec.as_mut_slice()) }
    }

    pub const fn as_bytes(&self) -> &[u8] {
        self.vec.as_slice()
    }

    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8> {
        &mut self.vec
    }

    pub const fn len(&self) -> usize {
        self.vec.len()
    }

    pub const fn is_empty(&self) -> bool {
        self.vec.is_empty()
    }

    buffer_methods!(vec);

    pub fn push_str(&mut self, string: &str) {
        self.vec.append_bytes_of(string.as_bytes())
    }

    pub fn push(&mut self, ch: char) {
        if (ch as u32) < 0x80 {
            self.vec.push(ch as u8)
        } else {
            self.push_str(ch.encode_utf8(&mut [0; 4]))
        }
    }

    pub fn pop(&mut self) -> Option<char> {
        let last = self.chars().next_back()?;
        self.vec.truncate(self.len() - last.len_utf8());
        Some(last)
    }

    #[track_caller]
    pub fn truncate(&mut self, new_len: usize) {
        if new_len <= self.len() {
            assert!(self.is_char_boundary(new_len));
            self.vec.truncate(new_len);
        }
    }

    #[track_caller]
    pub fn insert(&mut self, idx: usize, ch: char) {
        self.insert_str(idx, ch.encode_utf8(&mut [0; 4]))
    }

    #[track_caller]
    pub fn insert_str(&mut self, idx: usize, string: &str) {
        assert!(self.is_char_boundary(idx));
        self.vec.insert_bytes_of(idx, string.as_bytes());
    }

    #[track_caller]
    pub fn remove(&mut self, idx: usize) -> char {
        let removed =
            self[idx..].chars().next().expect("cannot remove a char from the end of a string");
        self.vec.drain(idx..idx + removed.len_utf8());
        removed
    }

    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut f: F) {
        let mut kept = heap::unseen(|| String::with_capacity(self.len()));
        self.chars().filter(|c| f(*c)).for_each(|c| kept.push(c));
        self.clear();
        self.push_str(&kept);
    }

    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> String {
        assert!(self.is_char_boundary(at));
        String { vec: self.vec.split_off(at) }
    }

    #[track_caller]
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let range = self.byte_range(src);
        self.vec.extend_from_within(range)
    }

    #[track_caller]
    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, replace_with: &str) {
        let range = slice::resolve_range(range, self.len());
        assert!(
            self.is_char_boundary(range.start),
            "start of range should be a character boundary"
        );
        assert!(self.is_char_boundary(range.end), "end of range should be a character boundary");
        self.vec.drain(range.start..range.end);
        self.vec.insert_bytes_of(range.start, replace_with.as_bytes());
    }

    #[track_caller]
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> {
        let range = self.byte_range(range);
        Drain { bytes: self.vec.drain(range) }
    }

    #[track_caller]
    fn byte_range<R: RangeBounds<usize>>(&self, bounds: R) -> Range<usize> {
        let Range { start, end } = slice::resolve_range(bounds, self.len());
        assert!(self.is_char_boundary(start));
        assert!(self.is_char_boundary(end));
        start..end
    }
}

pub struct Drain<'a> {
    bytes: vec::Drain<'a, u8>,
}

impl Drain<'_> {
    pub fn as_str(&self) -> &str {
        unsafe { from_utf8_unchecked(self.bytes.as_slice()) }
    }

    fn chars(&self) -> Chars<'_> {
        self.as_str().chars()
    }
}

impl Iterator for Drain<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let c = self.chars().next()?;
        self.bytes.nth(c.len_utf8() - 1);
        Some(c)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.chars().size_hint()
    }
}

impl DoubleEndedIterator for Drain<'_> {
    fn next_back(&mut self) -> Option<char> {
        let c = self.chars().next_back()?;
        self.bytes.nth_back(c.len_utf8() - 1);
        Some(c)
    }
}

impl FusedIterator for Drain<'_> {}
impl AsRef<str> for Drain<'_> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl Debug for Drain<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_str()).finish()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromUtf8Error {
    bytes: Vec<u8>,
    error: Utf8Error,
}

impl FromUtf8Error {
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    pub fn utf8_error(&self) -> Utf8Error {
        self.error
    }
}

impl Display for FromUtf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.error, f)
    }
}

impl Error for FromUtf8Error {}
#[derive(Debug)]
pub struct FromUtf16Error(());
error_message!(FromUtf16Error, "invalid utf-16: lone surrogate found");

impl AsRef<[u8]> for Drain<'_> {
    fn as_ref(&self) -> &[u8] {
        self.bytes.as_slice()
    }
}
