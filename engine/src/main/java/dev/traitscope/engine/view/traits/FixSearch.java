package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.compile.Compilation;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.Location;
import dev.traitscope.engine.view.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries each proposed change on a copy of the program, and keeps those that work. */
final class FixSearch {
  private static final int MOST_TRIED = 12;
  private static final int MOST_OFFERED = 3;

  private FixSearch() {}

  /** A proposal as plain data, since trying one moves the spans of the others. */
  private record Candidate(Fix fix, Map<String, String> changedTexts) {
    static Candidate of(Proposal proposal) {
      Map<Location, String> replacements = new LinkedHashMap<>();
      proposal
          .edits()
          .forEach(
              edit -> replacements.merge(Location.of(edit.span()), edit.text(), String::concat));
      Map<String, String> texts = new LinkedHashMap<>();
      proposal.edits().stream()
          .collect(Collectors.groupingBy(edit -> edit.span().file()))
          .forEach((file, edits) -> texts.put(file.name(), Proposal.apply(file.text(), edits)));
      return new Candidate(new Fix(proposal.title(), proposal.preview(), replacements), texts);
    }
  }

  static List<Fix> fixes(Explorer explorer, Problem problem) {
    List<String> others = new ArrayList<>(messages(explorer));
    others.remove(problem.message());
    Map<String, Fix> fixes = new LinkedHashMap<>();
    for (Candidate candidate : explorer.ask(checked -> candidates(checked, problem))) {
      if (fixes.size() < MOST_OFFERED
          && !fixes.containsKey(candidate.fix.title())
          && works(explorer, others, candidate)) {
        fixes.put(candidate.fix.title(), candidate.fix);
      }
    }
    return List.copyOf(fixes.values());
  }

  private static List<Candidate> candidates(Compilation checked, Problem problem) {
    Set<SourceFile> editable = Set.copyOf(checked.files());
    return checked.diagnostics().stream()
        .filter(error -> Problem.of(error).equals(problem))
        .limit(1)
        .map(error -> new Fault(Cast.around(checked, error), error))
        .flatMap(fault ->
            Stream.of(GoalFixes.of(fault), CallFixes.of(fault), ItemFixes.of(fault))
                .flatMap(List::stream))
        .filter(proposal ->
            proposal.edits().stream().allMatch(edit -> editable.contains(edit.span().file())))
        .limit(MOST_TRIED)
        .map(Candidate::of)
        .toList();
  }

  /** It must leave fewer errors like this one, and no error that was not there. */
  private static boolean works(Explorer explorer, List<String> otherErrors, Candidate candidate) {
    Explorer changed = explorer;
    for (Map.Entry<String, String> file : candidate.changedTexts.entrySet()) {
      changed = changed.withText(file.getKey(), file.getValue());
    }
    List<String> allowed = new ArrayList<>(otherErrors);
    return messages(changed).stream().allMatch(allowed::remove);
  }

  private static List<String> messages(Explorer explorer) {
    return explorer.problems().stream().filter(Problem::blocks).map(Problem::message).toList();
  }
}
