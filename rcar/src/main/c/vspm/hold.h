/*
 * Holds a callback back. Programs written for a board often start to wait only after entry, on a
 * condition with no flag, and hang if the job ends first.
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

/* Starts a hold, on the thread that is about to return from entry. */
struct hold hold_start(int64_t delay);

void hold_wait(const struct hold *hold);

#endif
