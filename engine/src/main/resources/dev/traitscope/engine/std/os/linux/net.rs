//! What Linux adds to sockets.

use crate::intrinsics;
use crate::io::Result;
use crate::net::TcpStream;
use crate::os::private::Sealed;
use crate::os::unix::net::SocketAddr;

pub trait SocketAddrExt: Sealed {
    fn from_abstract_name<N: AsRef<[u8]>>(name: N) -> Result<SocketAddr>;
    fn as_abstract_name(&self) -> Option<&[u8]>;
}

impl Sealed for SocketAddr {}

impl SocketAddrExt for SocketAddr {
    fn from_abstract_name<N: AsRef<[u8]>>(name: N) -> Result<SocketAddr> {
        SocketAddr::of(
            &[&[0], name.as_ref()].concat(),
            "abstract socket name must be shorter than SUN_LEN",
        )
    }

    fn as_abstract_name(&self) -> Option<&[u8]> {
        self.name().strip_prefix(&[0])
    }
}

pub trait TcpStreamExt: Sealed {
    fn set_quickack(&self, quickack: bool) -> Result<()>;
    fn quickack(&self) -> Result<bool>;
}

impl Sealed for TcpStream {}

impl TcpStreamExt for TcpStream {
    fn set_quickack(&self, _quickack: bool) -> Result<()> {
        intrinsics::unsupported("`TcpStream::set_quickack`, which would reach the host,")
    }

    fn quickack(&self) -> Result<bool> {
        intrinsics::unsupported("`TcpStream::quickack`, which would reach the host,")
    }
}
