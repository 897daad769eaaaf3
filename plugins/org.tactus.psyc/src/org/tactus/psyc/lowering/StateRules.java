package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Operator;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.host.Uses;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/** Keeps the variables that functions use deterministic: each has one agent, and its accesses have one order. */
final class StateRules {
    private final Lowering lowering;
    private final Uses uses;
    private final Map<HostSymbol, Accesses> byFunction = new HashMap<>();

    /** The modifiable variables that some code may use and may change, itself and through its calls. */
    private record Accesses(Set<HostSymbol> used, Set<HostSymbol> changed, Set<HostSymbol> inCalls) {
        Accesses() {
            this(new LinkedHashSet<>(), new HashSet<>(), new HashSet<>());
        }

        void add(Accesses other) {
            used.addAll(other.used);
            changed.addAll(other.changed);
            inCalls.addAll(other.inCalls);
        }
    }

    private StateRules(Lowering lowering) {
        this.lowering = lowering;
        this.uses = new Uses(lowering.functions.definitions(), lowering.declarations.constants());
    }

    static void check(List<Agent> agents, Lowering lowering) {
        List<HostSymbol> definitions = lowering.functions.definitions();
        if (definitions.stream().anyMatch(Uses::isModifiable)) {
            StateRules rules = new StateRules(lowering);
            rules.checkOwners(agents);
            agents.forEach(agent -> agent.behaviour().walk(rules::checkOrder));
            definitions.forEach(
                    symbol -> Uses.bodyOf(symbol).ifPresent(body -> body.block().walk(rules::checkOrder)));
        }
    }

    private void checkOwners(List<Agent> agents) {
        Map<HostSymbol, Agent> owners = new HashMap<>();
        for (Agent agent : agents) {
            Set<Place> reported = new HashSet<>();
            uses.reachedFrom(Uses.expressionsOf(agent)).forEach((symbol, use) -> {
                Agent owner = Uses.isModifiable(symbol) ? owners.putIfAbsent(symbol, agent) : null;
                if (owner != null && reported.add(use.place())) {
                    String through =
                            use instanceof Expr.Read read ? read.variable().name() : ((Expr.Host) use).name();
                    Problem problem =
                            uses.named(use) == symbol ? Problem.SHARED_VARIABLE : Problem.SHARED_THROUGH_FUNCTION;
                    lowering.report(problem, use.place(), owner.name(), agent.name(), symbol.name(), through);
                }
            });
        }
    }

    private void checkOrder(Stmt statement) {
        if (statement instanceof Stmt.Declare) {
            unordered(statement.expressions());
        } else {
            statement.expressions().forEach(this::accesses);
        }
    }

    private Accesses accesses(Expr expression) {
        if (expression instanceof Expr.Expanded macro) {
            return accesses(macro.meaning());
        }
        Accesses all = new Accesses();
        if (expression instanceof Expr.Choice
                || expression instanceof Expr.Statements
                || expression instanceof Expr.Binary binary
                        && (binary.operator().isLogical() || binary.operator() == Operator.COMMA)) {
            expression.operands().forEach(operand -> all.add(accesses(operand)));
            return all;
        }
        all.add(unordered(evaluated(expression)));
        noteOwn(expression, all);
        if (expression instanceof Expr.Call call) {
            all.add(called(call.callee()));
        }
        return all;
    }

    /** Returns the operands whose values are needed. An object that is only stored to or pointed at is not read. */
    static List<Expr> evaluated(Expr expression) {
        boolean locates = expression instanceof Expr.Address
                || expression instanceof Expr.Assign assign && assign.operator() == null
                || expression instanceof Expr.Convert convert
                        && convert.operand().type().isArray();
        if (!locates) {
            return expression.operands();
        }
        List<Expr> operands = new ArrayList<>(expression.operands());
        Expr object = operands.remove(0);
        while (isPart(object)) {
            operands.addAll(object.operands().subList(1, object.operands().size()));
            object = object.operands().get(0);
        }
        operands.addAll(object.operands());
        return operands;
    }

    private static boolean isPart(Expr object) {
        return object instanceof Expr.Member
                || object instanceof Expr.Index index && index.array().type().isArray();
    }

    /** Notes what an expression itself reads or changes, without its operands. */
    private void noteOwn(Expr expression, Accesses into) {
        boolean changes = expression instanceof Expr.Assign || expression instanceof Expr.Step;
        Expr object = changes ? expression.operands().get(0) : expression;
        while (changes && isPart(object)) {
            object = object.operands().get(0);
        }
        HostSymbol symbol = uses.named(object);
        if (symbol != null && Uses.isModifiable(symbol)) {
            into.used.add(symbol);
            if (changes) {
                into.changed.add(symbol);
            }
        }
    }

    /** Returns the accesses of the function that a call names. */
    private Accesses called(Expr callee) {
        HostSymbol function = uses.named(callee.written());
        if (function == null || Uses.bodyOf(function).isEmpty()) {
            return new Accesses();
        }
        return byFunction.computeIfAbsent(function, unused -> {
            Accesses all = new Accesses();
            for (HostSymbol symbol : uses.reachedFrom(List.of(callee)).keySet()) {
                Uses.expressionsOf(symbol).forEach(expression -> expression.walk(each -> noteOwn(each, all)));
            }
            all.inCalls.addAll(all.used);
            return all;
        });
    }

    private Accesses unordered(List<Expr> operands) {
        Accesses all = new Accesses();
        for (Expr operand : operands) {
            Accesses later = accesses(operand);
            later.used.stream()
                    .filter(symbol -> all.used.contains(symbol)
                            && (all.changed.contains(symbol) || later.changed.contains(symbol))
                            && (all.inCalls.contains(symbol) || later.inCalls.contains(symbol)))
                    .findFirst()
                    .ifPresent(symbol -> lowering.report(Problem.CALL_ORDER, operand.place(), symbol.name()));
            all.add(later);
        }
        return all;
    }
}
