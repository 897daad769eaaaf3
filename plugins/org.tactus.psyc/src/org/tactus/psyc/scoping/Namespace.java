package org.tactus.psyc.scoping;

import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.Label;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.StructDefinition;
import org.tactus.psyc.model.Tag;

/** The kinds of names. Names of different kinds do not hide each other: agent GNC may call the host function GNC. */
public enum Namespace {
    VALUE,
    TYPE,
    TAG,
    CLOCK,
    AGENT,
    BODY,
    LABEL;

    /** Returns the namespace of a declaration, or null for members and for a prototype's parameters. */
    static Namespace of(Named named) {
        if (named instanceof Declarator declarator) {
            Declaration declaration = Declarators.declarationOf(declarator);
            if (declaration == null && Declarators.isParameter(declarator)) {
                return VALUE;
            }
            if (declaration == null || declaration.eContainer() instanceof StructDefinition) {
                return null;
            }
            return Declarators.has(declaration.getSpecifiers(), "typedef") ? TYPE : VALUE;
        }
        if (named instanceof AbstractClock) {
            return CLOCK;
        }
        if (named instanceof Agent) {
            return AGENT;
        }
        if (named instanceof Body) {
            return BODY;
        }
        if (named instanceof Label) {
            return LABEL;
        }
        return named instanceof Tag ? TAG : VALUE;
    }
}
