package org.riserva.service.access;

/** An authenticated user. Roles are not carried here: each use case reads them afresh. */
public record Caller(String name) {}
