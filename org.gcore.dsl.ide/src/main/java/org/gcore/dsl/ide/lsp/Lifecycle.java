package org.gcore.dsl.ide.lsp;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Keeps from the server what comes before {@code initialize} or after {@code shutdown}, as the protocol asks. */
final class Lifecycle {
    private MessageConsumer toClient;
    private boolean initialized;
    private boolean shutDown;

    /** LSP4J passes the consumer of each direction. */
    MessageConsumer wrap(MessageConsumer consumer) {
        if (!(consumer instanceof RemoteEndpoint)) {
            toClient = consumer;
            return consumer;
        }
        return message -> {
            if (admits(message)) {
                consumer.consume(message);
            }
        };
    }

    private boolean admits(Message message) {
        if (message instanceof NotificationMessage notification) {
            return initialized && !shutDown || "exit".equals(notification.getMethod());
        } else if (message instanceof RequestMessage request) {
            boolean initializes = "initialize".equals(request.getMethod());
            if (shutDown || initialized && initializes) {
                return refuse(
                        request,
                        ResponseErrorCode.InvalidRequest,
                        shutDown ? "the server is shut down" : "the server is initialized already");
            } else if (!initialized && !initializes) {
                return refuse(request, ResponseErrorCode.ServerNotInitialized, "the server is not initialized");
            }
            initialized = true;
            shutDown = "shutdown".equals(request.getMethod());
        }
        return true;
    }

    private boolean refuse(RequestMessage request, ResponseErrorCode code, String reason) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(new ResponseError(code, reason, null));
        toClient.consume(response);
        return false;
    }
}
