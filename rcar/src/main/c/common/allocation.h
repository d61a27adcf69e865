/* The file behind an allocation, which the manager names and any client may map. */
#ifndef SOFTVSP_ALLOCATION_H
#define SOFTVSP_ALLOCATION_H

#include <stddef.h>

/* A hardware address as an open file and an offset in it. */
struct location {
  int file;
  size_t offset;
  size_t remaining; /* the bytes from there to the end of the allocation's last page */
};

/*
 * Asks the manager where an address lies, and opens that file, which the caller must close. The
 * file is -1 if no allocation holds the address.
 */
struct location allocation_open(int connection, unsigned int hard_addr);

#endif
