package dev.traitscope.engine.project.cargo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One project of {@code projects/cargo-rules.txt}.
 *
 * <p>Its settings come first. {@code cargo} is the command ({@code run} if it prints or exits, else
 * {@code check}), {@code folder} is where that starts, and {@code open} is a file to open in place
 * of the command's options. {@code print} makes a {@code main.rs} that prints an expression. The
 * outcome is {@code prints}, {@code exit}, {@code errors}, or {@code refused} with a part of our
 * message.
 *
 * <p>{@code --- PATH} starts a file, in which {@code <FF>} is a byte. {@code +++ FOLDER NAME
 * VERSION [EDITION]} starts a manifest. A package with no sources gets a library that tells its
 * version, folder and features. A {@code vendor} folder stands in for the registry, and {@code
 * home} for Cargo's home.
 */
public record CargoCase(String name, Map<String, String> settings, Map<String, String> files) {
  private static final String FEATURES = "[features]\ndefault = []\na = []\nb = []\n";
  private static final String LIBRARY =
      """
      pub const V: &str = concat!(env!("CARGO_PKG_VERSION"), " FOLDER");
      pub fn f() -> String {
          let all = [(cfg!(feature = "a"), "a"), (cfg!(feature = "b"), "b"), (cfg!(feature = "default"), "default")];
          all.iter().filter(|it| it.0).map(|it| it.1).collect::<Vec<_>>().join(" ")
      }
      """;

  /** How a command ended. {@code errors} are sorted, each as {@code CODE file:line}. */
  public record Result(boolean refused, List<String> errors, String stdout, int exit) {
    public static final Result REFUSED = new Result(true, List.of(), "", 0);

    public static Result ofErrors(Stream<String> errors) {
      return new Result(false, errors.distinct().sorted().toList(), "", 0);
    }
  }

  public static List<CargoCase> all() throws IOException {
    try (InputStream in = CargoCase.class.getResourceAsStream("/projects/cargo-rules.txt")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return Stream.of(text.replace("\r\n", "\n").split("\n=== "))
          .skip(1)
          .map(CargoCase::parse)
          .toList();
    }
  }

  private static CargoCase parse(String text) {
    String[] parts = text.split("(?m)^(?=--- |\\+\\+\\+ )", -1);
    List<String> head = parts[0].lines().toList();
    Map<String, String> settings =
        head.stream()
            .skip(1)
            .map(line -> line.split(": ", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    Map<String, String> files = new TreeMap<>();
    List<String> packages = new ArrayList<>();
    for (String part : List.of(parts).subList(1, parts.length)) {
      String[] words = part.substring(0, part.indexOf('\n')).split(" ", -1);
      String body = part.substring(part.indexOf('\n') + 1);
      if (words[0].equals("---")) {
        files.put(words[1], body);
      } else {
        packages.add(words[1]);
        files.put(
            in(words[1], "Cargo.toml"),
            "[package]\nname = '%s'\nversion = '%s'\nedition = '%s'\n%s%s"
                .formatted(
                    words[2],
                    words[3],
                    words.length > 4 ? words[4] : "2021",
                    body,
                    body.contains("[features]") || words[2].equals("app") ? "" : FEATURES));
      }
    }
    if (settings.get("print") instanceof String expression) {
      files.put(
          in(settings.getOrDefault("folder", "."), "src/main.rs"),
          "fn main() { println!(\"{:?}\", " + expression + "); }");
    }
    packages.forEach(folder -> complete(folder, files));
    return new CargoCase(head.getFirst(), settings, files);
  }

  private static void complete(String folder, Map<String, String> files) {
    if (files.keySet().stream().noneMatch(file -> file.startsWith(in(folder, "src/")))) {
      files.put(in(folder, "src/lib.rs"), LIBRARY.replace("FOLDER", folder));
    }
    if (folder.startsWith("vendor")) {
      files.put(in(folder, ".cargo-checksum.json"), "{\"files\":{},\"package\":null}");
      files.putIfAbsent(
          ".cargo/config.toml",
          "source.crates-io.replace-with = 'v'\nsource.v.directory = 'vendor'");
    }
  }

  private static String in(String folder, String file) {
    return folder.equals(".") ? file : folder + "/" + file;
  }

  /** Writes the project, and gives the folder in which its command starts. */
  public Path writeTo(Path root) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      String bytes =
          Pattern.compile("<([0-9A-F]{2})>")
              .matcher(file.getValue())
              .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
      Path path = root.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, bytes, StandardCharsets.ISO_8859_1);
    }
    return root.resolve(settings.getOrDefault("folder", ""));
  }

  public List<String> command() {
    boolean runs = settings.containsKey("prints") || settings.containsKey("exit");
    return List.of(settings.getOrDefault("cargo", runs ? "run" : "check").split(" "));
  }

  public Result expected() {
    if (settings.containsKey("refused")) {
      return Result.REFUSED;
    }
    if (settings.get("errors") instanceof String errors) {
      return Result.ofErrors(Stream.of(errors.split(", ")));
    }
    String stdout = settings.get("prints") instanceof String line ? line + "\n" : "";
    return new Result(
        false, List.of(), stdout, Integer.parseInt(settings.getOrDefault("exit", "0")));
  }
}
