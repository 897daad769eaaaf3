package org.tactus.codegen.simulink;

import java.util.Map;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.program.Reactor;

/** The target {@code simulink}: an Argos program as an S-function. */
public final class SimulinkBackEnd implements BackEnd {
    @Override
    public String name() {
        return "simulink";
    }

    @Override
    public boolean owns(String fileName) {
        return fileName.endsWith(SimulinkGenerator.SUFFIX);
    }

    @Override
    public Map<String, byte[]> generate(BuildRequest request) {
        if (!(request.program() instanceof Reactor reactor)) {
            throw request.refusal(
                    Problem.SIMULINK_REFUSED,
                    "an S-function is for an Argos program; Simulink can import PsyC as an FMU");
        }
        return OutputFolder.encoded(SimulinkGenerator.generate(reactor));
    }
}
