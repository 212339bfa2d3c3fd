//! Conversions between the numeric types, and from text.

use super::{NonZero, ParseIntError, TryFromIntError};
use crate::convert::Infallible;
use crate::str::FromStr;

macro_rules! lossless {
    ($source:ty => $($target:ty)*) => {$(
        impl From<$source> for $target {
            fn from(value: $source) -> $target {
                value as $target
            }
        }
    )*};
}

/// A conversion between integers, which also holds between their `NonZero` forms.
macro_rules! widening {
    ($source:ty => $($target:ty)*) => {
        lossless! { $source => $($target)* }
        $(
            impl From<NonZero<$source>> for NonZero<$target> {
                fn from(value: NonZero<$source>) -> Self {
                    NonZero(value.0 as $target)
                }
            }
        )*
    };
}

lossless! { bool => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize }
widening! { u8 => u16 u32 u64 u128 usize i16 i32 i64 i128 isize }
lossless! { u8 => f32 f64 }
widening! { u16 => u32 u64 u128 usize i32 i64 i128 }
lossless! { u16 => f32 f64 }
widening! { u32 => u64 u128 i64 i128 }
lossless! { u32 => f64 }
widening! { u64 => u128 i128 }
widening! { i8 => i16 i32 i64 i128 isize }
lossless! { i8 => f32 f64 }
widening! { i16 => i32 i64 i128 isize }
lossless! { i16 => f32 f64 }
widening! { i32 => i64 i128 }
lossless! { i32 => f64 }
widening! { i64 => i128 }
lossless! { f32 => f64 }
lossless! { char => u32 u64 u128 }
impl From<bool> for f32 {
    fn from(value: bool) -> f32 {
        value as u8 as f32
    }
}

impl From<bool> for f64 {
    fn from(value: bool) -> f64 {
        value as u8 as f64
    }
}

/// A value fits if it keeps its sign and comes back unchanged.
macro_rules! checked {
    ($source:ty => $($target:ty)*) => {$(
        impl TryFrom<$source> for $target {
            type Error = TryFromIntError;

            fn try_from(value: $source) -> Result<$target, TryFromIntError> {
                let converted = value as $target;
                let fits = converted as $source == value && (converted > 0) == (value > 0);
                if fits { Ok(converted) } else { Err(TryFromIntError(())) }
            }
        }

        impl TryFrom<NonZero<$source>> for NonZero<$target> {
            type Error = TryFromIntError;

            fn try_from(value: NonZero<$source>) -> Result<Self, TryFromIntError> {
                <$target>::try_from(value.0).map(NonZero)
            }
        }
    )*};
}

checked! { u8 => i8 }
checked! { u16 => u8 i8 i16 isize }
checked! { u32 => u8 u16 usize i8 i16 i32 isize }
checked! { u64 => u8 u16 u32 usize i8 i16 i32 i64 isize }
checked! { u128 => u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize }
checked! { usize => u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 isize }
checked! { i8 => u8 u16 u32 u64 u128 usize }
checked! { i16 => u8 u16 u32 u64 u128 usize i8 }
checked! { i32 => u8 u16 u32 u64 u128 usize i8 i16 isize }
checked! { i64 => u8 u16 u32 u64 u128 usize i8 i16 i32 isize }
checked! { i128 => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 isize }
checked! { isize => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 }
macro_rules! parse_integer {
    ($t:ty) => {
        impl FromStr for $t {
            type Err = ParseIntError;

            fn from_str(src: &str) -> Result<$t, ParseIntError> {
                <$t>::from_str_radix(src, 10)
            }
        }
    };
}

for_each_integer!(parse_integer);
macro_rules! to_bool {
    ($($t:ty)*) => {$(
        impl TryFrom<$t> for bool {
            type Error = TryFromIntError;

            fn try_from(value: $t) -> Result<bool, TryFromIntError> {
                if value == 0 || value == 1 { Ok(value == 1) } else { Err(TryFromIntError(())) }
            }
        }
    )*};
}

to_bool! { u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 }

impl From<Infallible> for TryFromIntError {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}
