//! What the processor tells about itself. It agrees with `is_x86_feature_detected!`.

use crate::intrinsics;
use crate::sys::random;

pub const _XCR_XFEATURE_ENABLED_MASK: u32 = 0;

const LAST_LEAF: u32 = 13;
const EXTENDED: u32 = 0x8000_0000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct CpuidResult {
    pub eax: u32,
    pub ebx: u32,
    pub ecx: u32,
    pub edx: u32,
}

macro_rules! features {
    ($($feature:tt $bit:tt),*) => {
        0 $(| (is_x86_feature_detected!($feature) as u32) << $bit)*
    };
}

pub fn __cpuid_count(leaf: u32, sub_leaf: u32) -> CpuidResult {
    const SYSTEM_SAVES_VECTORS: u32 = 1 << 27;
    let [eax, ebx, ecx, edx] = match (leaf, sub_leaf) {
        (0, _) => {
            let [first, second, third] = [*b"Trai", *b"tsco", *b"peVM"].map(u32::from_le_bytes);
            [LAST_LEAF, first, third, second]
        }
        (1, _) => [
            0x600,
            0x800,
            SYSTEM_SAVES_VECTORS
                | features! {
                    "sse3" 0, "pclmulqdq" 1, "ssse3" 9, "fma" 12, "cmpxchg16b" 13, "sse4.1" 19,
                    "sse4.2" 20, "movbe" 22, "popcnt" 23, "aes" 25, "xsave" 26, "avx" 28, "f16c" 29,
                    "rdrand" 30
                },
            features!("tsc" 4, "mmx" 23, "fxsr" 24, "sse" 25, "sse2" 26),
        ],
        (7, 0) => {
            [0, features!("bmi1" 3, "avx2" 5, "bmi2" 8, "rdseed" 18, "adx" 19, "sha" 29), 0, 0]
        }
        (EXTENDED, _) => [EXTENDED + 1, 0, 0, 0],
        (0x8000_0001, _) => [0, 0, features!("lzcnt" 5), 0],
        _ => [0; 4],
    };
    CpuidResult { eax, ebx, ecx, edx }
}

pub fn __cpuid(leaf: u32) -> CpuidResult {
    __cpuid_count(leaf, 0)
}

pub fn __get_cpuid_max(leaf: u32) -> (u32, u32) {
    let answer = __cpuid(leaf);
    (answer.eax, answer.ebx)
}

// The system saves the registers of the floating-point unit, of SSE and of AVX.
function!(["xsave" unsafe (_register: u32) -> u64] _xgetbv { 0b111 });

pub unsafe fn _rdtsc() -> u64 {
    intrinsics::clock()
}

pub unsafe fn __rdtscp(processor: *mut u32) -> u64 {
    intrinsics::write(processor, 0);
    intrinsics::clock()
}

pub fn _mm_pause() {
    crate::hint::spin_loop();
}

macro_rules! random_words {
    ($($word:ident $random:ident $seed:ident,)*) => {$(
        functions! {
            ["rdrand" (target: &mut $word) -> i32] and ["rdseed" (target: &mut $word) -> i32]
            $random $seed {
                *target = random::word() as $word;
                1
            }
        }
    )*};
}

random_words! {
    u16 _rdrand16_step _rdseed16_step,
    u32 _rdrand32_step _rdseed32_step,
    u64 _rdrand64_step _rdseed64_step,
}
