//! The traits of `String`, and `ToString`.

use super::FromUtf8Error;
use crate::borrow::{Borrow, BorrowMut, Cow};
use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Display, Formatter, Write};
use crate::hash::{Hash, Hasher};
use crate::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut};
use crate::slice::SliceIndex;
use crate::str::FromStr;

impl Deref for String {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl DerefMut for String {
    fn deref_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl<I: SliceIndex<str>> Index<I> for String {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        index.part_of(self.as_str())
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for String {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        index.part_of_mut(self.as_mut_str())
    }
}

impl Clone for String {
    fn clone(&self) -> String {
        String::from(self.as_str())
    }

    fn clone_from(&mut self, source: &String) {
        self.clear();
        self.push_str(source);
    }
}

impl Default for String {
    fn default() -> String {
        String::new()
    }
}

impl Display for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl Debug for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_str(), f)
    }
}

impl Write for String {
    fn write_str(&mut self, s: &str) -> fmt::Result {
        self.push_str(s);
        Ok(())
    }

    fn write_char(&mut self, c: char) -> fmt::Result {
        self.push(c);
        Ok(())
    }
}

impl Hash for String {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(self.as_str(), state)
    }
}

macro_rules! equal_as_text {
    ($left:ty, $right:ty) => {
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <str as PartialEq>::eq(self, other)
            }
        }
    };
}

equal_as_text!(String, String);
equal_as_text!(String, str);
equal_as_text!(String, &str);
equal_as_text!(String, Cow<'_, str>);
equal_as_text!(str, String);
equal_as_text!(&str, String);
equal_as_text!(str, Cow<'_, str>);
equal_as_text!(&str, Cow<'_, str>);
equal_as_text!(Cow<'_, str>, str);
equal_as_text!(Cow<'_, str>, &str);
equal_as_text!(Cow<'_, str>, String);

impl Eq for String {}
impl PartialOrd for String {
    fn partial_cmp(&self, other: &String) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for String {
    fn cmp(&self, other: &String) -> Ordering {
        Ord::cmp(self.as_str(), other.as_str())
    }
}

impl Add<&str> for String {
    type Output = String;

    fn add(mut self, other: &str) -> String {
        self.push_str(other);
        self
    }
}

impl AddAssign<&str> for String {
    fn add_assign(&mut self, other: &str) {
        self.push_str(other)
    }
}

impl AsRef<str> for String {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl AsMut<str> for String {
    fn as_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl AsRef<[u8]> for String {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl Borrow<str> for String {
    fn borrow(&self) -> &str {
        self.as_str()
    }
}

impl BorrowMut<str> for String {
    fn borrow_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl From<&str> for String {
    fn from(text: &str) -> String {
        let mut copy = String::with_capacity(text.len());
        copy.push_str(text);
        copy
    }
}

impl From<&mut str> for String {
    fn from(text: &mut str) -> String {
        String::from(&*text)
    }
}

impl From<&String> for String {
    fn from(text: &String) -> String {
        String::from(text.as_str())
    }
}

impl From<char> for String {
    fn from(c: char) -> String {
        String::from(c.encode_utf8(&mut [0; 4]))
    }
}

impl From<Box<str>> for String {
    fn from(text: Box<str>) -> String {
        text.into_string()
    }
}

impl From<Cow<'_, str>> for String {
    fn from(text: Cow<'_, str>) -> String {
        text.into_owned()
    }
}

impl TryFrom<Vec<u8>> for String {
    type Error = FromUtf8Error;

    fn try_from(bytes: Vec<u8>) -> Result<String, FromUtf8Error> {
        String::from_utf8(bytes)
    }
}

pub type ParseError = Infallible;

impl FromStr for String {
    type Err = Infallible;

    fn from_str(s: &str) -> Result<String, Infallible> {
        Ok(String::from(s))
    }
}

/// A piece has at least `$least` bytes. `$start` makes the text that collecting begins with, and may
/// take the first piece for that.
macro_rules! built_from {
    ($item:ty, $least:literal, |$text:ident, $piece:ident| $push:expr, |$rest:pat_param| $start:expr) => {
        impl<'a> Extend<$item> for String {
            fn extend<I: IntoIterator<Item = $item>>(&mut self, iter: I) {
                let ($text, pieces) = (self, iter.into_iter());
                if $least > 0 {
                    $text.reserve(pieces.size_hint().0);
                }
                for $piece in pieces {
                    $push;
                }
            }
        }

        impl<'a> FromIterator<$item> for String {
            fn from_iter<I: IntoIterator<Item = $item>>(iter: I) -> String {
                let mut pieces = iter.into_iter();
                let $rest = &mut pieces;
                let Some(mut text) = $start else { return String::new() };
                <String as Extend<$item>>::extend(&mut text, pieces);
                text
            }
        }
    };
}

built_from!(char, 1, |text, c| text.push(c), |_| Some(String::new()));
built_from!(&'a char, 1, |text, c| text.push(*c), |_| Some(String::new()));
built_from!(&'a str, 0, |text, piece| text.push_str(piece), |_| Some(String::new()));
built_from!(String, 0, |text, piece| text.push_str(&piece), |pieces| pieces.next());
built_from!(Box<str>, 0, |text, piece| text.push_str(&piece), |_| Some(String::new()));
built_from!(Cow<'a, str>, 0, |text, piece| text.push_str(&piece), |pieces| pieces.next().map(Cow::into_owned));
