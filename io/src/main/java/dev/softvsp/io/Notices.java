package dev.softvsp.io;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Collects warnings for the user, without duplicates and up to a fixed number. */
final class Notices implements Consumer<String> {
  private static final int MAX_COUNT = 20;

  private final Set<String> notices = new LinkedHashSet<>();

  @Override
  public void accept(String notice) {
    if (notices.size() < MAX_COUNT) {
      notices.add(notice);
    }
  }

  List<String> list() {
    return List.copyOf(notices);
  }
}
