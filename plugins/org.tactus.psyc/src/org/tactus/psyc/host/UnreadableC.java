package org.tactus.psyc.host;

import java.util.List;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;

/** Gives up on a piece of host C. The reader catches this exception, and goes on after that piece. */
class UnreadableC extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Place place;

    /** The rule of C that the text breaks, or null if the text may well be right. */
    final transient Diagnostic broken;

    /** Creates the exception. {@code why} is a clause, such as "it uses inline assembly". */
    UnreadableC(Place place, String why) {
        this(place, why, null);
    }

    UnreadableC(Diagnostic broken) {
        this(broken.place(), broken.message(), broken);
    }

    private UnreadableC(Place place, String why, Diagnostic broken) {
        super(why, null, false, false);
        this.place = place;
        this.broken = broken;
    }

    Definition.Unreadable reason(List<HostSymbol> mentioned) {
        return new Definition.Unreadable(place, getMessage(), mentioned);
    }
}
