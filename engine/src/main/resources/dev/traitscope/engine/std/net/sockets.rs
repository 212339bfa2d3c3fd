//! TCP and UDP. Code that uses them is checked, and a run stops where it would open a socket.

use super::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::io::{Error, ErrorKind, Result};
use crate::iter::{Cloned, FusedIterator};
use crate::time::Duration;
use crate::{intrinsics, option, slice, vec};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shutdown {
    Read,
    Write,
    Both,
}

socket!(TcpListener, TcpStream timeouts shutdown stream, UdpSocket timeouts datagrams);

needs_host! { TcpListener:
    fn bind<A: ToSocketAddrs>(addr: A) -> Result<TcpListener>;
    fn local_addr(&self) -> Result<SocketAddr>;
    fn accept(&self) -> Result<(TcpStream, SocketAddr)>;
    fn set_ttl(&self, ttl: u32) -> Result<()>;
    fn ttl(&self) -> Result<u32>;
    fn set_only_v6(&self, only_v6: bool) -> Result<()>;
    fn only_v6(&self) -> Result<bool>;
}

needs_host! { TcpStream:
    fn connect<A: ToSocketAddrs>(addr: A) -> Result<TcpStream>;
    fn connect_timeout(addr: &SocketAddr, timeout: Duration) -> Result<TcpStream>;
    fn peer_addr(&self) -> Result<SocketAddr>;
    fn local_addr(&self) -> Result<SocketAddr>;
    fn peek(&self, buf: &mut [u8]) -> Result<usize>;
    fn set_nodelay(&self, nodelay: bool) -> Result<()>;
    fn nodelay(&self) -> Result<bool>;
    fn set_ttl(&self, ttl: u32) -> Result<()>;
    fn ttl(&self) -> Result<u32>;
}

needs_host! { UdpSocket:
    fn bind<A: ToSocketAddrs>(addr: A) -> Result<UdpSocket>;
    fn connect<A: ToSocketAddrs>(&self, addr: A) -> Result<()>;
    fn peer_addr(&self) -> Result<SocketAddr>;
    fn local_addr(&self) -> Result<SocketAddr>;
    fn send_to<A: ToSocketAddrs>(&self, buf: &[u8], addr: A) -> Result<usize>;
    fn recv_from(&self, buf: &mut [u8]) -> Result<(usize, SocketAddr)>;
    fn peek(&self, buf: &mut [u8]) -> Result<usize>;
    fn peek_from(&self, buf: &mut [u8]) -> Result<(usize, SocketAddr)>;
    fn set_broadcast(&self, broadcast: bool) -> Result<()>;
    fn broadcast(&self) -> Result<bool>;
    fn set_ttl(&self, ttl: u32) -> Result<()>;
    fn ttl(&self) -> Result<u32>;
    fn set_multicast_loop_v4(&self, multicast_loop_v4: bool) -> Result<()>;
    fn multicast_loop_v4(&self) -> Result<bool>;
    fn set_multicast_loop_v6(&self, multicast_loop_v6: bool) -> Result<()>;
    fn multicast_loop_v6(&self) -> Result<bool>;
    fn set_multicast_ttl_v4(&self, multicast_ttl_v4: u32) -> Result<()>;
    fn multicast_ttl_v4(&self) -> Result<u32>;
    fn join_multicast_v4(&self, multiaddr: &Ipv4Addr, interface: &Ipv4Addr) -> Result<()>;
    fn leave_multicast_v4(&self, multiaddr: &Ipv4Addr, interface: &Ipv4Addr) -> Result<()>;
    fn join_multicast_v6(&self, multiaddr: &Ipv6Addr, interface: u32) -> Result<()>;
    fn leave_multicast_v6(&self, multiaddr: &Ipv6Addr, interface: u32) -> Result<()>;
}

impl TcpListener {
    pub fn incoming(&self) -> Incoming<'_> {
        Incoming { listener: self }
    }
}

#[derive(Debug)]
pub struct Incoming<'a> {
    listener: &'a TcpListener,
}

impl Iterator for Incoming<'_> {
    type Item = Result<TcpStream>;

    fn next(&mut self) -> Option<Result<TcpStream>> {
        Some(self.listener.accept().map(|(stream, _)| stream))
    }
}

impl FusedIterator for Incoming<'_> {}

pub trait ToSocketAddrs {
    type Iter: Iterator<Item = SocketAddr>;

    fn to_socket_addrs(&self) -> Result<Self::Iter>;
}

macro_rules! one_address {
    ($($source:ty),*) => {$(
        impl ToSocketAddrs for $source {
            type Iter = option::IntoIter<SocketAddr>;

            fn to_socket_addrs(&self) -> Result<option::IntoIter<SocketAddr>> {
                Ok(Some(SocketAddr::from(*self)).into_iter())
            }
        }
    )*};
}

one_address!(
    SocketAddr,
    SocketAddrV4,
    SocketAddrV6,
    (IpAddr, u16),
    (Ipv4Addr, u16),
    (Ipv6Addr, u16)
);

macro_rules! named_addresses {
    ($($source:ty, |$value:ident| $address:expr;)*) => {$(
        impl ToSocketAddrs for $source {
            type Iter = vec::IntoIter<SocketAddr>;

            fn to_socket_addrs(&self) -> Result<vec::IntoIter<SocketAddr>> {
                let $value = self;
                Ok(vec![$address].into_iter())
            }
        }
    )*};
}

named_addresses! {
    (&str, u16), |pair| of_host(pair.0, pair.1);
    (String, u16), |pair| of_host(&pair.0, pair.1);
    str, |text| of_text(text)?;
    String, |text| of_text(text)?;
}

fn of_host(host: &str, port: u16) -> SocketAddr {
    match host.parse() {
        Ok(ip) => SocketAddr::new(ip, port),
        Err(_) => intrinsics::unsupported("looking up a host's name"),
    }
}

fn of_text(text: &str) -> Result<SocketAddr> {
    let invalid = |message| Error::message(ErrorKind::InvalidInput, message);
    text.parse().or_else(|_| {
        let (host, port) = text.rsplit_once(':').ok_or(invalid("invalid socket address"))?;
        Ok(of_host(host, port.parse().map_err(|_| invalid("invalid port value"))?))
    })
}

impl<'a> ToSocketAddrs for &'a [SocketAddr] {
    type Iter = Cloned<slice::Iter<'a, SocketAddr>>;

    fn to_socket_addrs(&self) -> Result<Self::Iter> {
        Ok(self.iter().cloned())
    }
}

impl<T: ToSocketAddrs + ?Sized> ToSocketAddrs for &T {
    type Iter = T::Iter;

    fn to_socket_addrs(&self) -> Result<T::Iter> {
        T::to_socket_addrs(self)
    }
}
