package org.tactus.xtext.live;

import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;

/** A diagnostic of the preprocessor or the parser, as an entry in the errors or the warnings of a resource. */
final class LoadDiagnostic extends AbstractDiagnostic {
    private final String code;
    private final String message;
    private final Place place;

    /** A diagnostic about another file points at the start of the resource's file, and names its own place. */
    LoadDiagnostic(Diagnostic diagnostic, SourceFile file) {
        boolean isHere = diagnostic.place().file() == file;
        this.code = diagnostic.code();
        this.message = diagnostic.message() + (isHere ? "" : " (at " + diagnostic.place() + ")");
        this.place = isHere ? diagnostic.place() : file.place(0, 0);
    }

    @Override
    protected INode getNode() {
        return null;
    }

    @Override
    public String getCode() {
        return code;
    }

    @Override
    public String[] getData() {
        return new String[0];
    }

    @Override
    public String getMessage() {
        return message;
    }

    @Override
    public int getOffset() {
        return place.offset();
    }

    @Override
    public int getLength() {
        return place.length();
    }

    @Override
    public int getLine() {
        return place.line();
    }

    @Override
    public int getColumn() {
        return place.column();
    }

    @Override
    public int getLineEnd() {
        return place.file().lineOf(place.end());
    }

    @Override
    public int getColumnEnd() {
        return place.file().place(place.end(), 0).column();
    }
}
