//! Channels with many senders and one receiver.

use super::Arc;
use super::waiting::{self, FOREVER};
use crate::cell::UnsafeCell;
use crate::collections::VecDeque;
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::thread;
use crate::time::Duration;

struct State<T> {
    queue: VecDeque<T>,
    limit: usize,
    senders: usize,
    receiver_alive: bool,
    receiver_waiting: bool,
    received: usize,
}

/// One end's hold on the channel. Every change wakes all who wait, and they look again.
struct End<T> {
    capacity: Capacity,
    shared: Arc<UnsafeCell<State<T>>>,
}

#[derive(Clone, Copy)]
#[repr(usize)]
enum Capacity {
    Unbounded,
    Bounded,
    Rendezvous,
}

unsafe impl<T: Send> Send for End<T> {}
unsafe impl<T: Send> Sync for End<T> {}
impl<T> UnwindSafe for End<T> {}
impl<T> RefUnwindSafe for End<T> {}

impl<T> End<T> {
    fn state(&self) -> &mut State<T> {
        unsafe { &mut *self.shared.get() }
    }

    fn another(&self) -> End<T> {
        End { shared: self.shared.clone(), capacity: self.capacity }
    }

    fn wait(&self, deadline: u64) -> bool {
        waiting::wait(&*self.shared, deadline)
    }

    fn announce(&self) {
        waiting::wake_all(&*self.shared);
    }

    fn push(&self, value: T) -> Result<(), SendError<T>> {
        if !self.state().receiver_alive {
            return Err(SendError(value));
        }
        self.state().queue.push_back(value);
        self.announce();
        Ok(())
    }

    fn pop(&self) -> Result<T, TryRecvError> {
        match self.state().queue.pop_front() {
            Some(value) => {
                self.state().received += 1;
                self.announce();
                Ok(value)
            }
            None if self.state().senders == 0 => Err(TryRecvError::Disconnected),
            None => Err(TryRecvError::Empty),
        }
    }
}

fn open<T>(capacity: Capacity, limit: usize) -> (Sender<T>, Receiver<T>) {
    let state = State {
        queue: VecDeque::new(),
        limit,
        senders: 1,
        receiver_alive: true,
        receiver_waiting: false,
        received: 0,
    };
    let end = End { shared: Arc::new(UnsafeCell::new(state)), capacity };
    (Sender { end: end.another() }, Receiver { end })
}

pub fn channel<T>() -> (Sender<T>, Receiver<T>) {
    open(Capacity::Unbounded, usize::MAX)
}

pub fn sync_channel<T>(bound: usize) -> (SyncSender<T>, Receiver<T>) {
    let capacity = if bound == 0 { Capacity::Rendezvous } else { Capacity::Bounded };
    let (sender, receiver) = open(capacity, bound.max(1));
    (SyncSender { sender }, receiver)
}

pub struct Sender<T> {
    end: End<T>,
}

impl<T> Sender<T> {
    pub fn send(&self, value: T) -> Result<(), SendError<T>> {
        thread::take_turns();
        self.end.push(value)
    }
}

impl<T> Clone for Sender<T> {
    fn clone(&self) -> Sender<T> {
        self.end.state().senders += 1;
        Sender { end: self.end.another() }
    }
}

impl<T> Drop for Sender<T> {
    fn drop(&mut self) {
        self.end.state().senders -= 1;
        self.end.announce();
    }
}

pub struct SyncSender<T> {
    sender: Sender<T>,
}

impl<T> SyncSender<T> {
    pub fn send(&self, value: T) -> Result<(), SendError<T>> {
        let end = &self.sender.end;
        while end.state().receiver_alive && self.is_full() {
            end.wait(FOREVER);
        }
        end.push(value)?;
        if let Capacity::Rendezvous = end.capacity {
            let before = end.state().received;
            while end.state().received == before {
                if !end.state().receiver_alive {
                    return Err(SendError(end.state().queue.pop_front().unwrap()));
                }
                end.wait(FOREVER);
            }
        }
        Ok(())
    }

    pub fn try_send(&self, value: T) -> Result<(), TrySendError<T>> {
        let end = &self.sender.end;
        let unattended =
            matches!(end.capacity, Capacity::Rendezvous) && !end.state().receiver_waiting;
        if end.state().receiver_alive && (unattended || self.is_full()) {
            thread::yield_now();
            return Err(TrySendError::Full(value));
        }
        Ok(end.push(value)?)
    }

    fn is_full(&self) -> bool {
        let state = self.sender.end.state();
        state.queue.len() >= state.limit
    }
}

clone_fields!([T] SyncSender<T>, sender);

pub struct Receiver<T> {
    end: End<T>,
}

impl<T> !Sync for Receiver<T> {}

impl<T> Receiver<T> {
    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        let result = self.end.pop();
        if let Err(TryRecvError::Empty) = result {
            thread::yield_now();
        }
        result
    }

    pub fn recv(&self) -> Result<T, RecvError> {
        self.recv_until(FOREVER).map_err(|_| RecvError)
    }

    pub fn recv_timeout(&self, timeout: Duration) -> Result<T, RecvTimeoutError> {
        self.recv_until(waiting::deadline_after(timeout))
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { rx: self }
    }

    pub fn try_iter(&self) -> TryIter<'_, T> {
        TryIter { rx: self }
    }

    fn recv_until(&self, deadline: u64) -> Result<T, RecvTimeoutError> {
        let mut in_time = true;
        loop {
            match self.end.pop() {
                Ok(value) => return Ok(value),
                Err(TryRecvError::Disconnected) => return Err(RecvTimeoutError::Disconnected),
                Err(TryRecvError::Empty) if !in_time => return Err(RecvTimeoutError::Timeout),
                Err(TryRecvError::Empty) => {}
            }
            self.end.state().receiver_waiting = true;
            in_time = self.end.wait(deadline);
            self.end.state().receiver_waiting = false;
        }
    }
}

impl<T> Drop for Receiver<T> {
    fn drop(&mut self) {
        self.end.state().receiver_alive = false;
        // A rendezvous sender takes its own value back.
        if !matches!(self.end.capacity, Capacity::Rendezvous) {
            self.end.state().queue.clear();
        }
        self.end.announce();
    }
}

debug_opaque!([T] Sender<T>, "Sender");
debug_opaque!([T] SyncSender<T>, "SyncSender");
debug_opaque!([T] Receiver<T>, "Receiver");

#[derive(Debug)]
pub struct Iter<'a, T: 'a> {
    rx: &'a Receiver<T>,
}

#[derive(Debug)]
pub struct TryIter<'a, T: 'a> {
    rx: &'a Receiver<T>,
}

#[derive(Debug)]
pub struct IntoIter<T> {
    rx: Receiver<T>,
}

impl<T> Iterator for Iter<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.rx.recv().ok()
    }
}

impl<T> Iterator for TryIter<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.rx.try_recv().ok()
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.rx.recv().ok()
    }
}

impl<'a, T> IntoIterator for &'a Receiver<T> {
    type Item = T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<T> IntoIterator for Receiver<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { rx: self }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SendError<T>(pub T);

debug_opaque!([T] SendError<T>, "SendError");

impl<T> Display for SendError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("sending on a closed channel")
    }
}

impl<T> Error for SendError<T> {}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TrySendError<T> {
    Full(T),
    Disconnected(T),
}

impl<T> From<SendError<T>> for TrySendError<T> {
    fn from(error: SendError<T>) -> TrySendError<T> {
        TrySendError::Disconnected(error.0)
    }
}

impl<T> Debug for TrySendError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            TrySendError::Full(_) => f.debug_tuple("TrySendError::Full").finish_non_exhaustive(),
            TrySendError::Disconnected(_) => {
                f.debug_tuple("TrySendError::Disconnected").finish_non_exhaustive()
            }
        }
    }
}

impl<T> Display for TrySendError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            TrySendError::Full(_) => f.pad("sending on a full channel"),
            TrySendError::Disconnected(_) => f.pad("sending on a closed channel"),
        }
    }
}

impl<T> Error for TrySendError<T> {}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RecvError;

error_message!(RecvError, "receiving on a closed channel");

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TryRecvError {
    Empty,
    Disconnected,
}

impl Display for TryRecvError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            TryRecvError::Empty => f.pad("receiving on an empty channel"),
            TryRecvError::Disconnected => f.pad("receiving on a closed channel"),
        }
    }
}

impl Error for TryRecvError {}

impl From<RecvError> for TryRecvError {
    fn from(_error: RecvError) -> TryRecvError {
        TryRecvError::Disconnected
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RecvTimeoutError {
    Timeout,
    Disconnected,
}

impl Display for RecvTimeoutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            RecvTimeoutError::Timeout => f.pad("timed out waiting on channel"),
            RecvTimeoutError::Disconnected => f.pad("channel is empty and sending half is closed"),
        }
    }
}

impl Error for RecvTimeoutError {}

impl From<RecvError> for RecvTimeoutError {
    fn from(_error: RecvError) -> RecvTimeoutError {
        RecvTimeoutError::Disconnected
    }
}
