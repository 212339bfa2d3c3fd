package dev.traitscope.engine.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traitscope.engine.machine.run.Limits;
import dev.traitscope.engine.source.Diagnostic;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ExecutionTest {
  private static final Limits SMALL = new Limits(1_000_000, 500, 1 << 20, 1 << 20, 1 << 20);

  /** Runs the lines as the body of {@code main}, the first of them on line 2. */
  private static Execution run(String... lines) {
    String source = "fn main() {\n" + String.join("\n", lines) + "\n}";
    return Programs.withMain(source, main -> Execution.of(main, SMALL));
  }

  private static void assertStops(
      Execution run, Class<? extends Ending.Stopped> kind, int line, String words) {
    assertThat(run.ending()).isInstanceOf(kind);
    Diagnostic diagnostic = ((Ending.Stopped) run.ending()).diagnostic();
    assertThat(diagnostic.message()).contains(words);
    assertThat(diagnostic.span().line()).isEqualTo(line);
  }

  @Test
  void aPanicNamesItsPlaceAndExitsWith101() {
    Execution run = run("let none: Option<u8> = None;", "print!(\"before\");", "none.unwrap();");

    assertThat(run.ending()).isEqualTo(new Ending.Exited(101));
    assertThat(run.stdout()).isEqualTo("before");
    assertThat(run.stderr()).contains("panicked at main.rs:4:6:");
  }

  @Test
  void aSecondPanicWhileUnwindingAborts() {
    Execution run =
        run(
            "struct Bad;",
            "impl Drop for Bad { fn drop(&mut self) { panic!() } }",
            "let _bad = Bad;",
            "panic!();");

    assertThat(run.ending()).isEqualTo(new Ending.Exited(134));
  }

  @Test
  void useAfterFreeIsUndefined() {
    Execution run =
        run(
            "let stale: *const u8 = Vec::from([1]).as_ptr();",
            "let _other = Box::new(2u8);",
            "let _byte = unsafe { *stale };");

    assertStops(run, Ending.UndefinedBehaviour.class, 4, "after it was freed");
  }

  @Test
  void useAfterScopeIsUndefined() {
    Execution run =
        run(
            "let stale = { let local = 1; &raw const local };",
            "let _value: i32 = unsafe { *stale };");

    assertStops(run, Ending.UndefinedBehaviour.class, 3, "after its scope ended");
  }

  @Test
  void readingPastALocalIsUndefined() {
    Execution run = run("let pair = [1u8, 2];", "let _third = unsafe { *pair.as_ptr().add(2) };");

    assertStops(run, Ending.UndefinedBehaviour.class, 3, "out of bounds");
  }

  @Test
  void readingWhatWasNeverWrittenIsUndefined() {
    Execution local =
        run(
            "let slot = std::mem::MaybeUninit::<u32>::uninit();",
            "let _value = unsafe { slot.assume_init() };");
    Execution heap =
        run(
            "let mut list = Vec::<u32>::with_capacity(2);",
            "unsafe { list.set_len(1) };",
            "let _first = list[0];");

    assertStops(local, Ending.UndefinedBehaviour.class, 3, "never initialised");
    assertStops(heap, Ending.UndefinedBehaviour.class, 4, "never initialised");
  }

  @Test
  void anInvalidTagIsUndefined() {
    Execution run =
        run(
            "enum Two { A, B }",
            "let two: Two = unsafe { std::mem::transmute(7u8) };",
            "match two { Two::A => {} Two::B => {} }");

    assertStops(run, Ending.UndefinedBehaviour.class, 4, "none of its variants");
  }

  @Test
  void eachLimitStopsTheRunWhereItIsPassed() {
    assertStops(run("loop {}"), Ending.OverLimit.class, 2, "still running");
    assertStops(
        run("fn down() -> u8 { down() + 1 }", "down();"), Ending.OverLimit.class, 2, "stack");
    assertStops(run("let _huge = vec![0u8; 1 << 40];"), Ending.OverLimit.class, 2, "heap");
    assertStops(
        run("let page = \"x\".repeat(4000);", "loop { print!(\"{page}\") }"),
        Ending.OverLimit.class,
        3,
        "output");
    assertStops(run("std::thread::park();"), Ending.OverLimit.class, 2, "never end");
  }

  @Test
  @Timeout(60)
  void anEndlessRunCanBeCancelled() {
    Limits endless = new Limits(Long.MAX_VALUE, 500, 1 << 20, 1 << 20, 1 << 20);
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS)
        .execute(Thread.currentThread()::interrupt);

    assertThatThrownBy(
            () -> Programs.withMain("fn main() { loop {} }", main -> Execution.of(main, endless)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(run("print!(\"free again\");").stdout()).isEqualTo("free again");
  }

  @Test
  void aForeignFunctionNeverReachesTheHost() {
    Execution run = run("unsafe extern \"C\" { safe fn fork() -> i32; }", "fork();");

    assertStops(run, Ending.Refused.class, 3, "`fork` is not modelled");
  }
}
