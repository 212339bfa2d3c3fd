package dev.traitscope.engine.project.cargo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traitscope.engine.project.CrateOptions;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.SourceLoader;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.source.Doubt;
import dev.traitscope.engine.source.Edition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
  @TempDir Path folder;

  @Test
  void aLoneFileTakesUnsavedTextOverTheDisks() {
    Path file = write("my-shapes.rs", "old");
    write("circle.rs", "on disk");
    CrateSource crate = Project.open(file, Edition.E2018, Map.of(file, "new\r\n")).mainCrate();
    assertThat(crate.name()).isEqualTo("my_shapes");
    assertThat(crate.root().text()).isEqualTo("new\n");
    String sibling = SourceLoader.folderOf(crate.root().name()) + "circle.rs";
    assertThat(crate.files().load(sibling).orElseThrow().edition()).isEqualTo(Edition.E2018);
  }

  @Test
  void findsTargetsWhereCargoDoes() {
    library(
        "app", "my-app", "1.0.0", "autobins = true\n[[bin]]\nname = 'tool'\npath = 'tools/t.rs'");
    for (String root :
        List.of(
            "src/main.rs",
            "src/bin/a.rs",
            "src/bin/b/main.rs",
            "examples/e.rs",
            "tools/t.rs",
            "tests/t.rs",
            "benches/b/main.rs")) {
      write("app/" + root, "");
    }
    Project project = open("app");
    assertThat(project.targets())
        .extracting(Project.Target::label)
        .containsExactly(
            "package my-app",
            "bin my-app",
            "bin tool",
            "bin a",
            "bin b",
            "lib my_app",
            "example e",
            "test t",
            "bench b");
    assertThat(project.mainCrate().edition()).isEqualTo(Edition.E2015);
    assertThat(dependency(project.mainCrate(), "my_app").kind())
        .isEqualTo(CrateSource.Kind.LIBRARY);
  }

  @Test
  void membersInheritFromTheirWorkspace() {
    write(
        "Cargo.toml",
        """
        [workspace]
        members = ["crates/*"]
        exclude = ["crates/old"]
        package = { edition = "2021", version = "3.1.0" }
        dependencies = { base = { path = "crates/base", features = ["a"] } }
        """);
    library("crates/base", "base", "1.0.0", "[features]\na = []\nb = []\nc = []");
    library("crates/old", "old", "1.0.0", "");
    write("crates/top/src/main.rs", "");
    write(
        "crates/top/Cargo.toml",
        """
        package = { name = "top", edition.workspace = true, version.workspace = true }
        dependencies.base = { workspace = true, features = ["b"] }
        """);
    assertThat(open("").targets())
        .extracting(Project.Target::label)
        .containsExactly("workspace", "bin top", "lib base");
    CrateSource top = open("crates/top").mainCrate();
    assertThat(top.edition()).isEqualTo(Edition.E2021);
    assertThat(top.env()).containsEntry("CARGO_PKG_VERSION_MINOR", "1");
    assertThat(dependency(top, "base").features()).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void featuresAreUnifiedAndSwitchOptionalDependenciesOn() {
    library("base", "base", "1.0.0", "[features]\ndefault = ['d']\nd = []\nx = []\ny = []");
    library(
        "mid",
        "mid",
        "1.0.0",
        "[dependencies]\nbase = { path = '../base', default-features = false, features = ['x'] }");
    library(
        "top",
        "top",
        "1.0.0",
        """
        [dependencies]
        renamed = { package = "base", path = "../base", default-features = false, optional = true }
        mid = { path = "../mid", optional = true }
        unused = { version = "1", optional = true }
        [features]
        default = ["renamed?/y", "dep:renamed", "mid", "unused?/z"]
        """);
    CrateSource top = open("top").mainCrate();
    assertThat(top.features()).containsExactlyInAnyOrder("default", "mid");
    assertThat(top.dependencies()).hasSize(2);
    assertThat(dependency(top, "renamed").features()).containsExactlyInAnyOrder("x", "y");
    assertThat(dependency(dependency(top, "mid"), "base")).isSameAs(dependency(top, "renamed"));
  }

  @Test
  void registryPackagesComeFromTheCacheOrVendorAndFollowTheLockFile() {
    for (String version : List.of("1.2.0", "1.10.0", "2.0.0")) {
      library("home/registry/src/index.crates.io-0123/cached-" + version, "cached", version, "");
    }
    library("top/vendor/kept", "kept", "0.3.1", "");
    library("top", "top", "1.0.0", "[dependencies]\ncached = '1.1'\nkept = '0.3'");
    assertThat(dependency(open("top").mainCrate(), "kept").root().name()).contains("vendor");
    assertThat(dependency(open("top").mainCrate(), "cached").root().name()).contains("1.10.0");
    write(
        "top/Cargo.lock", "[[package]]\nname = 'cached'\nversion = '1.2.0'\nsource = 'registry+x'");
    assertThat(dependency(open("top").mainCrate(), "cached").root().name()).contains("1.2.0");
  }

  @Test
  void whatCannotBeHadIsUnavailableWithItsReason() {
    library("derive", "derive", "1.0.0", "[lib]\nproc-macro = true");
    library(
        "top",
        "top",
        "1.0.0",
        """
        [dependencies]
        absent = "1"
        derive = { path = "../derive" }
        top = { path = "." }
        [target.'cfg(windows)'.dependencies]
        other-platform = "1"
        [target.'cfg(all(unix, not(target_os = "macos")))'.dependencies]
        gone = { path = "../gone" }
        """);
    assertThat(open("top").mainCrate().dependencies())
        .filteredOn(dependency -> !dependency.name().equals("top"))
        .map(CrateSource.Unavailable.class::cast)
        .satisfiesExactly(
            absent -> assertThat(absent.obstacle().remedy()).isEqualTo(Doubt.Remedy.FETCH),
            derive ->
                assertThat(derive).isEqualTo(CrateSource.Unavailable.untrustedMacros("derive")),
            gone -> assertThat(gone.reason()).contains("does not exist"));
  }

  @Test
  void devDependenciesAreForExamplesAndTests() {
    library("helper", "helper", "1.0.0", "");
    library("top", "top", "1.0.0", "[dev-dependencies]\nhelper = { path = '../helper' }");
    write("top/examples/e.rs", "");
    Project project = open("top");
    assertThat(project.mainCrate().dependencies()).isEmpty();
    assertThat(dependency(project.load(Selection.DEFAULT).withTests().main(), "helper").name())
        .isEqualTo("helper");
    assertThat(
            dependency(project.load(project.targets().getLast().selection()).main(), "helper")
                .name())
        .isEqualTo("helper");
  }

  @Test
  void aGitDependencyIsTheCheckoutOfItsCommitAndNeverARegistryCopy() {
    String copies = "home/git/checkouts/tools-0123456789abcdef/";
    for (String commit : List.of("aaaaaaa", "bbbbbbb")) {
      write(copies + commit + "/.cargo-ok", "");
      library(
          copies + commit + "/crates/dep",
          "dep",
          "1.0.0",
          "[dependencies]\ninner.path = '../inner'");
      library(copies + commit + "/crates/inner", "inner", "1.0.0", "");
    }
    library("home/registry/src/index.crates.io-0123/dep-1.0.0", "dep", "1.0.0", "");
    library(
        "top",
        "top",
        "1.0.0",
        "[dependencies]\ndep = { git = 'file:///repos/tools.git', branch = 'a/b' }");
    assertThat(open("top").mainCrate().dependencies())
        .singleElement()
        .isInstanceOf(CrateSource.Unavailable.class);

    String clone = "home/git/db/tools-0123456789abcdef/";
    write(clone + "FETCH_HEAD", "a".repeat(40) + "\t\tbranch 'a/b' of file:///repos/tools.git");
    write(clone + "refs/remotes/origin/a/b", "a".repeat(40));
    assertThat(dependency(open("top").mainCrate(), "dep").root().name()).contains("aaaaaaa");

    write(
        "top/Cargo.lock",
        "[[package]]\nname = 'dep'\nversion = '1.0.0'\nsource = 'git+file:///repos/tools.git?branch=a%2Fb#"
            + "b".repeat(40)
            + "'");
    CrateSource inner = dependency(dependency(open("top").mainCrate(), "dep"), "inner");
    assertThat(inner.root().name()).contains("bbbbbbb");
    assertThat(inner.options().own()).isFalse();
  }

  @Test
  void aFileIsLoneUnlessATargetHasItAndNoEditionIsGiven() {
    library("top", "top", "1.0.0", "");
    Path root = write("top/src/lib.rs", "// mod stray;\nmod part;");
    Path part = write("top/src/part.rs", "");
    Path stray = write("top/src/stray.rs", "");
    assertThat(Project.open(part, Map.of(root, "")).mainCrate().name()).isEqualTo("top");
    assertThat(Project.open(part, Edition.E2021, Map.of()).mainCrate().name()).isEqualTo("part");
    assertThat(Project.open(stray, Map.of()).mainCrate().name()).isEqualTo("stray");
  }

  @Test
  void theScriptIsTheOneThatThePackageNames() {
    library("top", "top", "1.0.0", "build = 'tools/make.rs'");
    write("top/tools/make.rs", "");
    assertThat(open("top").mainCrate().options().script()).isEqualTo(CrateOptions.Script.NOT_RUN);
  }

  @Test
  void aFeatureThatAnotherMemberNeedsCannotBeSwitchedOff() {
    write("Cargo.toml", "[workspace]\nmembers = ['base', 'top']");
    library("base", "base", "1.0.0", "[features]\ndefault = ['x']\nx = []\ny = []\nz = []");
    library(
        "top",
        "top",
        "1.0.0",
        "[dependencies]\nbase = { path = '../base', default-features = false, features = ['y'] }");
    Project project = open("");
    Project.Target all = project.targets().getFirst();
    List<FeatureChoice.Switch> switches =
        project.switches(all, FeatureChoice.DEFAULT, project.load(all.selection()));
    assertThat(switches)
        .extracting(each -> each.feature() + " " + each.on() + " " + each.flipped().isPresent())
        .containsExactly("default true true", "x true true", "y true false", "z false true");
    Selection withoutX = project.select(all, switches.get(1).flipped().orElseThrow());
    assertThat(project.load(withoutX).main().features()).containsExactly("y");
  }

  @Test
  void brokenManifestsAreRefusedWithTheCause() {
    assertThatThrownBy(() -> open("")).hasMessageContaining("has no Cargo.toml");
    assertRefused("[package]\nname = ", ":2 is not valid TOML");
    assertRefused("[dependencies]", "no [package] section");
    assertRefused("[package]\nname = 'a'\nedition = 2021", ":3: `edition` must be a string");
    assertRefused("[package]\nname = 'a'\nedition = '2030'", "2015, 2018, 2021 or 2024");
    assertRefused("[package]\nname = 'a'\nedition.workspace = true", "[workspace.package]");
    assertRefused("[package]\nname = 'a'", "nothing to build");
  }

  private void assertRefused(String manifest, String cause) {
    write("Cargo.toml", manifest);
    assertThatThrownBy(() -> open(""))
        .isInstanceOf(UnreadableInput.class)
        .hasMessageContaining(cause);
  }

  private static CrateSource dependency(CrateSource crate, String name) {
    return crate.dependencies().stream()
        .filter(dependency -> dependency.name().equals(name))
        .map(dependency -> ((CrateSource.Available) dependency).source())
        .findFirst()
        .orElseThrow();
  }

  private Project open(String path) {
    return CargoProject.open(
        folder.resolve(path),
        new Disk(Map.of()),
        Map.of("CARGO_HOME", folder.resolve("home").toString()));
  }

  private void library(String path, String name, String version, String rest) {
    write(
        path + "/Cargo.toml",
        "[package]\nname = '" + name + "'\nversion = '" + version + "'\n" + rest);
    write(path + "/src/lib.rs", "");
  }

  private Path write(String path, String text) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      return Files.writeString(folder.resolve(path), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
