/* Another name for vspm_public.h. */
#ifndef SOFTVSP_FDPM_API_H
#define SOFTVSP_FDPM_API_H

#include "vspm_public.h"

#endif
