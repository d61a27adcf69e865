#include "descriptors.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define DMABUF_NAME "softvsp-dmabuf-%x-%zx"
#define RGNMM_NAME "softvsp-rgnmm"
#define MEMFD_PREFIX "/memfd:"

struct name {
  char text[96];
};

static struct name proc_path(int descriptor) {
  struct name connection;
  snprintf(connection.text, sizeof connection.text, "/proc/self/fd/%d", descriptor);
  return connection;
}

static struct name name_of(int descriptor) {
  struct name name = {""};
  bool found = readlink(proc_path(descriptor).text, name.text, sizeof name.text - 1) > 0;
  return found ? name : (struct name){""};
}

int dmabuf_create(struct dmabuf buffer) {
  struct name name;
  snprintf(name.text, sizeof name.text, DMABUF_NAME, buffer.hard_addr, buffer.size);
  int file = memfd_create(name.text, MFD_CLOEXEC | MFD_ALLOW_SEALING);
  if (file < 0) {
    return -1;
  }
  /* Programs seek to a dmabuf's end to learn its size. */
  bool sized = ftruncate(file, (off_t)buffer.size) == 0 &&
               fcntl(file, F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK) == 0;
  int descriptor = sized ? open(proc_path(file).text, O_WRONLY) : -1;
  close(file);
  return descriptor;
}

bool dmabuf_identify(int descriptor, struct dmabuf *buffer) {
  return sscanf(name_of(descriptor).text, MEMFD_PREFIX DMABUF_NAME, &buffer->hard_addr,
                &buffer->size) == 2;
}

int rgnmm_create(bool close_on_exec) {
  return memfd_create(RGNMM_NAME, close_on_exec ? MFD_CLOEXEC : 0);
}

bool is_rgnmm(int descriptor) {
  return !strncmp(name_of(descriptor).text, MEMFD_PREFIX RGNMM_NAME,
                  strlen(MEMFD_PREFIX RGNMM_NAME));
}
