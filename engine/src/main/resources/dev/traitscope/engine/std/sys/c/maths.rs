//! Functions of numbers, each for `double` and for `float`.

pub fn abs(value: i32) -> i32 {
    value.wrapping_abs()
}

pub fn labs(value: i64) -> i64 {
    value.wrapping_abs()
}

pub use self::labs as llabs;

macro_rules! of_floats {
    ($($double:ident $float:ident($($operand:ident),*) $result:expr;)*) => {$(
        pub fn $double($($operand: f64),*) -> f64 {
            $result
        }

        pub fn $float($($operand: f32),*) -> f32 {
            $result
        }
    )*};
}

of_floats! {
    fabs fabsf(x) x.abs();
    sqrt sqrtf(x) x.sqrt();
    cbrt cbrtf(x) x.cbrt();
    floor floorf(x) x.floor();
    ceil ceilf(x) x.ceil();
    trunc truncf(x) x.trunc();
    round roundf(x) x.round();
    rint rintf(x) x.round_ties_even();
    exp expf(x) x.exp();
    exp2 exp2f(x) x.exp2();
    expm1 expm1f(x) x.exp_m1();
    log logf(x) x.ln();
    log2 log2f(x) x.log2();
    log10 log10f(x) x.log10();
    log1p log1pf(x) x.ln_1p();
    sin sinf(x) x.sin();
    cos cosf(x) x.cos();
    tan tanf(x) x.tan();
    asin asinf(x) x.asin();
    acos acosf(x) x.acos();
    atan atanf(x) x.atan();
    sinh sinhf(x) x.sinh();
    cosh coshf(x) x.cosh();
    tanh tanhf(x) x.tanh();
    pow powf(x, y) x.powf(y);
    atan2 atan2f(x, y) x.atan2(y);
    hypot hypotf(x, y) x.hypot(y);
    fmod fmodf(x, y) x % y;
    fmin fminf(x, y) x.min(y);
    fmax fmaxf(x, y) x.max(y);
    copysign copysignf(x, y) x.copysign(y);
    fma fmaf(x, y, z) x.mul_add(y, z);
}
