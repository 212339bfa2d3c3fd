#[macro_use]
extern crate kit;

same! {
    fn first<'a>(text: &'a str) -> &'a str { &text[..=0] }
    macro_rules! double { ($value:expr) => { $value * 2 } }
}

macro_rules! relayed {
    ($value:expr) => {{
        let local = 10;
        same!($crate::first("abc").len() + local + $value * 2)
    }};
}

fn main() {
    let (hidden, local) = (5, 3);
    declare!();
    let same!(r#type): same!(u8) = same!((1 << 2) >> 1);
    println!("{seen} {hidden} {} {} {}", r#type, double!(1 + 1), relayed!(local + 1));
    println!("{:?}", literals!());
    println!("{}", spelled!(a::b >>= 'c 0xEu8 1e3f32 1.5 r#"q"# b'x' c"y" r#fn));
    println!("{:?}", same!((0xEu8, 1e3f32, 2f64, r#"q"r"#, b'x', br"\n", c"y", '\'')));
    println!("{}", package!());
    #[derive(Inside)]
    #[allow(non_camel_case_types)]
    enum Carrier { hidden }
    let hidden = 6;
    println!("{} {hidden}", inside!());
}
