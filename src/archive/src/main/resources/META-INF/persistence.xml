<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
    version="3.0">
  <!-- Started by Archive once Flyway has run, alike on the server, on the command line and in tests. -->
  <persistence-unit name="riserva" transaction-type="RESOURCE_LOCAL">
    <provider>org.hibernate.jpa.HibernatePersistenceProvider</provider>
    <class>org.riserva.archive.engine.KeptEngine</class>
    <class>org.riserva.archive.file.StoredFile</class>
    <class>org.riserva.archive.entity.DueClose</class>
    <class>org.riserva.archive.entity.ReportingEntity</class>
    <class>org.riserva.archive.ledger.LedgerEntry</class>
    <class>org.riserva.archive.notice.Notice</class>
    <class>org.riserva.archive.people.Account</class>
    <class>org.riserva.archive.people.Token</class>
    <class>org.riserva.archive.run.Run</class>
    <class>org.riserva.archive.run.ArchivedBundle</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <validation-mode>NONE</validation-mode>
    <properties>
      <!-- Flyway owns the schema. -->
      <property name="hibernate.hbm2ddl.auto" value="none"/>
      <property name="hibernate.physical_naming_strategy"
          value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <property name="hibernate.default_batch_fetch_size" value="50"/>
      <property name="hibernate.transaction.jta.platform"
          value="org.hibernate.engine.transaction.jta.platform.internal.NoJtaPlatform"/>
    </properties>
  </persistence-unit>
</persistence>
