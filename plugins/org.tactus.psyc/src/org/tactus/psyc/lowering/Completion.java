package org.tactus.psyc.lowering;

import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.psyc.Stmt;

/** Tells whether control can reach the end of a function. A condition that is not constant can go either way. */
final class Completion {
    private static final Set<String> NEVER_RETURN =
            Set.of("abort", "exit", "_Exit", "quick_exit", "longjmp", "__builtin_trap", "__builtin_unreachable");

    private final Predicate<String> neverReturns;
    private final Set<String> targets = new HashSet<>();
    private boolean breaks;
    private boolean continues;

    private Completion(Predicate<String> neverReturns) {
        this.neverReturns = neverReturns.or(NEVER_RETURN::contains);
    }

    static boolean reachesEnd(Stmt.Block body, Predicate<String> neverReturns) {
        Completion search = new Completion(neverReturns);
        body.walk(statement -> {
            if (statement instanceof Stmt.Goto jump) {
                search.targets.add(jump.label());
            }
        });
        return search.passes(body, true);
    }

    /** Returns whether control can reach the end of a statement. A goto may enter one whose start is not reached. */
    private boolean passes(Stmt statement, boolean reached) {
        if (statement instanceof Stmt.Block block) {
            boolean live = reached;
            for (Stmt each : block.statements()) {
                live = passes(each, live);
            }
            return live;
        }
        if (statement instanceof Stmt.If branch) {
            boolean then = passes(branch.then(), reached && mayBe(branch.condition(), true));
            return passes(branch.otherwise(), reached && mayBe(branch.condition(), false)) || then;
        }
        if (statement instanceof Stmt.Loop loop) {
            return passes(loop, reached);
        }
        if (statement instanceof Stmt.Switch select) {
            return passes(select, reached);
        }
        if (statement instanceof Stmt.Label label) {
            return reached || targets.contains(label.name());
        }
        breaks |= reached && statement instanceof Stmt.Break;
        continues |= reached && statement instanceof Stmt.Continue;
        return reached
                && (statement instanceof Stmt.Declare
                        || statement instanceof Stmt.Evaluate simple && !stops(simple.expression()));
    }

    private boolean passes(Stmt.Loop loop, boolean reached) {
        boolean outerBreaks = breaks;
        boolean outerContinues = continues;
        breaks = false;
        continues = false;
        boolean tests = passes(loop.body(), reached) || continues || reached && loop.testsFirst();
        boolean passes = breaks || tests && loop.condition() != null && mayBe(loop.condition(), false);
        breaks = outerBreaks;
        continues = outerContinues;
        return passes;
    }

    private boolean passes(Stmt.Switch select, boolean reached) {
        boolean outerBreaks = breaks;
        breaks = false;
        boolean live = false;
        for (Stmt.Section section : select.sections()) {
            live = passes(
                    section.body(),
                    live || reached && (section.isDefault() || !section.labels().isEmpty()));
        }
        live |= breaks;
        breaks = outerBreaks;
        return live;
    }

    private static boolean mayBe(Expr condition, boolean truth) {
        OptionalLong value = Folding.constant(condition);
        return value.isEmpty() || value.getAsLong() != 0 == truth;
    }

    private boolean stops(Expr expression) {
        if (expression instanceof Expr.Expanded macro) {
            return stops(macro.use());
        }
        return expression instanceof Expr.Call call
                && call.callee().written() instanceof Expr.Host callee
                && (neverReturns.test(callee.name())
                        || callee.name().equals("assert")
                                && call.arguments().stream().anyMatch(each -> !mayBe(each, true)));
    }
}
