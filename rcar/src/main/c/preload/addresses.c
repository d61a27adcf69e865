/*
 * Ordinary (malloc or stack) memory has no hardware address, so it is given a made-up 32-bit one: a
 * stand-in. Stand-ins lie below the manager's allocations, in 15 windows of 64 MiB. Each window
 * covers one aligned 32 MiB chunk of the program's memory and also the next chunk, because programs
 * add the offsets of chroma planes to an address.
 */
#include "addresses.h"

#include <inttypes.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "library.h"

enum { CHUNK = 32 << 20, WINDOW = 2 * CHUNK, WINDOWS = 15 };

/* The answer for an unmapped pointer. It is below the first window, so no job can use it. */
enum { UNMAPPED_ADDRESS = 0x10000 };

struct window {
  uintptr_t base;
  uint64_t last_use; /* 0 while unused */
  bool reused;       /* it covered another chunk before, whose stand-ins may still be in use */
  bool pages_looked_up[CHUNK / BOARD_PAGE];
};

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static struct window windows[WINDOWS];
static uint64_t use_counter;

static void lock(void) { pthread_mutex_lock(&mutex); }

static void unlock(void) { pthread_mutex_unlock(&mutex); }

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(lock, unlock, unlock); }

/* Returns the window that covers a chunk, evicting the least recently used if none does. */
static struct window *window_for(uintptr_t base) {
  struct window *oldest = windows;
  for (struct window *window = windows; window < windows + WINDOWS; window++) {
    if (window->last_use && window->base == base) {
      return window;
    }
    oldest = window->last_use < oldest->last_use ? window : oldest;
  }
  *oldest = (struct window){.base = base, .reused = oldest->last_use != 0};
  return oldest;
}

static uint32_t stand_in(uintptr_t page) {
  lock();
  struct window *window = window_for(round_down(page, CHUNK));
  window->last_use = ++use_counter;
  window->pages_looked_up[page % CHUNK / host_page()] = true;
  unlock();
  return (uint32_t)((size_t)(window - windows + 1) * WINDOW + page % CHUNK);
}

EXPORT void *softvsp_ordinary_memory(uint32_t hard_addr) {
  if (hard_addr < WINDOW || hard_addr / WINDOW > WINDOWS) {
    return NULL;
  }
  struct window *window = &windows[hard_addr / WINDOW - 1];
  size_t offset = hard_addr % WINDOW;
  lock();
  /* In a reused window, only pages looked up since then are safe from stale stand-ins. */
  bool current =
      window->last_use &&
      (!window->reused || (offset < CHUNK && window->pages_looked_up[offset / host_page()]));
  void *memory = current ? (void *)(window->base + offset) : NULL;
  if (current) {
    window->last_use = ++use_counter;
  }
  unlock();
  return memory;
}

/* The manager names an allocation's file after its address. Returns 0 for any other file. */
static uint32_t allocation_named(const char *path) {
  uint32_t hard_addr;
  const char *folder = strstr(path, "/softvsp-server-");
  bool live = folder && !strstr(folder, "(deleted)");
  return live && sscanf(folder, "/%*[^/]/%" SCNx32 "-", &hard_addr) == 1 ? hard_addr : 0;
}

/* /proc/self/maps lists allocations, shared views and dmabufs alike, however they were mapped. */
uint32_t address_of_page(uintptr_t pointer) {
  uintptr_t page = round_down(pointer, host_page());
  FILE *mappings = fopen("/proc/self/maps", "re");
  if (!mappings) {
    return stand_in(page);
  }
  uint32_t hard_addr = UNMAPPED_ADDRESS;
  char *line = NULL;
  size_t capacity = 0;
  while (getline(&line, &capacity, mappings) > 0) {
    uintptr_t start, end, offset;
    if (sscanf(line, "%" SCNxPTR "-%" SCNxPTR " %*s %" SCNxPTR, &start, &end, &offset) != 3 ||
        page < start) {
      break;
    }
    if (page < end) {
      uint32_t allocation = allocation_named(line);
      hard_addr = allocation ? (uint32_t)(allocation + offset + page - start) : stand_in(page);
      break;
    }
  }
  free(line);
  fclose(mappings);
  return hard_addr;
}
