package org.tactus.xtext.live;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Tells when a change of tokens would part code from its comments, macros or conditionals, which no model holds. */
final class SurroundingText {
    private static final Pattern CONDITIONAL = Pattern.compile("(?m)^\\h*#\\h*(if|el|endif)");
    private static final Pattern COMMENT_OR_DIRECTIVE = Pattern.compile("//|/\\*|#");

    private SurroundingText() {}

    static boolean hasCommentOrDirective(String text) {
        return COMMENT_OR_DIRECTIVE.matcher(text).find();
    }

    static boolean hasConditional(String text) {
        return CONDITIONAL.matcher(text).find();
    }

    /** Tells whether the two ends of a text lie in different branches of a conditional. */
    static boolean changesBranch(String text) {
        int depth = 0;
        for (Matcher directive = CONDITIONAL.matcher(text); directive.find(); ) {
            String word = directive.group(1);
            if (depth == 0 && !word.equals("if")) {
                return true;
            }
            depth += word.equals("if") ? 1 : word.equals("endif") ? -1 : 0;
        }
        return depth != 0;
    }

    /** Tells whether the elements that were loaded now stand in another order than in their text. */
    static boolean isReordered(ModelPrinter model) {
        List<INode> nodes = model.spans.entrySet().stream()
                .filter(span -> span.getKey().feature() == null
                        && span.getValue().from() < span.getValue().to()
                        && span.getKey().element().eContents().isEmpty())
                .sorted(Comparator.comparingInt(span -> span.getValue().from()))
                .<INode>map(span -> NodeModelUtils.getNode(span.getKey().element()))
                .filter(Objects::nonNull)
                .toList();
        for (int index = 1; index < nodes.size(); index++) {
            if (nodes.get(index).getOffset() < nodes.get(index - 1).getOffset()) {
                return true;
            }
        }
        return false;
    }
}
