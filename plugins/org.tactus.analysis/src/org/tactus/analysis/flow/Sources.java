package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the places from which a stamp can come when an action starts. */
final class Sources {
    /** The start of the action, which stamps the output of an agent that has no input. */
    static final Source NOW = new Now();

    private final List<Source> all = new ArrayList<>();
    private final Map<Source, Flow> flows = new HashMap<>();

    /** A place from which a stamp can come. */
    sealed interface Source {}

    /** What a slot held at the end of the last action. */
    record Held(Region.Slot slot) implements Source {}

    /** A part of one of the samples from {@code $[newest]} to {@code $[oldest]}. */
    record Sample(Region samples, int part, int newest, int oldest) implements Source {}

    private record Now() implements Source {}

    Flow flowOf(Source source) {
        return flows.computeIfAbsent(source, key -> {
            all.add(source);
            return Flow.of(all.size() - 1);
        });
    }

    Source get(int number) {
        return all.get(number);
    }
}
