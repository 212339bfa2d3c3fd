trait Fields {
    fn fields(&self) -> Vec<String>;
}

fn show(name: &str, value: &impl std::fmt::Debug) -> String {
    format!("{name}={value:?}")
}

struct Opaque;

#[derive(kit::Fields)]
struct Holder {
    fine: u8,
    secret: Opaque, //~ E0277
}

#[kit::traced("typed")]
fn typed() -> u8 {
    "text" //~ E0308
}

#[kit::traced("moved")]
fn moved(text: String) -> usize {
    drop(text);
    text.len() //~ E0382
}

fn main() {
    // A derive that has run leaves no doubt.
    println!("{:?}", Holder { fine: 1, secret: Opaque }); //~ E0277
}
