/*
 * Delays a callback. Programs written for a board often start to wait only after vspm_entry_job
 * returns, on a condition variable with no predicate, and hang if the job has ended by then.
 */
#ifndef SOFTVSP_HOLD_H
#define SOFTVSP_HOLD_H

#include <stdint.h>
#include <sys/types.h>
#include <time.h>

/* Times are in nanoseconds. */
struct hold {
  int64_t delay;
  int64_t due;
  pid_t caller;
  clockid_t caller_clock;
  int64_t caller_due;
};

/* Returns the delay that SOFTVSP_CALLBACK_DELAY_US sets, or the default. */
int64_t hold_delay(void);

/* Starts the delay. Call it on the thread that is about to return from vspm_entry_job. */
struct hold hold_start(int64_t delay);

void hold_wait(const struct hold *hold);

#endif
