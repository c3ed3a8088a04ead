package org.yangpp.server.protocol.rpc;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Exceptions that become a request's error response. */
public final class ResponseErrors {
  private ResponseErrors() {}

  public static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  /** A sound request that has no answer; editors show the message to the user. */
  public static ResponseErrorException refused(String message) {
    return of(ResponseErrorCode.RequestFailed, message);
  }

  public static ResponseErrorException invalidParams(String message) {
    return of(ResponseErrorCode.InvalidParams, message);
  }
}
