//! Arithmetic on vectors of floats. Rounding is always to the nearest, and the reciprocals, which a
//! processor only estimates, are exact.

use super::*;

macro_rules! constants {
    ($($name:ident = $value:expr),*) => {
        $(pub const $name: i32 = $value;)*
    };
}

constants! {
    _CMP_EQ_OQ = 0, _CMP_LT_OS = 1, _CMP_LE_OS = 2, _CMP_UNORD_Q = 3, _CMP_NEQ_UQ = 4,
    _CMP_NLT_US = 5, _CMP_NLE_US = 6, _CMP_ORD_Q = 7, _CMP_EQ_UQ = 8, _CMP_NGE_US = 9,
    _CMP_NGT_US = 10, _CMP_FALSE_OQ = 11, _CMP_NEQ_OQ = 12, _CMP_GE_OS = 13, _CMP_GT_OS = 14,
    _CMP_TRUE_UQ = 15, _CMP_EQ_OS = 16, _CMP_LT_OQ = 17, _CMP_LE_OQ = 18, _CMP_UNORD_S = 19,
    _CMP_NEQ_US = 20, _CMP_NLT_UQ = 21, _CMP_NLE_UQ = 22, _CMP_ORD_S = 23, _CMP_EQ_US = 24,
    _CMP_NGE_UQ = 25, _CMP_NGT_UQ = 26, _CMP_FALSE_OS = 27, _CMP_NEQ_OS = 28, _CMP_GE_OQ = 29,
    _CMP_GT_OQ = 30, _CMP_TRUE_US = 31, _MM_FROUND_TO_NEAREST_INT = 0, _MM_FROUND_TO_NEG_INF = 1,
    _MM_FROUND_TO_POS_INF = 2, _MM_FROUND_TO_ZERO = 3, _MM_FROUND_CUR_DIRECTION = 4,
    _MM_FROUND_RAISE_EXC = 0, _MM_FROUND_NO_EXC = 8, _MM_FROUND_NINT = 0, _MM_FROUND_FLOOR = 1,
    _MM_FROUND_CEIL = 2, _MM_FROUND_TRUNC = 3, _MM_FROUND_RINT = 4, _MM_FROUND_NEARBYINT = 12
}

/// Whether a `_CMP_` predicate holds. Its top bit only tells whether NaN signals.
fn holds<F: PartialOrd>(predicate: i32, x: F, y: F) -> bool {
    // For each predicate, from the lowest bit on: less, equal, greater, unordered.
    const OUTCOMES: [u8; 16] = [2, 1, 3, 8, 13, 14, 12, 7, 10, 9, 11, 0, 5, 6, 4, 15];
    let outcome = x.partial_cmp(&y).map_or(3, |order| order as i32 + 1);
    OUTCOMES[predicate as usize & 15] >> outcome & 1 != 0
}

macro_rules! helpers {
    ($($float:ident $mask:ident $compare:ident $round:ident $dot:ident;)*) => {$(
        fn $compare(predicate: i32) -> impl Fn($float, $float) -> $mask {
            move |x, y| -(holds(predicate, x, y) as $mask)
        }

        fn $round(mode: i32) -> fn($float) -> $float {
            match mode & 7 {
                1 => $float::floor,
                2 => $float::ceil,
                3 => $float::trunc,
                _ => $float::round_ties_even,
            }
        }

        /// The high bits of `choice` pick what is multiplied, and the low ones where the sum goes.
        fn $dot<V: Copy>(a: V, b: V, choice: i32) -> V {
            let count = 16 / size_of::<$float>();
            build(|i| {
                let term = |k: usize| -> $float {
                    let at = i / count * count + k;
                    let is_taken = k < count && choice >> 4 + k & 1 != 0;
                    if is_taken { a.lane::<$float>(at) * b.lane::<$float>(at) } else { 0.0 }
                };
                let low = term(0) + term(1);
                let sum = if count == 2 { low } else { low + (term(2) + term(3)) };
                if choice >> i % count & 1 != 0 { sum } else { 0.0 }
            })
        }
    )*};
}

helpers! {
    f32 i32 compare_ps round_ps dot_ps;
    f64 i64 compare_pd round_pd dot_pd;
}

/// As the processor does, these give `y` if either is NaN.
fn lesser<F: PartialOrd>(x: F, y: F) -> F {
    if x < y { x } else { y }
}

fn greater<F: PartialOrd>(x: F, y: F) -> F {
    if x > y { x } else { y }
}

functions! {
    ["sse" (a: __m128, b: __m128) -> __m128]
    and ["avx" (a: __m256, b: __m256) -> __m256]
    _mm_add_ps _mm256_add_ps { a.with(b, |x: f32, y| x + y) }
    _mm_sub_ps _mm256_sub_ps { a.with(b, |x: f32, y| x - y) }
    _mm_mul_ps _mm256_mul_ps { a.with(b, |x: f32, y| x * y) }
    _mm_div_ps _mm256_div_ps { a.with(b, |x: f32, y| x / y) }
    _mm_min_ps _mm256_min_ps { a.with(b, lesser::<f32>) }
    _mm_max_ps _mm256_max_ps { a.with(b, greater::<f32>) }
    _mm_and_ps _mm256_and_ps { vector_and(a, b) }
    _mm_andnot_ps _mm256_andnot_ps { vector_and_not(a, b) }
    _mm_or_ps _mm256_or_ps { vector_or(a, b) }
    _mm_xor_ps _mm256_xor_ps { vector_xor(a, b) }
}

functions! {
    ["sse" (a: __m128, b: __m128) -> __m128]
    _mm_add_ss { a.lowest_with(b, |x: f32, y| x + y) }
    _mm_sub_ss { a.lowest_with(b, |x: f32, y| x - y) }
    _mm_mul_ss { a.lowest_with(b, |x: f32, y| x * y) }
    _mm_div_ss { a.lowest_with(b, |x: f32, y| x / y) }
    _mm_min_ss { a.lowest_with(b, lesser::<f32>) }
    _mm_max_ss { a.lowest_with(b, greater::<f32>) }
    _mm_cmpeq_ps { a.with(b, compare_ps(_CMP_EQ_OQ)) }
    _mm_cmplt_ps { a.with(b, compare_ps(_CMP_LT_OS)) }
    _mm_cmple_ps { a.with(b, compare_ps(_CMP_LE_OS)) }
    _mm_cmpgt_ps { a.with(b, compare_ps(_CMP_GT_OS)) }
    _mm_cmpge_ps { a.with(b, compare_ps(_CMP_GE_OS)) }
    _mm_cmpneq_ps { a.with(b, compare_ps(_CMP_NEQ_UQ)) }
    _mm_cmpnlt_ps { a.with(b, compare_ps(_CMP_NLT_US)) }
    _mm_cmpnle_ps { a.with(b, compare_ps(_CMP_NLE_US)) }
    _mm_cmpngt_ps { a.with(b, compare_ps(_CMP_NGT_US)) }
    _mm_cmpnge_ps { a.with(b, compare_ps(_CMP_NGE_US)) }
    _mm_cmpord_ps { a.with(b, compare_ps(_CMP_ORD_Q)) }
    _mm_cmpunord_ps { a.with(b, compare_ps(_CMP_UNORD_Q)) }
    _mm_cmpeq_ss { a.lowest_with(b, compare_ps(_CMP_EQ_OQ)) }
    _mm_cmplt_ss { a.lowest_with(b, compare_ps(_CMP_LT_OS)) }
    _mm_cmple_ss { a.lowest_with(b, compare_ps(_CMP_LE_OS)) }
    _mm_cmpgt_ss { a.lowest_with(b, compare_ps(_CMP_GT_OS)) }
    _mm_cmpge_ss { a.lowest_with(b, compare_ps(_CMP_GE_OS)) }
    _mm_cmpneq_ss { a.lowest_with(b, compare_ps(_CMP_NEQ_UQ)) }
    _mm_cmpnlt_ss { a.lowest_with(b, compare_ps(_CMP_NLT_US)) }
    _mm_cmpnle_ss { a.lowest_with(b, compare_ps(_CMP_NLE_US)) }
    _mm_cmpngt_ss { a.lowest_with(b, compare_ps(_CMP_NGT_US)) }
    _mm_cmpnge_ss { a.lowest_with(b, compare_ps(_CMP_NGE_US)) }
    _mm_cmpord_ss { a.lowest_with(b, compare_ps(_CMP_ORD_Q)) }
    _mm_cmpunord_ss { a.lowest_with(b, compare_ps(_CMP_UNORD_Q)) }
}

functions! {
    ["sse" (a: __m128, b: __m128) -> i32]
    and ["sse" (a: __m128, b: __m128) -> i32]
    _mm_comieq_ss _mm_ucomieq_ss { (a.0[0] == b.0[0]) as i32 }
    _mm_comineq_ss _mm_ucomineq_ss { (a.0[0] != b.0[0]) as i32 }
    _mm_comilt_ss _mm_ucomilt_ss { (a.0[0] < b.0[0]) as i32 }
    _mm_comile_ss _mm_ucomile_ss { (a.0[0] <= b.0[0]) as i32 }
    _mm_comigt_ss _mm_ucomigt_ss { (a.0[0] > b.0[0]) as i32 }
    _mm_comige_ss _mm_ucomige_ss { (a.0[0] >= b.0[0]) as i32 }
}

functions! {
    ["sse" (a: __m128) -> __m128]
    and ["avx" (a: __m256) -> __m256]
    _mm_sqrt_ps _mm256_sqrt_ps { a.each(f32::sqrt) }
    _mm_rcp_ps _mm256_rcp_ps { a.each(f32::recip) }
    _mm_rsqrt_ps _mm256_rsqrt_ps { a.each(|x: f32| x.sqrt().recip()) }
}

functions! {
    ["sse" (a: __m128) -> __m128]
    _mm_sqrt_ss { a.with_lane(0, a.0[0].sqrt()) }
    _mm_rcp_ss { a.with_lane(0, a.0[0].recip()) }
    _mm_rsqrt_ss { a.with_lane(0, a.0[0].sqrt().recip()) }
}

functions! {
    ["sse" (a: __m128) -> i32]
    and ["avx" (a: __m256) -> i32]
    _mm_movemask_ps _mm256_movemask_ps { vector_signs::<u32, _>(a) }
}

functions! {
    ["sse3" (a: __m128, b: __m128) -> __m128]
    and ["avx" (a: __m256, b: __m256) -> __m256]
    _mm_hadd_ps _mm256_hadd_ps { a.neighbours(b, |x: f32, y| x + y) }
    _mm_hsub_ps _mm256_hsub_ps { a.neighbours(b, |x: f32, y| x - y) }
    _mm_addsub_ps _mm256_addsub_ps { a.with(b, |x: [f32; 2], y| [x[0] - y[0], x[1] + y[1]]) }
}

functions! {
    ["sse4.1" (a: __m128) -> __m128]
    and ["avx" (a: __m256) -> __m256]
    _mm_floor_ps _mm256_floor_ps { a.each(f32::floor) }
    _mm_ceil_ps _mm256_ceil_ps { a.each(f32::ceil) }
    _mm_round_ps _mm256_round_ps [4] { a.each(round_ps(IMM)) }
}

functions! {
    ["sse4.1" (a: __m128, b: __m128) -> __m128]
    _mm_floor_ss { a.with_lane(0, b.0[0].floor()) }
    _mm_ceil_ss { a.with_lane(0, b.0[0].ceil()) }
    _mm_round_ss [4] { a.with_lane(0, round_ps(IMM)(b.0[0])) }
}

functions! {
    ["sse4.1" (a: __m128, b: __m128) -> __m128]
    and ["avx" (a: __m256, b: __m256) -> __m256]
    _mm_dp_ps _mm256_dp_ps [8] { dot_ps(a, b, IMM) }
}

functions! {
    ["avx" (a: __m128, b: __m128) -> __m128]
    and ["avx" (a: __m256, b: __m256) -> __m256]
    _mm_cmp_ps _mm256_cmp_ps [5] { a.with(b, compare_ps(IMM)) }
}

functions! {
    ["avx" (a: __m128, b: __m128) -> __m128]
    _mm_cmp_ss [5] { a.lowest_with(b, compare_ps(IMM)) }
}

functions! {
    ["avx" (a: __m128, b: __m128) -> i32]
    and ["avx" (a: __m256, b: __m256) -> i32]
    _mm_testz_ps _mm256_testz_ps { (vector_signs::<u32, _>(vector_and(a, b)) == 0) as i32 }
    _mm_testc_ps _mm256_testc_ps { (vector_signs::<u32, _>(vector_and_not(a, b)) == 0) as i32 }
    _mm_testnzc_ps _mm256_testnzc_ps {
        let (both, only_b) = (vector_and(a, b), vector_and_not(a, b));
        (vector_signs::<u32, _>(both) != 0 && vector_signs::<u32, _>(only_b) != 0) as i32
    }
}

functions! {
    ["fma" (a: __m128, b: __m128, c: __m128) -> __m128]
    and ["fma" (a: __m256, b: __m256, c: __m256) -> __m256]
    _mm_fmadd_ps _mm256_fmadd_ps { build(|i| a.0[i].mul_add(b.0[i], c.0[i])) }
    _mm_fmsub_ps _mm256_fmsub_ps { build(|i| a.0[i].mul_add(b.0[i], -c.0[i])) }
    _mm_fnmadd_ps _mm256_fnmadd_ps { build(|i| a.0[i].mul_add(-b.0[i], c.0[i])) }
    _mm_fnmsub_ps _mm256_fnmsub_ps { build(|i| a.0[i].mul_add(-b.0[i], -c.0[i])) }
    _mm_fmaddsub_ps _mm256_fmaddsub_ps {
        build(|i| a.0[i].mul_add(b.0[i], if i % 2 == 0 { -c.0[i] } else { c.0[i] }))
    }
    _mm_fmsubadd_ps _mm256_fmsubadd_ps {
        build(|i| a.0[i].mul_add(b.0[i], if i % 2 == 1 { -c.0[i] } else { c.0[i] }))
    }
}

functions! {
    ["fma" (a: __m128, b: __m128, c: __m128) -> __m128]
    _mm_fmadd_ss { a.with_lane(0, a.0[0].mul_add(b.0[0], c.0[0])) }
    _mm_fmsub_ss { a.with_lane(0, a.0[0].mul_add(b.0[0], -c.0[0])) }
    _mm_fnmadd_ss { a.with_lane(0, a.0[0].mul_add(-b.0[0], c.0[0])) }
    _mm_fnmsub_ss { a.with_lane(0, a.0[0].mul_add(-b.0[0], -c.0[0])) }
}

functions! {
    ["sse2" (a: __m128d, b: __m128d) -> __m128d]
    and ["avx" (a: __m256d, b: __m256d) -> __m256d]
    _mm_add_pd _mm256_add_pd { a.with(b, |x: f64, y| x + y) }
    _mm_sub_pd _mm256_sub_pd { a.with(b, |x: f64, y| x - y) }
    _mm_mul_pd _mm256_mul_pd { a.with(b, |x: f64, y| x * y) }
    _mm_div_pd _mm256_div_pd { a.with(b, |x: f64, y| x / y) }
    _mm_min_pd _mm256_min_pd { a.with(b, lesser::<f64>) }
    _mm_max_pd _mm256_max_pd { a.with(b, greater::<f64>) }
    _mm_and_pd _mm256_and_pd { vector_and(a, b) }
    _mm_andnot_pd _mm256_andnot_pd { vector_and_not(a, b) }
    _mm_or_pd _mm256_or_pd { vector_or(a, b) }
    _mm_xor_pd _mm256_xor_pd { vector_xor(a, b) }
}

functions! {
    ["sse2" (a: __m128d, b: __m128d) -> __m128d]
    _mm_add_sd { a.lowest_with(b, |x: f64, y| x + y) }
    _mm_sub_sd { a.lowest_with(b, |x: f64, y| x - y) }
    _mm_mul_sd { a.lowest_with(b, |x: f64, y| x * y) }
    _mm_div_sd { a.lowest_with(b, |x: f64, y| x / y) }
    _mm_min_sd { a.lowest_with(b, lesser::<f64>) }
    _mm_max_sd { a.lowest_with(b, greater::<f64>) }
    _mm_sqrt_sd { a.lowest_with(b, |_, y: f64| y.sqrt()) }
    _mm_cmpeq_pd { a.with(b, compare_pd(_CMP_EQ_OQ)) }
    _mm_cmplt_pd { a.with(b, compare_pd(_CMP_LT_OS)) }
    _mm_cmple_pd { a.with(b, compare_pd(_CMP_LE_OS)) }
    _mm_cmpgt_pd { a.with(b, compare_pd(_CMP_GT_OS)) }
    _mm_cmpge_pd { a.with(b, compare_pd(_CMP_GE_OS)) }
    _mm_cmpneq_pd { a.with(b, compare_pd(_CMP_NEQ_UQ)) }
    _mm_cmpnlt_pd { a.with(b, compare_pd(_CMP_NLT_US)) }
    _mm_cmpnle_pd { a.with(b, compare_pd(_CMP_NLE_US)) }
    _mm_cmpngt_pd { a.with(b, compare_pd(_CMP_NGT_US)) }
    _mm_cmpnge_pd { a.with(b, compare_pd(_CMP_NGE_US)) }
    _mm_cmpord_pd { a.with(b, compare_pd(_CMP_ORD_Q)) }
    _mm_cmpunord_pd { a.with(b, compare_pd(_CMP_UNORD_Q)) }
    _mm_cmpeq_sd { a.lowest_with(b, compare_pd(_CMP_EQ_OQ)) }
    _mm_cmplt_sd { a.lowest_with(b, compare_pd(_CMP_LT_OS)) }
    _mm_cmple_sd { a.lowest_with(b, compare_pd(_CMP_LE_OS)) }
    _mm_cmpgt_sd { a.lowest_with(b, compare_pd(_CMP_GT_OS)) }
    _mm_cmpge_sd { a.lowest_with(b, compare_pd(_CMP_GE_OS)) }
    _mm_cmpneq_sd { a.lowest_with(b, compare_pd(_CMP_NEQ_UQ)) }
    _mm_cmpnlt_sd { a.lowest_with(b, compare_pd(_CMP_NLT_US)) }
    _mm_cmpnle_sd { a.lowest_with(b, compare_pd(_CMP_NLE_US)) }
    _mm_cmpngt_sd { a.lowest_with(b, compare_pd(_CMP_NGT_US)) }
    _mm_cmpnge_sd { a.lowest_with(b, compare_pd(_CMP_NGE_US)) }
    _mm_cmpord_sd { a.lowest_with(b, compare_pd(_CMP_ORD_Q)) }
    _mm_cmpunord_sd { a.lowest_with(b, compare_pd(_CMP_UNORD_Q)) }
}

functions! {
    ["sse2" (a: __m128d, b: __m128d) -> i32]
    and ["sse2" (a: __m128d, b: __m128d) -> i32]
    _mm_comieq_sd _mm_ucomieq_sd { (a.0[0] == b.0[0]) as i32 }
    _mm_comineq_sd _mm_ucomineq_sd { (a.0[0] != b.0[0]) as i32 }
    _mm_comilt_sd _mm_ucomilt_sd { (a.0[0] < b.0[0]) as i32 }
    _mm_comile_sd _mm_ucomile_sd { (a.0[0] <= b.0[0]) as i32 }
    _mm_comigt_sd _mm_ucomigt_sd { (a.0[0] > b.0[0]) as i32 }
    _mm_comige_sd _mm_ucomige_sd { (a.0[0] >= b.0[0]) as i32 }
}

functions! {
    ["sse2" (a: __m128d) -> __m128d]
    and ["avx" (a: __m256d) -> __m256d]
    _mm_sqrt_pd _mm256_sqrt_pd { a.each(f64::sqrt) }
}

functions! {
    ["sse2" (a: __m128d) -> i32]
    and ["avx" (a: __m256d) -> i32]
    _mm_movemask_pd _mm256_movemask_pd { vector_signs::<u64, _>(a) }
}

functions! {
    ["sse3" (a: __m128d, b: __m128d) -> __m128d]
    and ["avx" (a: __m256d, b: __m256d) -> __m256d]
    _mm_hadd_pd _mm256_hadd_pd { a.neighbours(b, |x: f64, y| x + y) }
    _mm_hsub_pd _mm256_hsub_pd { a.neighbours(b, |x: f64, y| x - y) }
    _mm_addsub_pd _mm256_addsub_pd { a.with(b, |x: [f64; 2], y| [x[0] - y[0], x[1] + y[1]]) }
}

functions! {
    ["sse4.1" (a: __m128d) -> __m128d]
    and ["avx" (a: __m256d) -> __m256d]
    _mm_floor_pd _mm256_floor_pd { a.each(f64::floor) }
    _mm_ceil_pd _mm256_ceil_pd { a.each(f64::ceil) }
    _mm_round_pd _mm256_round_pd [4] { a.each(round_pd(IMM)) }
}

functions! {
    ["sse4.1" (a: __m128d, b: __m128d) -> __m128d]
    _mm_floor_sd { a.with_lane(0, b.0[0].floor()) }
    _mm_ceil_sd { a.with_lane(0, b.0[0].ceil()) }
    _mm_round_sd [4] { a.with_lane(0, round_pd(IMM)(b.0[0])) }
    _mm_dp_pd [8] { dot_pd(a, b, IMM) }
}

functions! {
    ["avx" (a: __m128d, b: __m128d) -> __m128d]
    and ["avx" (a: __m256d, b: __m256d) -> __m256d]
    _mm_cmp_pd _mm256_cmp_pd [5] { a.with(b, compare_pd(IMM)) }
}

functions! {
    ["avx" (a: __m128d, b: __m128d) -> __m128d]
    _mm_cmp_sd [5] { a.lowest_with(b, compare_pd(IMM)) }
}

functions! {
    ["avx" (a: __m128d, b: __m128d) -> i32]
    and ["avx" (a: __m256d, b: __m256d) -> i32]
    _mm_testz_pd _mm256_testz_pd { (vector_signs::<u64, _>(vector_and(a, b)) == 0) as i32 }
    _mm_testc_pd _mm256_testc_pd { (vector_signs::<u64, _>(vector_and_not(a, b)) == 0) as i32 }
    _mm_testnzc_pd _mm256_testnzc_pd {
        let (both, only_b) = (vector_and(a, b), vector_and_not(a, b));
        (vector_signs::<u64, _>(both) != 0 && vector_signs::<u64, _>(only_b) != 0) as i32
    }
}

functions! {
    ["fma" (a: __m128d, b: __m128d, c: __m128d) -> __m128d]
    and ["fma" (a: __m256d, b: __m256d, c: __m256d) -> __m256d]
    _mm_fmadd_pd _mm256_fmadd_pd { build(|i| a.0[i].mul_add(b.0[i], c.0[i])) }
    _mm_fmsub_pd _mm256_fmsub_pd { build(|i| a.0[i].mul_add(b.0[i], -c.0[i])) }
    _mm_fnmadd_pd _mm256_fnmadd_pd { build(|i| a.0[i].mul_add(-b.0[i], c.0[i])) }
    _mm_fnmsub_pd _mm256_fnmsub_pd { build(|i| a.0[i].mul_add(-b.0[i], -c.0[i])) }
    _mm_fmaddsub_pd _mm256_fmaddsub_pd {
        build(|i| a.0[i].mul_add(b.0[i], if i % 2 == 0 { -c.0[i] } else { c.0[i] }))
    }
    _mm_fmsubadd_pd _mm256_fmsubadd_pd {
        build(|i| a.0[i].mul_add(b.0[i], if i % 2 == 1 { -c.0[i] } else { c.0[i] }))
    }
}

functions! {
    ["fma" (a: __m128d, b: __m128d, c: __m128d) -> __m128d]
    _mm_fmadd_sd { a.with_lane(0, a.0[0].mul_add(b.0[0], c.0[0])) }
    _mm_fmsub_sd { a.with_lane(0, a.0[0].mul_add(b.0[0], -c.0[0])) }
    _mm_fnmadd_sd { a.with_lane(0, a.0[0].mul_add(-b.0[0], c.0[0])) }
    _mm_fnmsub_sd { a.with_lane(0, a.0[0].mul_add(-b.0[0], -c.0[0])) }
}
