/*
 * The preloaded library's entry points. It is in every process that "softvsp exec" starts, so each
 * hook passes a call on unchanged unless it concerns /dev/rgnmm or one of our dmabufs.
 */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>

#include "descriptors.h"
#include "devices.h"
#include "library.h"

/*
 * Defines hook_NAME under the symbol NAME. It cannot be called NAME in C, because system headers
 * may declare that as a macro or an inline function.
 */
#define HOOK(type, name, ...)                          \
  EXPORT type hook_##name(__VA_ARGS__) __asm__(#name); \
  type hook_##name(__VA_ARGS__)

/* The real function that a hook overrides, looked up on first use. */
#define NEXT(name)                          \
  ({                                        \
    static void *_Atomic next;              \
    if (!next)                              \
      next = dlsym(RTLD_NEXT, #name);       \
    (__typeof__(&hook_##name))(void *)next; \
  })

/* The variadic argument of open, which is there only if a file may be created. */
#define MODE(flags)                                                       \
  ({                                                                      \
    va_list rest;                                                         \
    va_start(rest, flags);                                                \
    bool creates = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE; \
    mode_t mode = creates ? va_arg(rest, mode_t) : 0;                     \
    va_end(rest);                                                         \
    mode;                                                                 \
  })

#define OPEN(name, ...) \
  (path && !strcmp(path, "/dev/rgnmm") ? rgnmm_create(flags & O_CLOEXEC) : NEXT(name)(__VA_ARGS__))

HOOK(int, open, const char *path, int flags, ...) { return OPEN(open, path, flags, MODE(flags)); }

HOOK(int, open64, const char *path, int flags, ...) {
  return OPEN(open64, path, flags, MODE(flags));
}

HOOK(int, openat, int folder, const char *path, int flags, ...) {
  return OPEN(openat, folder, path, flags, MODE(flags));
}

HOOK(int, openat64, int folder, const char *path, int flags, ...) {
  return OPEN(openat64, folder, path, flags, MODE(flags));
}

/* Programs built with _FORTIFY_SOURCE call these four. */
HOOK(int, __open_2, const char *path, int flags) { return OPEN(__open_2, path, flags); }

HOOK(int, __open64_2, const char *path, int flags) { return OPEN(__open64_2, path, flags); }

HOOK(int, __openat_2, int folder, const char *path, int flags) {
  return OPEN(__openat_2, folder, path, flags);
}

HOOK(int, __openat64_2, int folder, const char *path, int flags) {
  return OPEN(__openat64_2, folder, path, flags);
}

/*
 * The kernel fails every request on our emulated descriptors with ENOTTY, so only such failures are
 * examined.
 */
HOOK(int, ioctl, int descriptor, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  int result = NEXT(ioctl)(descriptor, request, argument);
  if (result != -1 || errno != ENOTTY) {
    return result;
  }
  errno = device_ioctl(descriptor, (unsigned int)request, argument);
  return errno ? -1 : 0;
}

/* Looked up at load time, not on first use: dlsym allocates, and the allocator calls mmap. */
static void *(*next_mmap)(void *, size_t, int, int, int, off_t);

__attribute__((constructor)) static void find_mmap(void) { next_mmap = dlsym(RTLD_NEXT, "mmap"); }

static void *map(void *at, size_t length, int access, int flags, int descriptor, off_t offset) {
  void *start = next_mmap
                    ? next_mmap(at, length, access, flags, descriptor, offset)
                    : (void *)syscall(SYS_mmap, at, length, access, flags, descriptor, offset);
  if (start != MAP_FAILED || errno != EACCES) {
    return start;
  }
  struct dmabuf buffer;
  if (dmabuf_identify(descriptor, &buffer)) {
    return dmabuf_map(buffer, at, length, access, flags, (size_t)offset);
  }
  errno = EACCES;
  return MAP_FAILED;
}

HOOK(void *, mmap, void *at, size_t length, int access, int flags, int descriptor, off_t offset) {
  return map(at, length, access, flags, descriptor, offset);
}

HOOK(void *, mmap64, void *at, size_t length, int access, int flags, int descriptor, off_t offset) {
  return map(at, length, access, flags, descriptor, offset);
}
