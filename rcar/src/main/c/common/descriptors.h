/*
 * Emulates a board's dmabuf and /dev/rgnmm descriptors. Each is a memfd that holds no data and
 * whose name says what it stands for, so it keeps its meaning when it is duplicated or sent to
 * another process.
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
 * Returns a descriptor, or -1. A dmabuf may start in the middle of an allocation's file, which no
 * real descriptor can express. So this one is write-only: every mmap of it fails, and the preloaded
 * library then maps the allocation instead.
 */
int dmabuf_create(struct dmabuf buffer);

/* Reads the address and size from a descriptor. Returns false if it is not one of our dmabufs. */
bool dmabuf_identify(int descriptor, struct dmabuf *buffer);

/* Returns a descriptor, or -1. */
int rgnmm_create(bool close_on_exec);

bool is_rgnmm(int descriptor);

#endif
