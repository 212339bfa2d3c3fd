pub fn floors(top: u8) -> Box<dyn Iterator<Item = u8>> {
    if top == 0 {
        return Box::new(0..1);
    }
    if top > 9 { Box::new(1..top) } else { Box::new((0..top).rev()) }
}
