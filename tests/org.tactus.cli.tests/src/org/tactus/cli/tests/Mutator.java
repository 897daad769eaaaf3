package org.tactus.cli.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Damages a text a little. Most changes keep its syntax, so that they reach the passes after the parser. */
final class Mutator {
    private static final Pattern TOKEN = Pattern.compile("(?s)//[^\n]*|\\w+|\\s+|.");
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "7",
            "-1",
            "255",
            "65536",
            "2147483647",
            "2147483648",
            "9223372036854775807",
            "18446744073709551616",
            "0.5",
            "1e-9",
            "1e308",
            "1e-999",
            "1e999999999",
            "0x",
            "08",
            "1.",
            "1,5",
            "00");
    private static final List<String> ODDITIES = List.of(
            "\"",
            "'",
            "\\",
            "\\\n",
            "/*",
            "*/",
            "//",
            "#",
            "##",
            "\n#",
            "$",
            "@",
            "%",
            "(",
            ")",
            "{",
            "}",
            "[",
            "]",
            ";",
            ",",
            ".",
            "-",
            "!",
            "*",
            "&",
            "\0",
            "\r",
            "\t",
            "\ufeff",
            "\u00e9",
            "\u2028",
            "\ud83d\ude00",
            "\n#if ",
            "\n#endif\n",
            "\n#define ");

    private final Random random;

    /** The tokens of all the texts of its kind, to borrow from. */
    private final List<String> others;

    Mutator(Random random, List<String> texts) {
        this.random = random;
        others = tokensOf(String.join("\n", texts));
    }

    private static List<String> tokensOf(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayList::new));
    }

    String mutate(String text) {
        String result = text;
        do {
            result = random.nextInt(4) == 0 ? inLines(result) : inTokens(result);
        } while (random.nextInt(3) == 0 && !result.isEmpty());
        return result;
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String inLines(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        String line = lines.remove(random.nextInt(lines.size()));
        for (int copies = random.nextInt(3); copies > 0; copies--) {
            lines.add(random.nextInt(lines.size() + 1), line);
        }
        return String.join("\n", lines);
    }

    private String inTokens(String text) {
        List<String> tokens = tokensOf(text);
        int at = random.nextInt(tokens.size());
        int from = random.nextInt(others.size());
        switch (random.nextInt(12)) {
            case 0 -> tokens.subList(at, Math.min(tokens.size(), at + 1 + random.nextInt(6)))
                    .clear();
            case 1 -> tokens.addAll(at, others.subList(from, Math.min(others.size(), from + 1 + random.nextInt(12))));
            case 2 -> tokens.add(at, any(ODDITIES));
            case 3 -> tokens.set(at, tokens.get(at).repeat(random.nextBoolean() ? 2 : 3000));
            case 4 -> replace(tokens, "\\w+", others);
            case 5 -> replace(tokens, "[-+*/%<>&|!]", others);
            case 6, 7, 8 -> replace(tokens, "[A-Za-z_]\\w*", tokens);
            default -> replace(tokens, "-?\\d.*", NUMBERS);
        }
        return String.join("", tokens);
    }

    /** Puts one token of a kind in the place of another. */
    private void replace(List<String> tokens, String kind, List<String> choices) {
        Predicate<String> fits = Pattern.compile(kind).asMatchPredicate();
        int[] places = IntStream.range(0, tokens.size())
                .filter(i -> fits.test(tokens.get(i)))
                .toArray();
        List<String> fitting = choices.stream().filter(fits).toList();
        if (places.length > 0 && !fitting.isEmpty()) {
            tokens.set(places[random.nextInt(places.length)], any(fitting));
        }
    }
}
