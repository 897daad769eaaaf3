package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IResource;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Diagnostic;

/**
 * What the builder remembers of a program.
 *
 * @param reads every path that it read, or tried to
 * @param output null when wrong settings left that unknown
 * @param problems by the resource that shows them
 */
record BuildRecord(Unit unit, Set<Path> reads, Path output, Map<IResource, List<Diagnostic>> problems) {}
