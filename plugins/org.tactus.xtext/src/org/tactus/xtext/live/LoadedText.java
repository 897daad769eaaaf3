package org.tactus.xtext.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.TokenKind;

/** The text that a resource has loaded. Changes to the model are carried into this text token by token. */
final class LoadedText {
    private record Replacement(int from, int to, String text) {}

    private static final Pattern TRAILING_COMMENT = Pattern.compile("(?m)\\h*(//.*|/\\*[^*\\v]*\\*/\\h*)$");

    private final SourceFile file;
    private final SourceMap source;
    /** The tokens that the parser saw. */
    private final List<Lexeme> tokens = new ArrayList<>();
    /** The model as it was loaded; null when the text gave no model. */
    private final ModelPrinter original;

    LoadedText(ModelLanguage language, SourceFile file, ModelLanguage.Parsed parsed) {
        boolean hasModel = parsed != null && parsed.root() != null;
        this.file = file;
        this.source = hasModel ? parsed.source() : SourceMap.of(file);
        this.original = hasModel ? new ModelPrinter(language, parsed.root()) : null;
        if (hasModel) {
            for (ILeafNode leaf :
                    NodeModelUtils.getNode(parsed.root()).getRootNode().getLeafNodes()) {
                if (!leaf.isHidden() && leaf.getTotalLength() > 0) {
                    tokens.add(new Lexeme(TokenKind.TEXT, leaf.getTotalOffset(), leaf.getText()));
                }
            }
        }
    }

    SourceFile file() {
        return file;
    }

    boolean isTextOf(ModelPrinter model) {
        return original != null
                && original.text().equals(model.text())
                && original.shape.equals(model.shape)
                && original.faults.equals(model.faults);
    }

    /**
     * Returns the text for a changed model, with every comment and directive. There is none when a token that has to
     * change comes from a macro or from another file, or when a change crosses a conditional.
     *
     * @param keepingStyle whether to keep what the printer would have changed in the loaded model too, such as a
     *     semicolon that is not needed
     */
    Optional<String> changedTo(ModelPrinter model, boolean keepingStyle) {
        Set<TokenDiff.Change> style = new HashSet<>();
        if (keepingStyle && original != null) {
            TokenDiff.between(tokens, original.tokens).forEach(hunk -> style.add(hunk.change()));
        }
        List<Replacement> replacements = new ArrayList<>();
        List<TokenDiff.Hunk> hunks = TokenDiff.between(tokens, model.tokens).stream()
                .filter(hunk -> !style.contains(hunk.change()))
                .toList();
        Set<String> added = new HashSet<>();
        hunks.forEach(hunk -> added.addAll(hunk.change().added()));
        for (TokenDiff.Hunk hunk : hunks) {
            // The added tokens could be the removed macro's expansion, which would no longer follow the macro.
            boolean expands = expandsMacro(hunk.change(), added);
            if (expands || crossesConditional(hunk.change()) || !translate(hunk, model, replacements)) {
                return Optional.empty();
            }
        }
        return apply(replacements);
    }

    private boolean expandsMacro(TokenDiff.Change change, Set<String> added) {
        return IntStream.range(change.from(), change.to())
                .anyMatch(token -> placeOf(token).expansion() != null
                        && added.contains(tokens.get(token).text()));
    }

    /** The model does not say in which branch new text belongs, nor what becomes of a branch that was skipped. */
    private boolean crossesConditional(TokenDiff.Change change) {
        return change.from() == change.to()
                ? SurroundingText.changesBranch(between(change.from() - 1, change.to()))
                : SurroundingText.hasConditional(between(change.from(), change.to() - 1));
    }

    /** Returns the file's text between two tokens. A token of another file gives way to the next one outwards. */
    private String between(int first, int last) {
        int from = IntStream.iterate(first, token -> token >= 0, token -> token - 1)
                .mapToObj(this::placeOf)
                .filter(place -> place.file() == file)
                .mapToInt(Place::end)
                .findFirst()
                .orElse(0);
        int to = IntStream.range(last, tokens.size())
                .mapToObj(this::placeOf)
                .filter(place -> place.file() == file)
                .mapToInt(Place::offset)
                .findFirst()
                .orElse(file.text().length());
        return from < to ? file.text().substring(from, to) : "";
    }

    private boolean translate(TokenDiff.Hunk hunk, ModelPrinter model, List<Replacement> into) {
        int from = hunk.change().from();
        int to = hunk.change().to();
        String added = added(hunk, model, from == to).replace("\n", file.lineEnd());
        if (from == to) {
            into.add(insertion(from, added));
            return true;
        }
        int end = -1;
        for (int index = from; index < to; index++) {
            Place place = removable(index, from, to);
            if (place == null) {
                return false;
            }
            if (place.end() == end) {
                continue;
            }
            boolean followsBlank = end >= 0
                    && end <= place.offset()
                    && file.text().substring(end, place.offset()).isBlank();
            into.add(new Replacement(followsBlank ? end : place.offset(), place.end(), index == from ? added : ""));
            end = place.end();
        }
        return true;
    }

    /**
     * Returns the text to remove for one token of a range, or null when that text must stay. The use of a macro goes
     * only as a whole, and only together with text around that use.
     */
    private Place removable(int token, int from, int to) {
        SourceMap.Invocation use = invocationOf(token);
        boolean goesWhole = use != null
                && invocationOf(from - 1) != use
                && invocationOf(to) != use
                && (invocationOf(from) != use || invocationOf(to - 1) != use);
        Place place = goesWhole ? use.site() : placeOf(token);
        return place.file() == file && place.expansion() == null ? place : null;
    }

    private SourceMap.Invocation invocationOf(int token) {
        return token < 0 || token >= tokens.size()
                ? null
                : source.pieceAt(tokens.get(token).offset()).invocation();
    }

    private static String added(TokenDiff.Hunk hunk, ModelPrinter model, boolean withGap) {
        int count = hunk.change().added().size();
        if (count == 0) {
            return "";
        }
        int start = withGap && hunk.at() > 0
                ? model.tokens.get(hunk.at() - 1).end()
                : model.tokens.get(hunk.at()).offset();
        return model.text()
                .substring(start, model.tokens.get(hunk.at() + count - 1).end());
    }

    private Replacement insertion(int before, String added) {
        if (before > 0 && placeOf(before - 1).file() == file) {
            int offset = placeOf(before - 1).end();
            Matcher comment = TRAILING_COMMENT
                    .matcher(file.text())
                    .region(offset, file.text().length());
            // A comment at the end of a line stays with the statement on that line.
            offset = added.startsWith(file.lineEnd()) && comment.lookingAt() ? comment.end() : offset;
            return new Replacement(offset, offset, added);
        }
        if (before < tokens.size() && placeOf(before).file() == file) {
            int offset = placeOf(before).offset();
            return new Replacement(offset, offset, added.strip() + file.lineEnd());
        }
        int offset = before == 0 && !tokens.isEmpty() ? 0 : file.text().length();
        return new Replacement(offset, offset, file.lineEnd() + added.strip() + file.lineEnd());
    }

    private Place placeOf(int token) {
        return source.place(tokens.get(token).offset(), tokens.get(token).text().length());
    }

    /** A macro that repeats its argument gives one replacement twice. */
    private Optional<String> apply(List<Replacement> replacements) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Replacement each : replacements.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Replacement::from))
                .toList()) {
            if (each.from < done) {
                return Optional.empty();
            }
            append(text, file.text().substring(done, each.from));
            append(text, each.text);
            done = each.to;
        }
        append(text, file.text().substring(done));
        return Optional.of(text.toString());
    }

    private static void append(StringBuilder text, String more) {
        boolean joins = !text.isEmpty()
                && !more.isEmpty()
                && ModelPrinter.wouldJoin(text.charAt(text.length() - 1), more.charAt(0));
        text.append(joins ? " " : "").append(more);
    }
}
