//! Procedural macros for the tests. They need no other crate.
use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

fn code(text: &str) -> TokenStream {
    text.parse().unwrap()
}

fn join<const N: usize>(parts: [TokenStream; N]) -> TokenStream {
    parts.into_iter().collect()
}

fn one(tree: impl Into<TokenTree>) -> TokenStream {
    tree.into().into()
}

fn braces(inside: TokenStream) -> TokenStream {
    one(Group::new(Delimiter::Brace, inside))
}

fn placed(tokens: TokenStream, span: Span) -> TokenStream {
    let place = |mut tree: TokenTree| {
        if let TokenTree::Group(group) = &tree {
            tree = Group::new(group.delimiter(), placed(group.stream(), span)).into();
        }
        tree.set_span(span);
        tree
    };
    tokens.into_iter().map(place).collect()
}

/// A struct's name, and the names of its fields.
fn parts(item: TokenStream) -> (TokenTree, Vec<TokenTree>) {
    let trees: Vec<TokenTree> = item.into_iter().collect();
    let keyword = trees.iter().position(|tree| tree.to_string() == "struct").expect("only a struct has fields");
    let Some(TokenTree::Group(body)) = trees.last() else { return (trees[keyword + 1].clone(), vec![]) };
    let inside: Vec<TokenTree> = body.stream().into_iter().collect();
    let fields = inside.windows(2).filter(|pair| pair[1].to_string() == ":").map(|pair| pair[0].clone());
    (trees[keyword + 1].clone(), fields.collect())
}

/// Implements the caller's `Fields`, inside a constant as most derives do.
#[proc_macro_derive(Fields, attributes(note))]
pub fn fields(item: TokenStream) -> TokenStream {
    let (name, fields) = parts(item);
    let shown = fields.iter().map(|field| placed(code(&format!("show({:?}, &self.{field}),", field.to_string())), field.span()));
    let list = one(Group::new(Delimiter::Bracket, shown.collect()));
    let method = join([code("fn fields(&self) -> Vec<String>"), braces(join([list, code(".to_vec()")]))]);
    join([code("const _: () ="), braces(join([code("impl Fields for"), one(name), braces(method)])), code(";")])
}

/// Has the name of one of std's derives.
#[proc_macro_derive(Debug, attributes(traced))]
pub fn debug(item: TokenStream) -> TokenStream {
    let (name, _) = parts(item);
    code(&format!(
        "impl std::fmt::Debug for {name} {{
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {{ f.write_str(\"<{name}>\") }}
        }}"
    ))
}

/// Defines `inside!`, which gives what stands between the type's braces.
#[proc_macro_derive(Inside)]
pub fn inside(item: TokenStream) -> TokenStream {
    let body = one(item.into_iter().last().unwrap());
    join([code("macro_rules! inside"), braces(join([code("() =>"), body]))])
}

/// Prints a line before a function's body runs. Its variable is its own.
#[proc_macro_attribute]
pub fn traced(label: TokenStream, item: TokenStream) -> TokenStream {
    let mut trees: Vec<TokenTree> = item.into_iter().collect();
    let body = trees.pop().unwrap();
    let variable = one(Ident::new("label", Span::mixed_site()));
    let print = one(Group::new(Delimiter::Parenthesis, join([code("\"[{}]\","), variable.clone()])));
    let inside = join([code("let"), variable, code("="), label, code("; println!"), print, code(";"), one(body)]);
    join([trees.into_iter().collect(), braces(inside)])
}

/// Adds a constant that tells how many tokens a function's body has.
#[proc_macro_attribute]
pub fn measured(_: TokenStream, item: TokenStream) -> TokenStream {
    let Some(TokenTree::Group(body)) = item.clone().into_iter().last() else { panic!("no body") };
    join([item, code(&format!("const TOKENS: usize = {};", body.stream().into_iter().count()))])
}

/// Gives a struct one more field.
#[proc_macro_attribute]
pub fn with_id(_: TokenStream, item: TokenStream) -> TokenStream {
    let mut trees: Vec<TokenTree> = item.into_iter().collect();
    let Some(TokenTree::Group(body)) = trees.pop() else { panic!("no fields") };
    join([trees.into_iter().collect(), braces(join([code("id: u64,"), body.stream()]))])
}

#[proc_macro]
pub fn same(input: TokenStream) -> TokenStream {
    input
}

/// Declares `seen`, which the caller can name, and `hidden`, which it cannot.
#[proc_macro]
pub fn declare(_: TokenStream) -> TokenStream {
    join([code("let seen = 1; let"), one(Ident::new("hidden", Span::mixed_site())), code("= 2;")])
}

#[proc_macro]
pub fn literals(_: TokenStream) -> TokenStream {
    let values = [
        Literal::i32_suffixed(-7),
        Literal::f64_unsuffixed(2.0),
        Literal::f32_suffixed(3.0),
        Literal::string("a\"b\n"),
        Literal::character('\''),
        Literal::byte_string(b"\x00z"),
    ];
    let list = values.into_iter().flat_map(|value| [value.into(), TokenTree::from(Punct::new(',', Spacing::Alone))]);
    one(Group::new(Delimiter::Parenthesis, list.collect()))
}

/// Each token as the macro is given it.
#[proc_macro]
pub fn spelled(input: TokenStream) -> TokenStream {
    let spell = |tree: TokenTree| match tree {
        TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint => punct.to_string(),
        other => format!("{other} "),
    };
    one(Literal::string(&input.into_iter().map(spell).collect::<String>()))
}

#[proc_macro]
pub fn package(_: TokenStream) -> TokenStream {
    print!("a line that never ends");
    one(Literal::string(&std::env::var("CARGO_PKG_NAME").unwrap()))
}

#[proc_macro]
pub fn refuse(input: TokenStream) -> TokenStream {
    placed(code("compile_error!(\"not this one\")"), input.into_iter().last().unwrap().span())
}

#[proc_macro_derive(Dies)]
pub fn dies(_: TokenStream) -> TokenStream {
    std::process::exit(3)
}

#[proc_macro_attribute]
pub fn hangs(_: TokenStream, _: TokenStream) -> TokenStream {
    loop {
        std::thread::park();
    }
}
