//! The machine's virtual clock, in a time zone that is UTC.

use super::{errors, refuse};
use crate::sync::waiting;
use crate::time::{Duration, INSTANT_AT_START, SYSTEM_TIME_AT_START};
use crate::{intrinsics, thread};

const DAY: i64 = 24 * 60 * 60;

/// A `timespec`. In a `timeval` the fraction counts microseconds.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Time {
    seconds: i64,
    fraction: i64,
}

impl Time {
    pub(super) fn of(span: Duration) -> Time {
        Time { seconds: span.as_secs() as i64, fraction: span.subsec_nanos() as i64 }
    }

    pub(super) fn duration(self) -> Duration {
        Duration::new(self.seconds.max(0) as u64, self.fraction as u32)
    }
}

fn now(on_wall_clock: bool) -> Duration {
    let start = if on_wall_clock { SYSTEM_TIME_AT_START } else { INSTANT_AT_START };
    start + Duration::from_nanos(intrinsics::clock())
}

pub(super) fn deadline_at(time: Time, on_wall_clock: bool) -> u64 {
    waiting::deadline_after(time.duration().saturating_sub(now(on_wall_clock)))
}

pub fn clock_gettime(which: i32, target: *mut Time) -> i32 {
    let time = match which {
        0 | 5 => now(true),
        1 | 4 | 6 | 7 => now(false),
        2 | 3 => Duration::from_nanos(intrinsics::clock()),
        _ => return refuse(errors::INVALID),
    };
    intrinsics::write(target, Time::of(time));
    0
}

pub fn clock_getres(_which: i32, target: *mut Time) -> i32 {
    intrinsics::write(target, Time { seconds: 0, fraction: 1 });
    0
}

pub fn gettimeofday(target: *mut Time, _zone: *mut u8) -> i32 {
    let time = Time::of(now(true));
    intrinsics::write(target, Time { fraction: time.fraction / 1000, ..time });
    0
}

pub fn time(target: *mut i64) -> i64 {
    let seconds = now(true).as_secs() as i64;
    intrinsics::copy(&seconds, target, !target.is_null() as usize);
    seconds
}

pub fn clock() -> i64 {
    intrinsics::clock() as i64 / 1000
}

pub fn nanosleep(span: *const Time, _left: *mut Time) -> i32 {
    thread::sleep(intrinsics::read(span).duration());
    0
}

pub fn usleep(micros: u32) -> i32 {
    thread::sleep(Duration::from_micros(micros as u64));
    0
}

pub fn sleep(seconds: u32) -> u32 {
    thread::sleep(Duration::from_secs(seconds as u64));
    0
}

/// A `tm`: months and days of the year count from 0, and years from 1900.
#[repr(C)]
pub struct Date {
    second: i32,
    minute: i32,
    hour: i32,
    day: i32,
    month: i32,
    year: i32,
    day_of_week: i32,
    day_of_year: i32,
    summer_time: i32,
    offset: i64,
    zone: *const u8,
}

/// The days from 1970 to the start of a month, which may lie outside the year.
fn days_before(year: i64, month: i64) -> i64 {
    // In years that start in March, the leap day comes last.
    let months = year * 12 + month - 2;
    let (year, month) = (months.div_euclid(12), months.rem_euclid(12));
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    365 * year + leap_days + (153 * month + 2) / 5 - 719_468
}

fn split(seconds: i64, zone: &'static [u8], target: *mut Date) -> *mut Date {
    let (days, rest) = (seconds.div_euclid(DAY), seconds.rem_euclid(DAY) as i32);
    let mut year = 1971 + (days * 400).div_euclid(146_097);
    while days_before(year, 0) > days {
        year -= 1;
    }
    let month = (0..12).rfind(|month| days_before(year, *month) <= days).unwrap();
    let date = Date {
        second: rest % 60,
        minute: rest / 60 % 60,
        hour: rest / 3600,
        day: (days - days_before(year, month)) as i32 + 1,
        month: month as i32,
        year: (year - 1900) as i32,
        day_of_week: (days + 4).rem_euclid(7) as i32,
        day_of_year: (days - days_before(year, 0)) as i32,
        summer_time: 0,
        offset: 0,
        zone: zone.as_ptr(),
    };
    intrinsics::write(target, date);
    target
}

pub fn gmtime_r(seconds: *const i64, target: *mut Date) -> *mut Date {
    split(intrinsics::read(seconds), b"GMT\0", target)
}

pub fn localtime_r(seconds: *const i64, target: *mut Date) -> *mut Date {
    tzset();
    split(intrinsics::read(seconds), b"UTC\0", target)
}

pub fn timegm(date: &mut Date) -> i64 {
    let days = days_before(date.year as i64 + 1900, date.month as i64) + date.day as i64 - 1;
    let seconds =
        days * DAY + date.hour as i64 * 3600 + date.minute as i64 * 60 + date.second as i64;
    gmtime_r(&seconds, date);
    seconds
}

pub fn mktime(date: &mut Date) -> i64 {
    let seconds = timegm(date);
    localtime_r(&seconds, date);
    seconds
}

pub fn tzset() {
    if crate::env::var_os("TZ").is_some_and(|zone| zone != "UTC") {
        intrinsics::unsupported("a time zone other than UTC");
    }
}
