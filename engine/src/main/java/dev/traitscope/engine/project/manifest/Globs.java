package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.source.Cancellation;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Expands the patterns in a workspace's lists of members. */
final class Globs {
  private Globs() {}

  /** The folders that an entry of a list matches; as in Cargo, the entry itself if nothing does. */
  static List<Path> folders(Table section, String key, String pattern) {
    Path literal = section.resolve(key, pattern);
    if (!pattern.matches(".*[*?\\[].*")) {
      return List.of(literal);
    }
    List<Path> matches = List.of(section.resolve(key, pattern.startsWith("/") ? "/" : "."));
    try {
      for (String part : pattern.split("/", -1)) {
        matches = matches.stream().flatMap(folder -> step(folder, part)).distinct().toList();
      }
    } catch (PatternSyntaxException | InvalidPathException _) {
      throw section.refusal(key, "`" + pattern + "` is not a valid pattern");
    }
    if (pattern.endsWith("/**")) {
      Path start = section.resolve(key, pattern.substring(0, pattern.length() - "**".length()));
      matches = matches.stream().filter(match -> !match.equals(start)).toList();
    }
    return matches.isEmpty()
        ? List.of(literal)
        : matches.stream().filter(Files::isDirectory).toList();
  }

  private static Stream<Path> step(Path folder, String part) {
    return switch (part) {
      case "", ".", ".." -> Stream.of(folder.resolve(part).normalize());
      case "**" -> withAllBelow(folder);
      default -> {
        // Braces and backslashes mean nothing in Cargo's patterns.
        PathMatcher matcher =
            folder.getFileSystem().getPathMatcher("glob:" + part.replaceAll("[{}\\\\]", "\\\\$0"));
        yield Disk.entries(folder).stream().filter(entry -> matcher.matches(entry.getFileName()));
      }
    };
  }

  private static Stream<Path> withAllBelow(Path folder) {
    Cancellation.poll();
    return Stream.concat(
        Stream.of(folder),
        Disk.entries(folder).stream()
            .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
            .flatMap(Globs::withAllBelow));
  }
}
