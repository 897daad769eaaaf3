package org.tactus.analysis.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tactus.core.c.Expr;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostProgram;
import org.tactus.core.host.Uses;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;

/** Finds the static objects that code can reach, through the functions of the PsyC files and of the host C code. */
final class HostReach {
    private final Application application;
    private final HostProgram program;
    private Map<Definition, List<String>> users;

    HostReach(Application application) {
        this.application = application;
        program = application.host().program();
    }

    /** Returns the name of another agent, or of a hook of the port, that can reach an object. */
    Optional<String> otherUser(Definition object, Agent agent) {
        if (users == null) {
            users = new IdentityHashMap<>();
            for (Agent each : application.agents()) {
                List<Definition> named = new ArrayList<>();
                Uses.expressionsOf(each).forEach(expression -> collect(expression, named));
                addUser("agent " + each.name(), named);
            }
            new TreeMap<>(program.externals()).forEach((name, definition) -> {
                if (name.startsWith("tactus_")) {
                    addUser(name, List.of(definition));
                }
            });
        }
        return users.getOrDefault(object, List.of()).stream()
                .filter(user -> !user.equals("agent " + agent.name()))
                .findFirst();
    }

    private void addUser(String name, List<Definition> roots) {
        from(roots).forEach(reached -> users.computeIfAbsent(reached, key -> new ArrayList<>())
                .add(name));
    }

    /** Returns the given definitions, and all that they name directly or indirectly. */
    List<Definition> from(List<Definition> roots) {
        Set<Definition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Definition> reached = new ArrayList<>();
        Deque<Definition> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Definition definition = pending.remove();
            if (!seen.add(definition)) {
                continue;
            }
            reached.add(definition);
            Definition.Body body = definition instanceof Definition.Function function
                    ? function.body().get()
                    : null;
            if (definition instanceof Definition.Data data) {
                data.value().expressions().forEach(expression -> collect(expression, pending));
            } else if (body instanceof Definition.Readable readable) {
                readable.block().walk(statement -> statement.expressions().forEach(each -> collect(each, pending)));
            } else {
                Definition.Body text = definition instanceof Definition.Opaque opaque ? opaque.reason() : body;
                ((Definition.Unreadable) text).mentioned().forEach(symbol -> program.definitionOf(symbol)
                        .ifPresent(pending::add));
            }
        }
        return reached;
    }

    private void collect(Expr expression, Collection<Definition> named) {
        expression.walk(each -> {
            if (each instanceof Expr.Host name) {
                program.definitionOf(name).ifPresent(named::add);
            }
        });
    }
}
