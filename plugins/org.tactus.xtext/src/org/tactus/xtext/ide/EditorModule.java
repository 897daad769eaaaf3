package org.tactus.xtext.ide;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.FQNPrefixMatcher;
import org.eclipse.xtext.ide.editor.contentassist.IPrefixMatcher;
import org.eclipse.xtext.ide.editor.contentassist.IProposalConflictHelper;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;

/**
 * A language's editor services. Xtext's generated module also binds its language server's rename, which cannot be loaded
 * unless the one LSP4J that fits the installed Xtext is there.
 */
public abstract class EditorModule extends DefaultIdeModule {
    protected abstract Class<? extends Lexer> lexer();

    public void configureContentAssistLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
                .to(lexer());
    }

    public Class<? extends IPrefixMatcher> bindIPrefixMatcher() {
        return FQNPrefixMatcher.class;
    }

    public Class<? extends IFoldingRangeProvider> bindIFoldingRangeProvider() {
        return FoldingRanges.class;
    }

    /** A proposal replaces the whole word before the caret, so it cannot run into it. */
    public Class<? extends IProposalConflictHelper> bindIProposalConflictHelper() {
        return IProposalConflictHelper.NullHelper.class;
    }
}
