//! `asm!` for dependencies, which are known to compile: nothing here checks a template or its
//! operands. The machine runs a system call, and instructions that do nothing.

use crate::intrinsics;

pub use crate::__asm as asm;

#[doc(hidden)]
#[macro_export]
macro_rules! __asm {
    (@$cpu:ident [$($before:tt)*] [$($after:tt)*] $(,)?) => {{
        let mut $cpu = $crate::arch::in_dependencies::Registers::new();
        $($before)*
        $cpu.run();
        $($after)*
    }};
    (@$cpu:ident $before:tt [$($after:tt)*] options(noreturn $($more:tt)*), $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before [$($after)* $cpu.never_returns()] $($rest)*)
    };
    (@$cpu:ident $before:tt $after:tt options($other:tt $($more:tt)*), $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after options($($more)*), $($rest)*)
    };
    (@$cpu:ident $before:tt $after:tt $(options())? $(clobber_abi $names:tt)?, $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after $($rest)*)
    };
    (@$cpu:ident $before:tt $after:tt $name:ident = $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after $($rest)*)
    };
    (@$cpu:ident $before:tt $after:tt const $value:expr, $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after $($rest)*)
    };
    (@$cpu:ident $before:tt $after:tt sym $symbol:path, $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after $($rest)*)
    };
    (@$cpu:ident $before:tt $after:tt in($register:tt) $value:expr, $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after inout($register) $value => _, $($rest)*)
    };
    (@$cpu:ident $before:tt $after:tt lateout $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after out $($rest)*)
    };
    (@$cpu:ident $before:tt $after:tt inlateout $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after inout $($rest)*)
    };
    (@$cpu:ident $before:tt $after:tt out($register:tt) $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after inout($register) () => $($rest)*)
    };
    (@$cpu:ident [$($before:tt)*] $after:tt inout($register:tt) $value:expr => _, $($rest:tt)*) => {
        $crate::__asm!(@$cpu [$($before)* $cpu.set(stringify!($register), $value);] $after $($rest)*)
    };
    (
        @$cpu:ident [$($before:tt)*] [$($after:tt)*]
        inout($register:tt) $value:expr => $place:expr, $($rest:tt)*
    ) => {
        $crate::__asm!(
            @$cpu [$($before)* let operand = $cpu.set(stringify!($register), $value);]
            [$($after)* $place = $cpu.get(operand);] $($rest)*
        )
    };
    (@$cpu:ident $before:tt $after:tt inout($register:tt) $place:expr, $($rest:tt)*) => {
        $crate::__asm!(@$cpu $before $after inout($register) $place => $place, $($rest)*)
    };
    (@$cpu:ident [$($before:tt)*] $after:tt $template:expr, $($rest:tt)*) => {
        $crate::__asm!(@$cpu [$($before)* $cpu.read($template);] $after $($rest)*)
    };
    ($($all:tt)*) => {
        $crate::__asm!(@cpu [] [] $($all)*,)
    };
}

const MOST_OPERANDS: usize = 32;

pub struct Registers {
    /// Each register's name, as it was written, and its bytes.
    operands: [(&'static str, [usize; 4]); MOST_OPERANDS],
    count: usize,
    calls_system: bool,
}

impl Registers {
    pub fn new() -> Registers {
        Registers { operands: [("", [0; 4]); MOST_OPERANDS], count: 0, calls_system: false }
    }

    pub fn read(&mut self, template: &'static str) {
        match template.trim() {
            "syscall" if !self.calls_system => self.calls_system = true,
            "" | "nop" | "pause" | "mfence" | "lfence" | "sfence" => {}
            comment
                if comment.starts_with("/*") && comment.find("*/") == Some(comment.len() - 2) => {}
            comment if comment.starts_with('#') && !comment.contains('\n') => {}
            other => intrinsics::unsupported(format!("the inline assembly `{other}`").leak()),
        }
    }

    /// Gives the operand's number.
    pub fn set<T>(&mut self, register: &'static str, value: T) -> usize {
        let operand = &mut self.operands[self.count];
        operand.0 = register.trim_matches('"');
        intrinsics::write(&raw mut operand.1 as *mut T, value);
        self.count += 1;
        self.count - 1
    }

    pub fn get<T>(&self, operand: usize) -> T {
        intrinsics::read(&raw const self.operands[operand].1 as *const T)
    }

    pub fn run(&mut self) {
        if !self.calls_system {
            return;
        }
        let [number, a, b, c, d, e, f] =
            ["rax", "rdi", "rsi", "rdx", "r10", "r8", "r9"].map(|name| {
                self.operands
                    .iter()
                    .find(|operand| operand.0 == name)
                    .map_or(0, |operand| operand.1[0])
            });
        let errno = crate::sys::errors::errno();
        let earlier = intrinsics::read(errno);
        let result = match crate::sys::c::syscall(number as i64, a, b, c, d, e, f) {
            -1 => -unsafe { errno.replace(earlier) } as usize,
            value => value as usize,
        };
        self.operands
            .iter_mut()
            .filter(|operand| operand.0 == "rax")
            .for_each(|operand| operand.1[0] = result);
    }

    pub fn never_returns(&self) -> ! {
        intrinsics::unreachable()
    }
}
