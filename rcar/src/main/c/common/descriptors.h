/*
 * Stand-ins for a board's dmabufs and for /dev/rgnmm. Each is an empty memory file whose name says
 * what it stands for, so it keeps its meaning when it is duplicated or sent to another process.
 */
#ifndef SOFTVSP_DESCRIPTORS_H
#define SOFTVSP_DESCRIPTORS_H

#include <stdbool.h>
#include <stddef.h>

struct dmabuf {
  unsigned int hard_addr;
  size_t size;
};

/*
 * Returns a descriptor, or -1. A file cannot start in the middle of another, so the preloaded
 * library redirects mmap. The descriptor is write-only, so that any other mmap of it fails.
 */
int dmabuf_create(struct dmabuf buffer);

/* Returns false if the descriptor is no dmabuf. */
bool dmabuf_identify(int descriptor, struct dmabuf *buffer);

/* Returns a descriptor, or -1. */
int rgnmm_create(bool close_on_exec);

bool is_rgnmm(int descriptor);

#endif
