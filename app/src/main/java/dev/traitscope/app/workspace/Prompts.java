package dev.traitscope.app.workspace;

import java.util.List;

/** The questions that the workspace puts to the user. */
public interface Prompts {
  /** What to do with unsaved text. */
  enum Unsaved {
    SAVE,
    DISCARD,
    CANCEL
  }

  Unsaved askAboutUnsaved(List<String> titles);

  /** Whether to take the disk's text for a file that has changed both there and here. */
  boolean askToReload(String title);

  void showFailure(String heading, String reason);
}
