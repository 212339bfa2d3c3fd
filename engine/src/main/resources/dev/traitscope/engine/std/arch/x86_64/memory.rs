//! Loads and stores. Caches and fences make no difference to a machine that runs one thread at a time.

use super::*;
use crate::intrinsics::{read, write};

pub const _MM_HINT_NTA: i32 = 0;
pub const _MM_HINT_T2: i32 = 1;
pub const _MM_HINT_T1: i32 = 2;
pub const _MM_HINT_T0: i32 = 3;
pub const _MM_HINT_ET1: i32 = 6;
pub const _MM_HINT_ET0: i32 = 7;

/// Functions that move one `$part` between memory and the low end of a vector.
macro_rules! transfers {
    ($($feature:tt $vector:ident, $pointee:ident as $part:ident: $($load:ident)* / $($store:ident)*;)*) => {$(
        $(function!([$feature unsafe (source: *const $pointee) -> $vector] $load {
            read(source as *const $part).bits()
        });)*
        $(function!([$feature unsafe (target: *mut $pointee, a: $vector)] $store {
            write(target as *mut $part, a.bits())
        });)*
    )*};
}

transfers! {
    "sse" __m128, f32 as __m128: _mm_load_ps _mm_loadu_ps / _mm_store_ps _mm_storeu_ps _mm_stream_ps;
    "sse" __m128, f32 as f32: _mm_load_ss / _mm_store_ss;
    "sse2" __m128d, f64 as __m128d: _mm_load_pd _mm_loadu_pd / _mm_store_pd _mm_storeu_pd _mm_stream_pd;
    "sse2" __m128d, f64 as f64: _mm_load_sd / _mm_store_sd _mm_storel_pd;
    "sse2" __m128i, __m128i as __m128i:
        _mm_load_si128 _mm_loadu_si128 / _mm_store_si128 _mm_storeu_si128 _mm_stream_si128;
    "sse2" __m128i, __m128i as u64: _mm_loadl_epi64 / _mm_storel_epi64;
    "sse2" __m128i, u8 as u16: _mm_loadu_si16 / _mm_storeu_si16;
    "sse2" __m128i, u8 as u32: _mm_loadu_si32 / _mm_storeu_si32;
    "sse2" __m128i, u8 as u64: _mm_loadu_si64 / _mm_storeu_si64;
    "sse2" i32, i32 as i32: / _mm_stream_si32;
    "sse2" i64, i64 as i64: / _mm_stream_si64;
    "sse3" __m128i, __m128i as __m128i: _mm_lddqu_si128 /;
    "sse4.1" __m128i, __m128i as __m128i: _mm_stream_load_si128 /;
    "avx" __m256, f32 as __m256:
        _mm256_load_ps _mm256_loadu_ps / _mm256_store_ps _mm256_storeu_ps _mm256_stream_ps;
    "avx" __m256d, f64 as __m256d:
        _mm256_load_pd _mm256_loadu_pd / _mm256_store_pd _mm256_storeu_pd _mm256_stream_pd;
    "avx" __m256i, __m256i as __m256i: _mm256_load_si256 _mm256_loadu_si256 _mm256_lddqu_si256
        / _mm256_store_si256 _mm256_storeu_si256 _mm256_stream_si256;
    "avx2" __m256i, __m256i as __m256i: _mm256_stream_load_si256 /;
}

functions! {
    ["sse" unsafe (source: *const f32) -> __m128]
    _mm_load1_ps { __m128([read(source); 4]) }
    _mm_load_ps1 { __m128([read(source); 4]) }
    _mm_loadr_ps { build(|i| read(source.wrapping_add(3 - i))) }
}

functions! {
    ["sse" unsafe (target: *mut f32, a: __m128)]
    _mm_store1_ps { write(target as _, [a.0[0]; 4]) }
    _mm_store_ps1 { write(target as _, [a.0[0]; 4]) }
    _mm_storer_ps { write(target as *mut __m128, build(|i| a.0[3 - i])) }
}

functions! {
    ["sse2" unsafe (source: *const f64) -> __m128d]
    _mm_load1_pd { __m128d([read(source); 2]) }
    _mm_load_pd1 { __m128d([read(source); 2]) }
    _mm_loadr_pd { build(|i| read(source.wrapping_add(1 - i))) }
}

functions! {
    ["sse2" unsafe (target: *mut f64, a: __m128d)]
    _mm_store1_pd { write(target as _, [a.0[0]; 2]) }
    _mm_store_pd1 { write(target as _, [a.0[0]; 2]) }
    _mm_storer_pd { write(target as *mut __m128d, build(|i| a.0[1 - i])) }
    _mm_storeh_pd { write(target, a.0[1]) }
}

functions! {
    ["sse2" unsafe (a: __m128d, source: *const f64) -> __m128d]
    _mm_loadl_pd { a.with_lane(0, read(source)) }
    _mm_loadh_pd { a.with_lane(1, read(source)) }
}

functions! {
    ["sse3" unsafe (source: *const f64) -> __m128d]
    _mm_loaddup_pd { __m128d([read(source); 2]) }
}

macro_rules! broadcasts {
    ($($name:ident($source:ty) -> $vector:ident;)*) => {$(
        function!(["avx" (source: &$source) -> $vector] $name { build(|_| *source) });
    )*};
}

broadcasts! {
    _mm_broadcast_ss(f32) -> __m128;
    _mm256_broadcast_ss(f32) -> __m256;
    _mm256_broadcast_sd(f64) -> __m256d;
    _mm256_broadcast_ps(__m128) -> __m256;
    _mm256_broadcast_pd(__m128d) -> __m256d;
}

macro_rules! in_halves {
    ($($vector:ident $pointee:ident: $load:ident $store:ident;)*) => {$(
        function!(["avx" unsafe (high: *const $pointee, low: *const $pointee) -> $vector] $load {
            [read(low as *const u128), read(high as *const u128)].bits()
        });
        function!(["avx" unsafe (high: *mut $pointee, low: *mut $pointee, a: $vector)] $store {
            write(low as *mut u128, a.lane(0));
            write(high as *mut u128, a.lane(1));
        });
    )*};
}

in_halves! {
    __m256 f32: _mm256_loadu2_m128 _mm256_storeu2_m128;
    __m256d f64: _mm256_loadu2_m128d _mm256_storeu2_m128d;
    __m256i __m128i: _mm256_loadu2_m128i _mm256_storeu2_m128i;
}

/// Functions that touch only the lanes whose mask is negative.
macro_rules! masked {
    ($($feature:tt $vector:ident $mask:ident $lane:ident: $load:ident $store:ident;)*) => {$(
        function!([$feature unsafe (source: *const $lane, mask: $mask) -> $vector] $load {
            build(|i| if is_set::<$lane>(mask, i) { read(source.wrapping_add(i)) } else { 0 as $lane })
        });
        function!([$feature unsafe (target: *mut $lane, mask: $mask, a: $vector)] $store {
            store_masked(target, mask, a)
        });
    )*};
}

masked! {
    "avx" __m128 __m128i f32: _mm_maskload_ps _mm_maskstore_ps;
    "avx" __m256 __m256i f32: _mm256_maskload_ps _mm256_maskstore_ps;
    "avx" __m128d __m128i f64: _mm_maskload_pd _mm_maskstore_pd;
    "avx" __m256d __m256i f64: _mm256_maskload_pd _mm256_maskstore_pd;
    "avx2" __m128i __m128i i32: _mm_maskload_epi32 _mm_maskstore_epi32;
    "avx2" __m256i __m256i i32: _mm256_maskload_epi32 _mm256_maskstore_epi32;
    "avx2" __m128i __m128i i64: _mm_maskload_epi64 _mm_maskstore_epi64;
    "avx2" __m256i __m256i i64: _mm256_maskload_epi64 _mm256_maskstore_epi64;
}

functions! {
    ["sse2" unsafe (a: __m128i, mask: __m128i, target: *mut i8)]
    _mm_maskmoveu_si128 { store_masked(target, mask, a) }
}

/// `IMM` scales the offsets.
macro_rules! gathers {
    ($($vector:ident $lane:ident, $offsets:ident $offset:ident: $all:ident $some:ident;)*) => {$(
        function!(["avx2" unsafe (start: *const $lane, offsets: $offsets) -> $vector] $all 4 {
            offsets.each(|offset: $offset| read(start.wrapping_byte_offset(offset as isize * IMM as isize)))
        });
        function!(["avx2" unsafe (
            kept: $vector, start: *const $lane, offsets: $offsets, mask: $vector
        ) -> $vector] $some 4 {
            build(|i| {
                if i >= size_of::<$offsets>() / size_of::<$offset>() {
                    0 as $lane
                } else if is_set::<$lane>(mask, i) {
                    read(start.wrapping_byte_offset(offsets.lane::<$offset>(i) as isize * IMM as isize))
                } else {
                    kept.lane(i)
                }
            })
        });
    )*};
}

gathers! {
    __m128 f32, __m128i i32: _mm_i32gather_ps _mm_mask_i32gather_ps;
    __m256 f32, __m256i i32: _mm256_i32gather_ps _mm256_mask_i32gather_ps;
    __m128 f32, __m128i i64: _mm_i64gather_ps _mm_mask_i64gather_ps;
    __m128 f32, __m256i i64: _mm256_i64gather_ps _mm256_mask_i64gather_ps;
    __m128d f64, __m128i i32: _mm_i32gather_pd _mm_mask_i32gather_pd;
    __m256d f64, __m128i i32: _mm256_i32gather_pd _mm256_mask_i32gather_pd;
    __m128d f64, __m128i i64: _mm_i64gather_pd _mm_mask_i64gather_pd;
    __m256d f64, __m256i i64: _mm256_i64gather_pd _mm256_mask_i64gather_pd;
    __m128i i32, __m128i i32: _mm_i32gather_epi32 _mm_mask_i32gather_epi32;
    __m256i i32, __m256i i32: _mm256_i32gather_epi32 _mm256_mask_i32gather_epi32;
    __m128i i32, __m128i i64: _mm_i64gather_epi32 _mm_mask_i64gather_epi32;
    __m128i i32, __m256i i64: _mm256_i64gather_epi32 _mm256_mask_i64gather_epi32;
    __m128i i64, __m128i i32: _mm_i32gather_epi64 _mm_mask_i32gather_epi64;
    __m256i i64, __m128i i32: _mm256_i32gather_epi64 _mm256_mask_i32gather_epi64;
    __m128i i64, __m128i i64: _mm_i64gather_epi64 _mm_mask_i64gather_epi64;
    __m256i i64, __m256i i64: _mm256_i64gather_epi64 _mm256_mask_i64gather_epi64;
}

function!(["sse" (_place: *const i8)] _mm_prefetch 3 {});
function!(["sse2" unsafe (_place: *const u8)] _mm_clflush {});
function!(["sse" ()] _mm_sfence {});
functions!(["sse2" ()] _mm_lfence {} _mm_mfence {});
functions!(["avx" ()] _mm256_zeroall {} _mm256_zeroupper {});

fn is_set<L>(mask: impl Copy, index: usize) -> bool {
    mask.lane::<i8>((index + 1) * size_of::<L>() - 1) < 0
}

fn store_masked<L, V: Copy>(target: *mut L, mask: impl Copy, a: V) {
    for i in (0..size_of::<V>() / size_of::<L>()).filter(|i| is_set::<L>(mask, *i)) {
        write(target.wrapping_add(i), a.lane(i));
    }
}
