package dev.traitscope.engine.project.trusted;

import dev.traitscope.engine.project.trusted.UnitGraph.Side;
import dev.traitscope.engine.toolchain.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What a build has made, from Cargo's JSON messages.
 *
 * @param macros the compiled library of each macro package, by the package's id
 * @param errors the first compile error of each package that has one, with its place
 */
record Products(Map<Side, Script> scripts, Map<String, Path> macros, Map<String, String> errors) {

  /** What a build script has set. An option is {@code name} or {@code name=value}. */
  record Script(Set<String> cfg, Map<String, String> env) {}

  /** {@code programFolder} is where Cargo puts what is built for the program, and not the host. */
  static Products parse(String messages, Path programFolder) throws IOException {
    Products products = new Products(new HashMap<>(), new HashMap<>(), new HashMap<>());
    for (String line : messages.lines().filter(Products::isMessage).toList()) {
      Json message = Json.parse(line);
      Json reason = message.get("reason");
      if (reason.is("build-script-executed")) {
        products.addScript(message, programFolder);
      } else if (reason.is("compiler-artifact")) {
        products.addArtifact(message);
      } else if (reason.is("compiler-message") && message.get("message").get("level").is("error")) {
        products.errors.putIfAbsent(
            message.get("package_id").text(), describe(message.get("message")));
      }
    }
    return products;
  }

  /** How many units a build has finished, from its messages so far. */
  static int countFinished(String messages) {
    return (int)
        messages
            .lines()
            .filter(line -> isMessage(line) && !line.startsWith("{\"reason\":\"compiler-message"))
            .count();
  }

  /** What a macro prints while another one is compiled stands among the messages. */
  private static boolean isMessage(String line) {
    return line.startsWith("{\"reason\":");
  }

  private void addScript(Json message, Path programFolder) throws IOException {
    String outDir = message.get("out_dir").text();
    Map<String, String> env = new HashMap<>(Map.of("OUT_DIR", outDir));
    for (Json pair : message.get("env").items()) {
      env.put(pair.texts().getFirst(), pair.texts().getLast());
    }
    Set<String> cfg = new HashSet<>();
    for (String option : message.get("cfgs").texts()) {
      cfg.add(option.strip().replaceFirst("(?s)\\s*=\\s*\"(.*)\"$", "=$1"));
    }
    scripts.put(
        new Side(message.get("package_id").text(), !Path.of(outDir).startsWith(programFolder)),
        new Script(cfg, env));
  }

  private void addArtifact(Json message) throws IOException {
    if (message.get("target").get("kind").texts().contains("proc-macro")) {
      for (String file : message.get("filenames").texts()) {
        if (file.matches(".*\\.(so|dylib|dll)")) {
          macros.put(message.get("package_id").text(), Path.of(file));
        }
      }
    }
  }

  private static String describe(Json error) throws IOException {
    for (Json span : error.get("spans").items()) {
      if (span.get("is_primary").flag()) {
        return "%s:%d: %s"
            .formatted(
                span.get("file_name").text(),
                span.get("line_start").number(),
                error.get("message").text());
      }
    }
    return error.get("message").text();
  }
}
