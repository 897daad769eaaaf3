package org.tactus.xtext.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/**
 * Changes the blanks between the tokens of a file, and nothing else. Xtext's formatter works on the parsed text, which
 * here is the preprocessor's output. This formatter works on the user's text.
 */
public final class Formatter {
    public static final String INDENT = "  ";

    private final SourceFile file;
    private final NavigableMap<Integer, TokenSpacing.Spot> spots;
    private final List<Edit> edits = new ArrayList<>();

    /**
     * The previous token's spot. It is null after a comment, a directive or anything else that the parser did not see.
     */
    private TokenSpacing.Spot previous;

    private int end;

    private Formatter(SourceFile file, NavigableMap<Integer, TokenSpacing.Spot> spots) {
        this.file = file;
        this.spots = spots;
    }

    /** Returns the edits that format a file. The file must have no syntax error. */
    public static List<Edit> format(SourceFile file, ProgramView view) {
        Layout layout = view.services().getInstance(Layout.class);
        Formatter formatter = new Formatter(file, TokenSpacing.of(file, view.places(), layout));
        List<Place> skipped = view.skipped(file);
        for (Lexeme token : layout.tokens(file.text())) {
            if (token.kind() != TokenKind.SPACE && token.offset() >= formatter.end) {
                boolean isComment = token.kind() == TokenKind.COMMENT
                        && skipped.stream().noneMatch(place -> place.touches(file, token.offset()));
                formatter.place(token, isComment);
            }
        }
        formatter.replaceGap(file.text().length(), formatter.end == 0 ? "" : file.lineEnd());
        return formatter.edits;
    }

    private void place(Lexeme token, boolean isComment) {
        TokenSpacing.Spot spot = spots.get(token.offset());
        String gap = file.text().substring(end, token.offset());
        int breaks = file.lineOf(token.offset()) - file.lineOf(end);
        if (spot != null) {
            replaceGap(token.offset(), end == 0 ? "" : beforeCode(spot, token, gap, breaks));
        } else if (breaks > 0 || end == 0) {
            // The later lines of a comment are aligned with its first line, so a comment of several lines stays put.
            boolean moves = isComment && token.text().lines().count() == 1;
            String indent = moves ? INDENT.repeat(levelAfter(token)) : gap.replaceFirst("(?s).*[\r\n]", "");
            replaceGap(token.offset(), (end == 0 ? "" : lineEnds(breaks)) + indent);
        }
        previous = spot;
        end = spot == null ? token.end() : spot.end();
    }

    private String beforeCode(TokenSpacing.Spot spot, Lexeme token, String gap, int breaks) {
        if (previous == null && breaks == 0) {
            return gap;
        }
        if (previous == null
                || spot.before() == Layout.Break.ALWAYS
                || spot.before() == Layout.Break.AS_WRITTEN && breaks > 0) {
            return lineEnds(spot.closes() ? 1 : breaks) + INDENT.repeat(spot.level());
        }
        return (previous.clingsRight() || spot.clingsLeft())
                        && !wouldMerge(file.text().charAt(end - 1), token.text().charAt(0))
                ? ""
                : " ";
    }

    /** Returns the line ends before a token. At most one line stays empty, and none after an opening brace. */
    private String lineEnds(int written) {
        return file.lineEnd().repeat(written > 1 && file.text().charAt(end - 1) != '{' ? 2 : 1);
    }

    private static boolean wouldMerge(char left, char right) {
        boolean words = Character.isJavaIdentifierPart(left) && Character.isJavaIdentifierPart(right) && left != '$';
        return words || left == right && "+-&".indexOf(left) >= 0;
    }

    /**
     * Returns the indentation level of a comment. A comment belongs to the code after it, or else to the enclosing
     * braces.
     */
    private int levelAfter(Lexeme comment) {
        Map.Entry<Integer, TokenSpacing.Spot> next = spots.ceilingEntry(comment.offset());
        return next == null ? 0 : next.getValue().level() + (next.getValue().closes() ? 1 : 0);
    }

    private void replaceGap(int to, String text) {
        Place gap = file.place(end, to - end);
        if (!gap.text().equals(text)) {
            edits.add(new Edit(gap, text));
        }
    }
}
