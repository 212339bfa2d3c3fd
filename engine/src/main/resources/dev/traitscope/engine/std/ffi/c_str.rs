//! Bytes that end with their only zero.

use super::c_char;
use crate::borrow::Cow;
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics;
use crate::num::NonZero;
use crate::ops::{Deref, Index, RangeFrom, RangeFull};
use crate::slice;
use crate::str::{self, FromStr, Utf8Error};

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct CStr {
    inner: [u8],
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CString {
    inner: Box<[u8]>,
}

owned_and_borrowed!(CString, CStr);
compared_as!(CStr: CString, CStr; Cow<'_, CStr>, CStr; Cow<'_, CStr>, CString;);
compared_as!(@one CStr, CString, &'a CStr);
compared_as!(@one CStr, Cow<'_, CStr>, &'a CStr);
compared_as!(@one CStr, CStr, &'a CStr);

const fn first_zero(bytes: &[u8]) -> Option<usize> {
    let mut position = 0;
    while position < bytes.len() && bytes[position] != 0 {
        position += 1;
    }
    if position < bytes.len() { Some(position) } else { None }
}

impl CStr {
    pub const unsafe fn from_ptr<'a>(ptr: *const c_char) -> &'a CStr {
        let mut length = 0;
        unsafe {
            while *ptr.add(length) != 0 {
                length += 1;
            }
            CStr::from_bytes_with_nul_unchecked(slice::from_raw_parts(ptr as *const u8, length + 1))
        }
    }

    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        unsafe { &*(bytes as *const [u8] as *const CStr) }
    }

    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError> {
        match first_zero(bytes) {
            Some(end) => {
                Ok(unsafe { CStr::from_bytes_with_nul_unchecked(bytes.split_at(end + 1).0) })
            }
            None => Err(FromBytesUntilNulError(())),
        }
    }

    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&CStr, FromBytesWithNulError> {
        match first_zero(bytes) {
            Some(end) if end + 1 == bytes.len() => {
                Ok(unsafe { CStr::from_bytes_with_nul_unchecked(bytes) })
            }
            Some(position) => Err(FromBytesWithNulError::InteriorNul { position }),
            None => Err(FromBytesWithNulError::NotNulTerminated),
        }
    }

    pub const fn as_ptr(&self) -> *const c_char {
        self.inner.as_ptr() as *const c_char
    }

    pub const fn count_bytes(&self) -> usize {
        self.inner.len() - 1
    }

    pub const fn is_empty(&self) -> bool {
        self.count_bytes() == 0
    }

    pub const fn to_bytes(&self) -> &[u8] {
        self.inner.split_at(self.count_bytes()).0
    }

    pub const fn to_bytes_with_nul(&self) -> &[u8] {
        &self.inner
    }

    pub const fn to_str(&self) -> Result<&str, Utf8Error> {
        str::from_utf8(self.to_bytes())
    }

    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(self.to_bytes())
    }

    pub fn into_c_string(self: Box<CStr>) -> CString {
        CString::from(&*self)
    }
}

impl Debug for CStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.to_str() {
            Ok(text) if !text.contains(char::is_control) => Debug::fmt(text, f),
            _ => write!(f, "\"{}\"", self.to_bytes().escape_ascii()),
        }
    }
}

/// What has to be copied in any case, so that the copy can have room for the zero.
trait Borrowed {
    fn bytes(&self) -> Option<*const [u8]>;
}

impl Borrowed for &str {
    fn bytes(&self) -> Option<*const [u8]> {
        Some(self.as_bytes())
    }
}

impl Borrowed for &[u8] {
    fn bytes(&self) -> Option<*const [u8]> {
        Some(*self)
    }
}

impl CString {
    pub fn new<T: Into<Vec<u8>>>(bytes: T) -> Result<CString, NulError> {
        let borrowed: Option<*const [u8]> =
            intrinsics::specialized(<&str as Borrowed>::bytes, &bytes, None);
        let bytes = match borrowed {
            Some(borrowed) => {
                let mut copy = Vec::with_capacity(borrowed.len() + 1);
                copy.append_bytes_of(unsafe { &*borrowed });
                copy
            }
            None => bytes.into(),
        };
        match first_zero(&bytes) {
            Some(position) => Err(NulError(position, bytes)),
            None => Ok(unsafe { CString::from_vec_unchecked(bytes) }),
        }
    }

    pub unsafe fn from_vec_unchecked(mut bytes: Vec<u8>) -> CString {
        bytes.reserve_exact(1);
        bytes.push(0);
        CString { inner: bytes.into_boxed_slice() }
    }

    pub fn from_vec_with_nul(bytes: Vec<u8>) -> Result<CString, FromVecWithNulError> {
        match CStr::from_bytes_with_nul(&bytes) {
            Ok(_) => Ok(CString { inner: bytes.into_boxed_slice() }),
            Err(error_kind) => Err(FromVecWithNulError { error_kind, bytes }),
        }
    }

    pub unsafe fn from_vec_with_nul_unchecked(bytes: Vec<u8>) -> CString {
        CString { inner: bytes.into_boxed_slice() }
    }

    pub unsafe fn from_raw(ptr: *mut c_char) -> CString {
        unsafe { CString { inner: Box::from_raw(CStr::from_ptr(ptr) as *const CStr as *mut [u8]) } }
    }

    pub fn into_raw(self) -> *mut c_char {
        Box::into_raw(self.inner) as *mut c_char
    }

    pub fn into_string(self) -> Result<String, IntoStringError> {
        match self.to_str() {
            Ok(_) => Ok(unsafe { String::from_utf8_unchecked(self.into_bytes()) }),
            Err(error) => Err(IntoStringError { inner: self, error }),
        }
    }

    pub fn into_bytes(self) -> Vec<u8> {
        let mut bytes = self.into_bytes_with_nul();
        bytes.pop();
        bytes
    }

    pub fn into_bytes_with_nul(self) -> Vec<u8> {
        self.inner.into_vec()
    }

    pub fn into_boxed_c_str(self) -> Box<CStr> {
        Box::<CStr>::from(self)
    }

    pub fn as_bytes(&self) -> &[u8] {
        self.to_bytes()
    }

    pub fn as_bytes_with_nul(&self) -> &[u8] {
        &self.inner
    }

    pub fn as_c_str(&self) -> &CStr {
        unsafe { CStr::from_bytes_with_nul_unchecked(&self.inner) }
    }
}

impl Deref for CString {
    type Target = CStr;

    fn deref(&self) -> &CStr {
        self.as_c_str()
    }
}

impl Default for CString {
    fn default() -> CString {
        unsafe { CString::from_vec_unchecked(Vec::new()) }
    }
}

impl From<&CStr> for CString {
    fn from(text: &CStr) -> CString {
        CString { inner: text.inner.to_vec().into_boxed_slice() }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NulError(usize, Vec<u8>);

impl NulError {
    pub fn nul_position(&self) -> usize {
        self.0
    }

    pub fn into_vec(self) -> Vec<u8> {
        self.1
    }
}

impl Display for NulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "nul byte found in provided data at position: {}", self.0)
    }
}

impl Error for NulError {}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FromBytesWithNulError {
    InteriorNul { position: usize },
    NotNulTerminated,
}

impl Display for FromBytesWithNulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::InteriorNul { position } => {
                write!(
                    f,
                    "data provided contains an interior nul byte at byte position {}",
                    position
                )
            }
            Self::NotNulTerminated => f.write_str("data provided is not nul terminated"),
        }
    }
}

impl Error for FromBytesWithNulError {}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FromBytesUntilNulError(());

error_message!(FromBytesUntilNulError, "data provided does not contain a nul");

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct IntoStringError {
    inner: CString,
    error: Utf8Error,
}

impl IntoStringError {
    pub fn into_cstring(self) -> CString {
        self.inner
    }

    pub fn utf8_error(&self) -> Utf8Error {
        self.error
    }
}

error_message!(IntoStringError, "C string contained non-utf8 bytes");

impl From<CString> for Vec<u8> {
    fn from(text: CString) -> Vec<u8> {
        text.into_bytes()
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FromVecWithNulError {
    error_kind: FromBytesWithNulError,
    bytes: Vec<u8>,
}

impl FromVecWithNulError {
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
}

impl Display for FromVecWithNulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.error_kind {
            FromBytesWithNulError::InteriorNul { position } => {
                write!(f, "data provided contains an interior nul byte at pos {}", position)
            }
            kind => Display::fmt(&kind, f),
        }
    }
}

impl Error for FromVecWithNulError {}
impl Default for &CStr {
    fn default() -> Self {
        unsafe { CStr::from_bytes_with_nul_unchecked(b"\0") }
    }
}

impl Default for Box<CStr> {
    fn default() -> Box<CStr> {
        CString::default().into_boxed_c_str()
    }
}

impl FromStr for CString {
    type Err = NulError;

    fn from_str(s: &str) -> Result<CString, NulError> {
        CString::new(s)
    }
}

impl From<Vec<NonZero<u8>>> for CString {
    fn from(bytes: Vec<NonZero<u8>>) -> CString {
        unsafe { CString::from_vec_unchecked(bytes.into_iter().map(NonZero::get).collect()) }
    }
}

impl TryFrom<CString> for String {
    type Error = IntoStringError;

    fn try_from(text: CString) -> Result<String, IntoStringError> {
        text.into_string()
    }
}

impl Index<RangeFull> for CString {
    type Output = CStr;

    fn index(&self, _index: RangeFull) -> &CStr {
        self
    }
}

impl Index<RangeFrom<usize>> for CStr {
    type Output = CStr;

    #[track_caller]
    fn index(&self, index: RangeFrom<usize>) -> &CStr {
        let length = self.inner.len();
        assert!(
            index.start < length,
            "index out of bounds: the len is {} but the index is {}",
            length,
            index.start
        );
        unsafe { CStr::from_bytes_with_nul_unchecked(&self.inner[index]) }
    }
}
