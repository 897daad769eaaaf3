package org.tactus.sim.psyc;

import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Part;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.trace.VcdWriter;

/** Writes a simulation as waveforms: each number of each temporal variable, and the actions of each agent. */
public final class PsycWaveforms implements PsycListener {
    private final VcdWriter vcd;
    private final List<List<Wave>> variables = new ArrayList<>();
    private final List<Lane> agents = new ArrayList<>();
    private final BitSet toggles = new BitSet();

    private record Wave(Part part, VcdWriter.Signal signal) {}

    private record Lane(VcdWriter.Signal toggle, VcdWriter.Signal end) {}

    public PsycWaveforms(Application application, Writer out) {
        vcd = new VcdWriter(
                out,
                application.sources().isEmpty() ? 0 : application.firstSource().tickNanoseconds());
        vcd.openScope(application.name());
        for (TemporalVariable variable : application.temporals()) {
            variables.add(new ArrayList<>());
            declare(Part.whole(variable.name(), variable.type()), variables.get(variable.index()));
        }
        for (Agent agent : application.agents()) {
            vcd.openScope(agent.name());
            agents.add(new Lane(vcd.declare("wire", 1, "action"), vcd.declare("integer", Long.SIZE, "ends_at")));
            vcd.closeScope();
        }
        vcd.closeScope();
        vcd.at(0);
    }

    private void declare(Part part, List<Wave> waves) {
        // In a signal's name, brackets would select bits.
        String name = part.path().replace("[", "(").replace("]", ")");
        if (part.type().isFloating()) {
            waves.add(new Wave(part, vcd.declare("real", Long.SIZE, name)));
        } else if (part.type().asArithmetic() instanceof IntegerType type) {
            int bits = type == IntegerType.BOOL ? 1 : part.cell().bits();
            waves.add(new Wave(part, vcd.declare(type.isSigned() ? "integer" : "wire", bits, name)));
        } else {
            part.children().forEach(child -> declare(child, waves));
        }
    }

    /** Draws the last values up to the end of the simulation. */
    public void finish(long until) {
        vcd.at(until);
    }

    @Override
    public void sample(long date, TemporalVariable variable, byte[] bytes, String text) {
        vcd.at(date);
        for (Wave wave : variables.get(variable.index())) {
            if (wave.part.type().isFloating()) {
                vcd.changeReal(wave.signal, wave.part.format(bytes));
            } else {
                vcd.change(wave.signal, wave.part.cell().read(bytes, wave.part.offset()));
            }
        }
    }

    @Override
    public void action(long date, Agent agent, OptionalLong end, Stmt.Advance advance) {
        Lane lane = agents.get(agent.index());
        toggles.flip(agent.index());
        vcd.at(date);
        vcd.change(lane.toggle, toggles.get(agent.index()) ? 1 : 0);
        end.ifPresentOrElse(value -> vcd.change(lane.end, value), () -> vcd.changeToUnknown(lane.end));
    }
}
