//! Pipes between the program's own threads.

use super::Result;
use crate::os::fd::OwnedFd;
use crate::sys::channel::{self, Style};
use crate::sys::descriptors::CLOSE_ON_EXEC;

pub fn pipe() -> Result<(PipeReader, PipeWriter)> {
    let [reader, writer] = channel::open(Style::Pipe, CLOSE_ON_EXEC).map(OwnedFd::of);
    Ok((PipeReader { fd: reader }, PipeWriter { fd: writer }))
}

macro_rules! ends {
    ($($end:ident)*) => {$(
        #[derive(Debug)]
        pub struct $end {
            fd: OwnedFd,
        }

        impl $end {
            pub fn try_clone(&self) -> Result<$end> {
                Ok($end { fd: self.fd.try_clone()? })
            }
        }

        owns_descriptor!($end);
    )*};
}

ends!(PipeReader PipeWriter);
reads_descriptor!(PipeReader, &PipeReader);
writes_descriptor!(PipeWriter, &PipeWriter);
