//! Raising and catching panics: the message, the hook and the payload. The machine does the
//! unwinding.

use crate::any::Any;
use crate::fmt::{self, Arguments, Debug};
use crate::panic::{Location, PanicHookInfo};
use crate::{heap, intrinsics, ptr};

pub(crate) type Payload = Box<dyn Any + Send + 'static>;
pub(crate) type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>;

pub(crate) static mut HOOK: Option<Hook> = None;
static mut BACKTRACE_NOTE_SHOWN: bool = false;

/// The key of the thread's word that counts its panics in flight. No static has this address.
const PANIC_COUNT_KEY: usize = 1;

/// The key of the thread's word that is set while it runs the hook.
const IN_HOOK_KEY: usize = 4;

/// That of the block which the real unwinder carries.
const EXCEPTION_SIZE: usize = 56;

#[track_caller]
pub const fn panic_fmt(message: Arguments<'_>) -> ! {
    intrinsics::panic_started();
    match message.as_str() {
        Some(text) => raise(Box::new(text)),
        None => raise(Box::new(written(message))),
    }
}

#[track_caller]
pub const fn panic_because(kind: &str, detail: Arguments<'_>) -> ! {
    panic!("{}: {}", kind, detail)
}

#[track_caller]
pub fn comparison_failed<T: Debug + ?Sized, U: Debug + ?Sized>(
    operator: &str,
    left: &T,
    right: &U,
    detail: Option<Arguments<'_>>,
) -> ! {
    match detail {
        Some(detail) => panic!(
            "assertion `left {} right` failed: {}\n  left: {:?}\n right: {:?}",
            operator, detail, left, right
        ),
        None => panic!(
            "assertion `left {} right` failed\n  left: {:?}\n right: {:?}",
            operator, left, right
        ),
    }
}

/// Reports the panic through the hook, and unwinds.
#[track_caller]
pub(crate) fn raise(payload: Payload) -> ! {
    let info = PanicHookInfo { payload: &*payload, location: Location::caller() };
    unsafe { *panic_count() += 1 };
    match unsafe { &*(&raw const HOOK) } {
        Some(hook) => run_hook(hook, &info),
        None => default_hook(&info),
    }
    unwind(payload)
}

fn unwind(payload: Payload) -> ! {
    let exception = heap::unseen(|| Box::into_raw(Box::new(payload)));
    heap::stands_for(exception, EXCEPTION_SIZE, align_of::<usize>());
    intrinsics::start_unwind(exception as *mut u8)
}

/// A message grows from nothing, where `format!` would guess its length.
fn written(message: Arguments<'_>) -> String {
    let mut text = String::new();
    let _ = fmt::write(&mut text, message);
    text
}

/// A panic in the hook would call the hook again, so it ends the program.
fn run_hook(hook: &Hook, info: &PanicHookInfo<'_>) {
    let in_hook = intrinsics::thread_local(IN_HOOK_KEY) as *mut usize;
    if unsafe { in_hook.replace(1) } != 0 {
        eprintln!("{}\nthread panicked while processing panic. aborting.", info);
        intrinsics::abort();
    }
    hook(info);
    unsafe { *in_hook = 0 };
}

/// Unwinds without a report.
pub(crate) fn resume(payload: Payload) -> ! {
    unsafe { *panic_count() += 1 };
    unwind(payload)
}

pub(crate) fn default_hook(info: &PanicHookInfo<'_>) {
    let message = info.payload_as_str().unwrap_or("Box<dyn Any>");
    let number = intrinsics::thread_current();
    if number == 0 {
        eprintln!("\nthread 'main' (1) panicked at {}:\n{}", info.location, message);
    } else {
        let thread = crate::thread::current();
        let name = thread.name().unwrap_or("<unnamed>");
        eprintln!(
            "\nthread '{}' ({}) panicked at {}:\n{}",
            name,
            number + 1,
            info.location,
            message
        );
    }
    if !unsafe { ptr::replace(&raw mut BACKTRACE_NOTE_SHOWN, true) } {
        eprintln!("note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace");
    }
}

fn panic_count() -> *mut usize {
    intrinsics::thread_local(PANIC_COUNT_KEY) as *mut usize
}

pub(crate) fn is_panicking() -> bool {
    unsafe { *panic_count() > 0 }
}

/// A closure on its way through the machine's `catch_unwind`, and then its result.
struct Call<F, R> {
    body: Option<F>,
    result: Option<R>,
}

fn run_call<F: FnOnce() -> R, R>(data: *mut u8) {
    let call = unsafe { &mut *(data as *mut Call<F, R>) };
    if let Some(body) = call.body.take() {
        call.result = Some(body());
    }
}

pub(crate) fn catch<F: FnOnce() -> R, R>(body: F) -> Result<R, Payload> {
    let mut call: Call<F, R> = Call { body: Some(body), result: None };
    let payload = intrinsics::catch_unwind(run_call::<F, R>, &raw mut call as *mut u8);
    match call.result {
        Some(result) => Ok(result),
        None => unsafe {
            *panic_count() -= 1;
            Err(*Box::from_raw(payload as *mut Payload))
        },
    }
}
