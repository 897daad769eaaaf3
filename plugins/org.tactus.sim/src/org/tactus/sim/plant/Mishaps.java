package org.tactus.sim.plant;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.tactus.core.plant.Spot;
import org.tactus.core.plant.World;
import org.tactus.sim.system.Happening;

/** Puts the faults of a system in the way of messages, and of what is read from a plant. */
final class Mishaps {
    private final List<World.Disturbance> faults;
    private final Diary diary;
    private final Map<World.Disturbance, SplittableRandom> chances = new IdentityHashMap<>();

    Mishaps(List<World.Disturbance> faults, Diary diary) {
        this.faults = faults;
        this.diary = diary;
        faults.forEach(fault -> chances.put(
                fault,
                new SplittableRandom(fault.seed() << Integer.SIZE ^ fault.name().hashCode())));
    }

    List<World.Disturbance> on(Spot spot) {
        return faults.stream().filter(fault -> fault.target().equals(spot)).toList();
    }

    boolean isActive(World.Disturbance fault) {
        return fault.from() <= diary.now && diary.now < fault.until();
    }

    /** Each call is a new draw. */
    boolean strikes(World.Disturbance fault) {
        return isActive(fault)
                && (fault.probability() == 1 || chances.get(fault).nextDouble() < fault.probability());
    }

    /** Whether it changes a level for as long as it is active, and not only a message now and then. */
    static boolean lasts(World.Disturbance fault) {
        return fault.probability() == 1
                && (fault.mishap() == World.Mishap.STUCK || fault.mishap() == World.Mishap.OFFSET);
    }

    /**
     * A way to a sink through some faults, the first of which acts first.
     *
     * @param level the initial value of a sink that holds its value; empty for one that takes events
     */
    DoubleConsumer guard(List<World.Disturbance> chain, OptionalDouble level, DoubleConsumer sink) {
        DoubleConsumer way = sink;
        for (int i = chain.size() - 1; i >= 0; i--) {
            way = new Stage(chain.get(i), level, way);
        }
        return way;
    }

    private final class Stage implements DoubleConsumer {
        private final World.Disturbance fault;
        private final DoubleConsumer next;
        private double last;

        Stage(World.Disturbance fault, OptionalDouble level, DoubleConsumer next) {
            this.fault = fault;
            this.next = next;
            last = level.orElse(0);
            if (fault.mishap() == World.Mishap.INSERTED) {
                diary.every(fault.from(), fault.time(), fault.until(), () -> {
                    if (strikes(fault)) {
                        pass(fault.value());
                    }
                });
            } else if (lasts(fault) && level.isPresent()) {
                diary.at(fault.from(), () -> accept(last));
                diary.at(fault.until(), () -> next.accept(last));
            } else if (lasts(fault) && fault.mishap() == World.Mishap.STUCK && fault.value() != 0) {
                diary.at(fault.from(), () -> pass(fault.value()));
            }
        }

        private void pass(double value) {
            diary.row(Happening.FAULT, fault.name(), Diary.text(value));
            next.accept(value);
        }

        @Override
        public void accept(double value) {
            last = value;
            if (fault.mishap() == World.Mishap.INSERTED || !strikes(fault)) {
                next.accept(value);
            } else if (fault.mishap() == World.Mishap.STUCK || fault.mishap() == World.Mishap.OFFSET) {
                pass(fault.mishap() == World.Mishap.STUCK ? fault.value() : value + fault.value());
            } else {
                diary.row(Happening.FAULT, fault.name(), "");
                if (fault.mishap() == World.Mishap.DELAYED) {
                    diary.at(diary.now + fault.time(), () -> next.accept(value));
                }
            }
        }
    }
}
