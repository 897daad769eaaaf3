package org.tactus.core.plant;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.system.RealExpr;
import org.tactus.core.system.Script;

/**
 * A thread. Each crossing or date that it waits for starts a new run of its code.
 *
 * @param crossing null when dates start it
 * @param period 0 when there is only the one date
 * @param slots its states, which all runs share, and from {@code firstLocal} on the locals of each run
 * @param rivals the threads, by index, that must not be under way when it begins
 */
public record ControlThread(
        int index,
        String name,
        Cpu node,
        int priority,
        CoSimulationModel.Watch crossing,
        long start,
        long period,
        List<Script.Slot> slots,
        int firstLocal,
        List<Instruction> code,
        Set<Integer> rivals,
        Place place) {
    /** How a node chooses among its threads. */
    public enum Policy {
        PRIORITY,
        FIFO,
        ROUND_ROBIN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A node. Its speed is in cycles a second, or null. */
    public record Cpu(
            int index, String name, BigDecimal speed, Policy policy, long switchTime, long quantum, Place place) {}

    /** What an instruction does with its value. */
    public enum Operation {
        /** Into the slot that is its operand. */
        SET,
        /** To the actuator that is its operand, as yet uncommitted. */
        WRITE,
        /** If it is 0, goes on at the instruction that is its operand. */
        JUMP_UNLESS,
        /** Takes the nanoseconds that are its operand. */
        DURATION,
        CYCLES
    }

    /** Its value has the variables of the plants as its latched inputs, of which it reads only some. */
    public record Instruction(
            Operation operation, long operand, RealExpr value, List<Dynamics.Signal> reads, Place place) {}
}
