//! Moving lanes within and between vectors.

use super::*;

functions! {
    ["sse2" (a: __m128i, b: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm_unpacklo_epi8 _mm256_unpacklo_epi8 { pick!(1 in 16 of a, b, |i| i % 2 * 16 + i / 2) }
    _mm_unpackhi_epi8 _mm256_unpackhi_epi8 { pick!(1 in 16 of a, b, |i| i % 2 * 16 + i / 2 + 8) }
    _mm_unpacklo_epi16 _mm256_unpacklo_epi16 { pick!(2 in 16 of a, b, |i| i % 2 * 8 + i / 2) }
    _mm_unpackhi_epi16 _mm256_unpackhi_epi16 { pick!(2 in 16 of a, b, |i| i % 2 * 8 + i / 2 + 4) }
    _mm_unpacklo_epi32 _mm256_unpacklo_epi32 { pick!(4 in 16 of a, b, |i| i % 2 * 4 + i / 2) }
    _mm_unpackhi_epi32 _mm256_unpackhi_epi32 { pick!(4 in 16 of a, b, |i| i % 2 * 4 + i / 2 + 2) }
    _mm_unpacklo_epi64 _mm256_unpacklo_epi64 { pick!(8 in 16 of a, b, |i| i % 2 * 2 + i / 2) }
    _mm_unpackhi_epi64 _mm256_unpackhi_epi64 { pick!(8 in 16 of a, b, |i| i % 2 * 2 + i / 2 + 1) }
}

functions! {
    ["sse2" (a: __m128i) -> __m128i]
    and ["avx2" (a: __m256i) -> __m256i]
    _mm_slli_si128 _mm256_slli_si256 [8] { pick!(1 in 16 of a, a, |i| i - IMM) }
    _mm_bslli_si128 _mm256_bslli_epi128 [8] { pick!(1 in 16 of a, a, |i| i - IMM) }
    _mm_srli_si128 _mm256_srli_si256 [8] {
        pick!(1 in 16 of a, a, |i| if i + IMM < 16 { i + IMM } else { -1 })
    }
    _mm_bsrli_si128 _mm256_bsrli_epi128 [8] {
        pick!(1 in 16 of a, a, |i| if i + IMM < 16 { i + IMM } else { -1 })
    }
    _mm_shuffle_epi32 _mm256_shuffle_epi32 [8] { pick!(4 in 16 of a, a, |i| IMM >> 2 * i & 3) }
    _mm_shufflelo_epi16 _mm256_shufflelo_epi16 [8] {
        pick!(2 in 16 of a, a, |i| if i < 4 { IMM >> 2 * i & 3 } else { i })
    }
    _mm_shufflehi_epi16 _mm256_shufflehi_epi16 [8] {
        pick!(2 in 16 of a, a, |i| if i < 4 { i } else { 4 + (IMM >> 2 * (i - 4) & 3) })
    }
}

functions! {
    ["ssse3" (a: __m128i, b: __m128i) -> __m128i]
    _mm_shuffle_epi8 { vector_pick(a, a, vector_and(b, __m128i([BYTE_PLACES; 2]))) }
}

functions! {
    ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm256_shuffle_epi8 {
        let places = vector_and(b, __m256i([BYTE_PLACES; 4]));
        vector_pick(a, a, vector_or(places, __m256i([0, 0, UPPER_HALF, UPPER_HALF])))
    }
    _mm256_blend_epi32 [8] { pick!(4 in 32 of a, b, |i| i + 8 * (IMM >> i & 1)) }
    _mm256_permute2x128_si256 [8] { pick!(16 in 32 of a, b, |i| half(IMM >> 4 * i)) }
    _mm256_permutevar8x32_epi32 { build(|i| a.lane::<u32>(b.lane::<u32>(i) as usize & 7)) }
}

functions! {
    ["ssse3" (a: __m128i, b: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm_alignr_epi8 _mm256_alignr_epi8 [8] { pick!(1 in 16 of b, a, |i| i + IMM) }
}

functions! {
    ["sse4.1" (a: __m128i, b: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, b: __m256i) -> __m256i]
    _mm_blend_epi16 _mm256_blend_epi16 [8] { pick!(2 in 16 of a, b, |i| i + 8 * (IMM >> i & 1)) }
}

functions! {
    ["avx2" (a: __m128i, b: __m128i) -> __m128i]
    _mm_blend_epi32 [4] { pick!(4 in 16 of a, b, |i| i + 4 * (IMM >> i & 1)) }
}

functions! {
    ["avx" (a: __m256i, b: __m256i) -> __m256i]
    _mm256_permute2f128_si256 [8] { pick!(16 in 32 of a, b, |i| half(IMM >> 4 * i)) }
}

functions! {
    ["avx2" (a: __m256i) -> __m256i]
    and ["avx2" (a: __m256d) -> __m256d]
    _mm256_permute4x64_epi64 _mm256_permute4x64_pd [8] {
        pick!(8 in 32 of a, a, |i| IMM >> 2 * i & 3)
    }
}

functions! {
    ["sse4.1" (a: __m128i, b: __m128i, mask: __m128i) -> __m128i]
    and ["avx2" (a: __m256i, b: __m256i, mask: __m256i) -> __m256i]
    _mm_blendv_epi8 _mm256_blendv_epi8 { blend::<i8, _>(a, b, mask) }
}

functions! {
    ["avx2" (a: __m128i) -> __m128i]
    and ["avx2" (a: __m128i) -> __m256i]
    _mm_broadcastb_epi8 _mm256_broadcastb_epi8 { build(|_| a.lane::<i8>(0)) }
    _mm_broadcastw_epi16 _mm256_broadcastw_epi16 { build(|_| a.lane::<i16>(0)) }
    _mm_broadcastd_epi32 _mm256_broadcastd_epi32 { build(|_| a.lane::<i32>(0)) }
    _mm_broadcastq_epi64 _mm256_broadcastq_epi64 { build(|_| a.lane::<i64>(0)) }
}

functions! {
    ["avx2" (a: __m128i) -> __m256i]
    and ["avx2" (a: __m128i) -> __m256i]
    _mm_broadcastsi128_si256 _mm256_broadcastsi128_si256 { [a, a].bits() }
}

functions! {
    ["sse2" (a: __m128i) -> __m128i]
    _mm_move_epi64 { __m128i([a.0[0], 0]) }
}

functions! {
    ["sse" (a: __m128, b: __m128) -> __m128]
    and ["avx" (a: __m256, b: __m256) -> __m256]
    _mm_unpacklo_ps _mm256_unpacklo_ps { pick!(4 in 16 of a, b, |i| i % 2 * 4 + i / 2) }
    _mm_unpackhi_ps _mm256_unpackhi_ps { pick!(4 in 16 of a, b, |i| i % 2 * 4 + i / 2 + 2) }
    _mm_shuffle_ps _mm256_shuffle_ps [8] {
        pick!(4 in 16 of a, b, |i| i / 2 * 4 + (IMM >> 2 * i & 3))
    }
}

functions! {
    ["sse2" (a: __m128d, b: __m128d) -> __m128d]
    and ["avx" (a: __m256d, b: __m256d) -> __m256d]
    _mm_unpacklo_pd _mm256_unpacklo_pd { pick!(8 in 16 of a, b, |i| i % 2 * 2 + i / 2) }
    _mm_unpackhi_pd _mm256_unpackhi_pd { pick!(8 in 16 of a, b, |i| i % 2 * 2 + i / 2 + 1) }
    _mm_shuffle_pd _mm256_shuffle_pd [8] {
        pick!(8 in 32 of a, b, |i| i % 2 * 4 + i / 2 * 2 + (IMM >> i & 1))
    }
}

functions! {
    ["sse" (a: __m128, b: __m128) -> __m128]
    _mm_move_ss { a.with_lane(0, b.0[0]) }
    _mm_movelh_ps { pick!(8 in 16 of a, b, |i| 2 * i) }
    _mm_movehl_ps { pick!(8 in 16 of b, a, |i| 2 * i + 1) }
}

functions! {
    ["sse2" (a: __m128d, b: __m128d) -> __m128d]
    _mm_move_sd { a.with_lane(0, b.0[0]) }
}

functions! {
    ["sse3" (a: __m128) -> __m128]
    and ["avx" (a: __m256) -> __m256]
    _mm_moveldup_ps _mm256_moveldup_ps { pick!(4 in 16 of a, a, |i| i & 2) }
    _mm_movehdup_ps _mm256_movehdup_ps { pick!(4 in 16 of a, a, |i| i | 1) }
}

functions! {
    ["sse3" (a: __m128d) -> __m128d]
    and ["avx" (a: __m256d) -> __m256d]
    _mm_movedup_pd _mm256_movedup_pd { pick!(8 in 16 of a, a, |_i| 0) }
}

functions! {
    ["sse4.1" (a: __m128, b: __m128) -> __m128]
    _mm_blend_ps [4] { pick!(4 in 16 of a, b, |i| i + 4 * (IMM >> i & 1)) }
    _mm_insert_ps [8] {
        pick!(4 in 16 of a, b, |i| {
            if IMM >> i & 1 != 0 { -1 } else if i == IMM >> 4 & 3 { 4 + (IMM >> 6) } else { i }
        })
    }
}

functions! {
    ["sse4.1" (a: __m128d, b: __m128d) -> __m128d]
    _mm_blend_pd [2] { pick!(8 in 16 of a, b, |i| i + 2 * (IMM >> i & 1)) }
}

functions! {
    ["avx" (a: __m256, b: __m256) -> __m256]
    _mm256_blend_ps [8] { pick!(4 in 32 of a, b, |i| i + 8 * (IMM >> i & 1)) }
    _mm256_permute2f128_ps [8] { pick!(16 in 32 of a, b, |i| half(IMM >> 4 * i)) }
}

functions! {
    ["avx" (a: __m256d, b: __m256d) -> __m256d]
    _mm256_blend_pd [4] { pick!(8 in 32 of a, b, |i| i + 4 * (IMM >> i & 1)) }
    _mm256_permute2f128_pd [8] { pick!(16 in 32 of a, b, |i| half(IMM >> 4 * i)) }
}

functions! {
    ["sse4.1" (a: __m128, b: __m128, mask: __m128) -> __m128]
    and ["avx" (a: __m256, b: __m256, mask: __m256) -> __m256]
    _mm_blendv_ps _mm256_blendv_ps { blend::<i32, _>(a, b, mask) }
}

functions! {
    ["sse4.1" (a: __m128d, b: __m128d, mask: __m128d) -> __m128d]
    and ["avx" (a: __m256d, b: __m256d, mask: __m256d) -> __m256d]
    _mm_blendv_pd _mm256_blendv_pd { blend::<i64, _>(a, b, mask) }
}

functions! {
    ["avx" (a: __m128) -> __m128]
    and ["avx" (a: __m256) -> __m256]
    _mm_permute_ps _mm256_permute_ps [8] { pick!(4 in 16 of a, a, |i| IMM >> 2 * i & 3) }
}

functions! {
    ["avx" (a: __m128d) -> __m128d]
    _mm_permute_pd [2] { pick!(8 in 16 of a, a, |i| IMM >> i & 1) }
}

functions! {
    ["avx" (a: __m256d) -> __m256d]
    _mm256_permute_pd [4] { pick!(8 in 32 of a, a, |i| (i & 2) + (IMM >> i & 1)) }
}

functions! {
    ["avx" (a: __m128, b: __m128i) -> __m128]
    and ["avx" (a: __m256, b: __m256i) -> __m256]
    _mm_permutevar_ps _mm256_permutevar_ps { build(|i| a.0[i & 4 | b.lane::<u32>(i) as usize & 3]) }
}

functions! {
    ["avx" (a: __m128d, b: __m128i) -> __m128d]
    and ["avx" (a: __m256d, b: __m256i) -> __m256d]
    _mm_permutevar_pd _mm256_permutevar_pd { build(|i| a.0[i & 2 | b.0[i] as usize >> 1 & 1]) }
}

functions! {
    ["avx2" (a: __m256, b: __m256i) -> __m256]
    _mm256_permutevar8x32_ps { build(|i| a.0[b.lane::<u32>(i) as usize & 7]) }
}

functions! {
    ["avx2" (a: __m128) -> __m128]
    and ["avx2" (a: __m128) -> __m256]
    _mm_broadcastss_ps _mm256_broadcastss_ps { build(|_| a.0[0]) }
}

functions! {
    ["avx2" (a: __m128d) -> __m128d]
    and ["avx2" (a: __m128d) -> __m256d]
    _mm_broadcastsd_pd _mm256_broadcastsd_pd { build(|_| a.0[0]) }
}

functions! {
    ["sse" (a: &mut __m128, b: &mut __m128, c: &mut __m128, d: &mut __m128)]
    _MM_TRANSPOSE4_PS {
        let rows = [*a, *b, *c, *d];
        [*a, *b, *c, *d] = build(|i| rows[i % 4].0[i / 4]);
    }
}

/// Functions that take one lane out, and that put one in. Each has `IMM` for the lane's place.
macro_rules! places {
    ($(
        $vector:ident $lane:ident $bits:tt:
        $reads:tt $extract:ident -> $result:ty, $writes:tt $insert:ident($value:ty);
    )*) => {$(
        function!([$reads (a: $vector) -> $result] $extract $bits {
            a.lane::<$lane>(IMM as usize).bits()
        });
        function!([$writes (a: $vector, value: $value) -> $vector] $insert $bits {
            a.with_lane::<$lane>(IMM as usize, value.bits())
        });
    )*};
}

places! {
    __m128i u8 4: "sse4.1" _mm_extract_epi8 -> i32, "sse4.1" _mm_insert_epi8(i32);
    __m128i u16 3: "sse2" _mm_extract_epi16 -> i32, "sse2" _mm_insert_epi16(i32);
    __m128i u32 2: "sse4.1" _mm_extract_epi32 -> i32, "sse4.1" _mm_insert_epi32(i32);
    __m128i u64 1: "sse4.1" _mm_extract_epi64 -> i64, "sse4.1" _mm_insert_epi64(i64);
    __m256i u8 5: "avx2" _mm256_extract_epi8 -> i32, "avx" _mm256_insert_epi8(i8);
    __m256i u16 4: "avx2" _mm256_extract_epi16 -> i32, "avx" _mm256_insert_epi16(i16);
    __m256i u32 3: "avx" _mm256_extract_epi32 -> i32, "avx" _mm256_insert_epi32(i32);
    __m256i u64 2: "avx" _mm256_extract_epi64 -> i64, "avx" _mm256_insert_epi64(i64);
    __m256i u128 1: "avx2" _mm256_extracti128_si256 -> __m128i, "avx2" _mm256_inserti128_si256(__m128i);
    __m256i u128 1: "avx" _mm256_extractf128_si256 -> __m128i, "avx" _mm256_insertf128_si256(__m128i);
    __m256 u128 1: "avx" _mm256_extractf128_ps -> __m128, "avx" _mm256_insertf128_ps(__m128);
    __m256d u128 1: "avx" _mm256_extractf128_pd -> __m128d, "avx" _mm256_insertf128_pd(__m128d);
}

functions! {
    ["sse4.1" (a: __m128) -> i32]
    _mm_extract_ps [2] { a.lane(IMM as usize) }
}

/// In each byte, the bits that `shuffle_epi8` reads, and the place where the upper 16 bytes start.
const BYTE_PLACES: i64 = 0x8f8f_8f8f_8f8f_8f8f_u64 as i64;
const UPPER_HALF: i64 = 0x1010_1010_1010_1010;

/// One of the four halves of two vectors, or none.
const fn half(choice: i32) -> i32 {
    if choice & 8 != 0 { -1 } else { choice & 3 }
}

/// The lanes of `b` where the mask is negative, and of `a` elsewhere.
fn blend<L, V: Copy>(a: V, b: V, mask: V) -> V {
    let taken = vector_greater::<L, _>(vector_xor(a, a), mask);
    vector_or(vector_and(taken, b), vector_and_not(taken, a))
}
