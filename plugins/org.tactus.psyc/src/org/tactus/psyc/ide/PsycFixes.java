package org.tactus.psyc.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.AgentMember;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.Consult;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.Display;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.Element;
import org.tactus.psyc.model.HistoryAccess;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.StartTime;
import org.tactus.psyc.model.Statement;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Fix;

/** The quick fixes for one diagnostic. */
final class PsycFixes {
    private final PsycView view;
    private final Places places;
    private final PsycEdits edits;
    private final Diagnostic diagnostic;
    private final List<String> arguments;

    PsycFixes(PsycView view, Diagnostic diagnostic) {
        this.view = view;
        this.places = view.places();
        this.edits = new PsycEdits(view);
        this.diagnostic = diagnostic;
        this.arguments = diagnostic.arguments();
    }

    List<Fix> all() {
        if (diagnostic.problem() == Problem.UNDECLARED) {
            return new Includes(view).fixes(diagnostic);
        }
        Optional<Fix> fix =
                switch (diagnostic.problem()) {
                    case ADVANCE_MISSING, ADVANCE_PATH -> bodyAtFault().flatMap(body -> addAdvance(body.getBlock()));
                    case LOOP_WITHOUT_ADVANCE -> atFault(Statement.class)
                            .flatMap(loop -> addAdvance(
                                    (Statement) loop.eGet(loop.eClass().getEStructuralFeature("body"))));
                    case READ_WITHOUT_CONSULT -> agentNamed(0).flatMap(this::addConsult);
                    case PLAIN_READ -> agentNamed(0).flatMap(this::readSample);
                    case WRITE_WITHOUT_DISPLAY -> agentNamed(0)
                            .flatMap(agent -> addPort(agent, Display.class, "display " + arguments.get(1) + " : all;"));
                    case DEPTH_EXCEEDED -> atFault(HistoryAccess.class).flatMap(this::raiseDepth);
                    case READER_NOT_LISTED -> listReader();
                    case BODY_START -> agentNamed(0).flatMap(agent -> addBody(agent, "start"));
                    case NO_DEFAULT_CLOCK -> addWith();
                    case UNKNOWN_NAME -> userOfName().flatMap(this::declare);
                    default -> Optional.empty();
                };
        return fix.stream().toList();
    }

    private <T extends EObject> Optional<T> atFault(Class<T> kind) {
        return view.all(kind).stream()
                .filter(each -> places.of(each).equals(diagnostic.place()))
                .findFirst();
    }

    private Optional<Body> bodyAtFault() {
        return view.all(Body.class).stream()
                .filter(body -> places.ofName(body.getName() == null ? body.eContainer() : body)
                        .equals(diagnostic.place()))
                .findFirst();
    }

    private Optional<Agent> agentNamed(int argument) {
        return view.all(Agent.class).stream()
                .filter(agent -> agent.getName().equals(arguments.get(argument)))
                .findFirst();
    }

    /** Returns the innermost element around the diagnostic's place. */
    private Optional<EObject> userOfName() {
        Place place = diagnostic.place();
        return view.all(EObject.class).stream()
                .filter(each -> each.eContainer() != null && places.of(each).touches(place.file(), place.offset() + 1))
                .reduce((outer, inner) -> inner);
    }

    private Optional<Fix> addAdvance(Statement body) {
        return edits.advanceFor(PsycView.agentOf(body)).flatMap(advance -> {
            String title = "Add '" + advance + "'";
            if (!(body instanceof Block block)) {
                return edits.written(body)
                        .map(place -> new Fix(
                                title,
                                Edit.insert(place.file(), place.offset(), "{ " + advance + " "),
                                Edit.insert(place.file(), place.end(), " }")));
            }
            return edits.appendAdvance(block, advance).map(edit -> new Fix(title, edit));
        });
    }

    private Optional<Fix> addWith() {
        Optional<EObject> count = atFault(Advance.class)
                .<EObject>map(Advance::getCount)
                .or(() -> atFault(StartTime.class).map(StartTime::getCount));
        return count.filter(each -> diagnostic.place().expansion() == null
                        || diagnostic.place().expansion().origin().isEmpty())
                .map(places::of)
                .flatMap(place -> agentNamed(1)
                        .flatMap(edits::clockFor)
                        .map(clock -> new Fix(
                                "Add 'with " + clock + "'", Edit.insert(place.file(), place.end(), " with " + clock))));
    }

    /** Returns the greatest constant age at which the agent reads the variable, or {@code atLeast} if greater. */
    private long depthNeeded(Agent agent, String variable, long atLeast) {
        return Elements.in(agent, HistoryAccess.class).stream()
                .filter(access -> variable.equals(access.getVariable().getName()))
                .map(access -> places.of(access.getAge()).text().strip())
                .filter(age -> age.matches("0|[1-9]\\d{0,8}"))
                .mapToLong(Long::parseLong)
                .reduce(atLeast, Math::max);
    }

    private Optional<Fix> addConsult(Agent agent) {
        long depth = depthNeeded(agent, arguments.get(1), arguments.size() > 2 ? Long.parseLong(arguments.get(2)) : 0);
        return addPort(agent, Consult.class, "consult " + depth + " $ " + arguments.get(1) + ";");
    }

    private Optional<ConsultEntry> consultOf(Agent agent, String variable) {
        return Elements.in(agent, ConsultEntry.class).stream()
                .filter(entry -> variable.equals(entry.getVariable().getName()))
                .findFirst();
    }

    private Optional<Fix> readSample(Agent agent) {
        Place place = diagnostic.place();
        Optional<List<Edit>> consult = consultOf(agent, arguments.get(1)).isPresent()
                ? Optional.of(List.of())
                : addConsult(agent).map(Fix::edits);
        return consult.filter(changes -> place.expansion() == null)
                .map(changes -> Stream.concat(
                                changes.stream(), Stream.of(Edit.insert(place.file(), place.offset(), "$[0]")))
                        .toList())
                .map(changes -> new Fix("Read the sample '$[0]" + arguments.get(1) + "'", changes));
    }

    private Optional<Fix> addPort(Agent agent, Class<? extends AgentMember> kind, String text) {
        return edits.addPort(agent, kind, text).map(edit -> new Fix("Add '" + text + "'", edit));
    }

    private Optional<Fix> addBody(Agent agent, String name) {
        return edits.addBody(agent, name).map(edit -> new Fix("Declare body '" + name + "'", edit));
    }

    private Optional<Fix> raiseDepth(HistoryAccess access) {
        Agent agent = PsycView.agentOf(access);
        long depth = depthNeeded(agent, arguments.get(1), Long.parseLong(arguments.get(0)));
        return consultOf(agent, arguments.get(1))
                .filter(entry -> places.sourceOf(entry)
                                .pieceAt(NodeModelUtils.getNode(entry).getEndOffset() - 1)
                                .invocation()
                        == null)
                .map(entry -> new Fix(
                        "Raise the depth of '" + arguments.get(1) + "' to " + depth,
                        new Edit(places.of(entry.getDepth()), Long.toString(depth))));
    }

    private Optional<Fix> listReader() {
        return view.all(DisplayEntry.class).stream()
                .filter(entry -> arguments.get(1).equals(entry.getVariable().getName())
                        && !entry.getReaders().isEmpty())
                .map(entry -> places.of(
                        entry,
                        PsycPackage.Literals.DISPLAY_ENTRY__READERS,
                        entry.getReaders().size() - 1))
                .filter(place -> place.expansion() == null)
                .findFirst()
                .map(place -> new Fix(
                        "Let " + arguments.get(0) + " read '" + arguments.get(1) + "'",
                        Edit.insert(place.file(), place.end(), ", " + arguments.get(0))));
    }

    private Optional<Fix> declare(EObject user) {
        String kind = arguments.get(0);
        String name = arguments.get(1);
        Agent agent = PsycView.agentOf(user);
        if (kind.equals("body")) {
            return addBody(agent, name);
        }
        Element element = EcoreUtil2.getContainerOfType(agent == null ? user : agent, Element.class);
        Optional<String> source = view.all(org.tactus.psyc.model.Source.class).stream()
                .map(Named::getName)
                .findFirst();
        Optional<String> text =
                switch (kind) {
                    case "source" -> Optional.of("source " + name + ";");
                    case "clock" -> Optional.of(source.map(parent -> "clock " + name + " = 1 * " + parent + ";")
                            .orElse("source " + name + ";"));
                    case "temporal variable" -> edits.clockFor(element)
                            .map(clock -> "temporal int " + name + " with " + clock + ";");
                    case "stream" -> Optional.of("stream int " + name + " capacity 1;");
                    default -> Optional.empty();
                };
        return text.flatMap(line ->
                        beside(element, kind.matches("source|clock") ? AbstractClock.class : Channel.class, line))
                .map(edit -> new Fix("Declare " + kind + " '" + name + "'", edit));
    }

    /**
     * Adds a declaration after the file's last declaration of the same kind, or else above the element that uses the
     * name and above that element's comment.
     */
    private Optional<Edit> beside(Element user, Class<? extends Element> kind, String line) {
        return view.all(kind).stream()
                .flatMap(each -> edits.written(each).stream())
                .filter(place -> place.file() == diagnostic.place().file())
                .reduce((a, b) -> b)
                .map(place -> Edit.after(place, line))
                .or(() -> edits.written(user)
                        .map(place -> Edit.above(place, line + (user instanceof Agent ? "\n" : ""))));
    }
}
