/* What the two legacy interfaces share. */
#ifndef SOFTVSP_LEGACY_H
#define SOFTVSP_LEGACY_H

#include <stdint.h>

#include "library.h"
#include "vspm_public.h"

/* Initialises a member from the one of the same name in the legacy struct called "old". */
#define FROM_OLD(member) .member = old.member

/* The legacy structs keep hardware addresses in pointers. */
#define FROM_OLD_ADDRESS(member) .member = (unsigned int)(uintptr_t)old.member

/* The plane addresses and strides, which every picture has. */
#define FROM_OLD_PLANES                                                                           \
  FROM_OLD_ADDRESS(addr), FROM_OLD_ADDRESS(addr_c0), FROM_OLD_ADDRESS(addr_c1), FROM_OLD(stride), \
      FROM_OLD(stride_c)

#endif
