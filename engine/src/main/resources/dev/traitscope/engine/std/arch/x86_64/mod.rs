//! The processor's instructions, worked out lane by lane. Alignment is not checked.

/// Defines functions that share a head: `["feature" unsafe? (inputs) -> output]`. With two heads,
/// each row names a function for each. `[N]` after the names adds a constant `IMM` of N bits.
macro_rules! functions {
    ($narrow:tt and $wide:tt $($first:ident $second:ident $([$bits:tt])? { $($body:tt)* })*) => {$(
        function!($narrow $first $($bits)? { $($body)* });
        function!($wide $second $($bits)? { $($body)* });
    )*};
    ($head:tt $($name:ident $([$bits:tt])? { $($body:tt)* })*) => {$(
        function!($head $name $($bits)? { $($body)* });
    )*};
}

macro_rules! function {
    ([$feature:tt $($safety:ident)? ($($inputs:tt)*) $($output:tt)*] $name:ident $body:tt) => {
        #[target_feature(enable = $feature)]
        pub $($safety)? fn $name($($inputs)*) $($output)* $body
    };
    ([$feature:tt $($safety:ident)? ($($inputs:tt)*) $($output:tt)*] $name:ident $bits:tt $body:tt) => {
        #[immediate]
        #[target_feature(enable = $feature)]
        pub $($safety)? fn $name<const IMM: i32>($($inputs)*) $($output)* {
            const { assert!(IMM >> $bits == 0, "the constant is too large for this instruction") };
            $body
        }
    };
}

/// Rearranges lanes of `$size` bytes, in each stretch of `$span` bytes on its own. For lane `$i` of
/// a stretch, `$place` counts through that stretch of `$low`, then of `$high`; past both it picks 0.
macro_rules! pick {
    ($size:tt in $span:tt of $low:expr, $high:expr, |$i:ident| $place:expr) => {
        vector_pick(
            $low,
            $high,
            const {
                let mut places = [0x80u8; 32];
                let mut byte = 0;
                while byte < 32 {
                    let $i: i32 = byte % $span / $size;
                    let place: i32 = $place * $size + byte % $size;
                    if 0 <= place && place < 2 * $span {
                        places[byte as usize] =
                            (place / $span * 32 + byte / $span * $span + place % $span) as u8;
                    }
                    byte += 1;
                }
                places
            },
        )
    };
}

mod conversions;
mod cryptography;
mod floats;
mod integers;
mod lanes;
mod memory;
mod processor;
mod scalars;
mod shuffles;
mod state;
mod strings;

pub use self::{
    conversions::*, cryptography::*, floats::*, integers::*, memory::*, processor::*, scalars::*,
    shuffles::*, state::*, strings::*,
};

use self::lanes::{Lanes, build};
use crate::intrinsics::{
    vector_add, vector_and, vector_and_not, vector_equal, vector_greater, vector_max, vector_min,
    vector_mul, vector_or, vector_pick, vector_shift, vector_signs, vector_sub, vector_xor,
};

macro_rules! vectors {
    ($($name:ident [$lane:ty; $count:tt] $align:tt,)*) => {$(
        #[derive(Clone, Copy)]
        #[repr(C, align($align))]
        pub struct $name([$lane; $count]);

        impl crate::fmt::Debug for $name {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                let mut lanes = f.debug_tuple(stringify!($name));
                self.0.iter().fold(&mut lanes, |lanes, lane| lanes.field(lane)).finish()
            }
        }
    )*};
}

vectors! {
    __m128i [i64; 2] 16, __m128 [f32; 4] 16, __m128d [f64; 2] 16, __m128bh [u16; 8] 16,
    __m256i [i64; 4] 32, __m256 [f32; 8] 32, __m256d [f64; 4] 32, __m256bh [u16; 16] 32,
    __m512i [i64; 8] 64, __m512 [f32; 16] 64, __m512d [f64; 8] 64, __m512bh [u16; 32] 64,
}

pub type __mmask8 = u8;
pub type __mmask16 = u16;
pub type __mmask32 = u32;
pub type __mmask64 = u64;
