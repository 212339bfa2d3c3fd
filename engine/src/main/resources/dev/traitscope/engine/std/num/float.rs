//! The constants and methods of `f32` and `f64`.

use super::{FloatErrorKind, FpCategory, ParseFloatError};
use crate::cmp::Ordering;
use crate::intrinsics::{self, float_binary, float_unary};
use crate::str::FromStr;

/// Methods that the machine computes under the same name.
macro_rules! machine_functions {
    ($($name:ident)*) => {$(
        pub const fn $name(self) -> Self {
            float_unary(stringify!($name), self)
        }
    )*};
}

macro_rules! float_methods {
    ($t:ident, $bits:ident, $signed:ident, $bytes:literal) => {
        pub const RADIX: u32 = 2;
        pub const MIN: $t = -Self::MAX;
        pub const NAN: $t =
            Self::from_bits(Self::INFINITY.to_bits() | 1 << (Self::MANTISSA_DIGITS - 2));
        pub const INFINITY: $t = 1.0 / 0.0;
        pub const NEG_INFINITY: $t = -1.0 / 0.0;
        const SIGN_BIT: $bits = !($bits::MAX >> 1);

        machine_functions! {
            sqrt cbrt floor ceil trunc round round_ties_even exp exp2 exp_m1 ln ln_1p log2 log10
            sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh
        }

        pub const fn to_bits(self) -> $bits {
            intrinsics::transmute(self)
        }

        pub const fn from_bits(v: $bits) -> $t {
            intrinsics::transmute(v)
        }

        pub const fn to_be_bytes(self) -> [u8; $bytes] {
            self.to_bits().to_be_bytes()
        }

        pub const fn to_le_bytes(self) -> [u8; $bytes] {
            self.to_bits().to_le_bytes()
        }

        pub const fn to_ne_bytes(self) -> [u8; $bytes] {
            self.to_bits().to_ne_bytes()
        }

        pub const fn from_be_bytes(bytes: [u8; $bytes]) -> $t {
            Self::from_bits($bits::from_be_bytes(bytes))
        }

        pub const fn from_le_bytes(bytes: [u8; $bytes]) -> $t {
            Self::from_bits($bits::from_le_bytes(bytes))
        }

        pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> $t {
            Self::from_bits($bits::from_ne_bytes(bytes))
        }

        pub const fn is_nan(self) -> bool {
            self != self
        }

        pub const fn is_infinite(self) -> bool {
            self.abs() == Self::INFINITY
        }

        pub const fn is_finite(self) -> bool {
            self.abs() < Self::INFINITY
        }

        pub const fn is_normal(self) -> bool {
            matches!(self.classify(), FpCategory::Normal)
        }

        pub const fn is_subnormal(self) -> bool {
            matches!(self.classify(), FpCategory::Subnormal)
        }

        pub const fn classify(self) -> FpCategory {
            if self.is_nan() {
                FpCategory::Nan
            } else if self.is_infinite() {
                FpCategory::Infinite
            } else if self == 0.0 {
                FpCategory::Zero
            } else if self.abs() < Self::MIN_POSITIVE {
                FpCategory::Subnormal
            } else {
                FpCategory::Normal
            }
        }

        pub const fn is_sign_positive(self) -> bool {
            self.to_bits() & Self::SIGN_BIT == 0
        }

        pub const fn is_sign_negative(self) -> bool {
            self.to_bits() & Self::SIGN_BIT != 0
        }

        pub const fn abs(self) -> $t {
            Self::from_bits(self.to_bits() & !Self::SIGN_BIT)
        }

        pub fn abs_sub(self, other: $t) -> $t {
            if self <= other { 0.0 } else { self - other }
        }

        pub const fn copysign(self, sign: $t) -> $t {
            if sign.is_sign_negative() { -self.abs() } else { self.abs() }
        }

        pub const fn signum(self) -> $t {
            if self.is_nan() { Self::NAN } else { Self::copysign(1.0, self) }
        }

        pub const fn fract(self) -> $t {
            self - self.trunc()
        }

        pub const fn recip(self) -> $t {
            1.0 / self
        }

        pub const fn to_degrees(self) -> $t {
            self * (180.0 / crate::f64::consts::PI) as $t
        }

        pub const fn to_radians(self) -> $t {
            self * (crate::$t::consts::PI / 180.0)
        }

        pub const fn max(self, other: $t) -> $t {
            if self < other || self.is_nan() { other } else { self }
        }

        pub const fn min(self, other: $t) -> $t {
            if other < self || self.is_nan() { other } else { self }
        }

        #[track_caller]
        pub const fn clamp(self, min: $t, max: $t) -> $t {
            assert!(min <= max, "min > max, or either was NaN. min = {:?}, max = {:?}", min, max);
            let raised = if self < min { min } else { self };
            if raised > max { max } else { raised }
        }

        pub const fn midpoint(self, other: $t) -> $t {
            let sum = self + other;
            if sum.is_finite() { sum / 2.0 } else { self / 2.0 + other / 2.0 }
        }

        pub const fn next_up(self) -> $t {
            if self.is_nan() || self == Self::INFINITY {
                self
            } else if self < 0.0 {
                Self::from_bits(self.to_bits() - 1)
            } else {
                Self::from_bits(self.abs().to_bits() + 1)
            }
        }

        pub const fn next_down(self) -> $t {
            -(-self).next_up()
        }

        pub fn total_cmp(&self, other: &$t) -> Ordering {
            Ord::cmp(&self.rank(), &other.rank())
        }

        /// An integer that grows with the value, from negative NaNs to positive ones.
        fn rank(self) -> $signed {
            let magnitude = self.abs().to_bits() as $signed;
            if self.is_sign_negative() { -magnitude - 1 } else { magnitude }
        }

        pub const fn mul_add(self, a: $t, b: $t) -> $t {
            intrinsics::float_mul_add(self, a, b)
        }

        pub fn div_euclid(self, rhs: $t) -> $t {
            let quotient = (self / rhs).trunc();
            if self % rhs < 0.0 { quotient - rhs.signum() } else { quotient }
        }

        pub fn rem_euclid(self, rhs: $t) -> $t {
            let remainder = self % rhs;
            if remainder < 0.0 { remainder + rhs.abs() } else { remainder }
        }

        /// Multiplies by repeated squaring, which rounds as compiled Rust does.
        pub fn powi(self, n: i32) -> $t {
            let mut power: $t = 1.0;
            let mut square = self;
            let mut rest = n.unsigned_abs();
            while rest != 0 {
                if rest % 2 == 1 {
                    power *= square;
                }
                square *= square;
                rest /= 2;
            }
            if n < 0 { 1.0 / power } else { power }
        }

        pub fn powf(self, n: $t) -> $t {
            float_binary("powf", self, n)
        }

        pub fn atan2(self, other: $t) -> $t {
            float_binary("atan2", self, other)
        }

        pub fn hypot(self, other: $t) -> $t {
            float_binary("hypot", self, other)
        }

        pub fn log(self, base: $t) -> $t {
            self.ln() / base.ln()
        }

        pub fn sin_cos(self) -> ($t, $t) {
            (self.sin(), self.cos())
        }

        pub unsafe fn to_int_unchecked<Int: super::wrappers::Integer>(self) -> Int {
            Int::truncate(self as f64)
        }
    };
}

impl f32 {
    pub const MANTISSA_DIGITS: u32 = 24;
    pub const DIGITS: u32 = 6;
    pub const EPSILON: f32 = 1.1920929e-7;
    pub const MIN_POSITIVE: f32 = 1.1754944e-38;
    pub const MAX: f32 = 3.4028235e38;
    pub const MIN_EXP: i32 = -125;
    pub const MAX_EXP: i32 = 128;
    pub const MIN_10_EXP: i32 = -37;
    pub const MAX_10_EXP: i32 = 38;

    float_methods!(f32, u32, i32, 4);
}

impl f64 {
    pub const MANTISSA_DIGITS: u32 = 53;
    pub const DIGITS: u32 = 15;
    pub const EPSILON: f64 = 2.220446049250313e-16;
    pub const MIN_POSITIVE: f64 = 2.2250738585072014e-308;
    pub const MAX: f64 = 1.7976931348623157e308;
    pub const MIN_EXP: i32 = -1021;
    pub const MAX_EXP: i32 = 1024;
    pub const MIN_10_EXP: i32 = -307;
    pub const MAX_10_EXP: i32 = 308;

    float_methods!(f64, u64, i64, 8);
}

fn parse<F>(text: &str) -> Result<F, ParseFloatError> {
    match intrinsics::float_parse::<F>(text) {
        (value, true) => Ok(value),
        _ if text.is_empty() => Err(ParseFloatError { kind: FloatErrorKind::Empty }),
        _ => Err(ParseFloatError { kind: FloatErrorKind::Invalid }),
    }
}

impl FromStr for f32 {
    type Err = ParseFloatError;

    fn from_str(src: &str) -> Result<f32, ParseFloatError> {
        parse(src)
    }
}

impl FromStr for f64 {
    type Err = ParseFloatError;

    fn from_str(src: &str) -> Result<f64, ParseFloatError> {
        parse(src)
    }
}
