package org.tactus.codegen.esterel;

import java.util.Map;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.text.Plain;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.program.Application;

/** The target {@code esterel}: a PsyC application as Esterel v5. */
public final class EsterelBackEnd implements BackEnd {
    @Override
    public String name() {
        return "esterel";
    }

    @Override
    public boolean owns(String fileName) {
        return fileName.endsWith(".strl");
    }

    @Override
    public Map<String, byte[]> generate(BuildRequest request) {
        Application application = request.program().psycApplication().orElseThrow(() -> Problem.ESTEREL_ONLY_PSYC
                .at(request.subject())
                .toException());
        String name = Plain.identifier(request.program().name()) + ".strl";
        String text = EsterelGenerator.generate(application);
        HostUses.doubts(application).forEach(request::warn);
        return OutputFolder.encoded(Map.of(name, text));
    }
}
