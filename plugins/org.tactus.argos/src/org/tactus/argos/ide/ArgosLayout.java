package org.tactus.argos.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Guard;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Parallel;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Timer;
import org.tactus.argos.model.Unless;
import org.tactus.argos.syntax.ArgosTokens;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.ide.Layout;

/** The formatting rules of Argos. Each declaration, state and transition gets a line. */
public class ArgosLayout implements Layout {
    @Override
    public List<Lexeme> tokens(String text) {
        return ArgosTokens.of(text);
    }

    @Override
    public Braces bracesOf(EObject element) {
        if (element instanceof Program || element instanceof Automaton || element instanceof Parallel) {
            return Braces.LINES;
        }
        boolean holdsProcess = element instanceof Local
                || element instanceof Unless
                || element instanceof State state && state.getChild() != null;
        return holdsProcess ? Braces.LINES_UNLESS_SHORT : Braces.NONE;
    }

    @Override
    public Break breakBefore(EObject element) {
        return element instanceof Signal || element instanceof Timer || element instanceof Guard ? null : Break.ALWAYS;
    }

    @Override
    public int indentOf(EObject element) {
        return element.eContainer() instanceof ArgosFile || breakBefore(element) == null ? 0 : 1;
    }

    @Override
    public boolean clingsLeft(String token, EObject owner) {
        return ";,)]".contains(token) || token.equals("(") && owner instanceof Run;
    }

    @Override
    public boolean clingsRight(String token, EObject owner) {
        return "([!-".contains(token);
    }
}
