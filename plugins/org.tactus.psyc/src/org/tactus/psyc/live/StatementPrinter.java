package org.tactus.psyc.live;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.BreakStatement;
import org.tactus.psyc.model.CaseLabel;
import org.tactus.psyc.model.ContinueStatement;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.DoStatement;
import org.tactus.psyc.model.EndBody;
import org.tactus.psyc.model.ExpressionStatement;
import org.tactus.psyc.model.ForStatement;
import org.tactus.psyc.model.ForeignStatement;
import org.tactus.psyc.model.IfStatement;
import org.tactus.psyc.model.Jump;
import org.tactus.psyc.model.Label;
import org.tactus.psyc.model.Next;
import org.tactus.psyc.model.PsycPackage.Literals;
import org.tactus.psyc.model.Statement;
import org.tactus.psyc.model.SwitchStatement;
import org.tactus.psyc.model.WhileStatement;
import org.tactus.xtext.live.ModelPrinter;

/** Prints the statements of a body. */
final class StatementPrinter extends Printer {
    StatementPrinter(EObject element, ModelPrinter out) {
        super(element, out);
    }

    @Override
    public ModelPrinter caseBlock(Block each) {
        return out.block(Literals.BLOCK__STATEMENTS);
    }

    @Override
    public ModelPrinter caseAdvance(Advance each) {
        if (out.has(Literals.ADVANCE__LABEL)) {
            out.word("@").tight();
            name(Literals.ADVANCE__LABEL);
        }
        out.word("advance");
        expression(Literals.ADVANCE__COUNT, Precedence.CONDITIONAL);
        withClock(Literals.ADVANCE__CLOCK);
        return close(";");
    }

    @Override
    public ModelPrinter caseNext(Next each) {
        out.word("next").reference(Literals.NEXT__TARGET);
        return close(";");
    }

    @Override
    public ModelPrinter caseJump(Jump each) {
        out.word("jump").reference(Literals.JUMP__TARGET);
        return close(";");
    }

    @Override
    public ModelPrinter caseEndBody(EndBody each) {
        out.word("endbody");
        return close(";");
    }

    @Override
    public ModelPrinter caseBreakStatement(BreakStatement each) {
        out.word("break");
        return close(";");
    }

    @Override
    public ModelPrinter caseContinueStatement(ContinueStatement each) {
        out.word("continue");
        return close(";");
    }

    @Override
    public ModelPrinter caseExpressionStatement(ExpressionStatement each) {
        return expressionAnd(Literals.EXPRESSION_STATEMENT__EXPRESSION, ";");
    }

    @Override
    public ModelPrinter caseForeignStatement(ForeignStatement each) {
        out.value(Literals.FOREIGN_STATEMENT__WORD, oneOf("return goto"));
        if ("goto".equals(each.getWord()) && each.getOperand() == null) {
            out.reference(Literals.FOREIGN_STATEMENT__LABEL);
        }
        return expressionAnd(Literals.FOREIGN_STATEMENT__OPERAND, ";");
    }

    @Override
    public ModelPrinter caseIfStatement(IfStatement each) {
        head("if", Literals.IF_STATEMENT__CONDITION);
        if (!out.has(Literals.IF_STATEMENT__OTHERWISE)) {
            return statement(Literals.IF_STATEMENT__THEN);
        }
        if (endsWithOpenIf(each.getThen())) {
            out.block(Literals.IF_STATEMENT__THEN);
        } else {
            statement(Literals.IF_STATEMENT__THEN);
        }
        out.word("else");
        return statement(Literals.IF_STATEMENT__OTHERWISE);
    }

    @Override
    public ModelPrinter caseSwitchStatement(SwitchStatement each) {
        return head("switch", Literals.SWITCH_STATEMENT__VALUE).child(Literals.SWITCH_STATEMENT__BLOCK);
    }

    @Override
    public ModelPrinter caseCaseLabel(CaseLabel each) {
        if (each.getValue() == null) {
            out.word("default");
        }
        optional("case", Literals.CASE_LABEL__VALUE, Precedence.CONDITIONAL);
        if (each.getValue() != null) {
            optional("...", Literals.CASE_LABEL__LAST, Precedence.CONDITIONAL);
        }
        return close(":");
    }

    @Override
    public ModelPrinter caseLabel(Label each) {
        name();
        return close(":");
    }

    @Override
    public ModelPrinter caseWhileStatement(WhileStatement each) {
        head("while", Literals.WHILE_STATEMENT__CONDITION);
        if (out.has(Literals.WHILE_STATEMENT__BOUND)) {
            out.word("[").tight();
            expression(Literals.WHILE_STATEMENT__BOUND, Precedence.CONDITIONAL);
            close("]");
        }
        return statement(Literals.WHILE_STATEMENT__BODY);
    }

    @Override
    public ModelPrinter caseDoStatement(DoStatement each) {
        out.word("do");
        statement(Literals.DO_STATEMENT__BODY);
        head("while", Literals.DO_STATEMENT__CONDITION);
        return close(";");
    }

    @Override
    public ModelPrinter caseForStatement(ForStatement each) {
        out.word("for").word("(").tight();
        if (each.getInit() instanceof Declaration || each.getInit() instanceof ExpressionStatement) {
            out.child(Literals.FOR_STATEMENT__INIT);
        } else {
            out.fault(Literals.FOR_STATEMENT__INIT, "its feature 'init' needs a Declaration or an ExpressionStatement");
        }
        expressionAnd(Literals.FOR_STATEMENT__CONDITION, ";");
        expressionAnd(Literals.FOR_STATEMENT__STEP, ")");
        return statement(Literals.FOR_STATEMENT__BODY);
    }

    @Override
    public ModelPrinter defaultCase(EObject other) {
        return out.fault(null, "PsyC has no such statement");
    }

    private ModelPrinter head(String keyword, EReference expression) {
        out.word(keyword).word("(").tight().child(expression);
        return close(")");
    }

    private ModelPrinter expressionAnd(EReference optional, String end) {
        out.children(optional, null);
        return close(end);
    }

    private ModelPrinter statement(EReference feature) {
        Object child = element.eGet(feature);
        return child instanceof Declaration || child instanceof CaseLabel || child instanceof Label
                ? out.fault(
                        feature,
                        "its feature '" + feature.getName() + "' needs a Block around a declaration or a label")
                : out.child(feature);
    }

    /** Tells whether a statement would take an else that follows it. */
    private static boolean endsWithOpenIf(Statement statement) {
        Statement last = statement;
        while (true) {
            if (last instanceof IfStatement branch && branch.getOtherwise() != null) {
                last = branch.getOtherwise();
            } else if (last instanceof WhileStatement loop) {
                last = loop.getBody();
            } else if (last instanceof ForStatement loop) {
                last = loop.getBody();
            } else {
                return last instanceof IfStatement;
            }
        }
    }
}
