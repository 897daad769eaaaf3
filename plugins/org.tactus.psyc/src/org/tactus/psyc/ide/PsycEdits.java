package org.tactus.psyc.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.AgentMember;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.ContinueStatement;
import org.tactus.psyc.model.DefaultClock;
import org.tactus.psyc.model.EndBody;
import org.tactus.psyc.model.Jump;
import org.tactus.psyc.model.Statement;
import org.tactus.psyc.model.Temporal;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Formatter;

/**
 * Builds the edits that add text, for the quick fixes and the diagrams. A method returns no edit if there is no place
 * where the text can go.
 */
public final class PsycEdits {
    private final PsycView view;
    private final Places places;

    public PsycEdits(PsycView view) {
        this.view = view;
        this.places = view.places();
    }

    /** Returns the element's place, or nothing inside a macro's expansion, where no text can be added. */
    public Optional<Place> written(EObject element) {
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

    public Optional<String> advanceFor(Agent agent) {
        return agent.getOptions().stream().anyMatch(DefaultClock.class::isInstance)
                ? Optional.of("advance 1;")
                : clockFor(agent).map(clock -> "advance 1 with " + clock + ";");
    }

    /** Returns a clock that the context already uses, or that samples its channels, or else the first clock. */
    Optional<String> clockFor(EObject context) {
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

    /** Adds an advance at the end of the block, or at the start if a statement can leave the block early. */
    Optional<Edit> appendAdvance(Block block, String advance) {
        boolean leavesEarly =
                Elements.in(block, Statement.class).stream().anyMatch(each -> leaves(each) && each != lastOf(block));
        return leavesEarly ? braceOf(block).map(brace -> Edit.into(brace, advance)) : append(block, advance);
    }

    /** Adds a statement at the end of the block, but before a last statement that leaves the block. */
    public Optional<Edit> append(Block block, String statement) {
        Statement last = lastOf(block);
        return Optional.ofNullable(last)
                .flatMap(this::written)
                .map(place -> leaves(last) ? Edit.before(place, statement) : Edit.after(place, statement))
                .or(() -> braceOf(block).map(brace -> Edit.into(brace, statement)));
    }

    private static Statement lastOf(Block block) {
        return block.getStatements().isEmpty()
                ? null
                : block.getStatements().get(block.getStatements().size() - 1);
    }

    private static boolean leaves(Statement statement) {
        return statement instanceof Jump || statement instanceof EndBody || statement instanceof ContinueStatement;
    }

    /** Adds a port after the agent's last member of the same kind, or else as the agent's first member. */
    public Optional<Edit> addPort(Agent agent, Class<? extends AgentMember> kind, String text) {
        return addMember(agent, kind, "", text);
    }

    public Optional<Edit> addBody(Agent agent, String name) {
        String advance =
                advanceFor(agent).map(text -> Formatter.INDENT + text + "\n").orElse("");
        return addMember(agent, AgentMember.class, "\n", "body " + name + " {\n" + advance + "}");
    }

    private Optional<Edit> addMember(Agent agent, Class<? extends AgentMember> after, String gap, String text) {
        Optional<? extends EObject> last =
                EcoreUtil2.typeSelect(agent.getMembers(), after).stream().reduce((a, b) -> b);
        return last.flatMap(this::written)
                .map(place -> Edit.after(place, gap + text))
                .or(() -> braceOf(agent).map(brace -> Edit.into(brace, text)))
                .filter(edit -> !agent.isStub());
    }
}
