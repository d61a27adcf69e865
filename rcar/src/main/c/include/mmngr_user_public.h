/* libmmngr: allocates memory that jobs can reach by its hardware address. */
#ifndef SOFTVSP_MMNGR_USER_PUBLIC_H
#define SOFTVSP_MMNGR_USER_PUBLIC_H

#include <stddef.h>

#include "mmngr_public_cmn.h"
#include "softvsp/mmngr_results.h"

/* flag: VA memory is mapped into the program, and PA memory has a null virt */
#define MMNGR_VA_SUPPORT MM_KERNELHEAP
#define MMNGR_VA_SUPPORT_CACHED MM_KERNELHEAP_CACHED
#define MMNGR_PA_SUPPORT MM_CARVEOUT
#define MMNGR_PA_SUPPORT_SSP MM_CARVEOUT_SSP
#define MMNGR_PA_SUPPORT_LOSSY MM_CARVEOUT_LOSSY

/* func, type, attr and *conf of MM_FUNC */
#define MM_FUNC_LOSSY_DISABLE 0
#define MM_FUNC_LOSSY_ENABLE 1
#define MM_FUNC_TYPE_LOSSY_AREA 1
#define MM_FUNC_TYPE_LOSSY_SHADOW 2
#define MM_FUNC_FMT_LOSSY_YUVPLANAR 1
#define MM_FUNC_FMT_LOSSY_YUV422INTLV 2
#define MM_FUNC_FMT_LOSSY_ARGB8888 3
#define MM_FUNC_STAT_LOSSY_NOT_SUPPORT 0
#define MM_FUNC_STAT_LOSSY_SUPPORT 1

#ifdef __cplusplus
extern "C" {
#endif

/* Names an allocation or a mapping. It is never 0. */
typedef int MMNGR_ID;

/* The mem_param of MMNGR_PA_SUPPORT_LOSSY. Such memory is supported, and loses nothing. */
struct MM_FUNC {
  unsigned int func;
  unsigned int type;
  unsigned int attr;
  unsigned int *conf;
};

/* Allocates whole pages of zeros, which last until they are freed or the process ends. */
int mmngr_alloc_in_user_ext(MMNGR_ID *id, size_t size, unsigned int *hard_addr, void **virt,
                            unsigned int flag, void *mem_param);
int mmngr_alloc_in_user(MMNGR_ID *id, unsigned long size, unsigned long *phy_addr,
                        unsigned long *hard_addr, unsigned long *virt, unsigned long flag);
int mmngr_free_in_user_ext(MMNGR_ID id);
int mmngr_free_in_user(MMNGR_ID id);

/* Maps part of any process's allocation, from the start of a page. */
int mmngr_share_in_user_ext(MMNGR_ID *id, size_t size, unsigned int hard_addr, void **virt,
                            void *mem_param);
int mmngr_share_in_user(MMNGR_ID *id, unsigned long size, unsigned long hard_addr,
                        unsigned long *virt);
int mmngr_release_in_user_ext(MMNGR_ID id);
int mmngr_release_in_user(MMNGR_ID id);
#define mmngr_debug_map_va_ext mmngr_share_in_user_ext
#define mmngr_debug_map_va mmngr_share_in_user
#define mmngr_debug_unmap_va_ext mmngr_release_in_user_ext
#define mmngr_debug_unmap_va mmngr_release_in_user

/* The memory is coherent, so these only check the id and the range. */
int mmngr_flush(MMNGR_ID id, size_t offset, size_t length);
int mmngr_inval(MMNGR_ID id, size_t offset, size_t length);

#ifdef __cplusplus
}
#endif

#endif
