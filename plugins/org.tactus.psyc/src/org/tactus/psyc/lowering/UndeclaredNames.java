package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.c.CType;
import org.tactus.core.c.TypeSpelling;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.host.StandardLibrary;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;

/**
 * Reports the names that nothing declares. They are only warnings, because the user's own build may declare them, as
 * with an option to the C compiler.
 */
final class UndeclaredNames {
    /** The headers may hold thousands of names, so only this many reports search them. */
    private static final int SEARCHES = 50;

    private static final int SHORTEST_STEM = 3;

    private final Lowering lowering;
    private final Set<String> excused = new HashSet<>();
    private int searches;

    UndeclaredNames(Lowering lowering) {
        this.lowering = lowering;
    }

    void excuse(Set<String> names) {
        excused.addAll(names);
    }

    /** Reports a value, for which a C file or the C library may have a definition. */
    void reportValue(String name, EObject context, Place place, HostUnit headers, Optional<HostSymbol> defined) {
        if (defined.isEmpty()) {
            report(name, place, headers, () -> visible(context, Namespace.VALUE), each -> !headers.isTypedef(each));
        } else if (headers.gap().isEmpty() && !headers.text().isNamedElsewhere(name)) {
            HostSymbol symbol = defined.get();
            String hint = HeaderPath.isBuiltIn(symbol.place())
                    ? "add #include <" + StandardLibrary.headerOf(name).orElse("stdlib.h") + ">"
                    : symbol.place().seenFrom(place) + " defines it, so declare '"
                            + (symbol.type() instanceof CType.Function ? "" : "extern ")
                            + TypeSpelling.AS_WRITTEN.declare(symbol.type(), name) + ";' here or in a header";
            lowering.report(Problem.UNDECLARED, place, name, hint);
        }
    }

    void reportType(String name, EObject context, Place place, HostUnit headers) {
        Supplier<List<String>> own = () -> Stream.concat(
                        visible(context, Namespace.TYPE).stream(),
                        Stream.of("char", "short", "int", "long", "float", "double", "unsigned", "bool"))
                .toList();
        report(name, place, headers, own, headers::isTypedef);
    }

    private static List<String> visible(EObject context, Namespace namespace) {
        return NameIndex.visible(context, namespace).stream()
                .map(Named::getName)
                .toList();
    }

    private void report(
            String name, Place place, HostUnit headers, Supplier<List<String>> own, Predicate<String> fits) {
        if (excused.contains(name) || headers.text().isNamedElsewhere(name) || name.equals("__func__")) {
            return;
        }
        List<String> candidates = new ArrayList<>();
        if (searches++ < SEARCHES) {
            candidates.addAll(own.get());
            // A missing header may well have a name that is close to one in another header.
            Stream.concat(
                            headers.names().stream().filter(fits),
                            headers.text().macros().stream().map(Macro::name))
                    .filter(each -> headers.gap().isEmpty() && !each.startsWith("_") && !each.startsWith("tactus_"))
                    .forEach(candidates::add);
        }
        String hint = Spelling.hint(name, candidates, Spelling.hint(byStem(name, candidates)));
        if (headers.gap().isEmpty()) {
            lowering.report(
                    Problem.UNDECLARED, place, name, hint.isEmpty() ? "declare it, or include its header" : hint);
        } else if (!hint.isEmpty()
                && name.length() > SHORTEST_STEM
                && !name.equalsIgnoreCase(Spelling.nameIn(hint).orElse(""))) {
            lowering.report(Problem.UNDECLARED, place, name, hint);
        }
    }

    /** Returns the shortest candidate that starts with the name. */
    private static Optional<String> byStem(String name, List<String> candidates) {
        return candidates.stream()
                .filter(each -> name.length() >= SHORTEST_STEM && each.startsWith(name) && !each.equals(name))
                .min(Comparator.comparingInt(String::length).thenComparing(each -> each));
    }
}
