package org.tactus.system.amalthea;

import java.util.List;
import java.util.stream.Stream;

/** A piece of what a process does, with all calls expanded. The lists of steps can be changed. */
sealed interface Step {
    /** Returns the lists of steps inside this step. */
    default List<List<Step>> parts() {
        return List.of();
    }

    /** Returns the steps with all that they contain, in order. */
    static Stream<Step> flatten(List<Step> steps) {
        return steps.stream()
                .flatMap(step ->
                        Stream.concat(Stream.of(step), step.parts().stream().flatMap(Step::flatten)));
    }

    /** Returns the labels that steps read, also in conditions. */
    static Stream<Element> reads(List<Step> steps) {
        return flatten(steps).flatMap(step -> {
            if (step instanceof Write write) {
                return write.sources.stream();
            }
            if (step instanceof Choice choice) {
                return choice.branches.stream().flatMap(branch -> branch.condition.labels());
            }
            return step instanceof Read read ? Stream.of(read.label) : Stream.empty();
        });
    }

    static Stream<Element> writes(List<Step> steps) {
        return flatten(steps).flatMap(step -> {
            if (step instanceof SetMode mode) {
                return Stream.of(mode.label);
            }
            return step instanceof Write write ? Stream.of(write.label) : Stream.empty();
        });
    }

    record Read(Element label) implements Step {}

    /** Writes a value that depends on the sources. Without sources, it depends on the runnable's earlier reads. */
    record Write(Element label, List<Element> sources) implements Step {}

    /** Assigns a number to a mode label with one of C's assignment operators. */
    record SetMode(Element label, String operator, long value) implements Step {}

    /** Ticks, or an execution need. */
    record Work(Element item) implements Step {}

    record Call(Element runnable, List<Step> steps) implements Step {
        @Override
        public List<List<Step>> parts() {
            return List.of(steps);
        }
    }

    /** Steps that run once in a number of times. */
    record Counted(long prescaler, long offset, List<Step> steps) implements Step {
        @Override
        public List<List<Step>> parts() {
            return List.of(steps);
        }
    }

    /** Runs the first branch whose condition holds, if there is one. */
    record Choice(List<Branch> branches) implements Step {
        @Override
        public List<List<Step>> parts() {
            return branches.stream().map(Branch::steps).toList();
        }
    }

    record Branch(Condition condition, List<Step> steps) {}
}
