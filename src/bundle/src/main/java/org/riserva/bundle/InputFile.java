package org.riserva.bundle;

/**
 * A file that a close read.
 *
 * @param name its path within the bundle, with {@code /} between folders
 * @param size in bytes
 * @param sha256 in lower-case hexadecimal
 */
public record InputFile(String name, long size, String sha256) {}
