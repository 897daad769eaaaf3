package org.tactus.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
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

    /** Returns the occurrences that the programs' models hold, sorted by file and position, with each place once. */
    List<Occurrence> all() {
        return sorted(inModels());
    }

    /** Returns the occurrences in the models and in the C files. */
    List<Occurrence> withC() {
        List<Occurrence> found = new ArrayList<>();
        for (CheckResult program : programs.values()) {
            List<Occurrence> own = namesIn(program).stream()
                    .filter(each -> each.entity().is(entity))
                    .toList();
            found.addAll(own);
            Entity known = own.isEmpty() ? entity : own.get(0).entity();
            program.view()
                    .ifPresent(view -> DeepStack.call(() -> {
                        Place definition = view.definitionOf(known);
                        // A definition counts as a declaration, for a client that asks for the uses alone.
                        Entity defined = new Entity(known.name(), known.role(), definition, known.model());
                        return found.addAll(view.usesInC(known).stream()
                                .map(place -> new Occurrence(
                                        place, new Occurrence(place, defined).isDeclaration() ? defined : known))
                                .toList());
                    }));
        }
        return sorted(found.stream());
    }

    private Stream<Occurrence> inModels() {
        return programs.values().stream()
                .flatMap(program -> namesIn(program).stream())
                .filter(each -> each.entity().is(entity));
    }

    private static List<Occurrence> sorted(Stream<Occurrence> occurrences) {
        Map<Place, Occurrence> found = new TreeMap<>(
                Comparator.comparing((Place place) -> place.file().path()).thenComparingInt(Place::offset));
        occurrences
                .filter(each -> each.place().file().path().isAbsolute())
                .forEach(each -> found.putIfAbsent(each.place(), each));
        return List.copyOf(found.values());
    }
}
