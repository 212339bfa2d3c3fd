//! The process and the computer that it seems to run on.

use super::{bytes, errors, memset, refuse, terminated, text, unmodelled};
use crate::ffi::OsStr;
use crate::sys::{self, random};
use crate::{env, intrinsics, process, ptr};

pub use self::{exit as _exit, getuid as getegid, getuid as geteuid, getuid as getgid};

pub fn __errno_location() -> *mut i32 {
    errors::errno()
}

pub fn exit(status: i32) -> ! {
    process::exit(status)
}

pub fn abort() -> ! {
    process::abort()
}

pub fn getpid() -> i32 {
    process::id() as i32
}

pub fn getppid() -> i32 {
    sys::PARENT_PROCESS as i32
}

pub fn getuid() -> u32 {
    sys::USER
}

pub fn getenv(name: *const u8) -> *mut u8 {
    env::var_os(OsStr::of(text(name))).map_or(ptr::null_mut(), |value| terminated(&value.inner))
}

pub fn setenv(name: *const u8, value: *const u8, overwrite: i32) -> i32 {
    let name = OsStr::of(text(name));
    if overwrite != 0 || env::var_os(name).is_none() {
        env::set_var(name, OsStr::of(text(value)));
    }
    0
}

pub fn unsetenv(name: *const u8) -> i32 {
    env::remove_var(OsStr::of(text(name)));
    0
}

pub fn getpagesize() -> i32 {
    super::memory::PAGE as i32
}

pub fn sysconf(name: i32) -> i64 {
    const CLOCK_TICKS: i32 = 2;
    const PAGE_SIZE: i32 = 30;
    const ROOM_FOR_AN_ACCOUNT: i32 = 70;
    const PROCESSORS_CONFIGURED: i32 = 83;
    const PROCESSORS_ONLINE: i32 = 84;
    match name {
        CLOCK_TICKS => 100,
        PAGE_SIZE => getpagesize() as i64,
        ROOM_FOR_AN_ACCOUNT => 1024,
        PROCESSORS_CONFIGURED | PROCESSORS_ONLINE => sys::PROCESSORS as i64,
        _ => unmodelled(format!("setting {name} of the foreign function `sysconf`")),
    }
}

/// The kernel tells the page size and the clock's ticks, and nothing else.
pub fn getauxval(key: u64) -> u64 {
    match key {
        6 => getpagesize() as u64,
        17 => 100,
        _ => {
            refuse(errors::NOT_FOUND);
            0
        }
    }
}

/// A `passwd`.
#[repr(C)]
pub struct Account {
    name: *const u8,
    password: *const u8,
    ids: [u32; 2],
    full_name: *const u8,
    home: *const u8,
    shell: *const u8,
}

pub fn getpwuid_r(
    user: u32,
    account: *mut Account,
    _room: *mut u8,
    _size: usize,
    found: *mut *mut Account,
) -> i32 {
    let [name, password, full_name, home, shell] =
        ["user\0", "x\0", "\0", "/\0", "/bin/sh\0"].map(str::as_ptr);
    intrinsics::write(
        account,
        Account { name, password, ids: [sys::USER; 2], full_name, home, shell },
    );
    intrinsics::write(found, if user == sys::USER { account } else { ptr::null_mut() });
    0
}

pub fn sched_getaffinity(_process: i32, size: usize, set: *mut u8) -> i32 {
    if size < size_of::<u64>() {
        return refuse(errors::INVALID);
    }
    intrinsics::write(memset(set, 0, size) as *mut u64, (1 << sys::PROCESSORS) - 1);
    0
}

pub fn sched_getcpu() -> i32 {
    (intrinsics::thread_current() % sys::PROCESSORS) as i32
}

pub fn getrandom(target: *mut u8, length: usize, _flags: u32) -> isize {
    random::fill(bytes(target, length));
    length as isize
}

pub fn getentropy(target: *mut u8, length: usize) -> i32 {
    getrandom(target, length, 0);
    0
}

/// Its first word is the handler.
type SignalAction = [usize; 19];

/// Handlers are only kept, since no signal ever comes.
static mut ACTIONS: [SignalAction; 65] = [[0; 19]; 65];

pub fn sigaction(number: i32, new: *const SignalAction, old: *mut SignalAction) -> i32 {
    const KILL: i32 = 9;
    const STOP: i32 = 19;
    if !(1..=64).contains(&number) || (matches!(number, KILL | STOP) && !new.is_null()) {
        return refuse(errors::INVALID);
    }
    let kept = unsafe { &raw mut ACTIONS[number as usize] };
    intrinsics::copy(kept, old, !old.is_null() as usize);
    intrinsics::copy(new, kept, !new.is_null() as usize);
    0
}

pub fn signal(number: i32, handler: usize) -> usize {
    let (mut new, mut old) = ([0; 19], [0; 19]);
    new[0] = handler;
    if sigaction(number, &new, &mut old) == 0 { old[0] } else { usize::MAX }
}

pub fn sigemptyset(set: *mut u8) -> i32 {
    memset(set, 0, 128);
    0
}

pub fn sigaddset(set: *mut u64, number: i32) -> i32 {
    if !(1..=64).contains(&number) {
        return refuse(errors::INVALID);
    }
    intrinsics::write(set, intrinsics::read(set) | 1 << number - 1);
    0
}

pub fn __libc_current_sigrtmin() -> i32 {
    34
}

pub fn __libc_current_sigrtmax() -> i32 {
    64
}
