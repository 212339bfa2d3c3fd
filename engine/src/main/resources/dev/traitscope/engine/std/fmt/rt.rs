//! What `format_args!` expands to.

use super::{
    Alignment, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result,
    UpperExp, UpperHex,
};
use crate::intrinsics;
use crate::marker::PhantomData;

/// A format string that has been taken apart, with the values for its placeholders.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    /// Without values, the text itself. With them, a series of parts: a zero byte stands for the
    /// next value, and any other byte is the length of the text that follows it.
    #[doc(hidden)]
    pub template: &'static str,
    #[doc(hidden)]
    pub values: &'a [Argument<'a>],
}

/// What a placeholder says after its colon.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Options {
    pub fill: char,
    pub align: Option<Alignment>,
    pub flags: u8,
    pub width: Option<usize>,
    pub precision: Option<usize>,
}

impl Options {
    pub(crate) const PLUS: u8 = 1;
    pub(crate) const MINUS: u8 = 2;
    pub(crate) const ALTERNATE: u8 = 4;
    pub(crate) const ZERO_PAD: u8 = 8;
    pub(crate) const DEBUG_LOWER_HEX: u8 = 16;
    pub(crate) const DEBUG_UPPER_HEX: u8 = 32;

    pub(crate) const DEFAULT: Options =
        Options { fill: ' ', align: None, flags: 0, width: None, precision: None };
}

/// A borrowed value with its type forgotten, and the function that formats it.
#[doc(hidden)]
pub struct Argument<'a> {
    value: *const (),
    format: fn(*const (), &mut Formatter<'_>) -> Result,
    options: Options,
    borrow: PhantomData<&'a ()>,
}

/// These are not `const`, since nothing is formatted at compile time.
macro_rules! argument_constructors {
    ($($name:ident $style:ident)*) => {
        $(
            pub fn $name<'a, T: $style>(value: &'a T) -> Argument<'a> {
                Argument::new(value, <T as $style>::fmt)
            }
        )*
    };
}

argument_constructors! {
    format_display Display format_debug Debug format_lower_hex LowerHex format_upper_hex UpperHex
    format_octal Octal format_binary Binary format_lower_exp LowerExp format_upper_exp UpperExp
    format_pointer Pointer
}

/// The argument of `panic!("{}", message)`, which is allowed at compile time.
pub const fn panic_message<'a, T: Display>(value: &'a T) -> Argument<'a> {
    Argument::new(value, <T as Display>::fmt)
}

impl<'a> Argument<'a> {
    const fn new<T>(value: &'a T, format: fn(&T, &mut Formatter<'_>) -> Result) -> Argument<'a> {
        Argument {
            value: value as *const T as *const (),
            format: unsafe { intrinsics::transmute(format) },
            options: Options::DEFAULT,
            borrow: PhantomData,
        }
    }

    pub const fn with(self, options: Options) -> Argument<'a> {
        Argument { options, ..self }
    }
}

/// A width or precision that comes from an argument.
pub const fn count(value: &usize) -> usize {
    if *value > 0xFFFF {
        panic!("Formatting argument out of range");
    }
    *value
}

impl<'a> Arguments<'a> {
    #[doc(hidden)]
    pub const fn from_text(text: &'static str) -> Arguments<'a> {
        Arguments { template: text, values: &[] }
    }

    /// The whole text, if there is nothing to fill in.
    pub const fn as_str(&self) -> Option<&'static str> {
        if let [] = self.values { Some(self.template) } else { None }
    }

    /// The room that `format!` starts with: twice the literal text, unless a value comes first and
    /// that text is short.
    pub(crate) fn likely_length(&self) -> usize {
        let parts = self.template.as_bytes();
        if let [] = self.values {
            return parts.len();
        }
        let (mut at, mut literal) = (0, 0);
        while at < parts.len() {
            literal += parts[at] as usize;
            at += 1 + parts[at] as usize;
        }
        if parts[0] == 0 && literal < 16 { 0 } else { 2 * literal }
    }

    /// Writes every part, and leaves the formatter's options as they were.
    pub(crate) fn write_to(&self, f: &mut Formatter<'_>) -> Result {
        if let [] = self.values {
            return f.write_str(self.template);
        }
        let outer = f.options;
        let parts = self.template.as_bytes();
        let mut at = 0;
        let mut next_value = 0;
        let mut result = Ok(());
        while at < parts.len() && let Ok(()) = result {
            let length = parts[at] as usize;
            result = if length == 0 {
                let argument = &self.values[next_value];
                next_value += 1;
                f.options = argument.options;
                (argument.format)(argument.value, f)
            } else {
                f.write_str(unsafe { &*intrinsics::from_raw_parts::<str>(&raw const parts[at + 1], length) })
            };
            at += 1 + length;
        }
        f.options = outer;
        result
    }
}

impl Display for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.write_to(f)
    }
}

impl Debug for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.write_to(f)
    }
}
