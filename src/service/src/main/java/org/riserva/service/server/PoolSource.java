package org.riserva.service.server;

import org.riserva.archive.database.Connections;
import org.riserva.service.installation.Installation;

/** What the server's connection pool draws on: the database that the environment names. */
public class PoolSource extends Connections {
  public PoolSource() {
    super(Installation.fromEnvironment().database());
  }
}
