//! The methods of the unsigned integers alone.

macro_rules! unsigned_methods {
    ($t:ident, $signed:ident) => {
        pub const MIN: $t = 0;
        pub const MAX: $t = !0;

        const fn division_overflows(self, _rhs: $t) -> bool {
            false
        }

        pub const fn cast_signed(self) -> $signed {
            self as $signed
        }

        #[track_caller]
        pub const fn div_euclid(self, rhs: $t) -> $t {
            self / rhs
        }

        #[track_caller]
        pub const fn rem_euclid(self, rhs: $t) -> $t {
            self % rhs
        }

        #[track_caller]
        pub const fn div_ceil(self, rhs: $t) -> $t {
            self / rhs + (self % rhs != 0) as $t
        }

        pub const fn is_multiple_of(self, rhs: $t) -> bool {
            if rhs == 0 { self == 0 } else { self % rhs == 0 }
        }

        pub const fn next_multiple_of(self, rhs: $t) -> $t {
            self + (rhs - self % rhs) % rhs
        }

        pub const fn checked_next_multiple_of(self, rhs: $t) -> Option<$t> {
            if rhs == 0 { None } else { self.checked_add((rhs - self % rhs) % rhs) }
        }

        pub const fn is_power_of_two(self) -> bool {
            self.count_ones() == 1
        }

        pub const fn checked_next_power_of_two(self) -> Option<$t> {
            if self <= 1 {
                Some(1)
            } else {
                (1 as $t).checked_shl(Self::BITS - (self - 1).leading_zeros())
            }
        }

        pub const fn next_power_of_two(self) -> $t {
            match self.checked_next_power_of_two() {
                Some(power) => power,
                // Panics or gives zero, as the program's profile has it.
                None => Self::MAX + 1,
            }
        }

        pub const fn overflowing_add_signed(self, rhs: $signed) -> ($t, bool) {
            if rhs < 0 {
                self.overflowing_sub(rhs.unsigned_abs())
            } else {
                self.overflowing_add(rhs as $t)
            }
        }

        pub const fn overflowing_sub_signed(self, rhs: $signed) -> ($t, bool) {
            if rhs < 0 {
                self.overflowing_add(rhs.unsigned_abs())
            } else {
                self.overflowing_sub(rhs as $t)
            }
        }

        pub const fn checked_add_signed(self, rhs: $signed) -> Option<$t> {
            unless_overflow(self.overflowing_add_signed(rhs))
        }

        pub const fn checked_sub_signed(self, rhs: $signed) -> Option<$t> {
            unless_overflow(self.overflowing_sub_signed(rhs))
        }

        pub const fn wrapping_add_signed(self, rhs: $signed) -> $t {
            self.wrapping_add(rhs as $t)
        }

        pub const fn wrapping_sub_signed(self, rhs: $signed) -> $t {
            self.wrapping_sub(rhs as $t)
        }

        pub const fn saturating_add_signed(self, rhs: $signed) -> $t {
            Self::saturate(self.overflowing_add_signed(rhs), rhs > 0)
        }

        pub const fn saturating_sub_signed(self, rhs: $signed) -> $t {
            Self::saturate(self.overflowing_sub_signed(rhs), rhs < 0)
        }

        #[track_caller]
        pub const fn strict_add_signed(self, rhs: $signed) -> $t {
            strictly(self.overflowing_add_signed(rhs), "attempt to add with overflow")
        }

        #[track_caller]
        pub const fn strict_sub_signed(self, rhs: $signed) -> $t {
            strictly(self.overflowing_sub_signed(rhs), "attempt to subtract with overflow")
        }

        pub const fn checked_signed_diff(self, rhs: $t) -> Option<$signed> {
            let difference = self.wrapping_sub(rhs) as $signed;
            if (difference < 0) == (self < rhs) { Some(difference) } else { None }
        }

        pub const fn carrying_add(self, rhs: $t, carry: bool) -> ($t, bool) {
            let (sum, first) = self.overflowing_add(rhs);
            let (sum, second) = sum.overflowing_add(carry as $t);
            (sum, first || second)
        }

        pub const fn borrowing_sub(self, rhs: $t, borrow: bool) -> ($t, bool) {
            let (rest, first) = self.overflowing_sub(rhs);
            let (rest, second) = rest.overflowing_sub(borrow as $t);
            (rest, first || second)
        }

        pub const fn carrying_mul(self, rhs: $t, carry: $t) -> ($t, $t) {
            self.carrying_mul_add(rhs, carry, 0)
        }

        /// Multiplies by halves, as on paper, so that no wider type is needed.
        pub const fn carrying_mul_add(self, rhs: $t, carry: $t, add: $t) -> ($t, $t) {
            let half = Self::BITS / 2;
            let mask = Self::MAX >> half;
            let lowest = (self & mask) * (rhs & mask) + (carry & mask) + (add & mask);
            let cross = (self >> half) * (rhs & mask) + (lowest >> half) + (carry >> half);
            let middle = (self & mask) * (rhs >> half) + (cross & mask) + (add >> half);
            let high = (self >> half) * (rhs >> half) + (cross >> half) + (middle >> half);
            ((middle << half) | (lowest & mask), high)
        }

        /// Settles the root's bits from the highest down.
        pub const fn isqrt(self) -> $t {
            let mut root: $t = 0;
            let mut bit: $t = 1 << (Self::BITS / 2 - 1);
            while bit != 0 {
                if (root | bit) * (root | bit) <= self {
                    root |= bit;
                }
                bit >>= 1;
            }
            root
        }

        pub const fn midpoint(self, rhs: $t) -> $t {
            (self >> 1) + (rhs >> 1) + (self & rhs & 1)
        }
    };
}
