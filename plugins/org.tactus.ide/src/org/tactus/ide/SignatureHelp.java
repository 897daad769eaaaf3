package org.tactus.ide;

import java.util.List;
import java.util.Optional;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.ide.Caret;
import org.tactus.xtext.ide.Signature;

/** A call around a caret, and how its callee is declared. */
public record SignatureHelp(CallSite call, Signature signature) {
    /** Returns the help for the innermost call whose callee is known. */
    static Optional<SignatureHelp> at(Workspace workspace, Unit unit, SourceFile file, int offset) {
        List<CallSite> calls = CallSite.around(file.text(), offset);
        if (calls.isEmpty()) {
            return Optional.empty();
        }
        CheckResult parsed = workspace.pipeline().parse(unit);
        if (parsed.hasErrors()) {
            parsed = MarkedParse.at(
                    workspace, unit, new Caret(file, file.place(calls.get(0).open(), 0)));
        }
        return parsed.view().flatMap(view -> calls.stream()
                .flatMap(call -> view
                        .signatureAt(file.place(
                                call.callee().offset(), call.callee().text().length()))
                        .map(signature -> new SignatureHelp(call, signature))
                        .stream())
                .findFirst());
    }
}
