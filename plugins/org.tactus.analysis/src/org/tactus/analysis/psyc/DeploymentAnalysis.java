package org.tactus.analysis.psyc;

import java.util.List;
import org.tactus.analysis.flow.DataFlows;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;
import org.tactus.core.system.Requirement;

/** Analyses the deployment of a PsyC application, reports what fails, and builds the cores' static tables. */
public final class DeploymentAnalysis {
    private final Diagnostics diagnostics;
    private final Progress progress;
    private final List<Finding> findings;

    /** Creates an analysis that adds its results to the given list of findings. */
    public DeploymentAnalysis(Diagnostics diagnostics, Progress progress, List<Finding> findings) {
        this.diagnostics = diagnostics;
        this.progress = progress;
        this.findings = findings;
    }

    /** Returns the deployment with its tables. */
    public Deployment run(Deployment deployment) {
        List<Deployment.Core> cores = deployment.cores().stream()
                .map(core -> core.loads().isEmpty()
                        ? core
                        : new CoreAnalysis(core, diagnostics, progress, findings).schedule())
                .toList();
        DataFlows flows = new DataFlows(deployment.application());
        deployment.requirements().forEach(requirement -> decide(requirement, flows));
        return deployment.with(cores);
    }

    private void decide(Requirement requirement, DataFlows flows) {
        try {
            Requirements.Verdict verdict = Requirements.decide(requirement, flows, progress);
            findings.add(verdict.finding());
            if (!verdict.finding().holds()) {
                diagnostics.report(
                        verdict.problem(),
                        requirement.place(),
                        verdict.finding().text());
            }
        } catch (DiagnosticException e) {
            findings.add(new Finding(
                    requirement.toString(), false, "it is not known: " + e.getMessage(), requirement.place(), null));
            diagnostics.add(e.diagnostic());
        }
    }
}
