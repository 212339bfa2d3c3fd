use kit::traced;

#[traced("outer")]
#[cfg_attr(unix, traced("inner"))]
fn greet(label: &str) -> usize {
    println!("{label}");
    label.len()
}

trait Sized2 {
    #[traced("default")]
    fn size(&self) -> usize { 0 }
}

struct Tile;
impl Sized2 for Tile {}

impl Tile {
    #[traced("method")]
    fn nested<'a>(text: &'a str) -> Option<Vec<&'a str>> { Some(vec![text]) }
}

#[kit::measured]
fn three() -> u8 { 1 + 2 }

#[kit::with_id]
struct Flag {
    on: bool,
}

#[traced("main")]
fn main() {
    let label = "mine";
    println!("{} {} {:?}", greet(label), Tile.size(), Tile::nested(label));
    println!("{} {} {} {}", three(), TOKENS, size_of::<Flag>(), line!());
}
