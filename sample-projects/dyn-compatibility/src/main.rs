// Three reasons why there can be no `dyn Recipe`.
trait Recipe {
    const SERVES: u32;
    fn doubled(&self) -> Self;
    fn serve<P>(&self, plate: P) -> P;
}

// The same ideas, kept out of the vtable.
trait Dish {
    fn serves(&self) -> u32;

    fn doubled(&self) -> Self
    where
        Self: Sized;
}

struct Soup(u32);

impl Dish for Soup {
    fn serves(&self) -> u32 { self.0 }
    fn doubled(&self) -> Soup { Soup(self.0 * 2) }
}

fn main() {
    let pot = Soup(3).doubled();
    let dish: &dyn Dish = &pot;
    println!("serves {}", dish.serves());
}
