package io.github.shadeoptional.testing;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.CodeIndex;
import java.util.Optional;

/** A world in which no jar can be had, and no module has code. */
final class PlainCode implements CodeIndex {
  @Override
  public Optional<Code> of(Coordinates artifact, ReactorModule user) {
    return Optional.empty();
  }

  @Override
  public Code main(ReactorModule module) {
    return Code.NONE;
  }

  @Override
  public Code tests(ReactorModule module) {
    return Code.NONE;
  }

  @Override
  public boolean isJavaModule(ReactorModule module) {
    return false;
  }
}
