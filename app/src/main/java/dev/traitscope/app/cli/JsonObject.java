package dev.traitscope.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.jr.ob.JSON;

/** A JSON object whose fields keep their order, and may be null. */
final class JsonObject {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  JsonObject with(String name, @Nullable Object value) {
    fields.put(name, plain(value));
    return this;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    return switch (value) {
      case JsonObject object -> object.fields;
      case List<?> list -> list.stream().map(JsonObject::plain).toList();
      case null, default -> value;
    };
  }

  @Override
  public String toString() {
    return JSON.builder().enable(JSON.Feature.WRITE_NULL_PROPERTIES).build().asString(fields);
  }
}
