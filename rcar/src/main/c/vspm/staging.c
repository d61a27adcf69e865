#include "staging.h"

#include <stdio.h>
#include <stdlib.h>

#include "checked.h"
#include "mmngr_user_public.h"

/* Byte swaps stay within aligned groups of this size. */
enum { SWAP_GROUP = 16 };
enum { MAX_IDLE_BUFFERS = 32, MAX_IDLE_BYTES = 256 << 20 };

/* From the preloaded library. If that is not loaded, this is null and no staging is needed. */
extern void *softvsp_ordinary_memory(uint32_t hard_addr)
    __attribute__((weak, visibility("default")));

/* Rows that a job reads or writes, as the manager describes them. */
struct plane {
  uint64_t hard_addr;
  uint64_t skip; /* from hard_addr to the first row */
  uint64_t stride;
  uint64_t row_bytes;
  uint64_t rows;
  uint64_t swap_mask; /* byte i lies at address i ^ swap_mask */
  uint64_t written;
};

struct bounce_buffer {
  struct bounce_buffer *next;
  MMNGR_ID id;
  unsigned int hard_addr;
  char *bytes;
  size_t size;
};

struct staging {
  struct staging_pool *pool;
  struct bounce_buffer *buffers;
  size_t count;
  struct staged_plane {
    struct plane plane;
    /* The program's page that holds the plane's address, and the copy of that page. */
    char *original;
    struct bounce_buffer *copy;
  } planes[MAX_PLANES];
};

static void discard(struct bounce_buffer *buffer) {
  while (buffer) {
    struct bounce_buffer *next = buffer->next;
    mmngr_free_in_user_ext(buffer->id);
    free(buffer);
    buffer = next;
  }
}

/* Takes an idle buffer that is large enough but at most twice the size, or allocates one. */
static struct bounce_buffer *take(struct staging_pool *pool, size_t size) {
  pthread_mutex_lock(&pool->lock);
  struct bounce_buffer **at = &pool->idle;
  while (*at && ((*at)->size < size || (*at)->size / 2 > size)) {
    at = &(*at)->next;
  }
  struct bounce_buffer *buffer = *at;
  if (buffer) {
    *at = buffer->next;
  }
  pthread_mutex_unlock(&pool->lock);
  if (buffer || !(buffer = malloc(sizeof *buffer))) {
    return buffer;
  }
  buffer->size = size;
  if (mmngr_alloc_in_user_ext(&buffer->id, size, &buffer->hard_addr, (void **)&buffer->bytes,
                              MMNGR_VA_SUPPORT, NULL) != R_MM_OK) {
    free(buffer);
    return NULL;
  }
  return buffer;
}

void staging_end(struct staging *staging) {
  if (!staging) {
    return;
  }
  struct staging_pool *pool = staging->pool;
  pthread_mutex_lock(&pool->lock);
  while (staging->buffers) {
    struct bounce_buffer *buffer = staging->buffers;
    staging->buffers = buffer->next;
    buffer->next = pool->idle;
    pool->idle = buffer;
  }
  struct bounce_buffer **at = &pool->idle;
  size_t bytes = 0;
  for (int kept = 0; *at && kept < MAX_IDLE_BUFFERS && bytes < MAX_IDLE_BYTES; kept++) {
    bytes += (*at)->size;
    at = &(*at)->next;
  }
  struct bounce_buffer *surplus = *at;
  *at = NULL;
  pthread_mutex_unlock(&pool->lock);
  discard(surplus);
  free(staging);
}

void staging_pool_empty(struct staging_pool *pool) {
  discard(pool->idle);
  pool->idle = NULL;
}

/* Offsets count from the start of a page, so that a copy is aligned as its original is. */
static size_t start_of(const struct plane *plane) {
  return plane->hard_addr % BOARD_PAGE + plane->skip;
}

static size_t end_of(const struct plane *plane) {
  return start_of(plane) + (plane->rows - 1) * plane->stride + plane->row_bytes;
}

/* Planes at one address share a copy, which must hold them all. */
static struct bounce_buffer *buffer_for(struct staging *staging, uint64_t hard_addr) {
  size_t size = 0;
  for (const struct staged_plane *other = staging->planes; other < staging->planes + staging->count;
       other++) {
    if (other->plane.hard_addr == hard_addr && other->copy) {
      return other->copy;
    }
    if (other->plane.hard_addr == hard_addr && end_of(&other->plane) > size) {
      size = end_of(&other->plane);
    }
  }
  struct bounce_buffer *buffer = take(staging->pool, round_up(size, BOARD_PAGE));
  if (buffer) {
    buffer->next = staging->buffers;
    staging->buffers = buffer;
  }
  return buffer;
}

static bool report_failure(const struct staged_plane *staged, const char *fault) {
  fprintf(stderr, "softvsp: the %zu bytes of a plane at %p cannot be %s\n",
          end_of(&staged->plane) - start_of(&staged->plane),
          (void *)(staged->original + start_of(&staged->plane)), fault);
  return false;
}

static bool copy_in(struct staging *staging, struct staged_plane *staged) {
  if (!(staged->copy = buffer_for(staging, staged->plane.hard_addr))) {
    return report_failure(staged, "given shared memory");
  }
  size_t from = round_down(start_of(&staged->plane), SWAP_GROUP);
  size_t to = round_up(end_of(&staged->plane), SWAP_GROUP);
  return staged->plane.written ||
         checked_copy(staged->copy->bytes + from, staged->original + from, to - from) ||
         report_failure(staged, "read");
}

static bool copy_span_back(const struct staged_plane *staged, size_t from, size_t to) {
  return checked_copy(staged->original + from, staged->copy->bytes + from, to - from);
}

/*
 * With a byte swap, a row's ends may fill only part of a swap group. The other bytes there may
 * belong to other data, so such groups are copied byte by byte.
 */
static bool copy_row_back(const struct staged_plane *staged, size_t from, size_t to) {
  size_t mask = staged->plane.swap_mask;
  bool copied = true;
  for (; mask && from < to && from % SWAP_GROUP; from++) {
    copied &= copy_span_back(staged, from ^ mask, (from ^ mask) + 1);
  }
  for (; mask && from < to && to % SWAP_GROUP; to--) {
    copied &= copy_span_back(staged, (to - 1) ^ mask, ((to - 1) ^ mask) + 1);
  }
  return copied && copy_span_back(staged, from, to);
}

static bool copy_back(const struct staged_plane *staged) {
  const struct plane *plane = &staged->plane;
  if (plane->stride <= plane->row_bytes) {
    return copy_row_back(staged, start_of(plane), end_of(plane));
  }
  for (size_t row = start_of(plane); row < end_of(plane); row += plane->stride) {
    if (!copy_row_back(staged, row, row + plane->row_bytes)) {
      return false;
    }
  }
  return true;
}

bool staging_copy_back(const struct staging *staging) {
  for (size_t i = 0; staging && i < staging->count; i++) {
    if (staging->planes[i].plane.written && !copy_back(&staging->planes[i])) {
      return report_failure(&staging->planes[i], "written");
    }
  }
  return true;
}

/* Returns the ordinary memory behind an address, if one of the job's members holds that address. */
static char *ordinary_memory_of(const struct snapshot *snapshot, uint64_t hard_addr) {
  for (size_t i = 0; i < snapshot->address_count; i++) {
    if (*snapshot->addresses[i] == hard_addr) {
      return softvsp_ordinary_memory((uint32_t)hard_addr);
    }
  }
  return NULL;
}

static bool has_stand_ins(const struct snapshot *snapshot) {
  for (size_t i = 0; softvsp_ordinary_memory && i < snapshot->address_count; i++) {
    if (softvsp_ordinary_memory(*snapshot->addresses[i])) {
      return true;
    }
  }
  return false;
}

/*
 * Asks the manager which planes the job touches, and keeps those in ordinary memory. The manager
 * lists none for a job that it would refuse.
 */
static bool list_planes(struct staging *staging, int connection, const struct snapshot *snapshot) {
  struct {
    int64_t result;
    struct plane planes[MAX_PLANES];
  } reply;
  if (!wire_call(connection, WIRE_PLANES, &snapshot->entry, snapshot_length(snapshot), &reply,
                 sizeof reply)) {
    return false;
  }
  for (const struct plane *plane = reply.planes; plane < reply.planes + MAX_PLANES; plane++) {
    char *original = plane->rows ? ordinary_memory_of(snapshot, plane->hard_addr) : NULL;
    if (original) {
      staging->planes[staging->count++] =
          (struct staged_plane){*plane, original - plane->hard_addr % BOARD_PAGE, NULL};
    }
  }
  return true;
}

static void redirect(struct snapshot *snapshot, const struct staged_plane *staged) {
  for (size_t i = 0; i < snapshot->address_count; i++) {
    if (*snapshot->addresses[i] == staged->plane.hard_addr) {
      *snapshot->addresses[i] = staged->copy->hard_addr + staged->plane.hard_addr % BOARD_PAGE;
    }
  }
}

bool staging_begin(struct staging_pool *pool, int connection, struct snapshot *snapshot,
                   struct staging **made) {
  *made = NULL;
  if (!has_stand_ins(snapshot)) {
    return true;
  }
  struct staging *staging = calloc(1, sizeof *staging);
  if (!staging) {
    return false;
  }
  staging->pool = pool;
  bool ready = list_planes(staging, connection, snapshot);
  for (size_t i = 0; ready && i < staging->count; i++) {
    if ((ready = copy_in(staging, &staging->planes[i]))) {
      redirect(snapshot, &staging->planes[i]);
    }
  }
  if (ready) {
    *made = staging;
  } else {
    staging_end(staging);
  }
  return ready;
}
