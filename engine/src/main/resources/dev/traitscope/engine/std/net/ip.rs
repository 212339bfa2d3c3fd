//! IP addresses.

use crate::cmp::Ordering;
use crate::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not};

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

    pub const fn is_multicast(&self) -> bool {
        match self {
            IpAddr::V4(address) => address.is_multicast(),
            IpAddr::V6(address) => address.is_multicast(),
        }
    }

    pub const fn is_unspecified(&self) -> bool {
        match self {
            IpAddr::V4(address) => address.is_unspecified(),
            IpAddr::V6(address) => address.is_unspecified(),
        }
    }

    pub const fn to_canonical(&self) -> IpAddr {
        match self {
            IpAddr::V4(_) => *self,
            IpAddr::V6(address) => address.to_canonical(),
        }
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
    pub const BITS: u32 = 32;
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

    pub const fn from_octets(octets: [u8; 4]) -> Ipv4Addr {
        Ipv4Addr { octets }
    }

    pub const fn is_broadcast(&self) -> bool {
        self.to_bits() == u32::MAX
    }

    pub const fn is_documentation(&self) -> bool {
        matches!(self.to_bits() >> 8, 0xC0_00_02 | 0xC6_33_64 | 0xCB_00_71)
    }

    pub const fn is_link_local(&self) -> bool {
        self.to_bits() >> 16 == 0xA9FE
    }

    pub const fn is_multicast(&self) -> bool {
        self.to_bits() >> 28 == 0xE
    }

    pub const fn to_ipv6_compatible(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(self.to_bits() as u128)
    }

    pub const fn to_ipv6_mapped(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(0xFFFF << 32 | self.to_bits() as u128)
    }

    pub const fn is_private(&self) -> bool {
        matches!(self.octets, [10, ..] | [172, 16..=31, ..] | [192, 168, ..])
    }

    pub(super) fn parse(text: &str) -> Option<Ipv4Addr> {
        let canonical = |part: &str| part.parse::<u8>().ok().filter(|n| n.to_string() == part);
        let parts: Vec<u8> = text.split('.').map(canonical).collect::<Option<_>>()?;
        Some(Ipv4Addr { octets: parts.try_into().ok()? })
    }

    pub(super) fn text(&self) -> String {
        let [a, b, c, d] = self.octets;
        format!("{a}.{b}.{c}.{d}")
    }
}

impl Ipv6Addr {
    pub const BITS: u32 = 128;
    pub const LOCALHOST: Ipv6Addr = Ipv6Addr::from_bits(1);
    pub const UNSPECIFIED: Ipv6Addr = Ipv6Addr::from_bits(0);

    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Ipv6Addr {
        Ipv6Addr::from_segments([a, b, c, d, e, f, g, h])
    }

    pub const fn from_segments(segments: [u16; 8]) -> Ipv6Addr {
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

    pub const fn from_octets(octets: [u8; 16]) -> Ipv6Addr {
        Ipv6Addr { octets }
    }

    pub const fn is_unspecified(&self) -> bool {
        self.to_bits() == 0
    }

    pub const fn is_multicast(&self) -> bool {
        self.octets[0] == 0xFF
    }

    pub const fn is_unique_local(&self) -> bool {
        matches!(self.octets[0], 0xFC | 0xFD)
    }

    pub const fn is_unicast_link_local(&self) -> bool {
        matches!(self.octets, [0xFE, 0x80..=0xBF, ..])
    }

    pub const fn to_ipv4(&self) -> Option<Ipv4Addr> {
        if self.to_bits() >> 32 == 0 {
            Some(Ipv4Addr::from_bits(self.to_bits() as u32))
        } else {
            self.to_ipv4_mapped()
        }
    }

    pub const fn to_ipv4_mapped(&self) -> Option<Ipv4Addr> {
        if self.to_bits() >> 32 == 0xFFFF {
            Some(Ipv4Addr::from_bits(self.to_bits() as u32))
        } else {
            None
        }
    }

    pub const fn to_canonical(&self) -> IpAddr {
        match self.to_ipv4_mapped() {
            Some(address) => IpAddr::V4(address),
            None => IpAddr::V6(*self),
        }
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

    pub(super) fn parse(text: &str) -> Option<Ipv6Addr> {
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
    pub(super) fn text(&self) -> String {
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
    pub(super) fn parse(text: &str) -> Option<IpAddr> {
        Ipv4Addr::parse(text).map(IpAddr::V4).or_else(|| Ipv6Addr::parse(text).map(IpAddr::V6))
    }

    pub(super) fn text(&self) -> String {
        match self {
            IpAddr::V4(address) => address.text(),
            IpAddr::V6(address) => address.text(),
        }
    }
}

macro_rules! masking {
    ($address:ident, $binary:ident::$method:ident, $assign:ident::$assign_method:ident) => {
        masking!(@by $address, $address, $binary::$method, $assign::$assign_method);
        masking!(@by $address, &$address, $binary::$method, $assign::$assign_method);
    };
    (@by $address:ident, $mask:ty, $binary:ident::$method:ident, $assign:ident::$assign_method:ident) => {
        impl $binary<$mask> for $address {
            type Output = $address;

            fn $method(self, mask: $mask) -> $address {
                $address::from_bits($binary::$method(self.to_bits(), mask.to_bits()))
            }
        }

        impl $binary<$mask> for &$address {
            type Output = $address;

            fn $method(self, mask: $mask) -> $address {
                $binary::$method(*self, mask)
            }
        }

        impl $assign<$mask> for $address {
            fn $assign_method(&mut self, mask: $mask) {
                *self = $binary::$method(*self, mask);
            }
        }
    };
}

macro_rules! address_operators {
    ($address:ident, $variant:ident) => {
        masking!($address, BitAnd::bitand, BitAndAssign::bitand_assign);
        masking!($address, BitOr::bitor, BitOrAssign::bitor_assign);

        impl Not for &$address {
            type Output = $address;

            fn not(self) -> $address {
                !*self
            }
        }

        impl Not for $address {
            type Output = $address;

            fn not(self) -> $address {
                $address::from_bits(!self.to_bits())
            }
        }

        impl PartialEq<$address> for IpAddr {
            fn eq(&self, other: &$address) -> bool {
                *self == IpAddr::$variant(*other)
            }
        }

        impl PartialEq<IpAddr> for $address {
            fn eq(&self, other: &IpAddr) -> bool {
                IpAddr::$variant(*self) == *other
            }
        }

        impl PartialOrd<$address> for IpAddr {
            fn partial_cmp(&self, other: &$address) -> Option<Ordering> {
                Some(self.cmp(&IpAddr::$variant(*other)))
            }
        }

        impl PartialOrd<IpAddr> for $address {
            fn partial_cmp(&self, other: &IpAddr) -> Option<Ordering> {
                Some(IpAddr::$variant(*self).cmp(other))
            }
        }
    };
}

address_operators!(Ipv4Addr, V4);
address_operators!(Ipv6Addr, V6);
