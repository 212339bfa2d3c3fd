fn largest<T: PartialOrd + Copy>(items: &[T]) -> T {
    let mut best = items[0];
    for &item in items {
        if item > best {
            best = item;
        }
    }
    best
}

struct Range<T> {
    low: T,
    high: T,
}

impl<T: PartialOrd + Copy> Range<T> {
    fn top(&self) -> T {
        largest(&[self.low, self.high])
    }
}

fn never_called<T: Default>() -> T {
    T::default()
}

fn main() {
    println!("{}", largest(&[3, 41, 7]));
    println!("{}", largest(&['x', 'b']));
    let range = Range { low: 0.5, high: 2.5 };
    println!("{}", range.top());
}
