package org.tactus.sim.argos;

import java.io.Writer;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tactus.core.argos.Scenario;
import org.tactus.core.program.Reactor;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.VcdWriter;

/** Writes a simulation as waveforms: the reactions, the inputs that each reaction has latched, and the emissions. */
public final class ArgosWaveforms implements ReactorSimulation.Listener {
    private final VcdWriter vcd;
    private final VcdWriter.Signal reaction;
    private final List<VcdWriter.Signal> inputs;
    private final List<VcdWriter.Signal> outputs;

    public ArgosWaveforms(Reactor reactor, Scenario scenario, Writer out) {
        BigDecimal step = Optional.ofNullable(reactor.timingModel().unit())
                .flatMap(unit -> PhysicalTime.parse("1" + unit))
                .orElse(BigDecimal.ZERO)
                .movePointLeft(scenario.decimals());
        vcd = new VcdWriter(out, step.longValue());
        vcd.openScope(reactor.program());
        reaction = vcd.declare("event", 1, "react");
        inputs = declare("inputs", "wire", reactor.circuit().inputs());
        outputs = declare("outputs", "event", reactor.circuit().outputs());
        vcd.closeScope();
        vcd.at(0);
    }

    private List<VcdWriter.Signal> declare(String scope, String kind, List<String> names) {
        vcd.openScope(scope);
        List<VcdWriter.Signal> signals =
                names.stream().map(name -> vcd.declare(kind, 1, name)).toList();
        vcd.closeScope();
        return signals;
    }

    /** Draws the last values up to the end of the simulation. */
    public void finish(long end) {
        vcd.at(end);
    }

    @Override
    public void react(long date, BitSet present) {
        vcd.at(date);
        vcd.change(reaction, 1);
        IntStream.range(0, inputs.size()).forEach(input -> vcd.change(inputs.get(input), present.get(input) ? 1 : 0));
    }

    @Override
    public void emit(long date, int output) {
        vcd.at(date);
        vcd.change(outputs.get(output), 1);
    }
}
