package org.tactus.core.program;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Runs the passes that recurse over a program on a thread with a large stack. */
public final class DeepStack {
    /**
     * This size suffices for the recursive passes over the deepest model that the limits allow. Only the used part of
     * the stack takes memory.
     */
    private static final long STACK_BYTES = 256L << 20;

    private static final class DeepThread extends Thread {
        DeepThread(Runnable work) {
            super(null, work, "Tactus pipeline", STACK_BYTES);
            setDaemon(true);
        }
    }

    private static final ExecutorService DEEP_THREADS = Executors.newCachedThreadPool(DeepThread::new);

    private DeepStack() {}

    /** Runs work that recurses over a program, whatever stack the caller has. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof DeepThread) {
            return work.get();
        }
        Future<T> task = DEEP_THREADS.submit(work::get);
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }
}
