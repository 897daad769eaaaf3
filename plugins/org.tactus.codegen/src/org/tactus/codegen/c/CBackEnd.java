package org.tactus.codegen.c;

import java.util.Map;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.c.system.SystemGenerator;
import org.tactus.core.io.OutputFolder;

/** The target {@code c}: the program as C, with its runtime, the virtual-time port and a Makefile. */
public final class CBackEnd implements BackEnd {
    public static final String NAME = "c";

    @Override
    public String name() {
        return NAME;
    }

    /** Also claims the files of the ports, so that no old port stays beside newer C that the port no longer fits. */
    @Override
    public boolean owns(String fileName) {
        return fileName.matches("Makefile|.*\\.(c|h|mk|ld|awk)");
    }

    @Override
    public Map<String, byte[]> generate(BuildRequest request) {
        return OutputFolder.encoded(request.program()
                .match(
                        application -> ofDeployment(request),
                        reactor -> CGenerator.generate(reactor, request.spelling()),
                        system -> system.tasks() == null
                                ? ofDeployment(request)
                                : SystemGenerator.generate(system, request.host(), request.spelling())));
    }

    private static Map<String, String> ofDeployment(BuildRequest request) {
        return request.program()
                .deployed()
                .map(deployment -> CGenerator.generate(deployment, request.host(), request.spelling()))
                .orElse(Map.of());
    }
}
