//! Hints to an optimizer. The machine has none, so most do nothing.

use crate::intrinsics;

pub const fn black_box<T>(dummy: T) -> T {
    dummy
}

pub const fn cold_path() {}
pub fn spin_loop() {
    intrinsics::thread_yield()
}

pub const unsafe fn unreachable_unchecked() -> ! {
    intrinsics::unreachable()
}

pub const unsafe fn assert_unchecked(cond: bool) {
    if !cond {
        intrinsics::unreachable()
    }
}

pub fn select_unpredictable<T>(condition: bool, true_val: T, false_val: T) -> T {
    if condition { true_val } else { false_val }
}
