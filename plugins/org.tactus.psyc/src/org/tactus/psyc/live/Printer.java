package org.tactus.psyc.live;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.util.PsycSwitch;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.psyc.syntax.Tokens;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.live.ModelPrinter;
import org.tactus.xtext.live.Names;

/** What the printers of PsyC's elements share. Each printer follows the rules of Psyc.xtext for one element. */
abstract class Printer extends PsycSwitch<ModelPrinter> {
    final EObject element;
    final ModelPrinter out;

    Printer(EObject element, ModelPrinter out) {
        this.element = element;
        this.out = out;
    }

    final ModelPrinter print() {
        return doSwitch(element);
    }

    static boolean isToken(String text, TokenKind kind) {
        List<Lexeme> tokens = Scanner.scan(text);
        return tokens.size() == 1 && tokens.get(0).kind() == kind;
    }

    static boolean isName(String text) {
        return isToken(text, TokenKind.NAME) && !Tokens.isReserved(text);
    }

    static Predicate<String> oneOf(String words) {
        return List.of(words.split(" "))::contains;
    }

    final ModelPrinter name() {
        return name(PsycPackage.Literals.NAMED__NAME);
    }

    final ModelPrinter name(EAttribute attribute) {
        return out.value(attribute, Printer::isName);
    }

    /** Prints a single reference whose target may be a name of the host C code. */
    final ModelPrinter target(EReference reference) {
        String name = element.eGet(reference) instanceof EObject target && target.eIsProxy() ? Names.of(target) : null;
        return name == null || isName(name)
                ? out.reference(reference)
                : out.fault(reference, "'" + name + "' is not a name");
    }

    /** Prints a token with no blank before it. */
    final ModelPrinter close(String token) {
        return out.tight().word(token);
    }

    /** Prints a required expression, or a list of them, each in parentheses if it binds too loosely for its place. */
    final ModelPrinter expression(EReference feature, Precedence needed) {
        return out.separated(feature, ",", index -> {
            Object value = element.eGet(feature);
            EObject child = (EObject) (feature.isMany() ? ((List<?>) value).get(index) : value);
            if (Precedence.of(child).compareTo(needed) < 0) {
                out.word("(").tight().child(feature, index);
                close(")");
            } else {
                out.child(feature, index);
            }
        });
    }

    /** Prints a token and an expression, if the feature has an expression. */
    final ModelPrinter optional(String token, EReference feature, Precedence needed) {
        if (out.has(feature)) {
            out.word(token);
            expression(feature, needed);
        }
        return out;
    }

    /** Prints the clock of an advance or a starttime, if the element names a clock. */
    final ModelPrinter withClock(EReference clock) {
        return out.has(clock) ? out.word("with").reference(clock) : out;
    }
}
