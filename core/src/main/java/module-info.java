import org.jspecify.annotations.NullMarked;

/**
 * Converts, scales, blends and grades raw video frames. Start at {@link dev.softvsp.Pipeline}.
 *
 * <p>Run with {@code --add-modules jdk.incubator.vector} for SIMD and full speed. Results are the
 * same without it.
 */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module dev.softvsp.core {
  requires static transitive org.jspecify;
  requires static jdk.incubator.vector;
  requires static jdk.management;

  exports dev.softvsp;
  exports dev.softvsp.frame;
  exports dev.softvsp.histogram;
  exports dev.softvsp.manager;
  exports dev.softvsp.ops;
  exports dev.softvsp.text to
      dev.softvsp.cli,
      dev.softvsp.io,
      dev.softvsp.rcar;
  exports dev.softvsp.threads to
      dev.softvsp.cli,
      dev.softvsp.io,
      dev.softvsp.rcar;
}
