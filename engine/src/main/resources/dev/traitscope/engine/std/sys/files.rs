//! Files while they are open.

use super::descriptors::{self, APPEND, Object, READ_ONLY, WRITE_ONLY};
use super::errors::{self, fail};
use super::tree::{self, Kind, Node};
use crate::io::{self, Read, SeekFrom};
use crate::path::{Path, PathBuf};
use crate::sync::waiting::FOREVER;

pub(crate) const CREATE: i32 = 0o100;
pub(crate) const EXCLUSIVE: i32 = 0o200;
pub(crate) const TRUNCATE: i32 = 0o1000;
const DIRECTORY: i32 = 0o200000;
const NO_FOLLOW: i32 = 0o400000;
const UNNAMED: i32 = 0o20000000;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lock {
    None,
    Shared,
    Exclusive,
}

pub(crate) struct OpenFile {
    pub(crate) path: PathBuf,
    pub(crate) node: Node,
    pub(crate) position: u64,
    lock: Lock,
}

/// Opens a file with the flags and permissions of C's `open`.
pub(crate) fn open(path: &Path, flags: i32, permissions: u32) -> io::Result<i32> {
    let must_be_new = flags & (CREATE | EXCLUSIVE) == CREATE | EXCLUSIVE;
    let whole = tree::resolve(path, flags & NO_FOLLOW == 0 && !must_be_new)?;
    let is_new = must_be_new || (flags & CREATE != 0 && tree::find(&whole, false).is_err());
    if is_new {
        tree::add(&whole, Node::new(Kind::File, permissions))?;
    }
    let mut node = tree::find(&whole, false)?;
    let access = flags & descriptors::ACCESS;
    let needed =
        if access == READ_ONLY { 0 } else { 0o200 } | if access == WRITE_ONLY { 0 } else { 0o400 };
    match node.entry().kind {
        Kind::Link => return fail(errors::LINK_LOOP),
        Kind::Directory if flags & UNNAMED != 0 => node = Node::new(Kind::File, permissions),
        Kind::Directory if access != READ_ONLY => return fail(errors::IS_DIRECTORY),
        Kind::Directory => {}
        _ if flags & DIRECTORY != 0 => return fail(errors::NOT_DIRECTORY),
        _ if !is_new && node.entry().permissions & needed != needed => return fail(errors::DENIED),
        _ if flags & TRUNCATE != 0 => node.bytes_to_change().clear(),
        _ => {}
    }
    let file = OpenFile { path: whole, node, position: 0, lock: Lock::None };
    Ok(descriptors::add(Object::File(file), flags))
}

/// The file behind a descriptor, or the error `otherwise` if something else is.
pub(crate) fn behind(fd: i32, otherwise: i32) -> io::Result<&'static mut OpenFile> {
    match &mut descriptors::get(fd)?.object {
        Object::File(file) => Ok(file),
        _ => fail(otherwise),
    }
}

pub(crate) fn read_at(fd: i32, buf: &mut [u8], offset: u64) -> io::Result<usize> {
    let entry = behind(fd, errors::NOT_SEEKABLE)?.node.entry();
    match entry.kind {
        _ if !descriptors::get(fd)?.reads() => return fail(errors::BAD_FILE),
        Kind::Directory => return fail(errors::IS_DIRECTORY),
        Kind::Zeros => buf.fill(0),
        Kind::Random => super::random::fill(buf),
        _ => return (&entry.bytes[entry.bytes.len().min(offset as usize)..]).read(buf),
    }
    Ok(buf.len())
}

/// Gives the place after what was written.
pub(crate) fn write_at(fd: i32, buf: &[u8], offset: u64) -> io::Result<u64> {
    let (opening, node) = (descriptors::get(fd)?, behind(fd, errors::NOT_SEEKABLE)?.node);
    if !opening.writes() {
        return fail(errors::BAD_FILE);
    }
    if node.entry().kind != Kind::File {
        return Ok(0);
    }
    let bytes = node.bytes_to_change();
    let start = if opening.flags & APPEND != 0 { bytes.len() } else { offset as usize };
    Ok((start + io::write_at(bytes, start, buf)) as u64)
}

pub(crate) fn seek(fd: i32, from: SeekFrom) -> io::Result<u64> {
    let file = behind(fd, errors::NOT_SEEKABLE)?;
    let Some(target) = io::seek_target(from, file.position, file.node.entry().bytes.len()) else {
        return fail(errors::INVALID);
    };
    file.position = target;
    Ok(target)
}

pub(crate) fn set_length(fd: i32, length: u64) -> io::Result<()> {
    if !descriptors::get(fd)?.writes() {
        return fail(errors::INVALID);
    }
    behind(fd, errors::INVALID)?.node.bytes_to_change().resize(length as usize, 0);
    Ok(())
}

pub(crate) fn lock(fd: i32, wanted: Lock, may_wait: bool) -> io::Result<()> {
    let file = behind(fd, errors::INVALID)?;
    file.lock = Lock::None;
    descriptors::announce_change();
    let is_in_the_way = |other: &OpenFile| {
        other.node == file.node
            && wanted != Lock::None
            && (other.lock == Lock::Exclusive
                || (other.lock == Lock::Shared && wanted != Lock::Shared))
    };
    let is_free = || {
        !descriptors::all()
            .any(|each| matches!(&each.object, Object::File(other) if is_in_the_way(other)))
    };
    if !descriptors::wait_until(if may_wait { FOREVER } else { 0 }, is_free) {
        return fail(errors::WOULD_BLOCK);
    }
    file.lock = wanted;
    Ok(())
}
