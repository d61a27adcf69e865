/* libvspm: runs VSP and FDP jobs on the manager that SOFTVSP_SOCKET names. */
#ifndef SOFTVSP_VSPM_PUBLIC_H
#define SOFTVSP_VSPM_PUBLIC_H

#include "fdp_drv.h"
#include "softvsp/fdp_legacy.h"
#include "softvsp/vsp_legacy.h"
#include "vsp_drv.h"
#include "vspm_cmn.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Called when a job has ended. A handle's callbacks run one at a time, on a thread of its own. */
typedef void (*PFN_VSPM_COMPLETE_CALLBACK)(unsigned long job_id, long result, void *user_data);

/* Opens a handle, which any thread of this process may use. */
long vspm_init_driver(void **handle, struct vspm_init_t *param);

/*
 * Cancels waiting jobs, waits for running ones and closes the handle. It fails if it is called from
 * one of that handle's callbacks.
 */
long vspm_quit_driver(void *handle);

/* Copies a job's structs and queues it. job_id may be null. A refused job has no callback. */
long vspm_entry_job(void *handle, unsigned long *job_id, char priority, struct vspm_job_t *job,
                    void *user_data, PFN_VSPM_COMPLETE_CALLBACK callback);

/* Cancels a waiting job. On an occupy handle, it stops whatever runs, with no callback. */
long vspm_cancel_job(void *handle, unsigned long job_id);

/* Reads an FDP handle's status. */
long vspm_get_status(void *handle, struct vspm_status_t *status);

#ifdef __cplusplus
}
#endif

#endif
