#[derive(Debug, PartialOrd, PartialEq, Eq, Ord)]
pub struct Tile(u8);

pub fn tidy(tiles: &mut [Tile]) {
    tiles.sort();
}
