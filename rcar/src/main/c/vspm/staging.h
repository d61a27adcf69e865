/*
 * Runs jobs on ordinary (malloc or stack) memory, which the manager cannot reach. Planes are copied
 * into shared allocations, called bounce buffers, when the job is entered, and back before its
 * callback. So the manager sees, and records, a job like any other.
 */
#ifndef SOFTVSP_STAGING_H
#define SOFTVSP_STAGING_H

#include <pthread.h>

#include "snapshot.h"

/* A handle's idle bounce buffers. Fresh ones would cost a page fault for every 4 KiB of a job. */
struct staging_pool {
  pthread_mutex_t lock;
  struct bounce_buffer *idle; /* last used first */
};

/* One job's copies. */
struct staging;

/*
 * Copies in whatever the job reads at stand-in addresses, and redirects the snapshot to the copies.
 * *made is null if there is nothing to copy. On failure, it says why on stderr.
 */
bool staging_begin(struct staging_pool *pool, int connection, struct snapshot *snapshot,
                   struct staging **made);

/* Copies back what the job wrote. On failure, it says why on stderr. */
bool staging_copy_back(const struct staging *staging);

void staging_end(struct staging *staging);

void staging_pool_empty(struct staging_pool *pool);

#endif
