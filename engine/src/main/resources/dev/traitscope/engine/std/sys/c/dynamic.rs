//! Functions that are picked at run time, by name or by number.

use super::{text, unmodelled};
use crate::intrinsics;

pub fn dlsym(_library: *mut u8, name: *const u8) -> *const u8 {
    intrinsics::foreign_function(text(name))
}

pub fn syscall(number: i64, a: usize, b: usize, c: usize, d: usize, e: usize, f: usize) -> i64 {
    match number {
        0 => super::read(a as _, b as _, c) as i64,
        1 => super::write(a as _, b as _, c) as i64,
        2 => super::open(a as _, b as _, c as _) as i64,
        3 => super::close(a as _) as i64,
        5 => super::fstat(a as _, b as _) as i64,
        7 => super::poll(a as _, b, c as _) as i64,
        8 => super::lseek(a as _, b as _, c as _),
        9 => super::mmap(a, b, c as _, d as _, e as _, f as _) as i64,
        11 => super::munmap(a as _, b) as i64,
        16 => super::ioctl(a as _, b as _, c as _) as i64,
        24 => super::sched_yield() as i64,
        35 => super::nanosleep(a as _, b as _) as i64,
        39 => super::getpid() as i64,
        53 => super::socketpair(a as _, b as _, c as _, d as _) as i64,
        72 => super::fcntl(a as _, b as _, c) as i64,
        73 => super::flock(a as _, b as _) as i64,
        77 => super::ftruncate(a as _, b as _) as i64,
        102 | 104 | 107 | 108 => super::getuid() as i64,
        186 => super::gettid() as i64,
        202 => super::threads::futex(a as _, b as _, c as _, d as _, f as _) as i64,
        228 => super::clock_gettime(a as _, b as _) as i64,
        231 => super::exit(a as _),
        232 => super::epoll_wait(a as _, b as _, c as _, d as _) as i64,
        233 => super::epoll_ctl(a as _, b as _, c as _, d as _) as i64,
        257 => super::openat(a as _, b as _, c as _, d as _) as i64,
        258 => super::mkdirat(a as _, b as _, c as _) as i64,
        263 => super::unlinkat(a as _, b as _, c as _) as i64,
        264 => super::renameat2(a as _, b as _, c as _, d as _, 0) as i64,
        281 if e == 0 => super::epoll_wait(a as _, b as _, c as _, d as _) as i64,
        283 => super::timerfd_create(a as _, b as _) as i64,
        286 => super::timerfd_settime(a as _, b as _, c as _, d as _) as i64,
        290 => super::eventfd(a as _, b as _) as i64,
        291 => super::epoll_create1(a as _) as i64,
        293 => super::pipe2(a as _, b as _) as i64,
        316 => super::renameat2(a as _, b as _, c as _, d as _, e as _) as i64,
        318 => super::getrandom(a as _, b, c as _) as i64,
        _ => unmodelled(format!("system call {number}")),
    }
}
