package org.riserva.service.grid;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.riserva.archive.file.Content;
import org.riserva.service.bundle.StoredBundle;

/**
 * What a helping node needs to plan the same close as its leader. The bundle is named by its hash
 * and not by its run, so a node that has been given the wrong database finds nothing.
 *
 * @param id of this one attempt
 * @param run for the log, such as {@code run 12}
 */
record Assignment(
    UUID id,
    String run,
    UUID leader,
    String build,
    String fileName,
    String fileId,
    long fileSize,
    String fileHash,
    Map<String, String> overrides)
    implements Serializable {

  static Assignment of(
      String run, UUID leader, String build, StoredBundle bundle, Map<String, String> overrides) {
    Content file = bundle.content();
    return new Assignment(
        UUID.randomUUID(),
        run,
        leader,
        build,
        bundle.name(),
        file.id(),
        file.size(),
        file.sha256(),
        new TreeMap<>(overrides));
  }

  StoredBundle bundle() {
    return new StoredBundle(fileName, new Content(fileId, fileSize, fileHash));
  }
}
