/* libmmngrbuf: passes hardware memory around as dmabuf descriptors. */
#ifndef SOFTVSP_MMNGR_BUF_USER_PUBLIC_H
#define SOFTVSP_MMNGR_BUF_USER_PUBLIC_H

#include <stddef.h>

#include "softvsp/mmngr_results.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Makes a descriptor whose offset 0 maps the page that holds hard_addr. It does not keep the
 * memory allocated, and the range is not checked until it is mapped.
 */
int mmngr_export_start_in_user_ext(int *id, size_t size, unsigned int hard_addr, int *descriptor,
                                   void *mem_param);
int mmngr_export_start_in_user(int *id, unsigned long size, unsigned long hard_addr,
                               int *descriptor);

/* Closes the export's descriptor. */
int mmngr_export_end_in_user_ext(int id);
int mmngr_export_end_in_user(int id);

/* Gives the size and address that any process exported. Only 32 bits of hard_addr are written. */
int mmngr_import_start_in_user_ext(int *id, size_t *size, unsigned int *hard_addr, int descriptor,
                                   void *mem_param);
int mmngr_import_start_in_user(int *id, unsigned long *size, unsigned long *hard_addr,
                               int descriptor);

/* Leaves the descriptor open. */
int mmngr_import_end_in_user_ext(int id);
int mmngr_import_end_in_user(int id);

#ifdef __cplusplus
}
#endif

#endif
