package org.tactus.ide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.ide.Occurrence;
import org.tactus.xtext.ide.Role;

/** Decides how an editor colours a program. Most colours need no parse, so they stay while the text is half written. */
public final class Highlighting {
    /** The roles that have a colour of their own. */
    public enum Style {
        /** The words about time and communication. */
        TEMPORAL,
        KEYWORD,
        TYPE,
        NUMBER,
        STRING,
        COMMENT,
        DIRECTIVE,
        /** Sources and clocks. */
        CLOCK,
        /** Temporal variables, streams and signals. */
        CHANNEL,
        /** Agents, programs and automata. */
        UNIT,
        /** Bodies and states. */
        MODE,
        CONSTANT,
        MACRO,
        /** Text that the preprocessor leaves out. */
        SKIPPED
    }

    /** A range of the text in one style. */
    public record Span(int offset, int length, Style style) {}

    private Highlighting() {}

    /** Returns the spans that the tokens alone give, in the order of the text. Text without a span is plain. */
    public static List<Span> of(Language language, String text) {
        List<Span> spans = new ArrayList<>();
        boolean afterAt = false;
        for (Lexeme token : language.tokens(text)) {
            Style style = afterAt && token.kind() == TokenKind.NAME ? Style.TEMPORAL : styleOf(token);
            if (style != null) {
                spans.add(new Span(token.offset(), token.text().length(), style));
            }
            afterAt = token.text().equals("@");
        }
        return spans;
    }

    static List<Span> semantic(List<Occurrence> names, List<Place> skipped) {
        Map<Integer, Span> spans = new TreeMap<>();
        for (Occurrence name : names) {
            Place place = name.place();
            Style style = styleOf(name.entity().role());
            if (style != null
                    && name.isSpelt()
                    && skipped.stream().noneMatch(each -> each.touches(place.file(), place.offset()))) {
                spans.putIfAbsent(place.offset(), new Span(place.offset(), place.length(), style));
            }
        }
        skipped.forEach(place -> spans.put(place.offset(), new Span(place.offset(), place.length(), Style.SKIPPED)));
        return List.copyOf(spans.values());
    }

    /** Merges two lists of spans that are in the order of the text. Where spans overlap, the semantic span wins. */
    public static List<Span> merge(List<Span> lexical, List<Span> semantic) {
        BitSet taken = new BitSet();
        semantic.forEach(span -> taken.set(span.offset, span.offset + span.length));
        Stream<Span> free = lexical.stream().filter(span -> taken.get(span.offset, span.offset + span.length)
                .isEmpty());
        return Stream.concat(free, semantic.stream())
                .sorted(Comparator.comparingInt(Span::offset))
                .toList();
    }

    private static Style styleOf(Role role) {
        return switch (role) {
            case SOURCE, CLOCK -> Style.CLOCK;
            case TEMPORAL, STREAM, INPUT, OUTPUT, SIGNAL -> Style.CHANNEL;
            case AGENT, PROGRAM, AUTOMATON, SYSTEM -> Style.UNIT;
            case BODY, STATE, PROCESSOR -> Style.MODE;
            case CONSTANT -> Style.CONSTANT;
            case MACRO -> Style.MACRO;
            case TYPE -> Style.TYPE;
            default -> null;
        };
    }

    private static Style styleOf(Lexeme token) {
        return switch (token.kind()) {
            case TIME_KEYWORD -> Style.TEMPORAL;
            case KEYWORD -> Style.KEYWORD;
            case TYPE_NAME -> Style.TYPE;
            case NUMBER -> Style.NUMBER;
            case TEXT -> Style.STRING;
            case COMMENT -> Style.COMMENT;
            case DIRECTIVE -> Style.DIRECTIVE;
            case NAME, PUNCTUATION, SPACE, INVALID -> null;
        };
    }
}
