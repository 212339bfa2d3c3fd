//! Input and output through pointers, and on bytes in memory.

use super::{BufRead, Read, Result, Seek, SeekFrom, Write};
use crate::collections::VecDeque;
use crate::{fmt, mem};

macro_rules! forward_through {
    ($pointer:ty) => {
        impl<T: Read + ?Sized> Read for $pointer {
            fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
                T::read(&mut **self, buf)
            }

            fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
                T::read_to_end(&mut **self, buf)
            }

            fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
                T::read_to_string(&mut **self, buf)
            }

            fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> {
                T::read_exact(&mut **self, buf)
            }
        }

        impl<T: Write + ?Sized> Write for $pointer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                T::write(&mut **self, buf)
            }

            fn flush(&mut self) -> Result<()> {
                T::flush(&mut **self)
            }

            fn write_all(&mut self, buf: &[u8]) -> Result<()> {
                T::write_all(&mut **self, buf)
            }

            fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> {
                T::write_fmt(&mut **self, args)
            }
        }

        impl<T: BufRead + ?Sized> BufRead for $pointer {
            fn fill_buf(&mut self) -> Result<&[u8]> {
                T::fill_buf(&mut **self)
            }

            fn consume(&mut self, amount: usize) {
                T::consume(&mut **self, amount)
            }
        }

        impl<T: Seek + ?Sized> Seek for $pointer {
            fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
                T::seek(&mut **self, pos)
            }
        }
    };
}

forward_through!(&mut T);
forward_through!(Box<T>);

/// Copies as much as fits, and tells how much that was.
pub(super) fn copy_some(source: &[u8], target: &mut [u8]) -> usize {
    let count = source.len().min(target.len());
    target[..count].copy_from_slice(&source[..count]);
    count
}

impl Read for &[u8] {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = copy_some(*self, buf);
        self.consume(count);
        Ok(count)
    }
}

impl BufRead for &[u8] {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(*self)
    }

    fn consume(&mut self, amount: usize) {
        *self = self.split_at(amount).1;
    }
}

impl Write for &mut [u8] {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let count = copy_some(buf, &mut **self);
        *self = mem::take(self).split_at_mut(count).1;
        Ok(count)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Write for Vec<u8> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.extend_from_slice(buf);
        Ok(buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Read for VecDeque<u8> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = copy_some(self.as_slices().0, buf);
        self.consume(count);
        Ok(count)
    }
}

impl BufRead for VecDeque<u8> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(self.as_slices().0)
    }

    fn consume(&mut self, amount: usize) {
        self.drain(..amount);
    }
}

impl Write for VecDeque<u8> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.extend(buf);
        Ok(buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
