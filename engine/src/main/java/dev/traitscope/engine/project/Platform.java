package dev.traitscope.engine.project;

import java.util.Set;

/** The one platform that is modelled: x86_64 Linux. */
public final class Platform {
  public static final String TRIPLE = "x86_64-unknown-linux-gnu";

  /** The {@code cfg} options of a debug build, as {@code name} or {@code name=value}. */
  public static final Set<String> OPTIONS =
      Set.of(
          "true",
          "unix",
          "debug_assertions",
          "panic=unwind",
          "target_abi=",
          "target_arch=x86_64",
          "target_endian=little",
          "target_env=gnu",
          "target_family=unix",
          "target_feature=fxsr",
          "target_feature=sse",
          "target_feature=sse2",
          "target_has_atomic=8",
          "target_has_atomic=16",
          "target_has_atomic=32",
          "target_has_atomic=64",
          "target_has_atomic=ptr",
          "target_os=linux",
          "target_pointer_width=64",
          "target_vendor=unknown");

  private Platform() {}
}
