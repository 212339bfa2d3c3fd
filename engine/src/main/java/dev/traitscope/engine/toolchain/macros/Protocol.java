package dev.traitscope.engine.toolchain.macros;

import dev.traitscope.engine.toolchain.Json;
import dev.traitscope.engine.toolchain.macros.MacroLibrary.Call;
import dev.traitscope.engine.toolchain.macros.MacroLibrary.Exported;
import dev.traitscope.engine.toolchain.macros.MacroLibrary.Kind;
import dev.traitscope.engine.toolchain.macros.MacroToken.Origin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The server's requests and answers. They are unstable, so only known versions are spoken to. */
record Protocol(Connection connection) {
  private static final List<Integer> KNOWN_VERSIONS = List.of(6);

  /** Checks the version, and asks for the spans that keep place and context apart. */
  void greet() throws IOException {
    int version = ask("ApiVersionCheck", Map.of()).get("ApiVersionCheck").number();
    if (!KNOWN_VERSIONS.contains(version)) {
      throw new IOException(
          "the toolchain's macro server speaks version "
              + version
              + " of its protocol, and traitscope knows version "
              + KNOWN_VERSIONS.getLast());
    }
    var _ = ask("SetConfig", Map.of("span_mode", "RustAnalyzer"));
  }

  List<Exported> list(Path library) throws IOException {
    Json answer = ask("ListMacros", Map.of("dylib_path", library.toString())).get("ListMacros");
    if (answer.get("Err").isPresent()) {
      throw new IOException(answer.get("Err").text());
    }
    List<Exported> macros = new ArrayList<>();
    for (Json entry : answer.get("Ok").items()) {
      Json kind = entry.items().getLast();
      macros.add(
          new Exported(
              entry.items().getFirst().text(),
              kind.is("CustomDerive")
                  ? Kind.DERIVE
                  : kind.is("Attr") ? Kind.ATTRIBUTE : Kind.FUNCTION));
    }
    return macros;
  }

  MacroLibrary.Result expand(Path library, Call call) throws IOException {
    Json answer = ask("ExpandMacro", request(library, call)).get("ExpandMacroExtended");
    if (answer.get("Err").isPresent()) {
      return new MacroLibrary.Panic(answer.get("Err").text());
    }
    Json output = answer.get("Ok");
    return new MacroLibrary.Output(
        FlatReader.read(output.get("tree"), output.get("span_data_table")));
  }

  private static Map<String, Object> request(Path library, Call call) {
    FlatWriter.Spans spans = new FlatWriter.Spans();
    Map<String, Integer> sites = new TreeMap<>();
    sites.put("call_site", spans.rowOf(Origin.CALL_SITE));
    sites.put("mixed_site", spans.rowOf(Origin.MIXED_SITE));
    // Stable macros cannot ask for this one.
    sites.put("def_site", spans.rowOf(Origin.MIXED_SITE));
    Map<String, Object> request = new LinkedHashMap<>();
    request.put("lib", library.toString());
    request.put("macro_name", call.macro().name());
    request.put("macro_body", FlatWriter.write(call.input(), spans));
    if (call.macro().kind() == Kind.ATTRIBUTE) {
      request.put("attributes", FlatWriter.write(call.arguments(), spans));
    }
    request.put("has_global_spans", sites);
    request.put("span_data_table", spans.table());
    request.put(
        "env",
        new TreeMap<>(call.env())
            .entrySet().stream().map(pair -> List.of(pair.getKey(), pair.getValue())).toList());
    if (call.env().get("CARGO_MANIFEST_DIR") instanceof String folder) {
      request.put("current_dir", folder);
    }
    return request;
  }

  private Json ask(String kind, Map<String, ?> request) throws IOException {
    return Json.parse(connection.exchange(Json.write(Map.of(kind, request))));
  }
}
