//! Spans of time, and points on the machine's virtual clock.

mod duration;

pub use self::duration::{Duration, TryFromFloatSecsError};

use crate::intrinsics;
use crate::ops::{Add, AddAssign, Sub, SubAssign};

/// Each clock starts well above zero, so that a program can step back from the present.
pub(crate) const INSTANT_AT_START: Duration = Duration::from_secs(1_000_000);
pub(crate) const SYSTEM_TIME_AT_START: Duration = Duration::from_secs(1_700_000_000);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instant(Duration);

impl Instant {
    pub fn now() -> Instant {
        Instant(INSTANT_AT_START + Duration::from_nanos(intrinsics::clock()))
    }

    pub fn elapsed(&self) -> Duration {
        Instant::now().duration_since(*self)
    }

    pub fn duration_since(&self, earlier: Instant) -> Duration {
        self.0.saturating_sub(earlier.0)
    }

    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration> {
        self.0.checked_sub(earlier.0)
    }

    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration {
        self.0.saturating_sub(earlier.0)
    }
}

impl Sub<Instant> for Instant {
    type Output = Duration;

    fn sub(self, earlier: Instant) -> Duration {
        self.duration_since(earlier)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SystemTime(Duration);

pub const UNIX_EPOCH: SystemTime = SystemTime::UNIX_EPOCH;

impl SystemTime {
    /// In the middle of a `Duration`'s range, to leave room for the times before it.
    pub const UNIX_EPOCH: SystemTime = SystemTime(Duration::from_secs(1 << 63));

    pub fn now() -> SystemTime {
        UNIX_EPOCH + SYSTEM_TIME_AT_START + Duration::from_nanos(intrinsics::clock())
    }

    pub fn elapsed(&self) -> Result<Duration, SystemTimeError> {
        SystemTime::now().duration_since(*self)
    }

    pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError> {
        self.0.checked_sub(earlier.0).ok_or_else(|| SystemTimeError(earlier.0 - self.0))
    }

    /// Whole seconds since the epoch, and the nanoseconds after them.
    pub(crate) fn to_unix(self) -> (i64, i64) {
        ((self.0.as_secs() ^ 1 << 63) as i64, self.0.subsec_nanos() as i64)
    }

    pub(crate) fn from_unix(seconds: i64, nanos: i64) -> SystemTime {
        SystemTime(Duration::new(seconds as u64 ^ 1 << 63, nanos as u32))
    }
}

#[derive(Debug, Clone)]
pub struct SystemTimeError(Duration);

impl SystemTimeError {
    pub fn duration(&self) -> Duration {
        self.0
    }
}

error_message!(SystemTimeError, "second time provided was later than self");

macro_rules! moves_by_durations {
    ($($point:ident)*) => {$(
        impl $point {
            pub fn checked_add(&self, duration: Duration) -> Option<$point> {
                self.0.checked_add(duration).map($point)
            }

            pub fn checked_sub(&self, duration: Duration) -> Option<$point> {
                self.0.checked_sub(duration).map($point)
            }
        }

        impl Add<Duration> for $point {
            type Output = $point;

            fn add(self, duration: Duration) -> $point {
                self.checked_add(duration).expect("overflow when adding duration to instant")
            }
        }

        impl Sub<Duration> for $point {
            type Output = $point;

            fn sub(self, duration: Duration) -> $point {
                self.checked_sub(duration).expect("overflow when subtracting duration from instant")
            }
        }

        impl AddAssign<Duration> for $point {
            fn add_assign(&mut self, duration: Duration) {
                *self = *self + duration;
            }
        }

        impl SubAssign<Duration> for $point {
            fn sub_assign(&mut self, duration: Duration) {
                *self = *self - duration;
            }
        }
    )*};
}

moves_by_durations!(Instant SystemTime);
