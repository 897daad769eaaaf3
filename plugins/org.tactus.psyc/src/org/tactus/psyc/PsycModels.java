package org.tactus.psyc;

import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Symbol;
import org.tactus.psyc.model.Tag;
import org.tactus.xtext.live.Names;

/**
 * Helps a client with the names of the host C code, such as {@code printf} or {@code uint8_t}. No PsyC file declares
 * such a name, so a reference to the name holds a proxy, whose {@code getName()} returns the name.
 */
public final class PsycModels {
    private PsycModels() {}

    /** Returns a target for a {@code NameReference} or a {@code TypedefReference}. */
    public static Symbol hostName(String name) {
        return (Symbol) Names.unresolved(PsycPackage.Literals.DECLARATOR, name);
    }

    /** Returns a target for a {@code TagReference}, as in {@code struct tm}. */
    public static Tag hostTag(String name) {
        return (Tag) Names.unresolved(PsycPackage.Literals.TAG, name);
    }
}
