/* Emulates what a board's kernel drivers do for /dev/rgnmm and for dmabufs. */
#ifndef SOFTVSP_DEVICES_H
#define SOFTVSP_DEVICES_H

#include "descriptors.h"

/* Answers an ioctl. Returns 0, or an errno: ENOTTY if the descriptor is not ours. */
int device_ioctl(int descriptor, unsigned int request, void *argument);

/* As mmap. Pages past the allocation's end are private zeros. */
void *dmabuf_map(struct dmabuf buffer, void *at, size_t length, int access, int flags,
                 size_t offset);

#endif
