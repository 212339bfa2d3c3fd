//! Internet addresses as values. There are no sockets: a program cannot reach any network.

use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::str::FromStr;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IpAddr {
    V4(Ipv4Addr),
    V6(Ipv6Addr),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ipv4Addr {
    octets: [u8; 4],
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ipv6Addr {
    octets: [u8; 16],
}

impl IpAddr {
    pub const fn is_ipv4(&self) -> bool {
        matches!(self, IpAddr::V4(_))
    }

    pub const fn is_ipv6(&self) -> bool {
        matches!(self, IpAddr::V6(_))
    }

    pub const fn is_loopback(&self) -> bool {
        match self {
            IpAddr::V4(address) => address.is_loopback(),
            IpAddr::V6(address) => address.is_loopback(),
        }
    }
}

impl Ipv4Addr {
    pub const LOCALHOST: Ipv4Addr = Ipv4Addr::new(127, 0, 0, 1);
    pub const UNSPECIFIED: Ipv4Addr = Ipv4Addr::new(0, 0, 0, 0);
    pub const BROADCAST: Ipv4Addr = Ipv4Addr::new(255, 255, 255, 255);

    pub const fn new(a: u8, b: u8, c: u8, d: u8) -> Ipv4Addr {
        Ipv4Addr { octets: [a, b, c, d] }
    }

    pub const fn from_bits(bits: u32) -> Ipv4Addr {
        Ipv4Addr { octets: bits.to_be_bytes() }
    }

    pub const fn to_bits(self) -> u32 {
        u32::from_be_bytes(self.octets)
    }

    pub const fn octets(&self) -> [u8; 4] {
        self.octets
    }

    pub const fn is_loopback(&self) -> bool {
        self.octets[0] == 127
    }

    pub const fn is_unspecified(&self) -> bool {
        self.to_bits() == 0
    }

    pub const fn is_private(&self) -> bool {
        matches!(self.octets, [10, ..] | [172, 16..=31, ..] | [192, 168, ..])
    }

    fn parse(text: &str) -> Option<Ipv4Addr> {
        let canonical = |part: &str| part.parse::<u8>().ok().filter(|n| n.to_string() == part);
        let parts: Vec<u8> = text.split('.').map(canonical).collect::<Option<_>>()?;
        Some(Ipv4Addr { octets: parts.try_into().ok()? })
    }

    fn text(&self) -> String {
        let [a, b, c, d] = self.octets;
        format!("{a}.{b}.{c}.{d}")
    }
}

impl Ipv6Addr {
    pub const LOCALHOST: Ipv6Addr = Ipv6Addr::from_bits(1);
    pub const UNSPECIFIED: Ipv6Addr = Ipv6Addr::from_bits(0);

    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Ipv6Addr {
        let segments = [a, b, c, d, e, f, g, h];
        let (mut bits, mut index) = (0u128, 0);
        while index < segments.len() {
            bits = bits << 16 | segments[index] as u128;
            index += 1;
        }
        Ipv6Addr::from_bits(bits)
    }

    pub const fn from_bits(bits: u128) -> Ipv6Addr {
        Ipv6Addr { octets: bits.to_be_bytes() }
    }

    pub const fn to_bits(self) -> u128 {
        u128::from_be_bytes(self.octets)
    }

    pub const fn octets(&self) -> [u8; 16] {
        self.octets
    }

    pub fn segments(&self) -> [u16; 8] {
        crate::array::from_fn(|index| (self.to_bits() >> (112 - 16 * index)) as u16)
    }

    pub const fn is_loopback(&self) -> bool {
        self.to_bits() == 1
    }

    /// The numbers between colons. The last two may be written as an IPv4 address.
    fn parse_segments(text: &str, ends_address: bool) -> Option<Vec<u16>> {
        let mut segments = Vec::new();
        let mut parts = text.split(':').filter(|_| !text.is_empty()).peekable();
        while let Some(part) = parts.next() {
            if part.contains('.') && ends_address && parts.peek().is_none() {
                let bits = Ipv4Addr::parse(part)?.to_bits();
                segments.extend([(bits >> 16) as u16, bits as u16]);
            } else if part.len() <= 4 && !part.starts_with('+') {
                segments.push(u16::from_str_radix(part, 16).ok()?);
            } else {
                return None;
            }
        }
        Some(segments)
    }

    fn parse(text: &str) -> Option<Ipv6Addr> {
        let segments = match text.split_once("::") {
            None => Ipv6Addr::parse_segments(text, true).filter(|all| all.len() == 8)?,
            Some((head, tail)) => {
                let mut all = Ipv6Addr::parse_segments(head, false)?;
                let tail = Ipv6Addr::parse_segments(tail, true)?;
                let zeros = 7usize.checked_sub(all.len() + tail.len())? + 1;
                all.resize(all.len() + zeros, 0);
                all.extend(tail);
                all
            }
        };
        Some(Ipv6Addr::from_bits(segments.iter().fold(0, |bits, part| bits << 16 | *part as u128)))
    }

    /// The first longest run of two or more zeros is written `::`.
    fn text(&self) -> String {
        if self.to_bits() >> 32 == 0xFFFF {
            return format!("::ffff:{}", Ipv4Addr::from_bits(self.to_bits() as u32));
        }
        let segments = self.segments();
        let joined = |part: &[u16]| Vec::from_iter(part.iter().map(|n| format!("{n:x}"))).join(":");
        let zeros_at = |start: usize| segments[start..].iter().take_while(|n| **n == 0).count();
        let start = (0..8).rev().max_by_key(|start| zeros_at(*start)).unwrap();
        match zeros_at(start) {
            0 | 1 => joined(&segments),
            zeros => {
                format!("{}::{}", joined(&segments[..start]), joined(&segments[start + zeros..]))
            }
        }
    }
}

impl IpAddr {
    fn parse(text: &str) -> Option<IpAddr> {
        Ipv4Addr::parse(text).map(IpAddr::V4).or_else(|| Ipv6Addr::parse(text).map(IpAddr::V6))
    }

    fn text(&self) -> String {
        match self {
            IpAddr::V4(address) => address.text(),
            IpAddr::V6(address) => address.text(),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum AddrKind {
    Ip,
    Ipv4,
    Ipv6,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AddrParseError(AddrKind);

impl Display for AddrParseError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.0 {
            AddrKind::Ip => "invalid IP address syntax",
            AddrKind::Ipv4 => "invalid IPv4 address syntax",
            AddrKind::Ipv6 => "invalid IPv6 address syntax",
        })
    }
}

impl Error for AddrParseError {}

macro_rules! as_text {
    ($($address:ident $kind:ident),*) => {$(
        impl FromStr for $address {
            type Err = AddrParseError;

            fn from_str(text: &str) -> Result<$address, AddrParseError> {
                $address::parse(text).ok_or(AddrParseError(AddrKind::$kind))
            }
        }

        impl Display for $address {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.pad(&self.text())
            }
        }

        impl Debug for $address {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.pad(&self.text())
            }
        }
    )*};
}

as_text!(IpAddr Ip, Ipv4Addr Ipv4, Ipv6Addr Ipv6);

macro_rules! conversions {
    ($($source:ty => $target:ty, |$value:ident| $result:expr;)*) => {$(
        impl From<$source> for $target {
            fn from($value: $source) -> $target {
                $result
            }
        }
    )*};
}

conversions! {
    Ipv4Addr => IpAddr, |address| IpAddr::V4(address);
    Ipv6Addr => IpAddr, |address| IpAddr::V6(address);
    [u8; 4] => IpAddr, |octets| IpAddr::V4(Ipv4Addr { octets });
    [u8; 16] => IpAddr, |octets| IpAddr::V6(Ipv6Addr { octets });
    [u8; 4] => Ipv4Addr, |octets| Ipv4Addr { octets };
    [u8; 16] => Ipv6Addr, |octets| Ipv6Addr { octets };
    u32 => Ipv4Addr, |bits| Ipv4Addr::from_bits(bits);
    u128 => Ipv6Addr, |bits| Ipv6Addr::from_bits(bits);
    Ipv4Addr => u32, |address| address.to_bits();
    Ipv6Addr => u128, |address| address.to_bits();
}
