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
  bool accepted; /* the manager has replied to its ENTRY */
  bool aborted;  /* cancelled on an occupied channel, so it may never be reported */
};

struct callbacks {
  int connection;
  int64_t delay;
  pthread_t thread;
  pthread_mutex_t lock;
  pthread_cond_t answered;
  struct pending *jobs; /* oldest first */
  uint64_t last_cookie;
  bool ended;
  struct callbacks *awaited; /* the handle that one of these callbacks is quitting, if any */
};

/*
 * Starts the thread, which reads completions until the connection closes, and then calls back the
 * remaining jobs with R_VSPM_DRIVER_ERR.
 */
bool callbacks_start(struct callbacks *callbacks, int connection);

/* Returns the callbacks that the calling thread runs, or null if it is not a callback thread. */
struct callbacks *callbacks_current(void);

/* Waits for the last callback. */
void callbacks_join(struct callbacks *callbacks);

void pending_free(struct pending *job);

/* Takes ownership of an allocated job and gives it a cookie, unless the connection has closed. */
bool callbacks_add(struct callbacks *callbacks, struct pending *job);

/* Marks an added job as accepted by the manager. The callback thread may free it from now on. */
void callbacks_accept(struct callbacks *callbacks, struct pending *job, unsigned long id);

/* Frees an added job that the manager refused. */
void callbacks_refuse(struct callbacks *callbacks, struct pending *job);

/* Marks all jobs so far as aborted, so that they are owed no callback. */
void callbacks_abort(struct callbacks *callbacks);

#endif
