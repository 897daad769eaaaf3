package org.tactus.ide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.DeepStack;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Occurrence;

/** Finds the occurrences of an entity in all programs that read the file which declares the entity. */
final class References {
    final Map<Unit, CheckResult> programs = new LinkedHashMap<>();
    private final Entity entity;

    References(Snapshot snapshot, Entity entity) {
        this.entity = entity;
        // Each program is checked afresh, because the snapshot's models may be in use elsewhere.
        snapshot.workspace
                .usersOf(
                        entity.place().file().path().isAbsolute()
                                ? entity.place().file().path()
                                : snapshot.file().path(),
                        snapshot.unit)
                .forEach(
                        unit -> programs.put(unit, snapshot.workspace.pipeline().check(unit)));
    }

    static List<Occurrence> namesIn(CheckResult program) {
        return program.view()
                .map(view -> DeepStack.call(() -> view.occurrences().all()))
                .orElse(List.of());
    }

    /** Returns the occurrences, sorted by file and position, with each place once. */
    List<Occurrence> all() {
        Map<Place, Occurrence> found = new TreeMap<>(
                Comparator.comparing((Place place) -> place.file().path()).thenComparingInt(Place::offset));
        programs.values().stream()
                .flatMap(program -> namesIn(program).stream())
                .filter(each ->
                        each.entity().is(entity) && each.place().file().path().isAbsolute())
                .forEach(each -> found.putIfAbsent(each.place(), each));
        return List.copyOf(found.values());
    }
}
