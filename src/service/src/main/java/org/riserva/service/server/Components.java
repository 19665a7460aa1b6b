package org.riserva.service.server;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.riserva.archive.Archive;
import org.riserva.archive.KeptEngines;
import org.riserva.archive.people.Passwords;
import org.riserva.close.replay.EngineFiles;
import org.riserva.service.analysis.Analyses;
import org.riserva.service.audit.Audits;
import org.riserva.service.audit.Replays;
import org.riserva.service.grid.Cluster;
import org.riserva.service.installation.Disks;
import org.riserva.service.installation.Installation;
import org.riserva.service.installation.Workbench;
import org.riserva.service.job.Jobs;
import org.riserva.service.mail.Mailer;
import org.riserva.service.people.Logins;
import org.riserva.service.queue.Closes;
import org.riserva.service.queue.EngineKeeper;
import org.riserva.service.queue.RunQueue;
import org.riserva.service.scheduler.CloseScheduler;

/** The objects of which a server has one. The use cases themselves hold no state. */
@ApplicationScoped
public class Components {
  @Produces
  @Singleton
  static Installation installation() {
    return Installation.fromEnvironment();
  }

  @Produces
  @Singleton
  static Workbench workbench(Installation installation) {
    return new Workbench(installation);
  }

  @Produces
  @Singleton
  static Disks disks(Archive archive, Installation installation) {
    return new Disks(archive, installation);
  }

  @Produces
  @Singleton
  static Jobs jobs(Archive archive, Audits audits, Analyses analyses, Disks disks) {
    return new Jobs(archive, audits, analyses, disks);
  }

  @Produces
  @Singleton
  static Replays replays(Archive archive, Installation installation, Workbench workbench) {
    return new Replays(archive, installation, workbench);
  }

  @Produces
  @Singleton
  static Passwords passwords() {
    return new Passwords(Passwords.ROUNDS);
  }

  @Produces
  @Singleton
  static Logins logins(Archive archive, Passwords passwords) {
    return new Logins(archive, passwords);
  }

  @Produces
  @Singleton
  static Cluster cluster(Archive archive, Workbench workbench, Installation installation) {
    return new Cluster(archive, workbench, installation);
  }

  @Produces
  @Singleton
  static CloseScheduler scheduler(
      Archive archive,
      Installation installation,
      Workbench workbench,
      Cluster cluster,
      Disks disks,
      Closes closes,
      Mailer mailer) {
    var keeper =
        new EngineKeeper(
            cluster,
            new KeptEngines(archive, installation.home()),
            workbench,
            EngineFiles::running);
    return new CloseScheduler(
        archive, installation, closes, new RunQueue(archive, workbench, disks, keeper), mailer);
  }
}
