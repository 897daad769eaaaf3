package org.tactus.psyc.host;

import org.tactus.core.diagnostics.Place;

/** A break, continue, return or goto whose target lies outside the text that is being read. */
final class EscapingJump extends UnreadableC {
    private static final long serialVersionUID = 1L;

    final String keyword;

    EscapingJump(String keyword, Place place) {
        super(place, "its '" + keyword + "' has nowhere to go");
        this.keyword = keyword;
    }
}
