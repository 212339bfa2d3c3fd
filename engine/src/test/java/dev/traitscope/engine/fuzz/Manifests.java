package dev.traitscope.engine.fuzz;

import dev.traitscope.engine.project.cargo.CargoCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils one of a project's TOML files: mostly it still parses, but says something odd. */
record Manifests(Dice dice) {
  private static final Pattern STRING = Pattern.compile("\"[^\"\n]*\"|true|false");
  private static final Pattern KEY = Pattern.compile("(?m)(?<=^|[\\[.]|[{,] )[\\w-]+(?= =|[\\].])");

  private static final List<String> VALUES =
      Dice.words(
          """
          "" "." ".." "*" "**" "[" "a/[b" "{a" "\\u0000" "\\u00e9\\U0001F980" "<FF>" "a/" "/a" "?/a" "dep:" "a?/" "dep/a/b" "default"
          "app" "dep" "../dep" "src" "Cargo.toml" "1" "1." "=" ">=,<" "^*" "1.*.2" "~1.2.3-" "1.0.0-01+"
          "99999999999999999999.0.0" "0.0.0-99999999999999999999" "2024" "cfg(" "cfg(not())" "--cfg" "-C"
          0 -1 1.5 9223372036854775807 true false 1979-05-27 [] [[]] [1] [""] ["a",1] [{}] {} {workspace=true}
          {path="."} {path=1} {version=""} {git=""} {package="",path="dep"} ["--cfg"] ["--cfg","a="]
          """);

  private static final List<String> KEYS =
      Dice.words(
          """
          package workspace dependencies dev-dependencies build-dependencies features target lib bin test
          example patch replace profile dev crates-io source build name version edition path members
          exclude default-members resolver optional default default-features required-features inherits
          proc-macro crate-type rust-version panic overflow-checks replace-with directory rustflags env
          git registry checksum default-run autobins links "" 'cfg(' 'cfg(all(a="b",))' "*" dep app
          """);

  CargoCase spoil(CargoCase project) {
    Map<String, String> files = new TreeMap<>(project.files());
    List<String> names =
        files.keySet().stream()
            .filter(name -> name.endsWith(".toml") || name.endsWith(".lock"))
            .toList();
    for (int count = names.isEmpty() ? 0 : 1 + dice.below(2); count > 0; count--) {
      files.computeIfPresent(dice.pick(names), (_, text) -> spoil(text));
    }
    return new CargoCase(project.name(), project.settings(), files);
  }

  private String spoil(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int at = dice.below(lines.size() + 1);
    switch (dice.below(8)) {
      case 0, 1, 2 -> {
        return replace(text, STRING, dice.pick(VALUES));
      }
      case 3 -> {
        return replace(text, KEY, dice.pick(KEYS));
      }
      case 4 -> {
        return text.substring(0, dice.below(text.length() + 1));
      }
      case 5 -> lines.add(at, key() + " = " + dice.pick(VALUES));
      case 6 -> lines.subList(at, Math.min(at + 1, lines.size())).clear();
      default -> {
        lines.add(dice.oneOf("[%s]", "[[%s]]").formatted(key()));
        lines.add(key() + " = " + dice.pick(VALUES));
      }
    }
    return String.join("\n", lines);
  }

  private String key() {
    return dice.pick(KEYS) + dice.some(2, "", () -> "." + dice.pick(KEYS));
  }

  private String replace(String text, Pattern pattern, String replacement) {
    List<MatchResult> places = pattern.matcher(text).results().toList();
    if (places.isEmpty()) {
      return text;
    }
    MatchResult place = dice.pick(places);
    return text.substring(0, place.start()) + replacement + text.substring(place.end());
  }
}
