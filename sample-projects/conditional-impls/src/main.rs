trait Weigh {
    fn grams(&self) -> u32;
}

struct Apple;
struct Rumour;
struct Parcel<T>(T);

impl Weigh for Apple {
    fn grams(&self) -> u32 { 150 }
}

// A parcel can be weighed only if its content can.
impl<T: Weigh> Weigh for Parcel<T> {
    fn grams(&self) -> u32 { 20 + self.0.grams() }
}

impl<T: Weigh> Weigh for Vec<T> {
    fn grams(&self) -> u32 {
        self.iter().map(|item| item.grams()).sum()
    }
}

fn postage(item: &impl Weigh) -> u32 {
    item.grams() / 100 + 1
}

fn main() {
    let order = Parcel(vec![Parcel(Apple), Parcel(Apple)]);
    let _weightless = Parcel(Rumour);
    println!("{} g, {} stamps", order.grams(), postage(&order));
}
