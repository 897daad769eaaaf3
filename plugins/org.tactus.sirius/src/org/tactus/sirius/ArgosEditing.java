package org.tactus.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.argos.ide.ArgosEdits;
import org.tactus.argos.lowering.Parts;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Member;
import org.tactus.argos.model.Named;
import org.tactus.argos.model.Parallel;
import org.tactus.argos.model.Ports;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Transition;
import org.tactus.argos.model.Unless;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.graph.Labels;
import org.tactus.ide.Refusal;
import org.tactus.sirius.diagrams.DiagramsPackage.Literals;
import org.tactus.sirius.diagrams.Item;
import org.tactus.sirius.diagrams.Link;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Formatter;
import org.tactus.xtext.ide.TextEdits;

/** The tools of the Argos diagram, as edits of the text. */
final class ArgosEditing extends Editing {
    ArgosEditing(Projection projection) {
        super(projection);
    }

    @Override
    List<Edit> create(EClass kind, EObject owner) {
        if (kind == Literals.PROGRAM) {
            String text =
                    "program " + fresh("Program") + " {\n" + newAutomaton().indent(Formatter.INDENT.length()) + "}";
            List<Program> programs = ((ArgosFile) places.roots().get(0)).getPrograms();
            // A new program goes above the last program, so that the last program remains the main program.
            return List.of(
                    programs.isEmpty()
                            ? Edit.atEnd(projection.snapshot.file(), text)
                            : Edit.above(places.of(programs.get(programs.size() - 1)), text + "\n"));
        }
        if (kind == Literals.STATE) {
            return List.of(ArgosEdits.addState(
                    places, around(owner, Automaton.class, "a state goes into an automaton"), fresh("State")));
        }
        if (kind == Literals.AUTOMATON) {
            return addAutomaton(owner instanceof Automaton || owner instanceof Run ? owner.eContainer() : owner);
        }
        // The remaining kinds, local and unless, wrap an existing process.
        EObject process = owner instanceof Program program
                ? program.getProcess()
                : owner instanceof State state ? state.eContainer() : owner;
        return TextEdits.wrap(
                places.of(process),
                kind == Literals.LOCAL ? "local " + fresh("signal") : "unless " + signalFor(process),
                "");
    }

    private static <T extends EObject> T around(EObject element, Class<T> kind, String otherwise) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, kind))
                .orElseThrow(() -> new Refusal(otherwise));
    }

    private String newAutomaton() {
        return "automaton " + fresh("Automaton") + " {\n" + Formatter.INDENT + "initial state " + fresh("State")
                + ";\n}";
    }

    /** Returns the edits that add an automaton, in parallel with any process that the owner already has. */
    private List<Edit> addAutomaton(EObject owner) {
        List<org.tactus.argos.model.Process> present =
                EcoreUtil2.typeSelect(owner.eContents(), org.tactus.argos.model.Process.class);
        if (present.isEmpty()) {
            Place state = places.of(owner);
            String indent = "\n" + state.file().indentAt(state.offset());
            String text = " {" + ("\n" + newAutomaton()).replace("\n", indent + Formatter.INDENT) + indent + "}";
            return List.of(new Edit(
                    state.file().place(state.end() - 1, 1),
                    text.replace("\n", state.file().lineEnd())));
        }
        EObject last = present.get(present.size() - 1);
        if (owner instanceof Parallel) {
            return List.of(Edit.after(places.of(last), "\n" + newAutomaton()));
        }
        return last instanceof Parallel
                ? addAutomaton(last)
                : TextEdits.wrap(places.of(last), "parallel", newAutomaton());
    }

    /** Returns the first input of the enclosing program, as a default signal to test. */
    private String signalFor(EObject context) {
        return Parts.inputs(around(context, Program.class, "this element is in no program")).stream()
                .map(Signal::getName)
                .findFirst()
                .orElseThrow(() -> new Refusal("a transition needs a signal to test; give the program an input first"));
    }

    List<Edit> addPort(EObject owner, boolean output) {
        return List.of(ArgosEdits.addPort(
                places,
                around(owner, Program.class, "this goes into a program"),
                output,
                fresh(output ? "out" : "in")));
    }

    List<Edit> makeInitial(State state) {
        List<Edit> edits = new ArrayList<>();
        for (State each : Parts.states((Automaton) state.eContainer())) {
            if (each.isInitial() && each != state) {
                edits.add(TextEdits.remove(places.of(each, ArgosPackage.Literals.STATE__INITIAL)));
            } else if (!each.isInitial() && each == state) {
                edits.add(Edit.insert(places.of(each).file(), places.of(each).offset(), "initial "));
            }
        }
        return edits;
    }

    @Override
    List<Edit> connect(EClass kind, EObject from, EObject to) {
        return List.of(addTransition((State) from, (State) to, ""));
    }

    /** Returns the edits that add a timeout transition, and a timer if the source state has none. */
    List<Edit> addTimeout(State from, State to) {
        if (transitionsOf(from).anyMatch(each -> each.getSource() == from && each.isTimeout())) {
            throw new Refusal("state '" + from.getName() + "' has a timeout already");
        }
        Place name = places.ofName(from);
        List<Edit> timer = from.getTimer() != null
                ? List.of()
                : List.of(Edit.insert(name.file(), name.end(), " [1 " + signalFor(from) + "]"));
        return join(timer, List.of(addTransition(from, to, " timeout")));
    }

    private Edit addTransition(State from, State to, String label) {
        requireSiblings(from, to);
        List<Member> members = ((Automaton) from.eContainer()).getMembers();
        return Edit.after(
                places.of(members.get(members.size() - 1)), from.getName() + " -> " + to.getName() + label + ";");
    }

    private static void requireSiblings(EObject one, EObject other) {
        if (one.eContainer() != other.eContainer()) {
            throw new Refusal("a transition stays within one automaton");
        }
    }

    private static Stream<Transition> transitionsOf(State state) {
        return EcoreUtil2.typeSelect(((Automaton) state.eContainer()).getMembers(), Transition.class).stream()
                .filter(each -> each.getSource() == state || each.getTarget() == state);
    }

    @Override
    List<Edit> delete(Item item) {
        if (item.eClass() == Literals.INTERFACE) {
            throw new Refusal("a program keeps this box; delete the lines in it");
        }
        EObject element = projection.originOf(item);
        Place place = places.of(element);
        if (element instanceof State state) {
            return Stream.concat(Stream.of(place), transitionsOf(state).map(places::of))
                    .map(TextEdits::remove)
                    .toList();
        }
        if (element instanceof Transition transition
                && transition.isTimeout()
                && transition.getSource().getTimer() != null) {
            return List.of(TextEdits.remove(places.of(transition.getSource().getTimer())), TextEdits.remove(place));
        }
        if (!(element instanceof org.tactus.argos.model.Process)) {
            return List.of(TextEdits.remove(place));
        }
        List<org.tactus.argos.model.Process> inside =
                EcoreUtil2.typeSelect(element.eContents(), org.tactus.argos.model.Process.class);
        if (inside.size() == 1) {
            // Only the box is deleted, and the process inside it stays.
            return TextEdits.unwrap(place, places.of(inside.get(0)));
        }
        return deleteProcess(element);
    }

    /** Returns the edits that delete a process, and the enclosing boxes that would be left empty. */
    private List<Edit> deleteProcess(EObject process) {
        EObject owner = process.eContainer();
        if (owner instanceof Parallel parallel && parallel.getParts().size() > 1) {
            return List.of(TextEdits.remove(places.of(process)));
        }
        if (owner instanceof State state) {
            Place head = state.getTimer() == null ? places.ofName(state) : places.of(state.getTimer());
            return List.of(new Edit(between(head, head.end(), places.of(state).end()), ";"));
        }
        if (owner instanceof Program) {
            throw new Refusal("a program needs a process; add another first, or delete the program");
        }
        return deleteProcess(owner);
    }

    @Override
    List<Edit> reconnect(Link link, EObject from, EObject to) {
        Transition transition = (Transition) projection.originOf(link);
        requireSiblings(from, transition);
        requireSiblings(to, transition);
        return join(
                replace(places.of(transition, ArgosPackage.Literals.TRANSITION__SOURCE), ((State) from).getName()),
                replace(places.of(transition, ArgosPackage.Literals.TRANSITION__TARGET), ((State) to).getName()));
    }

    @Override
    List<Edit> relabel(Item item, String text) {
        EObject element = projection.originOf(item);
        Place whole = places.of(element);
        if (element instanceof Transition) {
            String label =
                    text.matches("|/.*|timeout( */.*)?") ? text : "on " + text.replaceFirst("^on +(?=[\\w!(])", "");
            Place rest = between(
                    whole,
                    places.of(element, ArgosPackage.Literals.TRANSITION__TARGET).end(),
                    whole.end() - 1);
            return Labels.of(rest).equals(label)
                    ? List.of()
                    : List.of(TextEdits.replace(rest, label.isEmpty() ? "" : " " + label));
        }
        if (element instanceof State state) {
            Matcher parts = parse(text, "([^\\[ ]+) *(\\[.*])?", "NAME, or NAME [COUNT SIGNAL]");
            Place name = places.ofName(state);
            Place timer = between(
                    name,
                    name.end(),
                    state.getTimer() == null
                            ? name.end()
                            : places.of(state.getTimer()).end());
            String wanted = Objects.requireNonNullElse(parts.group(2), "");
            return join(
                    rename(state, parts.group(1)),
                    Labels.of(timer).equals(wanted)
                            ? List.of()
                            : List.of(TextEdits.replace(timer, wanted.isEmpty() ? "" : " " + wanted)));
        }
        if (element instanceof Named) {
            return rename(element, text.replaceFirst("^(program|automaton) +", ""));
        }
        if (element instanceof Local || element instanceof Ports) {
            return relabelSignals(
                    EcoreUtil2.typeSelect(element.eContents(), Signal.class),
                    text.replaceFirst("^" + item.getName() + " +", ""));
        }
        if (element instanceof Unless) {
            return replace(
                    places.of(element, ArgosPackage.Literals.UNLESS__SIGNAL), text.replaceFirst("^unless +", ""));
        }
        if (element instanceof Parallel) {
            throw new Refusal("a parallel has no name");
        }
        return replace(between(whole, whole.offset(), whole.end() - 1), text);
    }

    /**
     * Returns the edits for a new list of signals. If exactly one name differs, that signal is renamed everywhere. Any
     * other change rewrites only the list.
     */
    private List<Edit> relabelSignals(List<Signal> signals, String text) {
        List<String> names = List.of(parse(text, "\\w+( *, *\\w+)*", "names with commas between them")
                .group()
                .split(" *, *"));
        List<Integer> differing = IntStream.range(0, Math.min(names.size(), signals.size()))
                .filter(i -> !names.get(i).equals(signals.get(i).getName()))
                .boxed()
                .toList();
        if (names.size() == signals.size() && differing.size() == 1) {
            return rename(signals.get(differing.get(0)), names.get(differing.get(0)));
        }
        Place first = places.of(signals.get(0));
        return replace(
                between(
                        first,
                        first.offset(),
                        places.of(signals.get(signals.size() - 1)).end()),
                String.join(", ", names));
    }
}
