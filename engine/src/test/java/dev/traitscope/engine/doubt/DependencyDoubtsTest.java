package dev.traitscope.engine.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What the unknown insides of another crate, or of std, can change, and what they cannot. */
class DependencyDoubtsTest {
  private static final String LIBRARY =
      """
      pub trait Log {}
      #[derive(macros::Many)] pub struct Level(pub u8);
      pub struct Record;
      #[cfg(has_wide)] impl Log for u128 {}
      #[cfg(atomics)] mod counter { pub struct Counter(*mut u8); unsafe impl Send for Counter {} }
      #[cfg(not(atomics))] mod counter { pub struct Counter(u8); }
      pub use counter::Counter;
      unsafe impl Sync for Counter {}
      impl std::fmt::Debug for Counter { fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { Ok(()) } }
      pub struct Logger(Counter);
      pub fn counter() -> Counter { absent::make() }
      pub fn double(n: u8) -> u8 { n * 2 }
      macros::more!(Level);
      """;

  @Test
  void whatIsNotReachedCostsNothing() {
    Untrusted program =
        Untrusted.using(LIBRARY, "fn main() { println!(\"{}\", dep::double(dep::Level(2).0)); }");

    assertThat(program.explorer().problems()).isEmpty();
    assertThat(program.explorer().run().stdout()).isEqualTo("4\n");
  }

  @Test
  void aDependencyCanChangeOnlyGoalsOnItsOwnTraitsAndTypes() {
    Untrusted program =
        Untrusted.using(
                LIBRARY,
                """
                struct Mine;
                fn log(_: impl dep::Log) {}
                fn send(_: impl Send) {}
                fn share(_: impl Sync) {}
                fn its_type() { println!("{:?}", dep::Level(1)); } //~ ? `#[derive(macros::Many)]` on `Level`
                fn its_trait() { log(1u128); } //~ ? cfg(has_wide)
                fn its_field(logger: dep::Logger) { send(logger); } //~ ? cfg(atomics)
                fn its_result() { let _counter = dep::counter(); } //~ ? cfg(atomics)
                fn mine() { println!("{:?}", Mine); } //~ E0277
                fn mine_for_its_trait() { log(Mine); } //~ E0277
                fn of_std() { share(std::rc::Rc::new(1)); } //~ E0277
                fn method() { Mine.log(); } //~ E0599
                fn main() {}
                """)
            .checked();

    assertThat(program.prove("Mine: Sync")).isEqualTo("yes");
    assertThat(program.prove("dep::Logger: Send")).contains("cfg(atomics)");
  }

  @Test
  void aCrateThatIsNotFetchedCostsOnlyWhatNamesIt() {
    Untrusted program =
        Untrusted.of(
                """
                trait Shape {}
                impl Shape for absent::Circle {}
                struct Mine;
                impl absent::Encode for Mine {}
                struct Holder(u8, absent::Circle);
                fn draw(_: impl Shape) {}
                fn theirs(circle: absent::Circle) { draw(circle); circle.radius(); }
                fn mine() { draw(Mine); } //~ E0277
                fn shown() { println!("{:?}", Mine); } //~ E0277
                mod globbed { use absent::prelude::*; fn fails() -> Result<u8> { 1u8.checked() } } //~ ? `cargo fetch`
                fn main() {}
                """)
            .checked();

    assertThat(program.size("Holder"))
        .startsWith("main.rs:5: the layout depends on `absent::Circle`");
    assertThat(program.prove("Holder: Send")).contains("crate absent");
    assertThat(program.prove("u8: Shape")).contains("crate absent");
  }

  @Test
  void anUnknownTraitMayComeBeforeTheMethodThatWasFound() {
    Untrusted.of(
            """
            use absent::{Cast, Pow};
            struct Big;
            impl Big { fn pow(&self, _: u32) {} fn root(&self, _: u32) {} }
            impl Pow<u8> for Big { fn pow(self, _: u8) { Big.root(2) } }
            fn by_value(big: Big) { big.pow(1u8); } //~ ? which `pow`
            fn other(big: Big) { big.root(1u8); } //~ E0308
            fn bound<T: Cast, U>(n: U) -> Option<T> { T::from(n) } //~ ? which `from`
            fn plain<T, U>(n: U) -> T { <T as From<T>>::from(n) } //~ E0308
            fn main() {}
            """)
        .checked();
  }

  @Test
  void anUnknownFieldMayImplyThatAParameterOutlives() {
    Untrusted.of(
            """
            struct Guard<'a, K>(absent::Lock<'a, K>);
            struct Plain<'a, K>(&'a u8, K);
            fn held<'a, K>(_: Guard<'a, K>, key: K) { outlives::<'a, K>(key) }
            fn free<'a, K>(_: Plain<'a, K>, key: K) { outlives::<'a, K>(key) } //~ E0309
            fn outlives<'a, K: 'a>(_: K) {}
            fn main() {}
            """)
        .checked();
  }

  @Test
  void theUnknownTraitOfAnImplIsInScopeInItsBodies() {
    Untrusted.of(
            """
            struct Month;
            impl absent::FromNumber for Month { fn from_u64(n: u64) { Self::from_u32(n as u32) } }
            fn outside() { Month::from_u32(1); } //~ E0599
            fn main() {}
            """)
        .checked();
  }

  @Test
  void anUnknownStructIsNoOtherType() {
    Untrusted program =
        Untrusted.withScript(
                """
                #[cfg(net)] struct Socket;
                trait Source {}
                impl Source for Socket {}
                impl Source for Vec<Socket> {}
                impl Source for u8 {}
                fn read(_: impl Source) {}
                fn own(socket: Socket) { read(socket); }
                fn number() { read(1u16); } //~ E0277
                fn inside(all: Vec<u8>) { read(all); } //~ E0277
                fn returned(socket: Socket) -> u32 { socket } //~ E0308
                fn passed() { own(1u8); } //~ E0308
                fn behind(socket: &Socket) -> &str { socket }
                fn parts(socket: Socket) -> u32 { socket.port + -socket + socket.read() + socket[0] }
                fn main() {}
                """)
            .checked();

    assertThat(program.prove("String: Source")).isEqualTo("no");
  }
}
