package org.tactus.system.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.system.model.AgentName;
import org.tactus.system.model.Member;
import org.tactus.system.model.Quantity;
import org.tactus.system.model.SystemBlock;
import org.tactus.system.model.TsysFile;
import org.tactus.system.syntax.TsysTokens;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.ide.Layout;

/** How a system is formatted: a line for each declaration. */
public class TsysLayout implements Layout {
    @Override
    public List<Lexeme> tokens(String text) {
        return TsysTokens.of(text);
    }

    @Override
    public Braces bracesOf(EObject element) {
        if (element instanceof SystemBlock) {
            return Braces.LINES;
        }
        boolean hasItems = element instanceof Member
                && NodeModelUtils.getNode(element).getText().endsWith("}");
        return hasItems ? Braces.LINES_UNLESS_SHORT : Braces.NONE;
    }

    @Override
    public Break breakBefore(EObject element) {
        return element instanceof Quantity || element instanceof AgentName ? null : Break.ALWAYS;
    }

    @Override
    public int indentOf(EObject element) {
        return element.eContainer() instanceof TsysFile || breakBefore(element) == null ? 0 : 1;
    }

    @Override
    public boolean clingsLeft(String token, EObject owner) {
        return ";,().".contains(token);
    }

    @Override
    public boolean clingsRight(String token, EObject owner) {
        return "(.-".contains(token);
    }
}
