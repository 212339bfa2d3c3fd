//! Arithmetic on vectors of integers.

use super::*;

functions! {
    ["sse2" (a: __m128i, b: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm_add_epi8 _mm256_add_epi8 { vector_add::<i8, _>(a, b) }
    _mm_add_epi16 _mm256_add_epi16 { vector_add::<i16, _>(a, b) }
    _mm_add_epi32 _mm256_add_epi32 { vector_add::<i32, _>(a, b) }
    _mm_add_epi64 _mm256_add_epi64 { vector_add::<i64, _>(a, b) }
    _mm_sub_epi8 _mm256_sub_epi8 { vector_sub::<i8, _>(a, b) }
    _mm_sub_epi16 _mm256_sub_epi16 { vector_sub::<i16, _>(a, b) }
    _mm_sub_epi32 _mm256_sub_epi32 { vector_sub::<i32, _>(a, b) }
    _mm_sub_epi64 _mm256_sub_epi64 { vector_sub::<i64, _>(a, b) }
    _mm_mullo_epi16 _mm256_mullo_epi16 { vector_mul::<i16, _>(a, b) }
    _mm_cmpeq_epi8 _mm256_cmpeq_epi8 { vector_equal::<i8, _>(a, b) }
    _mm_cmpeq_epi16 _mm256_cmpeq_epi16 { vector_equal::<i16, _>(a, b) }
    _mm_cmpeq_epi32 _mm256_cmpeq_epi32 { vector_equal::<i32, _>(a, b) }
    _mm_cmpgt_epi8 _mm256_cmpgt_epi8 { vector_greater::<i8, _>(a, b) }
    _mm_cmpgt_epi16 _mm256_cmpgt_epi16 { vector_greater::<i16, _>(a, b) }
    _mm_cmpgt_epi32 _mm256_cmpgt_epi32 { vector_greater::<i32, _>(a, b) }
    _mm_min_epi16 _mm256_min_epi16 { vector_min::<i16, _>(a, b) }
    _mm_min_epu8 _mm256_min_epu8 { vector_min::<u8, _>(a, b) }
    _mm_max_epi16 _mm256_max_epi16 { vector_max::<i16, _>(a, b) }
    _mm_max_epu8 _mm256_max_epu8 { vector_max::<u8, _>(a, b) }
    _mm_and_si128 _mm256_and_si256 { vector_and(a, b) }
    _mm_andnot_si128 _mm256_andnot_si256 { vector_and_not(a, b) }
    _mm_or_si128 _mm256_or_si256 { vector_or(a, b) }
    _mm_xor_si128 _mm256_xor_si256 { vector_xor(a, b) }
    _mm_adds_epi8 _mm256_adds_epi8 { a.with(b, i8::saturating_add) }
    _mm_adds_epi16 _mm256_adds_epi16 { a.with(b, i16::saturating_add) }
    _mm_adds_epu8 _mm256_adds_epu8 { a.with(b, u8::saturating_add) }
    _mm_adds_epu16 _mm256_adds_epu16 { a.with(b, u16::saturating_add) }
    _mm_subs_epi8 _mm256_subs_epi8 { a.with(b, i8::saturating_sub) }
    _mm_subs_epi16 _mm256_subs_epi16 { a.with(b, i16::saturating_sub) }
    _mm_subs_epu8 _mm256_subs_epu8 { a.with(b, u8::saturating_sub) }
    _mm_subs_epu16 _mm256_subs_epu16 { a.with(b, u16::saturating_sub) }
    _mm_avg_epu8 _mm256_avg_epu8 { a.with(b, |x: u8, y| (x | y) - ((x ^ y) >> 1)) }
    _mm_avg_epu16 _mm256_avg_epu16 { a.with(b, |x: u16, y| (x | y) - ((x ^ y) >> 1)) }
    _mm_mulhi_epi16 _mm256_mulhi_epi16 { a.with(b, |x: i16, y| (x as i32 * y as i32 >> 16) as i16) }
    _mm_mulhi_epu16 _mm256_mulhi_epu16 { a.with(b, |x: u16, y| (x as u32 * y as u32 >> 16) as u16) }
    _mm_mul_epu32 _mm256_mul_epu32 { a.with(b, |x: u64, y| x as u32 as u64 * y as u32 as u64) }
    _mm_madd_epi16 _mm256_madd_epi16 {
        a.with(b, |x: [i16; 2], y| (x[0] as i32 * y[0] as i32).wrapping_add(x[1] as i32 * y[1] as i32))
    }
    _mm_sad_epu8 _mm256_sad_epu8 { a.with(b, |x: [u8; 8], y| distance(&x, &y) as u64) }
    _mm_packs_epi16 _mm256_packs_epi16 { a.pack(b, |x: i16| x.clamp(-0x80, 0x7f) as i8) }
    _mm_packs_epi32 _mm256_packs_epi32 { a.pack(b, |x: i32| x.clamp(-0x8000, 0x7fff) as i16) }
    _mm_packus_epi16 _mm256_packus_epi16 { a.pack(b, |x: i16| x.clamp(0, 0xff) as u8) }
}

functions! {
    ["sse2" (a: __m128i, b: __m128i) -> __m128i]
    _mm_cmplt_epi8 { vector_greater::<i8, _>(b, a) }
    _mm_cmplt_epi16 { vector_greater::<i16, _>(b, a) }
    _mm_cmplt_epi32 { vector_greater::<i32, _>(b, a) }
}

functions! {
    ["ssse3" (a: __m128i, b: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm_hadd_epi16 _mm256_hadd_epi16 { a.neighbours(b, i16::wrapping_add) }
    _mm_hadd_epi32 _mm256_hadd_epi32 { a.neighbours(b, i32::wrapping_add) }
    _mm_hsub_epi16 _mm256_hsub_epi16 { a.neighbours(b, i16::wrapping_sub) }
    _mm_hsub_epi32 _mm256_hsub_epi32 { a.neighbours(b, i32::wrapping_sub) }
    _mm_hadds_epi16 _mm256_hadds_epi16 { a.neighbours(b, i16::saturating_add) }
    _mm_hsubs_epi16 _mm256_hsubs_epi16 { a.neighbours(b, i16::saturating_sub) }
    _mm_sign_epi8 _mm256_sign_epi8 { a.with(b, |x: i8, y| x.wrapping_mul(y.signum())) }
    _mm_sign_epi16 _mm256_sign_epi16 { a.with(b, |x: i16, y| x.wrapping_mul(y.signum())) }
    _mm_sign_epi32 _mm256_sign_epi32 { a.with(b, |x: i32, y| x.wrapping_mul(y.signum())) }
    _mm_mulhrs_epi16 _mm256_mulhrs_epi16 {
        a.with(b, |x: i16, y| (x as i32 * y as i32 + 0x4000 >> 15) as i16)
    }
    _mm_maddubs_epi16 _mm256_maddubs_epi16 {
        a.with(b, |x: [u8; 2], y| {
            (x[0] as i16 * y[0] as i8 as i16).saturating_add(x[1] as i16 * y[1] as i8 as i16)
        })
    }
}

functions! {
    ["sse4.1" (a: __m128i, b: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm_cmpeq_epi64 _mm256_cmpeq_epi64 { vector_equal::<i64, _>(a, b) }
    _mm_mullo_epi32 _mm256_mullo_epi32 { vector_mul::<i32, _>(a, b) }
    _mm_min_epi8 _mm256_min_epi8 { vector_min::<i8, _>(a, b) }
    _mm_min_epi32 _mm256_min_epi32 { vector_min::<i32, _>(a, b) }
    _mm_min_epu16 _mm256_min_epu16 { vector_min::<u16, _>(a, b) }
    _mm_min_epu32 _mm256_min_epu32 { vector_min::<u32, _>(a, b) }
    _mm_max_epi8 _mm256_max_epi8 { vector_max::<i8, _>(a, b) }
    _mm_max_epi32 _mm256_max_epi32 { vector_max::<i32, _>(a, b) }
    _mm_max_epu16 _mm256_max_epu16 { vector_max::<u16, _>(a, b) }
    _mm_max_epu32 _mm256_max_epu32 { vector_max::<u32, _>(a, b) }
    _mm_mul_epi32 _mm256_mul_epi32 { a.with(b, |x: i64, y| x as i32 as i64 * y as i32 as i64) }
    _mm_packus_epi32 _mm256_packus_epi32 { a.pack(b, |x: i32| x.clamp(0, 0xffff) as u16) }
}

functions! {
    ["sse4.2" (a: __m128i, b: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm_cmpgt_epi64 _mm256_cmpgt_epi64 { vector_greater::<i64, _>(a, b) }
}

functions! {
    ["ssse3" (a: __m128i) -> __m128i]
    and ["avx2" (a: __m256i) -> __m256i]
    _mm_abs_epi8 _mm256_abs_epi8 { a.each(i8::wrapping_abs) }
    _mm_abs_epi16 _mm256_abs_epi16 { a.each(i16::wrapping_abs) }
    _mm_abs_epi32 _mm256_abs_epi32 { a.each(i32::wrapping_abs) }
}

functions! {
    ["sse2" (a: __m128i) -> __m128i]
    and ["avx2" (a: __m256i) -> __m256i]
    _mm_slli_epi16 _mm256_slli_epi16 [8] { vector_shift::<u16, _>(a, IMM) }
    _mm_slli_epi32 _mm256_slli_epi32 [8] { vector_shift::<u32, _>(a, IMM) }
    _mm_slli_epi64 _mm256_slli_epi64 [8] { vector_shift::<u64, _>(a, IMM) }
    _mm_srli_epi16 _mm256_srli_epi16 [8] { vector_shift::<u16, _>(a, -IMM) }
    _mm_srli_epi32 _mm256_srli_epi32 [8] { vector_shift::<u32, _>(a, -IMM) }
    _mm_srli_epi64 _mm256_srli_epi64 [8] { vector_shift::<u64, _>(a, -IMM) }
    _mm_srai_epi16 _mm256_srai_epi16 [8] { vector_shift::<i16, _>(a, -IMM) }
    _mm_srai_epi32 _mm256_srai_epi32 [8] { vector_shift::<i32, _>(a, -IMM) }
}

functions! {
    ["sse2" (a: __m128i, count: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, count: __m128i) -> __m256i]
    _mm_sll_epi16 _mm256_sll_epi16 { vector_shift::<u16, _>(a, shift_of(count)) }
    _mm_sll_epi32 _mm256_sll_epi32 { vector_shift::<u32, _>(a, shift_of(count)) }
    _mm_sll_epi64 _mm256_sll_epi64 { vector_shift::<u64, _>(a, shift_of(count)) }
    _mm_srl_epi16 _mm256_srl_epi16 { vector_shift::<u16, _>(a, -shift_of(count)) }
    _mm_srl_epi32 _mm256_srl_epi32 { vector_shift::<u32, _>(a, -shift_of(count)) }
    _mm_srl_epi64 _mm256_srl_epi64 { vector_shift::<u64, _>(a, -shift_of(count)) }
    _mm_sra_epi16 _mm256_sra_epi16 { vector_shift::<i16, _>(a, -shift_of(count)) }
    _mm_sra_epi32 _mm256_sra_epi32 { vector_shift::<i32, _>(a, -shift_of(count)) }
}

functions! {
    ["avx2" (a: __m128i, b: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm_sllv_epi32 _mm256_sllv_epi32 { a.with(b, |x: u32, y| if y < 32 { x << y } else { 0 }) }
    _mm_sllv_epi64 _mm256_sllv_epi64 { a.with(b, |x: u64, y| if y < 64 { x << y } else { 0 }) }
    _mm_srlv_epi32 _mm256_srlv_epi32 { a.with(b, |x: u32, y| if y < 32 { x >> y } else { 0 }) }
    _mm_srlv_epi64 _mm256_srlv_epi64 { a.with(b, |x: u64, y| if y < 64 { x >> y } else { 0 }) }
    _mm_srav_epi32 _mm256_srav_epi32 { a.with(b, |x: u32, y| x as i32 >> y.min(31)) }
}

functions! {
    ["sse2" (a: __m128i) -> i32]
    and ["avx2" (a: __m256i) -> i32]
    _mm_movemask_epi8 _mm256_movemask_epi8 { vector_signs::<u8, _>(a) }
}

functions! {
    ["sse4.1" (a: __m128i, b: __m128i) -> i32]
    and ["avx" (a: __m256i, b: __m256i) -> i32]
    _mm_testz_si128 _mm256_testz_si256 { is_zero(vector_and(a, b)) }
    _mm_testc_si128 _mm256_testc_si256 { is_zero(vector_and_not(a, b)) }
    _mm_testnzc_si128 _mm256_testnzc_si256 {
        1 - (is_zero(vector_and(a, b)) | is_zero(vector_and_not(a, b)))
    }
}

functions! {
    ["sse4.1" (a: __m128i, b: __m128i) -> i32]
    _mm_test_all_zeros { _mm_testz_si128(a, b) }
    _mm_test_mix_ones_zeros { _mm_testnzc_si128(a, b) }
}

functions! {
    ["sse4.1" (a: __m128i) -> i32]
    _mm_test_all_ones { (a.bits::<u128>() == u128::MAX) as i32 }
}

functions! {
    ["sse4.1" (a: __m128i) -> __m128i]
    _mm_minpos_epu16 {
        let (least, place) = (0..8).map(|i| (a.lane::<u16>(i), i as u16)).min().unwrap();
        [least, place].bits()
    }
}

functions! {
    ["sse4.1" (a: __m128i, b: __m128i) -> __m128i]
    _mm_mpsadbw_epu8 [3] { sliding_distances(a, b, IMM) }
}

functions! {
    ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm256_mpsadbw_epu8 [8] {
        build(|half| sliding_distances(a.lane(half), b.lane(half), IMM >> 3 * half))
    }
}

fn shift_of(count: __m128i) -> i32 {
    count.lane::<u64>(0).min(64) as i32
}

fn is_zero<V: Copy>(vector: V) -> i32 {
    (vector.bits::<[u128; 2]>() == [0, 0]) as i32
}

fn distance(left: &[u8], right: &[u8]) -> u16 {
    left.iter().zip(right).map(|(x, y)| x.abs_diff(*y) as u16).sum()
}

fn sliding_distances(a: __m128i, b: __m128i, choice: i32) -> __m128i {
    let (bytes, block): ([u8; 16], [u8; 4]) = (a.bits(), b.lane(choice as usize & 3));
    build(|i| distance(&bytes[(choice as usize & 4) + i..], &block))
}
