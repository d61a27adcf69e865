/* libmmngr. Each allocation is a file in memory that both this process and the manager map. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "allocation.h"
#include "mmngr_user_public.h"
#include "wire.h"

/* A board refuses this flag. Release 0.1.0 accepted it as MM_KERNELHEAP_CACHED, so it stays. */
enum { MISTAKEN_CACHED_FLAG = 2 };

/* An allocation, or a view of part of one. No descriptor stays open for it. */
struct mapping {
  struct mapping *next;
  MMNGR_ID id;
  unsigned int hard_addr;
  void *start;
  size_t size; /* whole pages */
  bool owned;  /* this process must free it at the manager */
};

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static struct mapping *mappings;
static MMNGR_ID last_id;
static int manager = -1;

static void lock(void) { pthread_mutex_lock(&mutex); }

static void unlock(void) { pthread_mutex_unlock(&mutex); }

/* Mappings stay usable after this, but the process no longer owns their allocations. */
static void disconnect(void) {
  if (manager >= 0) {
    close(manager);
  }
  manager = -1;
  for (struct mapping *mapping = mappings; mapping; mapping = mapping->next) {
    mapping->owned = false;
  }
}

static void disconnect_child(void) {
  disconnect();
  unlock();
}

__attribute__((constructor)) static void watch_forks(void) {
  pthread_atfork(lock, unlock, disconnect_child);
}

static bool connected(void) { return manager >= 0 || (manager = wire_connect()) >= 0; }

static bool call(enum wire_kind kind, uint64_t argument, void *reply, size_t capacity) {
  bool answered = wire_call(manager, kind, &argument, sizeof argument, reply, capacity);
  if (!answered) {
    disconnect();
  }
  return answered;
}

static int free_at_manager(unsigned int hard_addr) {
  int64_t result;
  return call(WIRE_FREE, hard_addr, &result, sizeof result) && result == 0 ? R_MM_OK : R_MM_FATAL;
}

static struct mapping **find(MMNGR_ID id) {
  struct mapping **at = &mappings;
  while (*at && (*at)->id != id) {
    at = &(*at)->next;
  }
  return at;
}

/* Maps part of a file, adds it to the head of the list, and gives it an id. */
static int add_mapping(struct mapping mapping, int file, size_t offset, MMNGR_ID *id) {
  struct mapping *node = malloc(sizeof *node);
  mapping.start =
      node ? mmap(NULL, mapping.size, PROT_READ | PROT_WRITE, MAP_SHARED, file, (off_t)offset)
           : MAP_FAILED;
  if (mapping.start == MAP_FAILED) {
    free(node);
    return R_MM_NOMEM;
  }
  do {
    last_id = last_id % INT_MAX + 1;
  } while (*find(last_id));
  *id = mapping.id = last_id;
  mapping.next = mappings;
  *node = mapping;
  mappings = node;
  return R_MM_OK;
}

/* Claims the pages now, so that a full /dev/shm is an error here and not a SIGBUS later. */
static bool reserve(int file, size_t size) {
  int fault;
  while ((fault = posix_fallocate(file, 0, (off_t)size)) == EINTR) {
  }
  return !fault;
}

static int allocate(MMNGR_ID *id, size_t size, bool mapped, unsigned int *hard_addr, void **virt) {
  struct {
    int64_t result;
    uint64_t hard_addr;
    char path[PATH_MAX];
  } reply;
  if (!connected()) {
    return R_MM_FATAL;
  }
  if (!call(WIRE_ALLOC, size, &reply, sizeof reply) || reply.path[PATH_MAX - 1]) {
    return R_MM_FATAL;
  }
  if (reply.result != R_MM_OK) {
    return (int)reply.result;
  }
  struct mapping mapping = {.hard_addr = (unsigned int)reply.hard_addr,
                            .size = round_up(size, BOARD_PAGE),
                            .owned = true};
  int file = open(reply.path, O_RDWR | O_CLOEXEC | O_NOFOLLOW);
  int result = R_MM_FATAL;
  if (file >= 0) {
    result = reserve(file, mapping.size) ? add_mapping(mapping, file, 0, id) : R_MM_NOMEM;
    close(file);
  }
  if (result == R_MM_OK) {
    *hard_addr = mapping.hard_addr;
    *virt = mapped ? mappings->start : NULL;
  } else {
    free_at_manager(mapping.hard_addr);
  }
  return result;
}

static void warn_of_mistaken_flag(void) {
  fputs("softvsp: warning: a board refuses the mmngr flag 2; MMNGR_VA_SUPPORT_CACHED is 5\n",
        stderr);
}

static bool accept_lossy(const struct MM_FUNC *lossy) {
  if (!lossy || lossy->func != MM_FUNC_LOSSY_ENABLE) {
    return lossy && lossy->func == MM_FUNC_LOSSY_DISABLE;
  }
  if (lossy->type != MM_FUNC_TYPE_LOSSY_AREA || lossy->attr < MM_FUNC_FMT_LOSSY_YUVPLANAR ||
      lossy->attr > MM_FUNC_FMT_LOSSY_ARGB8888 || !lossy->conf) {
    return false;
  }
  *lossy->conf = MM_FUNC_STAT_LOSSY_SUPPORT;
  return true;
}

EXPORT int mmngr_alloc_in_user_ext(MMNGR_ID *id, size_t size, unsigned int *hard_addr, void **virt,
                                   unsigned int flag, void *mem_param) {
  if (!id || !size || !hard_addr || !virt || flag > MM_KERNELHEAP_CACHED ||
      (flag == MM_CARVEOUT_LOSSY && !accept_lossy(mem_param))) {
    return R_MM_PARE;
  }
  if (size > UINT_MAX) {
    return R_MM_NOMEM;
  }
  if (flag == MISTAKEN_CACHED_FLAG) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, warn_of_mistaken_flag);
    flag = MM_KERNELHEAP_CACHED;
  }
  bool mapped = flag == MM_KERNELHEAP || flag == MM_KERNELHEAP_CACHED;
  lock();
  int result = allocate(id, size, mapped, hard_addr, virt);
  unlock();
  return result;
}

EXPORT int mmngr_free_in_user_ext(MMNGR_ID id) {
  lock();
  struct mapping **at = find(id);
  struct mapping *mapping = *at;
  int result = R_MM_SEQE;
  if (mapping) {
    *at = mapping->next;
    result = mapping->owned ? free_at_manager(mapping->hard_addr) : R_MM_OK;
    munmap(mapping->start, mapping->size);
    free(mapping);
  }
  unlock();
  return result;
}

static int share(MMNGR_ID *id, size_t size, unsigned int hard_addr, void **virt) {
  struct location found =
      connected() ? allocation_open(manager, hard_addr) : (struct location){.file = -1};
  if (found.file < 0) {
    return R_MM_FATAL;
  }
  bool mapped = size <= found.remaining && found.offset % host_page() == 0 &&
                add_mapping((struct mapping){.size = round_up(size, BOARD_PAGE)}, found.file,
                            found.offset, id) == R_MM_OK;
  close(found.file);
  if (mapped) {
    *virt = mappings->start;
  }
  return mapped ? R_MM_OK : R_MM_FATAL;
}

EXPORT int mmngr_share_in_user_ext(MMNGR_ID *id, size_t size, unsigned int hard_addr, void **virt,
                                   void *mem_param) {
  (void)mem_param;
  if (!id || !size || !virt) {
    return R_MM_PARE;
  }
  lock();
  int result = share(id, size, hard_addr, virt);
  unlock();
  return result;
}

EXPORT int mmngr_flush(MMNGR_ID id, size_t offset, size_t length) {
  lock();
  const struct mapping *mapping = *find(id);
  bool inside = mapping && offset <= mapping->size && length <= mapping->size - offset;
  unlock();
  return inside ? R_MM_OK : R_MM_FATAL;
}

EXPORT int mmngr_inval(MMNGR_ID id, size_t offset, size_t length) {
  return mmngr_flush(id, offset, length);
}

EXPORT int mmngr_alloc_in_user(MMNGR_ID *id, unsigned long size, unsigned long *phy_addr,
                               unsigned long *hard_addr, unsigned long *virt, unsigned long flag) {
  if (!phy_addr || !hard_addr || !virt) {
    return R_MM_PARE;
  }
  unsigned int hard = 0;
  void *address = NULL;
  int result = mmngr_alloc_in_user_ext(id, size, &hard, &address, (unsigned int)flag, NULL);
  *phy_addr = ULONG_MAX;
  *hard_addr = hard;
  *virt = (uintptr_t)address;
  return result;
}

EXPORT int mmngr_share_in_user(MMNGR_ID *id, unsigned long size, unsigned long hard_addr,
                               unsigned long *virt) {
  if (!virt) {
    return R_MM_PARE;
  }
  void *address = NULL;
  int result = mmngr_share_in_user_ext(id, size, (unsigned int)hard_addr, &address, NULL);
  *virt = (uintptr_t)address;
  return result;
}

EXPORT int mmngr_free_in_user(MMNGR_ID id) { return mmngr_free_in_user_ext(id); }

EXPORT int mmngr_release_in_user_ext(MMNGR_ID id) { return mmngr_free_in_user_ext(id); }

EXPORT int mmngr_release_in_user(MMNGR_ID id) { return mmngr_free_in_user_ext(id); }
