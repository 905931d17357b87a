package io.github.shadeoptional.notice;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.List;
import java.util.Optional;

/** What the checks of a list need to know of a module besides its dependencies. */
public interface NoticeSource {
  NoticeFile fileOf(ReactorModule module);

  /** The files beside that one, and in the other usual places, that may hold a list. */
  List<NoticeFile> otherFilesOf(ReactorModule module);

  boolean isSkipped(ReactorModule module);

  /** The names of the entries in a library's jar; empty if that cannot be had. */
  Optional<List<String>> entriesOf(Coordinates library, ReactorModule user);

  /** The value that the module's build filters into its file for a property. */
  Optional<String> filtered(ReactorModule module, String property);

  /** Empty if the library's POM cannot be read. */
  Optional<Licences> licencesOf(Coordinates library, ReactorModule user);
}
