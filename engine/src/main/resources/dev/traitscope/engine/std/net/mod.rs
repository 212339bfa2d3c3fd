//! Internet addresses, and sockets that cannot be opened: a program reaches no network.

#[allocates_otherwise = "IP addresses"]
mod ip;
#[allocates_otherwise = "socket addresses"]
mod socket_addr;
#[on_demand]
mod sockets;

pub use self::ip::{IpAddr, Ipv4Addr, Ipv6Addr};
pub use self::socket_addr::{SocketAddr, SocketAddrV4, SocketAddrV6};
pub use self::sockets::{Incoming, Shutdown, TcpListener, TcpStream, ToSocketAddrs, UdpSocket};
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::str::FromStr;

#[derive(Debug, Clone, PartialEq, Eq)]
enum AddrKind {
    Ip,
    Ipv4,
    Ipv6,
    Socket,
    SocketV4,
    SocketV6,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AddrParseError(AddrKind);

impl Display for AddrParseError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.0 {
            AddrKind::Ip => "invalid IP address syntax",
            AddrKind::Ipv4 => "invalid IPv4 address syntax",
            AddrKind::Ipv6 => "invalid IPv6 address syntax",
            AddrKind::Socket => "invalid socket address syntax",
            AddrKind::SocketV4 => "invalid IPv4 socket address syntax",
            AddrKind::SocketV6 => "invalid IPv6 socket address syntax",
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
as_text!(SocketAddr Socket, SocketAddrV4 SocketV4, SocketAddrV6 SocketV6);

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
    [u8; 4] => IpAddr, |octets| IpAddr::V4(Ipv4Addr::from_octets(octets));
    [u8; 16] => IpAddr, |octets| IpAddr::V6(Ipv6Addr::from_octets(octets));
    [u8; 4] => Ipv4Addr, |octets| Ipv4Addr::from_octets(octets);
    [u8; 16] => Ipv6Addr, |octets| Ipv6Addr::from_octets(octets);
    [u16; 8] => Ipv6Addr, |segments| Ipv6Addr::from_segments(segments);
    [u16; 8] => IpAddr, |segments| IpAddr::V6(Ipv6Addr::from_segments(segments));
    SocketAddrV4 => SocketAddr, |address| SocketAddr::V4(address);
    SocketAddrV6 => SocketAddr, |address| SocketAddr::V6(address);
    u32 => Ipv4Addr, |bits| Ipv4Addr::from_bits(bits);
    u128 => Ipv6Addr, |bits| Ipv6Addr::from_bits(bits);
    Ipv4Addr => u32, |address| address.to_bits();
    Ipv6Addr => u128, |address| address.to_bits();
}
