package org.tactus.codegen.fmu;

import java.util.Map;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Application;

/** The target {@code fmu}: a PsyC application or an Argos program as an FMU for FMI 2.0 Co-Simulation. */
public final class FmuBackEnd implements BackEnd {
    @Override
    public String name() {
        return "fmu";
    }

    @Override
    public boolean owns(String fileName) {
        return fileName.endsWith(FmuArchive.SUFFIX);
    }

    @Override
    public Map<String, byte[]> generate(BuildRequest request) {
        Fmu fmu = request.program()
                .match(application -> ofPsyc(request), FmuGenerator::generate, system -> ofPsyc(request));
        BuildRequest.Monitor monitor = request.monitor();
        return Map.of(
                fmu.identifier() + FmuArchive.SUFFIX,
                FmuArchive.of(fmu, request.options().tools(), monitor.checkpoint(), monitor.dependencies()));
    }

    private static Fmu ofPsyc(BuildRequest request) {
        Application application = request.program()
                .psycApplication()
                .orElseThrow(() -> request.refusal(
                        Problem.FMU_REFUSED,
                        "an FMU holds a PsyC application or an Argos program, and this system deploys no application"));
        return FmuGenerator.generate(application, request.host(), request::warn, request.subject());
    }
}
