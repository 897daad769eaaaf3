package org.tactus.cli.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.tactus.cli.tests.Model.Agent;
import org.tactus.cli.tests.Model.Command;
import org.tactus.cli.tests.Model.Fifo;
import org.tactus.cli.tests.Model.Rhythm;
import org.tactus.cli.tests.Model.Signal;
import org.tactus.cli.tests.Model.Term;

/** Makes valid random programs. Their numbers stay small, so that no operation overflows. */
final class ModelGenerator {
    static final int UNTIL = 150;

    private final Random random;
    private final Model model =
            new Model(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private Agent agent;
    private int bodies;
    private int locals;

    /** Where in a body the generator is. */
    private record Context(List<String> writable, List<String> counters, int depth, boolean inLoop) {
        Context inner(boolean loop) {
            return new Context(new ArrayList<>(writable), new ArrayList<>(counters), depth + 1, inLoop || loop);
        }
    }

    private ModelGenerator(long seed) {
        random = Tools.random(seed);
        // Nearby seeds start alike.
        random.nextLong();
    }

    static Model generate(long seed) {
        ModelGenerator generator = new ModelGenerator(seed);
        generator.addSource("ms");
        if (generator.random.nextInt(3) == 0) {
            generator.addSource("crank");
        }
        Collections.shuffle(generator.model.agents(), generator.random);
        Collections.shuffle(generator.model.signals(), generator.random);
        generator.model.inputs().sort(Comparator.comparingInt(Model.Row::date));
        return generator.model;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private void addSource(String name) {
        List<Rhythm> clocks = new ArrayList<>(List.of(new Rhythm(name, null, 1, 0)));
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            int factor = random.nextInt(1, 4);
            clocks.add(new Rhythm(name + "_" + i, pick(clocks), factor, random.nextInt(factor)));
        }
        List<Agent> agents = new ArrayList<>();
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            agents.add(new Agent(
                    name + "_A" + i,
                    random.nextInt(3),
                    pick(clocks),
                    new ArrayList<>(),
                    new LinkedHashMap<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>()));
        }
        for (int i = random.nextInt(2, 6); i > 0; i--) {
            addSignal(new Signal(name + "_x" + i, random.nextInt(-5, 6), pick(clocks)), agents);
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            Fifo stream = new Fifo(name + "_s" + i, random.nextInt(6) == 0 ? random.nextInt(2, 9) : 4000);
            model.streams().add(stream);
            pick(agents).pops().add(stream);
            agents.stream().filter(each -> random.nextInt(4) > 0).forEach(each -> each.pushes()
                    .add(stream));
        }
        for (int date = random.nextInt(4); !name.equals("ms") && date < UNTIL; date += random.nextInt(1, 4)) {
            model.inputs().add(new Model.Row(date, name, null));
        }
        model.clocks().addAll(clocks);
        model.agents().addAll(agents);
        agents.forEach(this::addBodies);
    }

    private void addSignal(Signal signal, List<Agent> agents) {
        model.signals().add(signal);
        if (random.nextInt(5) > 0) {
            pick(agents).displays().add(signal);
        } else {
            for (int date = random.nextInt(9); date < UNTIL; date += random.nextInt(12)) {
                model.inputs().add(new Model.Row(date, signal.name(), random.nextInt(-9, 10)));
            }
        }
        agents.stream().filter(each -> random.nextInt(3) > 0).forEach(each -> each.consults()
                .put(signal, random.nextInt(5)));
    }

    private void addBodies(Agent owner) {
        agent = owner;
        bodies = random.nextInt(1, 4);
        List<String> writable = new ArrayList<>(List.of("g0", "g1"));
        agent.displays().forEach(signal -> writable.add(signal.name()));
        for (int i = 0; i < bodies; i++) {
            Context context = new Context(new ArrayList<>(writable), List.of(), 0, false);
            List<Command> body = commands(context);
            for (Signal signal : agent.displays()) {
                body.add(new Model.Assign(signal.name(), mix(signal.name(), context), false));
            }
            // Time passes in each body, or else it leads on to a later one.
            body.add(i + 1 < bodies && random.nextInt(3) == 0 ? new Model.Go("jump", i + 1) : advance());
            body.addAll(commands(context));
            agent.bodies().add(body);
        }
    }

    private Command advance() {
        return new Model.Wait(
                random.nextInt(1, 3),
                pick(model.clocks().stream()
                        .filter(clock -> clock.source() == agent.clock().source())
                        .toList()));
    }

    private List<Command> commands(Context context) {
        List<Command> commands = new ArrayList<>();
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            switch (random.nextInt(context.depth < 2 ? 13 : 9)) {
                case 0, 1 -> commands.add(advance());
                case 2 -> {
                    String local = "v" + locals++;
                    commands.add(new Model.Assign(local, term(context, 2), true));
                    context.writable.add(local);
                }
                case 3 -> commands.add(new Model.Go("next", random.nextInt(bodies)));
                case 4 -> commands.add(leave(context));
                case 5, 6 -> agent.pushes().forEach(stream -> commands.add(new Model.Send(stream, term(context, 1))));
                case 7 -> agent.pops()
                        .forEach(stream -> commands.add(new Model.Receive(stream, pick(context.writable))));
                case 9 -> commands.add(new Model.Branch(
                        condition(context), commands(context.inner(false)), commands(context.inner(false))));
                case 10, 11 -> commands.add(loop(context));
                case 12 -> commands.add(select(context));
                default -> {
                    String target = pick(context.writable);
                    commands.add(new Model.Assign(target, mix(target, context), false));
                }
            }
        }
        return commands;
    }

    private Command leave(Context context) {
        List<Command> way = context.inLoop && random.nextBoolean()
                ? List.of(new Model.Go(pick(List.of("break", "continue")), -1))
                : List.of(
                        advance(),
                        random.nextBoolean()
                                ? new Model.Go("endbody", -1)
                                : new Model.Go("jump", random.nextInt(bodies)));
        return new Model.Branch(condition(context), way, List.of());
    }

    private Command loop(Context context) {
        Context inner = context.inner(true);
        String counter = "i" + locals++;
        Term condition = random.nextBoolean() ? condition(context) : null;
        if (condition == null) {
            inner.counters.add(counter);
        }
        return new Model.Repeat(counter, random.nextInt(4), condition, commands(inner));
    }

    private Command select(Context context) {
        List<List<Command>> sections = new ArrayList<>();
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            List<Command> section = commands(context.inner(false));
            if (random.nextBoolean()) {
                section.add(new Model.Go("break", -1));
            }
            sections.add(section);
        }
        Term value = leaf(context);
        return new Model.Select(
                new Term(value.text() + " % 3", scope -> value.value().applyAsInt(scope) % 3), sections);
    }

    /** Keeps a variable's past in its value, so that a wrong step shows in every later sample. */
    private Term mix(String target, Context context) {
        Term added = term(context, 2);
        return new Term(
                "(" + target + " * 7 + " + added.text() + ") % 1009",
                scope -> (scope.variable(target) * 7 + added.value().applyAsInt(scope)) % 1009);
    }

    private Term condition(Context context) {
        Term value = leaf(context);
        int modulus = random.nextInt(2, 4);
        boolean equal = random.nextBoolean();
        return new Term(
                value.text() + " % " + modulus + (equal ? " == 0" : " != 0"),
                scope -> (value.value().applyAsInt(scope) % modulus == 0) == equal ? 1 : 0);
    }

    private Term term(Context context, int depth) {
        if (depth == 0) {
            return leaf(context);
        }
        Term left = term(context, depth - 1);
        Term right = term(context, random.nextInt(depth));
        int factor = random.nextInt(1, 5);
        return new Term(
                "((" + left.text() + " - " + factor + " * " + right.text() + ") % 101)",
                scope ->
                        (left.value().applyAsInt(scope) - factor * right.value().applyAsInt(scope)) % 101);
    }

    private Term leaf(Context context) {
        List<Term> options = new ArrayList<>();
        Stream.concat(context.writable.stream(), context.counters.stream())
                .forEach(name -> options.add(new Term(name, scope -> scope.variable(name))));
        agent.consults().forEach((signal, depth) -> {
            int age = random.nextInt(depth + 1);
            options.add(new Term("$[" + age + "]" + signal.name(), scope -> scope.sample(signal, age)));
        });
        agent.pops()
                .forEach(stream ->
                        options.add(new Term("available(" + stream.name() + ")", scope -> scope.available(stream))));
        return pick(options);
    }
}
