//! Files, descriptors and the terminal, of which there is none.

use super::{answer, bytes, errors, path, refuse, status, unmodelled};
use crate::io::SeekFrom;
use crate::os::linux::raw;
use crate::path::PathBuf;
use crate::sys::descriptors::{self, APPEND, NONBLOCKING, Object};
use crate::sys::files::{self, Lock};
use crate::sys::tree;
use crate::{fs, intrinsics, io};

pub use self::{
    fcntl as fcntl64, fstat as fstat64, ftruncate as ftruncate64, lseek as lseek64,
    lstat as lstat64, open as open64, openat as openat64, pread as pread64, pwrite as pwrite64,
    stat as stat64,
};

/// In place of a directory's descriptor: the working directory.
const HERE: i32 = -100;

fn below(directory: i32, name: *const u8) -> io::Result<PathBuf> {
    if directory == HERE || path(name).is_absolute() {
        return Ok(path(name).to_path_buf());
    }
    Ok(files::behind(directory, errors::NOT_DIRECTORY)?.path.join(path(name)))
}

pub fn open(name: *const u8, flags: i32, permissions: u32) -> i32 {
    openat(HERE, name, flags, permissions)
}

pub fn openat(directory: i32, name: *const u8, flags: i32, permissions: u32) -> i32 {
    answer(|| Ok(files::open(&below(directory, name)?, flags, permissions)? as isize)) as i32
}

pub fn close(fd: i32) -> i32 {
    status(|| descriptors::close(fd))
}

pub fn dup(fd: i32) -> i32 {
    fcntl(fd, 0, 0)
}

pub fn read(fd: i32, target: *mut u8, length: usize) -> isize {
    answer(|| Ok(descriptors::read(fd, bytes(target, length))? as isize))
}

pub fn write(fd: i32, source: *const u8, length: usize) -> isize {
    answer(|| Ok(descriptors::write(fd, bytes(source, length))? as isize))
}

pub fn pread(fd: i32, target: *mut u8, length: usize, offset: i64) -> isize {
    answer(|| Ok(files::read_at(fd, bytes(target, length), offset as u64)? as isize))
}

pub fn pwrite(fd: i32, source: *const u8, length: usize, offset: i64) -> isize {
    answer(|| files::write_at(fd, bytes(source, length), offset as u64).map(|_| length as isize))
}

pub fn lseek(fd: i32, offset: i64, origin: i32) -> i64 {
    let from = match origin {
        0 if offset >= 0 => SeekFrom::Start(offset as u64),
        1 => SeekFrom::Current(offset),
        2 => SeekFrom::End(offset),
        _ => return refuse(errors::INVALID) as i64,
    };
    answer(|| Ok(files::seek(fd, from)? as isize)) as i64
}

pub fn ftruncate(fd: i32, length: i64) -> i32 {
    if length < 0 {
        refuse(errors::INVALID)
    } else {
        status(|| files::set_length(fd, length as u64))
    }
}

pub fn fsync(fd: i32) -> i32 {
    status(|| files::behind(fd, errors::INVALID).map(drop))
}

pub fn flock(fd: i32, operation: i32) -> i32 {
    const WITHOUT_WAITING: i32 = 4;
    let wanted = match operation & !WITHOUT_WAITING {
        1 => Lock::Shared,
        2 => Lock::Exclusive,
        8 => Lock::None,
        _ => return refuse(errors::INVALID),
    };
    status(|| files::lock(fd, wanted, operation & WITHOUT_WAITING == 0))
}

pub fn fstat(fd: i32, target: *mut raw::stat) -> i32 {
    status(|| Ok(intrinsics::write(target, descriptors::status(fd)?)))
}

pub fn stat(name: *const u8, target: *mut raw::stat) -> i32 {
    status(|| Ok(intrinsics::write(target, tree::find(path(name), true)?.status())))
}

pub fn lstat(name: *const u8, target: *mut raw::stat) -> i32 {
    status(|| Ok(intrinsics::write(target, tree::find(path(name), false)?.status())))
}

pub fn access(name: *const u8, wanted: u32) -> i32 {
    status(|| {
        let granted = tree::find(path(name), true)?.entry().permissions >> 6;
        if granted & wanted == wanted { Ok(()) } else { errors::fail(errors::DENIED) }
    })
}

pub fn mkdir(name: *const u8, permissions: u32) -> i32 {
    mkdirat(HERE, name, permissions)
}

pub fn mkdirat(directory: i32, name: *const u8, permissions: u32) -> i32 {
    status(|| {
        tree::add(&below(directory, name)?, tree::Node::new(tree::Kind::Directory, permissions))
    })
}

const REMOVE_DIRECTORY: i32 = 0x200;

pub fn rmdir(name: *const u8) -> i32 {
    unlinkat(HERE, name, REMOVE_DIRECTORY)
}

pub fn unlink(name: *const u8) -> i32 {
    unlinkat(HERE, name, 0)
}

pub fn unlinkat(directory: i32, name: *const u8, flags: i32) -> i32 {
    let remove = if flags & REMOVE_DIRECTORY != 0 { fs::remove_dir } else { fs::remove_file };
    status(|| remove(below(directory, name)?))
}

pub fn link(original: *const u8, name: *const u8) -> i32 {
    status(|| fs::hard_link(path(original), path(name)))
}

pub fn rename(from: *const u8, to: *const u8) -> i32 {
    renameat2(HERE, from, HERE, to, 0)
}

pub use self::renameat2 as renameat;

pub fn renameat2(old: i32, from: *const u8, new: i32, to: *const u8, flags: u32) -> i32 {
    const WITHOUT_REPLACING: u32 = 1;
    status(|| {
        let (from, to) = (below(old, from)?, below(new, to)?);
        match flags {
            WITHOUT_REPLACING if tree::find(&to, false).is_ok() => errors::fail(errors::EXISTS),
            0 | WITHOUT_REPLACING => tree::rename(&from, &to),
            _ => unmodelled(format!("renaming with the flags {flags:#x}")),
        }
    })
}

pub fn fcntl(fd: i32, command: i32, argument: usize) -> i32 {
    const DUPLICATE: i32 = 0;
    const GET_CLOSE_ON_EXEC: i32 = 1;
    const SET_CLOSE_ON_EXEC: i32 = 2;
    const GET_FLAGS: i32 = 3;
    const SET_FLAGS: i32 = 4;
    const DUPLICATE_CLOSING_ON_EXEC: i32 = 1030;
    const CHANGEABLE: i32 = APPEND | NONBLOCKING;
    let value = argument as i32;
    answer(|| {
        let (slot, opening) = (descriptors::slot(fd)?, descriptors::get(fd)?);
        match command {
            DUPLICATE | DUPLICATE_CLOSING_ON_EXEC if value < 0 => {
                return errors::fail(errors::INVALID);
            }
            DUPLICATE | DUPLICATE_CLOSING_ON_EXEC => {
                return Ok(
                    descriptors::duplicate(fd, value as usize, command != DUPLICATE)? as isize
                );
            }
            GET_CLOSE_ON_EXEC => return Ok(slot.closes_on_exec as isize),
            GET_FLAGS => return Ok(opening.flags as isize),
            SET_CLOSE_ON_EXEC => slot.closes_on_exec = value & 1 != 0,
            SET_FLAGS => opening.flags = opening.flags & !CHANGEABLE | value & CHANGEABLE,
            _ => unmodelled(format!("command {command} of the foreign function `fcntl`")),
        }
        Ok(0)
    }) as i32
}

pub fn ioctl(fd: i32, request: u32, argument: *mut i32) -> i32 {
    const COUNT_WAITING: u32 = 0x541b;
    const SET_NONBLOCKING: u32 = 0x5421;
    const KEEP_ON_EXEC: u32 = 0x5450;
    const CLOSE_ON_EXEC: u32 = 0x5451;
    status(|| {
        let opening = descriptors::get(fd)?;
        match (request, &opening.object) {
            (COUNT_WAITING, Object::Channel(end)) => {
                intrinsics::write(argument, end.waiting_bytes() as i32)
            }
            (SET_NONBLOCKING, _) => opening.set_nonblocking(intrinsics::read(argument) != 0),
            (KEEP_ON_EXEC | CLOSE_ON_EXEC, _) => {
                descriptors::slot(fd)?.closes_on_exec = request == CLOSE_ON_EXEC
            }
            (0x5401..COUNT_WAITING, _) => return errors::fail(errors::NOT_TERMINAL),
            _ => unmodelled(format!("request {request:#x} of the foreign function `ioctl`")),
        }
        Ok(())
    })
}

pub fn tcgetattr(fd: i32, _settings: *mut u8) -> i32 {
    status(|| descriptors::get(fd).and(errors::fail(errors::NOT_TERMINAL)))
}

pub fn isatty(fd: i32) -> i32 {
    tcgetattr(fd, crate::ptr::null_mut());
    0
}
