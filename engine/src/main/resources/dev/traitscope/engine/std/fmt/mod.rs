//! Turning values into text: the formatting traits, and the `Formatter` that they write to.

mod builders;
mod impls;
mod numbers;
pub(crate) mod rt;

pub use self::builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple};
pub use self::rt::Arguments;
use self::rt::Options;

pub type Result = crate::result::Result<(), Error>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;
error_message!(Error, "an error occurred when formatting an argument");

pub trait Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Binary {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Octal {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Pointer {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// Somewhere that text can go.
pub trait Write {
    fn write_str(&mut self, s: &str) -> Result;

    fn write_char(&mut self, c: char) -> Result {
        self.write_str(c.encode_utf8(&mut [0; 4]))
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        let mut output: &mut Self = self;
        write(&mut output, args)
    }
}

impl<W: Write + ?Sized> Write for &mut W {
    fn write_str(&mut self, s: &str) -> Result {
        W::write_str(&mut **self, s)
    }

    fn write_char(&mut self, c: char) -> Result {
        W::write_char(&mut **self, c)
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        W::write_fmt(&mut **self, args)
    }
}

pub fn write(output: &mut dyn Write, fmt: Arguments<'_>) -> Result {
    fmt.write_to(&mut Formatter::over(output))
}

pub fn format(args: Arguments<'_>) -> String {
    let mut text = String::with_capacity(args.likely_length());
    if let Err(_) = write(&mut text, args) {
        panic!(
            "a formatting trait implementation returned an error when the underlying stream did not: Error"
        );
    }
    text
}

pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> {
    FromFn(f)
}

pub struct FromFn<F>(F);

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
    Center,
}

/// An output, with the options of the placeholder that is being filled.
pub struct Formatter<'a> {
    options: Options,
    output: &'a mut (dyn Write + 'a),
}

impl<'a> Formatter<'a> {
    pub(crate) fn over(output: &'a mut (dyn Write + 'a)) -> Formatter<'a> {
        Formatter { options: Options::DEFAULT, output }
    }

    pub fn write_str(&mut self, data: &str) -> Result {
        self.output.write_str(data)
    }

    pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result {
        fmt.write_to(self)
    }

    pub fn fill(&self) -> char {
        self.options.fill
    }

    pub fn align(&self) -> Option<Alignment> {
        self.options.align
    }

    pub fn width(&self) -> Option<usize> {
        self.options.width
    }

    pub fn precision(&self) -> Option<usize> {
        self.options.precision
    }

    pub fn sign_plus(&self) -> bool {
        self.has(Options::PLUS)
    }

    pub fn sign_minus(&self) -> bool {
        self.has(Options::MINUS)
    }

    pub fn alternate(&self) -> bool {
        self.has(Options::ALTERNATE)
    }

    pub fn sign_aware_zero_pad(&self) -> bool {
        self.has(Options::ZERO_PAD)
    }

    pub fn flags(&self) -> u32 {
        self.options.flags as u32
    }

    fn has(&self, flag: u8) -> bool {
        self.options.flags & flag != 0
    }

    /// Writes text, cut to the precision and filled to the width.
    pub fn pad(&mut self, s: &str) -> Result {
        let mut text = s;
        if let Some(precision) = self.options.precision {
            if let Some((end, _)) = s.char_indices().nth(precision) {
                text = &s[..end];
            }
        }
        match self.options.width {
            None => self.output.write_str(text),
            Some(width) => self.write_filled(
                &[],
                &[text],
                width.saturating_sub(text.chars().count()),
                Alignment::Left,
            ),
        }
    }

    /// Writes a number's digits with its sign, and with the prefix if `#` was given.
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result {
        if is_nonnegative && self.options.flags == 0 && self.options.width.is_none() {
            return self.output.write_str(buf);
        }
        let sign = self.sign(!is_nonnegative);
        self.pad_number(&[sign, if self.alternate() { prefix } else { "" }], &[buf])
    }

    fn sign(&self, is_negative: bool) -> &'static str {
        if is_negative {
            "-"
        } else if self.sign_plus() {
            "+"
        } else {
            ""
        }
    }

    /// Zeros go between the sign and prefix, which `lead`, and the digits.
    fn pad_number(&mut self, lead: &[&str], digits: &[&str]) -> Result {
        let Some(width) = self.options.width else {
            self.write_all(lead)?;
            return self.write_all(digits);
        };
        let missing = lead.iter().chain(digits).fold(width, |left, part| left.saturating_sub(part.len()));
        if !self.sign_aware_zero_pad() {
            return self.write_filled(lead, digits, missing, Alignment::Right);
        }
        self.write_all(lead)?;
        self.repeat('0', missing)?;
        self.write_all(digits)
    }

    /// Writes an address as `{:p}` shows it; `#` fills it with zeros to the full width of a
    /// pointer.
    pub(crate) fn pad_address(&mut self, address: usize) -> Result {
        let outer = self.options;
        if self.alternate() {
            self.options.flags |= Options::ZERO_PAD;
            self.options.width = Some(outer.width.unwrap_or(18));
        }
        self.options.flags |= Options::ALTERNATE;
        let result = LowerHex::fmt(&address, self);
        self.options = outer;
        result
    }

    fn write_filled(
        &mut self,
        lead: &[&str],
        parts: &[&str],
        missing: usize,
        default: Alignment,
    ) -> Result {
        let before = match self.options.align.unwrap_or(default) {
            Alignment::Left => 0,
            Alignment::Center => missing / 2,
            Alignment::Right => missing,
        };
        let fill = self.options.fill;
        self.repeat(fill, before)?;
        self.write_all(lead)?;
        self.write_all(parts)?;
        self.repeat(fill, missing - before)
    }

    fn write_all(&mut self, mut parts: &[&str]) -> Result {
        while let [part, later @ ..] = parts {
            if !part.is_empty() {
                self.output.write_str(part)?;
            }
            parts = later;
        }
        Ok(())
    }

    fn repeat(&mut self, fill: char, count: usize) -> Result {
        for _ in 0..count {
            self.output.write_char(fill)?;
        }
        Ok(())
    }
}

impl Write for Formatter<'_> {
    fn write_str(&mut self, s: &str) -> Result {
        self.output.write_str(s)
    }

    fn write_char(&mut self, c: char) -> Result {
        self.output.write_char(c)
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        args.write_to(self)
    }
}
