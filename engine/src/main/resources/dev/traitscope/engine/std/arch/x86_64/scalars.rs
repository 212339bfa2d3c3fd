//! Instructions on plain integers.

use crate::sync::atomic::Ordering;

macro_rules! of_width {
    ($word:ident $signed:ident $double:ident:
        $andn:ident $bextr:ident $bextr2:ident $blsi:ident $blsmsk:ident $blsr:ident
        $tzcnt:ident $mm_tzcnt:ident
        $bzhi:ident $pdep:ident $pext:ident $mulx:ident $lzcnt:ident $popcnt:ident $bswap:ident
        $addcarry:ident $addcarryx:ident $subborrow:ident
        $test:ident $set:ident $reset:ident $complement:ident
    ) => {
        functions! {
            ["bmi1" (x: $word) -> $word]
            $blsi { x & x.wrapping_neg() }
            $blsmsk { x ^ x.wrapping_sub(1) }
            $blsr { x & x.wrapping_sub(1) }
            $tzcnt { x.trailing_zeros() as $word }
        }

        functions! {
            ["bmi1" (x: $word, y: $word) -> $word]
            $andn { !x & y }
            $bextr2 { $bextr(x, y as u32, y as u32 >> 8) }
        }

        functions! {
            ["bmi2" (x: $word, mask: $word) -> $word]
            $pdep { set_bits(mask as u64).fold(0, |all, (rank, place)| all | (x >> rank & 1) << place) }
            $pext { set_bits(mask as u64).fold(0, |all, (rank, place)| all | (x >> place & 1) << rank) }
        }

        function!(["bmi1" (x: $word) -> $signed] $mm_tzcnt { x.trailing_zeros() as $signed });
        function!(["bmi1" (x: $word, start: u32, length: u32) -> $word] $bextr {
            x.unbounded_shr(start & 0xff) & !$word::MAX.unbounded_shl(length & 0xff)
        });
        function!(["bmi2" (x: $word, index: u32) -> $word] $bzhi {
            x & !$word::MAX.unbounded_shl(index & 0xff)
        });
        function!(["bmi2" (x: $word, y: $word, high: &mut $word) -> $word] $mulx {
            *high = (x as $double * y as $double >> $word::BITS) as $word;
            x.wrapping_mul(y)
        });
        function!(["lzcnt" (x: $word) -> $word] $lzcnt { x.leading_zeros() as $word });
        function!(["popcnt" (x: $signed) -> i32] $popcnt { x.count_ones() as i32 });
        function!(["adx" (carry: u8, x: $word, y: $word, sum: &mut $word) -> u8] $addcarryx {
            $addcarry(carry, x, y, sum)
        });

        pub fn $bswap(x: $signed) -> $signed {
            x.swap_bytes()
        }

        pub fn $addcarry(carry: u8, x: $word, y: $word, sum: &mut $word) -> u8 {
            let (result, overflows) = x.carrying_add(y, carry != 0);
            *sum = result;
            overflows as u8
        }

        pub fn $subborrow(borrow: u8, x: $word, y: $word, difference: &mut $word) -> u8 {
            let (result, overflows) = x.borrowing_sub(y, borrow != 0);
            *difference = result;
            overflows as u8
        }

        pub unsafe fn $test(start: *const $signed, bit: $signed) -> u8 {
            unsafe { *(start as *const u8).offset(bit as isize >> 3) >> (bit & 7) & 1 }
        }

        pub unsafe fn $set(start: *mut $signed, bit: $signed) -> u8 {
            unsafe { change_bit(start as *mut u8, bit as isize, |byte, mask| byte | mask) }
        }

        pub unsafe fn $reset(start: *mut $signed, bit: $signed) -> u8 {
            unsafe { change_bit(start as *mut u8, bit as isize, |byte, mask| byte & !mask) }
        }

        pub unsafe fn $complement(start: *mut $signed, bit: $signed) -> u8 {
            unsafe { change_bit(start as *mut u8, bit as isize, |byte, mask| byte ^ mask) }
        }
    };
}

of_width! { u32 i32 u64:
    _andn_u32 _bextr_u32 _bextr2_u32 _blsi_u32 _blsmsk_u32 _blsr_u32 _tzcnt_u32 _mm_tzcnt_32
    _bzhi_u32 _pdep_u32 _pext_u32 _mulx_u32 _lzcnt_u32 _popcnt32 _bswap
    _addcarry_u32 _addcarryx_u32 _subborrow_u32
    _bittest _bittestandset _bittestandreset _bittestandcomplement
}

of_width! { u64 i64 u128:
    _andn_u64 _bextr_u64 _bextr2_u64 _blsi_u64 _blsmsk_u64 _blsr_u64 _tzcnt_u64 _mm_tzcnt_64
    _bzhi_u64 _pdep_u64 _pext_u64 _mulx_u64 _lzcnt_u64 _popcnt64 _bswap64
    _addcarry_u64 _addcarryx_u64 _subborrow_u64
    _bittest64 _bittestandset64 _bittestandreset64 _bittestandcomplement64
}

function!(["bmi1" (x: u16) -> u16] _tzcnt_u16 { x.trailing_zeros() as u16 });

function!(["cmpxchg16b" unsafe (
    place: *mut u128, old: u128, new: u128, _success: Ordering, _failure: Ordering
) -> u128] cmpxchg16b {
    crate::thread::take_turns();
    unsafe { if *place == old { place.replace(new) } else { *place } }
});

/// For each one of a mask, how many come before it, and its place.
fn set_bits(mask: u64) -> impl Iterator<Item = (usize, u32)> {
    (0..64).filter(move |place| mask >> place & 1 != 0).enumerate()
}

/// Gives what the bit was.
unsafe fn change_bit(start: *mut u8, bit: isize, change: fn(u8, u8) -> u8) -> u8 {
    let (place, mask) = (start.wrapping_offset(bit >> 3), 1 << (bit & 7));
    unsafe { (place.replace(change(*place, mask)) & mask != 0) as u8 }
}
