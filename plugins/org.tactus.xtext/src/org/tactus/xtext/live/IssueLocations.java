package org.tactus.xtext.live;

import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.validation.DiagnosticConverterImpl;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.SourceMap;

/** Gives Xtext's issues their lines in the written text. The node model counts in the preprocessor's output. */
public class IssueLocations extends DiagnosticConverterImpl {
    @Override
    protected IssueLocation getLocationForNode(INode node) {
        return getLocationForNode(node, node.getOffset(), node.getLength());
    }

    @Override
    protected IssueLocation getLocationForNode(INode node, int offset, int length) {
        SourceMap source = ParsedText.sourceOf(node).orElse(null);
        if (source == null) {
            return super.getLocationForNode(node, offset, length);
        }
        Place written = source.place(offset, length);
        // An issue can only point into its resource, so an issue in an included file points at the start.
        Place start =
                written.file() == source.written() ? written : source.written().place(0, 0);
        Place end = start.file().place(start.end(), 0);
        IssueLocation location = new IssueLocation();
        location.offset = start.offset();
        location.length = start.length();
        location.lineNumber = start.line();
        location.column = start.column();
        location.lineNumberEnd = end.line();
        location.columnEnd = end.column();
        return location;
    }
}
