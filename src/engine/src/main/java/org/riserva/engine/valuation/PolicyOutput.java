package org.riserva.engine.valuation;

import java.util.List;

/** Takes each policy's figures as they are computed, so that none need stay in memory. */
public interface PolicyOutput {
  /** Keeps nothing. */
  PolicyOutput NONE =
      new PolicyOutput() {
        @Override
        public void begin(List<String> columns) {}

        @Override
        public byte[] encode(PolicyRows rows) {
          return new byte[0];
        }

        @Override
        public void write(byte[] block) {}
      };

  /** Called once, first, with the names of the figures. */
  void begin(List<String> columns);

  /** Formats a block. It is called from several threads, in any order. */
  byte[] encode(PolicyRows rows);

  /** Called on the run's own thread, in the order of the blocks. */
  void write(byte[] block);
}
