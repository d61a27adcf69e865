/* libvspm. It only carries calls to the manager, which checks and runs the jobs. */
#include <stdlib.h>
#include <unistd.h>

#include "callbacks.h"
#include "checked.h"

struct handle {
  struct handle *next;
  int users; /* calls in progress, guarded by handles_lock */
  pthread_cond_t unused;
  pthread_mutex_t call_lock;
  int connection;
  bool occupies;
  struct callbacks callbacks;
  struct staging_pool staging;
};

/* A result, and the token or job id that comes with it. */
struct reply {
  int64_t result;
  uint64_t value;
};

static pthread_mutex_t handles_lock = PTHREAD_MUTEX_INITIALIZER;
static struct handle *handles;

static void lock_handles(void) { pthread_mutex_lock(&handles_lock); }

static void unlock_handles(void) { pthread_mutex_unlock(&handles_lock); }

/*
 * After a fork, the child must neither use its parent's connections nor keep them open once the
 * parent has died.
 */
static void forget_handles(void) {
  for (; handles; handles = handles->next) {
    close(handles->connection);
    close(handles->callbacks.connection);
  }
  unlock_handles();
}

__attribute__((constructor)) static void watch_forks(void) {
  pthread_atfork(lock_handles, unlock_handles, forget_handles);
}

static struct handle **find(const void *handle) {
  struct handle **at = &handles;
  while (*at && *at != handle) {
    at = &(*at)->next;
  }
  return at;
}

/* Takes a handle for one call. Returns null unless it is open. */
static struct handle *acquire(const void *opaque) {
  lock_handles();
  struct handle *handle = *find(opaque);
  if (handle) {
    handle->users++;
  }
  unlock_handles();
  if (handle) {
    pthread_mutex_lock(&handle->call_lock);
  }
  return handle;
}

static long release(struct handle *handle, long result) {
  pthread_mutex_unlock(&handle->call_lock);
  lock_handles();
  if (--handle->users == 0) {
    pthread_cond_signal(&handle->unused);
  }
  unlock_handles();
  return result;
}

static struct reply call(int connection, enum wire_kind kind, const void *request, size_t length) {
  struct reply reply;
  bool answered = wire_call(connection, kind, request, length, &reply, sizeof reply);
  return answered ? reply : (struct reply){.result = R_VSPM_NG};
}

static long start_callbacks(struct handle *handle, uint64_t token) {
  int connection = wire_connect();
  if (connection < 0) {
    return R_VSPM_NG;
  }
  if (call(connection, WIRE_EVENTS, &token, sizeof token).result == R_VSPM_OK &&
      callbacks_start(&handle->callbacks, connection)) {
    return R_VSPM_OK;
  }
  close(connection);
  return R_VSPM_NG;
}

static long open_handle(struct handle *handle, const struct vspm_init_t *param) {
  struct vspm_init_t init;
  struct vspm_init_fdp_t masks = {{0, 0}};
  if (!checked_copy(&init, param, sizeof init)) {
    return R_VSPM_NG;
  }
  bool has_masks = init.type == VSPM_TYPE_FDP_AUTO && init.par.fdp;
  if (has_masks && !checked_copy(&masks, init.par.fdp, sizeof masks)) {
    return R_VSPM_NG;
  }
  *handle = (struct handle){.unused = PTHREAD_COND_INITIALIZER,
                            .call_lock = PTHREAD_MUTEX_INITIALIZER,
                            .staging.lock = PTHREAD_MUTEX_INITIALIZER,
                            .connection = wire_connect(),
                            .occupies = init.mode == VSPM_MODE_OCCUPY};
  if (handle->connection < 0) {
    return R_VSPM_NG;
  }
  uint64_t request[] = {init.use_ch, init.mode,          init.type,
                        has_masks,   masks.hard_addr[0], masks.hard_addr[1]};
  struct reply reply = call(handle->connection, WIRE_INIT, request, sizeof request);
  long result = reply.result == R_VSPM_OK ? start_callbacks(handle, reply.value) : reply.result;
  if (result != R_VSPM_OK) {
    close(handle->connection);
  }
  return result;
}

EXPORT long vspm_init_driver(void **opaque, struct vspm_init_t *param) {
  if (!opaque || !param) {
    return R_VSPM_PARAERR;
  }
  struct handle *handle = malloc(sizeof *handle);
  long result = handle ? open_handle(handle, param) : R_VSPM_NG;
  if (result != R_VSPM_OK) {
    free(handle);
    return result;
  }
  lock_handles();
  handle->next = handles;
  *opaque = handles = handle;
  unlock_handles();
  return R_VSPM_OK;
}

/*
 * Whether waiting for these callbacks would deadlock, because they are the calling thread or are
 * themselves waiting for it. Needs handles_lock.
 */
static bool would_deadlock(const struct callbacks *callbacks) {
  while (callbacks && callbacks != callbacks_current()) {
    callbacks = callbacks->awaited;
  }
  return callbacks != NULL;
}

/* Needs handles_lock. */
static void set_awaited(struct callbacks *callbacks) {
  if (callbacks_current()) {
    callbacks_current()->awaited = callbacks;
  }
}

EXPORT long vspm_quit_driver(void *opaque) {
  lock_handles();
  struct handle **at = find(opaque);
  struct handle *handle = *at;
  if (!handle || would_deadlock(&handle->callbacks)) {
    unlock_handles();
    return handle ? R_VSPM_NG : R_VSPM_PARAERR;
  }
  *at = handle->next;
  set_awaited(&handle->callbacks);
  while (handle->users > 0) {
    pthread_cond_wait(&handle->unused, &handles_lock);
  }
  unlock_handles();
  long result = call(handle->connection, WIRE_QUIT, NULL, 0).result;
  callbacks_join(&handle->callbacks);
  lock_handles();
  set_awaited(NULL);
  unlock_handles();
  staging_pool_empty(&handle->staging);
  close(handle->connection);
  close(handle->callbacks.connection);
  free(handle);
  return result;
}

static long enter(struct handle *handle, struct snapshot *snapshot, unsigned long *job_id,
                  void *user_data, PFN_VSPM_COMPLETE_CALLBACK callback) {
  struct pending *job = malloc(sizeof *job);
  if (!job) {
    return R_VSPM_NG;
  }
  *job = (struct pending){.callback = callback,
                          .user_data = user_data,
                          .hgo_result = snapshot->hgo_result,
                          .hgt_result = snapshot->hgt_result};
  if (!staging_begin(&handle->staging, handle->connection, snapshot, &job->staging) ||
      !callbacks_add(&handle->callbacks, job)) {
    pending_free(job);
    return R_VSPM_NG;
  }
  snapshot->entry.cookie = job->cookie;
  struct reply reply =
      call(handle->connection, WIRE_ENTRY, &snapshot->entry, snapshot_length(snapshot));
  if (reply.result != R_VSPM_OK) {
    callbacks_refuse(&handle->callbacks, job);
    return reply.result;
  }
  if (job_id) {
    *job_id = reply.value;
  }
  callbacks_accept(&handle->callbacks, job, reply.value);
  return R_VSPM_OK;
}

EXPORT long vspm_entry_job(void *opaque, unsigned long *job_id, char priority,
                           struct vspm_job_t *job, void *user_data,
                           PFN_VSPM_COMPLETE_CALLBACK callback) {
  struct handle *handle = job ? acquire(opaque) : NULL;
  if (!handle) {
    return R_VSPM_PARAERR;
  }
  struct snapshot snapshot;
  if (!snapshot_take(&snapshot, job)) {
    return release(handle, R_VSPM_NG);
  }
  if (!callback) {
    return release(handle, R_VSPM_PARAERR);
  }
  snapshot.entry.cookie = 0;
  snapshot.entry.priority = (signed char)priority;
  return release(handle, enter(handle, &snapshot, job_id, user_data, callback));
}

EXPORT long vspm_cancel_job(void *opaque, unsigned long job_id) {
  struct handle *handle = acquire(opaque);
  if (!handle) {
    return R_VSPM_PARAERR;
  }
  long result = call(handle->connection, WIRE_CANCEL, &job_id, sizeof job_id).result;
  if (handle->occupies && result == R_VSPM_OK) {
    callbacks_abort(&handle->callbacks);
  }
  return release(handle, result);
}

EXPORT long vspm_get_status(void *opaque, struct vspm_status_t *status) {
  struct handle *handle = status ? acquire(opaque) : NULL;
  if (!handle) {
    return R_VSPM_PARAERR;
  }
  struct {
    int64_t result;
    struct fdp_status_t fdp;
  } reply;
  if (!wire_call(handle->connection, WIRE_STATUS, NULL, 0, &reply, sizeof reply)) {
    return release(handle, R_VSPM_NG);
  }
  if (reply.result != R_VSPM_OK) {
    return release(handle, reply.result);
  }
  bool stored = status->fdp && checked_copy(status->fdp, &reply.fdp, sizeof reply.fdp);
  return release(handle, stored ? R_VSPM_OK : R_VSPM_NG);
}
