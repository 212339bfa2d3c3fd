//! The traits of `str`, and parsing.

use crate::cmp::Ordering;
use crate::intrinsics;
use crate::ops::{Index, IndexMut};
use crate::slice::SliceIndex;

impl PartialEq for str {
    fn eq(&self, other: &str) -> bool {
        self.len() == other.len()
            && intrinsics::compare_bytes(self.as_ptr(), other.as_ptr(), self.len()) == 0
    }
}

impl Eq for str {}
impl PartialOrd for str {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for str {
    fn cmp(&self, other: &str) -> Ordering {
        match intrinsics::compare_bytes(self.as_ptr(), other.as_ptr(), self.len().min(other.len()))
        {
            0 => Ord::cmp(&self.len(), &other.len()),
            1 => Ordering::Greater,
            _ => Ordering::Less,
        }
    }
}

impl<I: SliceIndex<str>> Index<I> for str {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        index.part_of(self)
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for str {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        index.part_of_mut(self)
    }
}

impl Default for &str {
    fn default() -> Self {
        ""
    }
}

impl Default for &mut str {
    fn default() -> Self {
        unsafe { super::from_utf8_unchecked_mut(&mut []) }
    }
}

impl AsRef<str> for str {
    fn as_ref(&self) -> &str {
        self
    }
}

impl AsMut<str> for str {
    fn as_mut(&mut self) -> &mut str {
        self
    }
}

impl AsRef<[u8]> for str {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl ToOwned for str {
    type Owned = String;

    fn to_owned(&self) -> String {
        String::from(self)
    }

    fn clone_into(&self, target: &mut String) {
        target.clear();
        target.push_str(self);
    }
}

pub trait FromStr: Sized {
    type Err;

    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;
error_message!(ParseBoolError, "provided string was not `true` or `false`");

impl FromStr for bool {
    type Err = ParseBoolError;

    fn from_str(s: &str) -> Result<bool, ParseBoolError> {
        if s == "true" || s == "false" { Ok(s == "true") } else { Err(ParseBoolError) }
    }
}
