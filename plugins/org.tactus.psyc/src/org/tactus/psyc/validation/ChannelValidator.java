package org.tactus.psyc.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.PsycPackage.Literals;
import org.tactus.psyc.model.StreamEnds;
import org.tactus.xtext.live.Constraint;

/** Validates the temporal variables and streams of a live model, with the {@code ChannelRules} of the lowering. */
public class ChannelValidator extends PsycConstraintValidator {
    private static final Constraint DECLARATION =
            Constraint.on(Literals.CHANNEL, Problem.POINTER_IN_CHANNEL, Problem.STREAM_CAPACITY, Problem.STREAM_UNREAD);
    private static final Constraint DISPLAY =
            Constraint.on(Literals.DISPLAY_ENTRY, Problem.DISPLAYERS, Problem.CHANNEL_SOURCES);
    private static final Constraint CONSULT = Constraint.on(
            Literals.CONSULT_ENTRY, Problem.DEPTH_INVALID, Problem.READER_NOT_LISTED, Problem.CHANNEL_SOURCES);
    private static final Constraint ENDS =
            Constraint.on(Literals.STREAM_ENDS, Problem.STREAM_CONSUMERS, Problem.CHANNEL_SOURCES);
    private static final Constraint ACCESS = Constraint.on(
            Literals.EXPRESSION,
            Problem.WRITE_WITHOUT_DISPLAY,
            Problem.PLAIN_READ,
            Problem.READ_WITHOUT_CONSULT,
            Problem.HISTORY_WRITE,
            Problem.CHANNEL_OUTSIDE_BODY,
            Problem.DEPTH_EXCEEDED,
            Problem.DEPTH_INVALID,
            Problem.WRITE_OVERWRITTEN,
            Problem.STREAM_ACCESS,
            Problem.STREAM_USE);

    static final List<Constraint> CONSTRAINTS = List.of(DECLARATION, DISPLAY, CONSULT, ENDS, ACCESS);

    /** A channel carries no pointer. A stream has a capacity of at least 1, and a consumer if it has a producer. */
    @Check
    public void checkDeclaration(Channel channel) {
        check(channel, DECLARATION);
    }

    /** A temporal variable has one displayer, which is on the source of the variable's clock. */
    @Check
    public void checkDisplay(DisplayEntry entry) {
        check(entry, DISPLAY);
    }

    /** The depth is a constant of at least 0, and the agent is an allowed reader on the variable's source. */
    @Check
    public void checkConsult(ConsultEntry entry) {
        check(entry, CONSULT);
    }

    /** A stream has one consumer, and all its ends are on one source. */
    @Check
    public void checkEnds(StreamEnds ends) {
        check(ends, ENDS);
    }

    /** An agent uses a channel only in its bodies, and only as the agent has declared. */
    @Check
    public void checkAccess(Expression expression) {
        check(expression, ACCESS);
    }
}
