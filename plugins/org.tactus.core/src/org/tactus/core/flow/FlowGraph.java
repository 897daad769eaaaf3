package org.tactus.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;

/** The control flow of an agent. The simulator walks it, and the timing analyses explore it. */
public final class FlowGraph {
    private final Behaviour behaviour;
    private final List<Node> nodes = new ArrayList<>();

    private record Exits(int onBreak, int onContinue) {}

    public FlowGraph(Behaviour behaviour) {
        this.behaviour = behaviour;
        List<Behaviour.Mode> bodies = behaviour.bodies();
        bodies.forEach(body -> add(null));
        for (int i = 0; i < bodies.size(); i++) {
            int end = add(new Node.Leave(bodies.get(i).place()));
            nodes.set(entryOf(i), new Node.Enter(i, link(bodies.get(i).block(), end, new Exits(end, end))));
        }
    }

    public Behaviour behaviour() {
        return behaviour;
    }

    public int size() {
        return nodes.size();
    }

    public Node node(int index) {
        return nodes.get(index);
    }

    /** The first nodes are the entries of the bodies, in their order. */
    public int entryOf(int body) {
        return body;
    }

    private int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** Adds a statement that goes on at a node, and returns its own first node. */
    private int link(Stmt statement, int next, Exits exits) {
        if (statement instanceof Stmt.Block block) {
            int first = next;
            for (int i = block.statements().size() - 1; i >= 0; i--) {
                first = link(block.statements().get(i), first, exits);
            }
            return first;
        }
        if (statement instanceof Stmt.If branch) {
            int then = add(new Node.Way(branch, Node.Way.TAKEN, link(branch.then(), next, exits)));
            int otherwise = add(new Node.Way(branch, Node.Way.NOT_TAKEN, link(branch.otherwise(), next, exits)));
            return add(new Node.Test(branch, branch.condition(), then, otherwise));
        }
        if (statement instanceof Stmt.Loop loop) {
            return linkLoop(loop, next, exits);
        }
        if (statement instanceof Stmt.Switch select) {
            return linkSwitch(select, next, exits);
        }
        if (statement instanceof Stmt.Break) {
            return exits.onBreak;
        }
        return statement instanceof Stmt.Continue ? exits.onContinue : add(simple(statement, next));
    }

    private Node simple(Stmt statement, int next) {
        if (statement instanceof Stmt.Declare declare) {
            return new Node.Declare(declare, next);
        }
        if (statement instanceof Stmt.Evaluate evaluate) {
            return new Node.Evaluate(evaluate.expression(), next);
        }
        if (statement instanceof Stmt.Advance advance) {
            return new Node.Wait(advance, next);
        }
        if (statement instanceof Stmt.Next choice) {
            return new Node.Follow(choice.body(), choice.place(), next);
        }
        if (statement instanceof Stmt.Jump jump) {
            return new Node.Follow(jump.body(), jump.place(), add(new Node.Leave(jump.place())));
        }
        return new Node.Leave(statement.place());
    }

    private int linkLoop(Stmt.Loop loop, int next, Exits outer) {
        int test = add(null);
        int exit = add(new Node.Way(loop, Node.Way.NOT_TAKEN, next));
        int step = loop.step() == null ? test : add(new Node.Evaluate(loop.step(), test));
        int round = add(new Node.Way(loop, Node.Way.TAKEN, link(loop.body(), step, new Exits(exit, step))));
        nodes.set(test, new Node.Test(loop, loop.condition(), round, exit));
        return link(loop.init(), loop.testsFirst() ? test : round, outer);
    }

    private int linkSwitch(Stmt.Switch select, int next, Exits outer) {
        Deque<Integer> sections = new ArrayDeque<>();
        int following = next;
        for (int i = select.sections().size() - 1; i >= 0; i--) {
            int first = link(select.sections().get(i).body(), following, new Exits(next, outer.onContinue));
            following = add(new Node.Way(select, i, first));
            sections.addFirst(following);
        }
        return add(new Node.Select(select, List.copyOf(sections)));
    }
}
