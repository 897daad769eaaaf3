package org.tactus.psyc.live;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.psyc.model.Assignment;
import org.tactus.psyc.model.AttributeItem;
import org.tactus.psyc.model.BinaryExpression;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.Cast;
import org.tactus.psyc.model.CharacterLiteral;
import org.tactus.psyc.model.CompoundLiteral;
import org.tactus.psyc.model.ConditionalExpression;
import org.tactus.psyc.model.HistoryAccess;
import org.tactus.psyc.model.IndexAccess;
import org.tactus.psyc.model.MemberAccess;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.NumberLiteral;
import org.tactus.psyc.model.Parenthesized;
import org.tactus.psyc.model.PostfixExpression;
import org.tactus.psyc.model.PrefixExpression;
import org.tactus.psyc.model.PsycPackage.Literals;
import org.tactus.psyc.model.SizeOf;
import org.tactus.psyc.model.StringLiteral;
import org.tactus.psyc.model.TypeArgument;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.live.ModelPrinter;

/** Prints C's expressions, and adds the parentheses that a model which was built in code may lack. */
final class ExpressionPrinter extends Printer {
    ExpressionPrinter(EObject element, ModelPrinter out) {
        super(element, out);
    }

    @Override
    public ModelPrinter caseNumberLiteral(NumberLiteral each) {
        return out.value(Literals.NUMBER_LITERAL__TEXT, text -> isToken(text, TokenKind.NUMBER));
    }

    @Override
    public ModelPrinter caseCharacterLiteral(CharacterLiteral each) {
        return out.value(
                Literals.CHARACTER_LITERAL__TEXT, text -> isToken(text, TokenKind.TEXT) && text.startsWith("'"));
    }

    @Override
    public ModelPrinter caseStringLiteral(StringLiteral each) {
        return out.value(
                Literals.STRING_LITERAL__PARTS, text -> isToken(text, TokenKind.TEXT) && !text.startsWith("'"));
    }

    @Override
    public ModelPrinter caseNameReference(NameReference each) {
        return target(Literals.NAME_REFERENCE__TARGET);
    }

    @Override
    public ModelPrinter caseHistoryAccess(HistoryAccess each) {
        out.word("$");
        close("[").tight().child(Literals.HISTORY_ACCESS__AGE);
        return close("]").tight().reference(Literals.HISTORY_ACCESS__VARIABLE);
    }

    @Override
    public ModelPrinter caseParenthesized(Parenthesized each) {
        return parenthesized(Literals.PARENTHESIZED__INNER);
    }

    @Override
    public ModelPrinter casePrefixExpression(PrefixExpression each) {
        out.value(Literals.PREFIX_EXPRESSION__OPERATOR, oneOf("+ - ! ~ * & ++ --"))
                .tight();
        return expression(Literals.PREFIX_EXPRESSION__OPERAND, Precedence.CAST);
    }

    @Override
    public ModelPrinter casePostfixExpression(PostfixExpression each) {
        return expression(Literals.POSTFIX_EXPRESSION__OPERAND, Precedence.POSTFIX)
                .tight()
                .value(Literals.POSTFIX_EXPRESSION__OPERATOR, oneOf("++ --"));
    }

    @Override
    public ModelPrinter caseBinaryExpression(BinaryExpression each) {
        Precedence level = Precedence.of(each);
        expression(Literals.BINARY_EXPRESSION__LEFT, level).value(Literals.BINARY_EXPRESSION__OPERATOR, level::has);
        return expression(Literals.BINARY_EXPRESSION__RIGHT, level.tighter());
    }

    @Override
    public ModelPrinter caseAssignment(Assignment each) {
        expression(Literals.ASSIGNMENT__TARGET, Precedence.CONDITIONAL)
                .value(Literals.ASSIGNMENT__OPERATOR, oneOf("= += -= *= /= %= <<= >>= &= ^= |="));
        return expression(Literals.ASSIGNMENT__VALUE, Precedence.ASSIGNMENT);
    }

    @Override
    public ModelPrinter caseConditionalExpression(ConditionalExpression each) {
        expression(Literals.CONDITIONAL_EXPRESSION__CONDITION, Precedence.OR)
                .word("?")
                .child(Literals.CONDITIONAL_EXPRESSION__THEN)
                .word(":");
        return expression(Literals.CONDITIONAL_EXPRESSION__OTHERWISE, Precedence.CONDITIONAL);
    }

    @Override
    public ModelPrinter caseCast(Cast each) {
        parenthesized(Literals.CAST__TYPE);
        return expression(Literals.CAST__OPERAND, Precedence.CAST);
    }

    @Override
    public ModelPrinter caseCompoundLiteral(CompoundLiteral each) {
        return parenthesized(Literals.COMPOUND_LITERAL__TYPE).child(Literals.COMPOUND_LITERAL__LIST);
    }

    @Override
    public ModelPrinter caseSizeOf(SizeOf each) {
        out.word("sizeof").tight();
        return out.has(Literals.SIZE_OF__TYPE)
                ? parenthesized(Literals.SIZE_OF__TYPE)
                : expression(Literals.SIZE_OF__OPERAND, Precedence.UNARY);
    }

    @Override
    public ModelPrinter caseCall(Call each) {
        expression(Literals.CALL__CALLEE, Precedence.POSTFIX);
        close("(").tight();
        if (out.has(Literals.CALL__ARGUMENTS)) {
            expression(Literals.CALL__ARGUMENTS, Precedence.ASSIGNMENT);
        }
        return close(")");
    }

    @Override
    public ModelPrinter caseTypeArgument(TypeArgument each) {
        return each.eContainingFeature() == Literals.CALL__ARGUMENTS || each.eContainer() instanceof AttributeItem
                ? out.child(Literals.TYPE_ARGUMENT__TYPE)
                : out.fault(null, "a type can only stand among the arguments of a macro");
    }

    @Override
    public ModelPrinter caseIndexAccess(IndexAccess each) {
        expression(Literals.INDEX_ACCESS__ARRAY, Precedence.POSTFIX);
        close("[").tight().child(Literals.INDEX_ACCESS__INDEX);
        return close("]");
    }

    @Override
    public ModelPrinter caseMemberAccess(MemberAccess each) {
        expression(Literals.MEMBER_ACCESS__OWNER, Precedence.POSTFIX);
        close(out.has(Literals.MEMBER_ACCESS__ARROW) ? "->" : ".").tight();
        return name(Literals.MEMBER_ACCESS__MEMBER);
    }

    @Override
    public ModelPrinter defaultCase(EObject other) {
        return out.fault(null, "PsyC has no such expression");
    }

    private ModelPrinter parenthesized(EReference feature) {
        out.word("(").tight().child(feature);
        return close(")");
    }
}
