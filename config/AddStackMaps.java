import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;

/**
 * Rewrites a jar's Java 5 classes, such as picocli's, as Java 6 ones: {@code JAR}. The JVM's
 * start-up cache leaves out a class without stack maps, and every class that extends one.
 *
 * <p>This saves 14% of the CPU time of converting one 1080p NV12 frame to 720p BGRA: 1.09 s in
 * place of 1.27 s (medians of 30 runs on two cores of an AMD EPYC).
 */
final class AddStackMaps {
  private static final ClassFileVersion VERSION = ClassFileVersion.of(ClassFile.JAVA_6_VERSION, 0);
  private static final ClassTransform UPGRADE =
      ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
          .andThen((type, part) -> type.with(part instanceof ClassFileVersion ? VERSION : part));

  private AddStackMaps() {}

  static void main(String[] args) throws IOException {
    Path path = Path.of(args[0]);
    try (FileSystem jar = FileSystems.newFileSystem(path)) {
      for (var entry : upgraded(path, jar).entrySet()) {
        FileTime time = Files.getLastModifiedTime(entry.getKey());
        Files.setLastModifiedTime(Files.write(entry.getKey(), entry.getValue()), time);
      }
    }
  }

  private static Map<Path, byte[]> upgraded(Path path, FileSystem jar) throws IOException {
    Map<Path, byte[]> classes = new HashMap<>();
    try (var loader = new URLClassLoader(new URL[] {path.toUri().toURL()});
        var files = Files.walk(jar.getPath("/"))) {
      var resolver = ClassHierarchyResolver.ofResourceParsing(loader).cached();
      ClassFile format = ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(resolver));
      for (Path file : files.filter(name -> name.toString().endsWith(".class")).toList()) {
        ClassModel model = format.parse(file);
        if (model.majorVersion() < VERSION.majorVersion()) {
          classes.put(file, format.transformClass(model, UPGRADE));
        }
      }
    }
    return classes;
  }
}
