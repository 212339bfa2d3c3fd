//! How integers and floats are formatted. The machine makes the digits; signs and padding are added
//! here.

use super::rt::Options;
use super::{
    Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Result, UpperExp, UpperHex,
};
use crate::heap;
use crate::intrinsics::{float_decimal, float_exponential, int_digits};

macro_rules! in_radix {
    ($t:ty, $style:ident, $radix:literal, $prefix:literal, $upper:literal) => {
        impl $style for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                f.pad_integral(true, $prefix, int_digits(*self, $radix, $upper))
            }
        }
    };
}

macro_rules! integer {
    ($t:ty) => {
        impl Display for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                f.pad_integral(*self >= 0, "", int_digits(*self, 10, false))
            }
        }

        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                if f.has(Options::DEBUG_LOWER_HEX) {
                    LowerHex::fmt(self, f)
                } else if f.has(Options::DEBUG_UPPER_HEX) {
                    UpperHex::fmt(self, f)
                } else {
                    Display::fmt(self, f)
                }
            }
        }

        impl LowerExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                integer_exponential(f, *self >= 0, int_digits(*self, 10, false), 'e')
            }
        }

        impl UpperExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                integer_exponential(f, *self >= 0, int_digits(*self, 10, false), 'E')
            }
        }
        in_radix!($t, Binary, 2, "0b", false);
        in_radix!($t, Octal, 8, "0o", false);
        in_radix!($t, LowerHex, 16, "0x", false);
        in_radix!($t, UpperHex, 16, "0x", true);
    };
}

for_each_integer!(integer);

fn integer_exponential(
    f: &mut Formatter<'_>,
    is_nonnegative: bool,
    digits: &str,
    marker: char,
) -> Result {
    let text = heap::unseen(|| scientific(digits, f.precision(), marker));
    f.pad_integral(is_nonnegative, "", &text)
}

fn scientific(digits: &str, precision: Option<usize>, marker: char) -> String {
    let mut exponent = digits.len() - 1;
    let significant = digits.trim_end_matches('0').len().max(1);
    let wanted = precision.map_or(significant, |precision| precision + 1);
    let mut mantissa = String::from(digits);
    if wanted < significant {
        let (kept, dropped) = digits[..significant].split_at(wanted);
        let kept: u128 = kept.parse().unwrap_or(0);
        let rounds_up = dropped > "5" || (dropped == "5" && kept % 2 == 1);
        mantissa = (kept + rounds_up as u128).to_string();
        exponent += mantissa.len() - wanted;
    }
    mantissa.truncate(wanted);
    mantissa.push_str(&"0".repeat(wanted - mantissa.len()));
    if wanted > 1 {
        mantissa.insert(1, '.');
    }
    format!("{}{}{}", mantissa, marker, exponent)
}

/// The precision as the machine takes it: negative asks for the shortest text that reads back.
fn precision(f: &Formatter<'_>) -> isize {
    match f.precision() {
        Some(digits) => digits as isize,
        None => -1,
    }
}

/// Writes a float's sign and the digits that `finite` makes, or the name of a value that has none.
fn pad_float(
    f: &mut Formatter<'_>,
    value: f64,
    finite: impl FnOnce(isize) -> &'static str,
) -> Result {
    if value.is_nan() {
        return f.pad_number(&[], &["NaN"]);
    }
    let sign = f.sign(value.is_sign_negative());
    let digits = if value.is_infinite() { "inf" } else { finite(precision(f)) };
    pad_digits(f, sign, digits, "")
}

/// Writes the pieces that the real library writes, since they decide how a `String` grows: what is
/// on each side of the point, and apart from that the zeros which only place the point.
fn pad_digits(f: &mut Formatter<'_>, sign: &str, digits: &str, ending: &str) -> Result {
    let bytes = digits.as_bytes();
    let mut point = 0;
    while point < bytes.len() && bytes[point] != b'.' {
        point += 1;
    }
    let (mut from, mut to) = (point, bytes.len().min(point + 1));
    if point == bytes.len() {
        while from > 1 && bytes[from - 1] == b'0' {
            from -= 1;
        }
        return f.pad_number(&[sign], &[&digits[..from], &digits[from..], ending]);
    }
    while bytes[0] == b'0' && to < bytes.len() && bytes[to] == b'0' {
        to += 1;
    }
    f.pad_number(&[sign], &[&digits[..point], ".", &digits[point + 1..to], &digits[to..]])
}

macro_rules! float {
    ($t:ty) => {
        impl Display for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                pad_float(f, *self as f64, |precision| float_decimal(*self, precision))
            }
        }

        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                let size = self.abs();
                if f.precision().is_some() {
                    Display::fmt(self, f)
                } else if size >= 1e16 || (size != 0.0 && size < 1e-4) {
                    LowerExp::fmt(self, f)
                } else if size == size.trunc() {
                    let sign = f.sign(self.is_sign_negative());
                    pad_digits(f, sign, float_decimal(*self, -1), ".0")
                } else {
                    Display::fmt(self, f)
                }
            }
        }

        impl LowerExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                pad_float(f, *self as f64, |precision| float_exponential(*self, precision, false))
            }
        }

        impl UpperExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                pad_float(f, *self as f64, |precision| float_exponential(*self, precision, true))
            }
        }
    };
}

float!(f32);
float!(f64);
