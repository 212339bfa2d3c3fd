trait Named {
    fn name(&self) -> &str;
}
trait Shape: Named {
    fn area(&self) -> f64;
    fn big(&self) -> bool { self.area() > 10.0 }
}

struct Circle { r: f64 }
struct Tile { filled: bool, side: u32, id: u16 }

impl Named for Circle { fn name(&self) -> &str { "circle" } }
impl Named for Tile { fn name(&self) -> &str { "tile" } }
impl Shape for Circle {
    fn area(&self) -> f64 { 3.14 * self.r * self.r }
}
impl Shape for Tile {
    fn area(&self) -> f64 { self.side.pow(2) as f64 }
}

fn report<S: Shape + ?Sized>(s: &S) {
    println!("{}: {}", s.name(), s.area());
}

fn main() {
    let tile = Tile { filled: true, side: 3, id: 7 };
    let shape: Box<dyn Shape> = Box::new(Circle { r: 2.0 });
    report(&tile);
    report(&*shape);
    println!("big: {}", shape.big());
}
