package dev.traitscope.engine.tools;

import dev.traitscope.engine.index.StdIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Regenerates the table of where std defines its types and traits. Rustdoc leaves a page at the
 * defining path that redirects to the public one. The arguments are the folder {@code
 * share/doc/rust/html} and the table's file.
 */
public final class StdHomesWriter {
  /** Each re-exports from those before it. */
  private static final List<String> CRATES = List.of("core", "alloc", "std");

  private static final List<String> KINDS = List.of("struct", "enum", "union", "trait");
  private static final Pattern REDIRECT = Pattern.compile("content=\"0;URL=([^\"]+)\"");
  private static final int LONGEST_REDIRECT = 1000;

  /** A re-export may have a page of its own too, which says nothing of the definition. */
  private static final Comparator<Entry> ORIGINAL_FIRST =
      Comparator.comparingInt((Entry entry) -> CRATES.indexOf(entry.home().getFirst()))
          .thenComparing(entry -> !entry.isRedirected())
          .thenComparingInt(entry -> -entry.home().size());

  private record Entry(String publicModule, List<String> home, boolean isRedirected) {
    String text() {
      return publicModule + "@" + String.join("::", home);
    }
  }

  private final Path docs;
  private final Map<Path, Path> redirectsByTarget = new HashMap<>();

  private StdHomesWriter(Path docs) {
    this.docs = docs;
  }

  public static void main(String[] args) throws IOException {
    StdHomesWriter writer = new StdHomesWriter(Path.of(args[0]).toAbsolutePath().normalize());
    for (String crate : CRATES) {
      writer.readRedirects(crate);
    }
    Map<String, List<Entry>> entries = new TreeMap<>();
    StdIndex.stableItems()
        .forEach((module, names) ->
            names.forEach(name ->
                writer
                    .entry(module, name)
                    .ifPresent(entry ->
                        entries.computeIfAbsent(name, _ -> new ArrayList<>()).add(entry))));
    List<String> lines = new ArrayList<>();
    entries.forEach((name, found) ->
        lines.add(
            name
                + " = "
                + found.stream()
                    .sorted(ORIGINAL_FIRST)
                    .map(Entry::text)
                    .collect(Collectors.joining(" "))));
    Files.write(Path.of(args[1]), lines);
  }

  private void readRedirects(String crate) throws IOException {
    try (Stream<Path> files = Files.walk(docs.resolve(crate))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (Files.size(file) < LONGEST_REDIRECT) {
          Matcher redirect = REDIRECT.matcher(Files.readString(file));
          if (redirect.find()) {
            redirectsByTarget.put(file.resolveSibling(redirect.group(1)).normalize(), file);
          }
        }
      }
    }
  }

  private Optional<Entry> entry(String module, String name) {
    return CRATES.stream()
        .map(crate -> docs.resolve(crate).resolve(module.replace("::", "/")))
        .flatMap(folder -> KINDS.stream().map(kind -> folder.resolve(kind + "." + name + ".html")))
        .filter(page -> Files.exists(page) && !redirectsByTarget.containsValue(page))
        .findFirst()
        .map(page -> {
          Path home =
              docs.relativize(redirectsByTarget.getOrDefault(page, page).resolveSibling(""));
          List<String> segments = new ArrayList<>();
          home.forEach(segment -> segments.add(segment.toString()));
          return new Entry(module, segments, redirectsByTarget.containsKey(page));
        });
  }
}
