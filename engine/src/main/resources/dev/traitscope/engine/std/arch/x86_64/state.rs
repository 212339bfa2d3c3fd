//! Instructions that save or change the processor's state. A run stops at them.

pub const _MM_EXCEPT_DENORM: u32 = 0x0002;
pub const _MM_EXCEPT_DIV_ZERO: u32 = 0x0004;
pub const _MM_EXCEPT_INEXACT: u32 = 0x0020;
pub const _MM_EXCEPT_INVALID: u32 = 0x0001;
pub const _MM_EXCEPT_MASK: u32 = 0x003f;
pub const _MM_EXCEPT_OVERFLOW: u32 = 0x0008;
pub const _MM_EXCEPT_UNDERFLOW: u32 = 0x0010;
pub const _MM_FLUSH_ZERO_MASK: u32 = 0x8000;
pub const _MM_FLUSH_ZERO_OFF: u32 = 0x0000;
pub const _MM_FLUSH_ZERO_ON: u32 = 0x8000;
pub const _MM_MASK_DENORM: u32 = 0x0100;
pub const _MM_MASK_DIV_ZERO: u32 = 0x0200;
pub const _MM_MASK_INEXACT: u32 = 0x1000;
pub const _MM_MASK_INVALID: u32 = 0x0080;
pub const _MM_MASK_MASK: u32 = 0x1f80;
pub const _MM_MASK_OVERFLOW: u32 = 0x0400;
pub const _MM_MASK_UNDERFLOW: u32 = 0x0800;
pub const _MM_ROUND_DOWN: u32 = 0x2000;
pub const _MM_ROUND_MASK: u32 = 0x6000;
pub const _MM_ROUND_NEAREST: u32 = 0x0000;
pub const _MM_ROUND_TOWARD_ZERO: u32 = 0x6000;
pub const _MM_ROUND_UP: u32 = 0x4000;

macro_rules! not_run {
    (@each $head:tt $($name:ident)*) => {$(
        function!($head $name {
            crate::intrinsics::unsupported(concat!("running `", stringify!($name), "`"))
        });
    )*};
    ($($feature:tt $inputs:tt $(-> $output:ty)?: $($name:ident)*;)*) => {
        $(not_run!(@each [$feature unsafe $inputs $(-> $output)?] $($name)*);)*
    };
}

not_run! {
    "sse" () -> u32: _mm_getcsr
        _MM_GET_EXCEPTION_MASK _MM_GET_EXCEPTION_STATE _MM_GET_FLUSH_ZERO_MODE _MM_GET_ROUNDING_MODE;
    "sse" (_value: u32): _mm_setcsr
        _MM_SET_EXCEPTION_MASK _MM_SET_EXCEPTION_STATE _MM_SET_FLUSH_ZERO_MODE _MM_SET_ROUNDING_MODE;
    "fxsr" (_target: *mut u8): _fxsave _fxsave64;
    "fxsr" (_source: *const u8): _fxrstor _fxrstor64;
    "xsave" (_register: u32, _value: u64): _xsetbv;
    "xsave" (_target: *mut u8, _parts: u64): _xsave _xsave64;
    "xsave" (_source: *const u8, _parts: u64): _xrstor _xrstor64;
    "xsavec" (_target: *mut u8, _parts: u64): _xsavec _xsavec64;
    "xsaveopt" (_target: *mut u8, _parts: u64): _xsaveopt _xsaveopt64;
    "xsaves" (_target: *mut u8, _parts: u64): _xsaves _xsaves64;
    "xsaves" (_source: *const u8, _parts: u64): _xrstors _xrstors64;
}
