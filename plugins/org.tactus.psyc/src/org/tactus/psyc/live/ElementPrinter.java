package org.tactus.psyc.live;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.ArraySuffix;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Clock;
import org.tactus.psyc.model.Consult;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.DefaultClock;
import org.tactus.psyc.model.Display;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.Globals;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.PsycPackage.Literals;
import org.tactus.psyc.model.Source;
import org.tactus.psyc.model.StartTime;
import org.tactus.psyc.model.Statement;
import org.tactus.psyc.model.Stream;
import org.tactus.psyc.model.StreamEnds;
import org.tactus.psyc.model.Temporal;
import org.tactus.psyc.model.Uses;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.live.ModelPrinter;

/** Prints files, clocks, channels and agents, and hands the other elements to their printers. */
final class ElementPrinter extends Printer {
    ElementPrinter(EObject element, ModelPrinter out) {
        super(element, out);
    }

    @Override
    public ModelPrinter casePsycFile(PsycFile each) {
        for (int index = 0; index < out.count(Literals.PSYC_FILE__ELEMENTS); index++) {
            boolean standsApart = each.getElements().get(index) instanceof Agent;
            (standsApart ? out.emptyLine() : out.line()).child(Literals.PSYC_FILE__ELEMENTS, index);
        }
        return out;
    }

    @Override
    public ModelPrinter caseSource(Source each) {
        out.word("source");
        name();
        if (out.has(Literals.SOURCE__TICK_LENGTH)) {
            out.word("tick").value(Literals.SOURCE__TICK_LENGTH, text -> isToken(text, TokenKind.NUMBER));
            if (out.has(Literals.SOURCE__TICK_UNIT)) {
                name(Literals.SOURCE__TICK_UNIT);
            }
        }
        return close(";");
    }

    @Override
    public ModelPrinter caseClock(Clock each) {
        out.word("clock");
        name().word("=");
        expression(Literals.CLOCK__DEFINITION, Precedence.CONDITIONAL);
        return close(";");
    }

    @Override
    public ModelPrinter caseTemporal(Temporal each) {
        channel("temporal").children(Literals.CHANNEL__SUFFIXES, null);
        if (!each.getSuffixes().stream().allMatch(ArraySuffix.class::isInstance)) {
            out.fault(Literals.CHANNEL__SUFFIXES, "a temporal variable cannot be a function");
        }
        optional("=", Literals.TEMPORAL__INITIALIZER, Precedence.ASSIGNMENT)
                .word("with")
                .reference(Literals.TEMPORAL__CLOCK);
        return close(";");
    }

    @Override
    public ModelPrinter caseStream(Stream each) {
        channel("stream").word("capacity");
        expression(Literals.STREAM__CAPACITY, Precedence.CONDITIONAL);
        return close(";");
    }

    @Override
    public ModelPrinter caseAgent(Agent each) {
        if (out.has(Literals.AGENT__STUB)) {
            return stub(each);
        }
        out.word("agent");
        name();
        if (out.has(Literals.AGENT__OPTIONS)) {
            out.word("(").tight().children(Literals.AGENT__OPTIONS, ",");
            close(")");
        }
        return out.block(Literals.AGENT__MEMBERS);
    }

    @Override
    public ModelPrinter caseStartTime(StartTime each) {
        out.word("starttime");
        expression(Literals.START_TIME__COUNT, Precedence.CONDITIONAL);
        return withClock(Literals.START_TIME__CLOCK);
    }

    @Override
    public ModelPrinter caseUses(Uses each) {
        return out.word("uses").reference(Literals.USES__SOURCE);
    }

    @Override
    public ModelPrinter caseDefaultClock(DefaultClock each) {
        return out.word("defaultclock").reference(Literals.DEFAULT_CLOCK__CLOCK);
    }

    @Override
    public ModelPrinter caseDisplay(Display each) {
        if (!isInStub()) {
            return entries("display", Literals.DISPLAY__ENTRIES);
        }
        return out.count(Literals.DISPLAY__ENTRIES) == 1
                ? out.child(Literals.DISPLAY__ENTRIES)
                : out.fault(Literals.DISPLAY__ENTRIES, "a display of a stub has exactly one entry");
    }

    @Override
    public ModelPrinter caseDisplayEntry(DisplayEntry each) {
        out.reference(Literals.DISPLAY_ENTRY__VARIABLE);
        if (isInStub()) {
            return out;
        }
        out.word(":");
        if (out.has(Literals.DISPLAY_ENTRY__ALL)) {
            out.word("all");
        } else {
            out.reference(Literals.DISPLAY_ENTRY__READERS);
        }
        return close(";");
    }

    @Override
    public ModelPrinter caseConsult(Consult each) {
        return entries("consult", Literals.CONSULT__ENTRIES);
    }

    @Override
    public ModelPrinter caseConsultEntry(ConsultEntry each) {
        expression(Literals.CONSULT_ENTRY__DEPTH, Precedence.CONDITIONAL)
                .word("$")
                .reference(Literals.CONSULT_ENTRY__VARIABLE);
        return close(";");
    }

    @Override
    public ModelPrinter caseStreamEnds(StreamEnds each) {
        out.word(out.has(Literals.STREAM_ENDS__PRODUCER) ? "pushto" : "popfrom").word("{");
        for (int index = 0; index < out.count(Literals.STREAM_ENDS__STREAMS); index++) {
            out.reference(Literals.STREAM_ENDS__STREAMS, index);
            close(";");
        }
        return out.word("}");
    }

    @Override
    public ModelPrinter caseGlobals(Globals each) {
        return out.word("global").block(Literals.GLOBALS__DECLARATIONS);
    }

    @Override
    public ModelPrinter caseBody(Body each) {
        if (!isInStub()) {
            out.word("body");
            name();
        }
        return out.child(Literals.BODY__BLOCK);
    }

    @Override
    public ModelPrinter defaultCase(EObject other) {
        if (other instanceof Expression) {
            return new ExpressionPrinter(other, out).print();
        }
        return other instanceof Statement && !(other instanceof Declaration)
                ? new StatementPrinter(other, out).print()
                : new DeclarationPrinter(other, out).print();
    }

    private ModelPrinter channel(String keyword) {
        out.word(keyword).child(Literals.CHANNEL__SPECIFIERS).children(Literals.CHANNEL__POINTERS, null);
        return name();
    }

    private ModelPrinter entries(String keyword, EReference entries) {
        out.word(keyword);
        return out.count(entries) == 1 ? out.child(entries) : out.block(entries);
    }

    private boolean isInStub() {
        Agent agent = EcoreUtil2.getContainerOfType(element, Agent.class);
        return agent != null && agent.isStub();
    }

    private ModelPrinter stub(Agent stub) {
        int displays = out.count(Literals.AGENT__MEMBERS) - 1;
        int options = out.count(Literals.AGENT__OPTIONS);
        out.word("stub").word("displayer");
        name();
        if (displays < 0
                || displays + options == 0
                || !(stub.getMembers().get(displays) instanceof Body)
                || !stub.getMembers().subList(0, displays).stream().allMatch(Display.class::isInstance)) {
            return out.fault(Literals.AGENT__MEMBERS, "the members of a stub are its displays and then one body");
        }
        close("(").tight();
        for (int index = 0; index < displays + options; index++) {
            if (index > 0) {
                close(",");
            }
            if (index < displays) {
                out.child(Literals.AGENT__MEMBERS, index);
            } else {
                out.child(Literals.AGENT__OPTIONS, index - displays);
            }
        }
        return close(")").child(Literals.AGENT__MEMBERS, displays);
    }
}
