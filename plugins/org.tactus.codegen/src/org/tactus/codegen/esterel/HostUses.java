package org.tactus.codegen.esterel;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Effects;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.HostInterface;

/**
 * Prepares expressions for Esterel, which knows nothing of the user's headers. A name from a header takes the type of
 * its uses, and the C compiler converts around it. A macro that touches the agent's variables is replaced by its text.
 */
final class HostUses {
    private final Set<String> declaredInPsyc = new HashSet<>();

    HostUses(HostInterface host) {
        host.declarations().forEach(name -> declaredInPsyc.add(name.name()));
        host.definitions().forEach(symbol -> declaredInPsyc.add(symbol.name()));
    }

    /** Returns a warning for each name that may be a macro, and that is handed a variable. */
    static List<Diagnostic> doubts(Application application) {
        Map<String, Diagnostic> byName = new LinkedHashMap<>();
        application.agents().forEach(agent -> agent.behaviour().walk(statement -> statement
                .expressions()
                .forEach(whole -> Effects.walk(whole, each -> {
                    if (each instanceof Expr.Call call
                            && call.callee() instanceof Expr.Host name
                            && Effects.isOpaque(name)
                            && call.arguments().stream().anyMatch(HostUses::isChangeable)) {
                        byName.putIfAbsent(name.name(), Problem.ESTEREL_OPAQUE.at(name.place(), name.name()));
                    }
                }))));
        return List.copyOf(byName.values());
    }

    private static boolean isChangeable(Expr argument) {
        Variable variable = argument.written().root();
        return variable != null
                && variable.storage() != Variable.Storage.CONSULTED
                && !variable.type().isConst();
    }

    Expr of(Expr expression) {
        Place place = expression.place();
        if (expression instanceof Expr.Expanded macro) {
            return macro(macro);
        }
        if (expression instanceof Expr.Host name && !declaredInPsyc.contains(name.name())) {
            return new Expr.Host(name.name(), CType.UNKNOWN, name.parenthesized(), place);
        }
        if (expression instanceof Expr.Call call) {
            Expr callee = of(call.callee().written());
            return callee.type() == CType.UNKNOWN
                    ? new Expr.Call(
                            callee,
                            call.arguments().stream().map(this::argument).toList(),
                            CType.UNKNOWN,
                            place)
                    : new Expr.Call(
                            callee, call.arguments().stream().map(this::of).toList(), call.type(), place);
        }
        if (expression instanceof Expr.Convert convert) {
            Expr operand = of(convert.operand());
            return !convert.explicit() && Types.isNamedByHost(convert.type())
                    ? operand
                    : new Expr.Convert(operand, convert.type(), convert.explicit(), place);
        }
        return operation(
                expression, expression.operands().stream().map(this::of).toList());
    }

    private static Expr operation(Expr whole, List<Expr> converted) {
        Place place = whole.place();
        boolean isOpen = converted.stream()
                .skip(whole instanceof Expr.Choice ? 1 : 0)
                .anyMatch(operand -> Types.isNamedByHost(operand.written().type()));
        List<Expr> operands = isOpen ? converted.stream().map(Expr::written).toList() : converted;
        CType type = isOpen ? CType.UNKNOWN : whole.type();
        if (whole instanceof Expr.Unary unary) {
            return new Expr.Unary(
                    unary.operator(), operands.get(0), unary.operator() == '!' ? unary.type() : type, place);
        }
        if (whole instanceof Expr.Binary binary) {
            Operator operator = binary.operator();
            CType result = operator.isComparison() || operator.isLogical() ? binary.type() : type;
            return new Expr.Binary(
                    operator,
                    operands.get(0),
                    operands.get(1),
                    operator == Operator.COMMA ? operands.get(1).type() : result,
                    place);
        }
        if (whole instanceof Expr.Choice) {
            return new Expr.Choice(converted.get(0), operands.get(1), operands.get(2), type, place);
        }
        if (whole instanceof Expr.Assign assign) {
            return assign.operator() == null
                    ? new Expr.Assign(converted.get(0), null, null, converted.get(1), place)
                    : new Expr.Assign(
                            operands.get(0),
                            assign.operator(),
                            isOpen ? type : assign.computedIn(),
                            operands.get(1),
                            place);
        }
        return whole instanceof Expr.Step step
                ? new Expr.Step(converted.get(0), step.operator(), step.computedIn(), step.prefix(), place)
                : whole;
    }

    /** An argument has no use that could give it a type, so it keeps the type that its header declares. */
    private Expr argument(Expr given) {
        Expr argument = of(given.written());
        return argument.type() == CType.UNKNOWN && given.written().type() != CType.UNKNOWN
                ? new Expr.Convert(argument, given.written().type(), false, given.place())
                : argument;
    }

    private Expr macro(Expr.Expanded macro) {
        Set<Variable> handed = new HashSet<>();
        macro.use().walk(each -> handed.add(each.root()));
        handed.remove(null);
        boolean touchesVariables = macro.use() == macro.meaning()
                || !macro.captured().isEmpty()
                || macro.meaning()
                        .contains(each -> (each instanceof Expr.Assign
                                        || each instanceof Expr.Step
                                        || each instanceof Expr.Address)
                                && handed.contains(each.operands().get(0).root()))
                || macro.root() != null;
        if (!touchesVariables) {
            return of(macro.use());
        }
        if (!macro.certain() || macro.meaning().contains(Expr.Statements.class::isInstance)) {
            throw Vocabulary.refuse(
                    macro.place(), "this macro, which reaches the agent's variables; write its text in the PsyC");
        }
        return of(macro.meaning());
    }
}
