package org.tactus.diagram.timeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Signal;
import org.tactus.core.argos.Reactor;
import org.tactus.core.argos.Scenario;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Stimuli;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;
import org.tactus.core.system.SensorEvent;
import org.tactus.core.system.SystemModel;
import org.tactus.core.system.Witness;
import org.tactus.core.time.Dates;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.InputTable;
import org.tactus.diagram.draw.Lights;
import org.tactus.ide.Checked;
import org.tactus.xtext.Places;

/** The one way from a checked program and its inputs to a timeline. */
public final class Timelines {
    private Timelines() {}

    /**
     * Throws a diagnostic for wrong inputs.
     *
     * @param until null or blank for a default
     * @param compiled null to simulate; otherwise it runs the compiled C of a PsyC application until a date, and gives its trace
     * @throws IllegalArgumentException when the end is no date, with a message for the user
     */
    public static Timeline of(
            Checked checked,
            List<InputTable.Row> rows,
            String until,
            LongFunction<String> compiled,
            BooleanSupplier cancelled) {
        boolean byDefault = until == null || until.isBlank();
        Places places = checked.view().orElseThrow().places();
        if (checked.program().orElseThrow() instanceof Reactor reactor) {
            Scenario scenario = Scenario.of(reactor, rows, byDefault ? ArgosTimeline.defaultEnd(reactor, rows) : until);
            List<Program> programs = ((ArgosFile) places.roots().get(0)).getPrograms();
            Map<String, Place> signals = programs.get(programs.size() - 1).getPorts().stream()
                    .flatMap(ports -> ports.getSignals().stream())
                    .collect(Collectors.toMap(Signal::getName, places::ofName));
            return ArgosTimeline.simulate(reactor, scenario, signals::get, cancelled);
        }
        if (checked.program().orElseThrow() instanceof SystemModel system && system.runsByItself()) {
            List<SensorEvent> events = SensorEvent.of(rows, system);
            long end = byDefault ? SystemTimeline.defaultEnd(system, events) : SensorEvent.date(until, true);
            return SystemTimeline.simulate(system, events, end, cancelled);
        }
        return ofApplication(checked, rows, byDefault ? null : until, compiled, cancelled);
    }

    private static Timeline ofApplication(
            Checked checked,
            List<InputTable.Row> rows,
            String until,
            LongFunction<String> compiled,
            BooleanSupplier cancelled) {
        boolean isSystem = checked.program().orElseThrow() instanceof SystemModel;
        Application application = Deployment.applicationOf(checked.program().orElseThrow())
                .orElseThrow(() -> Problem.TARGET_REFUSED
                        .at(checked.subject(), "nothing runs in this system")
                        .toException());
        List<Stimulus> stimuli = Stimuli.of(isSystem ? InputTable.inSeconds(rows) : rows, application);
        long end = until == null
                ? PsycTimeline.defaultEnd(application, stimuli)
                : Dates.parse(isSystem ? PhysicalTime.ofSystemDate(until) : until, application.firstSource(), true);
        PsycTimeline recorder = new PsycTimeline(application, stimuli, checked.subject(), cancelled);
        Timeline timeline =
                compiled == null ? recorder.simulate(stimuli, end) : recorder.replay(compiled.apply(end), end);
        if (!isSystem || application.firstSource() == null) {
            return timeline;
        }
        BigInteger tick = BigInteger.valueOf(application.firstSource().tickNanoseconds());
        return new Timeline(
                timeline.lanes(),
                0,
                timeline.end(),
                date -> PhysicalTime.seconds(tick.multiply(BigInteger.valueOf(date))),
                "seconds",
                timeline.lights(),
                timeline.stop());
    }

    /** The findings that have something to show. */
    public static List<Finding> witnessed(Checked checked) {
        return checked.program().orElseThrow() instanceof SystemModel system
                ? system.findings().stream()
                        .filter(finding -> finding.witness() != null)
                        .toList()
                : List.of();
    }

    public static Timeline of(Witness witness) {
        List<Lane> lanes = new ArrayList<>();
        for (Witness.Row row : witness.rows()) {
            Lane.Recorded lane = new Lane.Recorded(row.name(), Lane.Style.SPANS, row.place());
            row.spans()
                    .forEach(span -> lane.events.add(
                            new Lane.Event(span.start(), span.end(), span.text(), span.place(), span.isMarked())));
            lanes.add(lane);
        }
        return new Timeline(
                lanes,
                witness.from(),
                witness.to(),
                PhysicalTime::seconds,
                "seconds",
                date -> Lights.NONE,
                Optional.empty());
    }
}
