//! A list of nodes on the heap, each linked to both its neighbours.

use crate::fmt::Debug;
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::mem;
use crate::ptr::NonNull;

type Link<T> = Option<NonNull<Node<T>>>;

struct Node<T> {
    next: Link<T>,
    prev: Link<T>,
    element: T,
}

fn node<'a, T>(link: NonNull<Node<T>>) -> &'a mut Node<T> {
    unsafe { &mut *link.as_ptr() }
}

pub struct LinkedList<T> {
    head: Link<T>,
    tail: Link<T>,
    len: usize,
    owns: PhantomData<T>,
}

impl<T> Unpin for LinkedList<T> {}

unsafe impl<T: Send> Send for LinkedList<T> {}
unsafe impl<T: Sync> Sync for LinkedList<T> {}
compared_as_sequence!(LinkedList<T>);
collection_of_items!(LinkedList<T>, debug_list, one_by_one, one_by_one);

impl<T> LinkedList<T> {
    fn one_by_one(items: impl IntoIterator<Item = T>) -> Self {
        let mut collection = Self::new();
        <Self as Extend<T>>::extend(&mut collection, items);
        collection
    }
}

impl<T> LinkedList<T> {
    pub const fn new() -> LinkedList<T> {
        LinkedList { head: None, tail: None, len: 0, owns: PhantomData }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Makes two nodes neighbours. `None` stands for that end of the list.
    fn join(&mut self, before: Link<T>, after: Link<T>) {
        match before {
            Some(link) => node(link).next = after,
            None => self.head = after,
        }
        match after {
            Some(link) => node(link).prev = before,
            None => self.tail = before,
        }
    }

    fn insert_between(&mut self, before: Link<T>, after: Link<T>, element: T) -> &mut T {
        let link = NonNull::from(Box::leak(Box::new(Node { next: None, prev: None, element })));
        self.join(before, Some(link));
        self.join(Some(link), after);
        self.len += 1;
        &mut node(link).element
    }

    fn unlink(&mut self, link: NonNull<Node<T>>) -> T {
        let removed = unsafe { Box::from_raw(link.as_ptr()) };
        self.join(removed.prev, removed.next);
        self.len -= 1;
        removed.element
    }

    pub fn push_front(&mut self, elt: T) {
        self.push_front_mut(elt);
    }

    pub fn push_front_mut(&mut self, elt: T) -> &mut T {
        self.insert_between(None, self.head, elt)
    }

    pub fn push_back(&mut self, elt: T) {
        self.push_back_mut(elt);
    }

    pub fn push_back_mut(&mut self, elt: T) -> &mut T {
        self.insert_between(self.tail, None, elt)
    }

    pub fn pop_front(&mut self) -> Option<T> {
        let link = self.head?;
        Some(self.unlink(link))
    }

    pub fn pop_back(&mut self) -> Option<T> {
        let link = self.tail?;
        Some(self.unlink(link))
    }

    pub fn front(&self) -> Option<&T> {
        Some(&node(self.head?).element)
    }

    pub fn front_mut(&mut self) -> Option<&mut T> {
        Some(&mut node(self.head?).element)
    }

    pub fn back(&self) -> Option<&T> {
        Some(&node(self.tail?).element)
    }

    pub fn back_mut(&mut self) -> Option<&mut T> {
        Some(&mut node(self.tail?).element)
    }

    pub fn append(&mut self, other: &mut LinkedList<T>) {
        if let Some(first) = other.head.take() {
            self.join(self.tail, Some(first));
            self.tail = other.tail.take();
            self.len += mem::replace(&mut other.len, 0);
        }
    }

    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> LinkedList<T> {
        assert!(at <= self.len, "Cannot split off at a nonexistent index");
        let mut tail = LinkedList::new();
        while self.len > at {
            tail.push_front(self.pop_back().unwrap());
        }
        tail
    }

    pub fn clear(&mut self) {
        while self.pop_front().is_some() {}
    }

    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq,
    {
        self.iter().any(|element| element == x)
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { head: self.head, tail: self.tail, len: self.len, list: PhantomData }
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { head: self.head, tail: self.tail, len: self.len, list: PhantomData }
    }

    pub fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, filter: F) -> ExtractIf<'_, T, F> {
        ExtractIf { next: self.head, list: self, filter }
    }
}

impl<T> Drop for LinkedList<T> {
    fn drop(&mut self) {
        self.clear();
    }
}

impl<T: Clone> Clone for LinkedList<T> {
    fn clone(&self) -> LinkedList<T> {
        self.iter().cloned().collect()
    }
}

impl<T> Extend<T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        items.into_iter().for_each(|item| self.push_back(item));
    }
}

impl<T> IntoIterator for LinkedList<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self }
    }
}

impl<'a, T> IntoIterator for &'a mut LinkedList<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}

macro_rules! over_nodes {
    ($name:ident => $item:ty) => {
        pub struct $name<'a, T: 'a> {
            head: Link<T>,
            tail: Link<T>,
            len: usize,
            list: PhantomData<$item>,
        }

        unsafe impl<'a, T> Send for $name<'a, T> where $item: Send {}
        unsafe impl<T: Sync> Sync for $name<'_, T> {}

        impl<'a, T> Iterator for $name<'a, T> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                self.len = self.len.checked_sub(1)?;
                let current = node(self.head?);
                self.head = current.next;
                Some(&mut current.element)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.len, Some(self.len))
            }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<$item> {
                self.len = self.len.checked_sub(1)?;
                let current = node(self.tail?);
                self.tail = current.prev;
                Some(&mut current.element)
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {}
        impl<T> FusedIterator for $name<'_, T> {}
    };
}

over_nodes!(Iter => &'a T);
over_nodes!(IterMut => &'a mut T);
clone_fields!([T] Iter<'_, T>, head, tail, len, list);
debug_as_list!([T: Debug] Iter<'_, T>);

#[derive(Debug, Clone)]
pub struct IntoIter<T> {
    inner: LinkedList<T>,
}

popping_iterator!([T] IntoIter<T>);

pub struct ExtractIf<'a, T: 'a, F: 'a> {
    list: &'a mut LinkedList<T>,
    next: Link<T>,
    filter: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        loop {
            let link = self.next?;
            self.next = node(link).next;
            if (self.filter)(&mut node(link).element) {
                return Some(self.list.unlink(link));
            }
        }
    }
}

default_fields!([T] Iter<'_, T>, head, tail, len, list);
default_fields!([T] IterMut<'_, T>, head, tail, len, list);
default_fields!([T] IntoIter<T>, inner);

debug_opaque!([T] IterMut<'_, T>, "IterMut");
debug_opaque!([T, F] ExtractIf<'_, T, F>, "ExtractIf");
