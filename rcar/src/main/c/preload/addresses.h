/* Gives pointers the hardware addresses that /dev/rgnmm would. */
#ifndef SOFTVSP_ADDRESSES_H
#define SOFTVSP_ADDRESSES_H

#include <stdint.h>

/*
 * Returns the address of a pointer's page, and never reads it. That is the real address within an
 * allocation, and a stand-in for ordinary memory. It is never 0, even for a wild pointer, because
 * vspmfilter also asks about planes that do not exist.
 */
uint32_t address_of_page(uintptr_t pointer);

/* Returns the ordinary memory behind a stand-in address, or null. libvspm looks for this symbol. */
void *softvsp_ordinary_memory(uint32_t hard_addr);

#endif
