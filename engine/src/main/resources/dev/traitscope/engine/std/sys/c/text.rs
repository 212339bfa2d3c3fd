//! Strings that end in a zero, and characters in the "C" locale.

use super::{bytes, errors, memchr, memcpy, memmem, memrchr, memset, terminated, text};
use crate::intrinsics;

pub fn strlen(start: *const u8) -> usize {
    strnlen(start, usize::MAX)
}

pub fn strnlen(start: *const u8, limit: usize) -> usize {
    let mut length = 0;
    while length < limit && intrinsics::read(start.wrapping_add(length)) != 0 {
        length += 1;
    }
    length
}

pub fn strcmp(left: *const u8, right: *const u8) -> i32 {
    strncmp(left, right, usize::MAX)
}

pub fn strncmp(left: *const u8, right: *const u8, limit: usize) -> i32 {
    for index in 0..limit {
        let [x, y] = [left, right].map(|start| intrinsics::read(start.wrapping_add(index)));
        if x != y || x == 0 {
            return x as i32 - y as i32;
        }
    }
    0
}

pub fn strcpy(target: *mut u8, source: *const u8) -> *mut u8 {
    memcpy(target, source, strlen(source) + 1)
}

pub fn strncpy(target: *mut u8, source: *const u8, size: usize) -> *mut u8 {
    memcpy(memset(target, 0, size), source, strnlen(source, size))
}

pub fn strcat(target: *mut u8, source: *const u8) -> *mut u8 {
    strcpy(target.wrapping_add(strlen(target)), source);
    target
}

pub fn strdup(source: *const u8) -> *mut u8 {
    terminated(text(source))
}

pub fn strchr(start: *const u8, byte: i32) -> *const u8 {
    memchr(start, byte, strlen(start) + 1)
}

pub fn strrchr(start: *const u8, byte: i32) -> *const u8 {
    memrchr(start, byte, strlen(start) + 1)
}

pub fn strstr(start: *const u8, needle: *const u8) -> *const u8 {
    memmem(start, strlen(start), needle, strlen(needle))
}

pub fn atoi(start: *const u8) -> i32 {
    atol(start) as i32
}

pub fn atol(start: *const u8) -> i64 {
    let mut rest = text(start).iter().skip_while(|byte| isspace(**byte as i32) != 0).peekable();
    let sign = if rest.next_if(|byte| b"+-".contains(byte)) == Some(&b'-') { -1 } else { 1 };
    rest.take_while(|byte| byte.is_ascii_digit()).fold(0, |sum: i64, digit| {
        sum.saturating_mul(10).saturating_add(sign * (digit - b'0') as i64)
    })
}

pub use self::atol as atoll;

pub fn toupper(character: i32) -> i32 {
    u8::try_from(character).map_or(character, |byte| byte.to_ascii_uppercase() as i32)
}

pub fn tolower(character: i32) -> i32 {
    u8::try_from(character).map_or(character, |byte| byte.to_ascii_lowercase() as i32)
}

/// C promises only a value other than zero. These are the bits that Linux's library gives.
macro_rules! classes {
    ($($name:ident $bit:literal $members:pat,)*) => {$(
        pub fn $name(character: i32) -> i32 {
            if matches!(u8::try_from(character), Ok($members)) { $bit } else { 0 }
        }
    )*};
}

classes! {
    isalnum 0x8 b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z',
    isupper 0x100 b'A'..=b'Z',
    islower 0x200 b'a'..=b'z',
    isalpha 0x400 b'A'..=b'Z' | b'a'..=b'z',
    isdigit 0x800 b'0'..=b'9',
    isxdigit 0x1000 b'0'..=b'9' | b'A'..=b'F' | b'a'..=b'f',
    isspace 0x2000 b'\t'..=b'\r' | b' ',
    isprint 0x4000 b' '..=b'~',
}

pub fn strerror(code: i32) -> *mut u8 {
    terminated(errors::message(code).as_bytes())
}

pub fn __xpg_strerror_r(code: i32, target: *mut u8, size: usize) -> i32 {
    let message = errors::message(code);
    let length = message.len().min(size.saturating_sub(1));
    bytes(memset(target, 0, size), length).copy_from_slice(&message.as_bytes()[..length]);
    if length < message.len() { errors::OUT_OF_RANGE } else { 0 }
}
