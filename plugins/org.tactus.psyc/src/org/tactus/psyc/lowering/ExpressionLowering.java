package org.tactus.psyc.lowering;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.c.CType;
import org.tactus.core.c.Effects;
import org.tactus.core.c.EvaluationOrder;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Operator;
import org.tactus.core.c.StandardNames;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.psyc.model.Assignment;
import org.tactus.psyc.model.BinaryExpression;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.Cast;
import org.tactus.psyc.model.CharacterLiteral;
import org.tactus.psyc.model.CompoundLiteral;
import org.tactus.psyc.model.ConditionalExpression;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.Enumerator;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.HistoryAccess;
import org.tactus.psyc.model.IndexAccess;
import org.tactus.psyc.model.MemberAccess;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.NumberLiteral;
import org.tactus.psyc.model.Parenthesized;
import org.tactus.psyc.model.PostfixExpression;
import org.tactus.psyc.model.PrefixExpression;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.SizeOf;
import org.tactus.psyc.model.StringLiteral;
import org.tactus.psyc.model.Symbol;
import org.tactus.psyc.model.Temporal;
import org.tactus.psyc.model.TypeArgument;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;
import org.tactus.psyc.typing.CallTyping;
import org.tactus.psyc.typing.Literals;
import org.tactus.psyc.typing.ObjectTyping;
import org.tactus.psyc.typing.Typing;
import org.tactus.psyc.typing.WideFields;

/** Lowers the expressions of the model to typed expressions. */
final class ExpressionLowering {
    private final Lowering lowering;
    private final ObjectTyping objects;
    private final CallTyping calls;
    private final WideFields wideFields;
    private boolean inlinesConstants;

    /** How many calls of names that may be macros enclose the expression that is being lowered. */
    private int opaqueCalls;

    ExpressionLowering(Lowering lowering) {
        this.lowering = lowering;
        this.objects = new ObjectTyping(lowering);
        this.calls = new CallTyping(lowering);
        this.wideFields = new WideFields(new Typing(lowering));
    }

    /** Lowers an expression that is not part of another expression, and checks its order of evaluation. */
    Expr full(Expression expression) {
        Expr lowered = lower(expression);
        EvaluationOrder.check(List.of(lowered), lowering.diagnostics);
        return lowered;
    }

    /** Runs {@code work} with const variables replaced by their values, as C does not count them as constants. */
    <T> T withConstantsInlined(Supplier<T> work) {
        return inlining(true, work);
    }

    /** Runs {@code work} with const variables left as they are, because a macro may take their address. */
    <T> T withConstantsKept(Supplier<T> work) {
        return inlining(false, work);
    }

    private <T> T inlining(boolean inlines, Supplier<T> work) {
        boolean before = inlinesConstants;
        inlinesConstants = inlines;
        T result = work.get();
        inlinesConstants = before;
        return result;
    }

    Expr constant(Expression expression) {
        return withConstantsInlined(() -> lower(expression));
    }

    /** Lowers an integer constant, which may depend on constants of the host C code. */
    Expr integerConstant(Expression expression, String what) {
        Expr value = lowering.typing.integer(constant(expression));
        if (value.contains(Expr.Expanded.class::isInstance)
                && Folding.simulated(value).isPresent()) {
            return value;
        }
        boolean varies = value.contains(each -> each instanceof Expr.Read || each instanceof Expr.StreamCall);
        boolean fromHost = value.contains(each -> each.type().isOpaque()
                || each instanceof Expr.Host
                || each instanceof Expr.SizeOf
                || each instanceof Expr.EnumValue constant
                        && constant.constant().hostValue() != null);
        if (Lowering.isInvalid(value) || Folding.constant(value).isPresent() && !varies || fromHost && !varies) {
            return value;
        }
        return lowering.invalid(Problem.NOT_CONSTANT, value.place(), what, "");
    }

    Expr lower(Expression expression) {
        Optional<Expr> expanded = lowering.macros.lower(expression);
        return expanded.isPresent() ? expanded.get() : withoutMacro(expression);
    }

    private Expr withoutMacro(Expression expression) {
        Place place = lowering.places.of(expression);
        if (expression instanceof NameReference name) {
            return name(name, place);
        }
        if (expression instanceof Parenthesized parenthesized) {
            return parenthesized(parenthesized, place);
        }
        if (expression instanceof BinaryExpression binary) {
            return wideFields.binary(
                    Operator.of(binary.getOperator()), lower(binary.getLeft()), lower(binary.getRight()), place);
        }
        if (expression instanceof Assignment assignment) {
            String symbol = assignment.getOperator();
            Operator operator = Operator.of(symbol.substring(0, symbol.length() - 1));
            return lowering.typing.assign(
                    target(assignment.getTarget()), operator, lower(assignment.getValue()), place);
        }
        if (expression instanceof PrefixExpression prefix) {
            return prefix(prefix, place);
        }
        if (expression instanceof PostfixExpression postfix) {
            return lowering.typing.step(target(postfix.getOperand()), postfix.getOperator(), false, place);
        }
        if (expression instanceof ConditionalExpression choice) {
            return wideFields.choice(
                    lower(choice.getCondition()), lower(choice.getThen()), lower(choice.getOtherwise()), place);
        }
        if (expression instanceof Cast cast) {
            return lowering.typing.cast(lower(cast.getOperand()), lowering.types.of(cast.getType()), place);
        }
        if (expression instanceof SizeOf size) {
            return sizeOf(size, place);
        }
        if (expression instanceof TypeArgument argument) {
            return TypeArguments.lower(argument, lowering.types.of(argument.getType()), lowering);
        }
        return expression instanceof Call call ? call(call, place) : object(expression, place);
    }

    private Expr parenthesized(Parenthesized parenthesized, Place place) {
        Expr inner = lower(parenthesized.getInner());
        if (inner instanceof Expr.Host host) {
            return new Expr.Host(host.name(), host.type(), true, host.symbol(), place);
        }
        // A macro may paste its argument between operators that bind tighter than the argument's own.
        boolean mayBePasted = lowering.macros.keepsAsWritten() || opaqueCalls > 0;
        boolean mayBeMacro = inner instanceof Expr.Expanded macro
                ? macro.use() != macro.meaning()
                : inner instanceof Expr.Call call && Effects.isOpaque(call.callee());
        return (mayBePasted || mayBeMacro) && !Lowering.isInvalid(inner)
                ? Expr.Expanded.parenthesized(inner, place)
                : inner;
    }

    private Expr object(Expression expression, Place place) {
        if (expression instanceof HistoryAccess access) {
            return inBody(access) ? lowering.agent.ports().history(access, place) : outsideBody(place);
        }
        if (expression instanceof IndexAccess access) {
            Expr element = objects.index(lower(access.getArray()), lower(access.getIndex()), place);
            objects.checkBounds(element, Usage.isAddressed(access));
            return element;
        }
        if (expression instanceof MemberAccess access) {
            Expr owner = lower(access.getOwner());
            return objects.member(
                    access.isArrow() ? objects.dereference(owner, owner.place()) : owner,
                    access.getMember(),
                    lowering.places.of(access, PsycPackage.Literals.MEMBER_ACCESS__MEMBER),
                    place);
        }
        return expression instanceof CompoundLiteral literal
                ? compoundLiteral(literal, place)
                : literal(expression, place);
    }

    private Expr literal(Expression expression, Place place) {
        try {
            if (expression instanceof NumberLiteral number) {
                return Literals.number(number.getText(), place);
            }
            return expression instanceof CharacterLiteral character
                    ? Literals.character(character.getText(), place)
                    : Literals.string(((StringLiteral) expression).getParts(), place);
        } catch (DiagnosticException e) {
            lowering.diagnostics.add(e.diagnostic());
            return Lowering.invalid(place);
        }
    }

    private Expr name(NameReference reference, Place place) {
        Symbol target = reference.getTarget();
        return target.eIsProxy() ? undeclared(reference, place) : declared(target, reference, place);
    }

    /** Lowers a use of a name of PsyC. The reference may be a macro that makes the use. */
    Expr declared(Symbol target, NameReference reference, Place place) {
        if (target instanceof Enumerator enumerator) {
            return lowering.tags.valueOf(enumerator, place);
        }
        if (target instanceof Declarator declarator) {
            Expr use = lowering.declarations.use(declarator, reference, place);
            if (inlinesConstants
                    && use instanceof Expr.Read read
                    && read.constant() != null
                    && !Usage.isAddressed(reference)) {
                return read.constant() instanceof Expr.Constant value
                        ? new Expr.Constant(value.type(), value.bits(), null, place)
                        : read.constant();
            }
            return use;
        }
        if (target instanceof Temporal temporal) {
            return inBody(reference)
                    ? lowering.agent.ports().plainName(temporal, reference, place)
                    : outsideBody(place);
        }
        return lowering.invalid(Problem.STREAM_USE, place, target.getName());
    }

    private Expr undeclared(NameReference reference, Place place) {
        String name = lowering.places.nameAt(reference, PsycPackage.Literals.NAME_REFERENCE__TARGET, 0);
        Optional<Expr> standard = StandardNames.constant(name, place);
        if (standard.isPresent()) {
            return standard.get();
        }
        if (NameIndex.find(reference, Namespace.TYPE, name) != null) {
            return lowering.invalid(Problem.NOT_A_VALUE, place, name);
        }
        if (Usage.isWritten(reference)) {
            List<String> known = NameIndex.visible(reference, Namespace.VALUE).stream()
                    .map(Named::getName)
                    .toList();
            lowering.report(
                    Problem.HOST_WRITE,
                    place,
                    name,
                    Spelling.hint(name, known, "declare it, with 'extern' if that is meant"));
        }
        return lowering.macros.keepsAsWritten()
                ? lowering.host.opaque(name, place)
                : lowering.host.value(name, reference, place, !Usage.isWritten(reference));
    }

    private static boolean inBody(EObject element) {
        return EcoreUtil2.getContainerOfType(element, Body.class) != null;
    }

    private Expr outsideBody(Place place) {
        if (lowering.function != null) {
            String why = "channels belong to agents; let the agent pass the value, and take the result";
            return lowering.invalid(Problem.NOT_IN_FUNCTION, place, place.text(), why);
        }
        return lowering.invalid(Problem.CHANNEL_OUTSIDE_BODY, place, place.text());
    }

    private Expr target(Expression expression) {
        return objects.modifiable(lower(expression));
    }

    private Expr prefix(PrefixExpression prefix, Place place) {
        String operator = prefix.getOperator();
        return switch (operator) {
            case "++", "--" -> lowering.typing.step(target(prefix.getOperand()), operator, true, place);
            case "*" -> objects.dereference(lower(prefix.getOperand()), place);
            case "&" -> objects.address(lower(prefix.getOperand()), place);
            default -> wideFields.unary(operator.charAt(0), lower(prefix.getOperand()), place);
        };
    }

    private Expr sizeOf(SizeOf size, Place place) {
        Expr operand = size.getOperand() == null ? null : lower(size.getOperand());
        if (operand != null && Typing.isBitField(operand)) {
            return lowering.invalid(Problem.OPERANDS, place, "sizeof", "a bit-field");
        }
        CType type = operand == null ? lowering.types.of(size.getType()) : operand.type();
        return new Expr.SizeOf(lowering.types.object(type, "the operand of sizeof", place), operand, place);
    }

    private Expr compoundLiteral(CompoundLiteral literal, Place place) {
        CType declared = lowering.types.of(literal.getType());
        Initial value = lowering.initializers.lower(literal.getList(), declared);
        CType type = lowering.types.object(lowering.initializers.completed(declared, value, place), "a literal", place);
        // A pointer to the literal may be used after the C function that created the literal has returned.
        boolean escapes = Usage.isAddressed(literal) || Types.anyPart(type, CType::isArray);
        boolean kept = escapes && lowering.function == null && !lowering.initializers.isLoweringConstant();
        Variable.Storage storage = kept ? Variable.Storage.KEPT : Variable.Storage.AUTOMATIC;
        return new Expr.Literal(new Variable("literal", type, storage, place), value, place);
    }

    private Expr call(Call call, Place place) {
        if (StreamCalls.isOne(call)) {
            return inBody(call) ? StreamCalls.lower(call, place, lowering) : outsideBody(place);
        }
        if (TypeArguments.isOffset(call, lowering)) {
            return TypeArguments.offset(call, place, lowering);
        }
        Expr callee = lower(call.getCallee());
        if (callee.type() instanceof CType.Function function
                && !CallTyping.takes(function, call.getArguments().size())
                && lowering.host.isUncertain(callee)) {
            callee = lowering.host.opaque(((Expr.Host) callee).name(), callee.place());
        }
        int opaque = Effects.isOpaque(callee) ? 1 : 0;
        opaqueCalls += opaque;
        List<Expr> arguments = call.getArguments().stream().map(this::lower).toList();
        opaqueCalls -= opaque;
        return calls.call(callee, arguments, place);
    }
}
