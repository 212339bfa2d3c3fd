package dev.traitscope.engine.view.code;

import org.jspecify.annotations.Nullable;

/**
 * A field or method that may follow a dot.
 *
 * @param detail a field's type, or a method's signature
 * @param trait the trait that supplies a method; null for a field or an inherent method
 */
public record Completion(String name, boolean isMethod, String detail, @Nullable String trait) {}
