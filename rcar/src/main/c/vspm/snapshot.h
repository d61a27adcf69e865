/*
 * Copies a job's structs out of the caller's memory, whose pointers may be invalid. Each copy is
 * sent with its original address, so that the manager can follow the pointers between them.
 */
#ifndef SOFTVSP_SNAPSHOT_H
#define SOFTVSP_SNAPSHOT_H

#include "vspm_public.h"
#include "wire.h"

/* Five sources with full palettes take 12 KiB, and all other structs under 2 KiB. */
enum { SNAPSHOT_WORDS = 2048 };

/* Five sources with alpha planes, the destination, the LUT and the CLU. */
enum { MAX_PLANES = 5 * 4 + 3 + 2 };

struct snapshot {
  /* The body of an ENTRY request. */
  struct {
    uint64_t cookie;
    int64_t priority;
    uint64_t type;
    uint64_t start;
    uint64_t blocks[SNAPSHOT_WORDS]; /* each an address, a length and padded bytes */
  } entry;
  size_t words;
  unsigned int *addresses[MAX_PLANES]; /* the copies of its hardware address members */
  size_t address_count;
  bool failed;
  void *hgo_result;
  void *hgt_result;
};

/* Copies every struct that the job reaches. Returns false if a pointer is unreadable. */
bool snapshot_take(struct snapshot *snapshot, const struct vspm_job_t *job);

/* Returns how many bytes of the entry are in use. */
size_t snapshot_length(const struct snapshot *snapshot);

#endif
