//! Vectors from numbers, numbers from vectors, and one kind of vector from another.

use super::*;

/// Functions that only move bits: the result is the input's low bytes, or the input and then zeros.
macro_rules! casts {
    ($($feature:tt $source:ty => $target:ty: $($name:ident)*;)*) => {$($(
        function!([$feature (a: $source) -> $target] $name { a.bits() });
    )*)*};
}

casts! {
    "sse" f32 => __m128: _mm_set_ss;
    "sse" __m128 => f32: _mm_cvtss_f32;
    "sse2" f64 => __m128d: _mm_set_sd;
    "sse2" __m128d => f64: _mm_cvtsd_f64;
    "sse2" i32 => __m128i: _mm_cvtsi32_si128;
    "sse2" i64 => __m128i: _mm_cvtsi64_si128 _mm_cvtsi64x_si128;
    "sse2" __m128i => i32: _mm_cvtsi128_si32;
    "sse2" __m128i => i64: _mm_cvtsi128_si64 _mm_cvtsi128_si64x;
    "avx" __m256 => f32: _mm256_cvtss_f32;
    "avx" __m256d => f64: _mm256_cvtsd_f64;
    "avx" __m256i => i32: _mm256_cvtsi256_si32;
    "sse2" __m128 => __m128d: _mm_castps_pd;
    "sse2" __m128 => __m128i: _mm_castps_si128;
    "sse2" __m128d => __m128: _mm_castpd_ps;
    "sse2" __m128d => __m128i: _mm_castpd_si128;
    "sse2" __m128i => __m128: _mm_castsi128_ps;
    "sse2" __m128i => __m128d: _mm_castsi128_pd;
    "avx" __m256 => __m256d: _mm256_castps_pd;
    "avx" __m256 => __m256i: _mm256_castps_si256;
    "avx" __m256d => __m256: _mm256_castpd_ps;
    "avx" __m256d => __m256i: _mm256_castpd_si256;
    "avx" __m256i => __m256: _mm256_castsi256_ps;
    "avx" __m256i => __m256d: _mm256_castsi256_pd;
    "avx" __m256 => __m128: _mm256_castps256_ps128;
    "avx" __m128 => __m256: _mm256_castps128_ps256 _mm256_zextps128_ps256;
    "avx" __m256d => __m128d: _mm256_castpd256_pd128;
    "avx" __m128d => __m256d: _mm256_castpd128_pd256 _mm256_zextpd128_pd256;
    "avx" __m256i => __m128i: _mm256_castsi256_si128;
    "avx" __m128i => __m256i: _mm256_castsi128_si256 _mm256_zextsi128_si256;
}

macro_rules! filled {
    ($($feature:tt $vector:ident: $zero:ident $undefined:ident, $($($name:ident)+ ($lane:ty)),*;)*) => {$(
        function!([$feature () -> $vector] $zero { crate::intrinsics::zeroed() });
        function!([$feature () -> $vector] $undefined { crate::intrinsics::zeroed() });
        $($(function!([$feature (a: $lane) -> $vector] $name {
            [a; size_of::<$vector>() / size_of::<$lane>()].bits()
        });)+)*
    )*};
}

filled! {
    "sse" __m128: _mm_setzero_ps _mm_undefined_ps, _mm_set1_ps _mm_set_ps1 (f32);
    "sse2" __m128d: _mm_setzero_pd _mm_undefined_pd, _mm_set1_pd _mm_set_pd1 (f64);
    "sse2" __m128i: _mm_setzero_si128 _mm_undefined_si128,
        _mm_set1_epi8 (i8), _mm_set1_epi16 (i16), _mm_set1_epi32 (i32), _mm_set1_epi64x (i64);
    "avx" __m256: _mm256_setzero_ps _mm256_undefined_ps, _mm256_set1_ps (f32);
    "avx" __m256d: _mm256_setzero_pd _mm256_undefined_pd, _mm256_set1_pd (f64);
    "avx" __m256i: _mm256_setzero_si256 _mm256_undefined_si256,
        _mm256_set1_epi8 (i8), _mm256_set1_epi16 (i16), _mm256_set1_epi32 (i32), _mm256_set1_epi64x (i64);
}

/// A function that lists the lanes from the highest down, and one that lists them from the lowest up.
macro_rules! listed {
    ($feature:tt $vector:ident $lane:ident: $down:ident $($up:ident)?, $names:tt) => {
        listed!(@down $feature $vector $lane $down $names);
        $(listed!(@up $feature $vector $lane $up $names);)?
    };
    (@up $feature:tt $vector:ident $lane:ident $name:ident [$($each:ident)*]) => {
        function!([$feature ($($each: $lane),*) -> $vector] $name { [$($each),*].bits() });
    };
    (@down $feature:tt $vector:ident $lane:ident $name:ident [$($each:ident)*]) => {
        function!([$feature ($($each: $lane),*) -> $vector] $name { reversed!($($each)* =>).bits() });
    };
}

macro_rules! reversed {
    (=> $($done:ident)*) => { [$($done),*] };
    ($first:ident $($rest:ident)* => $($done:ident)*) => { reversed!($($rest)* => $first $($done)*) };
}

listed!("sse" __m128 f32: _mm_set_ps _mm_setr_ps, [a b c d]);
listed!("sse2" __m128d f64: _mm_set_pd _mm_setr_pd, [a b]);
listed!("sse2" __m128i i8: _mm_set_epi8 _mm_setr_epi8, [a b c d e f g h i j k l m n o p]);
listed!("sse2" __m128i i16: _mm_set_epi16 _mm_setr_epi16, [a b c d e f g h]);
listed!("sse2" __m128i i32: _mm_set_epi32 _mm_setr_epi32, [a b c d]);
listed!("sse2" __m128i i64: _mm_set_epi64x, [a b]);
listed!("avx" __m256 f32: _mm256_set_ps _mm256_setr_ps, [a b c d e f g h]);
listed!("avx" __m256d f64: _mm256_set_pd _mm256_setr_pd, [a b c d]);
listed!("avx" __m256i i8: _mm256_set_epi8 _mm256_setr_epi8, [
    e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 e10 e11 e12 e13 e14 e15
    e16 e17 e18 e19 e20 e21 e22 e23 e24 e25 e26 e27 e28 e29 e30 e31
]);
listed!("avx" __m256i i16: _mm256_set_epi16 _mm256_setr_epi16, [a b c d e f g h i j k l m n o p]);
listed!("avx" __m256i i32: _mm256_set_epi32 _mm256_setr_epi32, [a b c d e f g h]);
listed!("avx" __m256i i64: _mm256_set_epi64x _mm256_setr_epi64x, [a b c d]);
listed!("avx" __m256 __m128: _mm256_set_m128 _mm256_setr_m128, [a b]);
listed!("avx" __m256d __m128d: _mm256_set_m128d _mm256_setr_m128d, [a b]);
listed!("avx" __m256i __m128i: _mm256_set_m128i _mm256_setr_m128i, [a b]);

functions! {
    ["sse4.1" (a: __m128i) -> __m128i]
    and ["avx2" (a: __m128i) -> __m256i]
    _mm_cvtepi8_epi16 _mm256_cvtepi8_epi16 { a.each(|x: i8| x as i16) }
    _mm_cvtepi8_epi32 _mm256_cvtepi8_epi32 { a.each(|x: i8| x as i32) }
    _mm_cvtepi8_epi64 _mm256_cvtepi8_epi64 { a.each(|x: i8| x as i64) }
    _mm_cvtepi16_epi32 _mm256_cvtepi16_epi32 { a.each(|x: i16| x as i32) }
    _mm_cvtepi16_epi64 _mm256_cvtepi16_epi64 { a.each(|x: i16| x as i64) }
    _mm_cvtepi32_epi64 _mm256_cvtepi32_epi64 { a.each(|x: i32| x as i64) }
    _mm_cvtepu8_epi16 _mm256_cvtepu8_epi16 { a.each(|x: u8| x as i16) }
    _mm_cvtepu8_epi32 _mm256_cvtepu8_epi32 { a.each(|x: u8| x as i32) }
    _mm_cvtepu8_epi64 _mm256_cvtepu8_epi64 { a.each(|x: u8| x as i64) }
    _mm_cvtepu16_epi32 _mm256_cvtepu16_epi32 { a.each(|x: u16| x as i32) }
    _mm_cvtepu16_epi64 _mm256_cvtepu16_epi64 { a.each(|x: u16| x as i64) }
    _mm_cvtepu32_epi64 _mm256_cvtepu32_epi64 { a.each(|x: u32| x as i64) }
}

functions! {
    ["sse2" (a: __m128i) -> __m128]
    and ["avx" (a: __m256i) -> __m256]
    _mm_cvtepi32_ps _mm256_cvtepi32_ps { a.each(|x: i32| x as f32) }
}

functions! {
    ["sse2" (a: __m128i) -> __m128d]
    and ["avx" (a: __m128i) -> __m256d]
    _mm_cvtepi32_pd _mm256_cvtepi32_pd { a.each(|x: i32| x as f64) }
}

functions! {
    ["sse2" (a: __m128) -> __m128d]
    and ["avx" (a: __m128) -> __m256d]
    _mm_cvtps_pd _mm256_cvtps_pd { a.each(|x: f32| x as f64) }
}

functions! {
    ["sse2" (a: __m128d) -> __m128]
    and ["avx" (a: __m256d) -> __m128]
    _mm_cvtpd_ps _mm256_cvtpd_ps { a.each(|x: f64| x as f32) }
}

functions! {
    ["sse2" (a: __m128) -> __m128i]
    and ["avx" (a: __m256) -> __m256i]
    _mm_cvtps_epi32 _mm256_cvtps_epi32 { a.each(|x: f32| to_i32(x.round_ties_even() as f64)) }
    _mm_cvttps_epi32 _mm256_cvttps_epi32 { a.each(|x: f32| to_i32(x as f64)) }
}

functions! {
    ["sse2" (a: __m128d) -> __m128i]
    and ["avx" (a: __m256d) -> __m128i]
    _mm_cvtpd_epi32 _mm256_cvtpd_epi32 { a.each(|x: f64| to_i32(x.round_ties_even())) }
    _mm_cvttpd_epi32 _mm256_cvttpd_epi32 { a.each(to_i32) }
}

functions! {
    ["sse" (a: __m128) -> i32]
    and ["sse" (a: __m128) -> i32]
    _mm_cvtss_si32 _mm_cvt_ss2si { to_i32(a.0[0].round_ties_even() as f64) }
    _mm_cvttss_si32 _mm_cvtt_ss2si { to_i32(a.0[0] as f64) }
}

functions! {
    ["sse" (a: __m128) -> i64]
    _mm_cvtss_si64 { to_i64(a.0[0].round_ties_even() as f64) }
    _mm_cvttss_si64 { to_i64(a.0[0] as f64) }
}

functions! {
    ["sse2" (a: __m128d) -> i32]
    _mm_cvtsd_si32 { to_i32(a.0[0].round_ties_even()) }
    _mm_cvttsd_si32 { to_i32(a.0[0]) }
}

functions! {
    ["sse2" (a: __m128d) -> i64]
    and ["sse2" (a: __m128d) -> i64]
    _mm_cvtsd_si64 _mm_cvtsd_si64x { to_i64(a.0[0].round_ties_even()) }
    _mm_cvttsd_si64 _mm_cvttsd_si64x { to_i64(a.0[0]) }
}

macro_rules! into_lowest {
    ($($feature:tt $vector:ident $lane:ident from $source:ty: $($name:ident)*;)*) => {$($(
        function!([$feature (a: $vector, b: $source) -> $vector] $name { a.with_lane(0, b as $lane) });
    )*)*};
}

into_lowest! {
    "sse" __m128 f32 from i32: _mm_cvtsi32_ss _mm_cvt_si2ss;
    "sse" __m128 f32 from i64: _mm_cvtsi64_ss;
    "sse2" __m128d f64 from i32: _mm_cvtsi32_sd;
    "sse2" __m128d f64 from i64: _mm_cvtsi64_sd _mm_cvtsi64x_sd;
}

functions! {
    ["sse2" (a: __m128, b: __m128d) -> __m128]
    _mm_cvtsd_ss { a.with_lane(0, b.0[0] as f32) }
}

functions! {
    ["sse2" (a: __m128d, b: __m128) -> __m128d]
    _mm_cvtss_sd { a.with_lane(0, b.0[0] as f64) }
}

functions! {
    ["f16c" (a: __m128i) -> __m128]
    and ["f16c" (a: __m128i) -> __m256]
    _mm_cvtph_ps _mm256_cvtph_ps { a.each(from_half) }
}

functions! {
    ["f16c" (a: __m128) -> __m128i]
    and ["f16c" (a: __m256) -> __m128i]
    _mm_cvtps_ph _mm256_cvtps_ph [5] { a.each(|x| to_half(x, IMM)) }
}

/// What does not fit gives the least integer.
fn to_i32(x: f64) -> i32 {
    if x.abs() < 2147483648.0 { x as i32 } else { i32::MIN }
}

fn to_i64(x: f64) -> i64 {
    if x.abs() < 9223372036854775808.0 { x as i64 } else { i64::MIN }
}

fn from_half(half: u16) -> f32 {
    let (exponent, fraction) = (half as u32 >> 10 & 31, half as u32 & 0x3ff);
    let magnitude = match exponent {
        0 => (fraction as f32 / 16777216.0).to_bits(),
        31 => 0x7f80_0000 | fraction << 13 | ((fraction != 0) as u32) << 22,
        _ => exponent + 112 << 23 | fraction << 13,
    };
    f32::from_bits(magnitude | (half as u32 & 0x8000) << 16)
}

fn to_half(x: f32, mode: i32) -> u16 {
    const INFINITY: i32 = 0x7c00;
    let sign = (x.to_bits() >> 16 & 0x8000) as u16;
    if !x.is_finite() {
        let payload = if x.is_nan() { 0x200 | x.to_bits() >> 13 & 0x3ff } else { 0 };
        return sign | INFINITY as u16 | payload as u16;
    }
    let exponent = ((x.to_bits() >> 23 & 0xff) as i32 - 127).max(-14);
    let steps = x.abs() as f64 * 2f64.powi(10 - exponent);
    let (steps, largest) = match (mode & 7, sign != 0) {
        (1, true) | (2, false) => (steps.ceil(), INFINITY),
        (1..=3, _) => (steps.floor(), INFINITY - 1),
        _ => (steps.round_ties_even(), INFINITY),
    };
    sign | ((exponent + 14 << 10) + steps as i32).min(largest) as u16
}
