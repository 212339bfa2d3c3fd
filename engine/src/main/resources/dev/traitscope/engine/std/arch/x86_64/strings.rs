//! SSE4.2's comparisons of short strings.

use super::*;

pub const _SIDD_UBYTE_OPS: i32 = 0;
pub const _SIDD_UWORD_OPS: i32 = 1;
pub const _SIDD_SBYTE_OPS: i32 = 2;
pub const _SIDD_SWORD_OPS: i32 = 3;
pub const _SIDD_CMP_EQUAL_ANY: i32 = 0;
pub const _SIDD_CMP_RANGES: i32 = 4;
pub const _SIDD_CMP_EQUAL_EACH: i32 = 8;
pub const _SIDD_CMP_EQUAL_ORDERED: i32 = 12;
pub const _SIDD_POSITIVE_POLARITY: i32 = 0;
pub const _SIDD_NEGATIVE_POLARITY: i32 = 16;
pub const _SIDD_MASKED_POSITIVE_POLARITY: i32 = 32;
pub const _SIDD_MASKED_NEGATIVE_POLARITY: i32 = 48;
pub const _SIDD_LEAST_SIGNIFICANT: i32 = 0;
pub const _SIDD_MOST_SIGNIFICANT: i32 = 64;
pub const _SIDD_BIT_MASK: i32 = 0;
pub const _SIDD_UNIT_MASK: i32 = 64;

struct Comparison {
    mode: i32,
    /// How many characters a vector holds, and how many of them each string has.
    room: usize,
    lengths: (usize, usize),
    /// A bit for each place in the second string.
    matches: u32,
}

/// A string ends after `length` characters, or if there is none at its first zero.
fn characters(vector: __m128i, length: Option<i32>, mode: i32) -> Vec<i32> {
    let all = (0..16 >> (mode & 1)).map(|i| match mode & 3 {
        _SIDD_UBYTE_OPS => vector.lane::<u8>(i) as i32,
        _SIDD_UWORD_OPS => vector.lane::<u16>(i) as i32,
        _SIDD_SBYTE_OPS => vector.lane::<i8>(i) as i32,
        _ => vector.lane::<i16>(i) as i32,
    });
    match length {
        Some(length) => all.take(length.unsigned_abs() as usize).collect(),
        None => all.take_while(|character| *character != 0).collect(),
    }
}

fn compare(a: __m128i, la: Option<i32>, b: __m128i, lb: Option<i32>, mode: i32) -> Comparison {
    let (pattern, text) = (characters(a, la, mode), characters(b, lb, mode));
    let room = 16 >> (mode & 1);
    let matches_at = |i: usize| match (mode & 12, text.get(i)) {
        (_SIDD_CMP_EQUAL_EACH, found) => pattern.get(i) == found,
        (_SIDD_CMP_EQUAL_ORDERED, _) => {
            pattern.iter().zip(i..room).all(|(wanted, at)| text.get(at) == Some(wanted))
        }
        (_, None) => false,
        (_SIDD_CMP_RANGES, Some(found)) => {
            pattern.chunks_exact(2).any(|range| range[0] <= *found && *found <= range[1])
        }
        (_, Some(found)) => pattern.contains(found),
    };
    let negated = match mode & 48 {
        _SIDD_NEGATIVE_POLARITY => room,
        _SIDD_MASKED_NEGATIVE_POLARITY => text.len(),
        _ => 0,
    };
    let matches = (0..room).map(|i| ((matches_at(i) != (i < negated)) as u32) << i).sum();
    Comparison { mode, room, lengths: (pattern.len(), text.len()), matches }
}

impl Comparison {
    fn index(self) -> i32 {
        match self.matches {
            0 => self.room as i32,
            bits if self.mode & _SIDD_MOST_SIGNIFICANT != 0 => bits.ilog2() as i32,
            bits => bits.trailing_zeros() as i32,
        }
    }

    fn mask(self) -> __m128i {
        if self.mode & _SIDD_UNIT_MASK == 0 {
            return self.matches.bits();
        }
        build(|byte| -((self.matches >> byte * self.room / 16 & 1) as i8))
    }
}

macro_rules! answers {
    ($($explicit:ident $implicit:ident -> $output:ty = |$found:ident| $answer:expr;)*) => {$(
        function!(["sse4.2" (a: __m128i, la: i32, b: __m128i, lb: i32) -> $output] $explicit 8 {
            let $found = compare(a, Some(la), b, Some(lb), IMM);
            $answer
        });
        function!(["sse4.2" (a: __m128i, b: __m128i) -> $output] $implicit 8 {
            let $found = compare(a, None, b, None, IMM);
            $answer
        });
    )*};
}

answers! {
    _mm_cmpestri _mm_cmpistri -> i32 = |found| found.index();
    _mm_cmpestrm _mm_cmpistrm -> __m128i = |found| found.mask();
    _mm_cmpestrc _mm_cmpistrc -> i32 = |found| (found.matches != 0) as i32;
    _mm_cmpestro _mm_cmpistro -> i32 = |found| found.matches as i32 & 1;
    _mm_cmpestrs _mm_cmpistrs -> i32 = |found| (found.lengths.0 < found.room) as i32;
    _mm_cmpestrz _mm_cmpistrz -> i32 = |found| (found.lengths.1 < found.room) as i32;
    _mm_cmpestra _mm_cmpistra -> i32 = |found| (found.matches == 0 && found.lengths.1 == found.room) as i32;
}
