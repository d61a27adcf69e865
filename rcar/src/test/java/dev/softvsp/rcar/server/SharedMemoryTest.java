package dev.softvsp.rcar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedMemoryTest {
  @TempDir Path folder;

  @Test
  void keepsFreedMemoryUntilItsJobEnds() throws IOException {
    SharedMemory memory = new SharedMemory(folder);
    SharedMemory.Allocation allocation = memory.allocate(100);
    long address = allocation.region().address();
    SharedMemory.Lease running = memory.lease();
    assertThat(running.find(address + 4096)).isNull();
    MemorySegment bytes = running.find(address + 4095).bytes();
    memory.free(allocation);
    assertThat(folder).isEmptyDirectory();
    assertThat(memory.lease().find(address)).isNull();
    assertThat(bytes.scope().isAlive()).isTrue();
    running.close();
    assertThat(bytes.scope().isAlive()).isFalse();
  }

  @Test
  void reusesAnAddressOnlyWhenFreeAndNeverForAnOlderJob() throws IOException {
    SharedMemory memory = new SharedMemory(folder);
    long size = 2L << 30;
    SharedMemory.Allocation first = memory.allocate(size);
    long address = first.region().address();
    SharedMemory.Lease waiting = memory.lease();
    try (SharedMemory.Lease running = memory.lease()) {
      assertThat(running.find(address)).isNotNull();
      memory.free(first);
      assertThatThrownBy(() -> memory.allocate(size)).hasMessageContaining("no such room");
    }
    SharedMemory.Allocation second = memory.allocate(size);
    assertThat(second.region().address()).isEqualTo(address);
    assertThat(waiting.find(address)).isNull();
    memory.free(second);
  }

  @Test
  void removesOnlyTheFoldersOfDeadServers() throws IOException {
    Path dead = Files.createDirectory(folder.resolve("softvsp-server-999999999-1"));
    Files.createFile(dead.resolve("lock"));
    try (PrivateFolder first = PrivateFolder.create(folder);
        PrivateFolder _ = PrivateFolder.create(folder)) {
      assertThat(dead).doesNotExist();
      assertThat(first.path()).isDirectory();
    }
    assertThat(folder).isEmptyDirectory();
  }
}
