package org.tactus.psyc.ide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.ide.Role;

/** Finds the comment of a C declaration, above it or at the end of its line, and turns Doxygen into plain text. */
final class HostComments {
    private static final int LINES_SHOWN = 40;
    private static final Pattern OF_PREVIOUS = Pattern.compile("(?s)/[*/][*/!]<.*");
    private static final Pattern DOXYGEN = Pattern.compile("(?s)/[*/][*/!][^*/].*");
    private static final Pattern OF_SECTION = Pattern.compile("(?s).*[@\\\\](file|defgroup|addtogroup|name\\b|[{}]).*");

    private final SourceFile file;
    private final List<Lexeme> tokens;
    private final Role role;

    private HostComments(SourceFile file, Role role) {
        this.file = file;
        this.tokens = Scanner.scanC(file.text());
        this.role = role;
    }

    /** Returns the comment for the name at a place, or an empty text. */
    static String of(Place name, Role role) {
        if (!HeaderPath.isUsers(name)) {
            return "";
        }
        HostComments comments = new HostComments(name.file(), role);
        return IntStream.range(0, comments.tokens.size())
                .filter(index -> comments.tokens.get(index).end() > name.offset())
                .limit(1)
                .mapToObj(comments::around)
                .flatMap(List::stream)
                .flatMap(comment -> linesOf(comment.text()))
                .limit(LINES_SHOWN)
                .collect(Collectors.joining("\n"))
                .replaceAll("\n{3,}", "\n\n")
                .strip();
    }

    private List<Lexeme> around(int name) {
        Lexeme token = tokens.get(name);
        boolean isMacro = token.kind() == TokenKind.DIRECTIVE;
        List<Lexeme> own = isMacro
                ? Scanner.inside(token).stream()
                        .filter(each -> each.kind() == TokenKind.COMMENT)
                        .toList()
                : after(lastOf(name));
        // Above a list whose entries each have a comment stands the comment of the whole list.
        return own.isEmpty() || role == Role.FUNCTION || role == Role.TYPE
                ? Stream.concat(above(isMacro ? name : firstOf(name)).stream(), own.stream())
                        .toList()
                : own;
    }

    private int firstOf(int name) {
        int first = name;
        int braces = 0;
        for (int i = name - 1; i >= 0; i--) {
            Lexeme token = tokens.get(i);
            String text = token.text();
            boolean closesOwnType = text.equals("}")
                    && role != Role.FUNCTION
                    && (role == Role.TYPE ? !startsType(first) : first == name);
            boolean isBorder = token.kind() == TokenKind.DIRECTIVE
                    || text.equals(";")
                    || text.equals("{")
                    || text.equals("}") && !closesOwnType
                    || text.equals(",") && role == Role.CONSTANT;
            if (braces == 0 && isBorder) {
                break;
            }
            braces += text.equals("}") ? 1 : text.equals("{") ? -1 : 0;
            first = token.isHidden() ? first : i;
        }
        return first;
    }

    private boolean startsType(int index) {
        return tokens.get(index).text().matches("typedef|struct|union|enum");
    }

    private int lastOf(int name) {
        int last = name;
        int depth = 0;
        for (int i = name + 1; i < tokens.size(); i++) {
            String text = tokens.get(i).text();
            if (depth == 0 && text.equals("}")) {
                break;
            }
            last = tokens.get(i).isHidden() ? last : i;
            if (depth == 0 && (text.equals(";") || text.equals("{") || text.equals(",") && role == Role.CONSTANT)) {
                break;
            }
            depth = Math.max(0, depth + (text.equals("(") ? 1 : text.equals(")") ? -1 : 0));
        }
        return last;
    }

    private List<Lexeme> after(int last) {
        int line = file.lineOf(tokens.get(last).offset());
        return tokens.stream()
                .skip(last + 1L)
                .takeWhile(token -> token.isHidden()
                        && (file.lineOf(token.offset()) == line
                                || token.kind() == TokenKind.SPACE
                                || OF_PREVIOUS.matcher(token.text()).matches()))
                .filter(token -> token.kind() == TokenKind.COMMENT)
                .toList();
    }

    private List<Lexeme> above(int first) {
        Deque<Lexeme> comments = new ArrayDeque<>();
        int below = file.lineOf(tokens.get(first).offset());
        for (int i = first - 1; i >= 0; i--) {
            Lexeme token = tokens.get(i);
            if (token.kind() == TokenKind.SPACE) {
                continue;
            }
            // Doxygen lets an empty line stand between a comment and its declaration.
            int gap = comments.isEmpty() && DOXYGEN.matcher(token.text()).matches() ? 2 : 1;
            if (token.kind() != TokenKind.COMMENT
                    || below - file.lineOf(token.end()) > gap
                    || !startsLine(token)
                    || OF_PREVIOUS.matcher(token.text()).matches()
                    || OF_SECTION.matcher(token.text()).matches()) {
                break;
            }
            comments.push(token);
            below = file.lineOf(token.offset());
        }
        return List.copyOf(comments);
    }

    private boolean startsLine(Lexeme token) {
        return file.lineStart(file.lineOf(token.offset()))
                        + file.indentAt(token.offset()).length()
                == token.offset();
    }

    private static Stream<String> linesOf(String comment) {
        String inner = comment.startsWith("/*") ? comment.substring(2, comment.length() - 2) : comment.substring(2);
        return inner.replaceFirst("^[*/!]*<?", "")
                .lines()
                .map(line -> line.strip()
                        .replaceFirst("^\\*+(\\s|$)|^\\*+(?=[@\\\\])", "")
                        .replaceFirst("\\s\\*+$", ""))
                .map(line -> line.matches("[-=*/#_ ]*") ? "" : withoutCommands(line.strip()));
    }

    private static String withoutCommands(String line) {
        return line.replaceFirst("^[@\\\\](brief|short|details)\\b\\s*", "")
                .replaceFirst("^[@\\\\]param\\s*(?:\\[[a-z, ]+]\\s*)?([\\w.]+)\\s*:?\\s*", "$1: ")
                .replaceFirst("^[@\\\\](returns?|retval|result)\\b\\s*:?\\s*", "Returns: ")
                .replaceFirst("^[@\\\\](note|remarks?)\\b\\s*:?\\s*", "Note: ")
                .replaceFirst("^[@\\\\](warning|attention)\\b\\s*:?\\s*", "Warning: ")
                .replaceFirst("^[@\\\\](see|sa)\\b\\s*", "See ")
                .replaceAll("(?<![\\w\\\\])[@\\\\]([abcep]|em|ref) +(?=\\w)", "");
    }
}
