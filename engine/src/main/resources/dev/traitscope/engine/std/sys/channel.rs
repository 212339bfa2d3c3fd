//! Pipes and socket pairs, whose two ends are both inside the program.

use super::descriptors::{self, Object, READ_ONLY, READ_WRITE, WRITE_ONLY};
use super::errors::{self, fail};
use super::poller::{FAILED, HUNG_UP, PEER_STOPPED, READABLE, WRITABLE};
use crate::cell::UnsafeCell;
use crate::collections::VecDeque;
use crate::io;
use crate::rc::Rc;

const CAPACITY: usize = 1 << 16;
/// A write up to this size is never split.
const ATOMIC_SIZE: usize = 4096;

/// The bytes that travel one way, as they were written.
#[derive(Default)]
struct Queue {
    messages: VecDeque<Vec<u8>>,
    length: usize,
    reader_left: bool,
    writer_left: bool,
    /// How often there was news for each side.
    for_reader: u64,
    for_writer: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Style {
    Pipe,
    Stream,
    Datagrams,
}

pub(crate) struct End {
    style: Style,
    queues: Rc<UnsafeCell<[Queue; 2]>>,
    /// The queue that this end reads.
    side: usize,
}

/// Gives the two descriptors. Of a pipe's, the first reads.
pub(crate) fn open(style: Style, flags: i32) -> [i32; 2] {
    let queues = Rc::new(UnsafeCell::new([Queue::default(), Queue::default()]));
    [(0, READ_ONLY), (1, WRITE_ONLY)].map(|(side, access)| {
        let end = End { style, queues: queues.clone(), side };
        let access = if style == Style::Pipe { access } else { READ_WRITE };
        descriptors::add(Object::Channel(end), flags | access)
    })
}

pub(crate) fn socket(fd: i32) -> io::Result<&'static End> {
    match &descriptors::get(fd)?.object {
        Object::Channel(end) if end.is_socket() => Ok(end),
        _ => fail(errors::NOT_SOCKET),
    }
}

impl End {
    fn incoming(&self) -> &mut Queue {
        unsafe { &mut (*self.queues.get())[self.side] }
    }

    fn outgoing(&self) -> &mut Queue {
        unsafe { &mut (*self.queues.get())[1 - self.side] }
    }

    pub(crate) fn is_socket(&self) -> bool {
        self.style != Style::Pipe
    }

    pub(crate) fn waiting_bytes(&self) -> usize {
        self.incoming().length
    }

    fn is_at_end(&self) -> bool {
        self.incoming().reader_left
            || (self.incoming().writer_left && self.style != Style::Datagrams)
    }

    fn is_broken(&self) -> bool {
        self.outgoing().reader_left || self.outgoing().writer_left
    }

    pub(crate) fn events(&self) -> u32 {
        let when = |holds: bool, events: u32| if holds { events } else { 0 };
        let readable = when(!self.incoming().messages.is_empty(), READABLE);
        let writable = when(self.outgoing().length + ATOMIC_SIZE <= CAPACITY, WRITABLE);
        match (self.style, self.side) {
            (Style::Pipe, 0) => readable | when(self.is_at_end(), HUNG_UP),
            (Style::Pipe, _) => writable | when(self.is_broken(), FAILED),
            _ => {
                readable
                    | writable
                    | when(self.is_at_end(), READABLE | PEER_STOPPED)
                    | when(self.is_at_end() && self.is_broken(), HUNG_UP)
            }
        }
    }

    pub(crate) fn changes(&self) -> u64 {
        self.incoming().for_reader + self.outgoing().for_writer
    }

    /// Without `consume`, what is read stays for the next read.
    pub(crate) fn receive(
        &self,
        buf: &mut [u8],
        deadline: u64,
        consume: bool,
    ) -> io::Result<usize> {
        let is_ready =
            || buf.is_empty() || !self.incoming().messages.is_empty() || self.is_at_end();
        if !descriptors::wait_until(deadline, is_ready) {
            return fail(errors::WOULD_BLOCK);
        }
        let queue = self.incoming();
        let is_whole = self.style == Style::Datagrams;
        let mut count = 0;
        for message in queue.messages.iter().take(if is_whole { 1 } else { usize::MAX }) {
            count += io::Read::read(&mut message.as_slice(), &mut buf[count..])?;
            if count == buf.len() {
                break;
            }
        }
        if consume && is_whole {
            queue.length -= queue.messages.pop_front().map_or(0, |message| message.len());
        } else if consume {
            queue.discard(count);
        }
        queue.for_writer += 1;
        descriptors::announce_change();
        Ok(count)
    }

    pub(crate) fn send(&self, buf: &[u8], deadline: u64) -> io::Result<usize> {
        let is_whole = self.style == Style::Datagrams;
        let needed = if is_whole { 1 } else { buf.len().min(ATOMIC_SIZE) };
        let mut sent = 0;
        loop {
            let is_ready = || self.is_broken() || self.outgoing().length + needed <= CAPACITY;
            let error = if !descriptors::wait_until(deadline, is_ready) {
                errors::WOULD_BLOCK
            } else if is_whole && self.outgoing().reader_left {
                errors::REFUSED
            } else if self.is_broken() {
                errors::BROKEN_PIPE
            } else {
                let queue = self.outgoing();
                let room = if is_whole { buf.len() } else { CAPACITY - queue.length };
                let part = &buf[sent..buf.len().min(sent + room)];
                if is_whole || !part.is_empty() {
                    queue.messages.push_back(part.to_vec());
                    queue.length += part.len();
                    queue.for_reader += 1;
                    descriptors::announce_change();
                }
                sent += part.len();
                if sent == buf.len() {
                    return Ok(sent);
                }
                continue;
            };
            return if sent > 0 { Ok(sent) } else { fail(error) };
        }
    }

    pub(crate) fn shut_down(&self, reading: bool, writing: bool) {
        self.incoming().reader_left |= reading;
        self.outgoing().writer_left |= writing;
        for queue in [self.incoming(), self.outgoing()] {
            queue.for_reader += 1;
            queue.for_writer += 1;
        }
        descriptors::announce_change();
    }
}

impl Drop for End {
    fn drop(&mut self) {
        self.shut_down(true, true);
    }
}

impl Queue {
    fn discard(&mut self, mut count: usize) {
        self.length -= count;
        while count > 0 {
            if self.messages[0].len() > count {
                self.messages[0].drain(..count);
                return;
            }
            count -= self.messages[0].len();
            self.messages.pop_front();
        }
    }
}
