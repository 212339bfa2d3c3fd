package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.project.UnreadableInput;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A table of a TOML file. A value of the wrong type is refused with its file, line and key. */
public record Table(Path file, TomlTable toml) {

  public static Table parse(Path file, String text) {
    TomlParseResult result;
    try {
      result = Toml.parse(text);
    } catch (StackOverflowError e) {
      throw new UnreadableInput(file + " is nested too deeply to be a manifest");
    }
    if (result.hasErrors()) {
      TomlParseError error = result.errors().getFirst();
      throw new UnreadableInput(
          file + ":" + error.position().line() + " is not valid TOML: " + error.getMessage());
    }
    return new Table(file, result);
  }

  public SortedSet<String> keys() {
    return new TreeSet<>(toml.keySet());
  }

  public boolean isTable(String key) {
    return toml.get(List.of(key)) instanceof TomlTable;
  }

  public Optional<Table> table(String key) {
    return value(key, TomlTable.class, "a table").map(inner -> new Table(file, inner));
  }

  public Optional<String> string(String key) {
    return value(key, String.class, "a string in quotes");
  }

  /** Older manifests spell their flags with underscores. */
  public Optional<Boolean> flag(String key) {
    return value(key, Boolean.class, "true or false")
        .or(() -> value(key.replace('-', '_'), Boolean.class, "true or false"));
  }

  /** A path, which is relative to the file. */
  public Optional<Path> path(String key) {
    return string(key).map(text -> resolve(key, text));
  }

  public Path resolve(String key, String relative) {
    try {
      return file.resolveSibling(relative).normalize();
    } catch (InvalidPathException e) {
      throw wrong(key, "a valid path");
    }
  }

  public List<String> strings(String key) {
    return list(key, String.class, "a list of strings");
  }

  public List<Table> tables(String key) {
    return list(key, TomlTable.class, "written [[" + key + "]]").stream()
        .map(inner -> new Table(file, inner))
        .toList();
  }

  public UnreadableInput wrong(String key, String wanted) {
    String line =
        Optional.ofNullable(toml.inputPositionOf(List.of(key)))
            .map(position -> ":" + position.line())
            .orElse("");
    return new UnreadableInput(file + line + ": `" + key + "` must be " + wanted);
  }

  private <T> List<T> list(String key, Class<T> element, String wanted) {
    List<Object> values =
        value(key, TomlArray.class, wanted).map(TomlArray::toList).orElse(List.of());
    if (!values.stream().allMatch(element::isInstance)) {
      throw wrong(key, wanted);
    }
    return values.stream().map(element::cast).toList();
  }

  private <T> Optional<T> value(String key, Class<T> type, String wanted) {
    Object value = toml.get(List.of(key));
    if (value != null && !type.isInstance(value)) {
      throw wrong(key, wanted);
    }
    return Optional.ofNullable(type.cast(value));
  }
}
