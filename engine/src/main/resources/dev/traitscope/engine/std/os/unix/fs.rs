//! Modes, owners, links, and reading at an offset.

use crate::fs::{self, DirBuilder, DirEntry, File, FileType, Metadata, OpenOptions, Permissions};
use crate::io::{Error, ErrorKind, Result};
use crate::os::fd::{AsFd, AsRawFd};
use crate::path::Path;
use crate::sys::{self, errors};

pub fn symlink<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> Result<()> {
    fs::soft_link(original, link)
}

/// There is one user, who is not root.
fn give_to(uid: Option<u32>, gid: Option<u32>) -> Result<()> {
    let stays = |id: Option<u32>| id.is_none_or(|id| id == sys::USER);
    if stays(uid) && stays(gid) { Ok(()) } else { errors::fail(errors::NOT_PERMITTED) }
}

pub fn chown<P: AsRef<Path>>(dir: P, uid: Option<u32>, gid: Option<u32>) -> Result<()> {
    fs::metadata(dir).and(give_to(uid, gid))
}

pub fn lchown<P: AsRef<Path>>(dir: P, uid: Option<u32>, gid: Option<u32>) -> Result<()> {
    fs::symlink_metadata(dir).and(give_to(uid, gid))
}

pub fn fchown<F: AsFd>(fd: F, uid: Option<u32>, gid: Option<u32>) -> Result<()> {
    sys::descriptors::get(fd.as_fd().as_raw_fd()).and(give_to(uid, gid))
}

pub fn chroot<P: AsRef<Path>>(dir: P) -> Result<()> {
    fs::metadata(dir).and(errors::fail(errors::NOT_PERMITTED))
}

pub trait FileExt {
    fn read_at(&self, buf: &mut [u8], offset: u64) -> Result<usize>;

    #[doc(hidden)]
    #[unstable]
    fn read_vectored_at(&self) {}

    fn read_exact_at(&self, buf: &mut [u8], offset: u64) -> Result<()> {
        let short = (ErrorKind::UnexpectedEof, "failed to fill whole buffer");
        repeat(buf.len(), short, |done| self.read_at(&mut buf[done..], offset + done as u64))
    }

    #[doc(hidden)]
    #[unstable]
    fn read_buf_at(&self) {}

    #[doc(hidden)]
    #[unstable]
    fn read_buf_exact_at(&self) {}

    fn write_at(&self, buf: &[u8], offset: u64) -> Result<usize>;

    #[doc(hidden)]
    #[unstable]
    fn write_vectored_at(&self) {}

    fn write_all_at(&self, buf: &[u8], offset: u64) -> Result<()> {
        let short = (ErrorKind::WriteZero, "failed to write whole buffer");
        repeat(buf.len(), short, |done| self.write_at(&buf[done..], offset + done as u64))
    }
}

/// Takes steps until `total` bytes are done, or gives the error `short` at a step of none.
fn repeat(
    total: usize,
    short: (ErrorKind, &'static str),
    mut step: impl FnMut(usize) -> Result<usize>,
) -> Result<()> {
    let mut done = 0;
    while done < total {
        match crate::io::retrying(|| step(done))? {
            0 => return Err(Error::message(short.0, short.1)),
            count => done += count,
        }
    }
    Ok(())
}

impl FileExt for File {
    fn read_at(&self, buf: &mut [u8], offset: u64) -> Result<usize> {
        sys::files::read_at(self.fd.raw(), buf, offset)
    }

    fn write_at(&self, buf: &[u8], offset: u64) -> Result<usize> {
        sys::files::write_at(self.fd.raw(), buf, offset).map(|_| buf.len())
    }
}

/// A trait whose methods only read, and its one impl.
macro_rules! readers {
    ($name:ident for $owner:ident as $value:ident: $($method:ident -> $output:ty = $result:expr;)*) => {
        pub trait $name {
            $(fn $method(&self) -> $output;)*
        }

        impl $name for $owner {
            $(fn $method(&self) -> $output {
                let $value = self;
                $result
            })*
        }
    };
}

readers! { MetadataExt for Metadata as file:
    dev -> u64 = file.status.st_dev;
    ino -> u64 = file.status.st_ino;
    mode -> u32 = file.status.st_mode;
    nlink -> u64 = file.status.st_nlink;
    uid -> u32 = file.status.st_uid;
    gid -> u32 = file.status.st_gid;
    rdev -> u64 = file.status.st_rdev;
    size -> u64 = file.len();
    atime -> i64 = file.status.st_atime;
    atime_nsec -> i64 = file.status.st_atime_nsec;
    mtime -> i64 = file.status.st_mtime;
    mtime_nsec -> i64 = file.status.st_mtime_nsec;
    ctime -> i64 = file.status.st_ctime;
    ctime_nsec -> i64 = file.status.st_ctime_nsec;
    blksize -> u64 = file.status.st_blksize as u64;
    blocks -> u64 = file.status.st_blocks as u64;
}

readers! { FileTypeExt for FileType as file:
    is_block_device -> bool = file.kind == fs::BLOCK_DEVICE;
    is_char_device -> bool = file.kind == fs::CHARACTER_DEVICE;
    is_fifo -> bool = file.kind == fs::PIPE;
    is_socket -> bool = file.kind == fs::SOCKET;
}

readers! { DirEntryExt for DirEntry as entry:
    ino -> u64 = entry.metadata().map_or(0, |file| file.ino());
}

pub trait PermissionsExt {
    fn mode(&self) -> u32;
    fn set_mode(&mut self, mode: u32);
    fn from_mode(mode: u32) -> Self;
}

impl PermissionsExt for Permissions {
    fn mode(&self) -> u32 {
        self.mode
    }

    fn set_mode(&mut self, mode: u32) {
        self.mode = mode;
    }

    fn from_mode(mode: u32) -> Permissions {
        Permissions { mode }
    }
}

macro_rules! setters {
    ($name:ident for $owner:ident: $($option:ident: $value:ty),*) => {
        pub trait $name {
            $(fn $option(&mut self, $option: $value) -> &mut Self;)*
        }

        impl $name for $owner {
            $(fn $option(&mut self, $option: $value) -> &mut $owner {
                self.$option = $option;
                self
            })*
        }
    };
}

setters!(OpenOptionsExt for OpenOptions: mode: u32, custom_flags: i32);
setters!(DirBuilderExt for DirBuilder: mode: u32);
