package org.tactus.psyc.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.syntax.DeclarationEnds;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.SourceMap;

/**
 * Collects the text for the parser. Each file of an application is preprocessed alone, as in C, so a declaration that
 * several of them get from one header is kept only the first time.
 */
final class Output {
    /** A declaration at file level, identified by its start and its preprocessed text. */
    record Declared(SourceFile file, int offset, String text) {}

    private final Set<Declared> declared;
    private final StringBuilder text = new StringBuilder();
    private final List<SourceMap.Piece> pieces = new ArrayList<>();

    /** The run is the last piece of the text, which may still grow. These four fields describe the run. */
    private SourceFile runFile;

    private SourceMap.Invocation runInvocation;
    private int runStart;
    private int runOffset;

    private final DeclarationEnds ends = new DeclarationEnds();
    private Place lead;
    private int leadStart;

    Output(Set<Declared> declared) {
        this.declared = declared;
    }

    /** Copies a token that comes from no macro. The token may be white space. */
    void copy(SourceFile file, Lexeme token) {
        if (file != runFile || runInvocation != null || runOffset + text.length() - runStart != token.offset()) {
            startRun(file, token.offset(), null);
        }
        if (lead == null && !token.isHidden()) {
            begin(file.place(token.offset(), 0));
        }
        text.append(token.text());
        if (!token.isHidden()) {
            track(token.text());
        }
    }

    void add(Word word, SourceMap.Invocation invocation) {
        Place spelling = word.spelling();
        int gap = spelling == null ? -1 : spelling.offset() - (runOffset + text.length() - runStart);
        boolean continues = gap >= 0
                && gap < 2
                && spelling.file() == runFile
                && invocation == runInvocation
                && (gap == 0 || runFile.text().charAt(spelling.offset() - 1) == ' ');
        if (continues) {
            text.append(" ".repeat(gap));
        } else {
            startRun(spelling == null ? null : spelling.file(), spelling == null ? 0 : spelling.offset(), invocation);
        }
        if (lead == null) {
            begin(invocation.site());
        }
        // A number sign that is left over must not start a directive.
        text.append(word.text().startsWith("#") ? word.text().replace('#', Preprocessor.STRAY_SIGN) : word.text());
        track(word.text());
    }

    private void startRun(SourceFile file, int offset, SourceMap.Invocation invocation) {
        endRun();
        // A line end also closes a line comment at the end of an included file.
        text.append(invocation == null && runInvocation == null ? '\n' : ' ');
        runFile = file;
        runOffset = offset;
        runStart = text.length();
        runInvocation = invocation;
    }

    private void endRun() {
        int length = text.length() - runStart;
        if (length > 0) {
            pieces.add(new SourceMap.Piece(
                    runStart, length, runFile == null ? null : runFile.place(runOffset, length), runInvocation));
        }
        runFile = null;
        runStart = text.length();
    }

    private void begin(Place place) {
        lead = place;
        leadStart = text.length();
    }

    private void track(String token) {
        if (ends.endsAt(token)) {
            if (!declared.add(new Declared(lead.file(), lead.offset(), text.substring(leadStart)))) {
                dropDeclaration();
            }
            lead = null;
        }
    }

    private void dropDeclaration() {
        endRun();
        while (!pieces.isEmpty() && pieces.get(pieces.size() - 1).start() >= leadStart) {
            pieces.remove(pieces.size() - 1);
        }
        SourceMap.Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null && last.start() + last.length() > leadStart) {
            int length = leadStart - last.start();
            Place spelling = last.spelling().file().place(last.spelling().offset(), length);
            pieces.set(pieces.size() - 1, new SourceMap.Piece(last.start(), length, spelling, last.invocation()));
        }
        text.setLength(leadStart);
        runStart = leadStart;
    }

    SourceMap finish(SourceFile written) {
        endRun();
        return new SourceMap(written, new SourceFile(written.path(), text.toString()), pieces);
    }
}
