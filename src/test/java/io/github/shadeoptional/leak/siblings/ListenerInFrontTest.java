package io.github.shadeoptional.leak.siblings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.junit.jupiter.api.Test;

/** Maven's own listener loses no event, and a failure of ours is that of one module. */
class ListenerInFrontTest {
  private final List<String> calls = new ArrayList<>();
  private final ExecutionEvent event = stub(ExecutionEvent.class, name -> {});
  private final ExecutionListener mavens = stub(ExecutionListener.class, calls::add);

  private static <T> T stub(Class<T> type, Consumer<String> called) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              called.accept(method.getName());
              return null;
            }));
  }

  @Test
  void everyEventIsPassedOnUnderItsOwnName() throws ReflectiveOperationException {
    List<Method> events = List.of(ExecutionListener.class.getMethods());
    for (Method each : events) {
      each.invoke(new ListenerInFront(unused -> {}, mavens), event);
    }

    assertThat(calls).isNotEmpty().isEqualTo(Lists.map(events, Method::getName));
  }

  @Test
  void siblingsSeeTheChangeBeforeMavenReportsTheModuleAsDone() {
    new ListenerInFront(unused -> calls.add("watcher"), mavens).projectSucceeded(event);

    assertThat(calls).containsExactly("watcher", "projectSucceeded");
  }

  @Test
  void aRefusalFailsOneModule() {
    ExecutionListener refusing =
        new ListenerInFront(
            unused -> {
              throw new UserMistakeException("No.");
            },
            mavens);

    assertThatThrownBy(() -> refusing.projectSucceeded(event))
        .isInstanceOf(LifecycleExecutionException.class)
        .hasMessage("No.");
    assertThat(calls).isEmpty();
  }
}
