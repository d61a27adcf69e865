/* libmmngrbuf. A descriptor carries its own size and address, so the manager takes no part. */
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "descriptors.h"
#include "library.h"
#include "mmngr_buf_user_public.h"

/* An export or an import that has not ended. */
struct transfer {
  struct transfer *next;
  int id;
  int descriptor; /* -1 for an import */
  ino_t inode;
};

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static struct transfer *transfers;
static int last_id;

static void lock(void) { pthread_mutex_lock(&mutex); }

static void unlock(void) { pthread_mutex_unlock(&mutex); }

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(lock, unlock, unlock); }

static ino_t inode_of(int descriptor) {
  struct stat status;
  return fstat(descriptor, &status) == 0 ? status.st_ino : 0;
}

static struct transfer **find(int id) {
  struct transfer **at = &transfers;
  while (*at && (*at)->id != id) {
    at = &(*at)->next;
  }
  return at;
}

static bool start_transfer(int descriptor, int *id) {
  struct transfer *transfer = malloc(sizeof *transfer);
  if (!transfer) {
    return false;
  }
  lock();
  do {
    last_id = last_id % INT_MAX + 1;
  } while (*find(last_id));
  *transfer = (struct transfer){transfers, *id = last_id, descriptor, inode_of(descriptor)};
  transfers = transfer;
  unlock();
  return true;
}

static int end_transfer(int id, bool is_export) {
  lock();
  struct transfer **at = find(id);
  struct transfer *transfer = *at && ((*at)->descriptor >= 0) == is_export ? *at : NULL;
  if (transfer) {
    *at = transfer->next;
  }
  unlock();
  if (!transfer) {
    return R_MM_FATAL;
  }
  /* GStreamer closes the descriptor itself, and by now its number may be another file's. */
  if (is_export && inode_of(transfer->descriptor) == transfer->inode) {
    close(transfer->descriptor);
  }
  free(transfer);
  return R_MM_OK;
}

EXPORT int mmngr_export_start_in_user_ext(int *id, size_t size, unsigned int hard_addr,
                                          int *descriptor, void *mem_param) {
  (void)mem_param;
  if (!id || !descriptor || !size) {
    return R_MM_PARE;
  }
  int created = dmabuf_create((struct dmabuf){hard_addr, size});
  if (created < 0) {
    return R_MM_FATAL;
  }
  if (!start_transfer(created, id)) {
    close(created);
    return R_MM_FATAL;
  }
  *descriptor = created;
  return R_MM_OK;
}

EXPORT int mmngr_import_start_in_user_ext(int *id, size_t *size, unsigned int *hard_addr,
                                          int descriptor, void *mem_param) {
  (void)mem_param;
  if (!id || !size || !hard_addr) {
    return R_MM_PARE;
  }
  struct dmabuf buffer;
  if (!dmabuf_identify(descriptor, &buffer) || !start_transfer(-1, id)) {
    return R_MM_FATAL;
  }
  *size = buffer.size;
  *hard_addr = buffer.hard_addr;
  return R_MM_OK;
}

EXPORT int mmngr_export_end_in_user_ext(int id) { return end_transfer(id, true); }

EXPORT int mmngr_import_end_in_user_ext(int id) { return end_transfer(id, false); }

EXPORT int mmngr_export_start_in_user(int *id, unsigned long size, unsigned long hard_addr,
                                      int *descriptor) {
  return mmngr_export_start_in_user_ext(id, size, (unsigned int)hard_addr, descriptor, NULL);
}

EXPORT int mmngr_import_start_in_user(int *id, unsigned long *size, unsigned long *hard_addr,
                                      int descriptor) {
  return mmngr_import_start_in_user_ext(id, size, (unsigned int *)hard_addr, descriptor, NULL);
}

EXPORT int mmngr_export_end_in_user(int id) { return end_transfer(id, true); }

EXPORT int mmngr_import_end_in_user(int id) { return end_transfer(id, false); }
