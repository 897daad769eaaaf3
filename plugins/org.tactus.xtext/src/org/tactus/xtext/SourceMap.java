package org.tactus.xtext;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;

/** A text for the parser, and where each piece of it was written. */
public final class SourceMap {
    /** The outermost use of a macro, with its arguments. */
    public record Invocation(String macro, Place site) {}

    /**
     * A contiguous part of the parsed text.
     *
     * @param spelling where the same characters were written, or null for text that the preprocessor made up
     * @param invocation the macro use that produced the text, or null for text that comes from no macro
     */
    public record Piece(int start, int length, Place spelling, Invocation invocation) {
        /** Returns whether the piece was written where it takes effect, as plain text or a macro's argument. */
        boolean isInPlace() {
            return invocation == null
                    || spelling != null && invocation.site.touches(spelling.file(), spelling.offset());
        }

        Place part(int from, int to) {
            return spelling.file().place(spelling.offset() + from - start, to - from);
        }
    }

    private final SourceFile written;
    private final SourceFile parsed;
    private final List<Piece> pieces;
    private final int[] starts;

    /** Creates a map from pieces that are in order. The parsed text between the pieces is blank. */
    public SourceMap(SourceFile written, SourceFile parsed, List<Piece> pieces) {
        this.written = written;
        this.parsed = parsed;
        this.pieces = pieces;
        this.starts = pieces.stream().mapToInt(Piece::start).toArray();
    }

    /** Returns the map for a file that is parsed without preprocessing. */
    public static SourceMap of(SourceFile file) {
        int length = file.text().length();
        return new SourceMap(file, file, List.of(new Piece(0, length, file.place(0, length), null)));
    }

    /** Returns the file as the user wrote it. The parsed text may also hold the files that this file includes. */
    public SourceFile written() {
        return written;
    }

    public SourceFile parsed() {
        return parsed;
    }

    /** Returns the piece that holds an offset of the parsed text, or else the last piece before the offset. */
    public Piece pieceAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return pieces.get(found >= 0 ? found : Math.max(0, -found - 2));
    }

    /**
     * Returns the place for a message about a range of the parsed text. Text from a macro's definition is placed at the
     * macro's use.
     */
    public Place place(int offset, int length) {
        if (pieces.isEmpty()) {
            return written.place(0, 0);
        }
        int end = offset + length;
        Piece first = pieceAt(offset);
        Piece last = end <= first.start + first.length ? first : pieceAt(end - 1);
        if (first == last && first.isInPlace()) {
            return first.part(offset, end);
        }
        Place from = first.invocation == null ? first.part(offset, first.start + first.length) : first.invocation.site;
        Place to = last.invocation == null ? last.part(last.start, end) : last.invocation.site;
        int span = to.file() == from.file() && to.end() > from.offset() ? to.end() - from.offset() : from.length();
        String origin = first.invocation != null && first.invocation == last.invocation ? origin(first) : "";
        return new Place(from.file(), from.offset(), span, new Place.Expansion(parsed.place(offset, length), origin));
    }

    private static String origin(Piece piece) {
        String macro = "from macro '" + piece.invocation.macro + "'";
        return piece.spelling == null || piece.isInPlace()
                ? macro
                : macro + ", written at " + piece.spelling.seenFrom(piece.invocation.site);
    }

    /**
     * Returns where a token's characters were written, which may be in a macro's definition. Returns nothing for a
     * pasted token.
     */
    public Optional<Place> spelling(int offset, int length) {
        Piece piece = pieces.isEmpty() ? null : pieceAt(offset);
        return piece == null || piece.spelling == null || offset + length > piece.start + piece.length
                ? Optional.empty()
                : Optional.of(piece.part(offset, offset + length));
    }

    /** Moves a diagnostic from the parsed text to the user's text. */
    public Diagnostic relocate(Diagnostic diagnostic) {
        return diagnostic.movedTo(
                place(diagnostic.place().offset(), diagnostic.place().length()));
    }
}
