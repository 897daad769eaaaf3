package org.tactus.xtext.live;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the comments and the directives in the text between tokens, which no model holds. */
final class SurroundingText {
    private static final Pattern CONDITIONAL = Pattern.compile("(?m)^\\h*#\\h*(if|el|endif)");
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^\\h*(\\$\\$)?#.*");
    private static final Pattern COMMENT = Pattern.compile("//.*|/\\*(?s:.*?)\\*/");
    private static final Pattern REST_OF_LINE = Pattern.compile("(?m)(?:\\h*(?>" + COMMENT + "))*+\\h*$");
    private static final Pattern NO_EMPTY_LINE = Pattern.compile("\\h*\\R?\\h*");

    private SurroundingText() {}

    static boolean hasComment(String text) {
        return COMMENT.matcher(text).find();
    }

    static boolean hasDirective(String text) {
        return DIRECTIVE.matcher(text).find();
    }

    static boolean hasConditional(String text) {
        return CONDITIONAL.matcher(text).find();
    }

    /** Tells whether the two ends of a text lie in different branches of a conditional. */
    static boolean changesBranch(String text) {
        int depth = 0;
        for (Matcher directive = CONDITIONAL.matcher(text); directive.find(); ) {
            String word = directive.group(1);
            if (depth == 0 && !word.equals("if")) {
                return true;
            }
            depth += word.equals("if") ? 1 : word.equals("endif") ? -1 : 0;
        }
        return depth != 0;
    }

    /** Returns the words of the code that a conditional has left out between two tokens. */
    static List<String> skippedWords(String gap) {
        if (!hasConditional(gap)) {
            return List.of();
        }
        String code = DIRECTIVE.matcher(COMMENT.matcher(gap).replaceAll(" ")).replaceAll(" ");
        return List.of(code.split("\\W+"));
    }

    /** Returns the end of the line if only blanks and comments follow an offset, and otherwise -1. */
    static int endOfLine(String text, int offset) {
        Matcher rest = REST_OF_LINE.matcher(text).region(offset, text.length());
        return rest.lookingAt() ? rest.end() : -1;
    }

    /** Returns where the comments begin that stand directly above or before the end of a gap. */
    static int startOfComments(String text, int gapStart, int gapEnd) {
        int from = gapStart == 0 ? 0 : Math.min(gapEnd, Math.max(gapStart, endOfLine(text, gapStart)));
        List<MatchResult> comments =
                COMMENT.matcher(text.substring(from, gapEnd)).results().toList();
        int start = gapEnd;
        for (int index = comments.size() - 1; index >= 0; index--) {
            int begin = from + comments.get(index).start();
            String below = text.substring(from + comments.get(index).end(), start);
            String before = text.substring(text.lastIndexOf('\n', begin) + 1, begin);
            if (!NO_EMPTY_LINE.matcher(below).matches() || hasDirective(before)) {
                break;
            }
            start = begin;
        }
        return start;
    }
}
