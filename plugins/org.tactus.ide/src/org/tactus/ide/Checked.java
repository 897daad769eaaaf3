package org.tactus.ide;

import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.model.Compiled;

/** The result of checking a program. There is no intermediate form when there are errors. */
public record Checked(Optional<Compiled> program, List<Diagnostic> diagnostics) {}
