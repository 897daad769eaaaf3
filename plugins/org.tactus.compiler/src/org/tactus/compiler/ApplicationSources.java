package org.tactus.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.tactus.codegen.c.CGenerator;
import org.tactus.codegen.c.CNames;
import org.tactus.codegen.host.HostFiles;
import org.tactus.core.program.Application;
import org.tactus.psyc.host.HostSources;

/** The C files of a PsyC application, as the generated build would take them. The folders are listed only if asked. */
final class ApplicationSources implements HostSources {
    private static final Map<String, Optional<String>> RUNTIME_HEADERS = new ConcurrentHashMap<>();

    private final FrontEnd.Job job;
    private HostFiles files;

    ApplicationSources(FrontEnd.Job job) {
        this.job = job;
    }

    private HostFiles files() {
        if (files == null) {
            files = new ApplicationFiles(job.paths())
                    .host(job.settings(), job.reader())
                    .used();
        }
        return files;
    }

    @Override
    public List<String> headersBeside() {
        return files().headerNames();
    }

    @Override
    public List<Path> cFiles() {
        return files().sources();
    }

    @Override
    public Optional<String> runtimeHeader(String name) {
        return name.startsWith("tactus_")
                ? RUNTIME_HEADERS.computeIfAbsent(name, CGenerator::runtimeHeader)
                : Optional.empty();
    }

    @Override
    public String interfaceName() {
        return CGenerator.headerName(job.name());
    }

    @Override
    public String interfaceOf(Application application) {
        return CGenerator.interfaceOf(application);
    }

    @Override
    public boolean renames(String name) {
        return CNames.renames(name);
    }
}
