/* Gives pointers the hardware addresses that /dev/rgnmm would. */
#ifndef SOFTVSP_ADDRESSES_H
#define SOFTVSP_ADDRESSES_H

#include <stdint.h>

/*
 * Returns the hardware address of a pointer's page, without reading the page. That is the real
 * address within an allocation, and a stand-in (see addresses.c) for ordinary memory. It is never
 * 0, even for an invalid pointer, because GStreamer's vspmfilter also asks about planes that do not
 * exist.
 */
uint32_t address_of_page(uintptr_t pointer);

/* Returns the ordinary memory behind a stand-in address, or null. libvspm looks for this symbol. */
void *softvsp_ordinary_memory(uint32_t hard_addr);

#endif
