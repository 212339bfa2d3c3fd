struct Bookmark<'text> {
    word: &'text str,
}

fn first_word(text: &str) -> Bookmark<'_> {
    Bookmark { word: text.split(' ').next().unwrap_or("") }
}

fn main() {
    let mut page = String::from("call me later");
    let mark = first_word(&page);

    // The bookmark still points into the page: an error.
    page.clear();

    println!("{}", mark.word);
}
