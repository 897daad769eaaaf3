package org.tactus.sirius;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.argos.model.State;
import org.tactus.core.diagnostics.Place;
import org.tactus.ide.Refusal;
import org.tactus.sirius.diagrams.DiagramsPackage.Literals;
import org.tactus.sirius.diagrams.Document;
import org.tactus.sirius.diagrams.Item;
import org.tactus.sirius.diagrams.Link;
import org.tactus.sirius.diagrams.Node;
import org.tactus.sirius.diagrams.Notice;

/** The methods that the viewpoints call. Sirius finds these methods by name, and passes the current element first. */
public final class Services {
    private static final int[] PLAIN = {89, 98, 110};
    private static final int[] WARNED = {224, 140, 0};
    private static final int[] WRONG = {214, 30, 30};

    private static final int LEAST_WIDTH = 10;
    private static final int LEAST_HEIGHT = 4;
    private static final int CHARACTER_PIXELS = 7;
    private static final int MARGIN_PIXELS = 20;

    // Showing

    public List<Link> allLinks(EObject self) {
        return EcoreUtil.getRootContainer(self) instanceof Document document ? document.getLinks() : List.of();
    }

    public List<Notice> allNotices(EObject self) {
        return EcoreUtil2.typeSelect(EcoreUtil.getRootContainer(self).eContents(), Notice.class);
    }

    /** Returns an item's label, with a symbol for its problems because not everyone can tell the colours apart. */
    public String caption(EObject self) {
        Item item = (Item) self;
        String mark =
                item.getProblem().isEmpty() || item instanceof Notice ? "" : item.isWrong() ? "\u2716 " : "\u26a0 ";
        return mark + (item instanceof Node node && node.isInitial() ? "\u25b6 " : "") + item.getLabel();
    }

    public int lineWidth(EObject self) {
        return ((Item) self).getProblem().isEmpty() && !(self instanceof Node node && node.isInitial()) ? 1 : 2;
    }

    /** Returns the width of a box in tens of pixels, or -1 to make the box fit its contents. */
    public int boxWidth(EObject self) {
        return fitsContent(self)
                ? -1
                : Math.max(LEAST_WIDTH, (caption(self).length() * CHARACTER_PIXELS + 2 * MARGIN_PIXELS) / 10);
    }

    public int boxHeight(EObject self) {
        return fitsContent(self) ? -1 : LEAST_HEIGHT;
    }

    private static boolean fitsContent(EObject self) {
        return self instanceof Notice
                || Literals.BODY.isInstance(self)
                || Literals.INTERFACE.isInstance(self)
                || !self.eContents().isEmpty() && !Literals.AGENT.isInstance(self);
    }

    public int red(EObject self) {
        return colourOf(self)[0];
    }

    public int green(EObject self) {
        return colourOf(self)[1];
    }

    public int blue(EObject self) {
        return colourOf(self)[2];
    }

    private static int[] colourOf(EObject self) {
        return !(self instanceof Item item) || item.getProblem().isEmpty() ? PLAIN : item.isWrong() ? WRONG : WARNED;
    }

    // Creating

    public EObject addProgram(EObject self) {
        return create(self, Literals.PROGRAM);
    }

    public EObject addAutomaton(EObject self) {
        return create(self, Literals.AUTOMATON);
    }

    public EObject addState(EObject self) {
        return create(self, Literals.STATE);
    }

    public EObject addLocal(EObject self) {
        return create(self, Literals.LOCAL);
    }

    public EObject addUnless(EObject self) {
        return create(self, Literals.UNLESS);
    }

    public EObject addInput(EObject self) {
        return Tools.use((Item) self, false, editing -> ((ArgosEditing) editing).addPort(origin(editing, self), false));
    }

    public EObject addOutput(EObject self) {
        return Tools.use((Item) self, false, editing -> ((ArgosEditing) editing).addPort(origin(editing, self), true));
    }

    public EObject makeInitial(EObject self) {
        return Tools.use(
                (Item) self, true, editing -> ((ArgosEditing) editing).makeInitial((State) origin(editing, self)));
    }

    public EObject addSource(EObject self) {
        return create(self, Literals.SOURCE);
    }

    public EObject addClock(EObject self) {
        return create(self, Literals.CLOCK);
    }

    public EObject addAgent(EObject self) {
        return create(self, Literals.AGENT);
    }

    public EObject addTemporal(EObject self) {
        return create(self, Literals.TEMPORAL);
    }

    public EObject addStream(EObject self) {
        return create(self, Literals.STREAM);
    }

    public EObject addBody(EObject self) {
        return create(self, Literals.BODY);
    }

    public EObject addAdvance(EObject self) {
        return create(self, Literals.ADVANCE);
    }

    private static EObject create(EObject self, EClass kind) {
        return Tools.use((Item) self, false, editing -> editing.create(kind, origin(editing, self)));
    }

    private static EObject origin(Editing editing, EObject item) {
        return editing.projection.originOf((Item) item);
    }

    // Connecting

    public boolean isState(EObject self) {
        return Literals.STATE.isInstance(self);
    }

    public boolean isSiblingOf(EObject self, EObject other) {
        return self.eContainer() == other.eContainer();
    }

    public EObject addTransition(EObject self, EObject target) {
        return connect(Literals.TRANSITION, self, target);
    }

    public EObject addTimeout(EObject self, EObject target) {
        return Tools.use((Item) self, false, editing -> ((ArgosEditing) editing)
                .addTimeout((State) origin(editing, self), (State) origin(editing, target)));
    }

    /** Connects an agent and a channel. An arrow from an agent displays or pushes; an arrow to it consults or pops. */
    public EObject addFlow(EObject self, EObject target) {
        boolean writes = Literals.AGENT.isInstance(self);
        boolean isVariable = Literals.TEMPORAL.isInstance(writes ? target : self);
        return connect(
                isVariable ? writes ? Literals.DISPLAY : Literals.CONSULT : writes ? Literals.PUSH : Literals.POP,
                self,
                target);
    }

    public boolean canFlowTo(EObject self, EObject target) {
        return Literals.AGENT.isInstance(self) != Literals.AGENT.isInstance(target);
    }

    public EObject addNext(EObject self, EObject target) {
        return connect(Literals.NEXT, self, target);
    }

    public EObject addJump(EObject self, EObject target) {
        return connect(Literals.JUMP, self, target);
    }

    private static EObject connect(EClass kind, EObject from, EObject to) {
        return Tools.use(
                (Item) from, false, editing -> editing.connect(kind, origin(editing, from), origin(editing, to)));
    }

    // Changing

    public EObject moveTail(EObject self, EObject end) {
        return reconnect((Link) self, end, ((Link) self).getTarget());
    }

    public EObject moveHead(EObject self, EObject end) {
        return reconnect((Link) self, ((Link) self).getSource(), end);
    }

    private static EObject reconnect(Link link, EObject from, EObject to) {
        boolean stays = from == link.getSource() && to == link.getTarget();
        return Tools.use(
                link,
                true,
                editing -> stays ? List.of() : editing.reconnect(link, origin(editing, from), origin(editing, to)));
    }

    public EObject relabel(EObject self, String text) {
        String label = text.strip().replaceAll("\\s+", " ").replaceFirst(" ?;$", "");
        return Tools.use((Item) self, true, editing -> {
            if (label.matches(".*([;{}#\\\\]|/[/*]).*")) {
                throw new Refusal("a label holds no semicolon, brace, directive or comment");
            }
            return label.equals(((Item) self).getLabel()) ? List.of() : editing.relabel((Item) self, label);
        });
    }

    /** Lays out a diagram. The view is the diagram itself, or any element of the diagram. */
    public EObject arrange(EObject self, EObject view) {
        return Tools.explaining(
                (Item) self,
                () -> DiagramLayout.apply(Notation.around(view), Place.of(((TextResource) self.eResource()).path())));
    }

    public EObject remove(EObject self) {
        return Tools.use((Item) self, false, editing -> editing.delete((Item) self));
    }
}
