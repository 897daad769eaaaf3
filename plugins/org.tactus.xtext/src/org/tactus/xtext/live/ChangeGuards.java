package org.tactus.xtext.live;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.live.TokenDiff.Hunk;

/** Refuses the changes whose text would give the right model, but would part code from what no model holds. */
final class ChangeGuards {
    private final LoadedText loaded;
    private final PrintedText model;
    private final List<Hunk> hunks;
    /** The hunk that adds each new token. */
    private final Map<Token, Hunk> added = new HashMap<>();

    ChangeGuards(LoadedText loaded, PrintedText model, List<Hunk> hunks) {
        this.loaded = loaded;
        this.model = model;
        this.hunks = hunks;
        hunks.forEach(hunk -> model.tokens.subList(hunk.at(), hunk.end()).forEach(token -> added.put(token, hunk)));
    }

    void check() throws Obstacle {
        for (Hunk hunk : hunks) {
            checkMacros(hunk);
            checkMove(hunk);
            checkConditionals(hunk);
        }
        checkNewElements();
        checkRenamings();
        checkArrivals();
    }

    /** An element that has moved here from another text is printed anew too. */
    private void checkArrivals() throws Obstacle {
        for (EObject owner :
                added.keySet().stream().map(Token::owner).distinct().toList()) {
            INode node = loaded.original().holds(owner) ? null : NodeModelUtils.findActualNodeFor(owner);
            SourceMap source = ParsedText.sourceOf(node).orElse(null);
            if (source == null) {
                continue;
            }
            String text = source.parsed().text();
            int end = node.getEndOffset();
            boolean hasComment =
                    SurroundingText.startOfComments(text, node.getTotalOffset(), node.getOffset()) < node.getOffset()
                            || SurroundingText.hasComment(
                                    text.substring(end, Math.max(end, SurroundingText.endOfLine(text, end))));
            for (ILeafNode leaf : node.getLeafNodes()) {
                if (!leaf.isHidden() && source.pieceAt(leaf.getOffset()).invocation() != null) {
                    throw Obstacle.macro();
                }
                hasComment |= leaf.isHidden()
                        && leaf.getTotalOffset() > node.getOffset()
                        && !leaf.getText().isBlank();
            }
            Place written = source.place(node.getOffset(), node.getLength());
            String file = written.file().text();
            if (SurroundingText.changesBranch(file.substring(0, written.offset()))
                    || SurroundingText.hasConditional(file.substring(written.offset(), written.end()))) {
                throw Obstacle.conditional();
            }
            if (hasComment) {
                throw Obstacle.needsEditor("moved elements would leave their comments in another file");
            }
        }
    }

    /** The use of a macro may go, but its expansion must not come back as plain text. */
    private void checkMacros(Hunk hunk) throws Obstacle {
        int first = hunk.from();
        for (int token = hunk.from(); token < hunk.to(); token++) {
            if (!loaded.isInFile(token)) {
                throw Obstacle.header();
            }
            SourceMap.Invocation use = loaded.invocationOf(token);
            first = use == loaded.invocationOf(token - 1) ? first : token;
            if (use == null || loaded.placeOf(token).expansion() == null) {
                continue;
            }
            int last = token;
            while (last + 1 < hunk.to() && loaded.invocationOf(last + 1) == use) {
                last++;
            }
            if (model.holds(loaded.tokens().get(token).owner())
                    || isAdded(Token.texts(loaded.tokens(), first, last + 1))) {
                throw Obstacle.macro();
            }
        }
    }

    private boolean isAdded(List<String> texts) {
        return hunks.stream()
                .anyMatch(each ->
                        Collections.indexOfSubList(Token.texts(model.tokens, each.at(), each.end()), texts) >= 0);
    }

    /** Moved code is printed anew, so the code must have no comment and must pass no directive. */
    private void checkMove(Hunk hunk) throws Obstacle {
        Set<Hunk> targets = new HashSet<>();
        for (Token token : loaded.tokens().subList(hunk.from(), hunk.to())) {
            if (token.isWord() && added.containsKey(token)) {
                targets.add(added.get(token));
            }
        }
        if (targets.isEmpty()) {
            return;
        }
        int start = loaded.startOf(hunk.from());
        int end = loaded.endOf(hunk.to() - 1);
        String text = loaded.file().text();
        boolean hasComment = SurroundingText.startOfComments(text, loaded.endOf(hunk.from() - 1), start) < start
                || IntStream.range(hunk.from() + 1, hunk.to())
                        .anyMatch(token -> SurroundingText.hasComment(loaded.gap(token)))
                || SurroundingText.hasComment(
                        loaded.gap(hunk.to()).lines().findFirst().orElse(""));
        boolean passesDirective = targets.stream()
                .mapToInt(this::offsetOf)
                .anyMatch(target ->
                        SurroundingText.hasDirective(loaded.text(Math.min(start, target), Math.max(end, target))));
        if (hasComment || passesDirective) {
            throw Obstacle.needsEditor("moved elements would leave their comments or pass a directive");
        }
    }

    private int offsetOf(Hunk hunk) {
        return hunk.removes() || hunk.from() == 0 ? loaded.startOf(hunk.from()) : loaded.endOf(hunk.from() - 1);
    }

    /** The model does not say in which branch new text belongs, nor what becomes of a branch that was skipped. */
    private void checkConditionals(Hunk hunk) throws Obstacle {
        if (!hunk.removes() && SurroundingText.changesBranch(loaded.gap(hunk.from()))) {
            throw Obstacle.conditional();
        }
        for (int token = hunk.from() + 1; token < hunk.to(); token++) {
            if (SurroundingText.hasConditional(loaded.gap(token)) && (hunk.adds() || isInsideRemoved(token))) {
                throw Obstacle.conditional();
            }
        }
    }

    /** Tells whether the gap before a token lies inside an element that is no longer in the model. */
    private boolean isInsideRemoved(int token) {
        int printed = loaded.printedAs()[token];
        return printed == TokenDiff.UNMATCHED
                || loaded.original().printer.spans.entrySet().stream()
                        .anyMatch(span -> span.getValue().from() < printed
                                && printed < span.getValue().to()
                                && !model.holds(span.getKey().element()));
    }

    /** A new element around loaded code, such as a block, must begin and end in the same branch. */
    private void checkNewElements() throws Obstacle {
        Map<EObject, Hunk> openings = new HashMap<>();
        for (Hunk hunk : hunks) {
            for (Token token : model.tokens.subList(hunk.at(), hunk.end())) {
                Hunk opening = openings.put(token.owner(), hunk);
                if (opening != null
                        && opening != hunk
                        && !loaded.original().holds(token.owner())
                        && SurroundingText.changesBranch(loaded.text(offsetOf(opening), offsetOf(hunk)))) {
                    throw Obstacle.conditional();
                }
            }
        }
    }

    /** A renaming does not reach the code that a conditional leaves out, which would then fail with other settings. */
    private void checkRenamings() throws Obstacle {
        if (!SurroundingText.hasConditional(loaded.file().text())) {
            return;
        }
        Set<String> skipped = new HashSet<>();
        for (int token = 0; token <= loaded.tokens().size(); token++) {
            if (loaded.isInFile(token) || token == loaded.tokens().size()) {
                skipped.addAll(SurroundingText.skippedWords(loaded.gap(token)));
            }
        }
        for (Hunk hunk : hunks) {
            for (int index = hunk.from(); index < hunk.to(); index++) {
                Token token = loaded.tokens().get(index);
                if (skipped.contains(token.text()) && isOldName(token, loaded.printedAs()[index])) {
                    throw Obstacle.needsEditor(
                            "code that a conditional leaves out would still use the old name '" + token.text() + "'");
                }
            }
        }
    }

    private boolean isOldName(Token token, int printed) {
        EObject owner = token.owner();
        Location name = new Location(owner, owner.eClass().getEStructuralFeature("name"), Location.WHOLE);
        return name.feature() != null
                && model.holds(owner)
                && new ModelPrinter.Span(printed, printed + 1)
                        .equals(loaded.original().printer.spans.get(name))
                && !token.text().equals(owner.eGet(name.feature()));
    }
}
