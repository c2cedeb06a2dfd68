package org.quipu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class JvmFlagsTest {
  private static final String KEPT_APART = "-XX:CompileCommand=dontinline,";

  /** The JVM says nothing about a method that has been renamed. */
  @Test
  void theMethodsThatTheLaunchersNameExist() throws IOException, ClassNotFoundException {
    Path options = Path.of(System.getProperty("quipu.root"), "packaging/jvm/always.options");
    List<String> flags =
        Files.readAllLines(options).stream().filter(line -> line.startsWith(KEPT_APART)).toList();

    assertThat(flags).isNotEmpty();
    for (String flag : flags) {
      String[] name = flag.substring(KEPT_APART.length()).split("::", -1);
      assertThat(Class.forName(name[0]).getDeclaredMethods())
          .extracting(Method::getName)
          .as(flag)
          .anyMatch(method -> name[1].equals("*") || name[1].equals(method));
    }
  }
}
