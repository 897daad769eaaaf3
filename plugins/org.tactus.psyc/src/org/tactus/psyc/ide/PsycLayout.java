package org.tactus.psyc.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.AgentOption;
import org.tactus.psyc.model.AttributeItem;
import org.tactus.psyc.model.AttributeSpecifier;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.CaseLabel;
import org.tactus.psyc.model.Cast;
import org.tactus.psyc.model.CompoundLiteral;
import org.tactus.psyc.model.Designator;
import org.tactus.psyc.model.DoStatement;
import org.tactus.psyc.model.ExpressionStatement;
import org.tactus.psyc.model.FunctionSuffix;
import org.tactus.psyc.model.HistoryAccess;
import org.tactus.psyc.model.IfStatement;
import org.tactus.psyc.model.InitializerItem;
import org.tactus.psyc.model.Label;
import org.tactus.psyc.model.Pointer;
import org.tactus.psyc.model.PostfixExpression;
import org.tactus.psyc.model.PrefixExpression;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.SizeOf;
import org.tactus.psyc.model.Statement;
import org.tactus.psyc.model.StaticAssertion;
import org.tactus.psyc.model.SwitchStatement;
import org.tactus.psyc.model.WhileStatement;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.ide.Layout;

/** The formatting rules of PsyC. They follow common C style, with an opening brace at the end of its line. */
public class PsycLayout implements Layout {
    @Override
    public List<Lexeme> tokens(String text) {
        return Scanner.scan(text);
    }

    @Override
    public Braces bracesOf(EObject element) {
        return switch (element.eClass().getClassifierID()) {
            case PsycPackage.AGENT -> ((Agent) element).isStub() ? Braces.NONE : Braces.LINES;
            case PsycPackage.BLOCK -> opensWithBrace(element) ? Braces.LINES_UNLESS_SHORT : Braces.NONE;
            case PsycPackage.GLOBALS, PsycPackage.STRUCT_DEFINITION -> Braces.LINES_UNLESS_SHORT;
            case PsycPackage.DISPLAY, PsycPackage.CONSULT -> hasBrace(element)
                    ? Braces.LINES_UNLESS_SHORT
                    : Braces.NONE;
            case PsycPackage.ENUM_DEFINITION, PsycPackage.INITIALIZER_LIST, PsycPackage.STREAM_ENDS -> Braces.FREE;
            default -> Braces.NONE;
        };
    }

    /** Returns false for a branch with labels and for the body of a switch, if they are written without braces. */
    static boolean opensWithBrace(EObject block) {
        for (INode child : NodeModelUtils.getNode(block).getChildren()) {
            if (child instanceof ILeafNode leaf && leaf.getText().equals("{")) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasBrace(EObject element) {
        return NodeModelUtils.getNode(element).getLastChild() instanceof ILeafNode last
                && last.getText().equals("}");
    }

    @Override
    public Break breakBefore(EObject element) {
        EObject container = element.eContainer();
        if (container instanceof PsycFile) {
            return Break.ALWAYS;
        }
        if (isBranch(element)) {
            return isElseIf(element) ? Break.NEVER : Break.AS_WRITTEN;
        }
        if (element instanceof AgentOption
                || element instanceof AttributeSpecifier
                || bracesOf(container) == Braces.NONE) {
            return null;
        }
        boolean isEmpty = element instanceof ExpressionStatement statement && statement.getExpression() == null;
        boolean followsLabel =
                container instanceof Block && !(element instanceof CaseLabel) && sharesLineWithLabel(element);
        return bracesOf(container) == Braces.FREE || isEmpty || followsLabel ? Break.AS_WRITTEN : Break.ALWAYS;
    }

    private static boolean sharesLineWithLabel(EObject statement) {
        List<Statement> siblings = ((Block) statement.eContainer()).getStatements();
        if (!(statement.eContainer().eContainer() instanceof SwitchStatement)
                && Declarators.functionAround(statement) == null) {
            return false;
        }
        int line = NodeModelUtils.getNode(statement).getStartLine();
        for (int i = siblings.indexOf(statement) - 1; i >= 0; i--) {
            // A statement that contains a block may itself be broken into several lines.
            if (NodeModelUtils.getNode(siblings.get(i)).getStartLine() != line
                    || !Elements.in(siblings.get(i), Block.class).isEmpty()) {
                return false;
            }
            if (siblings.get(i) instanceof CaseLabel || siblings.get(i) instanceof Label) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the element is a branch of an if or the body of a loop, and has no braces. */
    private static boolean isBranch(EObject element) {
        return element instanceof Statement
                && !(element instanceof Block && opensWithBrace(element))
                && element.eContainer() instanceof Statement container
                && !(container instanceof Block)
                && element.eContainingFeature() != PsycPackage.Literals.FOR_STATEMENT__INIT;
    }

    private static boolean isElseIf(EObject element) {
        return element instanceof IfStatement
                && element.eContainingFeature() == PsycPackage.Literals.IF_STATEMENT__OTHERWISE;
    }

    @Override
    public Break breakBefore(String keyword, EObject owner) {
        Statement before = keyword.equals("else") && owner instanceof IfStatement choice
                ? choice.getThen()
                : keyword.equals("while") && owner instanceof DoStatement loop ? loop.getBody() : null;
        return before == null
                ? null
                : before instanceof Block && opensWithBrace(before) ? Break.NEVER : Break.AS_WRITTEN;
    }

    @Override
    public int indentOf(EObject element) {
        EObject container = element.eContainer();
        if (container instanceof PsycFile || breakBefore(element) == null || isElseIf(element)) {
            return 0;
        }
        if (element instanceof Label) {
            return container.eContainer() instanceof SwitchStatement ? 1 : 0;
        }
        boolean isUnderLabel = container instanceof Block
                && container.eContainer() instanceof SwitchStatement
                && !(element instanceof CaseLabel);
        return isUnderLabel && !(element instanceof Block) ? 2 : 1;
    }

    @Override
    public boolean clingsLeft(String token, EObject owner) {
        return switch (token) {
            case ";", ",", ")", "]" -> true;
            case "(" -> owner instanceof Call
                    || owner instanceof FunctionSuffix
                    || owner instanceof SizeOf
                    || owner instanceof StaticAssertion
                    || owner instanceof AttributeSpecifier
                    || owner instanceof AttributeItem
                    || owner instanceof Agent agent && agent.isStub();
            case "[", ".", "->" -> owner instanceof Designator designator
                    ? ((InitializerItem) designator.eContainer())
                                    .getDesignators()
                                    .indexOf(designator)
                            > 0
                    : !(owner instanceof WhileStatement);
            case "++", "--" -> owner instanceof PostfixExpression;
            case ":" -> owner instanceof CaseLabel || owner instanceof Label;
            default -> false;
        };
    }

    @Override
    public boolean clingsRight(String token, EObject owner) {
        return switch (token) {
            case "(", "[", "@", ".", "->" -> true;
            case "$", "]" -> owner instanceof HistoryAccess;
            case ")" -> owner instanceof Cast || owner instanceof CompoundLiteral;
            default -> owner instanceof PrefixExpression || token.equals("*") && owner instanceof Pointer;
        };
    }
}
