//! What `format_args!` expands to.

use super::{
    Alignment, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result,
    UpperExp, UpperHex,
};
use crate::marker::PhantomData;

/// A format string that has been taken apart, with the values for its placeholders.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    #[doc(hidden)]
    pub pieces: &'a [Piece],
    #[doc(hidden)]
    pub values: &'a [Argument<'a>],
}

/// A stretch of a format string. The number is an index into the values.
#[doc(hidden)]
pub enum Piece {
    Text(&'static str),
    Plain(usize),
    Styled(usize, Spec),
}

/// What a placeholder says after its colon.
#[doc(hidden)]
pub struct Spec {
    pub fill: char,
    pub align: Option<Alignment>,
    pub flags: u8,
    pub width: Count,
    pub precision: Count,
}

/// A width or precision.
#[doc(hidden)]
pub enum Count {
    Unset,
    Fixed(usize),
    FromValue(usize),
}

/// The options that a `Formatter` carries.
#[derive(Clone, Copy)]
pub(crate) struct Options {
    pub(crate) fill: char,
    pub(crate) align: Option<Alignment>,
    pub(crate) flags: u8,
    pub(crate) width: Option<usize>,
    pub(crate) precision: Option<usize>,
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
    borrow: PhantomData<&'a ()>,
}

macro_rules! argument_constructors {
    ($($name:ident $style:ident)*) => {
        $(
            pub const fn $name<T: $style>(value: &'a T) -> Argument<'a> {
                Argument::new(value, <T as $style>::fmt)
            }
        )*
    };
}

impl<'a> Argument<'a> {
    const fn new<T>(value: &'a T, format: fn(&T, &mut Formatter<'_>) -> Result) -> Argument<'a> {
        Argument {
            value: value as *const T as *const (),
            format: unsafe { crate::intrinsics::transmute(format) },
            borrow: PhantomData,
        }
    }

    argument_constructors! {
        display Display debug Debug lower_hex LowerHex upper_hex UpperHex octal Octal
        binary Binary lower_exp LowerExp upper_exp UpperExp pointer Pointer
    }

    /// A value that is only read as a width or precision.
    pub const fn count(value: &'a usize) -> Argument<'a> {
        Argument::new(value, |_, _| Ok(()))
    }
}

impl<'a> Arguments<'a> {
    /// The whole text, if there is nothing to fill in.
    pub const fn as_str(&self) -> Option<&'static str> {
        match self.pieces {
            [] => Some(""),
            [Piece::Text(text)] => Some(*text),
            _ => None,
        }
    }

    /// Writes every piece, and leaves the formatter's options as they were.
    pub(crate) fn write_to(&self, f: &mut Formatter<'_>) -> Result {
        let outer = f.options;
        let mut result = Ok(());
        let mut rest = self.pieces;
        while let [piece, later @ ..] = rest {
            result = match piece {
                Piece::Text(text) => f.write_str(text),
                Piece::Plain(index) => self.write_value(*index, Options::DEFAULT, f),
                Piece::Styled(index, spec) => self.write_value(*index, self.options(spec), f),
            };
            if let Err(_) = result {
                break;
            }
            rest = later;
        }
        f.options = outer;
        result
    }

    fn write_value(&self, index: usize, options: Options, f: &mut Formatter<'_>) -> Result {
        let argument = &self.values[index];
        f.options = options;
        (argument.format)(argument.value, f)
    }

    fn options(&self, spec: &Spec) -> Options {
        Options {
            fill: spec.fill,
            align: spec.align,
            flags: spec.flags,
            width: self.count(&spec.width),
            precision: self.count(&spec.precision),
        }
    }

    fn count(&self, count: &Count) -> Option<usize> {
        match *count {
            Count::Unset => None,
            Count::Fixed(number) => Some(number),
            Count::FromValue(index) => {
                let number = unsafe { *(self.values[index].value as *const usize) };
                if number > 0xFFFF {
                    panic!("Formatting argument out of range");
                }
                Some(number)
            }
        }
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
