package dev.traitscope.engine.index;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A resource whose lines are {@code owner = name name ...}. A {@code ?} marks what is unstable. */
final class NameListing {
  private static final String SEPARATOR = " = ";
  private static final String UNSTABLE = "?";

  private final Map<String, String> namesByOwner = new HashMap<>();

  static NameListing read(String resource) {
    NameListing table = new NameListing();
    try (InputStream in = NameListing.class.getResourceAsStream(resource)) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      for (String line : text.lines().toList()) {
        int split = line.indexOf(SEPARATOR);
        table.namesByOwner.put(
            line.substring(0, split), line.substring(split + SEPARATOR.length()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }

  Set<String> owners() {
    return namesByOwner.keySet();
  }

  List<String> names(String owner) {
    String names = namesByOwner.get(owner);
    return names == null ? List.of() : List.of(names.split(" "));
  }

  boolean lists(String owner, String name) {
    List<String> names = names(owner);
    return names.contains(name) || names.contains(UNSTABLE + name);
  }

  boolean listsAsUnstable(String owner, String name) {
    return names(owner).contains(UNSTABLE + name);
  }

  SortedMap<String, List<String>> stable() {
    SortedMap<String, List<String>> stable = new TreeMap<>();
    for (String owner : owners()) {
      List<String> names =
          names(owner).stream().filter(name -> !name.startsWith(UNSTABLE)).toList();
      if (!names.isEmpty()) {
        stable.put(owner, names);
      }
    }
    return stable;
  }
}
