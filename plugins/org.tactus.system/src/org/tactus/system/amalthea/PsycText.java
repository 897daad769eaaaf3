package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.List;
import org.tactus.system.amalthea.Variables.Kind;
import org.tactus.system.amalthea.Variables.Variable;

/** Writes the PsyC application. */
final class PsycText {
    /** The label of the advance at which an agent with a short deadline publishes. */
    static final String DEADLINE = "deadline";

    private final Software software;
    private final Names names;
    private final Element root;
    private final LabelTypes types;
    private final Variables variables;
    private final Clocks clocks;
    private final String sum;
    private final List<String> choices = new ArrayList<>();

    PsycText(Model model, Software software, Names names, Omissions omissions) {
        this.software = software;
        this.names = names;
        root = model.roots.get(0);
        types = new LabelTypes(model, names, omissions);
        variables = new Variables(model, software, names, types);
        clocks = new Clocks(software.tasks(), names);
        sum = names.fresh("value");
    }

    String text(String origin) {
        Lines rest = new Lines(root);
        types.blocks.forEach(
                (bytes, name) -> rest.add("typedef struct { uint8_t bytes[" + bytes + "]; } " + name + ";"));
        section(rest, "Constant labels, whose values the model does not give.", Kind.CONSTANT, false);
        section(rest, "Inputs, which no periodic task writes.", Kind.TEMPORAL, false);
        section(rest, "Each of these is sampled when its writer publishes.", Kind.TEMPORAL, true);
        Lines agents = new Lines(root);
        software.tasks().forEach(task -> agent(agents, task));
        if (!choices.isEmpty()) {
            rest.gap();
            rest.add("// Each of these inputs chooses the branches of an agent where the model's condition does not.");
            choices.forEach(rest::add);
        }
        rest.gap();
        rest.addAll(agents);
        Lines text = new Lines(root);
        text.add(origin);
        text.add(
                "// The bodies only carry the model's data flow: a runnable adds up what it reads, and writes the sum.");
        text.gap();
        clocks.declarations().forEach(text::add);
        text.gap();
        text.addAll(rest);
        return text.toString();
    }

    private void section(Lines text, String comment, Kind kind, boolean isWritten) {
        List<Variable> members = variables.all.stream()
                .filter(each -> each.kind() == kind && (each.writer() != null) == isWritten)
                .toList();
        if (!members.isEmpty()) {
            text.gap();
            text.add("// " + comment);
            members.forEach(variable -> text.add(declaration(variable)));
        }
    }

    private String declaration(Variable variable) {
        String core = variable.type().name() + " " + variable.name()
                + (variable.initial() == 0 ? "" : " = " + variable.initial());
        String line =
                switch (variable.kind()) {
                    case CONSTANT -> "const " + variable.type().name() + " " + variable.name()
                            + (variable.type().isBlock() ? " = { { 0 } };" : " = 0;");
                    case LOCAL -> core + ";";
                    case TEMPORAL -> "temporal " + core + " with " + clock(variable) + ";";
                };
        Element label = variable.label();
        if (label.isAdded()) {
            return line + " // Added for the event chain " + label.parent.title();
        }
        return label.name().equals(variable.name()) ? line : line + " // Label " + Names.quote(label.name());
    }

    /** An input is sampled whenever one of its readers starts. */
    private String clock(Variable variable) {
        if (variable.writer() != null) {
            return clocks.publishes(variable.writer());
        }
        List<String> starts = software.readers(variable.label()).stream()
                .map(clocks::starts)
                .distinct()
                .toList();
        return starts.size() == 1 ? starts.get(0) : clocks.source;
    }

    private void agent(Lines text, Task task) {
        BodyText body = new BodyText(task, software, variables, names, sum);
        String name = names.of(task.element);
        text.gap();
        text.add("// Task " + Names.quote(task.element.name()) + ", every " + Quantities.spell(task.period)
                + (task.offset == 0 ? "" : " from " + Quantities.spell(task.offset))
                + (task.endsEarly() ? ", with a deadline of " + Quantities.spell(task.deadline) : "") + ".");
        text.open("agent " + name + " (starttime " + clocks.ticks(task.offset) + " with " + clocks.source + ")");
        List<String> globals = channels(text, task);
        if (body.choice != null) {
            choices.add("temporal uint32_t " + body.choice + " with " + clocks.starts(task) + ";");
            text.add("consult 0 $ " + body.choice + ";");
        }
        body.counters.forEach(counter -> globals.add("uint64_t " + counter + ";"));
        if (!globals.isEmpty()) {
            text.open("global");
            globals.forEach(text::add);
            text.close();
        }
        text.open("body start");
        if (body.usesSum) {
            text.add("uint64_t " + sum + ";");
        }
        text.addAll(body.text);
        if (task.endsEarly()) {
            text.add("@" + DEADLINE + " advance " + clocks.ticks(task.deadline) + " with " + clocks.source + ";");
        }
        text.add("advance 1 with " + clocks.starts(task) + ";");
        text.close();
        text.close();
    }

    /** Writes what an agent consults and displays, and returns the declarations of its own labels. */
    private List<String> channels(Lines text, Task task) {
        Step.reads(task.steps)
                .distinct()
                .flatMap(label -> variables.of(label).stream())
                .filter(variable -> variable.isConsultedBy(task))
                .forEach(variable -> text.add("consult 0 $ " + variable.name() + ";"));
        List<String> globals = new ArrayList<>();
        Step.writes(task.steps)
                .distinct()
                .map(label -> variables.written(label, task))
                .forEach(variable -> {
                    if (variable.kind() == Kind.LOCAL) {
                        globals.add(declaration(variable));
                    } else {
                        text.add("display " + variable.name() + " : all;");
                    }
                });
        return globals;
    }
}
