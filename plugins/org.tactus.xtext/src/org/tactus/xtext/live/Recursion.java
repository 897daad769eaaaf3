package org.tactus.xtext.live;

import java.util.function.Supplier;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.ISynchronizable;
import org.tactus.core.program.DeepStack;

/** Gives the passes over a live model a stack that is large enough for the deepest model. */
final class Recursion {
    private Recursion() {}

    /**
     * Runs work that may use the resource set of a resource, which may be null. A caller that holds the lock of that
     * set does the work itself, because another thread would wait for the lock for ever.
     */
    static <T> T over(Resource resource, Supplier<T> work) {
        boolean holdsLock = resource != null
                && resource.getResourceSet() instanceof ISynchronizable<?> set
                && Thread.holdsLock(set.getLock());
        return holdsLock ? work.get() : DeepStack.call(work);
    }
}
