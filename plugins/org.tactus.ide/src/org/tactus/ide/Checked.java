package org.tactus.ide;

import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.psyc.Application;

/** The result of checking an application. There is no intermediate form when there are errors. */
public record Checked(Optional<Application> application, List<Diagnostic> diagnostics) {}
