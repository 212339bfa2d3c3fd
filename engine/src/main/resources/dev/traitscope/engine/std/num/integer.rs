//! The methods that signed and unsigned integers share.

macro_rules! integer_methods {
    ($t:ident, $unsigned:ident, $bits:literal, $bytes:literal) => {
        pub const BITS: u32 = $bits;

        pub const fn min_value() -> $t {
            Self::MIN
        }

        pub const fn max_value() -> $t {
            Self::MAX
        }

        #[track_caller]
        pub const fn from_str_radix(src: &str, radix: u32) -> Result<$t, ParseIntError> {
            assert!(
                radix >= 2 && radix <= 36,
                "from_ascii_radix: radix must lie in the range `[2, 36]` - found {}",
                radix
            );
            let (negative, mut digits): (bool, &[u8]) = match src.as_bytes() {
                [] => return Err(ParseIntError { kind: IntErrorKind::Empty }),
                [b'+', digits @ ..] if !digits.is_empty() => (false, digits),
                [b'-', digits @ ..] if !digits.is_empty() && Self::MIN != 0 => (true, digits),
                digits => (false, digits),
            };
            let mut value: $t = 0;
            while let [first, later @ ..] = digits {
                let Some(digit) = (*first as char).to_digit(radix) else {
                    return Err(ParseIntError { kind: IntErrorKind::InvalidDigit });
                };
                let (shifted, too_long) = value.overflowing_mul(radix as $t);
                let (next, too_large) = if negative {
                    shifted.overflowing_sub(digit as $t)
                } else {
                    shifted.overflowing_add(digit as $t)
                };
                if too_long || too_large {
                    let kind = if negative {
                        IntErrorKind::NegOverflow
                    } else {
                        IntErrorKind::PosOverflow
                    };
                    return Err(ParseIntError { kind });
                }
                value = next;
                digits = later;
            }
            Ok(value)
        }

        pub const fn count_ones(self) -> u32 {
            intrinsics::count_ones(self)
        }

        pub const fn count_zeros(self) -> u32 {
            intrinsics::count_ones(!self)
        }

        pub const fn leading_zeros(self) -> u32 {
            intrinsics::leading_zeros(self)
        }

        pub const fn trailing_zeros(self) -> u32 {
            intrinsics::trailing_zeros(self)
        }

        pub const fn leading_ones(self) -> u32 {
            intrinsics::leading_zeros(!self)
        }

        pub const fn trailing_ones(self) -> u32 {
            intrinsics::trailing_zeros(!self)
        }

        pub const fn rotate_left(self, n: u32) -> $t {
            intrinsics::rotate_left(self, n)
        }

        pub const fn rotate_right(self, n: u32) -> $t {
            intrinsics::rotate_right(self, n)
        }

        pub const fn swap_bytes(self) -> $t {
            intrinsics::swap_bytes(self)
        }

        pub const fn reverse_bits(self) -> $t {
            intrinsics::reverse_bits(self)
        }

        pub const fn from_be(x: $t) -> $t {
            x.swap_bytes()
        }

        pub const fn from_le(x: $t) -> $t {
            x
        }

        pub const fn to_be(self) -> $t {
            self.swap_bytes()
        }

        pub const fn to_le(self) -> $t {
            self
        }

        pub const fn to_be_bytes(self) -> [u8; $bytes] {
            intrinsics::transmute(self.swap_bytes())
        }

        pub const fn to_le_bytes(self) -> [u8; $bytes] {
            intrinsics::transmute(self)
        }

        pub const fn to_ne_bytes(self) -> [u8; $bytes] {
            intrinsics::transmute(self)
        }

        pub const fn from_be_bytes(bytes: [u8; $bytes]) -> $t {
            Self::from_le_bytes(bytes).swap_bytes()
        }

        pub const fn from_le_bytes(bytes: [u8; $bytes]) -> $t {
            intrinsics::transmute(bytes)
        }

        pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> $t {
            intrinsics::transmute(bytes)
        }

        pub const fn overflowing_add(self, rhs: $t) -> ($t, bool) {
            intrinsics::overflowing_add(self, rhs)
        }

        pub const fn overflowing_sub(self, rhs: $t) -> ($t, bool) {
            intrinsics::overflowing_sub(self, rhs)
        }

        pub const fn overflowing_mul(self, rhs: $t) -> ($t, bool) {
            intrinsics::overflowing_mul(self, rhs)
        }

        pub const fn overflowing_neg(self) -> ($t, bool) {
            intrinsics::overflowing_sub(0, self)
        }

        pub const fn overflowing_shl(self, rhs: u32) -> ($t, bool) {
            (self.wrapping_shl(rhs), rhs >= $bits)
        }

        pub const fn overflowing_shr(self, rhs: u32) -> ($t, bool) {
            (self.wrapping_shr(rhs), rhs >= $bits)
        }

        #[track_caller]
        pub const fn overflowing_div(self, rhs: $t) -> ($t, bool) {
            if self.division_overflows(rhs) { (self, true) } else { (self / rhs, false) }
        }

        #[track_caller]
        pub const fn overflowing_rem(self, rhs: $t) -> ($t, bool) {
            if self.division_overflows(rhs) { (0, true) } else { (self % rhs, false) }
        }

        #[track_caller]
        pub const fn overflowing_div_euclid(self, rhs: $t) -> ($t, bool) {
            if self.division_overflows(rhs) { (self, true) } else { (self.div_euclid(rhs), false) }
        }

        #[track_caller]
        pub const fn overflowing_rem_euclid(self, rhs: $t) -> ($t, bool) {
            if self.division_overflows(rhs) { (0, true) } else { (self.rem_euclid(rhs), false) }
        }

        pub const fn overflowing_pow(self, exp: u32) -> ($t, bool) {
            if exp < 2 {
                return (if exp == 0 { 1 } else { self }, false);
            }
            let (root, earlier) = self.overflowing_pow(exp / 2);
            let (square, in_square) = root.overflowing_mul(root);
            let (power, in_last) = square.overflowing_mul(if exp % 2 == 1 { self } else { 1 });
            (power, earlier || in_square || in_last)
        }

        pub const fn checked_add(self, rhs: $t) -> Option<$t> {
            unless_overflow(intrinsics::overflowing_add(self, rhs))
        }

        pub const fn checked_sub(self, rhs: $t) -> Option<$t> {
            unless_overflow(intrinsics::overflowing_sub(self, rhs))
        }

        pub const fn checked_mul(self, rhs: $t) -> Option<$t> {
            unless_overflow(intrinsics::overflowing_mul(self, rhs))
        }

        pub const fn checked_neg(self) -> Option<$t> {
            unless_overflow(self.overflowing_neg())
        }

        pub const fn checked_shl(self, rhs: u32) -> Option<$t> {
            unless_overflow(self.overflowing_shl(rhs))
        }

        pub const fn checked_shr(self, rhs: u32) -> Option<$t> {
            unless_overflow(self.overflowing_shr(rhs))
        }

        pub const fn checked_pow(self, exp: u32) -> Option<$t> {
            unless_overflow(self.overflowing_pow(exp))
        }

        pub const fn checked_div(self, rhs: $t) -> Option<$t> {
            if rhs == 0 { None } else { unless_overflow(self.overflowing_div(rhs)) }
        }

        pub const fn checked_rem(self, rhs: $t) -> Option<$t> {
            if rhs == 0 { None } else { unless_overflow(self.overflowing_rem(rhs)) }
        }

        pub const fn checked_div_euclid(self, rhs: $t) -> Option<$t> {
            if rhs == 0 { None } else { unless_overflow(self.overflowing_div_euclid(rhs)) }
        }

        pub const fn checked_rem_euclid(self, rhs: $t) -> Option<$t> {
            if rhs == 0 { None } else { unless_overflow(self.overflowing_rem_euclid(rhs)) }
        }

        pub const fn wrapping_add(self, rhs: $t) -> $t {
            intrinsics::wrapping_add(self, rhs)
        }

        pub const fn wrapping_sub(self, rhs: $t) -> $t {
            intrinsics::wrapping_sub(self, rhs)
        }

        pub const fn wrapping_mul(self, rhs: $t) -> $t {
            intrinsics::wrapping_mul(self, rhs)
        }

        pub const fn wrapping_neg(self) -> $t {
            intrinsics::wrapping_sub(0, self)
        }

        pub const fn wrapping_shl(self, rhs: u32) -> $t {
            intrinsics::wrapping_shl(self, rhs)
        }

        pub const fn wrapping_shr(self, rhs: u32) -> $t {
            intrinsics::wrapping_shr(self, rhs)
        }

        pub const fn wrapping_pow(self, exp: u32) -> $t {
            self.overflowing_pow(exp).0
        }

        #[track_caller]
        pub const fn wrapping_div(self, rhs: $t) -> $t {
            self.overflowing_div(rhs).0
        }

        #[track_caller]
        pub const fn wrapping_rem(self, rhs: $t) -> $t {
            self.overflowing_rem(rhs).0
        }

        #[track_caller]
        pub const fn wrapping_div_euclid(self, rhs: $t) -> $t {
            self.overflowing_div_euclid(rhs).0
        }

        #[track_caller]
        pub const fn wrapping_rem_euclid(self, rhs: $t) -> $t {
            self.overflowing_rem_euclid(rhs).0
        }

        #[track_caller]
        pub const fn strict_add(self, rhs: $t) -> $t {
            strictly(self.overflowing_add(rhs), "attempt to add with overflow")
        }

        #[track_caller]
        pub const fn strict_sub(self, rhs: $t) -> $t {
            strictly(self.overflowing_sub(rhs), "attempt to subtract with overflow")
        }

        #[track_caller]
        pub const fn strict_mul(self, rhs: $t) -> $t {
            strictly(self.overflowing_mul(rhs), "attempt to multiply with overflow")
        }

        #[track_caller]
        pub const fn strict_div(self, rhs: $t) -> $t {
            self / rhs
        }

        #[track_caller]
        pub const fn strict_rem(self, rhs: $t) -> $t {
            self % rhs
        }

        #[track_caller]
        pub const fn strict_div_euclid(self, rhs: $t) -> $t {
            self.div_euclid(rhs)
        }

        #[track_caller]
        pub const fn strict_rem_euclid(self, rhs: $t) -> $t {
            self.rem_euclid(rhs)
        }

        #[track_caller]
        pub const fn strict_neg(self) -> $t {
            strictly(self.overflowing_neg(), "attempt to negate with overflow")
        }

        #[track_caller]
        pub const fn strict_shl(self, rhs: u32) -> $t {
            strictly(self.overflowing_shl(rhs), "attempt to shift left with overflow")
        }

        #[track_caller]
        pub const fn strict_shr(self, rhs: u32) -> $t {
            strictly(self.overflowing_shr(rhs), "attempt to shift right with overflow")
        }

        #[track_caller]
        pub const fn strict_pow(self, exp: u32) -> $t {
            strictly(self.overflowing_pow(exp), "attempt to multiply with overflow")
        }

        pub const unsafe fn unchecked_add(self, rhs: $t) -> $t {
            unsafe { self.checked_add(rhs).unwrap_unchecked() }
        }

        pub const unsafe fn unchecked_sub(self, rhs: $t) -> $t {
            unsafe { self.checked_sub(rhs).unwrap_unchecked() }
        }

        pub const unsafe fn unchecked_mul(self, rhs: $t) -> $t {
            unsafe { self.checked_mul(rhs).unwrap_unchecked() }
        }

        pub const unsafe fn unchecked_shl(self, rhs: u32) -> $t {
            unsafe { self.checked_shl(rhs).unwrap_unchecked() }
        }

        pub const unsafe fn unchecked_shr(self, rhs: u32) -> $t {
            unsafe { self.checked_shr(rhs).unwrap_unchecked() }
        }

        pub const fn unbounded_shl(self, rhs: u32) -> $t {
            if rhs < $bits { self << rhs } else { 0 }
        }

        pub const fn unbounded_shr(self, rhs: u32) -> $t {
            if rhs < $bits { self >> rhs } else { self >> ($bits - 1) >> 1 }
        }

        pub const fn saturating_add(self, rhs: $t) -> $t {
            Self::saturate(self.overflowing_add(rhs), rhs > 0)
        }

        pub const fn saturating_sub(self, rhs: $t) -> $t {
            Self::saturate(self.overflowing_sub(rhs), self > rhs)
        }

        pub const fn saturating_mul(self, rhs: $t) -> $t {
            Self::saturate(self.overflowing_mul(rhs), (self > 0) == (rhs > 0))
        }

        #[track_caller]
        pub const fn saturating_div(self, rhs: $t) -> $t {
            Self::saturate(self.overflowing_div(rhs), true)
        }

        pub const fn saturating_pow(self, exp: u32) -> $t {
            Self::saturate(self.overflowing_pow(exp), self > 0 || exp % 2 == 0)
        }

        /// The result of an `overflowing_*` operation, or the bound that it went past.
        const fn saturate(result: ($t, bool), upwards: bool) -> $t {
            if !result.1 {
                result.0
            } else if upwards {
                Self::MAX
            } else {
                Self::MIN
            }
        }

        pub const fn pow(self, exp: u32) -> $t {
            let (power, overflowed) = self.overflowing_pow(exp);
            if overflowed {
                // Panics or not, as the program's profile has it.
                let _ = Self::MAX * 2;
            }
            power
        }

        pub const fn abs_diff(self, other: $t) -> $unsigned {
            if self < other {
                other.wrapping_sub(self) as $unsigned
            } else {
                self.wrapping_sub(other) as $unsigned
            }
        }

        pub const fn checked_ilog(self, base: $t) -> Option<u32> {
            if self <= 0 || base < 2 {
                return None;
            }
            let mut rest = self;
            let mut logarithm = 0;
            while rest >= base {
                rest /= base;
                logarithm += 1;
            }
            Some(logarithm)
        }

        pub const fn checked_ilog2(self) -> Option<u32> {
            if self <= 0 { None } else { Some($bits - 1 - self.leading_zeros()) }
        }

        pub const fn checked_ilog10(self) -> Option<u32> {
            self.checked_ilog(10)
        }

        #[track_caller]
        pub const fn ilog(self, base: $t) -> u32 {
            assert!(base >= 2, "base of integer logarithm must be at least 2");
            self.checked_ilog(base).expect("argument of integer logarithm must be positive")
        }

        #[track_caller]
        pub const fn ilog2(self) -> u32 {
            self.checked_ilog2().expect("argument of integer logarithm must be positive")
        }

        #[track_caller]
        pub const fn ilog10(self) -> u32 {
            self.ilog(10)
        }
    };
}
