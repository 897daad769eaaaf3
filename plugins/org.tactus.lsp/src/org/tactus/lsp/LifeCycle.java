package org.tactus.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Lets through only the messages that the protocol allows at each stage of the server's life, and signals when the
 * server must exit.
 */
final class LifeCycle {
    /** Completes with the exit code when the server must exit. */
    final CompletableFuture<Integer> status = new CompletableFuture<>();

    /** Completes when the editor's process has ended, so that nobody waits for an answer. */
    final CompletableFuture<Void> abandoned = new CompletableFuture<>();

    private enum Stage {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private volatile Stage stage = Stage.NEW;
    private MessageConsumer outgoing;

    /**
     * Wraps the consumer of incoming messages. LSP4J calls this method for both directions, and the remote endpoint is
     * the consumer that takes the client's messages.
     */
    MessageConsumer guard(MessageConsumer next) {
        if (next instanceof RemoteEndpoint server) {
            return message -> receive(message, server);
        }
        outgoing = next;
        return next;
    }

    void begin() {
        stage = Stage.SERVING;
    }

    void shutDown() {
        stage = Stage.SHUT_DOWN;
    }

    void end() {
        status.complete(stage == Stage.SHUT_DOWN ? 0 : 1);
    }

    private void receive(Message message, RemoteEndpoint server) {
        if (status.isDone()) {
            return;
        }
        if (message instanceof RequestMessage request) {
            objectionTo(request).ifPresentOrElse(error -> refuse(request, error), () -> serve(request, server));
        } else if (!(message instanceof NotificationMessage notification) || isHeard(notification.getMethod())) {
            server.consume(message);
        }
    }

    private boolean isHeard(String notification) {
        return stage == Stage.SERVING
                || notification.equals("exit")
                || stage == Stage.SHUT_DOWN && notification.equals("$/cancelRequest");
    }

    private Optional<ResponseError> objectionTo(RequestMessage request) {
        String method = request.getMethod();
        boolean initializes = method.equals("initialize");
        if (stage == Stage.SHUT_DOWN) {
            return error(ResponseErrorCode.InvalidRequest, "the server has been shut down");
        }
        if (stage == Stage.NEW && !initializes) {
            return error(ResponseErrorCode.ServerNotInitialized, "the first request must be initialize");
        }
        if (stage == Stage.SERVING && initializes) {
            return error(ResponseErrorCode.InvalidRequest, "the server is already initialized");
        }
        if (method.startsWith("$/")) {
            return error(ResponseErrorCode.MethodNotFound, "the server has no request " + method);
        }
        return request.getParams() == null && (initializes || method.startsWith("textDocument/"))
                ? error(ResponseErrorCode.InvalidParams, "the request has no params")
                : Optional.empty();
    }

    private static Optional<ResponseError> error(ResponseErrorCode code, String message) {
        return Optional.of(new ResponseError(code, message, null));
    }

    private void refuse(RequestMessage request, ResponseError error) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(error);
        outgoing.consume(response);
    }

    private void serve(RequestMessage request, RemoteEndpoint server) {
        server.consume(request);
        if (request.getParams() instanceof InitializeParams params
                && params.getProcessId() != null
                && params.getProcessId() > 0) {
            follow(params.getProcessId(), server);
        }
    }

    /**
     * Ends the server when the editor's process ends. Another process may hold the input open after the editor has
     * died.
     */
    private void follow(int editor, Endpoint client) {
        Runnable leave = () -> {
            end();
            abandoned.complete(null);
        };
        ProcessHandle.of(editor).ifPresentOrElse(process -> process.onExit().thenRun(leave), () -> {
            client.notify(
                    "window/showMessage",
                    new MessageParams(
                            MessageType.Error,
                            "Tactus stops, because there is no process " + editor
                                    + ". An editor on another machine must send null as its processId."));
            leave.run();
        });
    }

    /**
     * Returns the protocol's error for a failure. LSP4J throws at once for a request that the server does not
     * implement, and would report that exception as an internal error.
     */
    static ResponseError errorOf(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ResponseErrorException known) {
                return known.getResponseError();
            }
            if (cause instanceof UnsupportedOperationException && !(failure instanceof CompletionException)) {
                return new ResponseError(ResponseErrorCode.MethodNotFound, "the server does not offer this", null);
            }
        }
        return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
    }
}
