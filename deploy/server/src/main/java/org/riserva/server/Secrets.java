package org.riserva.server;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.stream.Collectors;

/** Makes passwords, and keeps files from the machine's other users. */
public final class Secrets {
  /** No look-alikes, and nothing that a shell or a URL would read as syntax. */
  private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";

  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** Twenty random characters: 116 bits. */
  public static String newPassword() {
    return RANDOM
        .ints(20, 0, ALPHABET.length())
        .mapToObj(i -> ALPHABET.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  /** Replaces a file by one that only its owner can read, from the moment it exists. */
  public static void write(Path file, String text) throws IOException {
    Files.deleteIfExists(file);
    Files.writeString(Files.createFile(file, permissions("rw-------")), text);
  }

  /** Creates a folder that only its owner can enter, unless it exists. */
  public static Path createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder.resolve("..").normalize());
      Files.createDirectories(folder, permissions("rwx------"));
    }
    return folder;
  }

  private static FileAttribute<?>[] permissions(String mode) {
    return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }
}
