package org.riserva.service.server;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManagerFactory;
import java.time.Clock;
import javax.sql.DataSource;
import org.riserva.archive.Archive;
import org.riserva.archive.database.Connections;
import org.riserva.archive.database.Schema;
import org.riserva.service.installation.Installation;

/**
 * The server's connection pool and persistence unit. Connections are validated as they are lent, so
 * that the server outlives a restart or a failover of PostgreSQL.
 */
@Singleton
@TransactionManagement(TransactionManagementType.BEAN)
@DataSourceDefinition(
    name = Database.POOL,
    className = "org.riserva.service.server.PoolSource",
    transactional = false,
    minPoolSize = 2,
    maxPoolSize = 40,
    properties = {
      "fish.payara.max-wait-time-in-millis=30000",
      "fish.payara.is-connection-validation-required=true",
      "fish.payara.connection-validation-method=custom-validation",
      "fish.payara.validation-classname=org.glassfish.api.jdbc.validation.JDBC40ConnectionValidation"
    })
public class Database {
  static final String POOL = "java:app/jdbc/riserva";

  @Resource(lookup = POOL)
  private DataSource pool;

  @SuppressWarnings("NullAway.Init") // Set before any call.
  private EntityManagerFactory factory;

  /** Migrates the schema before anything can use it. */
  @PostConstruct
  void open() {
    Schema.migrate(new Connections(Installation.fromEnvironment().database().patient()));
    factory = Archive.factory(pool);
  }

  @PreDestroy
  void close() {
    factory.close();
  }

  @Produces
  @jakarta.inject.Singleton
  public Archive archive() {
    return new Archive(pool, factory, Clock.systemUTC());
  }
}
