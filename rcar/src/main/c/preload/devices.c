#include "devices.h"

#include <errno.h>
#include <linux/dma-buf.h>
#include <linux/ioctl.h>
#include <stdio.h>
#include <sys/mman.h>

#include "addresses.h"
#include "allocation.h"
#include "checked.h"
#include "wire.h"

/* The argument of an address look-up. The caller zeroes it, and sets the pointer. */
struct query {
  uint64_t size;
  uint64_t physical_addr;
  uint32_t hard_addr;
  uint32_t padding;
  uintptr_t pointer;
  uint64_t kernel_pointer;
  uint64_t flag;
};

struct cache_range {
  size_t offset;
  size_t length;
};

#define RGNMM 'm'
#define RGNMM_LOOK_UP _IOWR(RGNMM, 7, struct query)
#define RGNMM_LOOK_UP_RENUMBERED _IOWR(RGNMM, 9, struct query)
#define RGNMM_FLUSH _IOWR(RGNMM, 7, struct cache_range)
#define RGNMM_INVALIDATE _IOWR(RGNMM, 8, struct cache_range)

static bool answer(struct query *query, uintptr_t pointer) {
  uint32_t hard_addr = address_of_page(pointer);
  return checked_copy(&query->hard_addr, &hard_addr, sizeof hard_addr);
}

/*
 * Programs pass either one query or an array of two, with the same ioctl number. So the bytes after
 * the first query count as a second only if they are all zero apart from the pointer. If the
 * pointer is null too, any 48 zero bytes would match, so that counts only in a program that has
 * already passed two.
 */
static bool is_second_query(const struct query *query) {
  static _Atomic bool passes_two;
  if (query->size || query->physical_addr || query->hard_addr || query->padding ||
      query->kernel_pointer || query->flag) {
    return false;
  }
  if (query->pointer) {
    passes_two = true;
  }
  return passes_two;
}

static int look_up(struct query *queries) {
  struct query first;
  struct query second;
  if (!checked_copy(&first, queries, sizeof first) || !answer(queries, first.pointer)) {
    return EFAULT;
  }
  if (checked_copy(&second, queries + 1, sizeof second) && is_second_query(&second)) {
    answer(queries + 1, second.pointer);
  }
  return 0;
}

static int rgnmm_ioctl(unsigned int request, void *argument) {
  switch (request) {
    case RGNMM_LOOK_UP:
    case RGNMM_LOOK_UP_RENUMBERED:
      return look_up(argument);
    case RGNMM_FLUSH:
    case RGNMM_INVALIDATE:
      return 0;
    default:
      fprintf(stderr, "softvsp: /dev/rgnmm has no request 0x%X here; allocate with libmmngr.so\n",
              request);
      return ENOTTY;
  }
}

int device_ioctl(int descriptor, unsigned int request, void *argument) {
  if (_IOC_TYPE(request) == RGNMM && is_rgnmm(descriptor)) {
    return rgnmm_ioctl(request, argument);
  }
  /* The memory is coherent, so there is nothing to synchronise. */
  struct dmabuf buffer;
  return request == DMA_BUF_IOCTL_SYNC && dmabuf_identify(descriptor, &buffer) ? 0 : ENOTTY;
}

static struct location locate(unsigned int hard_addr) {
  int connection = wire_connect();
  if (connection < 0) {
    return (struct location){.file = -1};
  }
  struct location found = allocation_open(connection, hard_addr);
  close(connection);
  return found;
}

static void *fail(int cause) {
  errno = cause;
  return MAP_FAILED;
}

void *dmabuf_map(struct dmabuf buffer, void *at, size_t length, int access, int flags,
                 size_t offset) {
  size_t page = host_page();
  size_t exported = round_up(buffer.hard_addr % page + buffer.size, page);
  if (offset > exported || length > exported - offset) {
    return fail(EINVAL);
  }
  struct location found = locate(buffer.hard_addr);
  if (found.file < 0) {
    return fail(ENXIO);
  }
  size_t first = round_down(found.offset, page) + offset;
  size_t end = found.offset + found.remaining;
  size_t backed = first >= end ? 0 : end - first < length ? end - first : length;
  int placement = flags & ~(MAP_SHARED | MAP_PRIVATE);
  void *start = mmap(at, length, access, placement | MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  int sharing = flags & (MAP_SHARED | MAP_PRIVATE);
  bool mapped = start != MAP_FAILED &&
                (!backed || mmap(start, backed, access, sharing | MAP_FIXED, found.file,
                                 (off_t)first) != MAP_FAILED);
  int cause = errno;
  if (!mapped && start != MAP_FAILED) {
    munmap(start, length);
  }
  close(found.file);
  return mapped ? start : fail(cause);
}
