/*
 * Results: done, no manager, an id that is not open, a bad argument, no memory. They have no
 * brackets, because programs and Renesas's headers repeat them in exactly this spelling.
 */
#ifndef SOFTVSP_MMNGR_RESULTS_H
#define SOFTVSP_MMNGR_RESULTS_H

#define R_MM_OK 0
#define R_MM_FATAL -1
#define R_MM_SEQE -2
#define R_MM_PARE -3
#define R_MM_NOMEM -4

#endif
