/* libmmngrbuf. A descriptor carries its own size and address, so the manager takes no part. */
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "descriptors.h"
#include "library.h"
#include "mmngr_buf_user_public.h"

/* An export or an import that has not ended. */
struct use {
  struct use *next;
  int id;
  int descriptor; /* -1 for an import */
  ino_t inode;
};

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static struct use *uses;
static int last_id;

static void lock(void) { pthread_mutex_lock(&mutex); }

static void unlock(void) { pthread_mutex_unlock(&mutex); }

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(lock, unlock, unlock); }

static ino_t inode_of(int descriptor) {
  struct stat status;
  return fstat(descriptor, &status) == 0 ? status.st_ino : 0;
}

static struct use **find(int id) {
  struct use **at = &uses;
  while (*at && (*at)->id != id) {
    at = &(*at)->next;
  }
  return at;
}

static bool start(int descriptor, int *id) {
  struct use *use = malloc(sizeof *use);
  if (!use) {
    return false;
  }
  lock();
  do {
    last_id = last_id % INT_MAX + 1;
  } while (*find(last_id));
  *use = (struct use){uses, *id = last_id, descriptor, inode_of(descriptor)};
  uses = use;
  unlock();
  return true;
}

static int end(int id, bool is_export) {
  lock();
  struct use **at = find(id);
  struct use *use = *at && ((*at)->descriptor >= 0) == is_export ? *at : NULL;
  if (use) {
    *at = use->next;
  }
  unlock();
  if (!use) {
    return R_MM_FATAL;
  }
  /* GStreamer closes the descriptor itself, and by now its number may be another file's. */
  if (is_export && inode_of(use->descriptor) == use->inode) {
    close(use->descriptor);
  }
  free(use);
  return R_MM_OK;
}

EXPORT int mmngr_export_start_in_user_ext(int *id, size_t size, unsigned int hard_addr,
                                          int *descriptor, void *mem_param) {
  (void)mem_param;
  if (!id || !descriptor || !size) {
    return R_MM_PARE;
  }
  int made = dmabuf_create((struct dmabuf){hard_addr, size});
  if (made < 0) {
    return R_MM_FATAL;
  }
  if (!start(made, id)) {
    close(made);
    return R_MM_FATAL;
  }
  *descriptor = made;
  return R_MM_OK;
}

EXPORT int mmngr_import_start_in_user_ext(int *id, size_t *size, unsigned int *hard_addr,
                                          int descriptor, void *mem_param) {
  (void)mem_param;
  if (!id || !size || !hard_addr) {
    return R_MM_PARE;
  }
  struct dmabuf buffer;
  if (!dmabuf_identify(descriptor, &buffer) || !start(-1, id)) {
    return R_MM_FATAL;
  }
  *size = buffer.size;
  *hard_addr = buffer.hard_addr;
  return R_MM_OK;
}

EXPORT int mmngr_export_end_in_user_ext(int id) { return end(id, true); }

EXPORT int mmngr_import_end_in_user_ext(int id) { return end(id, false); }

EXPORT int mmngr_export_start_in_user(int *id, unsigned long size, unsigned long hard_addr,
                                      int *descriptor) {
  return mmngr_export_start_in_user_ext(id, size, (unsigned int)hard_addr, descriptor, NULL);
}

EXPORT int mmngr_import_start_in_user(int *id, unsigned long *size, unsigned long *hard_addr,
                                      int descriptor) {
  return mmngr_import_start_in_user_ext(id, size, (unsigned int *)hard_addr, descriptor, NULL);
}

EXPORT int mmngr_export_end_in_user(int id) { return end(id, true); }

EXPORT int mmngr_import_end_in_user(int id) { return end(id, false); }
