package dev.traitscope.engine.index;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StdIndexTest {
  @Test
  void knowsItemsByTheirPublicPaths() {
    assertThat(StdIndex.hasPath("net::TcpStream")).isTrue();
    assertThat(StdIndex.hasPath("collections::hash_map::Entry::Vacant")).isTrue();
    assertThat(StdIndex.hasPath("println")).isTrue();
    assertThat(StdIndex.hasPath("os::unix::ffi")).isTrue();
    assertThat(StdIndex.hasPath("collections::HashMop")).isFalse();
    assertThat(StdIndex.hasPath("collections::hash::map::HashMap")).isFalse();
  }

  @Test
  void knowsOnlyTheMembersThatATypeDeclaresItself() {
    assertThat(StdIndex.hasMember("Vec", "dedup_by_key")).isTrue();
    assertThat(StdIndex.hasMember("u8", "MAX")).isTrue();
    assertThat(StdIndex.hasMember("slice", "sort")).isTrue();
    assertThat(StdIndex.hasMember("Vec", "sort")).isFalse();
    assertThat(StdIndex.hasMember("Vec", "clone")).isFalse();
  }

  @Test
  void knowsImplsByTheirOutermostNames() {
    assertThat(StdIndex.hasImpl("Debug", "Vec")).isTrue();
    assertThat(StdIndex.hasImpl("Display", "Vec")).isFalse();
    assertThat(StdIndex.hasImpl("Clone", "Receiver")).isFalse();
    assertThat(StdIndex.hasImpl("Copy", "Range")).isFalse();
    assertThat(StdIndex.hasImpl("From", "&str", "String")).isTrue();
    assertThat(StdIndex.hasImpl("Add", "i32", "i32")).isTrue();
    assertThat(StdIndex.hasImpl("Add", "f64", "i32")).isFalse();
  }

  @Test
  void tellsTypesOfOneNameApartByTheirPaths() {
    assertThat(StdIndex.namesakesImplementing("Default", "Iter"))
        .contains("slice::Iter")
        .doesNotContain("sync::mpsc::Iter");
  }

  @Test
  void knowsWhichFunctionsAreConst() {
    assertThat(StdIndex.isConstFn("Vec", "new")).isTrue();
    assertThat(StdIndex.isConstFn("mem", "size_of")).isTrue();
    assertThat(StdIndex.isConstFn("Vec", "with_capacity")).isFalse();
  }

  @Test
  void leavesUnstableNamesOutOfTheStableLists() {
    assertThat(StdIndex.hasPath("ops::Try")).isTrue();
    assertThat(StdIndex.stableItems().get("ops")).contains("Add").doesNotContain("Try", "?Try");
  }
}
