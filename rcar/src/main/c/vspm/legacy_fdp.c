/* Implements the legacy FDP calls by translating them to the current interface. */
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>

#include "checked.h"
#include "legacy.h"
#include "mmngr_user_public.h"

enum { MIN_WIDTH = 80, MIN_HEIGHT = 40, MAX_SIDE = 1920, PRIORITY = 120 };

struct handle {
  struct handle *next;
  int id;
  void *driver;
  MMNGR_ID still_masks;
};

/*
 * An entry that awaits its callback. A cancel may free it first, so the callback is given its
 * ticket number and not a pointer.
 */
struct entry {
  struct entry *next;
  uintptr_t ticket;
  const struct handle *handle;
  unsigned long job_id;
  void (*callback)(T_FDP_CB2 *);
  void *user_data;
};

/* A translated entry. */
struct job {
  bool failed; /* a pointer was unreadable */
  struct fdp_start_t start;
  struct fdp_fproc_t process;
  struct fdp_seq_t sequence;
  struct fdp_pic_t picture;
  struct fdp_refbuf_t fields;
  struct fdp_imgbuf_t output, next, current, previous;
};

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static struct handle *handles;
static struct entry *entries;
static int last_id;
static uintptr_t last_ticket;

static void lock(void) { pthread_mutex_lock(&mutex); }

static void unlock(void) { pthread_mutex_unlock(&mutex); }

static struct handle **find(int id) {
  struct handle **at = &handles;
  while (*at && (*at)->id != id) {
    at = &(*at)->next;
  }
  return at;
}

static struct fdp_imgbuf_t *translate_image(struct job *job, struct fdp_imgbuf_t *to,
                                            const T_FDP_IMGBUF *given) {
  T_FDP_IMGBUF old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  *to = (struct fdp_imgbuf_t){FROM_OLD_PLANES};
  return to;
}

static struct fdp_seq_t *translate_sequence(struct job *job, const T_FDP_FPROC *process) {
  T_FDP_SEQ old;
  if (!READ_STRUCT(old, process->seq_par, &job->failed)) {
    return NULL;
  }
  job->sequence = (struct fdp_seq_t){FROM_OLD(seq_mode), FROM_OLD(in_width), FROM_OLD(in_height)};
  job->sequence.telecine_mode = process->f_decodeseq == 1 ? FDP_TC_FORCED_PULL_DOWN : FDP_TC_OFF;
  /* The current interface has no half-rate modes, so use the full-rate ones. */
  if (old.seq_mode == FDP_SEQ_INTERH) {
    job->sequence.seq_mode = FDP_SEQ_INTER;
  } else if (old.seq_mode == FDP_SEQ_INTERH_2D) {
    job->sequence.seq_mode = FDP_SEQ_INTER_2D;
  }
  return &job->sequence;
}

static struct fdp_pic_t *translate_picture(struct job *job, const T_FDP_PIC *given) {
  T_FDP_PIC picture;
  T_FDP_PICPAR old;
  if (!READ_STRUCT(picture, given, &job->failed)) {
    return NULL;
  }
  if (READ_STRUCT(old, picture.pic_par, &job->failed)) {
    job->picture = (struct fdp_pic_t){FROM_OLD(chroma_format),
                                      FROM_OLD(width),
                                      FROM_OLD(height),
                                      FROM_OLD(progressive_sequence),
                                      FROM_OLD(progressive_frame),
                                      FROM_OLD(picture_structure),
                                      FROM_OLD(repeat_first_field),
                                      FROM_OLD(top_field_first)};
  }
  job->picture.picid = picture.picid;
  return &job->picture;
}

static struct fdp_refbuf_t *translate_fields(struct job *job, const T_FDP_REFBUF *given) {
  T_FDP_REFBUF old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  job->fields =
      (struct fdp_refbuf_t){.next_buf = translate_image(job, &job->next, old.buf_refrd0),
                            .cur_buf = translate_image(job, &job->current, old.buf_refrd1),
                            .prev_buf = translate_image(job, &job->previous, old.buf_refrd2)};
  return &job->fields;
}

static void translate(struct job *job, const T_FDP_START *given) {
  T_FDP_START start;
  T_FDP_FPROC old;
  if (!READ_STRUCT(start, given, &job->failed)) {
    return;
  }
  job->start.fdpgo = start.fdpgo;
  if (READ_STRUCT(old, start.fproc_par, &job->failed)) {
    job->process = (struct fdp_fproc_t){.seq_par = translate_sequence(job, &old),
                                        .in_pic = translate_picture(job, old.in_pic),
                                        .last_seq_indicator = old.last_start,
                                        .current_field = old.cf,
                                        FROM_OLD(out_format),
                                        .out_buf = translate_image(job, &job->output, old.out_buf),
                                        .ref_buf = translate_fields(job, old.ref_buf)};
    job->start.fproc_par = &job->process;
  }
}

static int legacy_result(long result) {
  if (result == R_VSPM_PARAERR || result == R_VSPM_ALREADY_USED) {
    return -EINVAL;
  }
  return result == R_VSPM_OK ? R_FDPM_OK : R_FDPM_NG;
}

static bool is_valid(const T_FDP_OPEN *settings) {
  const T_FDP_IMGSIZE *size = settings->insize;
  return settings->vmode >= FDP_VMODE_VBEST && settings->vmode <= FDP_VMODE_VBEST_FDP2 &&
         settings->ocmode <= FDP_OCMODE_COMMON && size && size->width >= MIN_WIDTH &&
         size->width <= MAX_SIDE && size->width % 2 == 0 && size->height >= MIN_HEIGHT &&
         size->height <= MAX_SIDE;
}

static int open_driver(struct handle *handle, const T_FDP_OPEN *settings) {
  /* Two bits a pixel, in rows of whole 16-bit words. */
  unsigned int mask_bytes = (settings->insize->width + 7u) / 8 * 2 * settings->insize->height;
  unsigned int hard_addr;
  void *unused;
  if (mmngr_alloc_in_user_ext(&handle->still_masks, 2 * mask_bytes, &hard_addr, &unused,
                              MMNGR_VA_SUPPORT, NULL) != R_MM_OK) {
    return -ENOMEM;
  }
  struct vspm_init_fdp_t masks = {{hard_addr, hard_addr + mask_bytes}};
  struct vspm_init_t init = {
      .use_ch = settings->vmode == FDP_VMODE_VBEST ? VSPM_EMPTY_CH
                                                   : 1u << (settings->vmode - FDP_VMODE_VBEST_FDP0),
      .mode = settings->ocmode == FDP_OCMODE_OCCUPY ? VSPM_MODE_OCCUPY : VSPM_MODE_MUTUAL,
      .type = VSPM_TYPE_FDP_AUTO,
      .par.fdp = &masks};
  long result = vspm_init_driver(&handle->driver, &init);
  if (result != R_VSPM_OK) {
    mmngr_free_in_user_ext(handle->still_masks);
  }
  return legacy_result(result);
}

EXPORT int drv_FDPM_Open(void *callback2, void *callback3, void *callback4, T_FDP_OPEN *settings,
                         FP on_open, void *userdata2, void *userdata3, void *userdata4, int *id) {
  (void)callback2, (void)callback3, (void)callback4, (void)userdata2, (void)userdata3,
      (void)userdata4;
  if (settings && id && settings->vmode == FDP_VMODE_NORMAL) {
    *id = E_FDP_PARA_VMODE;
  }
  if (!settings || !id || !is_valid(settings)) {
    return -EINVAL;
  }
  struct handle *handle = malloc(sizeof *handle);
  int result = handle ? open_driver(handle, settings) : -ENOMEM;
  if (result != R_FDPM_OK) {
    free(handle);
    return result;
  }
  lock();
  *id = handle->id = ++last_id;
  handle->next = handles;
  handles = handle;
  unlock();
  if (on_open) {
    on_open();
  }
  return R_FDPM_OK;
}

/* Forgets a handle's entries, so that none is called back. Needs the lock. */
static void drop_entries(const struct handle *handle, bool cancel) {
  for (struct entry **at = &entries; *at;) {
    struct entry *entry = *at;
    if (entry->handle != handle) {
      at = &entry->next;
      continue;
    }
    *at = entry->next;
    if (cancel) {
      vspm_cancel_job(handle->driver, entry->job_id);
    }
    free(entry);
  }
}

EXPORT int drv_FDPM_Close(FP on_close, int *id, unsigned char release) {
  (void)release;
  if (!id) {
    return -EINVAL;
  }
  lock();
  struct handle **at = find(*id);
  struct handle *handle = *at;
  if (handle) {
    *at = handle->next;
  }
  unlock();
  if (!handle) {
    return -EACCES;
  }
  bool closed = vspm_quit_driver(handle->driver) == R_VSPM_OK;
  lock();
  if (closed) {
    drop_entries(handle, false);
  } else {
    handle->next = handles;
    handles = handle;
  }
  unlock();
  if (!closed) {
    return R_FDPM_NG;
  }
  mmngr_free_in_user_ext(handle->still_masks);
  free(handle);
  if (on_close) {
    on_close();
  }
  return R_FDPM_OK;
}

static void finish(unsigned long job_id, long result, void *ticket) {
  (void)job_id;
  lock();
  struct entry **at = &entries;
  while (*at && (*at)->ticket != (uintptr_t)ticket) {
    at = &(*at)->next;
  }
  struct entry *entry = *at;
  if (entry) {
    *at = entry->next;
  }
  unlock();
  if (entry && entry->callback) {
    entry->callback(&(T_FDP_CB2){(int)result, entry->user_data});
  }
  free(entry);
}

/* Needs the lock, which also keeps the callback from running before the entry is in the list. */
static int enter(const struct handle *handle, struct job *job, void *callback, void *user_data) {
  struct entry *entry = malloc(sizeof *entry);
  if (!entry) {
    return -ENOMEM;
  }
  *entry = (struct entry){entries, ++last_ticket, handle, 0, callback, user_data};
  struct vspm_job_t translated = {VSPM_TYPE_FDP_AUTO, {.fdp = &job->start}};
  long result = job->failed ? R_VSPM_NG
                            : vspm_entry_job(handle->driver, &entry->job_id, PRIORITY, &translated,
                                             (void *)entry->ticket, finish);
  if (result == R_VSPM_OK) {
    entries = entry;
  } else {
    free(entry);
  }
  return legacy_result(result);
}

EXPORT int drv_FDPM_Start(void *callback1, void *callback2, T_FDP_START *start, void *userdata1,
                          void *userdata2, int *id) {
  if (!id || !start) {
    return -EINVAL;
  }
  struct job job = {0};
  translate(&job, start);
  lock();
  const struct handle *handle = *find(*id);
  int result = handle ? enter(handle, &job, callback2, userdata2) : -EACCES;
  unlock();
  void (*on_start)(T_FDP_CB1 *) = callback1;
  if (result == R_FDPM_OK && on_start) {
    on_start(&(T_FDP_CB1){.userdata1 = userdata1});
  }
  return result;
}

EXPORT int drv_FDPM_Cancel(int entry_id, int *id) {
  (void)entry_id;
  if (!id) {
    return -EINVAL;
  }
  lock();
  const struct handle *handle = *find(*id);
  if (handle) {
    drop_entries(handle, true);
  }
  unlock();
  return handle ? R_FDPM_OK : -EACCES;
}

/* Needs the lock. */
static int read_status(T_FDP_STATUS *status, int *id) {
  if (!handles) {
    *status = (T_FDP_STATUS){.status = FDPM_IDLE};
    if (id) {
      *id = 0;
    }
    return R_FDPM_OK;
  }
  const struct handle *handle = id ? *find(*id) : NULL;
  if (!handle) {
    return id ? -EACCES : -EINVAL;
  }
  struct fdp_status_t report;
  if (vspm_get_status(handle->driver, &(struct vspm_status_t){&report}) != R_VSPM_OK) {
    return R_FDPM_NG;
  }
  *status = (T_FDP_STATUS){.status = FDPM_RDY,
                           .vcycle = report.vcycle,
                           .in_enable = FDP_IN_ENABLE,
                           .in_picid = report.picid,
                           .out_enable = FDP_OUT_ENABLE,
                           .out_picid = report.picid,
                           .out_req = FDP_OUT_REQ};
  return R_FDPM_OK;
}

EXPORT int drv_FDPM_Status(T_FDP_STATUS *status, int *id) {
  if (!status) {
    return -EINVAL;
  }
  lock();
  int result = read_status(status, id);
  unlock();
  return result;
}
