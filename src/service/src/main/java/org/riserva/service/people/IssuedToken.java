package org.riserva.service.people;

/** A new token with its secret, which can be shown only now. */
public record IssuedToken(TokenView token, String secret) {
  @Override
  public String toString() {
    return token.toString();
  }
}
