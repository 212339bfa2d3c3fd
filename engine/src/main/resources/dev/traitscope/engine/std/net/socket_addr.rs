//! An IP address with a port.

use super::{IpAddr, Ipv4Addr, Ipv6Addr};
use crate::str::FromStr;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SocketAddr {
    V4(SocketAddrV4),
    V6(SocketAddrV6),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV4 {
    ip: Ipv4Addr,
    port: u16,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV6 {
    ip: Ipv6Addr,
    port: u16,
    flowinfo: u32,
    scope_id: u32,
}

/// A decimal number without a sign.
fn number<N: FromStr>(text: &str) -> Option<N> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

macro_rules! ip_and_port {
    ($ip:ty) => {
        pub const fn ip(&self) -> &$ip {
            &self.ip
        }

        pub const fn set_ip(&mut self, ip: $ip) {
            self.ip = ip;
        }

        pub const fn port(&self) -> u16 {
            self.port
        }

        pub const fn set_port(&mut self, port: u16) {
            self.port = port;
        }
    };
}

impl SocketAddrV4 {
    pub const fn new(ip: Ipv4Addr, port: u16) -> SocketAddrV4 {
        SocketAddrV4 { ip, port }
    }

    ip_and_port!(Ipv4Addr);

    pub(super) fn parse(text: &str) -> Option<SocketAddrV4> {
        let (ip, port) = text.split_once(':')?;
        Some(SocketAddrV4::new(Ipv4Addr::parse(ip)?, number(port)?))
    }

    pub(super) fn text(&self) -> String {
        format!("{}:{}", self.ip, self.port)
    }
}

impl SocketAddrV6 {
    pub const fn new(ip: Ipv6Addr, port: u16, flowinfo: u32, scope_id: u32) -> SocketAddrV6 {
        SocketAddrV6 { ip, port, flowinfo, scope_id }
    }

    ip_and_port!(Ipv6Addr);

    pub const fn flowinfo(&self) -> u32 {
        self.flowinfo
    }

    pub const fn set_flowinfo(&mut self, flowinfo: u32) {
        self.flowinfo = flowinfo;
    }

    pub const fn scope_id(&self) -> u32 {
        self.scope_id
    }

    pub const fn set_scope_id(&mut self, scope_id: u32) {
        self.scope_id = scope_id;
    }

    pub(super) fn parse(text: &str) -> Option<SocketAddrV6> {
        let (host, port) = text.strip_prefix('[')?.split_once("]:")?;
        let (ip, scope) = host.split_once('%').unwrap_or((host, "0"));
        Some(SocketAddrV6::new(Ipv6Addr::parse(ip)?, number(port)?, 0, number(scope)?))
    }

    pub(super) fn text(&self) -> String {
        let scope = if self.scope_id == 0 { String::new() } else { format!("%{}", self.scope_id) };
        format!("[{}{}]:{}", self.ip, scope, self.port)
    }
}

impl SocketAddr {
    pub const fn new(ip: IpAddr, port: u16) -> SocketAddr {
        match ip {
            IpAddr::V4(ip) => SocketAddr::V4(SocketAddrV4 { ip, port }),
            IpAddr::V6(ip) => SocketAddr::V6(SocketAddrV6::new(ip, port, 0, 0)),
        }
    }

    pub const fn ip(&self) -> IpAddr {
        match self {
            SocketAddr::V4(address) => IpAddr::V4(address.ip),
            SocketAddr::V6(address) => IpAddr::V6(address.ip),
        }
    }

    pub const fn set_ip(&mut self, ip: IpAddr) {
        *self = match (*self, ip) {
            (SocketAddr::V6(old), IpAddr::V6(ip)) => SocketAddr::V6(SocketAddrV6 { ip, ..old }),
            _ => SocketAddr::new(ip, self.port()),
        };
    }

    pub const fn port(&self) -> u16 {
        match self {
            SocketAddr::V4(address) => address.port,
            SocketAddr::V6(address) => address.port,
        }
    }

    pub const fn set_port(&mut self, port: u16) {
        match self {
            SocketAddr::V4(address) => address.port = port,
            SocketAddr::V6(address) => address.port = port,
        }
    }

    pub const fn is_ipv4(&self) -> bool {
        self.ip().is_ipv4()
    }

    pub const fn is_ipv6(&self) -> bool {
        self.ip().is_ipv6()
    }

    pub(super) fn parse(text: &str) -> Option<SocketAddr> {
        SocketAddrV4::parse(text)
            .map(SocketAddr::V4)
            .or_else(|| SocketAddrV6::parse(text).map(SocketAddr::V6))
    }

    pub(super) fn text(&self) -> String {
        match self {
            SocketAddr::V4(address) => address.text(),
            SocketAddr::V6(address) => address.text(),
        }
    }
}

impl<I: Into<IpAddr>> From<(I, u16)> for SocketAddr {
    fn from((ip, port): (I, u16)) -> SocketAddr {
        SocketAddr::new(ip.into(), port)
    }
}
