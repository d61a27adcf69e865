/* The kinds of memory. */
#ifndef SOFTVSP_MMNGR_PUBLIC_CMN_H
#define SOFTVSP_MMNGR_PUBLIC_CMN_H

#define MM_KERNELHEAP 0
#define MM_CARVEOUT 1
#define MM_CARVEOUT_SSP 3
#define MM_CARVEOUT_LOSSY 4
#define MM_KERNELHEAP_CACHED 5

#endif
