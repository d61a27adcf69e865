package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.vector.VectorKernels;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps what the JIT cannot compile for AArch64 out of the kernels that it would get. */
class ArmKernelsTest {
  private static final String X86 = "X86";

  @Test
  void onlyKernelsForX86UseWhatArmWouldBox() throws Exception {
    Path folder =
        Path.of(VectorKernels.class.getResource("VectorKernels.class").toURI()).getParent();
    Set<String> users = new TreeSet<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        for (var entry : ClassFile.of().parse(file).constantPool()) {
          if (entry instanceof MemberRefEntry member && boxesOnArm(member)) {
            users.add(file.getFileName().toString());
          }
        }
      }
    }
    assertThat(users).isNotEmpty().allMatch(name -> name.startsWith(X86));
  }

  /** Shuffles of two vectors; and masked access, gathers and compression, which NEON lacks. */
  private static boolean boxesOnArm(MemberRefEntry member) {
    String name = member.name().stringValue();
    String parameters = member.type().stringValue().replaceAll("\\).*", "");
    int vectors = parameters.split("Vector;", -1).length - 1;
    return member.owner().asInternalName().startsWith("jdk/incubator/vector/")
        && switch (name) {
          case "selectFrom" -> vectors > 1;
          case "rearrange" -> vectors > 0;
          case "fromArray", "intoArray", "fromMemorySegment", "intoMemorySegment" ->
              parameters.contains("VectorMask") || parameters.endsWith("I[II");
          case "compress", "expand" -> true;
          default -> false;
        };
  }

  @Test
  void noTwinForArmHoldsAKernelForX86() throws Exception {
    Set<String> forArm = new TreeSet<>();
    Set<String> forX86 = new TreeSet<>();
    for (int seed = 0; seed < 200; seed++) {
      for (Stage.Compute stage : new RandomPipelines(seed).next().plan().computations()) {
        addParts(VectorKernels.twinOf(stage.kernel(), false), forArm);
        addParts(VectorKernels.twinOf(stage.kernel(), true), forX86);
      }
    }
    assertThat(forX86).anyMatch(name -> name.startsWith(X86));
    assertThat(forArm).noneMatch(name -> name.startsWith(X86));
  }

  private static void addParts(Object part, Set<String> names) throws IllegalAccessException {
    if (part.getClass().getPackage() == VectorKernels.class.getPackage()) {
      names.add(part.getClass().getSimpleName());
      for (Field field : part.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          addParts(field.get(part), names);
        }
      }
    }
  }
}
