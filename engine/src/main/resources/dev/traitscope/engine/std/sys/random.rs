//! The source of all random bytes. Its seed is fixed, so every run sees the same ones.

static mut STATE: u64 = 0x7472_6169_7473_636f;

/// A counter, scrambled by multiplications and shifts.
pub(crate) fn word() -> u64 {
    let mut bits = unsafe {
        STATE = STATE.wrapping_add(0x9e37_79b9_7f4a_7c15);
        STATE
    };
    for _ in 0..2 {
        bits = (bits ^ bits >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93);
    }
    bits ^ bits >> 32
}

pub(crate) fn fill(bytes: &mut [u8]) {
    for chunk in bytes.chunks_mut(8) {
        chunk.copy_from_slice(&word().to_le_bytes()[..chunk.len()]);
    }
}
