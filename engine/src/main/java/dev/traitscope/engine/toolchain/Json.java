package dev.traitscope.engine.toolchain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.jr.ob.JSON;

/** A JSON value from one of the toolchain's programs. A wrong shape is an {@link IOException}. */
public final class Json {
  private final String name;
  private final @Nullable Object value;

  private Json(String name, @Nullable Object value) {
    this.name = name;
    this.value = value;
  }

  public static Json parse(String text) throws IOException {
    try {
      return new Json("the answer", JSON.std.anyFrom(text));
    } catch (JacksonException e) {
      throw new IOException("the answer is not JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** Takes maps, lists, strings and numbers. */
  public static String write(Object value) {
    return JSON.std.asString(value);
  }

  /** An object's member, which is absent if this is no object or lacks it. */
  public Json get(String key) {
    return new Json("`" + key + "`", value instanceof Map<?, ?> members ? members.get(key) : null);
  }

  public boolean isPresent() {
    return value != null;
  }

  public boolean is(Object expected) {
    return expected.equals(value);
  }

  public String text() throws IOException {
    return as(String.class, "a string");
  }

  public boolean flag() throws IOException {
    return as(Boolean.class, "true or false");
  }

  /** An unsigned number of 32 bits may come out negative. */
  public int number() throws IOException {
    return as(Number.class, "a number").intValue();
  }

  public List<Json> items() throws IOException {
    List<?> items = as(List.class, "a list");
    return items.stream().map(item -> new Json("an item of " + name, item)).toList();
  }

  public List<String> texts() throws IOException {
    List<String> texts = new ArrayList<>();
    for (Json item : items()) {
      texts.add(item.text());
    }
    return texts;
  }

  public int[] numbers() throws IOException {
    List<?> items = as(List.class, "a list");
    int[] numbers = new int[items.size()];
    for (int at = 0; at < numbers.length; at++) {
      numbers[at] = new Json(name, items.get(at)).number();
    }
    return numbers;
  }

  private <T> T as(Class<T> type, String description) throws IOException {
    if (value == null || !type.isInstance(value)) {
      throw new IOException(name + " is not " + description);
    }
    return type.cast(value);
  }
}
