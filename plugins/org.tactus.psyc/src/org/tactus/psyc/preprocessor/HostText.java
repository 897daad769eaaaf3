package org.tactus.psyc.preprocessor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.Lexeme;

/** A translation unit of host C after preprocessing, with the macros that are defined at its end. */
public final class HostText {
    private final List<CToken> tokens;
    private final HostMacroTable macros;
    private final Map<HeaderPath.Request, Optional<HeaderPath.Header>> requests;
    private final Set<ScannedFile> files;
    private final Set<String> namesElsewhere;
    private final Set<String> weakNames;
    private final Optional<String> gap;

    /** Preprocesses a file. Throws a diagnostic when a limit is exceeded, and for no other reason. */
    public HostText(HeaderPath.Header file, HeaderPath path) {
        HostTranslation unit = new HostTranslation(path);
        unit.read(HeaderPath.builtIn("predefined.h").orElseThrow(), Certainty.CERTAIN);
        unit.read(HeaderPath.builtIn("builtins.h").orElseThrow(), Certainty.CERTAIN);
        ScannedFile defines = new ScannedFile(Preprocessor.definitions(path.defines()));
        unit.read(new HeaderPath.Header(defines, null, HeaderPath.Origin.GENERATED), Certainty.CERTAIN);
        unit.read(file, Certainty.CERTAIN);
        tokens = unit.tokens;
        macros = unit.macros;
        requests = unit.requests;
        files = unit.files;
        namesElsewhere = unit.namesElsewhere;
        weakNames = unit.pragmas.weakNames;
        gap = unit.gaps.stream().findFirst();
    }

    /** Returns whether each include would lead to the same text as before. */
    public boolean isCurrent(HeaderPath path) {
        return requests.entrySet().stream()
                .allMatch(each -> path.find(each.getKey()).equals(each.getValue()));
    }

    public List<CToken> tokens() {
        return tokens;
    }

    /** Returns the files that were read, including the built-in and the generated ones. */
    public Set<ScannedFile> files() {
        return files;
    }

    /** Returns a reason why names may be missing, as a noun phrase, or nothing if the whole unit was read. */
    public Optional<String> gap() {
        return gap;
    }

    /** Returns whether a name occurs in a branch that another processor's compiler may take. */
    public boolean isNamedElsewhere(String name) {
        return namesElsewhere.contains(name);
    }

    public boolean isWeak(String name) {
        return weakNames.contains(name);
    }

    public Optional<Macro> macro(String name) {
        return Optional.ofNullable(macros.macros.get(name));
    }

    public Collection<Macro> macros() {
        return macros.macros.values();
    }

    /** Returns whether a name is a macro, including one such as {@code __LINE__} that has no definition. */
    public boolean isMacro(String name) {
        return macros.isMacro(name);
    }

    /** Returns how certain it is that a name is the macro that Tactus found, or that it is none. */
    public Certainty certaintyOf(String name) {
        return macros.doubtAbout(name);
    }

    /**
     * Expands the macros in text that follows the unit. Throws a diagnostic at the site for a wrong call of a macro.
     */
    public List<CToken> expand(List<Lexeme> text, Place site) {
        List<Word> words = new ArrayList<>();
        boolean spaced = false;
        for (Lexeme token : text) {
            if (!token.isHidden()) {
                words.add(new Word(token.kind(), token.text(), site, spaced, Set.of()));
            }
            spaced = token.isHidden();
        }
        HostMacroTable.Use use = macros.new Use(site);
        List<Word> expanded = new Expander(use, new Expander.Budget(Limits.MACRO_TOKENS), site).expand(words, null);
        expanded.stream().filter(Word::isName).forEach(use::noteUse);
        return expanded.stream()
                .map(word ->
                        new CToken(word.kind(), word.text(), site, word.spelling() == site, use.certainty, (byte) 0))
                .toList();
    }
}
