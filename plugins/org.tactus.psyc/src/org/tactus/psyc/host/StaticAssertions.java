package org.tactus.psyc.host;

import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.preprocessor.Certainty;

/** Reads and checks {@code _Static_assert}. */
final class StaticAssertions {
    private StaticAssertions() {}

    /** Reads the assertion at the reader's position, and returns false if there is none. */
    static boolean read(Reading reading) {
        TokenReader in = reading.in;
        if (!in.is("_Static_assert")) {
            return false;
        }
        int start = in.position;
        int end = in.afterBrackets(start + 1);
        Certainty around = in.certainty;
        in.certainty = Certainty.CERTAIN;
        try {
            in.take();
            in.expect("(");
            if (reading.expressions.constant() == 0) {
                fail(reading, in.accept(",") ? in.peek().text() : "it has no message", in.since(start));
            }
        } catch (UnreadableC e) {
            // An assertion declares nothing, so the C compiler may be left to check it.
        }
        in.certainty = around;
        in.position = end;
        in.accept(";");
        return true;
    }

    private static void fail(Reading reading, String message, Place place) {
        if (reading.function != null) {
            throw Problem.HOST_ASSERTION.at(place, message).toException();
        }
        if (reading.isAtFileLevel()) {
            Problem problem =
                    reading.in.certainty == Certainty.CERTAIN ? Problem.HOST_ASSERTION : Problem.HOST_ASSERTION_HERE;
            reading.unit.diagnostics.add(problem.at(place, message));
        }
    }
}
