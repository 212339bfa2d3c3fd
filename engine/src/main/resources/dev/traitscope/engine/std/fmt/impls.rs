//! How references, text and the other simple types are formatted.

use super::{
    Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result, UpperExp,
    UpperHex, Write,
};

macro_rules! through_references {
    ($($style:ident)*) => {$(
        impl<T: ?Sized + $style> $style for &T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                T::fmt(*self, f)
            }
        }

        impl<T: ?Sized + $style> $style for &mut T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                T::fmt(&**self, f)
            }
        }
    )*};
}

through_references! { Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp }
impl<T: ?Sized> Pointer for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_address((*self as *const T).addr())
    }
}

impl<T: ?Sized> Pointer for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_address((&**self as *const T).addr())
    }
}

impl Debug for ! {
    fn fmt(&self, _f: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl Display for ! {
    fn fmt(&self, _f: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl Display for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(if *self { "true" } else { "false" })
    }
}

impl Debug for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Display::fmt(self, f)
    }
}

impl Display for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(self)
    }
}

impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str("\"")?;
        let mut written = 0;
        for (index, c) in self.char_indices() {
            if c != '\'' && c.needs_debug_escape() {
                f.write_str(&self[written..index])?;
                Display::fmt(&c.escape_debug(), f)?;
                written = index + c.len_utf8();
            }
        }
        f.write_str(&self[written..])?;
        f.write_str("\"")
    }
}

impl Display for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(self.encode_utf8(&mut [0; 4]))
    }
}

impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str("'")?;
        if *self != '"' && self.needs_debug_escape() {
            Display::fmt(&self.escape_debug(), f)?;
        } else {
            f.write_char(*self)?;
        }
        f.write_str("'")
    }
}

impl<T: Debug> Debug for [T] {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
