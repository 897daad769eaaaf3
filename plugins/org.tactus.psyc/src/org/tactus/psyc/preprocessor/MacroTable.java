package org.tactus.psyc.preprocessor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tactus.core.c.Expr;
import org.tactus.core.c.StandardNames;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** The macros that are defined at one point of a file. */
final class MacroTable implements Macros {
    private final Map<String, Macro> macros = new HashMap<>();

    /** Macros of host headers that the C compiler expands. */
    private final Set<String> leftToHost = new HashSet<>();

    /** The names that a host header may or may not define, under conditions that only the C compiler can evaluate. */
    private final Set<String> uncertain = new HashSet<>();

    private final Directives learnt;
    private final Diagnostics diagnostics;

    MacroTable(Directives learnt, Diagnostics diagnostics) {
        this.learnt = learnt;
        this.diagnostics = diagnostics;
    }

    @Override
    public Macro get(String name) {
        return macros.get(name);
    }

    void define(Macro macro) {
        Macro earlier = macros.get(macro.name());
        if (earlier != null && !earlier.meansTheSameAs(macro)) {
            diagnostics.report(
                    Problem.MACRO_REDEFINED,
                    macro.place(),
                    macro.name(),
                    earlier.place().seenFrom(macro.place()));
        }
        forget(macro.name());
        macros.put(macro.name(), macro);
        learnt.macros().putIfAbsent(macro.place(), macro);
    }

    void forget(String name) {
        macros.remove(name);
        leftToHost.remove(name);
        uncertain.remove(name);
    }

    void leaveToHost(String name, boolean certain) {
        forget(name);
        (certain ? leftToHost : uncertain).add(name);
    }

    boolean isUncertain(String name) {
        return uncertain.contains(name);
    }

    boolean has(String name) {
        return macros.containsKey(name) || leftToHost.contains(name);
    }

    /** Returns whether a name in a condition is defined. Throws a diagnostic if only the C compiler can tell. */
    @Override
    public boolean isDefined(Word name, Place condition) {
        noteUse(name);
        if (uncertain.contains(name.text())) {
            throw onlyHostKnows(name, condition);
        }
        return has(name.text());
    }

    @Override
    public Optional<Expr> valueOf(Word name, Place condition, boolean isEvaluated) {
        if (isEvaluated && isDefined(name, condition) && get(name.text()) == null) {
            throw onlyHostKnows(name, condition);
        }
        return StandardNames.constant(name.text(), condition);
    }

    private static DiagnosticException onlyHostKnows(Word name, Place condition) {
        return Problem.BAD_DIRECTIVE
                .at(
                        condition,
                        "only the C compiler can work out what a host header makes of '" + name.text()
                                + "'; define it in a PsyC header, or with -D")
                .toException();
    }

    @Override
    public void noteUse(Word name) {
        if (name.spelling() != null && macros.containsKey(name.text())) {
            learnt.macroUses().putIfAbsent(name.spelling(), macros.get(name.text()));
        }
    }
}
