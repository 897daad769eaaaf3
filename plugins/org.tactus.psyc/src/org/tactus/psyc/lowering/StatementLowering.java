package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.StandardNames;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.host.Exits;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.BreakStatement;
import org.tactus.psyc.model.CaseLabel;
import org.tactus.psyc.model.ContinueStatement;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.DoStatement;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.ExpressionStatement;
import org.tactus.psyc.model.ForStatement;
import org.tactus.psyc.model.ForeignStatement;
import org.tactus.psyc.model.IfStatement;
import org.tactus.psyc.model.Jump;
import org.tactus.psyc.model.Label;
import org.tactus.psyc.model.Next;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Statement;
import org.tactus.psyc.model.SwitchStatement;
import org.tactus.psyc.model.WhileStatement;
import org.tactus.psyc.typing.SwitchBuilder;

/** Lowers the statements of one body or of one function. */
final class StatementLowering {
    private final Lowering lowering;
    private int loops;
    private int switches;

    /** Lowers a label of the innermost switch of a function. It is null outside such a switch. */
    private Function<CaseLabel, Stmt> caseLabels;

    StatementLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Lowers any statement to a block. A null statement gives an empty block. */
    Stmt.Block block(Statement statement, Place fallback) {
        return statement == null ? new Stmt.Block(List.of(), fallback) : block(statement);
    }

    Stmt.Block block(Statement statement) {
        List<Statement> inside = statement instanceof Block block ? block.getStatements() : List.of(statement);
        return sequence(inside, lowering.places.of(statement));
    }

    private Stmt.Block sequence(List<Statement> statements, Place place) {
        List<Stmt> lowered = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Declaration declaration) {
                Attributes.passedOn(declaration, lowering).ifPresent(lowered::add);
                lowered.addAll(lowering.declarations.lower(declaration));
            } else if (!(statement instanceof ExpressionStatement simple) || simple.getExpression() != null) {
                lowered.add(lower(statement, lowering.places.of(statement)));
            }
        }
        return new Stmt.Block(lowered, place);
    }

    private Stmt lower(Statement statement, Place place) {
        if (statement instanceof ExpressionStatement simple) {
            Exits exits = new Exits(
                    loops + switches > 0, loops > 0, lowering.function == null ? null : lowering.function::leave);
            return lowering.macros
                    .jumping(simple.getExpression(), exits)
                    .orElseGet(() -> new Stmt.Evaluate(lowering.expressions.full(simple.getExpression()), place));
        }
        if (statement instanceof Advance advance && lowering.function == null) {
            return lowering.agent.advance(advance);
        }
        if (statement instanceof IfStatement branch) {
            return new Stmt.If(
                    condition(branch.getCondition()),
                    block(branch.getThen()),
                    block(branch.getOtherwise(), place),
                    place);
        }
        if (statement instanceof SwitchStatement select) {
            Expr value = lowering.typing.integer(lowering.expressions.full(select.getValue()));
            switches++;
            Stmt lowered =
                    lowering.function == null ? select(select, value, place) : selectInFunction(select, value, place);
            switches--;
            return lowered;
        }
        if (statement instanceof WhileStatement loop) {
            return whileLoop(loop, place);
        }
        if (statement instanceof DoStatement loop) {
            Stmt.Block body = loopBody(loop.getBody());
            return new Stmt.Loop(block(null, place), condition(loop.getCondition()), null, body, false, place);
        }
        if (statement instanceof ForStatement loop) {
            Stmt.Block init = block(loop.getInit());
            Expr condition = loop.getCondition() == null ? null : condition(loop.getCondition());
            Expr step = loop.getStep() == null ? null : lowering.expressions.full(loop.getStep());
            return new Stmt.Loop(init, condition, step, loopBody(loop.getBody()), true, place);
        }
        return statement instanceof Block ? block(statement) : transfer(statement, place);
    }

    private Stmt transfer(Statement statement, Place place) {
        boolean inFunction = lowering.function != null;
        if (statement instanceof BreakStatement) {
            if (loops + switches == 0) {
                String hint = inFunction ? "'return' leaves a function" : "'endbody' leaves a body";
                lowering.report(Problem.MISPLACED, place, "break", "in a loop or a switch; " + hint);
            }
            return new Stmt.Break(place);
        }
        if (statement instanceof ContinueStatement) {
            if (loops == 0) {
                String hint = inFunction ? "" : "; 'endbody' starts a body again";
                lowering.report(Problem.MISPLACED, place, "continue", "in a loop" + hint);
            }
            return new Stmt.Continue(place);
        }
        if (statement instanceof CaseLabel label) {
            if (caseLabels != null) {
                return caseLabels.apply(label);
            }
            String word = label.getValue() == null ? "default" : "case";
            lowering.report(
                    Problem.MISPLACED, place, word, inFunction ? "in a switch" : "directly in the braces of a switch");
            return block(null, place);
        }
        return inFunction ? lowering.function.transfer(statement, place) : transferInBody(statement, place);
    }

    private Stmt transferInBody(Statement statement, Place place) {
        if (statement instanceof Next) {
            return new Stmt.Next(lowering.agent.bodyIndex(statement, PsycPackage.Literals.NEXT__TARGET), place);
        }
        if (statement instanceof Jump) {
            return new Stmt.Jump(lowering.agent.bodyIndex(statement, PsycPackage.Literals.JUMP__TARGET), place);
        }
        if (statement instanceof Label label) {
            lowering.report(
                    Problem.MISPLACED,
                    place,
                    label.getName() + ":",
                    "in a function; write '@name' to label an advance");
        } else if (statement instanceof ForeignStatement foreign) {
            lowering.report(Problem.FOREIGN_STATEMENT, place, foreign.getWord());
        }
        return new Stmt.EndBody(place);
    }

    private Expr condition(Expression expression) {
        return lowering.typing.condition(lowering.expressions.full(expression));
    }

    private Stmt.Block loopBody(Statement body) {
        loops++;
        Stmt.Block lowered = block(body);
        loops--;
        return lowered;
    }

    /**
     * Lowers a while loop. A bounded loop counts its rounds. As in the PsyC report, the loop tests its condition before
     * its bound.
     */
    private Stmt whileLoop(WhileStatement loop, Place place) {
        Expr condition = condition(loop.getCondition());
        if (loop.getBound() == null) {
            return new Stmt.Loop(block(null, place), condition, null, loopBody(loop.getBody()), true, place);
        }
        Place at = lowering.places.of(loop.getBound());
        int bound = lowering.counts.size(0, Integer.MAX_VALUE, loop.getBound(), Problem.LOOP_BOUND);
        Variable.Storage storage = lowering.function == null && lowering.agent.advancesAfter(loop)
                ? Variable.Storage.KEPT
                : Variable.Storage.AUTOMATIC;
        Variable rounds = new Variable("rounds", StandardNames.type("int32_t").orElseThrow(), storage, at);
        if (lowering.function != null) {
            lowering.function.declare(rounds, loop, loop);
        }
        Expr count = new Expr.Read(rounds, null, at);
        Expr below =
                lowering.typing.binary(Operator.LESS, count, new Expr.Constant(IntegerType.INT, bound, null, at), at);
        return new Stmt.Loop(
                new Stmt.Block(List.of(new Stmt.Declare(rounds, Initial.ZERO, place)), place),
                lowering.typing.binary(Operator.AND, condition, below, condition.place()),
                lowering.typing.step(count, "++", false, at),
                loopBody(loop.getBody()),
                true,
                place);
    }

    private Stmt selectInFunction(SwitchStatement select, Expr value, Place place) {
        SwitchBuilder builder = lowering.function.newSwitch();
        CaseLabels cases = new CaseLabels(lowering, value.type());
        Function<CaseLabel, Stmt> outer = caseLabels;
        caseLabels = label -> builder.label(cases.valuesOf(label), lowering.places.of(label));
        Stmt.Block body = block(select.getBlock());
        caseLabels = outer;
        return builder.build(value, body, place);
    }

    private Stmt select(SwitchStatement select, Expr value, Place place) {
        List<Statement> statements = select.getBlock().getStatements();
        CaseLabels cases = new CaseLabels(lowering, value.type());
        List<Stmt.Section> sections = new ArrayList<>();
        int start = 0;
        while (start < statements.size()) {
            int middle = endOfRun(statements, start, true);
            int end = endOfRun(statements, middle, false);
            List<Expr> labels = new ArrayList<>();
            boolean isDefault = false;
            for (Statement label : statements.subList(start, middle)) {
                List<Expr> values = cases.valuesOf((CaseLabel) label);
                labels.addAll(values);
                isDefault |= values.isEmpty();
            }
            Stmt.Block body = sequence(statements.subList(middle, end), lowering.places.of(statements.get(start)));
            // Statements before the first label never run.
            if (middle > start) {
                sections.add(new Stmt.Section(labels, isDefault, body));
            }
            start = end;
        }
        if (!cases.hasDefault()) {
            sections.add(new Stmt.Section(List.of(), true, block(null, place)));
        }
        return new Stmt.Switch(value, sections, place);
    }

    private static int endOfRun(List<Statement> statements, int from, boolean ofLabels) {
        int end = from;
        while (end < statements.size() && statements.get(end) instanceof CaseLabel == ofLabels) {
            end++;
        }
        return end;
    }
}
