/* A handle's unfinished jobs, and the thread that calls each back once. */
#ifndef SOFTVSP_CALLBACKS_H
#define SOFTVSP_CALLBACKS_H

#include <pthread.h>

#include "hold.h"
#include "staging.h"
#include "vspm_public.h"
#include "wire.h"

struct pending {
  struct pending *next;
  uint64_t cookie;
  unsigned long id;
  PFN_VSPM_COMPLETE_CALLBACK callback;
  void *user_data;
  void *hgo_result;
  void *hgt_result;
  struct staging *staging;
  struct hold hold;
  bool accepted; /* entry has had its answer */
  bool aborted;  /* an occupy cancel came after it, so it may never be reported */
};

struct callbacks {
  int link;
  int64_t delay;
  pthread_t thread;
  pthread_mutex_t lock;
  pthread_cond_t answered;
  struct pending *jobs; /* oldest first */
  uint64_t last_cookie;
  bool ended;
  struct callbacks *awaited; /* those that a callback of these is waiting for, in a quit */
};

/* Starts the thread, which reads the link until it closes and then fails the jobs that are left. */
bool callbacks_start(struct callbacks *callbacks, int link);

/* Returns the callbacks whose thread is calling, or null. */
struct callbacks *callbacks_current(void);

/* Waits for the last callback. */
void callbacks_join(struct callbacks *callbacks);

void pending_free(struct pending *job);

/* Takes over an allocated job and gives it a cookie, unless the link has closed. */
bool callbacks_add(struct callbacks *callbacks, struct pending *job);

/* Tells that entry accepted an added job, which may be freed from now on. */
void callbacks_accept(struct callbacks *callbacks, struct pending *job, unsigned long id);

/* Frees an added job that entry refused. */
void callbacks_refuse(struct callbacks *callbacks, struct pending *job);

/* Tells that the jobs so far are owed no callback. */
void callbacks_abort(struct callbacks *callbacks);

#endif
