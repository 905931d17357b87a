package io.github.shadeoptional.graph.maven;

import io.github.shadeoptional.common.Progress;
import io.github.shadeoptional.graph.Resolver;
import io.github.shadeoptional.graph.poms.Descriptors;
import io.github.shadeoptional.graph.poms.Diagnosis;
import io.github.shadeoptional.graph.poms.Level;
import io.github.shadeoptional.graph.poms.MavenServices;
import io.github.shadeoptional.graph.poms.Prefetch;
import io.github.shadeoptional.graph.poms.ServedPoms;
import io.github.shadeoptional.graph.poms.Sessions;
import io.github.shadeoptional.graph.poms.TemporaryPoms;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.aether.RepositorySystemSession;

/** What all resolvers of one Maven run share. */
public final class MavenGraphs {
  public final MavenReactor reactor;
  public final MavenServices services;
  final ServedPoms served;
  final Sessions sessions;
  public final Diagnosis diagnosis;
  final Descriptors descriptors;
  final Prefetch prefetch;
  final KnownTrees trees = new KnownTrees();
  private final Progress progress;
  private int users;

  /**
   * {@code needed} gives the modules whose POMs are fetched ahead, once one POM has been missing.
   */
  public MavenGraphs(
      MavenReactor reactor,
      MavenServices services,
      Supplier<List<ReactorModule>> needed,
      Progress progress) {
    RepositorySystemSession session = reactor.session.getRepositorySession();
    this.reactor = reactor;
    this.services = services;
    this.progress = progress;
    served = new ServedPoms(reactor, new TemporaryPoms(Level.inheritsManagement(session)));
    sessions = new Sessions(session, served, progress);
    diagnosis = new Diagnosis(services.connectors, session);
    descriptors = new Descriptors(services, sessions, diagnosis);
    prefetch = new Prefetch(reactor, descriptors, needed);
  }

  /** Resolves with the modules as their authors wrote them. */
  public Resolver resolver() {
    return new MavenResolver(this);
  }

  /** Saves time where the trees of all these modules are sure to be asked for. */
  public void resolveAhead(List<ReactorModule> modules) {
    new LookAhead(this, progress).run(modules);
  }

  /** Temporary POMs are kept from here to the last {@link #leave}. */
  public synchronized void enter() {
    users++;
  }

  public synchronized void leave() {
    if (--users == 0) {
      served.files.clear();
    }
  }
}
