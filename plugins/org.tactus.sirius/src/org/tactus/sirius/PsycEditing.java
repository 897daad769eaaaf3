package org.tactus.sirius;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.diagnostics.Place;
import org.tactus.ide.Refusal;
import org.tactus.psyc.ide.PsycEdits;
import org.tactus.psyc.ide.PsycView;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.Clock;
import org.tactus.psyc.model.Consult;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.Display;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.Element;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Statement;
import org.tactus.psyc.model.StreamEnds;
import org.tactus.psyc.model.Temporal;
import org.tactus.sirius.diagrams.DiagramsPackage.Literals;
import org.tactus.sirius.diagrams.Item;
import org.tactus.sirius.diagrams.Link;
import org.tactus.sirius.diagrams.Node;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.TextEdits;

/**
 * The tools of the PsyC diagrams, as edits of the text. A new declaration goes beside the declarations of its kind, or
 * into the diagram's own file.
 */
final class PsycEditing extends Editing {
    private final PsycView view;
    private final PsycEdits edits;

    PsycEditing(Projection projection) {
        super(projection);
        view = (PsycView) projection.view();
        edits = new PsycEdits(view);
    }

    private static Edit required(Optional<Edit> edit) {
        return edit.orElseThrow(() -> new Refusal("a stub, or what a macro writes, has no room for a new element"));
    }

    @Override
    List<Edit> create(EClass kind, EObject owner) {
        if (kind == Literals.BODY) {
            return List.of(required(edits.addBody(EcoreUtil2.getContainerOfType(owner, Agent.class), fresh("body"))));
        }
        if (kind == Literals.ADVANCE) {
            Body body = EcoreUtil2.getContainerOfType(owner, Body.class);
            return List.of(required(edits.append(
                    body.getBlock(), edits.advanceFor((Agent) body.eContainer()).orElseThrow(PsycEditing::noClock))));
        }
        if (kind == Literals.SOURCE) {
            return declare(AbstractClock.class, "source " + fresh("source") + ";");
        }
        if (kind == Literals.STREAM) {
            return declare(Channel.class, "stream int " + fresh("stream") + " capacity 8;");
        }
        String clock = owner instanceof AbstractClock parent
                ? parent.getName()
                : view.all(AbstractClock.class).stream()
                        .reduce((first, last) -> kind == Literals.CLOCK ? first : last)
                        .orElseThrow(PsycEditing::noClock)
                        .getName();
        if (kind == Literals.CLOCK) {
            return declare(AbstractClock.class, "clock " + fresh("clock") + " = 2 * " + clock + ";");
        }
        if (kind == Literals.TEMPORAL) {
            return declare(Channel.class, "temporal int " + fresh("variable") + " with " + clock + ";");
        }
        return List.of(Edit.atEnd(
                projection.snapshot.file(),
                "agent " + fresh("Agent") + " (defaultclock " + clock + ") {\n  body start {\n    advance 1;\n  }\n}"));
    }

    private static Refusal noClock() {
        return new Refusal("the new element needs a clock; add a source first");
    }

    /**
     * Returns the edit that adds a declaration after the last of its kind, or else at the end of the diagram's file.
     */
    private List<Edit> declare(Class<? extends Element> kind, String line) {
        return List.of(view.all(kind).stream()
                .flatMap(each -> edits.written(each).stream())
                .filter(place -> place.file().path().isAbsolute())
                .reduce((first, last) -> last)
                .map(place -> Edit.after(place, line))
                .orElseGet(() -> Edit.atEnd(projection.snapshot.file(), line)));
    }

    @Override
    List<Edit> connect(EClass kind, EObject from, EObject to) {
        return connect(kind, from, to, kind == Literals.CONSULT ? "0" : "all");
    }

    /**
     * Returns the edits that connect two elements. The detail is the depth of a consult or the readers of a display.
     */
    private List<Edit> connect(EClass kind, EObject from, EObject to, String detail) {
        if (from instanceof Body body) {
            return List.of(required(
                    edits.append(body.getBlock(), (kind == Literals.JUMP ? "jump " : "next ") + nameOf(to) + ";")));
        }
        requireNew(kind, from, to);
        if (from instanceof Agent agent) {
            return List.of(required(
                    to instanceof Temporal
                            ? edits.addPort(agent, Display.class, "display " + nameOf(to) + " : " + detail + ";")
                            : edits.addPort(agent, StreamEnds.class, "pushto { " + nameOf(to) + "; }")));
        }
        return List.of(required(
                from instanceof Temporal
                        ? edits.addPort((Agent) to, Consult.class, "consult " + detail + " $ " + nameOf(from) + ";")
                        : edits.addPort((Agent) to, StreamEnds.class, "popfrom { " + nameOf(from) + "; }")));
    }

    private void requireNew(EClass kind, EObject from, EObject to) {
        if (projection.document.getLinks().stream()
                .anyMatch(link -> link.eClass() == kind
                        && link.getSource() == projection.nodeOf(from)
                        && link.getTarget() == projection.nodeOf(to))) {
            throw new Refusal(nameOf(from) + " and " + nameOf(to) + " are already connected in this way");
        }
    }

    private static String nameOf(EObject named) {
        return Objects.requireNonNullElse(((Named) named).getName(), "start");
    }

    @Override
    List<Edit> delete(Item item) {
        if (item.eClass() == Literals.DERIVATION) {
            throw new Refusal("a clock needs a parent; drag this arrow to another clock, or delete the clock");
        }
        EObject element = projection.originOf(item);
        if (item instanceof Link link) {
            return List.of(disconnect(link, element));
        }
        if (element instanceof Body && ((Agent) element.eContainer()).isStub()) {
            throw new Refusal("a stub has only this body; delete the stub");
        }
        // The arrows between the element and other agents or bodies go too. Other uses in code are left to the user.
        Node node = projection.nodeOf(element);
        Stream<Edit> arrows = projection.document.getLinks().stream()
                .filter(link ->
                        link.eClass() != Literals.DERIVATION && (link.getSource() == node || link.getTarget() == node))
                .filter(link -> !EcoreUtil.isAncestor(element, projection.originOf(link)))
                .map(link -> disconnect(link, projection.originOf(link)));
        return Stream.concat(Stream.of(remove(element)), arrows).toList();
    }

    private Edit remove(EObject element) {
        Place place = written(places.of(element));
        boolean isBranch = element instanceof Statement && !(element.eContainer() instanceof Block);
        return isBranch ? new Edit(place, "{}") : TextEdits.remove(place);
    }

    private Edit disconnect(Link link, EObject element) {
        if (element instanceof StreamEnds ends && ends.getStreams().size() > 1) {
            Place name = written(streamIn(ends, link));
            return TextEdits.remove(
                    between(name, name.offset(), name.file().text().indexOf(';', name.end()) + 1));
        }
        if (element instanceof DisplayEntry
                && EcoreUtil2.getContainerOfType(element, Agent.class).isStub()) {
            throw new Refusal("a stub exists to display this variable; delete the stub first");
        }
        boolean isOnlyEntry = (element instanceof DisplayEntry || element instanceof ConsultEntry)
                && element.eContainer().eContents().size() == 1;
        return remove(isOnlyEntry ? element.eContainer() : element);
    }

    private Place streamIn(StreamEnds ends, Link link) {
        EObject stream = projection.originOf(ends.isProducer() ? link.getTarget() : link.getSource());
        return places.of(
                ends,
                PsycPackage.Literals.STREAM_ENDS__STREAMS,
                ends.getStreams().indexOf(stream));
    }

    @Override
    List<Edit> reconnect(Link link, EObject from, EObject to) {
        EObject element = projection.originOf(link);
        if (link.eClass() == Literals.DERIVATION) {
            if (to != element.eContainer() || from == to) {
                throw new Refusal("drag the tail of this arrow, to give its clock another parent");
            }
            return replace(
                    places.of(PsycItems.formulaOf((Clock) to).orElseThrow().parent()), nameOf(from));
        }
        boolean leavesOwner =
                EcoreUtil.isAncestor(from, element) || EcoreUtil.isAncestor(to, element) && !(to instanceof Body);
        if (leavesOwner) {
            if (!(from instanceof Body)) {
                requireNew(link.eClass(), from, to);
            }
            Place name = element instanceof StreamEnds ends
                    ? streamIn(ends, link)
                    : places.of(
                            element,
                            element.eClass().getEStructuralFeature(from instanceof Body ? "target" : "variable"));
            return replace(name, nameOf(EcoreUtil.isAncestor(from, element) ? to : from));
        }
        return join(
                List.of(disconnect(link, element)),
                connect(link.eClass(), from, to, link.getLabel().replaceFirst("^depth ", "")));
    }

    @Override
    List<Edit> relabel(Item item, String text) {
        EObject element = projection.originOf(item);
        Place whole = places.of(element);
        if (item.eClass() == Literals.DERIVATION) {
            Matcher parts = parse(
                    text,
                    "(?:[\u00d7*]|x(?=[ \\d]))? *((?:[^-+()]|\\(.*\\))+?) *([-+].+)?",
                    "FACTOR, or FACTOR + OFFSET");
            String offset = parts.group(2) == null
                    ? ""
                    : " " + parts.group(2).charAt(0) + " "
                            + parts.group(2).substring(1).strip();
            return replace(
                    whole, parts.group(1) + " * " + ((Link) item).getSource().getName() + offset);
        }
        if (element instanceof Clock clock) {
            Matcher parts = parse(text, "([^= ]+) *(?:= *(.+))?", "NAME, or NAME = FACTOR * PARENT + OFFSET");
            return join(
                    rename(clock, parts.group(1)),
                    parts.group(2) == null ? List.of() : replace(places.of(clock.getDefinition()), parts.group(2)));
        }
        if (element instanceof ConsultEntry entry) {
            written(whole);
            return List.of(TextEdits.replace(places.of(entry.getDepth()), text.replaceFirst("^depth +", "")));
        }
        if (element instanceof DisplayEntry entry
                && !EcoreUtil2.getContainerOfType(entry, Agent.class).isStub()) {
            return replace(
                    between(written(whole), whole.offset(), whole.end() - 1),
                    entry.getVariable().getName() + " : " + text);
        }
        if (element instanceof Advance) {
            return replace(between(written(whole), whole.offset(), whole.end() - 1), text);
        }
        if (element instanceof Named) {
            return rename(element, text);
        }
        throw new Refusal("this arrow has no label to change");
    }
}
