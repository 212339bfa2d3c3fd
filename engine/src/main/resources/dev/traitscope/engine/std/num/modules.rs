//! The modules that are named after the numeric types, such as `std::f64::consts`.

macro_rules! integer_module {
    ($t:ident) => {
        pub mod $t {
            pub const MIN: $t = <$t>::MIN;
            pub const MAX: $t = <$t>::MAX;
        }
    };
}

for_each_integer!(integer_module);
macro_rules! float_module {
    ($t:ident) => {
        pub mod $t {
            pub const RADIX: u32 = <$t>::RADIX;
            pub const MANTISSA_DIGITS: u32 = <$t>::MANTISSA_DIGITS;
            pub const DIGITS: u32 = <$t>::DIGITS;
            pub const EPSILON: $t = <$t>::EPSILON;
            pub const MIN: $t = <$t>::MIN;
            pub const MIN_POSITIVE: $t = <$t>::MIN_POSITIVE;
            pub const MAX: $t = <$t>::MAX;
            pub const MIN_EXP: i32 = <$t>::MIN_EXP;
            pub const MAX_EXP: i32 = <$t>::MAX_EXP;
            pub const MIN_10_EXP: i32 = <$t>::MIN_10_EXP;
            pub const MAX_10_EXP: i32 = <$t>::MAX_10_EXP;
            pub const NAN: $t = <$t>::NAN;
            pub const INFINITY: $t = <$t>::INFINITY;
            pub const NEG_INFINITY: $t = <$t>::NEG_INFINITY;

            pub mod consts {
                pub const PI: $t = 3.14159265358979323846;
                pub const TAU: $t = 6.28318530717958647693;
                pub const E: $t = 2.71828182845904523536;
                pub const GOLDEN_RATIO: $t = 1.61803398874989484820;
                pub const EULER_GAMMA: $t = 0.57721566490153286061;
                pub const SQRT_2: $t = 1.41421356237309504880;
                pub const FRAC_1_SQRT_2: $t = 0.70710678118654752440;
                pub const FRAC_PI_2: $t = 1.57079632679489661923;
                pub const FRAC_PI_3: $t = 1.04719755119659774615;
                pub const FRAC_PI_4: $t = 0.78539816339744830962;
                pub const FRAC_PI_6: $t = 0.52359877559829887308;
                pub const FRAC_PI_8: $t = 0.39269908169872415481;
                pub const FRAC_1_PI: $t = 0.31830988618379067154;
                pub const FRAC_2_PI: $t = 0.63661977236758134308;
                pub const FRAC_2_SQRT_PI: $t = 1.12837916709551257390;
                pub const LN_2: $t = 0.69314718055994530942;
                pub const LN_10: $t = 2.30258509299404568402;
                pub const LOG2_E: $t = 1.44269504088896340736;
                pub const LOG2_10: $t = 3.32192809488736234787;
                pub const LOG10_E: $t = 0.43429448190325182765;
                pub const LOG10_2: $t = 0.30102999566398119521;
            }
        }
    };
}

float_module!(f32);
float_module!(f64);
