use describe::Describe;
use std::fmt::Debug;

// The trait and the derive share a name, and are two different things.
trait Describe {
    fn describe(&self) -> Vec<String>;
}

#[derive(Describe)]
struct Tile {
    side: u32,
    filled: bool,
}

#[derive(Describe)]
struct Label {
    text: &'static str,
}

fn line<T: Debug>(name: &str, value: &T) -> String {
    format!("{name} = {value:?}")
}

fn main() {
    let tile = Tile { side: 3, filled: true };
    let label = Label { text: "north" };
    let things: [&dyn Describe; 2] = [&tile, &label];
    for thing in things {
        let lines = thing.describe();
        println!("{}", lines.join(", "));
    }
}
