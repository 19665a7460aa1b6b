package org.riserva.archive.file;

/** Bytes in the {@link FileStore}: where they are, how many, and their hash in hexadecimal. */
public record Content(String id, long size, String sha256) {}
