//! The methods of the signed integers alone.

macro_rules! signed_methods {
    ($t:ident, $unsigned:ident) => {
        pub const MAX: $t = ($unsigned::MAX >> 1) as $t;
        pub const MIN: $t = !Self::MAX;

        const fn division_overflows(self, rhs: $t) -> bool {
            rhs == -1 && self == Self::MIN
        }

        pub const fn cast_unsigned(self) -> $unsigned {
            self as $unsigned
        }

        pub const fn is_positive(self) -> bool {
            self > 0
        }

        pub const fn is_negative(self) -> bool {
            self < 0
        }

        pub const fn signum(self) -> $t {
            (self > 0) as $t - (self < 0) as $t
        }

        pub const fn abs(self) -> $t {
            if self < 0 { -self } else { self }
        }

        pub const fn unsigned_abs(self) -> $unsigned {
            self.wrapping_abs() as $unsigned
        }

        pub const fn overflowing_abs(self) -> ($t, bool) {
            (self.wrapping_abs(), self == Self::MIN)
        }

        pub const fn checked_abs(self) -> Option<$t> {
            unless_overflow(self.overflowing_abs())
        }

        pub const fn wrapping_abs(self) -> $t {
            if self < 0 { self.wrapping_neg() } else { self }
        }

        pub const fn saturating_abs(self) -> $t {
            Self::saturate(self.overflowing_abs(), true)
        }

        #[track_caller]
        pub const fn strict_abs(self) -> $t {
            if self < 0 { -self } else { self }
        }

        pub const fn saturating_neg(self) -> $t {
            Self::saturate(self.overflowing_neg(), true)
        }

        pub const unsafe fn unchecked_neg(self) -> $t {
            unsafe { self.checked_neg().unwrap_unchecked() }
        }

        #[track_caller]
        pub const fn div_euclid(self, rhs: $t) -> $t {
            let quotient = self / rhs;
            if self % rhs < 0 { quotient - rhs.signum() } else { quotient }
        }

        #[track_caller]
        pub const fn rem_euclid(self, rhs: $t) -> $t {
            let remainder = self % rhs;
            if remainder < 0 { remainder.wrapping_add(rhs.wrapping_abs()) } else { remainder }
        }

        pub const fn overflowing_add_unsigned(self, rhs: $unsigned) -> ($t, bool) {
            let sum = self.wrapping_add(rhs as $t);
            (sum, sum < self)
        }

        pub const fn overflowing_sub_unsigned(self, rhs: $unsigned) -> ($t, bool) {
            let difference = self.wrapping_sub(rhs as $t);
            (difference, difference > self)
        }

        pub const fn checked_add_unsigned(self, rhs: $unsigned) -> Option<$t> {
            unless_overflow(self.overflowing_add_unsigned(rhs))
        }

        pub const fn checked_sub_unsigned(self, rhs: $unsigned) -> Option<$t> {
            unless_overflow(self.overflowing_sub_unsigned(rhs))
        }

        pub const fn wrapping_add_unsigned(self, rhs: $unsigned) -> $t {
            self.wrapping_add(rhs as $t)
        }

        pub const fn wrapping_sub_unsigned(self, rhs: $unsigned) -> $t {
            self.wrapping_sub(rhs as $t)
        }

        pub const fn saturating_add_unsigned(self, rhs: $unsigned) -> $t {
            Self::saturate(self.overflowing_add_unsigned(rhs), true)
        }

        pub const fn saturating_sub_unsigned(self, rhs: $unsigned) -> $t {
            Self::saturate(self.overflowing_sub_unsigned(rhs), false)
        }

        #[track_caller]
        pub const fn strict_add_unsigned(self, rhs: $unsigned) -> $t {
            strictly(self.overflowing_add_unsigned(rhs), "attempt to add with overflow")
        }

        #[track_caller]
        pub const fn strict_sub_unsigned(self, rhs: $unsigned) -> $t {
            strictly(self.overflowing_sub_unsigned(rhs), "attempt to subtract with overflow")
        }

        pub const fn checked_isqrt(self) -> Option<$t> {
            if self < 0 { None } else { Some((self as $unsigned).isqrt() as $t) }
        }

        #[track_caller]
        pub const fn isqrt(self) -> $t {
            self.checked_isqrt().expect("argument of integer square root cannot be negative")
        }

        /// Rounds towards zero.
        pub const fn midpoint(self, rhs: $t) -> $t {
            let floor = (self >> 1) + (rhs >> 1) + (self & rhs & 1);
            let is_inexact = (self ^ rhs) & 1 == 1;
            if floor < 0 && is_inexact { floor + 1 } else { floor }
        }
    };
}
