#include "hold.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { MICROSECOND = 1000, SECOND = 1000000000 };
enum { DEFAULT_DELAY_US = 2000, MAX_DELAY_US = 10000000, POLL_US = 200 };

static int64_t now(clockid_t clock) {
  struct timespec time;
  return clock_gettime(clock, &time) == 0 ? time.tv_sec * SECOND + time.tv_nsec : -1;
}

static void sleep_until(int64_t due) {
  struct timespec time = {due / SECOND, due % SECOND};
  while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL) == EINTR) {
  }
}

int64_t hold_delay(void) {
  const char *text = getenv("SOFTVSP_CALLBACK_DELAY_US");
  if (text && *text) {
    char *end;
    long micros = strtol(text, &end, 10);
    if (!*end && micros >= 0 && micros <= MAX_DELAY_US) {
      return micros * MICROSECOND;
    }
    fprintf(stderr, "softvsp: SOFTVSP_CALLBACK_DELAY_US must be 0 to %d; using %d\n", MAX_DELAY_US,
            DEFAULT_DELAY_US);
  }
  return DEFAULT_DELAY_US * MICROSECOND;
}

struct hold hold_start(int64_t delay) {
  struct hold hold = {.delay = delay};
  if (delay > 0) {
    hold.caller = (pid_t)syscall(SYS_gettid);
    pthread_getcpuclockid(pthread_self(), &hold.caller_clock);
    hold.caller_due = now(hold.caller_clock) + delay;
    hold.due = now(CLOCK_MONOTONIC) + delay;
  }
  return hold;
}

/* Whether a thread is running, or waiting for a processor or a page. */
static bool is_runnable(pid_t thread) {
  char path[48];
  char status[64] = "";
  snprintf(path, sizeof path, "/proc/self/task/%d/stat", (int)thread);
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) {
    return false;
  }
  const char *name_end = read(file, status, sizeof status - 1) > 0 ? strrchr(status, ')') : NULL;
  close(file);
  return name_end && (!strncmp(name_end, ") R", 3) || !strncmp(name_end, ") D", 3));
}

void hold_wait(const struct hold *hold) {
  if (hold->delay == 0) {
    return;
  }
  sleep_until(hold->due);
  /*
   * On a busy machine the caller may not have been scheduled yet. Wait up to a second more, until
   * it sleeps or has used as much CPU time as the delay.
   */
  while (now(CLOCK_MONOTONIC) < hold->due + SECOND && now(hold->caller_clock) < hold->caller_due &&
         is_runnable(hold->caller)) {
    sleep_until(now(CLOCK_MONOTONIC) + POLL_US * MICROSECOND);
  }
}
