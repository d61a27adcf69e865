#include "checked.h"

#include <errno.h>
#include <string.h>
#include <sys/uio.h>
#include <unistd.h>

bool checked_copy(void *to, const void *from, size_t length) {
  struct iovec target = {to, length};
  struct iovec source = {(void *)from, length};
  ssize_t copied = process_vm_readv(getpid(), &target, 1, &source, 1, 0);
  if (copied < 0 && errno != EFAULT) {
    /* Some containers and emulators lack process_vm_readv. There the pointers must be trusted. */
    memcpy(to, from, length);
    return true;
  }
  return copied == (ssize_t)length;
}

bool checked_read_struct(void *to, const void *from, size_t length, bool *failed) {
  bool copied = from && checked_copy(to, from, length);
  *failed |= from && !copied;
  return copied;
}
