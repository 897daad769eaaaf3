package org.tactus.system.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.system.model.AgentName;
import org.tactus.system.model.Applied;
import org.tactus.system.model.Block;
import org.tactus.system.model.Budget;
import org.tactus.system.model.Choice;
import org.tactus.system.model.Configuration;
import org.tactus.system.model.Crossing;
import org.tactus.system.model.Endpoint;
import org.tactus.system.model.Expression;
import org.tactus.system.model.Fork;
import org.tactus.system.model.Infix;
import org.tactus.system.model.Instance;
import org.tactus.system.model.Loop;
import org.tactus.system.model.Member;
import org.tactus.system.model.Plant;
import org.tactus.system.model.Quantity;
import org.tactus.system.model.Runner;
import org.tactus.system.model.Sensor;
import org.tactus.system.model.Statement;
import org.tactus.system.model.Statements;
import org.tactus.system.model.SystemBlock;
import org.tactus.system.model.TsysFile;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.model.Value;
import org.tactus.system.syntax.TsysTokens;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.ide.Layout;

/** The formatting rules of a system. Each declaration and each statement gets a line. */
public class TsysLayout implements Layout {
    @Override
    public List<Lexeme> tokens(String text) {
        return TsysTokens.of(text);
    }

    @Override
    public Braces bracesOf(EObject element) {
        if (element instanceof SystemBlock || element instanceof Runner || element instanceof Plant) {
            return Braces.LINES;
        }
        boolean mayHaveItems = element instanceof Member
                || element instanceof Configuration
                || element instanceof Statements
                || element instanceof Block;
        return mayHaveItems && NodeModelUtils.getNode(element).getText().endsWith("}")
                ? Braces.LINES_UNLESS_SHORT
                : Braces.NONE;
    }

    @Override
    public Break breakBefore(EObject element) {
        if (element instanceof Statement
                && element.eContainer() instanceof Statement
                && !(element.eContainer() instanceof Block)) {
            return continuesLine(element) ? null : Break.AS_WRITTEN;
        }
        boolean isPart = element instanceof Quantity
                || element instanceof AgentName
                || element instanceof Expression
                || element instanceof Instance
                || element instanceof Crossing
                || element instanceof Fork
                || element instanceof Endpoint
                || element instanceof Value && !(element instanceof Sensor);
        return isPart ? null : Break.ALWAYS;
    }

    private static boolean continuesLine(EObject branch) {
        return branch instanceof Block
                || branch instanceof Choice && branch.eContainingFeature() == TsysPackage.Literals.CHOICE__OTHERWISE;
    }

    @Override
    public Break breakBefore(String keyword, EObject owner) {
        return keyword.equals("else") && owner instanceof Choice ? Break.AS_WRITTEN : null;
    }

    @Override
    public int indentOf(EObject element) {
        return element.eContainer() instanceof TsysFile || breakBefore(element) == null ? 0 : 1;
    }

    @Override
    public boolean clingsLeft(String token, EObject owner) {
        if (token.equals("(")) {
            return !(owner instanceof Choice || owner instanceof Loop || owner instanceof Expression)
                    || owner instanceof Applied;
        }
        return ";,).".contains(token)
                || token.equals(":") && owner instanceof Member
                || token.equals("%") && owner instanceof Budget;
    }

    @Override
    public boolean clingsRight(String token, EObject owner) {
        return "(.!".contains(token) || token.equals("-") && !(owner instanceof Infix);
    }
}
