package io.github.shadeoptional.notice;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Location;
import java.util.Optional;

/** The file in which a module lists what it bundles. */
@AutoValue
public abstract class NoticeFile {

  public abstract Location location();

  /** Empty if the file does not exist. */
  public abstract Optional<NoticeText> text();

  public static NoticeFile of(Location location, Optional<NoticeText> text) {
    return new AutoValue_NoticeFile(location, text);
  }
}
