package org.tactus.system.live;

import static org.tactus.system.model.TsysPackage.Literals.APPLIED__ARGUMENTS;
import static org.tactus.system.model.TsysPackage.Literals.APPLIED__FUNCTION;
import static org.tactus.system.model.TsysPackage.Literals.ASSIGNMENT__TARGET;
import static org.tactus.system.model.TsysPackage.Literals.ASSIGNMENT__VALUE;
import static org.tactus.system.model.TsysPackage.Literals.BLOCK__STATEMENTS;
import static org.tactus.system.model.TsysPackage.Literals.CHOICE__CONDITION;
import static org.tactus.system.model.TsysPackage.Literals.CHOICE__OTHERWISE;
import static org.tactus.system.model.TsysPackage.Literals.CHOICE__THEN;
import static org.tactus.system.model.TsysPackage.Literals.CONDITIONAL__CONDITION;
import static org.tactus.system.model.TsysPackage.Literals.CONDITIONAL__OTHERWISE;
import static org.tactus.system.model.TsysPackage.Literals.CONDITIONAL__THEN;
import static org.tactus.system.model.TsysPackage.Literals.CONSTANT__TEXT;
import static org.tactus.system.model.TsysPackage.Literals.INFIX__LEFT;
import static org.tactus.system.model.TsysPackage.Literals.INFIX__OPERATOR;
import static org.tactus.system.model.TsysPackage.Literals.INFIX__RIGHT;
import static org.tactus.system.model.TsysPackage.Literals.LOOP__BODY;
import static org.tactus.system.model.TsysPackage.Literals.LOOP__CONDITION;
import static org.tactus.system.model.TsysPackage.Literals.PREFIXED__OPERAND;
import static org.tactus.system.model.TsysPackage.Literals.PREFIXED__OPERATOR;
import static org.tactus.system.model.TsysPackage.Literals.READING__PLANT;
import static org.tactus.system.model.TsysPackage.Literals.READING__VALUE;
import static org.tactus.system.model.TsysPackage.Literals.SPENDING__BODY;
import static org.tactus.system.model.TsysPackage.Literals.SPENDING__CYCLES;
import static org.tactus.system.model.TsysPackage.Literals.SPENDING__TIME;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.tactus.system.model.Applied;
import org.tactus.system.model.Assignment;
import org.tactus.system.model.Block;
import org.tactus.system.model.Choice;
import org.tactus.system.model.Conditional;
import org.tactus.system.model.Constant;
import org.tactus.system.model.Expression;
import org.tactus.system.model.Infix;
import org.tactus.system.model.Loop;
import org.tactus.system.model.Prefixed;
import org.tactus.system.model.Reading;
import org.tactus.system.model.Spending;
import org.tactus.system.model.Statement;
import org.tactus.system.model.util.TsysSwitch;
import org.tactus.xtext.live.ModelPrinter;

/** Prints statements and expressions, with the brackets that the ranks of the operators call for. */
final class ScriptPrinter extends TsysSwitch<ModelPrinter> {
    /** The infix operators, from the loosest to the tightest. Their ranks count from 1, and a conditional has rank 0. */
    private static final List<List<String>> OPERATORS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("==", "!="),
            List.of("<", "<=", ">", ">="),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private static final int FACTOR = OPERATORS.size() + 1;

    private final TsysSyntax syntax;
    private final ModelPrinter out;

    ScriptPrinter(TsysSyntax syntax) {
        this.syntax = syntax;
        this.out = syntax.out;
    }

    @Override
    public ModelPrinter caseBlock(Block block) {
        return out.block(BLOCK__STATEMENTS);
    }

    @Override
    public ModelPrinter caseChoice(Choice choice) {
        out.word("if").word("(").tight().child(CHOICE__CONDITION);
        syntax.close().child(CHOICE__THEN);
        if (choice.getOtherwise() != null && endsInOpenChoice(choice.getThen())) {
            out.fault(CHOICE__THEN, "its else would belong to the inner if; put that if into a Block");
        }
        return syntax.optional("else", CHOICE__OTHERWISE);
    }

    @Override
    public ModelPrinter caseLoop(Loop loop) {
        out.word("while").word("(").tight().child(LOOP__CONDITION);
        return syntax.close().child(LOOP__BODY);
    }

    @Override
    public ModelPrinter caseSpending(Spending spending) {
        boolean inCycles = out.has(SPENDING__CYCLES);
        out.word(inCycles ? "cycles" : "duration");
        syntax.open().child(inCycles ? SPENDING__CYCLES : SPENDING__TIME);
        return syntax.close().has(SPENDING__BODY) ? out.child(SPENDING__BODY) : syntax.end();
    }

    @Override
    public ModelPrinter caseAssignment(Assignment assignment) {
        out.child(ASSIGNMENT__TARGET).word("=").child(ASSIGNMENT__VALUE);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseReading(Reading reading) {
        if (out.has(READING__PLANT)) {
            out.reference(READING__PLANT).tight().word(".").tight();
        }
        return out.reference(READING__VALUE);
    }

    @Override
    public ModelPrinter caseConstant(Constant constant) {
        return out.value(
                CONSTANT__TEXT,
                text -> text.matches("true|false")
                        || TsysSyntax.NUMBER.matcher(text).matches());
    }

    @Override
    public ModelPrinter caseApplied(Applied applied) {
        syntax.name(APPLIED__FUNCTION);
        return syntax.arguments(APPLIED__ARGUMENTS);
    }

    @Override
    public ModelPrinter casePrefixed(Prefixed prefixed) {
        syntax.oneOf(PREFIXED__OPERATOR, "-", "!").tight();
        return operand(PREFIXED__OPERAND, prefixed.getOperand(), FACTOR);
    }

    @Override
    public ModelPrinter caseInfix(Infix infix) {
        operand(INFIX__LEFT, infix.getLeft(), rankOf(infix)).value(INFIX__OPERATOR, operator -> rankOf(infix) > 0);
        return operand(INFIX__RIGHT, infix.getRight(), rankOf(infix) + 1);
    }

    @Override
    public ModelPrinter caseConditional(Conditional conditional) {
        return operand(CONDITIONAL__CONDITION, conditional.getCondition(), 1)
                .word("?")
                .child(CONDITIONAL__THEN)
                .word(":")
                .child(CONDITIONAL__OTHERWISE);
    }

    private ModelPrinter operand(EReference feature, Expression operand, int leastRank) {
        if (rankOf(operand) >= leastRank) {
            return out.child(feature);
        }
        out.word("(").tight().child(feature);
        return syntax.close();
    }

    private static int rankOf(Expression expression) {
        if (expression instanceof Infix infix) {
            for (int index = 0; index < OPERATORS.size(); index++) {
                if (OPERATORS.get(index).contains(String.valueOf(infix.getOperator()))) {
                    return index + 1;
                }
            }
            return 0;
        }
        return expression instanceof Conditional ? 0 : FACTOR;
    }

    /** Tells whether the text of a statement ends in an if that has no else. */
    private static boolean endsInOpenChoice(Statement statement) {
        if (statement instanceof Choice choice) {
            return choice.getOtherwise() == null || endsInOpenChoice(choice.getOtherwise());
        }
        return statement instanceof Loop loop && endsInOpenChoice(loop.getBody())
                || statement instanceof Spending spending && endsInOpenChoice(spending.getBody());
    }
}
