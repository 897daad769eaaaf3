package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IResource;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Diagnostic;

/**
 * What the builder remembers about the last build of a program.
 *
 * @param reads every path that the build read, or tried to read
 * @param output the output folder, or null when wrong settings left that folder unknown
 * @param problems the diagnostics, grouped by the resource that shows them
 */
record BuildRecord(Unit unit, Set<Path> reads, Path output, Map<IResource, List<Diagnostic>> problems) {}
