package org.tactus.codegen.esterel;

import static org.tactus.codegen.esterel.Vocabulary.INTEGER;
import static org.tactus.codegen.esterel.Vocabulary.refuse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.StmtVisitor;
import org.tactus.core.time.Deadline;

/** Translates the behaviour of an agent to Esterel, as in sections 6.4 and 6.5 of RR-9506. */
final class AgentTranslation {
    private final Agent agent;
    private final EsterelNames names;
    private final Vocabulary vocabulary;
    private final Expressions expressions;
    private final String target;
    private final String bodyExit;

    /** The names of the traps through which break and continue leave. */
    private record Exits(String onBreak, String onContinue) {}

    /** The ways in which a statement can end without having advanced. */
    private enum Ending {
        NORMAL,
        BREAK,
        CONTINUE,
        LEAVES_BODY
    }

    AgentTranslation(Agent agent, EsterelNames names, Vocabulary vocabulary) {
        this.agent = agent;
        this.names = names;
        this.vocabulary = vocabulary;
        expressions = new Expressions(vocabulary, names);
        target = agent.behaviour().bodies().size() > 1 ? vocabulary.temporary("body_target", INTEGER) : null;
        bodyExit = names.of("trap", "body", "body_exit");
    }

    String behaviour() {
        List<String> out = new ArrayList<>();
        for (Agent.Output output : agent.outputs()) {
            declare(
                    new Stmt.Declare(
                            output.copy(),
                            output.variable().initial(),
                            output.variable().place()),
                    out);
        }
        agent.globals().forEach(global -> declare(global, out));
        follow(agent.behaviour().startBody(), out);
        out.add("await immediate " + names.signal(agent.source().clock()));
        if (agent.start().count() > 0) {
            out.add(await(agent.start(), agent.place()));
        }
        List<String> round = new ArrayList<>();
        for (int body : order()) {
            List<String> statements = Blocks.trap(
                    bodyExit, block(agent.behaviour().bodies().get(body).block(), new Exits(null, null)));
            round.addAll(
                    target == null
                            ? statements
                            : List.of(Blocks.choice(target + " = " + constant(body), statements, List.of())));
        }
        out.add(Blocks.loop(
                round,
                target == null
                        && evidentlyAdvances(agent.behaviour().bodies().get(0).block())));
        return Blocks.sequence(out);
    }

    /**
     * Orders the bodies. If body B can follow body A without an advance, B comes after A, so that one pass over all
     * bodies always takes time.
     */
    private List<Integer> order() {
        Deque<Integer> order = new ArrayDeque<>();
        for (int body = agent.behaviour().bodies().size() - 1; body >= 0; body--) {
            if (agent.schedule().reaches(body)) {
                place(body, new HashSet<>(), order);
            }
        }
        return List.copyOf(order);
    }

    private void place(int body, Set<Integer> entered, Deque<Integer> order) {
        if (order.contains(body)) {
            return;
        }
        if (!entered.add(body)) {
            throw refuse(
                    agent.behaviour().bodies().get(body).place(),
                    "bodies that only their data keeps from going round without an advance");
        }
        agent.schedule().followersWithoutAdvance(body).forEach(follower -> place(follower, entered, order));
        order.addFirst(body);
    }

    private String constant(int body) {
        Behaviour.Mode mode = agent.behaviour().bodies().get(body);
        String name = names.of("body " + body, agent.name(), agent.name() + "_" + mode.name());
        return vocabulary.declare(name, "constant " + name + " = " + body + " : integer;", mode.place());
    }

    private void follow(int body, List<String> out) {
        if (target != null) {
            out.add(target + " := " + constant(body));
        }
    }

    private String await(Deadline deadline, Place place) {
        return "await " + EsterelGenerator.count(deadline.count(), place) + names.signal(deadline.clock());
    }

    private void declare(Stmt.Declare declare, List<String> out) {
        String variable = vocabulary.variable(declare.variable());
        String value = expressions.initial(declare.value(), declare.variable().type(), declare.place(), out);
        out.add(variable + " := " + value);
    }

    private List<String> block(Stmt.Block block, Exits exits) {
        return Blocks.of(out -> block.statements().forEach(statement -> translate(statement, exits, out)));
    }

    private void translate(Stmt statement, Exits exits, List<String> out) {
        out.addAll(statement.accept(new Statements(exits)));
    }

    /** Gives the Esterel statements for each kind of statement. */
    private final class Statements implements StmtVisitor<List<String>> {
        private final Exits exits;

        Statements(Exits exits) {
            this.exits = exits;
        }

        @Override
        public List<String> visit(Stmt.Block block) {
            return block(block, exits);
        }

        @Override
        public List<String> visit(Stmt.Declare declare) {
            return Blocks.of(out -> declare(declare, out));
        }

        @Override
        public List<String> visit(Stmt.Evaluate evaluate) {
            return Blocks.of(out -> expressions.effect(names.host().of(evaluate.expression()), out));
        }

        @Override
        public List<String> visit(Stmt.If branch) {
            return Blocks.of(out -> expressions.branch(
                    names.host().of(branch.condition()),
                    then -> then.addAll(block(branch.then(), exits)),
                    otherwise -> otherwise.addAll(block(branch.otherwise(), exits)),
                    out));
        }

        @Override
        public List<String> visit(Stmt.Loop loop) {
            return Blocks.of(out -> loop(loop, exits, out));
        }

        @Override
        public List<String> visit(Stmt.Switch select) {
            return Blocks.of(out -> select(select, exits, out));
        }

        @Override
        public List<String> visit(Stmt.Break statement) {
            return List.of("exit " + exits.onBreak);
        }

        @Override
        public List<String> visit(Stmt.Continue statement) {
            return List.of("exit " + exits.onContinue);
        }

        @Override
        public List<String> visit(Stmt.Return statement) {
            throw new IllegalArgumentException("only a function has this statement: " + statement.place());
        }

        @Override
        public List<String> visit(Stmt.Label statement) {
            throw new IllegalArgumentException("only a function has this statement: " + statement.place());
        }

        @Override
        public List<String> visit(Stmt.Goto statement) {
            throw new IllegalArgumentException("only a function has this statement: " + statement.place());
        }

        @Override
        public List<String> visit(Stmt.Advance advance) {
            List<String> out = new ArrayList<>(List.of(await(advance.deadline(), advance.place())));
            agent.outputs()
                    .forEach(output -> out.add("emit " + names.published(output.variable()) + "("
                            + vocabulary.variable(output.copy()) + ")"));
            return out;
        }

        @Override
        public List<String> visit(Stmt.Next next) {
            return Blocks.of(out -> follow(next.body(), out));
        }

        @Override
        public List<String> visit(Stmt.Jump jump) {
            return Blocks.of(out -> {
                follow(jump.body(), out);
                out.add("exit " + bodyExit);
            });
        }

        @Override
        public List<String> visit(Stmt.EndBody statement) {
            return List.of("exit " + bodyExit);
        }
    }

    private void loop(Stmt.Loop loop, Exits outer, List<String> out) {
        Set<Ending> endings = endings(loop.body());
        if (endings.contains(Ending.NORMAL) || endings.contains(Ending.CONTINUE)) {
            throw refuse(loop.place(), "a loop that can go round without an advance; move it to a host function");
        }
        Exits exits = new Exits(names.fresh("loop_exit"), names.fresh("round_exit"));
        out.addAll(block(loop.init(), outer));
        List<String> test = new ArrayList<>();
        if (loop.condition() != null) {
            String condition = expressions.condition(names.host().of(loop.condition()), test);
            test.add("if " + condition + " else exit " + exits.onBreak + " end if");
        }
        List<String> round = new ArrayList<>(Blocks.trap(exits.onContinue, block(loop.body(), exits)));
        if (loop.step() != null) {
            expressions.effect(names.host().of(loop.step()), round);
        }
        round.addAll(loop.testsFirst() ? 0 : round.size(), test);
        out.addAll(Blocks.trap(exits.onBreak, List.of(Blocks.loop(round, evidentlyAdvances(loop.body())))));
    }

    /**
     * Translates a switch. The code picks a section by number, then runs that section and the later ones until a break.
     */
    private void select(Stmt.Switch select, Exits outer, List<String> out) {
        Exits exits = new Exits(names.fresh("switch_exit"), outer.onContinue);
        String section = vocabulary.temporary("section", INTEGER);
        Expr tested = selector(select.value());
        CType type = tested.type() == CType.UNKNOWN ? IntegerType.INT : tested.type();
        String value = vocabulary.temporary("selector", vocabulary.type(type, tested.place()));
        String computed = expressions.value(tested, type, out);
        out.add(value + " := " + computed);
        int first = out.size();
        List<String> sections = new ArrayList<>();
        for (int i = 0; i < select.sections().size(); i++) {
            Stmt.Section each = select.sections().get(i);
            if (each.isDefault()) {
                out.add(first, section + " := " + i);
            }
            for (Expr label : each.labels()) {
                out.add("if " + value + " = " + expressions.value(selector(label), type, out) + " then " + section
                        + " := " + i + " end if");
            }
            sections.add(Blocks.choice(section + " <= " + i, block(each.body(), exits), List.of()));
        }
        out.addAll(Blocks.trap(exits.onBreak, sections));
    }

    private Expr selector(Expr value) {
        Expr prepared = names.host().of(value);
        return Types.isNamedByHost(prepared.written().type())
                ? prepared.written()
                : Expressions.signless(prepared, true);
    }

    /**
     * Returns whether an Esterel compiler can see that a block always advances. The compiler cannot see through a
     * translated switch.
     */
    private static boolean evidentlyAdvances(Stmt.Block block) {
        List<Stmt> all = new ArrayList<>();
        block.walk(all::add);
        return all.stream().noneMatch(Stmt.Switch.class::isInstance)
                && endings(block).isEmpty();
    }

    private static Set<Ending> endings(Stmt statement) {
        Set<Ending> endings = EnumSet.noneOf(Ending.class);
        if (statement instanceof Stmt.Block block) {
            endings.addAll(inSequence(block.statements()));
        } else if (statement instanceof Stmt.If) {
            statement.children().forEach(child -> endings.addAll(endings(child)));
        } else if (statement instanceof Stmt.Switch) {
            List<Stmt> sections = statement.children();
            IntStream.range(0, sections.size())
                    .forEach(i -> endings.addAll(inSequence(sections.subList(i, sections.size()))));
            if (endings.remove(Ending.BREAK)) {
                endings.add(Ending.NORMAL);
            }
        } else if (statement instanceof Stmt.Loop loop) {
            endings.addAll(endings(loop.body()));
            if (endings.removeAll(EnumSet.of(Ending.BREAK, Ending.CONTINUE))
                    || loop.testsFirst() && loop.condition() != null) {
                endings.add(Ending.NORMAL);
            }
        } else if (statement instanceof Stmt.Jump || statement instanceof Stmt.EndBody) {
            endings.add(Ending.LEAVES_BODY);
        } else if (!(statement instanceof Stmt.Advance)) {
            endings.add(
                    statement instanceof Stmt.Break
                            ? Ending.BREAK
                            : statement instanceof Stmt.Continue ? Ending.CONTINUE : Ending.NORMAL);
        }
        return endings;
    }

    private static Set<Ending> inSequence(List<Stmt> statements) {
        Set<Ending> endings = EnumSet.of(Ending.NORMAL);
        for (Stmt statement : statements) {
            if (endings.remove(Ending.NORMAL)) {
                endings.addAll(endings(statement));
            }
        }
        return endings;
    }
}
