package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.project.Platform;
import java.util.List;
import java.util.Set;

/** The key of a {@code [target]} table: a target's name, or {@code cfg(..)}. */
public sealed interface TargetCondition {
  /** Whether it holds on the modelled platform, when these options are set. */
  boolean holds(Set<String> cfg);

  record Triple(String name) implements TargetCondition {
    @Override
    public boolean holds(Set<String> cfg) {
      return name.equals(Platform.TRIPLE);
    }
  }

  /** {@code name} or {@code name=value}. */
  record IsSet(String option) implements TargetCondition {
    @Override
    public boolean holds(Set<String> cfg) {
      return cfg.contains(option);
    }
  }

  /** Holds if some operand has the wanted value, or if negated, if none has. */
  record Some(List<TargetCondition> operands, boolean wanted, boolean negated)
      implements TargetCondition {
    @Override
    public boolean holds(Set<String> cfg) {
      return negated != operands.stream().anyMatch(operand -> operand.holds(cfg) == wanted);
    }
  }
}
