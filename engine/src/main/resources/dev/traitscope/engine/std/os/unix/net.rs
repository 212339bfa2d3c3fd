//! Unix sockets. A pair works, since both of its ends are in the program; one with a name does not.

use crate::ffi::OsStr;
use crate::fmt::{self, Debug, Formatter};
use crate::io::{Error, ErrorKind, Result};
use crate::os::fd::OwnedFd;
use crate::path::Path;
use crate::sys::channel::{self, Style};
use crate::sys::descriptors::CLOSE_ON_EXEC;

const LONGEST_NAME: usize = 108;

#[derive(Clone)]
pub struct SocketAddr {
    /// An abstract name starts with a zero.
    name: [u8; LONGEST_NAME],
    length: u32,
    family: u16,
}

impl SocketAddr {
    const UNNAMED: SocketAddr = SocketAddr { name: [0; LONGEST_NAME], length: 0, family: 1 };

    pub(crate) fn of(name: &[u8], if_too_long: &'static str) -> Result<SocketAddr> {
        let terminator = (name.first() != Some(&0)) as usize;
        if name.len() + terminator > LONGEST_NAME {
            return Err(Error::message(ErrorKind::InvalidInput, if_too_long));
        }
        let mut address = SocketAddr { length: name.len() as u32, ..SocketAddr::UNNAMED };
        address.name[..name.len()].copy_from_slice(name);
        Ok(address)
    }

    pub(crate) fn name(&self) -> &[u8] {
        &self.name[..self.length as usize]
    }

    pub fn from_pathname<P: AsRef<Path>>(path: P) -> Result<SocketAddr> {
        let name = path.as_ref().as_os_str().as_encoded_bytes();
        if name.contains(&0) {
            let message = "paths must not contain interior null bytes";
            return Err(Error::message(ErrorKind::InvalidInput, message));
        }
        SocketAddr::of(name, "path must be shorter than SUN_LEN")
    }

    pub fn is_unnamed(&self) -> bool {
        self.length == 0
    }

    pub fn as_pathname(&self) -> Option<&Path> {
        (self.name[0] != 0).then(|| Path::new(OsStr::of(self.name())))
    }
}

impl Debug for SocketAddr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.name() {
            [] => f.write_str("(unnamed)"),
            [0, name @ ..] => write!(f, "\"{}\" (abstract)", name.escape_ascii()),
            name => write!(f, "{:?} (pathname)", OsStr::of(name)),
        }
    }
}

socket!(UnixListener, UnixStream timeouts shutdown stream, UnixDatagram timeouts shutdown datagrams);

macro_rules! pairs {
    ($($socket:ident $style:ident),*) => {$(
        impl $socket {
            pub fn pair() -> Result<($socket, $socket)> {
                let ends = channel::open(Style::$style, CLOSE_ON_EXEC);
                Ok(ends.map(|fd| $socket { fd: OwnedFd::of(fd) }).into())
            }

            pub fn local_addr(&self) -> Result<SocketAddr> {
                channel::socket(self.fd.raw()).map(|_| SocketAddr::UNNAMED)
            }

            pub fn peer_addr(&self) -> Result<SocketAddr> {
                self.local_addr()
            }
        }
    )*};
}

pairs!(UnixStream Stream, UnixDatagram Datagrams);

needs_host! { UnixListener:
    fn bind<P: AsRef<Path>>(path: P) -> Result<UnixListener>;
    fn bind_addr(socket_addr: &SocketAddr) -> Result<UnixListener>;
    fn accept(&self) -> Result<(UnixStream, SocketAddr)>;
    fn local_addr(&self) -> Result<SocketAddr>;
}

needs_host! { UnixStream:
    fn connect<P: AsRef<Path>>(path: P) -> Result<UnixStream>;
    fn connect_addr(socket_addr: &SocketAddr) -> Result<UnixStream>;
}

needs_host! { UnixDatagram:
    fn bind<P: AsRef<Path>>(path: P) -> Result<UnixDatagram>;
    fn bind_addr(socket_addr: &SocketAddr) -> Result<UnixDatagram>;
    fn unbound() -> Result<UnixDatagram>;
    fn connect<P: AsRef<Path>>(&self, path: P) -> Result<()>;
    fn connect_addr(&self, socket_addr: &SocketAddr) -> Result<()>;
    fn send_to<P: AsRef<Path>>(&self, buf: &[u8], path: P) -> Result<usize>;
    fn send_to_addr(&self, buf: &[u8], socket_addr: &SocketAddr) -> Result<usize>;
}

impl UnixDatagram {
    pub fn recv_from(&self, buf: &mut [u8]) -> Result<(usize, SocketAddr)> {
        Ok((self.recv(buf)?, SocketAddr::UNNAMED))
    }
}

impl UnixListener {
    pub fn incoming(&self) -> Incoming<'_> {
        Incoming { listener: self }
    }
}

impl<'a> IntoIterator for &'a UnixListener {
    type Item = Result<UnixStream>;
    type IntoIter = Incoming<'a>;

    fn into_iter(self) -> Incoming<'a> {
        self.incoming()
    }
}

#[derive(Debug)]
pub struct Incoming<'a> {
    listener: &'a UnixListener,
}

impl Iterator for Incoming<'_> {
    type Item = Result<UnixStream>;

    fn next(&mut self) -> Option<Result<UnixStream>> {
        Some(self.listener.accept().map(|(stream, _)| stream))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}
