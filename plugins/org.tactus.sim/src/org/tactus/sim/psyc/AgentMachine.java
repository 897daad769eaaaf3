package org.tactus.sim.psyc;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tactus.core.c.Folding;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.flow.Dispatch;
import org.tactus.core.flow.FlowGraph;
import org.tactus.core.flow.Node;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.sim.c.Code;
import org.tactus.sim.c.ExpressionCompiler;

/** Runs the actions of one agent, by walking its flow graph. */
final class AgentMachine implements Supplier<Stmt.Advance> {
    /**
     * The most steps in one action. They take some seconds: far more than a real action, but too little to look like a
     * hang.
     */
    private static final long STEP_LIMIT = 300_000_000;

    private static final long POLL_MASK = (1 << 20) - 1;
    private static final int WAITING = -1;

    private final Agent agent;
    private final FlowGraph graph;
    private final ExpressionCompiler compiler;
    private final Step[] steps;
    private int resume;
    private int following;
    private Stmt.Advance reached;

    /** Runs one node and returns the next. */
    private interface Step {
        int run();
    }

    AgentMachine(Agent agent, ExpressionCompiler compiler) {
        this.agent = agent;
        this.graph = agent.schedule().graph();
        this.compiler = compiler;
        this.steps = IntStream.range(0, graph.size())
                .mapToObj(graph::node)
                .map(this::compile)
                .toArray(Step[]::new);
        this.resume = graph.entryOf(agent.behaviour().startBody());
    }

    /** Runs the agent up to the next advance, and returns that advance. */
    @Override
    public Stmt.Advance get() {
        int node = resume;
        for (long count = 0; node != WAITING; count++) {
            if ((count & POLL_MASK) == POLL_MASK) {
                compiler.machine.poll();
            }
            if (count == STEP_LIMIT) {
                throw compiler.machine.faults.endless(outermostLoop(node), STEP_LIMIT);
            }
            node = steps[node].run();
        }
        return reached;
    }

    /** Returns the place of the endless loop. The agent runs a while longer, to tell that loop from inner loops. */
    private Place outermostLoop(int from) {
        Place outermost = null;
        int node = from;
        for (long count = 0; count < STEP_LIMIT / 100 && node != WAITING; count++) {
            if (graph.node(node) instanceof Node.Test test
                    && test.owner() instanceof Stmt.Loop loop
                    && (outermost == null || loop.place().offset() < outermost.offset())) {
                outermost = loop.place();
            }
            node = steps[node].run();
        }
        return outermost == null ? agent.place() : outermost;
    }

    private Step compile(Node node) {
        if (node instanceof Node.Evaluate evaluate) {
            return then(compiler.effects.of(evaluate.expression()), evaluate.next());
        }
        if (node instanceof Node.Declare declare) {
            return then(compiler.effects.declare(declare.statement()), declare.next());
        }
        if (node instanceof Node.Test test) {
            BooleanSupplier holds = test.condition() == null ? () -> true : compiler.condition(test.condition());
            return () -> holds.getAsBoolean() ? test.then() : test.otherwise();
        }
        if (node instanceof Node.Select select) {
            return select(select);
        }
        if (node instanceof Node.Wait wait) {
            return () -> {
                reached = wait.advance();
                resume = wait.next();
                return WAITING;
            };
        }
        if (node instanceof Node.Enter enter) {
            return follow(enter.body(), enter.next());
        }
        if (node instanceof Node.Follow follow) {
            return follow(follow.body(), follow.next());
        }
        return node instanceof Node.Way way ? way::next : () -> graph.entryOf(following);
    }

    private static Step then(Code code, int next) {
        return () -> {
            code.run();
            return next;
        };
    }

    private Step follow(int body, int next) {
        return () -> {
            following = body;
            return next;
        };
    }

    private Step select(Node.Select select) {
        Dispatch dispatch = new Dispatch(select.owner(), Folding::simulated);
        Code value = dispatch.hostLabel() == null
                ? compiler.value(select.owner().value())
                : compiler.needsHost(dispatch.hostLabel());
        return () -> select.sections().get(dispatch.sectionFor(value.run()));
    }
}
