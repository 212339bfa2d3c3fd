//! ASCII classes and cases, for bytes, characters and their slices.

use crate::fmt::{self, Display, Formatter, Write};
use crate::{heap, intrinsics, vec};

macro_rules! ascii_methods {
    ($t:ty) => {
        pub const fn is_ascii(&self) -> bool {
            (*self as u32) < 128
        }

        pub const fn is_ascii_alphabetic(&self) -> bool {
            matches!(*self as char, 'a'..='z' | 'A'..='Z')
        }

        pub const fn is_ascii_uppercase(&self) -> bool {
            matches!(*self as char, 'A'..='Z')
        }

        pub const fn is_ascii_lowercase(&self) -> bool {
            matches!(*self as char, 'a'..='z')
        }

        pub const fn is_ascii_alphanumeric(&self) -> bool {
            matches!(*self as char, 'a'..='z' | 'A'..='Z' | '0'..='9')
        }

        pub const fn is_ascii_digit(&self) -> bool {
            matches!(*self as char, '0'..='9')
        }

        pub const fn is_ascii_hexdigit(&self) -> bool {
            matches!(*self as char, '0'..='9' | 'a'..='f' | 'A'..='F')
        }

        pub const fn is_ascii_punctuation(&self) -> bool {
            self.is_ascii_graphic() && !self.is_ascii_alphanumeric()
        }

        pub const fn is_ascii_graphic(&self) -> bool {
            matches!(*self as char, '!'..='~')
        }

        pub const fn is_ascii_whitespace(&self) -> bool {
            matches!(*self as char, ' ' | '\t' | '\n' | '\x0C' | '\r')
        }

        pub const fn is_ascii_control(&self) -> bool {
            matches!(*self as char, '\0'..='\x1F' | '\x7F')
        }

        pub const fn to_ascii_uppercase(&self) -> $t {
            if self.is_ascii_lowercase() { (*self as u8 - 32) as $t } else { *self }
        }

        pub const fn to_ascii_lowercase(&self) -> $t {
            if self.is_ascii_uppercase() { (*self as u8 + 32) as $t } else { *self }
        }

        pub const fn make_ascii_uppercase(&mut self) {
            *self = self.to_ascii_uppercase();
        }

        pub const fn make_ascii_lowercase(&mut self) {
            *self = self.to_ascii_lowercase();
        }

        pub const fn eq_ignore_ascii_case(&self, other: &$t) -> bool {
            self.to_ascii_lowercase() == other.to_ascii_lowercase()
        }
    };
}

impl char {
    ascii_methods!(char);
}

impl u8 {
    ascii_methods!(u8);

    pub fn escape_ascii(self) -> EscapeDefault {
        escape_default(self)
    }
}

impl [u8] {
    pub const fn is_ascii(&self) -> bool {
        let mut rest = self;
        while let [0..=127, later @ ..] = rest {
            rest = later;
        }
        rest.is_empty()
    }

    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        if self.len() != other.len() {
            return false;
        }
        let mut index = 0;
        while index < self.len() && self[index].eq_ignore_ascii_case(&other[index]) {
            index += 1;
        }
        index == self.len()
    }

    pub const fn make_ascii_uppercase(&mut self) {
        let mut rest = self;
        while let [first, later @ ..] = rest {
            first.make_ascii_uppercase();
            rest = later;
        }
    }

    pub const fn make_ascii_lowercase(&mut self) {
        let mut rest = self;
        while let [first, later @ ..] = rest {
            first.make_ascii_lowercase();
            rest = later;
        }
    }

    pub fn to_ascii_uppercase(&self) -> Vec<u8> {
        self.iter().map(u8::to_ascii_uppercase).collect()
    }

    pub fn to_ascii_lowercase(&self) -> Vec<u8> {
        self.iter().map(u8::to_ascii_lowercase).collect()
    }

    pub const fn trim_ascii_start(&self) -> &[u8] {
        let mut rest = self;
        while let [b' ' | b'\t' | b'\n' | 0x0C | b'\r', later @ ..] = rest {
            rest = later;
        }
        rest
    }

    pub const fn trim_ascii_end(&self) -> &[u8] {
        let mut rest = self;
        while let [earlier @ .., b' ' | b'\t' | b'\n' | 0x0C | b'\r'] = rest {
            rest = earlier;
        }
        rest
    }

    pub const fn trim_ascii(&self) -> &[u8] {
        self.trim_ascii_start().trim_ascii_end()
    }
}

pub fn escape_default(c: u8) -> EscapeDefault {
    let text: String = heap::unseen(|| match c {
        b'\t' | b'\n' | b'\r' | b'\\' | b'\'' | b'"' | b' '..=b'~' => {
            (c as char).escape_default().collect()
        }
        _ => {
            String::from(if c < 16 { "\\x0" } else { "\\x" }) + intrinsics::int_digits(c, 16, false)
        }
    });
    EscapeDefault { inner: text.into_bytes().into_iter() }
}

#[derive(Debug)]
pub struct EscapeDefault {
    inner: vec::IntoIter<u8>,
}

impl Clone for EscapeDefault {
    fn clone(&self) -> EscapeDefault {
        EscapeDefault { inner: heap::unseen(|| self.inner.clone()) }
    }
}

wrapped_iterator!([] EscapeDefault => u8, |byte| byte; double_ended exact_size fused);

impl Display for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| f.write_char(byte as char))
    }
}

/// The ASCII methods as a trait, from before the types had them.
pub trait AsciiExt {
    type Owned;

    fn is_ascii(&self) -> bool;
    fn to_ascii_uppercase(&self) -> Self::Owned;
    fn to_ascii_lowercase(&self) -> Self::Owned;
    fn eq_ignore_ascii_case(&self, other: &Self) -> bool;
    fn make_ascii_uppercase(&mut self);
    fn make_ascii_lowercase(&mut self);
}

macro_rules! ascii_extension {
    ($t:ty, $owned:ty) => {
        impl AsciiExt for $t {
            type Owned = $owned;

            fn is_ascii(&self) -> bool {
                <$t>::is_ascii(self)
            }

            fn to_ascii_uppercase(&self) -> $owned {
                <$t>::to_ascii_uppercase(self)
            }

            fn to_ascii_lowercase(&self) -> $owned {
                <$t>::to_ascii_lowercase(self)
            }

            fn eq_ignore_ascii_case(&self, other: &$t) -> bool {
                <$t>::eq_ignore_ascii_case(self, other)
            }

            fn make_ascii_uppercase(&mut self) {
                <$t>::make_ascii_uppercase(self)
            }

            fn make_ascii_lowercase(&mut self) {
                <$t>::make_ascii_lowercase(self)
            }
        }
    };
}

ascii_extension!(u8, u8);
ascii_extension!(char, char);
ascii_extension!([u8], Vec<u8>);
ascii_extension!(str, String);
