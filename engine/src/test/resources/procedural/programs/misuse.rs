trait Fields {
    fn fields(&self) -> Vec<String>;
}

#[derive(kit::Fields)] //~ error
enum Panics {}

#[derive(kit::Debug)]
#[nte] //~ error
struct Misspelt;

#[derive(kit::same)] //~ error
struct NoDerive;

struct OnField {
    #[kit::with_id] //~ error
    field: u8,
}

fn main() {
    kit::traced!(); //~ error
    let _ = kit::refuse!(
        first
        second //~ error
    );
}
