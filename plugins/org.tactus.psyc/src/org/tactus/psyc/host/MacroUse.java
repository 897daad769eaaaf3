package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.preprocessor.Certainty;
import org.tactus.psyc.typing.WrittenValue;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/** The text of a use of host macros in PsyC, after expansion. It can be read as several kinds of C. */
public final class MacroUse {
    /** What a use means, or why Tactus cannot tell. */
    public sealed interface Outcome<T> {}

    /** The meaning. It is {@code certain} if the use has that meaning for every compiler. */
    public record Meant<T>(T meaning, boolean certain) implements Outcome<T> {}

    /** The use breaks a rule of C for every compiler. */
    public record Wrong<T>(Diagnostic problem) implements Outcome<T> {}

    /** The use holds a jump, such as {@code break}, that leaves it. */
    public record Jumps<T>(String keyword) implements Outcome<T> {}

    /** Only the C compiler knows the meaning. */
    public record Unknown<T>() implements Outcome<T> {}

    private final HostUnit unit;
    private final List<CToken> tokens;
    private final Place site;

    /** Expands some text. Throws a diagnostic for a wrong call of a macro. */
    public MacroUse(HostUnit unit, List<Lexeme> text, Place site) {
        this.unit = unit;
        this.tokens = unit.text.expand(text, site);
        this.site = site;
    }

    /** Returns the tokens that no bracket encloses, and the opening brackets among them. */
    private List<CToken> outermost() {
        TokenReader in = reader(tokens);
        List<CToken> outer = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i = in.afterBrackets(i)) {
            outer.add(tokens.get(i));
        }
        return outer;
    }

    /** Returns whether an operator beside the use could bind to only a part of the expansion. */
    public boolean isLoose(boolean underPostfix) {
        List<CToken> outer = outermost();
        boolean mayHavePrefix = outer.size() > 1
                && (outer.get(0).kind() == TokenKind.PUNCTUATION || outer.get(0).is("sizeof"));
        return underPostfix && mayHavePrefix || outer.stream().skip(1).anyMatch(ExpressionReader::isInfix);
    }

    /** Returns whether the expansion is any number of list entries other than one. */
    public boolean isList() {
        return tokens.isEmpty() || outermost().stream().anyMatch(token -> token.is(","));
    }

    /** Returns whether the expansion can stand in an initializer, but not as a single value of any type. */
    public boolean isInitializer() {
        return !tokens.isEmpty()
                && (isList()
                        || Set.of("{", ".", "[").contains(tokens.get(0).text())
                        || tokens.stream().allMatch(token -> token.text().startsWith("\"")));
    }

    /** Returns the names in the expansion, among which are those that it may declare. */
    public Set<String> names() {
        return tokens.stream().filter(Keywords::isIdentifier).map(CToken::text).collect(Collectors.toSet());
    }

    public Outcome<Expr> asExpression(Surroundings psyc) {
        return read(tokens, psyc, reading -> reading.expressions.expression());
    }

    public Outcome<CType> asType() {
        return read(tokens, null, reading -> reading.specifiers.typeName());
    }

    /** Reads the use and the semicolon after it. A declaration would reach beyond the use, and so is unknown. */
    public Outcome<Expr> asStatement(Surroundings psyc) {
        return read(between(List.of(), ";"), psyc, reading -> {
            List<Stmt> statements = statements(reading);
            return statements.size() == 1 && statements.get(0) instanceof Stmt.Evaluate only
                    ? only.expression()
                    : new Expr.Statements(new Stmt.Block(statements, site), null, site);
        });
    }

    /** Reads the use as statements that may jump out of it. */
    public Outcome<Stmt> asBlock(Surroundings psyc, Exits exits) {
        return read(between(List.of(), ";"), psyc, reading -> {
            reading.exits = exits;
            return new Stmt.Block(statements(reading), site);
        });
    }

    private static List<Stmt> statements(Reading reading) {
        List<Stmt> statements = new ArrayList<>();
        while (!reading.in.atEnd()) {
            reading.statements.item(statements, false);
        }
        if (!reading.scope.names.isEmpty()) {
            throw reading.in.unexpected();
        }
        return statements;
    }

    /** Reads the use as some entries of an initializer list. */
    public Outcome<List<WrittenValue.Item>> asEntries(Surroundings psyc) {
        return read(between(List.of(mark("{")), "}"), psyc, reading -> ((WrittenValue.Braced)
                        reading.initializers.written())
                .items());
    }

    private List<CToken> between(List<CToken> before, String after) {
        return Stream.of(before, tokens, List.of(mark(after)))
                .flatMap(List::stream)
                .toList();
    }

    private CToken mark(String text) {
        Certainty certainty = unit.text.certaintyOf(site.text().split("\\W", 2)[0]);
        return new CToken(TokenKind.PUNCTUATION, text, site, false, certainty, (byte) 0);
    }

    private TokenReader reader(List<CToken> text) {
        return new TokenReader(text, site, unit.gap());
    }

    private <T> Outcome<T> read(List<CToken> text, Surroundings psyc, Function<Reading, T> rule) {
        TokenReader in = reader(text);
        try {
            Reading reading = new Reading(unit, in, new Scope(new Scope(unit.scope, psyc)));
            reading.rest = psyc == null ? null : psyc.rest().orElse(null);
            T meaning = rule.apply(reading);
            return in.atEnd() ? new Meant<>(meaning, in.certainty == Certainty.CERTAIN) : new Unknown<>();
        } catch (EscapingJump e) {
            return new Jumps<>(e.keyword);
        } catch (UnreadableC e) {
            return e.broken != null && in.certainty == Certainty.CERTAIN ? new Wrong<>(e.broken) : new Unknown<>();
        }
    }
}
