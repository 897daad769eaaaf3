package org.tactus.core.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Variable;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/** Finds the functions and variables of the PsyC files that some code can reach, by calls or by addresses. */
public final class Uses {
    private final Set<HostSymbol> own;
    private final Map<Variable, Initial> constants = new HashMap<>();

    /** {@code definitions} are the symbols that the PsyC files define. The search does not enter the user's C code. */
    public Uses(List<HostSymbol> definitions, List<Stmt.Declare> constants) {
        this.own = new HashSet<>(definitions);
        constants.forEach(constant -> this.constants.put(constant.variable(), constant.value()));
    }

    /** Returns the body of a function of the PsyC files, or nothing for a variable. */
    public static Optional<Definition.Readable> bodyOf(HostSymbol symbol) {
        return symbol.definition().orElse(null) instanceof Definition.Function function
                        && function.body().get() instanceof Definition.Readable body
                ? Optional.of(body)
                : Optional.empty();
    }

    public static boolean isModifiable(HostSymbol symbol) {
        return symbol.definition().orElse(null) instanceof Definition.Data
                && !symbol.type().isConst();
    }

    /** Returns the expressions of a function's statements, or those of a variable's initial value. */
    public static List<Expr> expressionsOf(HostSymbol symbol) {
        if (symbol.definition().orElse(null) instanceof Definition.Data data) {
            return data.value().expressions();
        }
        List<Expr> all = new ArrayList<>();
        bodyOf(symbol).ifPresent(body -> body.block().walk(statement -> all.addAll(statement.expressions())));
        return all;
    }

    /** Returns the expressions of an agent's statements, after those that initialise its globals. */
    public static List<Expr> expressionsOf(Agent agent) {
        List<Expr> all = new ArrayList<>();
        agent.globals().forEach(global -> all.addAll(global.expressions()));
        agent.behaviour().walk(statement -> all.addAll(statement.expressions()));
        return all;
    }

    /** Returns the symbol that an expression names, or null unless the PsyC files define that symbol. */
    public HostSymbol named(Expr expression) {
        return expression instanceof Expr.Host host && own.contains(host.symbol()) ? host.symbol() : null;
    }

    /** Returns each symbol that the expressions reach, with the first name in them that leads to the symbol. */
    public Map<HostSymbol, Expr> reachedFrom(List<Expr> expressions) {
        Map<HostSymbol, Expr> reached = new LinkedHashMap<>();
        Set<Variable> seen = new HashSet<>();
        Deque<Expr> pending = new ArrayDeque<>();
        for (Expr expression : expressions) {
            expression.walk(start -> {
                Consumer<Expr> visit = each -> {
                    HostSymbol symbol = named(each);
                    if (symbol != null && reached.putIfAbsent(symbol, start) == null) {
                        pending.addAll(expressionsOf(symbol));
                    } else if (each instanceof Expr.Read read
                            && constants.containsKey(read.variable())
                            && seen.add(read.variable())) {
                        pending.addAll(constants.get(read.variable()).expressions());
                    }
                };
                visit.accept(start);
                while (!pending.isEmpty()) {
                    pending.remove().walk(visit);
                }
            });
        }
        return reached;
    }
}
