package org.tactus.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.StmtVisitor;

/** The control flow of an agent. The simulator walks this graph, and the timing analyses explore it. */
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

    /** Returns the entry node of a body. The first nodes of the graph are the entries of the bodies, in order. */
    public int entryOf(int body) {
        return body;
    }

    private int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** Adds the nodes of a statement that continues at node {@code next}, and returns the statement's first node. */
    private int link(Stmt statement, int next, Exits exits) {
        return statement.accept(new Linker(next, exits));
    }

    /** Adds the nodes of each kind of statement, and returns the statement's first node. */
    private final class Linker implements StmtVisitor<Integer> {
        private final int next;
        private final Exits exits;

        Linker(int next, Exits exits) {
            this.next = next;
            this.exits = exits;
        }

        @Override
        public Integer visit(Stmt.Block block) {
            int first = next;
            for (int i = block.statements().size() - 1; i >= 0; i--) {
                first = link(block.statements().get(i), first, exits);
            }
            return first;
        }

        @Override
        public Integer visit(Stmt.Declare declare) {
            return add(new Node.Declare(declare, next));
        }

        @Override
        public Integer visit(Stmt.Evaluate evaluate) {
            return add(new Node.Evaluate(evaluate.expression(), next));
        }

        @Override
        public Integer visit(Stmt.If branch) {
            int then = add(new Node.Way(branch, Node.Way.TAKEN, link(branch.then(), next, exits)));
            int otherwise = add(new Node.Way(branch, Node.Way.NOT_TAKEN, link(branch.otherwise(), next, exits)));
            return add(new Node.Test(branch, branch.condition(), then, otherwise));
        }

        @Override
        public Integer visit(Stmt.Loop loop) {
            return linkLoop(loop, next, exits);
        }

        @Override
        public Integer visit(Stmt.Switch select) {
            return linkSwitch(select, next, exits);
        }

        @Override
        public Integer visit(Stmt.Break statement) {
            return exits.onBreak;
        }

        @Override
        public Integer visit(Stmt.Continue statement) {
            return exits.onContinue;
        }

        @Override
        public Integer visit(Stmt.Advance advance) {
            return add(new Node.Wait(advance, next));
        }

        @Override
        public Integer visit(Stmt.Next choice) {
            return add(new Node.Follow(choice.body(), choice.place(), next));
        }

        @Override
        public Integer visit(Stmt.Jump jump) {
            return add(new Node.Follow(jump.body(), jump.place(), add(new Node.Leave(jump.place()))));
        }

        @Override
        public Integer visit(Stmt.EndBody statement) {
            return add(new Node.Leave(statement.place()));
        }

        @Override
        public Integer visit(Stmt.Return statement) {
            throw new IllegalArgumentException("only a function has this statement: " + statement.place());
        }

        @Override
        public Integer visit(Stmt.Label statement) {
            throw new IllegalArgumentException("only a function has this statement: " + statement.place());
        }

        @Override
        public Integer visit(Stmt.Goto statement) {
            throw new IllegalArgumentException("only a function has this statement: " + statement.place());
        }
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
