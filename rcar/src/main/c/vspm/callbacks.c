#include "callbacks.h"

#include <stdlib.h>
#include <sys/socket.h>

#include "checked.h"

/* The body of a DONE message. */
struct completion {
  uint64_t cookie;
  uint64_t id;
  int64_t result;
  uint64_t hgo_length;
  uint64_t hgt_length;
  unsigned char histograms[HGO_BYTES + HGT_BYTES];
};

static _Thread_local struct callbacks *current;

struct callbacks *callbacks_current(void) { return current; }

void pending_free(struct pending *job) {
  if (job) {
    staging_end(job->staging);
    free(job);
  }
}

/* Returns the list pointer that leads to a job, or the null one at the end. Needs the lock. */
static struct pending **find(struct callbacks *callbacks, uint64_t cookie) {
  struct pending **at = &callbacks->jobs;
  while (*at && (*at)->cookie != cookie) {
    at = &(*at)->next;
  }
  return at;
}

static struct pending *detach(struct pending **at) {
  struct pending *job = *at;
  if (job) {
    *at = job->next;
  }
  return job;
}

/*
 * Removes a job from the list. Its DONE may overtake the reply to its ENTRY, so this waits for that
 * reply. Returns null if the job was refused.
 */
static struct pending *take(struct callbacks *callbacks, uint64_t cookie) {
  pthread_mutex_lock(&callbacks->lock);
  /* An occupied channel reports in order, so older aborted jobs will never be reported. */
  while (callbacks->jobs && callbacks->jobs->aborted && callbacks->jobs->cookie < cookie) {
    pending_free(detach(&callbacks->jobs));
  }
  struct pending **at;
  while (*(at = find(callbacks, cookie)) && !(*at)->accepted) {
    pthread_cond_wait(&callbacks->answered, &callbacks->lock);
  }
  struct pending *job = detach(at);
  pthread_mutex_unlock(&callbacks->lock);
  return job;
}

static void call_back(const struct pending *job, const struct completion *completion) {
  bool copy_back_failed = completion->result == R_VSPM_OK && !staging_copy_back(job->staging);
  hold_wait(&job->hold);
  if (job->hgo_result && completion->hgo_length) {
    checked_copy(job->hgo_result, completion->histograms, completion->hgo_length);
  }
  if (job->hgt_result && completion->hgt_length) {
    checked_copy(job->hgt_result, completion->histograms + completion->hgo_length,
                 completion->hgt_length);
  }
  job->callback(job->id, copy_back_failed ? R_VSPM_DRIVER_ERR : completion->result, job->user_data);
}

static bool receive(int connection, struct completion *completion) {
  const size_t fields = offsetof(struct completion, histograms);
  ssize_t length = wire_receive(connection, WIRE_DONE, completion, sizeof *completion);
  return length >= (ssize_t)fields && completion->hgo_length <= HGO_BYTES &&
         completion->hgt_length <= HGT_BYTES &&
         (size_t)length == fields + completion->hgo_length + completion->hgt_length;
}

/* Refuses further jobs. Returns the oldest cookie left, or 0. */
static uint64_t stop_accepting(struct callbacks *callbacks) {
  pthread_mutex_lock(&callbacks->lock);
  callbacks->ended = true;
  uint64_t cookie = callbacks->jobs ? callbacks->jobs->cookie : 0;
  pthread_mutex_unlock(&callbacks->lock);
  return cookie;
}

static void *run(void *argument) {
  struct callbacks *callbacks = current = argument;
  struct completion completion;
  while (receive(callbacks->connection, &completion)) {
    struct pending *job = take(callbacks, completion.cookie);
    if (job) {
      call_back(job, &completion);
    }
    pending_free(job);
  }
  shutdown(callbacks->connection, SHUT_RDWR);
  completion = (struct completion){.result = R_VSPM_DRIVER_ERR};
  while ((completion.cookie = stop_accepting(callbacks))) {
    struct pending *job = take(callbacks, completion.cookie);
    if (job && !job->aborted) {
      call_back(job, &completion);
    }
    pending_free(job);
  }
  return NULL;
}

bool callbacks_start(struct callbacks *callbacks, int connection) {
  *callbacks = (struct callbacks){.connection = connection,
                                  .delay = hold_delay(),
                                  .lock = PTHREAD_MUTEX_INITIALIZER,
                                  .answered = PTHREAD_COND_INITIALIZER};
  return pthread_create(&callbacks->thread, NULL, run, callbacks) == 0;
}

void callbacks_join(struct callbacks *callbacks) {
  /* Completions that have already arrived can still be read. */
  shutdown(callbacks->connection, SHUT_RDWR);
  pthread_join(callbacks->thread, NULL);
}

bool callbacks_add(struct callbacks *callbacks, struct pending *job) {
  pthread_mutex_lock(&callbacks->lock);
  bool open = !callbacks->ended;
  if (open) {
    job->cookie = ++callbacks->last_cookie;
    *find(callbacks, job->cookie) = job;
  }
  pthread_mutex_unlock(&callbacks->lock);
  return open;
}

void callbacks_accept(struct callbacks *callbacks, struct pending *job, unsigned long id) {
  pthread_mutex_lock(&callbacks->lock);
  job->id = id;
  job->hold = hold_start(callbacks->delay);
  job->accepted = true;
  pthread_mutex_unlock(&callbacks->lock);
  pthread_cond_signal(&callbacks->answered);
}

void callbacks_refuse(struct callbacks *callbacks, struct pending *job) {
  pthread_mutex_lock(&callbacks->lock);
  pending_free(detach(find(callbacks, job->cookie)));
  pthread_mutex_unlock(&callbacks->lock);
  pthread_cond_signal(&callbacks->answered);
}

void callbacks_abort(struct callbacks *callbacks) {
  pthread_mutex_lock(&callbacks->lock);
  for (struct pending *job = callbacks->jobs; job; job = job->next) {
    job->aborted = true;
  }
  pthread_mutex_unlock(&callbacks->lock);
}
