/* What every source file needs. */
#ifndef SOFTVSP_LIBRARY_H
#define SOFTVSP_LIBRARY_H

#include <stddef.h>
#include <unistd.h>

#if !defined(__LP64__) || __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "SoftVSP's libraries need a 64-bit little-endian machine"
#endif

#define EXPORT __attribute__((visibility("default")))
#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* The page size of an R-Car board. The host's may be larger. */
enum { BOARD_PAGE = 4096 };

/* The sizes of the buffers that the driver needs for the two histograms. */
enum { HGO_BYTES = 1088, HGT_BYTES = 800 };

static inline size_t host_page(void) { return (size_t)sysconf(_SC_PAGESIZE); }

static inline size_t round_down(size_t size, size_t unit) { return size - size % unit; }

static inline size_t round_up(size_t size, size_t unit) {
  return round_down(size + unit - 1, unit);
}

#endif
