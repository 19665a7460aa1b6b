package org.riserva.report.document;

import java.util.ArrayList;
import java.util.List;

/**
 * One part of a report: an entry in the contents, a sheet of the workbook and a web page.
 *
 * @param id lower-case words joined by hyphens; links rely on it, so it never changes
 */
public record Section(String id, String title, List<Block> blocks) {

  public Section {
    if (!id.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
      throw new IllegalArgumentException("Not a section id: " + id);
    }
    blocks = List.copyOf(blocks);
  }

  /** A section with nothing to show but the reason. */
  public static Section notComputed(String id, String title, String reason) {
    return builder(id, title).notComputed(reason).build();
  }

  public static Builder builder(String id, String title) {
    return new Builder(id, title);
  }

  /** Whether the section holds more than reasons for missing figures. */
  public boolean computed() {
    return blocks.stream()
        .anyMatch(block -> !(block instanceof Text text && text.role() == Text.Role.NOT_COMPUTED));
  }

  /** Collects blocks in reading order. */
  public static final class Builder {
    private final String id;
    private final String title;
    private final List<Block> blocks = new ArrayList<>();

    private Builder(String id, String title) {
      this.id = id;
      this.title = title;
    }

    public Builder heading(String text) {
      return add(new Text(Text.Role.HEADING, text));
    }

    public Builder paragraph(String text) {
      return add(new Text(Text.Role.PARAGRAPH, text));
    }

    public Builder bullet(String text) {
      return add(new Text(Text.Role.BULLET, text));
    }

    public Builder note(String text) {
      return add(new Text(Text.Role.NOTE, text));
    }

    public Builder warning(String text) {
      return add(new Text(Text.Role.WARNING, text));
    }

    public Builder code(String text) {
      return add(new Text(Text.Role.CODE, text));
    }

    /** Adds the line "Not computed: reason." */
    public Builder notComputed(String reason) {
      String stop = reason.endsWith(".") ? "" : ".";
      return add(new Text(Text.Role.NOT_COMPUTED, "Not computed: " + reason + stop));
    }

    public Builder add(Block block) {
      blocks.add(block);
      return this;
    }

    public Section build() {
      return new Section(id, title, blocks);
    }
  }
}
