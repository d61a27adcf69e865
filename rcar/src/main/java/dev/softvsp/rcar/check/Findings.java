package dev.softvsp.rcar.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a check found: the first refusal, or for an accepted job its likely mistakes. */
public record Findings(@Nullable Refusal refusal, List<String> warnings) {}
