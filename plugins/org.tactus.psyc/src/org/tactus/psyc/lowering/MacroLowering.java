package org.tactus.psyc.lowering;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.StandardNames;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.host.Exits;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.host.MacroUse;
import org.tactus.psyc.model.Assignment;
import org.tactus.psyc.model.BinaryExpression;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.Cast;
import org.tactus.psyc.model.ConditionalExpression;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.ExpressionStatement;
import org.tactus.psyc.model.IndexAccess;
import org.tactus.psyc.model.Initializer;
import org.tactus.psyc.model.MemberAccess;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.PostfixExpression;
import org.tactus.psyc.model.PrefixExpression;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.SizeOf;
import org.tactus.psyc.preprocessor.Certainty;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.psyc.typing.InitializerTyping;
import org.tactus.psyc.typing.WrittenValue;

/**
 * Lowers the uses of host macros. The generated C keeps each use as it was written, and the simulator and the analyses
 * get its meaning. A use whose meaning Tactus cannot read stays opaque.
 */
final class MacroLowering {
    private final Lowering lowering;
    private boolean keepsAsWritten;

    /** A use with its expansion. */
    private record Use(MacroUse text, MacroScope scope, String name) {}

    MacroLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Returns whether the text of a use is being lowered, in which every host name is opaque. */
    boolean keepsAsWritten() {
        return keepsAsWritten;
    }

    /** Lowers an expression if it is a use of a macro, or if a macro in it decides how its operators bind. */
    Optional<Expr> lower(Expression expression) {
        if (keepsAsWritten) {
            return Optional.empty();
        }
        boolean isOperand = expression.eContainer() instanceof Expression outer
                && operandsOf(outer).contains(expression);
        Optional<NameReference> loose = isOperand ? Optional.empty() : looseIn(expression);
        Place place = lowering.places.of(expression);
        return loose.flatMap(macro -> expand(expression, macro))
                .<Expr>map(use -> isStatement(expression) ? use : Expr.Expanded.parenthesized(use, place))
                .or(() -> macroOf(expression)
                        .map(macro -> expand(expression, macro).orElseGet(() -> asWritten(expression))));
    }

    /** Returns the macro that an expression names or calls. */
    private Optional<NameReference> macroOf(Expression expression) {
        Expression named = expression instanceof Call call && !StreamCalls.isOne(call) ? call.getCallee() : expression;
        if (!(named instanceof NameReference reference)
                || !reference.getTarget().eIsProxy()) {
            return Optional.empty();
        }
        String name = nameOf(reference);
        if (StandardNames.constant(name, null).isPresent()
                || expression instanceof Call call && TypeArguments.isOffset(call, lowering)) {
            return Optional.empty();
        }
        return lowering.host
                .definingMacro(name)
                .filter(unit -> named != expression
                        || !unit.text().macro(name).map(Macro::isFunctionLike).orElse(false))
                .map(unit -> reference);
    }

    private String nameOf(NameReference reference) {
        return lowering.places.nameAt(reference, PsycPackage.Literals.NAME_REFERENCE__TARGET, 0);
    }

    /** Returns the operands that no bracket sets apart from their operator. */
    private static List<Expression> operandsOf(Expression expression) {
        if (expression instanceof BinaryExpression binary) {
            return List.of(binary.getLeft(), binary.getRight());
        }
        if (expression instanceof ConditionalExpression choice) {
            return List.of(choice.getCondition(), choice.getOtherwise());
        }
        Expression only = expression instanceof PrefixExpression prefix
                ? prefix.getOperand()
                : expression instanceof Cast cast
                        ? cast.getOperand()
                        : expression instanceof Assignment assignment
                                ? assignment.getTarget()
                                : beforePostfix(expression);
        return only == null ? List.of() : List.of(only);
    }

    /** Returns the operand of an operator that binds tighter than a cast, or null for any other expression. */
    private static Expression beforePostfix(EObject expression) {
        if (expression instanceof PostfixExpression postfix) {
            return postfix.getOperand();
        }
        if (expression instanceof SizeOf size) {
            return size.getOperand();
        }
        if (expression instanceof MemberAccess access) {
            return access.getOwner();
        }
        if (expression instanceof IndexAccess access) {
            return access.getArray();
        }
        return expression instanceof Call call && !StreamCalls.isOne(call) ? call.getCallee() : null;
    }

    /** Finds a macro whose expansion does not hold together as the operand or the argument that it seems to be. */
    private Optional<NameReference> looseIn(Expression expression) {
        Optional<NameReference> macro = macroOf(expression);
        if (macro.isPresent()) {
            boolean underPostfix = beforePostfix(expression.eContainer()) == expression;
            return macro.filter(each -> use(expression, each)
                    .filter(use -> use.text.isLoose(underPostfix))
                    .isPresent());
        }
        if (expression instanceof Call call && !StreamCalls.isOne(call) && !TypeArguments.isOffset(call, lowering)) {
            for (Expression argument : call.getArguments()) {
                macro = macroOf(argument).filter(each -> use(argument, each)
                        .filter(use -> use.text.isList())
                        .isPresent());
                if (macro.isPresent()) {
                    return macro;
                }
            }
        }
        for (Expression operand : operandsOf(expression)) {
            macro = macro.or(() -> looseIn(operand));
        }
        return macro;
    }

    private Optional<Use> use(Expression expression, NameReference macro) {
        String name = nameOf(macro);
        HostUnit unit = lowering.host.definingMacro(name).orElseThrow();
        MacroScope scope = new MacroScope(lowering, unit, macro);
        try {
            return Optional.of(new Use(
                    new MacroUse(unit, scope.tokensOf(expression), lowering.places.of(expression)), scope, name));
        } catch (DiagnosticException e) {
            if (e.diagnostic().problem() == Problem.LIMIT) {
                throw e;
            }
            if (unit.text().certaintyOf(name) == Certainty.CERTAIN) {
                lowering.diagnostics.add(e.diagnostic());
            }
            return Optional.empty();
        }
    }

    private static boolean isStatement(Expression expression) {
        return expression.eContainer() instanceof ExpressionStatement;
    }

    private Optional<Expr> expand(Expression expression, NameReference macro) {
        Place place = lowering.places.of(expression);
        return use(expression, macro).flatMap(use -> {
            MacroUse.Outcome<Expr> outcome = lowering.expressions.withConstantsKept(
                    () -> isStatement(expression) ? use.text.asStatement(use.scope) : use.text.asExpression(use.scope));
            if (outcome instanceof MacroUse.Meant<Expr> meant) {
                return Optional.of(new Expr.Expanded(
                        asWritten(expression), meant.meaning(), meant.certain(), use.scope.captured(), place));
            }
            report(outcome, use, place);
            return Optional.empty();
        });
    }

    private void report(MacroUse.Outcome<?> failure, Use use, Place place) {
        if (failure instanceof MacroUse.Wrong<?> wrong) {
            lowering.report(
                    Problem.HOST_MACRO_WRONG,
                    place,
                    use.name,
                    wrong.problem()
                            .problem()
                            .message(wrong.problem().arguments().toArray()));
        } else if (failure instanceof MacroUse.Jumps<?> jumps) {
            lowering.report(Problem.HOST_MACRO_JUMPS, place, use.name, jumps.keyword());
        }
        lowering.host.excuse(use.text.names());
    }

    private Expr asWritten(Expression expression) {
        keepsAsWritten = true;
        try {
            return lowering.expressions.lower(expression);
        } finally {
            keepsAsWritten = false;
        }
    }

    /**
     * Returns the entries that a macro adds to an initializer, such as a list in braces. The generated C spells those
     * entries out, so the result is empty unless they are the same for every compiler.
     */
    Optional<List<WrittenValue.Item>> entries(Initializer initializer) {
        if (keepsAsWritten || !(initializer instanceof Expression expression)) {
            return Optional.empty();
        }
        return macroOf(expression)
                .flatMap(macro -> use(expression, macro))
                .filter(use -> use.text.isInitializer())
                .flatMap(use -> {
                    lowering.hostNames.add(use.name);
                    return use.text.asEntries(use.scope) instanceof MacroUse.Meant<List<WrittenValue.Item>> meant
                                    && meant.certain()
                            ? Optional.of(meant.meaning())
                                    .filter(items -> items.stream().allMatch(item -> isPrintable(item.value())))
                            : Optional.empty();
                });
    }

    /**
     * Returns the statements of a macro that jumps out of itself, as with {@code break}. The jump is part of the control
     * flow, so the statements take the place of the use. The result is empty unless they are the same for every compiler.
     */
    Optional<Stmt> jumping(Expression statement, Exits exits) {
        return macroOf(statement)
                .flatMap(macro -> use(statement, macro))
                .filter(use -> use.text.asStatement(use.scope) instanceof MacroUse.Jumps<?>)
                .flatMap(use -> {
                    lowering.hostNames.add(use.name);
                    return use.text.asBlock(use.scope, exits) instanceof MacroUse.Meant<Stmt> meant && meant.certain()
                            ? Optional.of(meant.meaning()).filter(MacroLowering::isPrintable)
                            : Optional.empty();
                });
    }

    private static boolean isPrintable(Stmt statement) {
        return !(statement instanceof Stmt.Label || statement instanceof Stmt.Switch)
                && statement.expressions().stream().allMatch(MacroLowering::isPrintable)
                && statement.children().stream().allMatch(MacroLowering::isPrintable);
    }

    /** A static variable that a macro declares has no counterpart in the generated C. */
    private static boolean isPrintable(Expr expression) {
        return !expression.contains(each -> each instanceof Expr.Statements
                || each instanceof Expr.Literal
                || each instanceof Expr.Host name
                        && name.symbol() != null
                        && name.symbol().place() == name.place());
    }

    /** Returns the value of a macro that initialises a whole struct with a list that may depend on the compiler. */
    Optional<Expr> wholeValue(Initializer initializer, CType type) {
        if (keepsAsWritten
                || !(initializer instanceof Expression expression)
                || !(type.plain() instanceof StructType)
                || type.size() < 0) {
            return Optional.empty();
        }
        Place place = lowering.places.of(expression);
        return macroOf(expression).flatMap(macro -> use(expression, macro)).flatMap(use -> {
            if (!(use.text.asEntries(use.scope) instanceof MacroUse.Meant<List<WrittenValue.Item>> meant)
                    || meant.certain() && meant.meaning().stream().allMatch(item -> isPrintable(item.value()))
                    || meant.meaning().size() != 1
                    || !(meant.meaning().get(0).value() instanceof WrittenValue.Braced list)) {
                return Optional.empty();
            }
            Variable object = new Variable("literal", Types.unqualified(type), Variable.Storage.AUTOMATIC, place);
            Expr meaning = new Expr.Literal(object, new InitializerTyping(lowering).of(list, type), place);
            // After a cast, the list is a compound literal, which the generated C can also assign.
            Expr literal = new Expr.Convert(asWritten(expression), object.type(), true, place);
            return Optional.of(new Expr.Expanded(literal, meaning, false, use.scope.captured(), place));
        });
    }

    private static boolean isPrintable(WrittenValue value) {
        return value instanceof WrittenValue.Braced list
                ? list.items().stream().allMatch(item -> isPrintable(item.value()))
                : isPrintable(((WrittenValue.Single) value).value());
    }

    /** Returns the type that a macro stands for. */
    Optional<CType> type(String name, Place place) {
        HostUnit unit = lowering.host.headers().orElseThrow();
        try {
            return new MacroUse(unit, Scanner.scan(name), place).asType() instanceof MacroUse.Meant<CType> meant
                    ? Optional.of(meant.meaning())
                    : Optional.empty();
        } catch (DiagnosticException e) {
            lowering.diagnostics.add(e.diagnostic());
            return Optional.empty();
        }
    }
}
