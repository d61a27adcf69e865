/*
 * The results of libmmngr and libmmngrbuf. The values have no brackets, because programs and
 * Renesas's headers redefine them in exactly this spelling.
 */
#ifndef SOFTVSP_MMNGR_RESULTS_H
#define SOFTVSP_MMNGR_RESULTS_H

#define R_MM_OK 0
#define R_MM_FATAL -1 /* no manager, or the request failed */
#define R_MM_SEQE -2  /* the id is not open */
#define R_MM_PARE -3  /* a bad argument */
#define R_MM_NOMEM -4 /* out of memory */

#endif
