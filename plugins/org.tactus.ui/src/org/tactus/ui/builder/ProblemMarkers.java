package org.tactus.ui.builder;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.ui.Resources;

/** Shows diagnostics as markers in the Problems view. */
public final class ProblemMarkers {
    public static final String TYPE = "org.tactus.ui.problem";
    public static final String CODE = "code";
    private static final Pattern FULL_LINE = Pattern.compile("\\G(?=.{81})(?:.{1,80} |\\S+ )");

    private ProblemMarkers() {}

    /** Returns a diagnostic's text for a marker or the editor, in short lines because hovers cut a long line off. */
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

    /** Replaces the markers of a resource. For a problem in another file, the message starts with the place. */
    static void replace(IResource resource, List<Diagnostic> diagnostics) throws CoreException {
        resource.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        Set<Map<String, Object>> markers = new LinkedHashSet<>();
        for (Diagnostic diagnostic : diagnostics) {
            Place place = diagnostic.place();
            boolean isHere = resource instanceof IFile && place.file().path().equals(Resources.pathOf(resource));
            Map<String, Object> attributes = new HashMap<>(Map.of(
                    IMarker.MESSAGE,
                    (isHere || place.file().text().isEmpty() ? "" : place + ": ") + text(diagnostic),
                    IMarker.SEVERITY,
                    diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                    CODE,
                    diagnostic.code()));
            if (isHere) {
                attributes.putAll(Map.of(
                        IMarker.LINE_NUMBER,
                        place.line(),
                        IMarker.CHAR_START,
                        place.offset(),
                        IMarker.CHAR_END,
                        place.end()));
            }
            if (markers.add(attributes)) {
                resource.createMarker(TYPE, attributes);
            }
        }
    }
}
