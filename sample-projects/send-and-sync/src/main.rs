use std::cell::Cell;
use std::rc::Rc;

struct Theme {
    name: Rc<str>,
}

struct Window {
    width: u32,
    theme: Theme,
}

struct Counter {
    hits: Cell<u32>,
}

fn hand_to_thread<T: Send>(_value: T) {}

fn main() {
    hand_to_thread(Counter { hits: Cell::new(0) });

    let theme = Theme { name: Rc::from("dusk") };
    let window = Window { width: 640, theme };
    hand_to_thread(window);
}
