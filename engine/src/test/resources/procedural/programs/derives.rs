trait Fields {
    fn fields(&self) -> Vec<String>;
}

fn show(name: &str, value: &impl std::fmt::Debug) -> String {
    format!("{name}={value:?}")
}

#[derive(Clone, Fields)]
#[note = "a helper"]
struct Point {
    #[note]
    x: i8,
    #[cfg(windows)]
    absent: Result<Missing, Missing>,
    #[cfg_attr(unix, note)]
    inner: Inner,
}

// The imported derive takes the place of std's, and its helper that of the attribute macro.
#[derive(Clone, Debug)]
#[traced]
struct Inner;

#[kit::with_id]
#[derive(Default, kit::Fields)]
struct Late {
    flag: bool,
}

macro_rules! record {
    ($name:ident, $type:ty) => {
        #[derive(Fields)]
        struct $name { list: $type }
    };
}

record!(Pasted, Vec<Option<u8>>);

use kit::{Debug, Fields};

fn main() {
    #[derive(Fields)]
    struct Local {
        unit: (),
    }
    let all: [&dyn Fields; 4] =
        [&Point { x: 1, inner: Inner }.clone(), &Pasted { list: vec![None] }, &Local { unit: () }, &Late::default()];
    for each in all {
        println!("{:?}", each.fields());
    }
}
