/* The file behind an allocation, which the manager names and any client may map. */
#ifndef SOFTVSP_ALLOCATION_H
#define SOFTVSP_ALLOCATION_H

#include <stddef.h>

/* Where a hardware address lies. */
struct location {
  int file;
  size_t offset;
  size_t remaining; /* the bytes from there to the end of the allocation's last page */
};

/* Asks the manager on this link. The file is -1 if no allocation holds the address. */
struct location allocation_open(int link, unsigned int hard_addr);

#endif
