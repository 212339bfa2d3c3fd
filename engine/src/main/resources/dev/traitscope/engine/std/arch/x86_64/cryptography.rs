//! The steps of AES, SHA-1 and SHA-256, carry-less multiplication, and CRC-32C.

use super::*;

/// Doubles each of a word's bytes in AES's field.
const fn double(bytes: u32) -> u32 {
    (bytes & 0x7f7f_7f7f) << 1 ^ (bytes >> 7 & 0x0101_0101) * 0x1b
}

/// AES's substitution of bytes, and its inverse.
static SUBSTITUTES: [[u8; 256]; 2] = {
    let mut powers = [1u8; 256];
    let mut i = 1;
    while i < 256 {
        powers[i] = powers[i - 1] ^ double(powers[i - 1] as u32) as u8;
        i += 1;
    }
    let mut tables = [[0x63; 256], [0; 256]];
    while i > 0 {
        i -= 1;
        let x = powers[255 - i];
        let mixed =
            x ^ x.rotate_left(1) ^ x.rotate_left(2) ^ x.rotate_left(3) ^ x.rotate_left(4) ^ 0x63;
        tables[0][powers[i] as usize] = mixed;
        tables[1][mixed as usize] = powers[i];
    }
    tables
};

fn substitute<V: Copy>(bytes: V, table: usize) -> V {
    bytes.each(|byte: u8| SUBSTITUTES[table][byte as usize])
}

fn mix(column: u32) -> u32 {
    let next = column.rotate_right(8);
    double(column ^ next) ^ next ^ (column ^ next).rotate_right(16)
}

fn unmix(column: u32) -> u32 {
    mix(column ^ double(double(column ^ column.rotate_right(16))))
}

fn scramble(state: __m128i) -> __m128i {
    substitute(pick!(1 in 16 of state, state, |i| i * 5 % 16), 0)
}

fn unscramble(state: __m128i) -> __m128i {
    substitute(pick!(1 in 16 of state, state, |i| i * 13 % 16), 1)
}

functions! {
    ["aes" (a: __m128i, key: __m128i) -> __m128i]
    _mm_aesenc_si128 { vector_xor(scramble(a).each(mix), key) }
    _mm_aesenclast_si128 { vector_xor(scramble(a), key) }
    _mm_aesdec_si128 { vector_xor(unscramble(a).each(unmix), key) }
    _mm_aesdeclast_si128 { vector_xor(unscramble(a), key) }
}

functions! {
    ["aes" (a: __m128i) -> __m128i]
    _mm_aesimc_si128 { a.each(unmix) }
    _mm_aeskeygenassist_si128 [8] {
        substitute(a, 0).each(|[_, word]: [u32; 2]| [word, word.rotate_right(8) ^ IMM as u32])
    }
}

function!(["pclmulqdq" (a: __m128i, b: __m128i) -> __m128i] _mm_clmulepi64_si128 8 {
    let (x, mut rest) = (a.lane::<u64>(IMM as usize & 1), b.lane::<u64>(IMM as usize >> 4 & 1));
    let (mut low, mut high) = (0, 0);
    while rest != 0 {
        let place = rest.trailing_zeros();
        low ^= x << place;
        high ^= x >> 1 >> 63 - place;
        rest &= rest - 1;
    }
    [low, high].bits()
});

fn words(vector: __m128i) -> [u32; 4] {
    vector.bits()
}

fn choose(x: u32, y: u32, z: u32) -> u32 {
    x & y ^ !x & z
}

fn majority(x: u32, y: u32, z: u32) -> u32 {
    x & y ^ x & z ^ y & z
}

fn sum(w: u32, x: u32, y: u32, z: u32) -> u32 {
    (w as u64 + x as u64 + y as u64 + z as u64) as u32
}

functions! {
    ["sha" (a: __m128i, b: __m128i) -> __m128i]
    _mm_sha1msg1_epu32 { vector_xor(a, __m128i([b.0[1], a.0[0]])) }
    _mm_sha1msg2_epu32 {
        let (x, y) = (words(a), words(b));
        let first = (x[3] ^ y[2]).rotate_left(1);
        let [fourth, third, second] = [x[0] ^ first, x[1] ^ y[0], x[2] ^ y[1]];
        [fourth.rotate_left(1), third.rotate_left(1), second.rotate_left(1), first].bits()
    }
    _mm_sha1nexte_epu32 { b.with_lane(3, words(b)[3].wrapping_add(words(a)[3].rotate_left(30))) }
    _mm_sha1rnds4_epu32 [2] {
        let constant = [0x5a82_7999, 0x6ed9_eba1, 0x8f1b_bcdc, 0xca62_c1d6][IMM as usize];
        let ([mut s3, mut s2, mut s1, mut s0], mut s4) = (words(a), 0);
        for word in words(b).into_iter().rev() {
            let mixed = match IMM {
                0 => choose(s1, s2, s3),
                2 => majority(s1, s2, s3),
                _ => s1 ^ s2 ^ s3,
            };
            let next = sum(mixed, s0.rotate_left(5), word, constant).wrapping_add(s4);
            (s0, s1, s2, s3, s4) = (next, s0, s1.rotate_left(30), s2, s3);
        }
        [s3, s2, s1, s0].bits()
    }
    _mm_sha256msg1_epu32 {
        let next = pick!(4 in 16 of a, b, |i| i + 1);
        vector_add::<u32, _>(a, next.each(|w: u32| w.rotate_right(7) ^ w.rotate_right(18) ^ w >> 3))
    }
    _mm_sha256msg2_epu32 {
        let (x, y) = (words(a), words(b));
        let step = |base: u32, w: u32| {
            base.wrapping_add(w.rotate_right(17) ^ w.rotate_right(19) ^ w >> 10)
        };
        let (first, second) = (step(x[0], y[2]), step(x[1], y[3]));
        [first, second, step(x[2], first), step(x[3], second)].bits()
    }
}

function!(["sha" (older: __m128i, newer: __m128i, input: __m128i) -> __m128i] _mm_sha256rnds2_epu32 {
    let ([mut h, mut g, mut d, mut c], [mut f, mut e, mut b, mut a]) = (words(older), words(newer));
    for i in 0..2 {
        let spread_e = e.rotate_right(6) ^ e.rotate_right(11) ^ e.rotate_right(25);
        let spread_a = a.rotate_right(2) ^ a.rotate_right(13) ^ a.rotate_right(22);
        let shared = sum(choose(e, f, g), spread_e, words(input)[i], h);
        let next = sum(shared, majority(a, b, c), spread_a, 0);
        (a, b, c, d, e, f, g, h) = (next, a, b, c, shared.wrapping_add(d), e, f, g);
    }
    [f, e, b, a].bits()
});

macro_rules! checksums {
    ($($name:ident($state:ident, $input:ident);)*) => {$(
        function!(["sse4.2" (crc: $state, input: $input) -> $state] $name {
            let start = crc as u32 as u64 ^ input as u64;
            (0..$input::BITS).fold(start, |bits, _| bits >> 1 ^ (bits & 1) * 0x82f6_3b78) as $state
        });
    )*};
}

checksums! {
    _mm_crc32_u8(u32, u8);
    _mm_crc32_u16(u32, u16);
    _mm_crc32_u32(u32, u32);
    _mm_crc32_u64(u64, u64);
}
