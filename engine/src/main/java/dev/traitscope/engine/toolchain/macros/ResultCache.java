package dev.traitscope.engine.toolchain.macros;

import dev.traitscope.engine.toolchain.macros.MacroLibrary.Call;
import dev.traitscope.engine.toolchain.macros.MacroLibrary.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What macros gave for each input. What has gone unused the longest makes room for the new. */
final class ResultCache {
  private static final int MAX_TOKENS = 1_500_000;

  private record Key(MacroLibrary library, Call call) {}

  private final LinkedHashMap<Key, Result> results = new LinkedHashMap<>(16, 0.75f, true);
  private long tokens;

  synchronized @Nullable Result find(MacroLibrary library, Call call) {
    return results.get(new Key(library, call));
  }

  synchronized void add(MacroLibrary library, Call call, Result result) {
    if (result instanceof MacroLibrary.Output output && includesAFile(output.tokens())) {
      return;
    }
    results.put(new Key(library, call), result);
    tokens += weight(call, result);
    while (tokens > MAX_TOKENS && results.size() > 1) {
      Map.Entry<Key, Result> oldest = results.pollFirstEntry();
      tokens -= weight(oldest.getKey().call(), oldest.getValue());
    }
  }

  /** A macro that reads a file includes it too, which is how Cargo learns when to run it again. */
  private static boolean includesAFile(List<MacroToken> tokens) {
    return tokens.stream()
        .anyMatch(token ->
            switch (token) {
              case MacroToken.Word(String text, _, _) ->
                  text.equals("include_str") || text.equals("include_bytes");
              case MacroToken.Group group -> includesAFile(group.tokens());
              case MacroToken.Punct _, MacroToken.Literal _ -> false;
            });
  }

  private static int weight(Call call, Result result) {
    return 1
        + MacroToken.count(call.input())
        + MacroToken.count(call.arguments())
        + (result instanceof MacroLibrary.Output output ? MacroToken.count(output.tokens()) : 0);
  }
}
