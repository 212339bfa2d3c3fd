use std::ops::{Add, Mul};

#[derive(Debug, Clone, Copy, PartialEq, Default)]
struct Step {
    east: i32,
    north: i32,
}

impl Add for Step {
    type Output = Step;

    fn add(self, other: Step) -> Step {
        Step {
            east: self.east + other.east,
            north: self.north + other.north,
        }
    }
}

impl Mul<i32> for Step {
    type Output = Step;

    fn mul(self, times: i32) -> Step {
        Step { east: self.east * times, north: self.north * times }
    }
}

fn main() {
    let east = Step { east: 1, north: 0 };
    let north = Step { east: 0, north: 1 };
    let knight = north * 2 + east;
    println!("{knight:?} {}", knight == Step::default());
}
