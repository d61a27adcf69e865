/* What the two legacy interfaces share. */
#ifndef SOFTVSP_LEGACY_H
#define SOFTVSP_LEGACY_H

#include <stdint.h>

#include "library.h"
#include "vspm_public.h"

/* Initialises a member from the one of the same name in the legacy struct "old". */
#define SAME(member) .member = old.member

/* The legacy structs keep hardware addresses in pointers. */
#define SAME_ADDRESS(member) .member = (unsigned int)(uintptr_t)old.member

#endif
