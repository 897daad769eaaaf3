package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Variable;
import org.tactus.psyc.host.Entity;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.host.Surroundings;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.ForStatement;
import org.tactus.psyc.model.HistoryAccess;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.Symbol;
import org.tactus.psyc.preprocessor.Certainty;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/** The names of PsyC as the expansion of a host macro sees them, at one place in the program. */
final class MacroScope implements Surroundings {
    private static final String PLACEHOLDER = "$";

    private final Lowering lowering;
    private final HostUnit headers;
    private final NameReference macro;

    /** The parts of the use that are not C, in the order of the text. */
    private final List<Expression> foreign = new ArrayList<>();

    private final Set<Variable> captured = new LinkedHashSet<>();

    MacroScope(Lowering lowering, HostUnit headers, NameReference macro) {
        this.lowering = lowering;
        this.headers = headers;
        this.macro = macro;
    }

    /** Returns the tokens of a use, in which a placeholder stands for each history access and each stream call. */
    List<Lexeme> tokensOf(Expression use) {
        collect(use);
        List<Lexeme> tokens = Scanner.scan(lowering.places.of(use).text());
        List<Lexeme> replaced = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < tokens.size(); i++) {
            int end = next < foreign.size() && !tokens.get(i).isHidden() ? endOf(foreign.get(next), tokens, i) : -1;
            replaced.add(end < 0 ? tokens.get(i) : new Lexeme(TokenKind.NAME, 0, PLACEHOLDER + next++));
            i = Math.max(i, end - 1);
        }
        return replaced;
    }

    private void collect(EObject element) {
        if (element instanceof HistoryAccess || element instanceof Call call && StreamCalls.isOne(call)) {
            foreign.add((Expression) element);
        } else {
            element.eContents().forEach(this::collect);
        }
    }

    /** Returns the index after the tokens of a part if they start at an index, and otherwise -1. */
    private int endOf(Expression part, List<Lexeme> tokens, int start) {
        int index = start;
        for (Lexeme wanted : Scanner.scan(lowering.places.of(part).text())) {
            if (index == tokens.size() || !tokens.get(index++).text().equals(wanted.text())) {
                return -1;
            }
        }
        return index;
    }

    @Override
    public Optional<Entity> find(String name, boolean written) {
        if (name.startsWith(PLACEHOLDER)) {
            return Optional.of(new Entity.Value(
                    place -> lowering.expressions.lower(foreign.get(Integer.parseInt(name.substring(1))))));
        }
        Named own = NameIndex.find(macro, Namespace.VALUE, name);
        boolean isHosts = headers.find(name).isPresent();
        // In the generated C, only a local hides a name that the macro's definition takes from its header.
        if (own instanceof Symbol value
                && (written
                        || !isHosts
                        || NameIndex.scopeOf(own) instanceof Block
                        || NameIndex.scopeOf(own) instanceof ForStatement)) {
            return Optional.of(new Entity.Value(place -> {
                Expr use = lowering.expressions.declared(value, macro, place);
                if (!written && use instanceof Expr.Read read) {
                    captured.add(read.variable());
                }
                return use;
            }));
        }
        if (NameIndex.find(macro, Namespace.TYPE, name) instanceof Declarator typedef) {
            return Optional.of(new Entity.Type(lowering.declarations.typedef(typedef), Certainty.CERTAIN));
        }
        if (isHosts) {
            lowering.hostNames.add(name);
        }
        return written && !isHosts && !name.startsWith("__")
                ? Optional.of(new Entity.Value(place -> lowering.host.value(name, macro, place, true)))
                : Optional.empty();
    }

    @Override
    public Optional<CType> tag(String name) {
        return Optional.ofNullable(NameIndex.find(macro, Namespace.TAG, name))
                .map(tag -> lowering.tags.of((Specifier) tag));
    }

    @Override
    public void complete(CType type) {
        lowering.tags.complete(type);
    }

    /** Returns the variables that the macro's definition has named so far. */
    List<Variable> captured() {
        return List.copyOf(captured);
    }

    @Override
    public Optional<Variable> rest() {
        return Optional.ofNullable(lowering.function).map(FunctionLowering::rest);
    }
}
