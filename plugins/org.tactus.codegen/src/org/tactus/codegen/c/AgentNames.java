package org.tactus.codegen.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.codegen.text.NameScope;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Variable;
import org.tactus.core.flow.Exposure;
import org.tactus.core.host.Definition;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/** The C names of the variables of one agent or one function, and the place where each variable is stored. */
public final class AgentNames {
    static final String NEXT_BODY = "next_body";

    private final Map<Variable, String> names = new HashMap<>();
    private final NameScope locals;
    private final NameScope fields = new NameScope(null, List.of("in", "out", NEXT_BODY));
    private final List<Variable> state = new ArrayList<>();
    private final Set<Variable> read = new HashSet<>();
    private final Map<Variable, Stmt.Declare> declarations = new HashMap<>();
    private final Set<Variable> declaredTwice = new HashSet<>();
    private final Map<String, String> labels = new HashMap<>();
    private final NameScope labelScope = new NameScope(null, List.of());
    private final String self;
    private final String action;
    private final String variables;

    public AgentNames(Agent agent, CNames file) {
        locals = file.newFunctionScope();
        // The counter of a bounded loop has a name that the user never wrote.
        Exposure.of(agent.behaviour(), agent.globals()).stream()
                .filter(variable -> variable.place().text().equals(variable.name()) && !file.isTaken(variable.name()))
                .forEach(this::keepSpelling);
        agent.behaviour().walkExpressions(this::keepCaptured);
        self = locals.fresh("self");
        action = locals.fresh("action");
        variables = locals.fresh("variables");
        NameScope inputs = new NameScope(null, List.of());
        NameScope outputs = new NameScope(null, List.of());
        agent.inputs().forEach(input -> name(input.samples(), inputs));
        agent.outputs().forEach(output -> name(output.copy(), outputs));
        agent.globals().forEach(this::note);
        agent.behaviour().walk(this::note);
    }

    /** Names the variables of a function, which are all on the stack. */
    AgentNames(Definition.Readable function, CNames file) {
        locals = file.newFunctionScope();
        self = null;
        action = null;
        variables = null;
        function.block().walkExpressions(this::keepCaptured);
        function.parameters().forEach(this::place);
        function.block().walk(this::note);
    }

    private void keepCaptured(Expr expression) {
        if (expression instanceof Expr.Expanded macro) {
            macro.captured().forEach(this::keepSpelling);
            read.addAll(macro.captured());
        }
    }

    /** Gives a local that a macro may name its own name, which hides the same names in C as in PsyC. */
    private void keepSpelling(Variable variable) {
        String name = variable.name();
        if (variable.storage() == Variable.Storage.AUTOMATIC
                && ReservedNames.inner(name).equals(name)) {
            names.put(variable, name);
            locals.reserve(name);
        }
    }

    private void name(Variable variable, NameScope scope) {
        names.put(variable, scope.fresh(ReservedNames.inner(variable.name())));
    }

    private void note(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            place(declare.variable());
            if (declarations.putIfAbsent(declare.variable(), declare) != null) {
                declaredTwice.add(declare.variable());
            }
        }
        statement.expressions().forEach(expression -> note(expression, null));
    }

    /**
     * Notes the variables of an expression. {@code target} is the variable that the enclosing expression assigns. A C
     * compiler does not count the assignment as a use of that variable.
     */
    private void note(Expr expression, Variable target) {
        if (expression instanceof Expr.Expanded macro) {
            note(macro.use(), target);
            return;
        }
        if (expression instanceof Expr.Read use) {
            place(use.variable());
            if (use.variable() != target) {
                read.add(use.variable());
            }
        } else if (expression instanceof Expr.Literal literal
                && literal.object().storage() == Variable.Storage.KEPT) {
            place(literal.object());
        } else if (expression instanceof Expr.SizeOf size && size.unevaluated() != null) {
            note(size.unevaluated(), null);
        }
        boolean assigns = expression instanceof Expr.Assign || expression instanceof Expr.Step;
        Variable assigned = assigns ? expression.operands().get(0).root() : target;
        expression.operands().forEach(operand -> note(operand, assigned));
    }

    private void place(Variable variable) {
        if (names.containsKey(variable) || variable.storage() == Variable.Storage.CONSTANT) {
            return;
        }
        if (variable.storage() == Variable.Storage.AUTOMATIC) {
            name(variable, locals);
        } else {
            name(variable, fields);
            state.add(variable);
        }
    }

    /** Returns the agent's globals, and the locals that outlive an advance. */
    public List<Variable> state() {
        return state;
    }

    /** Returns whether a statement becomes a declaration in C. Any other one only gives its variable a value. */
    boolean declares(Stmt.Declare statement) {
        return statement.variable().storage() == Variable.Storage.AUTOMATIC
                && declarations.get(statement.variable()) == statement;
    }

    /** Returns whether a local is declared at the start of its function, because a jump can skip its declaration. */
    boolean isDeclaredTwice(Variable variable) {
        return declaredTwice.contains(variable);
    }

    String label(String name) {
        return labels.computeIfAbsent(
                name, unused -> labelScope.fresh(ReservedNames.inner(name.replaceFirst("^tactus_(?=case_)", ""))));
    }

    boolean isRead(Variable variable) {
        return read.contains(variable);
    }

    String self() {
        return self;
    }

    String action() {
        return action;
    }

    String variables() {
        return variables;
    }

    String nameOf(Variable variable) {
        return names.get(variable);
    }

    /** Returns the member path that leads from the agent's struct to a variable. */
    public String path(Variable variable) {
        return switch (variable.storage()) {
            case CONSULTED -> "in." + nameOf(variable);
            case DISPLAYED -> "out." + nameOf(variable);
            default -> nameOf(variable);
        };
    }

    String access(Variable variable) {
        return variable.storage() == Variable.Storage.AUTOMATIC ? nameOf(variable) : self + "->" + path(variable);
    }
}
