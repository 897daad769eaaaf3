package org.tactus.xtext;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.ValidationMessageAcceptor;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;

/** Hands the diagnostics of a front end to Xtext's and EMF's clients. */
public final class XtextIssues {
    private XtextIssues() {}

    /** Returns the path of a resource, against which includes and imports are resolved. The resource may be null. */
    public static Path pathOf(Resource resource) {
        if (resource == null || resource.getURI() == null) {
            return Path.of("model");
        }
        URI uri = CommonPlugin.resolve(resource.getURI());
        return Path.of(uri.isFile() ? uri.toFileString() : Objects.requireNonNullElse(uri.lastSegment(), "model"));
    }

    /** Tells whether the URI of a resource names a file. The resource may be null. */
    public static boolean isInFile(Resource resource) {
        return resource != null
                && resource.getURI() != null
                && CommonPlugin.resolve(resource.getURI()).isFile();
    }

    public static String textOf(EObject root) {
        return NodeModelUtils.getNode(root).getRootNode().getText();
    }

    /** Reports the diagnostics that belong to one file, and attaches them to the root of the file's model. */
    public static void report(
            Diagnostics diagnostics, SourceFile file, EObject root, ValidationMessageAcceptor acceptor) {
        for (Diagnostic each : diagnostics.sorted()) {
            Place place = each.place();
            if (place.file() == file && each.isError()) {
                acceptor.acceptError(each.message(), root, place.offset(), place.length(), each.code());
            } else if (place.file() == file) {
                acceptor.acceptWarning(each.message(), root, place.offset(), place.length(), each.code());
            }
        }
    }
}
