package org.riserva.service.server;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.enterprise.concurrent.ContextService;
import jakarta.inject.Inject;
import org.riserva.archive.Archive;
import org.riserva.service.grid.Cluster;
import org.riserva.service.installation.Disks;
import org.riserva.service.installation.Workbench;
import org.riserva.service.job.Jobs;
import org.riserva.service.people.FirstAdministrator;
import org.riserva.service.scheduler.CloseScheduler;

/** Starts the application before its first request, and stops its jobs before the pool goes. */
@Singleton
@Startup
@DependsOn("Database")
@TransactionManagement(TransactionManagementType.BEAN)
public class Lifecycle {
  @Inject private Archive archive;
  @Inject private Workbench workbench;
  @Inject private FirstAdministrator firstAdministrator;
  @Inject private Cluster cluster;
  @Inject private CloseScheduler scheduler;
  @Inject private Vitals vitals;
  @Inject private Disks disks;
  @Inject private Jobs jobs;
  @Resource private ContextService context;

  @PostConstruct
  void start() {
    workbench.clear();
    firstAdministrator.createIfMissing();
    cluster.join(context.currentContextExecutor());
    scheduler.start(context::contextualConsumer);
    vitals.watch(archive, scheduler, disks);
  }

  @PreDestroy
  void stop() {
    jobs.stop();
    scheduler.stop();
    cluster.leave();
  }
}
