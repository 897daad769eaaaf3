package org.tactus.system.ide;

import org.eclipse.xtext.ide.editor.contentassist.IProposalConflictHelper;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.tactus.xtext.ide.FoldingRanges;
import org.tactus.xtext.ide.Layout;
import org.tactus.xtext.ide.Proposals;

/** The system language's editor services. */
public class TsysIdeModule extends AbstractTsysIdeModule {
    public Class<? extends Proposals> bindProposals() {
        return TsysProposals.class;
    }

    public Class<? extends Layout> bindLayout() {
        return TsysLayout.class;
    }

    public Class<? extends IFoldingRangeProvider> bindIFoldingRangeProvider() {
        return FoldingRanges.class;
    }

    /** A proposal replaces the whole word before the caret, so it cannot run into it. */
    @Override
    public Class<? extends IProposalConflictHelper> bindIProposalConflictHelper() {
        return IProposalConflictHelper.NullHelper.class;
    }
}
