package org.tactus.diagram.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Signal;
import org.tactus.compiler.CheckResult;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Application;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.Reactor;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Finding;
import org.tactus.core.system.Witness;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.trace.InputTable;
import org.tactus.diagram.draw.ActiveElements;
import org.tactus.run.ArgosExperiment;
import org.tactus.run.PsycExperiment;
import org.tactus.run.SystemExperiment;
import org.tactus.sim.psyc.PsycListener;
import org.tactus.xtext.Places;

/** The single entry point that turns a checked program and its inputs into a timeline. */
public final class Timelines {
    private Timelines() {}

    /**
     * Runs a program and returns its timeline. Throws a diagnostic for wrong inputs.
     *
     * @param until the end of the run; null or blank for a default
     * @param compiled null to simulate; otherwise a function that runs the compiled C of a PsyC application
     * @throws IllegalArgumentException when the end is not a date, with a message for the user
     */
    public static Timeline of(
            CheckResult checked,
            List<InputTable.Row> rows,
            String until,
            BiConsumer<PsycExperiment, PsycListener> compiled,
            BooleanSupplier cancelled) {
        String end = until == null || until.isBlank() ? null : until;
        return checked.program()
                .orElseThrow()
                .match(
                        application -> ofApplication(checked, rows, end, compiled, cancelled),
                        reactor -> ofArgos(checked, reactor, rows, end, cancelled),
                        system -> system.runsByItself()
                                ? ofSystem(system, rows, end, cancelled)
                                : ofApplication(checked, rows, end, compiled, cancelled));
    }

    private static Timeline ofArgos(
            CheckResult checked, Reactor reactor, List<InputTable.Row> rows, String until, BooleanSupplier cancelled) {
        Places places = checked.view().orElseThrow().places();
        List<Program> programs = ((ArgosFile) places.roots().get(0)).getPrograms();
        Map<String, Place> signals = programs.get(programs.size() - 1).getPorts().stream()
                .flatMap(ports -> ports.getSignals().stream())
                .collect(Collectors.toMap(Signal::getName, places::ofName));
        String end = until == null ? ArgosTimeline.defaultEnd(reactor, rows) : until;
        return ArgosTimeline.simulate(ArgosExperiment.of(reactor, rows, end), signals::get, cancelled);
    }

    private static Timeline ofSystem(
            SystemModel system, List<InputTable.Row> rows, String until, BooleanSupplier cancelled) {
        SystemExperiment experiment = SystemExperiment.of(system, rows, until == null ? "0" : until);
        return SystemTimeline.simulate(
                until == null ? experiment.until(SystemTimeline.defaultEnd(system, experiment.events())) : experiment,
                cancelled);
    }

    private static Timeline ofApplication(
            CheckResult checked,
            List<InputTable.Row> rows,
            String until,
            BiConsumer<PsycExperiment, PsycListener> compiled,
            BooleanSupplier cancelled) {
        CheckedProgram program = checked.program().orElseThrow();
        Application application = program.psycApplication().orElseThrow(() -> Problem.TARGET_REFUSED
                .at(checked.subject(), "nothing runs in this system")
                .toException());
        PsycExperiment given = PsycExperiment.of(program, rows, until == null ? "0" : until);
        PsycExperiment experiment =
                until == null ? given.until(PsycTimeline.defaultEnd(application, given.stimuli())) : given;
        PsycTimeline recorder = new PsycTimeline(application, experiment.stimuli(), checked.subject(), cancelled);
        Timeline timeline = compiled == null ? recorder.simulate(experiment) : recorder.run(experiment, compiled);
        if (!experiment.countsSeconds() || application.firstSource() == null) {
            return timeline;
        }
        return new Timeline(
                timeline.lanes(),
                0,
                timeline.end(),
                experiment::spell,
                "seconds",
                timeline.activeAt(),
                timeline.stop(),
                timeline.remarks());
    }

    /** Returns the findings that have a witness to show. */
    public static List<Finding> witnessed(CheckResult checked) {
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
                date -> ActiveElements.NONE,
                Optional.empty(),
                Timeline.Remarks.NONE);
    }
}
