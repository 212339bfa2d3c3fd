package dev.traitscope.app.workspace;

import java.util.List;

/** The questions that the workspace puts to the user. Dismissing one never changes anything. */
public interface Prompts {
  /** What to do with unsaved text. */
  enum Unsaved {
    SAVE,
    DISCARD,
    CANCEL
  }

  /** Why saving could destroy something that the user has not seen. */
  enum Conflict {
    CHANGED,
    /** The text is from a draft that does not say what it was made from. */
    MAY_HAVE_CHANGED,
    /** What is on the disk now cannot be read as text. */
    UNREADABLE
  }

  /** What to do about a conflict. */
  enum Resolution {
    OVERWRITE,
    RELOAD,
    CANCEL
  }

  Unsaved askAboutUnsaved(List<String> titles);

  /** Whether to take the disk's text for a file that has changed both there and here. */
  boolean askToReload(String title);

  Resolution askBeforeOverwriting(String title, Conflict conflict);

  void showFailure(String heading, String reason);
}
