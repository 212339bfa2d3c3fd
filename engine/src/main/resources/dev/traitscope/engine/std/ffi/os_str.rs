//! The operating system's strings: any bytes.

use crate::borrow::{Borrow, Cow};
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Formatter};
use crate::ops::{Deref, DerefMut, Index, IndexMut, RangeFull};
use crate::slice::Join;
use crate::str::{self, FromStr};

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct OsStr {
    inner: [u8],
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OsString {
    pub(crate) inner: Vec<u8>,
}

owned_and_borrowed!(OsString, OsStr);
compared_as!(OsStr: OsStr, str; OsString, str; OsString, &'a str;);
// Only one way round: inference relies on `str` having a single `PartialOrd`.
ordered_as!(@one OsStr, OsStr, str);
ordered_as!(@one OsStr, OsString, str);
ordered_as!(OsStr:  OsString, OsStr; OsString, &'a OsStr;);
ordered_as!(OsStr: Cow<'_, OsStr>, OsStr; Cow<'_, OsStr>, &'a OsStr; Cow<'_, OsStr>, OsString;);

impl OsStr {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &OsStr {
        S::as_ref(s)
    }

    pub(crate) const fn of(bytes: &[u8]) -> &OsStr {
        unsafe { &*(bytes as *const [u8] as *const OsStr) }
    }

    pub unsafe fn from_encoded_bytes_unchecked(bytes: &[u8]) -> &OsStr {
        OsStr::of(bytes)
    }

    pub fn as_encoded_bytes(&self) -> &[u8] {
        &self.inner
    }

    pub fn to_str(&self) -> Option<&str> {
        str::from_utf8(&self.inner).ok()
    }

    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.inner)
    }

    pub fn to_os_string(&self) -> OsString {
        OsString { inner: self.inner.to_vec() }
    }

    pub fn into_os_string(self: Box<OsStr>) -> OsString {
        self.to_os_string()
    }

    pub fn len(&self) -> usize {
        self.inner.len()
    }

    pub fn is_empty(&self) -> bool {
        self.inner.is_empty()
    }

    pub fn is_ascii(&self) -> bool {
        self.inner.is_ascii()
    }

    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool {
        self.inner.eq_ignore_ascii_case(&OsStr::new(&other).inner)
    }

    pub fn to_ascii_lowercase(&self) -> OsString {
        OsString { inner: self.inner.to_ascii_lowercase() }
    }

    pub fn to_ascii_uppercase(&self) -> OsString {
        OsString { inner: self.inner.to_ascii_uppercase() }
    }

    pub fn make_ascii_lowercase(&mut self) {
        self.inner.make_ascii_lowercase();
    }

    pub fn make_ascii_uppercase(&mut self) {
        self.inner.make_ascii_uppercase();
    }

    pub fn display(&self) -> Display<'_> {
        Display { text: self }
    }
}

impl Debug for OsStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&*self.to_string_lossy(), f)
    }
}

impl Default for &OsStr {
    fn default() -> Self {
        OsStr::new("")
    }
}

impl AsRef<OsStr> for str {
    fn as_ref(&self) -> &OsStr {
        OsStr::of(self.as_bytes())
    }
}

impl AsRef<OsStr> for String {
    fn as_ref(&self) -> &OsStr {
        OsStr::of(self.as_bytes())
    }
}

pub struct Display<'a> {
    text: &'a OsStr,
}

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&self.text.to_string_lossy())
    }
}

impl Debug for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.text, f)
    }
}

impl OsString {
    pub const fn new() -> OsString {
        OsString { inner: Vec::new() }
    }

    pub fn with_capacity(capacity: usize) -> OsString {
        OsString { inner: Vec::with_capacity(capacity) }
    }

    pub unsafe fn from_encoded_bytes_unchecked(bytes: Vec<u8>) -> OsString {
        OsString { inner: bytes }
    }

    pub fn as_os_str(&self) -> &OsStr {
        OsStr::of(&self.inner)
    }

    pub fn into_encoded_bytes(self) -> Vec<u8> {
        self.inner
    }

    pub fn into_string(self) -> Result<String, OsString> {
        String::from_utf8(self.inner).map_err(|error| OsString { inner: error.into_bytes() })
    }

    pub fn into_boxed_os_str(self) -> Box<OsStr> {
        Box::<OsStr>::from(self)
    }

    pub fn push<T: AsRef<OsStr>>(&mut self, s: T) {
        self.inner.extend_from_slice(&OsStr::new(&s).inner);
    }

    buffer_methods!(inner);

    pub fn leak<'a>(self) -> &'a mut OsStr {
        Box::leak(self.into_boxed_os_str())
    }
}

impl Deref for OsString {
    type Target = OsStr;

    fn deref(&self) -> &OsStr {
        self.as_os_str()
    }
}

impl From<String> for OsString {
    fn from(text: String) -> OsString {
        OsString { inner: text.into_bytes() }
    }
}

impl<T: ?Sized + AsRef<OsStr>> From<&T> for OsString {
    fn from(text: &T) -> OsString {
        OsStr::new(text).to_os_string()
    }
}

impl FromStr for OsString {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<OsString, Infallible> {
        Ok(OsString::from(text))
    }
}

impl<'a> TryFrom<&'a OsStr> for &'a str {
    type Error = str::Utf8Error;

    fn try_from(text: &'a OsStr) -> Result<&'a str, str::Utf8Error> {
        str::from_utf8(&text.inner)
    }
}

impl DerefMut for OsString {
    fn deref_mut(&mut self) -> &mut OsStr {
        unsafe { &mut *(self.inner.as_mut_slice() as *mut [u8] as *mut OsStr) }
    }
}

impl Index<RangeFull> for OsString {
    type Output = OsStr;

    fn index(&self, _index: RangeFull) -> &OsStr {
        self
    }
}

impl IndexMut<RangeFull> for OsString {
    fn index_mut(&mut self, _index: RangeFull) -> &mut OsStr {
        self
    }
}

impl Default for Box<OsStr> {
    fn default() -> Box<OsStr> {
        OsString::new().into_boxed_os_str()
    }
}

impl fmt::Write for OsString {
    fn write_str(&mut self, s: &str) -> fmt::Result {
        self.push(s);
        Ok(())
    }
}

macro_rules! built_from {
    ($item:ty) => {
        impl<'a> Extend<$item> for OsString {
            fn extend<I: IntoIterator<Item = $item>>(&mut self, iter: I) {
                iter.into_iter().for_each(|piece| self.push(piece));
            }
        }

        impl<'a> FromIterator<$item> for OsString {
            fn from_iter<I: IntoIterator<Item = $item>>(iter: I) -> OsString {
                let mut text = OsString::new();
                iter.into_iter().for_each(|piece| text.push(piece));
                text
            }
        }
    };
}

built_from!(OsString);
built_from!(&'a OsStr);
built_from!(Cow<'a, OsStr>);

impl<S: Borrow<OsStr>> Join<&OsStr> for [S] {
    type Output = OsString;

    fn join(slice: &[S], sep: &OsStr) -> OsString {
        let parts: Vec<&[u8]> = slice.iter().map(|part| &S::borrow(part).inner).collect();
        OsString { inner: parts.join(&sep.inner) }
    }
}
