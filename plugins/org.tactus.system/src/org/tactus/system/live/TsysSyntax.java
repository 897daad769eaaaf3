package org.tactus.system.live;

import static org.tactus.system.model.TsysPackage.Literals.NAMED__NAME;
import static org.tactus.system.model.TsysPackage.Literals.VALUE__INITIAL;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.tactus.system.model.Value;
import org.tactus.system.syntax.TsysTokens;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.live.CommonSyntax;
import org.tactus.xtext.live.ModelPrinter;

/** Prints the pieces of text that many classes of a system have in common. */
final class TsysSyntax {
    static final Pattern NUMBER = Pattern.compile("(\\d+(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d+)?");

    final ModelPrinter out;

    TsysSyntax(ModelPrinter out) {
        this.out = out;
    }

    /** Prints a keyword and the name of the element. */
    ModelPrinter named(String keyword) {
        out.word(keyword);
        return name(NAMED__NAME);
    }

    ModelPrinter name(EAttribute attribute) {
        return out.value(attribute, name -> CommonSyntax.isWord(name) && !TsysTokens.RESERVED.contains(name));
    }

    /** Prints a word that must not be a keyword, such as a unit. */
    ModelPrinter identifier(EAttribute attribute) {
        return out.value(attribute, text -> {
            List<Lexeme> tokens = TsysTokens.of(text);
            return tokens.size() == 1 && tokens.get(0).kind() == TokenKind.NAME;
        });
    }

    ModelPrinter oneOf(EAttribute attribute, String... words) {
        return out.value(attribute, List.of(words)::contains);
    }

    /** Prints a keyword if a boolean feature is true. */
    ModelPrinter flag(EAttribute attribute, String keyword) {
        return out.has(attribute) ? out.word(keyword) : out;
    }

    /** Prints a keyword and a child or a reference, if the feature is set. */
    ModelPrinter optional(String keyword, EReference feature) {
        if (!out.has(feature)) {
            return out;
        }
        return feature.isContainment()
                ? out.word(keyword).child(feature)
                : out.word(keyword).reference(feature);
    }

    /** Prints the name of a signal or a variable, and its initial value if there is one. */
    ModelPrinter initialised(Value value) {
        name(NAMED__NAME);
        return out.has(VALUE__INITIAL)
                ? CommonSyntax.decimal(out.word("="), VALUE__INITIAL, value.getInitial(), NUMBER)
                : out;
    }

    /** Prints one or more children with commas between them. */
    ModelPrinter commas(EReference children) {
        return out.separated(children, ",", index -> out.child(children, index));
    }

    /** Prints two or more names with arrows between them. */
    ModelPrinter chain(EReference links) {
        return CommonSyntax.twoOrMore(out, links)
                .separated(links, null, index -> (index == 0 ? out : out.word("->")).reference(links, index));
    }

    /** Prints the bracket that follows the name of a function. */
    ModelPrinter open() {
        return out.tight().word("(").tight();
    }

    ModelPrinter close() {
        return out.tight().word(")");
    }

    /** Prints any number of children or names in brackets. */
    ModelPrinter arguments(EReference arguments) {
        open();
        if (arguments.isContainment()) {
            out.children(arguments, ",");
        } else if (out.has(arguments)) {
            out.reference(arguments);
        }
        return close();
    }

    /** Prints the children of several features in one pair of braces, each on a line of its own. */
    ModelPrinter block(EReference... features) {
        out.word("{").indent(1);
        for (EReference feature : features) {
            for (int index = 0; index < out.count(feature); index++) {
                out.line().child(feature, index).line();
            }
        }
        return out.indent(-1).word("}");
    }

    /** Prints a block, or a semicolon in place of an empty block. */
    ModelPrinter blockOrEnd(EReference... features) {
        return Arrays.stream(features).anyMatch(out::has) ? block(features) : end();
    }

    ModelPrinter end() {
        return out.tight().word(";");
    }
}
