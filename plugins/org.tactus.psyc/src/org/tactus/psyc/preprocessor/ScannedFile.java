package org.tactus.psyc.preprocessor;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.SyntaxProblems;
import org.tactus.xtext.TokenKind;

/** A file of host C, split into directives and the words between them. An unchanged file is scanned only once. */
public final class ScannedFile {
    private static final int KEPT_FILES = 4096;
    private static final Cache<Path, ScannedFile> CACHE =
            CacheBuilder.newBuilder().maximumSize(KEPT_FILES).softValues().build();

    /** Either a directive, or the words up to the next directive. */
    static final class Line {
        final Directive directive;
        final List<Word> words;
        private volatile Macro macro;

        Line(Directive directive, List<Word> words) {
            this.directive = directive;
            this.words = words;
        }

        /** Returns the macro of a {@code #define}. Throws a diagnostic for a malformed definition. */
        Macro macro() {
            if (macro == null) {
                macro = Macro.of(directive);
            }
            return macro;
        }
    }

    final List<Line> lines = new ArrayList<>();
    private final SourceFile file;
    private final Supplier<Set<String>> names = Suppliers.memoize(this::collectNames);

    ScannedFile(SourceFile file) {
        this.file = file;
        List<Word> words = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        boolean spaced = false;
        boolean startsLine = true;
        for (Lexeme token : SyntaxProblems.whole(file, Scanner.scanC(file.text()))) {
            if (token.kind() == TokenKind.DIRECTIVE && startsLine) {
                endRun(words);
                Directive directive = Directive.of(file, token);
                List<Word> operands = directive.operands().stream()
                        .map(word -> stored(word, spellings))
                        .toList();
                lines.add(new Line(new Directive(directive.place(), false, directive.name(), operands), operands));
            } else if (token.kind() == TokenKind.DIRECTIVE) {
                words.addAll(Word.inside(file, token));
            } else if (!token.isHidden()) {
                words.add(stored(Word.of(file, token, spaced), spellings));
            }
            spaced = token.isHidden();
            startsLine = spaced
                    && (startsLine
                            || token.text().indexOf('\n') >= 0
                            || token.text().indexOf('\r') >= 0);
        }
        endRun(words);
    }

    /** Returns the scan of a file. It is the same instance for as long as the text is the same. */
    public static ScannedFile of(SourceFile file) {
        ScannedFile known = CACHE.getIfPresent(file.path());
        if (known == null || !known.file.text().equals(file.text()) || known.file.storedAs() != file.storedAs()) {
            known = new ScannedFile(file);
            CACHE.put(file.path(), known);
        }
        return known;
    }

    private void endRun(List<Word> words) {
        if (!words.isEmpty()) {
            lines.add(new Line(null, List.copyOf(words)));
            words.clear();
        }
    }

    /** Shares equal spellings, and spells out the bytes of a string in a file that is not UTF-8. */
    private Word stored(Word word, Map<String, String> spellings) {
        String text = word.text();
        if (word.kind() == TokenKind.TEXT && !file.storedAs().name().startsWith("UTF")) {
            StringBuilder escaped = new StringBuilder();
            for (byte each : text.getBytes(file.storedAs())) {
                escaped.append(each < 0 ? "\\" + Integer.toOctalString(Byte.toUnsignedInt(each)) : (char) each);
            }
            text = escaped.toString();
        }
        return new Word(
                word.kind(),
                spellings.computeIfAbsent(text, key -> key),
                word.spelling(),
                word.spaced(),
                word.hidden());
    }

    public SourceFile file() {
        return file;
    }

    /** Returns every identifier of the file, whatever the conditions around it. */
    public Set<String> names() {
        return names.get();
    }

    private Set<String> collectNames() {
        Set<String> all = new HashSet<>();
        lines.forEach(line -> line.words.stream().filter(Word::isName).forEach(word -> all.add(word.text())));
        return all;
    }

    /** Returns each place where an identifier stands, whatever the conditions around it. */
    public List<Place> placesOf(String name) {
        return lines.stream()
                .flatMap(line -> line.words.stream())
                .filter(word -> word.is(name))
                .map(Word::spelling)
                .toList();
    }
}
