package dev.traitscope.engine.agreement;

import dev.traitscope.engine.source.Edition;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A part of the toolchain's documentation. Its examples are read where they are installed. */
enum Manual {
  BOOK("book", "(ch|appendix)[^/]*"),
  RUST_BY_EXAMPLE("rust-by-example", "(?!(es|ja|ko|zh)/).*"),
  REFERENCE("reference", ".*"),
  ERROR_INDEX("error_codes", "E\\d+"),
  STD(
      "std",
      "(any|borrow|boxed|cell|clone|cmp|collections|convert|default|fmt|iter|marker|mem|ops|option|"
          + "rc|result|string|vec)/[^/]*|primitive\\.(array|bool|char|f64|i32|slice|str|tuple)");

  private static final Pattern BOOK_BLOCK =
      Pattern.compile("(?s)<code class=\"language-rust([^\"]*)\">(.*?)</code>");

  /** Only an API example's link to the playground has its hidden lines. */
  private static final Pattern PLAYGROUND_LINK =
      Pattern.compile("href=\"https://play\\.rust-lang\\.org/\\?code=([^\"&]*)([^\"]*)\"");

  private static final Pattern EDITION = Pattern.compile("edition=?(\\d{4})");

  private final String folder;
  private final String pageNames;

  Manual(String folder, String pageNames) {
    this.folder = folder;
    this.pageNames = pageNames;
  }

  /** Each example in scope once, in the order of the pages' names. */
  List<Example> examples(Path documentation) throws IOException {
    Path root = documentation.resolve(folder);
    Map<String, Example> byText = new LinkedHashMap<>();
    for (Path page : pages(root)) {
      String html = Files.readString(page);
      Pattern pattern = this == STD ? PLAYGROUND_LINK : BOOK_BLOCK;
      List<MatchResult> blocks = pattern.matcher(html).results().toList();
      for (int index = 0; index < blocks.size(); index++) {
        String place = documentation.relativize(page) + ", example " + (index + 1);
        Example example = example(place, blocks.get(index));
        byText.putIfAbsent(example.text(), example);
      }
    }
    return byText.values().stream().filter(Example::isInScope).toList();
  }

  private List<Path> pages(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> root.relativize(file).toString().matches("(" + pageNames + ")\\.html"))
          .filter(file -> !file.endsWith("print.html"))
          .sorted()
          .toList();
    }
  }

  private Example example(String place, MatchResult block) {
    String tags = block.group(this == STD ? 2 : 1);
    String text =
        this == STD
            ? URLDecoder.decode(block.group(1), StandardCharsets.UTF_8)
            : plain(block.group(2));
    Edition edition =
        EDITION
            .matcher(tags)
            .results()
            .findFirst()
            .flatMap(year -> Edition.ofYear(year.group(1)))
            .orElse(this == ERROR_INDEX ? Edition.E2021 : Edition.E2024);
    return new Example(place, text + "\n", edition, tags.contains("no_run"));
  }

  private static String plain(String html) {
    return html.replaceAll("<[^>]*>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replaceAll("&#(39|x27);", "'")
        .replace("&amp;", "&");
  }
}
