/* What the C tests share. Each program runs the case that its argument names. */
#include <semaphore.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "fdpm_api.h"
#include "mmngr_user_public.h"

#define EXPECT(actual, expected) expect((long)(actual), (long)(expected), #actual, __LINE__)
#define CASE(name) \
  if (argc == 2 && !strcmp(argv[1], #name)) return name(), 0

enum { ALL_SWAPS = VSP_SWAP_B | VSP_SWAP_W | VSP_SWAP_L | VSP_SWAP_LL };

struct buffer {
  MMNGR_ID id;
  unsigned int hard;
  unsigned char *bytes;
};

struct outcome {
  sem_t done;
  unsigned long id;
  long result;
  int calls;
};

/* A job that copies a square of ARGB to BGRA. */
struct copy {
  struct buffer in, out;
  struct vsp_alpha_unit_t alpha;
  struct vsp_src_t src;
  struct vsp_dst_t dst;
  struct vsp_ctrl_t ctrl;
  struct vsp_start_t start;
  struct vspm_job_t job;
};

static inline void expect(long actual, long expected, const char *what, int line) {
  if (actual != expected) {
    fprintf(stderr, "line %d: %s is %ld, not %ld\n", line, what, actual, expected);
    exit(1);
  }
}

static inline struct buffer allocate(size_t size) {
  struct buffer buffer;
  void *virt;
  EXPECT(mmngr_alloc_in_user_ext(&buffer.id, size, &buffer.hard, &virt, MMNGR_VA_SUPPORT, NULL), 0);
  buffer.bytes = virt;
  return buffer;
}

static inline void *open_handle(unsigned int channels, int mode, int type) {
  void *handle;
  EXPECT(vspm_init_driver(&handle, &(struct vspm_init_t){channels, mode, type, {NULL}}), 0);
  return handle;
}

static inline void *open_vsp(void) {
  return open_handle(VSPM_EMPTY_CH, VSPM_MODE_MUTUAL, VSPM_TYPE_VSP_AUTO);
}

static inline struct copy *new_copy(int side) {
  struct copy *c = calloc(1, sizeof *c);
  c->in = allocate(4 * side * side);
  c->out = allocate(4 * side * side);
  c->src = (struct vsp_src_t){.addr = c->in.hard, .stride = 4 * side, .width = side, .height = side,
                              .format = VSP_IN_ARGB8888, .swap = ALL_SWAPS, .pwd = VSP_LAYER_PARENT,
                              .alpha = &c->alpha};
  c->dst = (struct vsp_dst_t){.addr = c->out.hard, .stride = 4 * side, .width = side,
                              .height = side, .format = VSP_OUT_PRGB8888,
                              .swap = VSP_SWAP_L | VSP_SWAP_LL, .pxa = VSP_PAD_IN};
  c->start = (struct vsp_start_t){
      .rpf_num = 1, .src_par = {&c->src}, .dst_par = &c->dst, .ctrl_par = &c->ctrl};
  c->job.par.vsp = &c->start;
  return c;
}

static inline struct outcome *new_outcome(void) {
  struct outcome *outcome = calloc(1, sizeof *outcome);
  sem_init(&outcome->done, 0, 0);
  return outcome;
}

static inline void on_done(unsigned long id, long result, void *user_data) {
  struct outcome *outcome = user_data;
  outcome->id = id;
  outcome->result = result;
  outcome->calls++;
  sem_post(&outcome->done);
}

static inline struct outcome *submit(void *handle, struct vspm_job_t *job, unsigned long *id) {
  struct outcome *outcome = new_outcome();
  EXPECT(vspm_entry_job(handle, id, VSPM_PRI_STD, job, outcome, on_done), 0);
  return outcome;
}

static inline long await(struct outcome *outcome) {
  EXPECT(sem_wait(&outcome->done), 0);
  return outcome->result;
}

static inline long run(void *handle, struct vspm_job_t *job) {
  return await(submit(handle, job, NULL));
}

/*
 * Queues a job that can never start, because another handle has occupied its only channel. Retries
 * if the queue drained before that. Returns the job's handle.
 */
static inline void *queue_blocked_job(struct outcome **outcome, unsigned long *id) {
  struct copy *slow = new_copy(2048);
  void *handle = open_handle(VSPM_USE_CH0, VSPM_MODE_MUTUAL, VSPM_TYPE_VSP_AUTO);
  for (;;) {
    unsigned long ahead;
    for (int i = 0; i < 24; i++) {
      submit(handle, &slow->job, &ahead);
    }
    *outcome = submit(handle, &slow->job, id);
    void *owner = open_handle(VSPM_USE_CH0, VSPM_MODE_OCCUPY, VSPM_TYPE_VSP_AUTO);
    /* Jobs start in order, so if the one ahead was still waiting, this one is too. */
    if (vspm_cancel_job(handle, ahead) == R_VSPM_OK) {
      return handle;
    }
    EXPECT(vspm_quit_driver(owner), 0);
    await(*outcome);
  }
}
