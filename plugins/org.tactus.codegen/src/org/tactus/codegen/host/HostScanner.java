package org.tactus.codegen.host;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Outlines a C or C++ file without preprocessing it. The scanner accepts any text, since only the compiler judges the
 * file.
 */
final class HostScanner {
    private static final Pattern TOKEN = Pattern.compile(
            "/\\*(?s:.*?)(?:\\*/|\\z)|//.*|\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\r\\n]++|\\\\.)*+'|\\w+|\\R|\\S");
    private static final Pattern INCLUDED = Pattern.compile("include[\"<](?:.*[/\\\\])?([^/\\\\]+)[\">]");
    private static final Set<String> ATTRIBUTES =
            Set.of("__attribute__", "__declspec", "__asm__", "asm", "noexcept", "throw", "_Alignas", "alignas");
    private static final Set<String> TAGS = Set.of("struct", "union", "enum", "class");

    /** An open #if: the depth of braces at which each branch starts, and whether the branch is an {@code #if 0}. */
    private record Branch(int depth, boolean isDead) {}

    private final String text;
    private final Set<String> defined = new HashSet<>();
    private final Set<String> certain = new HashSet<>();
    private final Set<String> words = new HashSet<>();
    private final Set<String> called = new HashSet<>();
    private final Set<String> quoted = new HashSet<>();
    private final Set<String> included = new HashSet<>();
    private final Set<String> alwaysIncluded = new HashSet<>();
    private final Deque<Branch> branches = new ArrayDeque<>();

    /** The tokens read so far of the current declaration at file level, without the contents of brackets. */
    private final List<String> declaration = new ArrayList<>();

    private String firstInParentheses = "";
    private String last = ";";
    private int depth;
    private boolean isInFunction;

    HostScanner(String text) {
        this.text = text.replaceAll("\\\\\\R", "");
    }

    HostSource scan(Path path) {
        List<String> directive = null;
        for (Matcher tokens = TOKEN.matcher(text + "\n"); tokens.find(); ) {
            String token = tokens.group();
            if (token.isBlank() && directive != null) {
                follow(directive);
                directive = null;
            } else if (token.equals("#") && directive == null) {
                directive = new ArrayList<>();
            } else if (!token.isBlank() && !token.startsWith("/*") && !token.startsWith("//")) {
                if (directive != null) {
                    directive.add(token);
                } else if (!isDead()) {
                    take(token);
                }
            }
        }
        return new HostSource(path, defined, certain, words, called, quoted, included, alwaysIncluded);
    }

    private boolean isDead() {
        return !branches.isEmpty() && branches.peek().isDead;
    }

    private void follow(List<String> directive) {
        String name = directive.isEmpty() ? "" : directive.get(0);
        Matcher include = INCLUDED.matcher(String.join("", directive));
        if (name.startsWith("if")) {
            branches.push(new Branch(depth, isDead() || directive.equals(List.of("if", "0"))));
        } else if (name.startsWith("el") && !branches.isEmpty()) {
            depth = branches.pop().depth;
            branches.push(new Branch(depth, isDead()));
        } else if (name.equals("endif")) {
            branches.poll();
        } else if (include.matches() && !isDead()) {
            included.add(include.group(1));
            directive.stream()
                    .filter(token -> token.length() > 2 && token.startsWith("\""))
                    .forEach(token -> quoted.add(token.substring(1, token.length() - 1)));
            if (branches.isEmpty()) {
                alwaysIncluded.add(include.group(1));
            }
        } else if (!isDead()) {
            directive.stream().filter(HostScanner::isName).forEach(words::add);
        }
    }

    private static boolean isName(String token) {
        return Character.isLetter(token.charAt(0)) || token.charAt(0) == '_';
    }

    private void take(String token) {
        if (isInFunction && token.equals("(") && isName(last)) {
            called.add(last);
        }
        last = token;
        if (isName(token)) {
            words.add(token);
            if (depth == 1 && firstInParentheses.isEmpty() && !token.equals("const")) {
                firstInParentheses = token;
            }
        }
        if (declaration.isEmpty()) {
            firstInParentheses = "";
        }
        if (depth == 0) {
            declare(token);
        } else if ("([{".contains(token)) {
            depth++;
        } else if (")]}".contains(token) && --depth == 0 && isInFunction) {
            isInFunction = false;
            declaration.clear();
        }
    }

    private void declare(String token) {
        String previous = declaration.isEmpty() ? "" : declaration.get(declaration.size() - 1);
        if (token.equals("{") && (previous.startsWith("\"") || declaration.contains("namespace"))
                || token.equals("}")) {
            // The declarations inside extern "C" or a namespace are at file level too.
            declaration.clear();
        } else if (token.equals(";")) {
            declaration.add(token);
            defineVariables();
            declaration.clear();
        } else if (token.equals("(") && ATTRIBUTES.contains(previous)) {
            declaration.remove(declaration.size() - 1);
            depth++;
        } else {
            int parameters = token.equals("{") ? declaration.lastIndexOf("(") : -1;
            if (parameters > 0 && !declaration.contains("=")) {
                isInFunction = true;
                define(declaration.get(parameters - 1));
            }
            declaration.add(token);
            depth += "([{".contains(token) ? 1 : 0;
        }
    }

    private void defineVariables() {
        if (declaration.contains("typedef") || declaration.contains("extern")) {
            return;
        }
        if (declaration.contains("(")) {
            // A prototype has neither a value nor two pairs of parentheses. A pointer to a function has at least one of
            // the two.
            if (declaration.contains("=") || Collections.frequency(declaration, "(") > 1) {
                define(firstInParentheses);
            }
            return;
        }
        boolean isInValue = false;
        for (int i = 1; i + 1 < declaration.size(); i++) {
            isInValue = declaration.get(i).equals("=")
                    || isInValue && !declaration.get(i).equals(",");
            if (!isInValue && "=,;[".contains(declaration.get(i + 1)) && !TAGS.contains(declaration.get(i - 1))) {
                define(declaration.get(i));
            }
        }
    }

    private void define(String name) {
        if (!name.isEmpty() && isName(name) && !declaration.contains("static")) {
            defined.add(name);
            if (branches.isEmpty()) {
                certain.add(name);
            }
        }
    }
}
