use std::fmt::{self, Display, Formatter};

struct Song(&'static str);

// Refused: neither Display nor Vec is from this crate.
impl Display for Vec<Song> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{} songs", self.len())
    }
}

// Allowed: the wrapper is ours.
struct Playlist(Vec<Song>);

impl Display for Playlist {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "starts with {}", self.0[0].0)
    }
}

fn main() {
    println!("{}", Playlist(vec![Song("Overture")]));
}
