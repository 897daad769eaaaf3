package org.tactus.psyc.preprocessor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.xtext.TokenKind;

/** The preprocessing of one C file and its includes. It obeys all directives except conditions. */
final class HostTranslation {
    /** The headers of an operating system or a compiler, which are not built in and define none of the user's own macros. */
    private static final Pattern SYSTEM_HEADER = Pattern.compile("<((sys|linux|net|netinet|arpa|asm)/.*|(pthread|fcntl"
            + "|sched|semaphore|poll|dirent|dlfcn|termios|netdb|getopt|syslog|regex|mqueue|libgen|execinfo"
            + "|arm_(acle|neon|mve|fp16|cmse)|\\w*intrin|cpuid)\\.h)>");

    /** The standard macros that mean the same on every processor that Tactus supports. */
    private static final Pattern PORTABLE =
            Pattern.compile("bool|true|false|NULL|CHAR_BIT|M_\\w+|(FLT|DBL)_(MAX|MIN|EPSILON)"
                    + "|(U?INT(8|16|32|64)?|U?SHRT|[US]CHAR)_(MAX|MIN)");

    final HostMacroTable macros = new HostMacroTable();
    final Expander.Budget budget = new Expander.Budget(Limits.HOST_MACRO_TOKENS);
    final List<CToken> tokens = new ArrayList<>();
    final Map<HeaderPath.Request, Optional<HeaderPath.Header>> requests = new LinkedHashMap<>();
    final Set<ScannedFile> files = new LinkedHashSet<>();
    final Set<String> namesElsewhere = new HashSet<>();
    final List<String> gaps = new ArrayList<>();
    final Pragmas pragmas = new Pragmas(macros);

    private final HeaderPath path;
    private final Set<FileIdentity> readOnce = new HashSet<>();
    private Certainty ofNextToken = Certainty.CERTAIN;
    private int depth;
    private int brackets;
    private long counted;

    HostTranslation(HeaderPath path) {
        this.path = path;
    }

    void read(HeaderPath.Header header, Certainty around) {
        if (!readOnce.isEmpty()
                && header.folder() != null
                && readOnce.contains(FileIdentity.of(header.text().file().path()))) {
            return;
        }
        files.add(header.text());
        depth++;
        Certainty own =
                switch (header.origin()) {
                    case BUILT_IN -> Certainty.CERTAIN;
                    case STAND_IN -> around.and(Certainty.TARGET);
                    default -> around;
                };
        new HostWalk(this, header, own).run();
        depth--;
    }

    static void rethrowLimit(DiagnosticException failure) {
        if (failure.diagnostic().problem() == Problem.LIMIT) {
            throw failure;
        }
    }

    void obey(ScannedFile.Line line, HeaderPath.Header from, Certainty certainty) {
        Directive directive = line.directive;
        count(line.words.size(), from.text().file());
        try {
            switch (directive.name()) {
                case "include", "include_next" -> include(directive, from, certainty);
                case "define" -> define(line.macro(), from, certainty);
                case "undef" -> macros.set(directive.subject().text(), null, certainty);
                case "pragma" -> pragma(Word.join(directive.operands()), directive.place(), certainty);
                case "error" -> noteGap(
                        "the #error at " + directive.place().file().path().getFileName() + ":"
                                + directive.place().line(),
                        true);
                default -> {
                    // The other directives, such as #warning and #line, do not change what the text means.
                }
            }
        } catch (DiagnosticException e) {
            rethrowLimit(e);
            noteGap(
                    "the directive at " + directive.place().file().path().getFileName() + ":"
                            + directive.place().line(),
                    false);
            markUnknown(directive.place());
        }
    }

    private void define(Macro macro, HeaderPath.Header from, Certainty certainty) {
        boolean varies = from.origin() == HeaderPath.Origin.BUILT_IN
                && !macro.isFunctionLike()
                && !PORTABLE.matcher(macro.name()).matches();
        macros.set(macro.name(), macro, varies ? Certainty.TARGET : certainty);
    }

    private void pragma(String text, Place place, Certainty certainty) {
        if (text.equals("once")) {
            readOnce.add(FileIdentity.of(place.file().path()));
        } else {
            pragmas.obey(text, certainty);
        }
    }

    private void include(Directive directive, HeaderPath.Header from, Certainty certainty) {
        List<Word> words = directive.operands();
        HostMacroTable.Use use = macros.new Use(directive.place());
        if (!words.isEmpty() && words.get(0).isName()) {
            words = new Expander(use, budget, directive.place()).expand(words, null);
        }
        String name = Word.join(words);
        Optional<HeaderPath.Header> found = Optional.empty();
        if (Translation.HEADER.matcher(name).matches()) {
            found = from.origin() == HeaderPath.Origin.BUILT_IN
                            || directive.name().equals("include_next")
                    ? HeaderPath.builtIn(name.substring(1, name.length() - 1))
                    : find(name, from.folder());
        }
        if (found.isEmpty()) {
            noteGap("the missing header " + name, !SYSTEM_HEADER.matcher(name).matches());
            markUnknown(directive.place());
        } else if (depth > Limits.INCLUDE_DEPTH) {
            throw Problem.LIMIT
                    .at(directive.place(), "the nesting of includes here", Limits.INCLUDE_DEPTH + " files")
                    .toException();
        } else {
            read(found.get(), certainty.and(use.certainty));
        }
    }

    Optional<HeaderPath.Header> find(String header, Path folder) {
        return requests.computeIfAbsent(HeaderPath.Request.of(header, folder), path::find);
    }

    boolean isBuiltIn(String function) {
        return HeaderPath.builtIn("builtins.h").orElseThrow().text().names().contains(function)
                || function.equals("__builtin_expect");
    }

    private void noteGap(String what, boolean mayDefineMacros) {
        if (gaps.isEmpty() || mayDefineMacros && !macros.lacksDefinitions) {
            gaps.add(0, what);
        }
        macros.lacksDefinitions |= mayDefineMacros;
    }

    /** Notes what a line that another compiler may read could define or declare. */
    void noteSkipped(ScannedFile.Line line, Certainty certainty) {
        String name = line.directive == null ? "" : line.directive.name();
        if (name.startsWith("include") || name.equals("pragma")) {
            pragmas.noteSkipped(Word.join(line.words), certainty);
            if (certainty == Certainty.UNKNOWN) {
                macros.lacksDefinitions |= name.startsWith("include");
            }
            return;
        }
        if ((name.equals("define") || name.equals("undef")) && !line.words.isEmpty()) {
            macros.doubt(line.words.get(0).text(), certainty);
            namesElsewhere.add(line.words.get(0).text());
        } else if (line.directive == null && !line.words.isEmpty()) {
            count(line.words.size(), line.words.get(0).spelling().file());
            line.words.stream().filter(Word::isName).forEach(word -> namesElsewhere.add(word.text()));
        }
    }

    /** Notes that another compiler may read more text before the next token, unless a declaration has just ended. */
    void markBranch() {
        String last = tokens.isEmpty() ? ";" : tokens.get(tokens.size() - 1).text();
        if (brackets > 0 || !last.equals(";") && !last.equals("}")) {
            ofNextToken = Certainty.TARGET;
        }
    }

    void markUnknown(Place place) {
        emit(Word.NOTHING, place, Certainty.UNKNOWN);
    }

    /** Adds a word to the output. The site is the text that was expanded to give the word. */
    void emit(Word word, Place site, Certainty certainty) {
        Place own = word.spelling();
        boolean written =
                own != null && own.file() == site.file() && own.offset() >= site.offset() && own.end() <= site.end();
        CToken token = new CToken(
                word.kind(), word.text(), written ? own : site, written, certainty.and(ofNextToken), pragmas.pack());
        ofNextToken = Certainty.CERTAIN;
        tokens.add(token);
        brackets = Math.max(0, brackets + token.nesting());
        if (brackets > Limits.BRACKET_NESTING) {
            throw Problem.LIMIT
                    .at(token.place(), "the nesting here", Limits.BRACKET_NESTING + " brackets")
                    .toException();
        }
        if (tokens.size() > Limits.FILE_TOKENS) {
            throw Problem.LIMIT
                    .at(site, "this C file with its includes", Limits.FILE_TOKENS + " tokens")
                    .toException();
        }
        int size = tokens.size();
        if (size >= 4
                && tokens.get(size - 4).is("_Pragma")
                && tokens.get(size - 2).kind() == TokenKind.TEXT) {
            String quoted = tokens.get(size - 2).text();
            tokens.subList(size - 4, size).clear();
            pragma(quoted.substring(1, quoted.length() - 1).replace("\\\"", "\""), site, certainty);
        }
    }

    /** Counts work that gives no output, so that a header which is included very often cannot take long. */
    void count(int words, SourceFile file) {
        counted += words;
        if (counted > Limits.INCLUDED_TOKENS) {
            throw Problem.LIMIT
                    .at(file.place(0, 0), "all that is included", Limits.INCLUDED_TOKENS + " tokens")
                    .toException();
        }
    }
}
