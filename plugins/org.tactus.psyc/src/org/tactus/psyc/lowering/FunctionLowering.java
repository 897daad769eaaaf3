package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.Definition;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.CaseLabel;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.EndBody;
import org.tactus.psyc.model.ForeignStatement;
import org.tactus.psyc.model.Label;
import org.tactus.psyc.model.Next;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Statement;
import org.tactus.psyc.model.SwitchStatement;
import org.tactus.psyc.model.TypeName;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.typing.SwitchBuilder;
import org.tactus.xtext.Elements;

/** Lowers the body of one function, and the statements that only a function may use. */
final class FunctionLowering {
    private static final String OF_AGENTS = "only an agent has bodies; return a value that tells the agent what to do";

    private final Lowering lowering;
    private final Declarator named;
    private final CType.Function type;
    private final Block block;
    private final Variable rest;

    /** For each scope, the last label inside it that a jump from outside or from further up can reach. */
    private final Map<EObject, Statement> lastEntries = new HashMap<>();

    private final List<Stmt> skippable = new ArrayList<>();
    private int switches;

    FunctionLowering(Lowering lowering, Declarator named, CType.Function type) {
        this.lowering = lowering;
        this.named = named;
        this.type = type;
        this.block = Declarators.declarationOf(named).getDefinition();
        this.rest = type.variadic()
                ? new Variable(
                        "rest",
                        new CType.Pointer(IntegerType.CHAR),
                        Variable.Storage.AUTOMATIC,
                        lowering.places.ofName(named))
                : null;
        for (Statement label : Elements.in(block, Statement.class)) {
            if (label instanceof Label || label instanceof CaseLabel) {
                EObject end =
                        label instanceof Label ? null : EcoreUtil2.getContainerOfType(label, SwitchStatement.class);
                for (EObject scope = label.eContainer(); scope != end; scope = scope.eContainer()) {
                    lastEntries.put(scope, label);
                }
            }
        }
    }

    Definition.Readable lower() {
        List<Variable> parameters = new ArrayList<>();
        for (CType parameter : type.parameters()) {
            TypeName written = Declarators.parametersOf(named).getParameters().get(parameters.size());
            parameters.add(
                    lowering.declarations.defineParameter(Declarators.innermost(written.getDeclarator()), parameter));
        }
        lowering.tags.complete(type.result());
        Stmt.Block body = new StatementLowering(lowering).block(block);
        List<Stmt> statements = new ArrayList<>(skippable);
        statements.addAll(body.statements());
        Place place = lowering.places.ofName(named);
        if (!type.result().isVoid()
                && !(body.statements().stream().reduce((a, b) -> b).orElse(null) instanceof Stmt.Return)) {
            if (Completion.reachesEnd(body, lowering.functions::neverReturns)) {
                lowering.report(Problem.RETURN_MISSING, place, named.getName());
            }
            // C would give any value, and then the simulator could not promise the same.
            statements.add(new Stmt.Return(zero(type.result(), place), place));
        }
        return new Definition.Readable(parameters, rest, new Stmt.Block(statements, body.place()));
    }

    private Expr zero(CType result, Place place) {
        return result.isScalar()
                ? lowering.typing.assigned(new Expr.Constant(IntegerType.INT, 0, "0", place), result)
                : new Expr.Literal(
                        new Variable("zero", result, Variable.Storage.AUTOMATIC, place), Initial.ZERO, place);
    }

    /** Returns the parameter that points to the variable arguments, or null if the function has none. */
    Variable rest() {
        return rest;
    }

    /**
     * Notes a local variable. If a jump can enter its scope behind its declaration, the variable is also declared at
     * the start of the function, so that it has a value on every path.
     */
    void declare(Variable local, EObject declaration, EObject scope) {
        Statement entry = lastEntries.get(scope);
        if (entry != null && NameIndex.precedes(declaration, entry)) {
            skippable.add(new Stmt.Declare(local, Initial.ZERO, local.place()));
        }
    }

    SwitchBuilder newSwitch() {
        return new SwitchBuilder(++switches);
    }

    /** Lowers a label, a goto or a return, and refuses the statements of agents. */
    Stmt transfer(Statement statement, Place place) {
        if (statement instanceof Label label) {
            return new Stmt.Label(label.getName(), place);
        }
        if (statement instanceof ForeignStatement foreign) {
            return foreign.getWord().equals("return")
                    ? leave(
                            foreign.getOperand() == null ? null : lowering.expressions.full(foreign.getOperand()),
                            place)
                    : jump(foreign, place);
        }
        if (statement instanceof Advance) {
            lowering.report(
                    Problem.NOT_IN_FUNCTION,
                    place,
                    "advance",
                    "it runs within one action; advance in the agent, after the call");
        } else if (statement instanceof EndBody) {
            lowering.report(
                    Problem.NOT_IN_FUNCTION,
                    place,
                    "endbody",
                    "only an agent has bodies; leave the function with 'return'");
        } else {
            lowering.report(Problem.NOT_IN_FUNCTION, place, statement instanceof Next ? "next" : "jump", OF_AGENTS);
        }
        return new Stmt.Return(null, place);
    }

    private Stmt jump(ForeignStatement jump, Place place) {
        String label = lowering.resolve(jump, PsycPackage.Literals.FOREIGN_STATEMENT__LABEL, 0, Label.class, "label")
                .map(Label::getName)
                .orElse("");
        return new Stmt.Goto(label, place);
    }

    /** Returns the statement for {@code return}. The value is null if the statement gives none. */
    Stmt leave(Expr value, Place place) {
        if (!type.result().isVoid()) {
            if (value == null) {
                lowering.report(
                        Problem.RETURN_VALUE,
                        place,
                        named.getName(),
                        "'" + Types.describe(type.result()) + "'; give this return a value");
            }
            return new Stmt.Return(value == null ? null : lowering.typing.assigned(value, type.result()), place);
        }
        if (value == null) {
            return new Stmt.Return(null, place);
        }
        if (!value.type().isVoid() && value.type() != CType.UNKNOWN) {
            lowering.report(
                    Problem.RETURN_VALUE,
                    value.place(),
                    named.getName(),
                    "nothing; remove this value, or change 'void'");
        }
        return new Stmt.Block(List.of(new Stmt.Evaluate(value, place), new Stmt.Return(null, place)), place);
    }
}
