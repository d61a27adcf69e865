package dev.softvsp.bench.harness;

import com.sun.management.OperatingSystemMXBean;
import dev.softvsp.engine.dispatch.KernelSelector;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes this JVM, waits for its JIT, and makes the command lines of child JVMs. */
public final class Jvms {
  static final String VECTOR_MODULE = "jdk.incubator.vector";

  private static final long WINDOW_NANOS = 200_000_000;
  private static final int MAX_WINDOWS = 100;

  private Jvms() {}

  /** Runs the works in turn until the JIT has been almost idle for one window of time. */
  public static void runUntilCompiled(List<? extends Work> works) throws Throwable {
    for (int window = 0; window < MAX_WINDOWS; window++) {
      long before = internalThreadsNanos();
      for (Work work : works) {
        long end = System.nanoTime() + WINDOW_NANOS / works.size();
        do {
          work.run();
        } while (System.nanoTime() < end);
      }
      if (internalThreadsNanos() - before < WINDOW_NANOS / 8) {
        return;
      }
    }
  }

  /**
   * Returns the CPU time of the JIT and GC threads: the process's, less that of Java threads.
   * Unlike {@code CompilationMXBean}'s total, it advances during a long compilation.
   */
  private static long internalThreadsNanos() {
    var threads = ManagementFactory.getThreadMXBean();
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        - Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum();
  }

  /** Returns the command for a JVM with this one's options and more. */
  public static List<String> command(List<String> options, Class<?> main, List<String> arguments) {
    List<String> all = Stream.concat(options().stream(), options.stream()).toList();
    return command(all, System.getProperty("java.class.path"), main, arguments);
  }

  /**
   * Returns the command for a JVM with this one's options, except that the mode decides on vectors.
   *
   * @param core a jar or folder of classes, to run in place of the core that was built with these
   */
  public static List<String> command(
      JvmMode mode, @Nullable Path core, Class<?> main, List<String> arguments) {
    // Java skips a missing entry in silence, and the wrong core would be timed.
    if (core != null && !holdsCore(core)) {
      throw new IllegalArgumentException(core + " is not a jar or folder with the core's classes");
    }
    Stream<String> inherited = options().stream().filter(option -> !option.contains(VECTOR_MODULE));
    return command(
        Stream.concat(inherited, mode.options().stream()).toList(),
        (core == null ? "" : core + File.pathSeparator) + System.getProperty("java.class.path"),
        main,
        arguments);
  }

  private static List<String> command(
      List<String> options, String classPath, Class<?> main, List<String> arguments) {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(arguments);
    return command;
  }

  private static boolean holdsCore(Path place) {
    try (var loader = new URLClassLoader(new URL[] {place.toUri().toURL()}, null)) {
      return loader.findResource("dev/softvsp/Pipeline.class") != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static boolean hasVectorModule() {
    return ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent();
  }

  public static void requireSuccess(Process process, List<String> command)
      throws InterruptedException {
    if (process.waitFor() != 0) {
      throw new IllegalStateException(
          String.join(" ", command) + " ended with status " + process.exitValue());
    }
  }

  /** Names the processor, the JVM and its tuning options. */
  public static String describe() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    String processor =
        (Files.isReadable(info) ? Files.readString(info) : "")
            .lines()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return options().stream()
        .filter(option -> option.startsWith("-X") || option.startsWith("-Dsoftvsp.kernels"))
        .reduce(processor + ", Java " + Runtime.version(), (text, option) -> text + " " + option);
  }

  /**
   * Lists any vector kernels that this JVM gave up, a line each, since the figures then lack them.
   */
  public static String givenUpKernels() {
    return KernelSelector.shared()
        .describe()
        .lines()
        .skip(1)
        .map(line -> "\n" + line)
        .collect(Collectors.joining());
  }

  private static List<String> options() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }
}
