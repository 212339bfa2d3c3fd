//! A length of time, in seconds and nanoseconds.

use crate::error::Error;
use crate::fmt::{self, Alignment, Debug, Display, Formatter, Write};
use crate::heap;
use crate::iter::Sum;
use crate::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

const NANOS_PER_SEC: u32 = 1_000_000_000;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[valid_range(0, 999_999_999)]
struct Nanoseconds(u32);

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration {
    secs: u64,
    nanos: Nanoseconds,
}

impl Duration {
    pub const ZERO: Duration = Duration::from_secs(0);
    pub const MAX: Duration = Duration { secs: u64::MAX, nanos: Nanoseconds(NANOS_PER_SEC - 1) };

    const fn checked_from_nanos(nanos: u128) -> Option<Duration> {
        let secs = nanos / NANOS_PER_SEC as u128;
        if secs > u64::MAX as u128 {
            return None;
        }
        Some(Duration {
            secs: secs as u64,
            nanos: Nanoseconds((nanos % NANOS_PER_SEC as u128) as u32),
        })
    }

    const fn from_units(count: u64, per_sec: u32) -> Duration {
        let nanos = (count % per_sec as u64) as u32 * (NANOS_PER_SEC / per_sec);
        Duration { secs: count / per_sec as u64, nanos: Nanoseconds(nanos) }
    }

    pub const fn new(secs: u64, nanos: u32) -> Duration {
        Duration::from_secs(secs)
            .checked_add(Duration::from_nanos(nanos as u64))
            .expect("overflow in Duration::new")
    }

    pub const fn from_hours(hours: u64) -> Duration {
        Duration::from_secs(hours.checked_mul(3600).expect("overflow in Duration::from_hours"))
    }

    pub const fn from_mins(mins: u64) -> Duration {
        Duration::from_secs(mins.checked_mul(60).expect("overflow in Duration::from_mins"))
    }

    pub const fn from_secs(secs: u64) -> Duration {
        Duration { secs, nanos: Nanoseconds(0) }
    }

    pub const fn from_millis(millis: u64) -> Duration {
        Duration::from_units(millis, 1_000)
    }

    pub const fn from_micros(micros: u64) -> Duration {
        Duration::from_units(micros, 1_000_000)
    }

    pub const fn from_nanos(nanos: u64) -> Duration {
        Duration::from_units(nanos, NANOS_PER_SEC)
    }

    pub const fn from_nanos_u128(nanos: u128) -> Duration {
        Duration::checked_from_nanos(nanos).expect("overflow in Duration::from_nanos_u128")
    }

    pub const fn is_zero(&self) -> bool {
        self.secs == 0 && self.nanos.0 == 0
    }

    pub const fn as_secs(&self) -> u64 {
        self.secs
    }

    pub const fn as_millis(&self) -> u128 {
        self.as_nanos() / 1_000_000
    }

    pub const fn as_micros(&self) -> u128 {
        self.as_nanos() / 1_000
    }

    pub const fn as_nanos(&self) -> u128 {
        self.secs as u128 * NANOS_PER_SEC as u128 + self.nanos.0 as u128
    }

    pub const fn subsec_millis(&self) -> u32 {
        self.nanos.0 / 1_000_000
    }

    pub const fn subsec_micros(&self) -> u32 {
        self.nanos.0 / 1_000
    }

    pub const fn subsec_nanos(&self) -> u32 {
        self.nanos.0
    }

    pub const fn abs_diff(self, other: Duration) -> Duration {
        Duration::from_nanos_u128(self.as_nanos().abs_diff(other.as_nanos()))
    }

    pub const fn checked_add(self, other: Duration) -> Option<Duration> {
        Duration::checked_from_nanos(self.as_nanos() + other.as_nanos())
    }

    pub const fn checked_sub(self, other: Duration) -> Option<Duration> {
        if self.as_nanos() < other.as_nanos() { None } else { Some(self.abs_diff(other)) }
    }

    pub const fn checked_mul(self, factor: u32) -> Option<Duration> {
        Duration::checked_from_nanos(self.as_nanos() * factor as u128)
    }

    pub const fn checked_div(self, divisor: u32) -> Option<Duration> {
        if divisor == 0 {
            None
        } else {
            Duration::checked_from_nanos(self.as_nanos() / divisor as u128)
        }
    }

    const fn or(result: Option<Duration>, bound: Duration) -> Duration {
        match result {
            Some(duration) => duration,
            None => bound,
        }
    }

    pub const fn saturating_add(self, other: Duration) -> Duration {
        Duration::or(self.checked_add(other), Duration::MAX)
    }

    pub const fn saturating_sub(self, other: Duration) -> Duration {
        Duration::or(self.checked_sub(other), Duration::ZERO)
    }

    pub const fn saturating_mul(self, factor: u32) -> Duration {
        Duration::or(self.checked_mul(factor), Duration::MAX)
    }

    pub const fn as_secs_f64(&self) -> f64 {
        self.secs as f64 + self.nanos.0 as f64 / 1e9
    }

    pub const fn as_secs_f32(&self) -> f32 {
        self.secs as f32 + self.nanos.0 as f32 / 1e9
    }

    /// Rounds to the nearest nanosecond, and a tie to the even one.
    pub fn try_from_secs_f64(secs: f64) -> Result<Duration, TryFromFloatSecsError> {
        if secs < 0.0 {
            return Err(TryFromFloatSecsError { kind: FloatFault::Negative });
        }
        if !(secs < u64::MAX as f64) {
            return Err(TryFromFloatSecsError { kind: FloatFault::OverflowOrNan });
        }
        // The fraction in fixed point, wide enough to be exact wherever it matters.
        let scaled = (secs.fract() * (1u128 << 96) as f64) as u128 * NANOS_PER_SEC as u128;
        let (nanos, rest, half) = (scaled >> 96, scaled & ((1 << 96) - 1), 1u128 << 95);
        let up = rest > half || (rest == half && nanos % 2 == 1);
        Ok(Duration::new(secs as u64, nanos as u32 + up as u32))
    }

    pub fn try_from_secs_f32(secs: f32) -> Result<Duration, TryFromFloatSecsError> {
        Duration::try_from_secs_f64(secs as f64)
    }

    pub fn from_secs_f64(secs: f64) -> Duration {
        Duration::try_from_secs_f64(secs).unwrap_or_else(|error| panic!("{}", error))
    }

    pub fn from_secs_f32(secs: f32) -> Duration {
        Duration::from_secs_f64(secs as f64)
    }

    pub fn mul_f64(self, factor: f64) -> Duration {
        Duration::from_secs_f64(factor * self.as_secs_f64())
    }

    pub fn mul_f32(self, factor: f32) -> Duration {
        Duration::from_secs_f32(factor * self.as_secs_f32())
    }

    pub fn div_f64(self, divisor: f64) -> Duration {
        Duration::from_secs_f64(self.as_secs_f64() / divisor)
    }

    pub fn div_f32(self, divisor: f32) -> Duration {
        Duration::from_secs_f32(self.as_secs_f32() / divisor)
    }

    pub const fn div_duration_f64(self, divisor: Duration) -> f64 {
        self.as_nanos() as f64 / divisor.as_nanos() as f64
    }

    pub const fn div_duration_f32(self, divisor: Duration) -> f32 {
        self.as_nanos() as f32 / divisor.as_nanos() as f32
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $assign_trait:ident $assign:ident($other:ty) $checked:ident $failure:literal;)*) => {$(
        impl $trait<$other> for Duration {
            type Output = Duration;

            fn $method(self, other: $other) -> Duration {
                self.$checked(other).expect($failure)
            }
        }

        impl $assign_trait<$other> for Duration {
            fn $assign(&mut self, other: $other) {
                *self = $trait::$method(*self, other);
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign(Duration) checked_add "overflow when adding durations";
    Sub sub SubAssign sub_assign(Duration) checked_sub "overflow when subtracting durations";
    Mul mul MulAssign mul_assign(u32) checked_mul "overflow when multiplying duration by scalar";
    Div div DivAssign div_assign(u32) checked_div "divide by zero error when dividing duration by scalar";
}

impl Mul<Duration> for u32 {
    type Output = Duration;

    fn mul(self, duration: Duration) -> Duration {
        duration * self
    }
}

impl Sum for Duration {
    fn sum<I: Iterator<Item = Duration>>(durations: I) -> Duration {
        durations.fold(Duration::ZERO, |total, duration| total + duration)
    }
}

impl<'a> Sum<&'a Duration> for Duration {
    fn sum<I: Iterator<Item = &'a Duration>>(durations: I) -> Duration {
        durations.fold(Duration::ZERO, |total, duration| total + *duration)
    }
}

/// `nanos` in a unit of ten to the `places` nanoseconds.
fn decimal(nanos: u128, places: usize, precision: Option<usize>) -> String {
    let kept = precision.unwrap_or(places).min(places);
    let step = 10u128.pow((places - kept) as u32);
    let (mut steps, twice_rest) = (nanos / step, nanos % step * 2);
    if twice_rest > step || (twice_rest == step && steps % 2 == 1) {
        steps += 1;
    }
    let scale = 10u128.pow(kept as u32);
    let digits = if kept == 0 { String::new() } else { format!("{:01$}", steps % scale, kept) };
    let fraction = match precision {
        Some(width) => format!("{:0<1$}", digits, width),
        None => digits.trim_end_matches('0').to_string(),
    };
    if fraction.is_empty() {
        format!("{}", steps / scale)
    } else {
        format!("{}.{}", steps / scale, fraction)
    }
}

impl Debug for Duration {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (places, unit) = match self.as_nanos() {
            0..1_000 => (0, "ns"),
            1_000..1_000_000 => (3, "µs"),
            1_000_000..1_000_000_000 => (6, "ms"),
            _ => (9, "s"),
        };
        let sign = if f.sign_plus() { "+" } else { "" };
        let text = heap::unseen(|| {
            format!("{}{}{}", sign, decimal(self.as_nanos(), places, f.precision()), unit)
        });
        let padding = f.width().unwrap_or(0).saturating_sub(text.chars().count());
        let before = match f.align() {
            Some(Alignment::Right) => padding,
            Some(Alignment::Center) => padding / 2,
            _ => 0,
        };
        let fill = f.fill();
        (0..before).try_for_each(|_| f.write_char(fill))?;
        f.write_str(&text)?;
        (before..padding).try_for_each(|_| f.write_char(fill))
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum FloatFault {
    Negative,
    OverflowOrNan,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TryFromFloatSecsError {
    kind: FloatFault,
}

impl Display for TryFromFloatSecsError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            FloatFault::Negative => "cannot convert float seconds to Duration: value is negative",
            FloatFault::OverflowOrNan => {
                "cannot convert float seconds to Duration: value is either too big or NaN"
            }
        })
    }
}

impl Error for TryFromFloatSecsError {}
