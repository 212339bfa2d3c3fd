// A derive is a function from tokens to tokens, which the compiler runs.
use proc_macro::{TokenStream, TokenTree};

#[proc_macro_derive(Describe)]
pub fn derive_describe(item: TokenStream) -> TokenStream {
    let mut tokens = item.into_iter().skip_while(|token| token.to_string() != "struct").skip(1);
    let (Some(name), Some(TokenTree::Group(body))) = (tokens.next(), tokens.next()) else {
        panic!("Describe needs a struct with named fields and no parameters");
    };
    let lines: String = field_names(body.stream())
        .iter()
        .map(|field| format!("line(\"{field}\", &self.{field}),"))
        .collect();
    let code = format!(
        "impl Describe for {name} {{
            fn describe(&self) -> Vec<String> {{ vec![{lines}] }}
        }}"
    );
    code.parse().unwrap()
}

// A field's name stands before a colon that is not part of `::`.
fn field_names(body: TokenStream) -> Vec<String> {
    let words: Vec<String> = body.into_iter().map(|token| token.to_string()).collect();
    words
        .windows(3)
        .filter(|three| three[0] != ":" && three[1] == ":" && three[2] != ":")
        .map(|three| three[0].clone())
        .collect()
}
