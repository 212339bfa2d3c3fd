fn twice(f: impl Fn(i32) -> i32, x: i32) -> i32 {
    f(f(x))
}

fn negate(x: i32) -> i32 {
    -x
}

fn main() {
    let bonus = 10;
    let add_bonus = move |x| x + bonus;
    let pointer: fn(i32) -> i32 = negate;
    println!("{} {}", twice(add_bonus, 1), twice(negate, 1));
    println!("{}", pointer(5));

    let note = String::from("read once");
    let farewell: Box<dyn FnOnce() -> String> = Box::new(|| note);
    println!("{}", farewell());

    println!(
        "{} {} {}",
        size_of_val(&negate),
        size_of_val(&add_bonus),
        size_of_val(&pointer),
    );
}
