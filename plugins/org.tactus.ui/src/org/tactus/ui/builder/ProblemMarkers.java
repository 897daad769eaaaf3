package org.tactus.ui.builder;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;

/** Diagnostics in the Problems view. */
public final class ProblemMarkers {
    public static final String TYPE = "org.tactus.ui.problem";
    public static final String CODE = "code";
    private static final Pattern FULL_LINE = Pattern.compile("\\G(?=.{81})(?:.{1,80} |\\S+ )");

    private ProblemMarkers() {}

    /** The text of a diagnostic, in a marker and in the editor. It is in short lines, as hovers cut a long one off. */
    public static String text(Diagnostic diagnostic) {
        String text = diagnostic.message() + " [" + diagnostic.code() + "]";
        // The space stays before the break, for views that show the text on one line.
        return FULL_LINE.matcher(text).replaceAll("$0\n");
    }

    static String onOneLine(IMarker marker) {
        return marker.getAttribute(IMarker.MESSAGE, "").replace("\n", "");
    }

    static void removeAll(IProject project) throws CoreException {
        project.deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
    }

    /** Replaces the markers of one program. What is in none of its files goes on its owner. */
    static void replace(IResource owner, Map<Path, IFile> files, List<Diagnostic> diagnostics) throws CoreException {
        owner.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        for (IFile file : files.values()) {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        }
        for (Diagnostic diagnostic : diagnostics) {
            Place place = diagnostic.place();
            IFile file = files.get(place.file().path());
            Map<String, Object> attributes = new HashMap<>(Map.of(
                    IMarker.MESSAGE,
                    text(diagnostic),
                    IMarker.SEVERITY,
                    diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                    CODE,
                    diagnostic.code()));
            if (file != null) {
                attributes.putAll(Map.of(
                        IMarker.LINE_NUMBER, place.line(),
                        IMarker.CHAR_START, place.offset(),
                        IMarker.CHAR_END, place.offset() + place.length()));
            }
            (file == null ? owner : file).createMarker(TYPE, attributes);
        }
    }
}
