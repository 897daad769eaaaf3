package org.tactus.psyc.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.AgentMember;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.Consult;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.ContinueStatement;
import org.tactus.psyc.model.DefaultClock;
import org.tactus.psyc.model.Display;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.Element;
import org.tactus.psyc.model.EndBody;
import org.tactus.psyc.model.HistoryAccess;
import org.tactus.psyc.model.Jump;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.StartTime;
import org.tactus.psyc.model.Statement;
import org.tactus.psyc.model.Temporal;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Fix;
import org.tactus.xtext.ide.Formatter;

/** The quick fixes for one diagnostic. */
final class PsycFixes {
    private final PsycView view;
    private final Places places;
    private final Diagnostic diagnostic;
    private final List<String> arguments;

    PsycFixes(PsycView view, Diagnostic diagnostic) {
        this.view = view;
        this.places = view.places();
        this.diagnostic = diagnostic;
        this.arguments = diagnostic.arguments();
    }

    List<Fix> all() {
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

    /** The innermost element around the diagnostic. */
    private Optional<EObject> userOfName() {
        Place place = diagnostic.place();
        return view.all(EObject.class).stream()
                .filter(each -> each.eContainer() != null && places.of(each).touches(place.file(), place.offset() + 1))
                .reduce((outer, inner) -> inner);
    }

    /** Nothing for what is inside a macro's expansion, where no text can be added. */
    private Optional<Place> written(EObject element) {
        SourceMap source = places.sourceOf(element);
        INode node = NodeModelUtils.getNode(element);
        SourceMap.Invocation invocation = source.pieceAt(node.getOffset()).invocation();
        boolean isWhole = invocation == null
                || source.pieceAt(node.getOffset()).start() == node.getOffset()
                        && source.pieceAt(node.getOffset() - 2).invocation() != invocation;
        return isWhole ? Optional.of(places.of(element)) : Optional.empty();
    }

    private Optional<Place> braceOf(EObject element) {
        for (INode child : NodeModelUtils.getNode(element).getChildren()) {
            if (child.getText().equals("{")
                    && places.sourceOf(element).pieceAt(child.getOffset()).invocation() == null) {
                return Optional.of(places.of(element, child));
            }
        }
        return Optional.empty();
    }

    /** At the end, unless a way out would miss it there. */
    private Optional<Fix> addAdvance(Statement body) {
        return advanceFor(PsycView.agentOf(body)).flatMap(advance -> {
            String title = "Add '" + advance + "'";
            if (!(body instanceof Block block)) {
                return written(body)
                        .map(place -> new Fix(
                                title,
                                Edit.insert(place.file(), place.offset(), "{ " + advance + " "),
                                Edit.insert(place.file(), place.end(), " }")));
            }
            Statement last = block.getStatements().isEmpty()
                    ? null
                    : block.getStatements().get(block.getStatements().size() - 1);
            Predicate<Statement> leaves =
                    each -> each instanceof Jump || each instanceof EndBody || each instanceof ContinueStatement;
            boolean leavesEarly =
                    Elements.in(block, Statement.class).stream().anyMatch(leaves.and(each -> each != last));
            Optional<Edit> atEnd = last == null || leavesEarly
                    ? Optional.empty()
                    : written(last)
                            .map(place -> leaves.test(last) ? Edit.before(place, advance) : Edit.after(place, advance));
            return atEnd.or(() -> braceOf(block).map(brace -> Edit.into(brace, advance)))
                    .map(edit -> new Fix(title, edit));
        });
    }

    private Optional<String> advanceFor(Agent agent) {
        return agent.getOptions().stream().anyMatch(DefaultClock.class::isInstance)
                ? Optional.of("advance 1;")
                : clockFor(agent).map(clock -> "advance 1 with " + clock + ";");
    }

    /** One that the agent already uses, or that samples its channels, or else the application's first. */
    private Optional<String> clockFor(EObject context) {
        List<EObject> targets = Elements.in(context, EObject.class).stream()
                .flatMap(each -> each.eCrossReferences().stream())
                .toList();
        Stream<AbstractClock> advanced =
                Elements.in(context, Advance.class).stream().map(Advance::getClock);
        Stream<AbstractClock> sampling =
                EcoreUtil2.typeSelect(targets, Temporal.class).stream().map(Temporal::getClock);
        return Stream.of(
                        advanced,
                        sampling,
                        EcoreUtil2.typeSelect(targets, AbstractClock.class).stream(),
                        view.all(AbstractClock.class).stream())
                .flatMap(clocks -> clocks)
                .filter(clock -> clock != null && !clock.eIsProxy())
                .map(AbstractClock::getName)
                .findFirst();
    }

    private Optional<Fix> addWith() {
        Optional<EObject> count = atFault(Advance.class)
                .<EObject>map(Advance::getCount)
                .or(() -> atFault(StartTime.class).map(StartTime::getCount));
        return count.filter(each -> diagnostic.place().expansion() == null
                        || diagnostic.place().expansion().origin().isEmpty())
                .map(places::of)
                .flatMap(place -> agentNamed(1)
                        .flatMap(this::clockFor)
                        .map(clock -> new Fix(
                                "Add 'with " + clock + "'", Edit.insert(place.file(), place.end(), " with " + clock))));
    }

    /** The deepest constant age that an agent reads of a variable. */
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
        return consult.filter(edits -> place.expansion() == null)
                .map(edits -> Stream.concat(
                                edits.stream(), Stream.of(Edit.insert(place.file(), place.offset(), "$[0]")))
                        .toList())
                .map(edits -> new Fix("Read the sample '$[0]" + arguments.get(1) + "'", edits));
    }

    /** After the last of its kind, or else first in the agent. A stub has no room for it. */
    private Optional<Fix> addPort(Agent agent, Class<? extends AgentMember> kind, String text) {
        Optional<? extends EObject> last =
                EcoreUtil2.typeSelect(agent.getMembers(), kind).stream().reduce((a, b) -> b);
        return last.flatMap(this::written)
                .map(place -> Edit.after(place, text))
                .or(() -> braceOf(agent).map(brace -> Edit.into(brace, text)))
                .filter(edit -> !agent.isStub())
                .map(edit -> new Fix("Add '" + text + "'", edit));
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

    private Optional<Fix> addBody(Agent agent, String name) {
        String text = "body " + name + " {\n"
                + advanceFor(agent)
                        .map(advance -> Formatter.INDENT + advance + "\n")
                        .orElse("") + "}";
        return agent.getMembers().stream()
                .reduce((a, b) -> b)
                .flatMap(this::written)
                .map(place -> Edit.after(place, "\n" + text))
                .or(() -> braceOf(agent).map(brace -> Edit.into(brace, text)))
                .filter(edit -> !agent.isStub())
                .map(edit -> new Fix("Declare body '" + name + "'", edit));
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
                    case "temporal variable" -> clockFor(element)
                            .map(clock -> "temporal int " + name + " with " + clock + ";");
                    case "stream" -> Optional.of("stream int " + name + " capacity 1;");
                    default -> Optional.empty();
                };
        return text.flatMap(line ->
                        beside(element, kind.matches("source|clock") ? AbstractClock.class : Channel.class, line))
                .map(edit -> new Fix("Declare " + kind + " '" + name + "'", edit));
    }

    /** With the others of its kind in this file, or else before its user and that one's comment. */
    private Optional<Edit> beside(Element user, Class<? extends Element> kind, String line) {
        return view.all(kind).stream()
                .flatMap(each -> written(each).stream())
                .filter(place -> place.file() == diagnostic.place().file())
                .reduce((a, b) -> b)
                .map(place -> Edit.after(place, line))
                .or(() -> written(user)
                        .map(place -> Edit.before(withComment(place), line + (user instanceof Agent ? "\n" : ""))));
    }

    private static Place withComment(Place place) {
        SourceFile file = place.file();
        int line = place.line();
        while (line > 1 && file.lineText(line - 1).startsWith("//")) {
            line--;
        }
        return line == place.line() ? place : file.place(file.lineStart(line), 0);
    }
}
