package dev.traitscope.engine.agreement;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Writes items that are well typed but for their lifetimes, which are chosen at random. A value is
 * put into a few wrappers, and sent to a position that names its type with other lifetimes.
 */
final class RandomLifetimes {
  static final String PRELUDE =
      """
      use std::cell::Cell;
      use std::pin::Pin;
      pub struct Plain<V>(V);
      pub struct Loud<V>(V);
      impl<V> Drop for Loud<V> { fn drop(&mut self) {} }
      pub struct Held<'l, V>(&'l V);
      pub struct Kept<V: 'static>(V);
      pub struct Sink<V>(fn(V));
      pub trait Same { type Is; }
      impl<V> Same for V { type Is = V; }
      pub trait Family { type Of<'l, V: 'l>; }
      impl Family for () { type Of<'l, V: 'l> = &'l V; }
      pub trait Erased {}
      impl<V> Erased for V {}
      pub trait Forever {}
      impl<V: 'static> Forever for V {}
      pub trait Within<'l> {}
      impl<'l, V: 'l> Within<'l> for V {}
      fn leak<'l, V>(value: V) -> &'l mut V { Box::leak(Box::new(value)) }
      fn sink<V>(_: V) -> Sink<V> { Sink(|_| {}) }
      fn take<V>(_: V) {}
      fn main() {}
      """;

  /** In a type, {@code #} is what is wrapped, {@code 'L} a lifetime and {@code +L} an object's. */
  private record Wrapper(String type, String value) {}

  private static final List<Wrapper> WRAPPERS =
      List.of(
          new Wrapper("Option<#>", "Some(#)"),
          new Wrapper("Vec<#>", "vec![#]"),
          new Wrapper("(#, u8)", "(#, 0u8)"),
          new Wrapper("[#; 1]", "[#]"),
          new Wrapper("Cell<#>", "Cell::new(#)"),
          new Wrapper("Plain<#>", "Plain(#)"),
          new Wrapper("Loud<#>", "Loud(#)"),
          new Wrapper("Kept<#>", "Kept(#)"),
          new Wrapper("Sink<#>", "sink(#)"),
          new Wrapper("&'L #", "&*leak(#)"),
          new Wrapper("&'L mut #", "leak(#)"),
          new Wrapper("Held<'L, #>", "Held(leak(#))"),
          new Wrapper("<# as Same>::Is", "#"),
          new Wrapper("<() as Family>::Of<'L, #>", "&*leak(#)"),
          new Wrapper("Box<dyn Erased+L>", "(Box::new(#) as Box<dyn Erased>)"),
          new Wrapper(
              "Box<dyn Iterator<Item = #>+L>",
              "(Box::new(std::iter::once(#)) as Box<dyn Iterator<Item = _>>)"),
          new Wrapper(
              "Box<dyn FnOnce() -> (#,)+L>",
              "({ let v = #; Box::new(move || (v,)) } as Box<dyn FnOnce() -> _>)"),
          new Wrapper(
              "Pin<Box<dyn Future<Output = #>+L>>",
              "({ let v = #; Box::pin(async move { v }) } as Pin<Box<dyn Future<Output = _>>>)"));

  /**
   * {@code <G>} are the parameters with their bounds, {@code <A>} the same as arguments, {@code
   * INPUTS} and {@code LOCAL} what a {@code VALUE} is made from, and each {@code TYPE} its type.
   */
  private static final List<String> POSITIONS =
      List.of(
          "fn f<G>(INPUTS) -> TYPE { LOCAL VALUE }",
          "fn f<G>(x: TYPE) -> TYPE { x }",
          "fn f<G>(x: TYPE) { let _y: TYPE = x; }",
          "fn f<G>(INPUTS) { LOCAL let _y: TYPE = VALUE; }",
          "fn f<G>(INPUTS) { LOCAL let (_y, _): (TYPE, u8); _y = VALUE; }",
          "fn f<G>(INPUTS) { LOCAL take::<TYPE>(VALUE); }",
          "fn f<G>(INPUTS) { LOCAL let g = Plain::<TYPE>; g(VALUE); }",
          "fn f<G>(INPUTS) { LOCAL Vec::<TYPE>::new().push(VALUE); }",
          "fn f<G>(INPUTS, out: &mut TYPE) { LOCAL *out = VALUE; }",
          "fn f<G>(INPUTS) { let _early; LOCAL _early = VALUE; }",
          "struct S<G>(TYPE, Marker<A>); fn f<G>(INPUTS) -> S<A> { LOCAL S(VALUE, None) }",
          "struct S { field: CLOSED } fn f<G>(INPUTS) { LOCAL let _s = S { field: VALUE }; }",
          "enum E { V(CLOSED) } fn f<G>(INPUTS) -> E { LOCAL E::V(VALUE) }",
          "static mut S: Option<CLOSED> = None; fn f<G>(INPUTS) { LOCAL let v = VALUE; unsafe { S = Some(v); } }",
          "fn f<G>(INPUTS) -> Box<dyn Erased+L> { LOCAL Box::new(VALUE) }",
          "fn f<G>(INPUTS) -> impl Sized+L { LOCAL VALUE }",
          "fn f<G>(INPUTS) -> impl Sized + use<'a, T> { LOCAL VALUE }",
          "fn f<G>(INPUTS) -> impl FnOnce() -> (TYPE,)+L { LOCAL move || (VALUE,) }",
          "fn f<G>(INPUTS) { LOCAL let _g = || -> TYPE { VALUE }; }",
          "fn f<G>(INPUTS) { LOCAL let g = |_x: TYPE| {}; g(VALUE); }",
          "fn f<G>(g: fn(TYPE), INPUTS) { LOCAL g(VALUE) }",
          "fn f<G>(g: &dyn Fn(TYPE), INPUTS) { LOCAL g(VALUE) }",
          "fn f<G>(g: fn(TYPE)) -> fn(TYPE) { g }",
          "fn each<R>(_: impl FnOnce(&u8) -> R) {} fn f<G>(INPUTS) { LOCAL each(|p| VALUE) }",
          "fn each<G>(_: impl for<'c> FnOnce(&'c u8) -> ANY) {} fn f<G>(INPUTS) { LOCAL each::<T>(|p| VALUE) }",
          "fn need(_: impl Forever) {} fn f<G>(INPUTS) { LOCAL need(VALUE) }",
          "fn need<'l>(_: Cell<&'l u8>, _: impl Within<'l>) {} fn f<G>(c: Cell<&'L u8>, INPUTS) { LOCAL need(c, VALUE) }",
          "fn need(_: impl for<'l> Within<'l>) {} fn f<G>(INPUTS) { LOCAL need(VALUE) }",
          "async fn f<G>(INPUTS) -> TYPE { LOCAL VALUE }",
          "fn f<G>(INPUTS) -> impl Future<Output = TYPE>+L { LOCAL async move { VALUE } }",
          "async fn g<V>(v: V) -> V { v } async fn f<G>(INPUTS) -> TYPE { LOCAL g(VALUE).await }",
          "async fn f<G>(g: impl AsyncFnOnce(TYPE), INPUTS) { LOCAL g(VALUE).await }",
          "struct S<G>(TYPE, Marker<A>);",
          "trait R<'a, 'b, T> { type Is; } impl<G> R<A> for () { type Is = TYPE; }",
          "trait R<'a, 'b, T> { type Is: 'a; } impl<G> R<A> for () { type Is = TYPE; }",
          "trait R<'a, 'b, T> { type Is; fn f(INPUTS) -> Self::Is; } impl<G> R<A> for () { type Is = TYPE; fn f(INPUTS) -> Self::Is { LOCAL VALUE } }",
          "trait R<G> { fn f(x: TYPE); } impl<G> R<A> for () { fn f(_: TYPE) {} }",
          "trait R { fn f<'a, 'b, T>(INPUTS) -> TYPE; } impl R for () { fn f<'a, 'b, T>(INPUTS) -> TYPE { loop {} } }",
          "fn f<G>() where TYPE: Erased {}");

  private static final List<String> LIFETIME_BOUNDS =
      List.of("'a, 'b", "'a, 'b", "'a: 'b, 'b", "'a, 'b: 'a", "'a: 'static, 'b");
  private static final List<String> TYPE_BOUNDS = List.of("T", "T: 'a", "T: 'b", "T: 'static");
  private static final List<String> OPEN = List.of("'a", "'a", "'b", "'static");
  private static final Pattern LIFETIME = Pattern.compile("'L|\\+L");
  private static final Pattern TYPE = Pattern.compile("TYPE|CLOSED|ANY");
  private static final int MOST_WRAPPERS = 3;

  private final Random random;

  RandomLifetimes(long seed) {
    this.random = new Random(seed);
  }

  /** One line of items, which needs the {@link #PRELUDE} in scope. */
  String next() {
    String position = pick(POSITIONS);
    boolean isGeneric = !position.contains("CLOSED") && random.nextInt(4) == 0;
    String type = isGeneric ? "T" : "&'L u8";
    String value = isGeneric ? "t" : pick(List.of("p", "p", "q", "(&local)", "(&1u8)"));
    for (int count = random.nextInt(MOST_WRAPPERS + 1); count > 0; count--) {
      Wrapper wrapper = pick(WRAPPERS);
      type = wrapper.type().replace("#", type);
      value = wrapper.value().replace("#", value);
    }
    String shape = type;
    String typed =
        TYPE.matcher(position)
            .replaceAll(slot ->
                switch (slot.group()) {
                  case "CLOSED" -> withLifetimes(shape, List.of("'static"));
                  case "ANY" -> withLifetimes(shape, List.of("'c", "'c", "'static"));
                  default -> shape;
                });
    return withLifetimes(typed, OPEN)
        .replace("<G>", "<" + pick(LIFETIME_BOUNDS) + ", " + pick(TYPE_BOUNDS) + ">")
        .replace("Marker<A>", "Option<(&'a (), &'b (), Box<T>)>")
        .replace("<A>", "<'a, 'b, T>")
        .replace("INPUTS", "p: &'a u8, q: &'b u8, t: T")
        .replace("LOCAL", "let local = 0u8;")
        .replace("VALUE", value);
  }

  /** An object's lifetime is sometimes left to its default. */
  private String withLifetimes(String text, List<String> choices) {
    return LIFETIME
        .matcher(text)
        .replaceAll(slot ->
            slot.group().equals("'L")
                ? pick(choices)
                : random.nextInt(4) == 0 ? "" : " + " + pick(choices));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
