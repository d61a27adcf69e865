package dev.softvsp.io;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers what a user should be told: each thing once, and not without end. */
final class Notices implements Consumer<String> {
  private static final int MOST = 20;

  private final Set<String> notices = new LinkedHashSet<>();

  @Override
  public void accept(String notice) {
    if (notices.size() < MOST) {
      notices.add(notice);
    }
  }

  List<String> list() {
    return List.copyOf(notices);
  }
}
