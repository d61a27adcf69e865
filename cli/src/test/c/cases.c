#include <pthread.h>
#include <signal.h>
#include <sys/wait.h>

#include "rig.h"

#define BAD_POINTER ((void *)16)

enum { SIDE = 32, PIXELS = SIDE * SIDE };

static void pixels(void) {
  struct copy *c = new_copy(SIDE);
  for (int i = 0; i < 4 * PIXELS; i++) {
    c->in.bytes[i] = i * 7 + i / 256;
  }
  c->ctrl.brs = BAD_POINTER;
  c->start.dl_par = (struct vsp_dl_t){1, BAD_POINTER, 1, BAD_POINTER};
  unsigned long id;
  struct outcome *outcome = submit(open_vsp(), &c->job, &id);
  memset(&c->src, 0xFF, sizeof c->src);
  EXPECT(await(outcome), 0);
  EXPECT(outcome->id, id);
  EXPECT(id > 0x100, 1);
  for (int i = 0; i < 4 * PIXELS; i++) {
    EXPECT(c->out.bytes[i], c->in.bytes[i ^ 3]);
  }
}

static void palette(void) {
  struct copy *c = new_copy(SIDE);
  uint32_t entries[256][2];
  for (uint32_t i = 0; i < 256; i++) {
    entries[i][1] = 0xFF000000 | i << 16 | (255 - i);
  }
  for (int i = 0; i < 4 * PIXELS; i++) {
    c->in.bytes[i] = i;
  }
  c->src.format = VSP_IN_RGB_CLUT_DATA;
  c->src.stride = SIDE;
  c->src.clut = &(struct vsp_dl_t){.virt_addr = entries, .tbl_num = 256};
  EXPECT(run(open_vsp(), &c->job), 0);
  for (int i = 0; i < PIXELS; i++) {
    EXPECT(((uint32_t *)c->out.bytes)[i], entries[i % 256][1]);
  }
}

static uint32_t word(const unsigned char *bytes, int index) {
  uint32_t value;
  return memcpy(&value, bytes + 4 * index, 4), value;
}

static void histograms(void) {
  struct copy *c = new_copy(SIDE);
  for (int i = 0; i < PIXELS; i++) {
    memcpy(c->in.bytes + 4 * i, (unsigned char[]){255, 0, 200, 0}, 4);
  }
  unsigned char hgo[1 + 1088 + 1], hgt[800 + 1];
  memset(hgo, 0xAA, sizeof hgo);
  memset(hgt, 0xAA, sizeof hgt);
  c->start.use_module = VSP_HGO_USE | VSP_HGT_USE | VSP_HST_USE | VSP_HSI_USE;
  c->src.connect = VSP_HST_USE;
  c->ctrl.hst = &(struct vsp_hst_t){.connect = VSP_HSI_USE};
  c->ctrl.hsi = &(struct vsp_hsi_t){0};
  c->ctrl.hgo = &(struct vsp_hgo_t){.virt_addr = hgo + 1, .width = SIDE, .height = SIDE};
  c->ctrl.hgt = &(struct vsp_hgt_t){
      .virt_addr = hgt, .width = SIDE, .height = SIDE, .sampling = VSP_SMPPT_HST,
      .area = {{0, 20}, {30, 60}, {70, 100}, {110, 140}, {150, 180}, {190, 220}}};
  EXPECT(run(open_vsp(), &c->job), 0);
  /* Pure green has a hue of 85, in the third area, and full saturation. A pixel weighs 16. */
  for (int bin = 0; bin < 192; bin++) {
    EXPECT(word(hgo + 1, bin), bin == 0 || bin == 64 + 200 / 4 || bin == 128 ? PIXELS : 0);
    EXPECT(word(hgt, bin), bin == 2 * 32 + 31 ? 16 * PIXELS : 0);
  }
  EXPECT(hgo[0] == 0xAA && hgo[1089] == 0xAA && hgt[800] == 0xAA, 1);
}

static void fields(void) {
  enum { WIDTH = 80, LUMA = WIDTH * WIDTH };
  struct buffer in = allocate(2 * LUMA), out = allocate(2 * LUMA);
  for (int i = 0; i < 2 * LUMA; i++) {
    in.bytes[i] = i % 251;
  }
  struct fdp_fproc_t process = {
      .seq_par = &(struct fdp_seq_t){FDP_SEQ_PROG, FDP_TC_OFF, WIDTH, WIDTH},
      .in_pic = &(struct fdp_pic_t){77, FDP_YUV420, WIDTH, WIDTH, 1, 1, 3, 0, 0},
      .out_format = FDP_YUV420,
      .out_buf = &(struct fdp_imgbuf_t){out.hard, out.hard + LUMA, 0, WIDTH, WIDTH},
      .ref_buf = &(struct fdp_refbuf_t){
          .cur_buf = &(struct fdp_imgbuf_t){in.hard, in.hard + LUMA, 0, WIDTH, WIDTH}}};
  struct vspm_job_t job = {VSPM_TYPE_FDP_AUTO, {.fdp = &(struct fdp_start_t){FDP_GO, &process}}};
  void *handle = open_handle(VSPM_EMPTY_CH, VSPM_MODE_MUTUAL, VSPM_TYPE_FDP_AUTO);
  EXPECT(run(handle, &job), 0);
  EXPECT(memcmp(in.bytes, out.bytes, LUMA), 0);
  struct fdp_status_t status;
  EXPECT(vspm_get_status(handle, &(struct vspm_status_t){&status}), 0);
  EXPECT(status.picid, 77);
  EXPECT(vspm_get_status(handle, &(struct vspm_status_t){NULL}), R_VSPM_NG);
  EXPECT(vspm_get_status(handle, NULL), R_VSPM_PARAERR);
  EXPECT(vspm_get_status(open_vsp(), &(struct vspm_status_t){NULL}), R_VSPM_PARAERR);
}

static void refusals(void) {
  void *handle;
  EXPECT(vspm_init_driver(&handle, NULL), R_VSPM_PARAERR);
  EXPECT(vspm_init_driver(&handle, &(struct vspm_init_t){.use_ch = 1, .mode = 2}), R_VSPM_PARAERR);
  EXPECT(vspm_init_driver(&handle, &(struct vspm_init_t){.use_ch = VSPM_USE_CH2}), R_VSPM_PARAERR);
  handle = open_vsp();
  struct copy *c = new_copy(SIDE);
  struct outcome *never = new_outcome();
  EXPECT(vspm_entry_job(NULL, NULL, 1, &c->job, never, on_done), R_VSPM_PARAERR);
  EXPECT(vspm_entry_job(handle, NULL, 0, &c->job, never, on_done), R_VSPM_PARAERR);
  EXPECT(vspm_entry_job(handle, NULL, 127, &c->job, never, on_done), R_VSPM_PARAERR);
  EXPECT(vspm_entry_job(handle, NULL, 1, NULL, never, on_done), R_VSPM_PARAERR);
  EXPECT(vspm_entry_job(handle, NULL, 1, &(struct vspm_job_t){0}, never, on_done), R_VSPM_PARAERR);
  EXPECT(vspm_entry_job(handle, NULL, 1, &c->job, never, NULL), R_VSPM_PARAERR);
  c->ctrl.sru = BAD_POINTER;
  EXPECT(vspm_entry_job(handle, NULL, 0, &c->job, never, on_done), R_VSPM_NG);
  c->ctrl.sru = NULL;
  c->src.width = 0;
  EXPECT(run(handle, &c->job), E_VSP_PARA_IN_WIDTH);
  c->src.width = SIDE;
  c->dst.stride = 4096;
  EXPECT(run(handle, &c->job), R_VSPM_DRIVER_ERR);
  EXPECT(vspm_cancel_job(handle, 12345), VSPM_STATUS_NO_ENTRY);
  EXPECT(vspm_cancel_job(NULL, 1), R_VSPM_PARAERR);
  EXPECT(vspm_quit_driver(handle), 0);
  EXPECT(vspm_quit_driver(handle), R_VSPM_PARAERR);
  EXPECT(never->calls, 0);
}

static void occupy(void) {
  struct copy *c = new_copy(SIDE);
  void *owner = open_handle(VSPM_USE_CH1, VSPM_MODE_OCCUPY, VSPM_TYPE_VSP_AUTO);
  void *other = open_handle(VSPM_USE_CH1, VSPM_MODE_MUTUAL, VSPM_TYPE_VSP_AUTO);
  struct vspm_init_t again = {.use_ch = VSPM_USE_CH1, .mode = VSPM_MODE_OCCUPY};
  EXPECT(vspm_init_driver(&(void *){NULL}, &again), R_VSPM_ALREADY_USED);
  EXPECT(vspm_entry_job(other, NULL, 1, &c->job, NULL, on_done), R_VSPM_OCCUPY_CH);
  c->src.width = 0;
  EXPECT(vspm_entry_job(owner, NULL, 1, &c->job, NULL, on_done), E_VSP_PARA_IN_WIDTH);
  c->src.width = SIDE;
  unsigned long id = 1;
  EXPECT(await(submit(owner, &c->job, &id)), 0);
  EXPECT(id, 0);
  struct outcome *aborted = submit(owner, &new_copy(2048)->job, NULL);
  EXPECT(vspm_cancel_job(owner, 99), 0);
  EXPECT(vspm_quit_driver(owner), 0);
  EXPECT(aborted->result, 0); /* It finished before the cancel, or was never reported. */
  EXPECT(run(other, &c->job), 0);
}

static void cancel(void) {
  struct outcome *outcome;
  unsigned long id;
  void *handle = queue_blocked_job(&outcome, &id);
  EXPECT(vspm_cancel_job(handle, id), 0);
  EXPECT(await(outcome), R_VSPM_CANCEL);
  EXPECT(vspm_quit_driver(handle), 0);
  EXPECT(outcome->calls, 1);
}

static void quit(void) {
  struct outcome *outcome;
  EXPECT(vspm_quit_driver(queue_blocked_job(&outcome, &(unsigned long){0})), 0);
  EXPECT(outcome->calls, 1);
  EXPECT(outcome->result, R_VSPM_CANCEL);
}

static void *shared_handle;

static void quit_and_report(unsigned long id, long result, void *outcome) {
  EXPECT(result, 0);
  EXPECT(vspm_cancel_job(shared_handle, id), VSPM_STATUS_NO_ENTRY);
  on_done(id, vspm_quit_driver(shared_handle), outcome);
}

static void calls_from_callback(void) {
  shared_handle = open_vsp();
  struct outcome *outcome = new_outcome();
  EXPECT(vspm_entry_job(shared_handle, NULL, 1, &new_copy(SIDE)->job, outcome, quit_and_report), 0);
  EXPECT(await(outcome), R_VSPM_NG);
  EXPECT(vspm_quit_driver(shared_handle), 0);
}

static void *copy_often(void *unused) {
  struct copy *c = new_copy(SIDE);
  for (int i = 1; i <= 50; i++) {
    c->in.bytes[0] = i;
    EXPECT(run(shared_handle, &c->job), 0);
    EXPECT(c->out.bytes[3], i);
  }
  return unused;
}

static void threads_and_fork(void) {
  shared_handle = open_vsp();
  struct copy *c = new_copy(SIDE);
  if (fork() == 0) {
    EXPECT(vspm_quit_driver(shared_handle), R_VSPM_PARAERR);
    EXPECT(mmngr_free_in_user(c->in.id), 0);
    EXPECT(run(open_vsp(), &new_copy(SIDE)->job), 0);
    _exit(0);
  }
  pthread_t threads[4];
  for (int i = 0; i < 4; i++) {
    EXPECT(pthread_create(&threads[i], NULL, copy_often, NULL), 0);
  }
  for (int i = 0; i < 4; i++) {
    pthread_join(threads[i], NULL);
  }
  int status;
  wait(&status);
  EXPECT(status, 0);
  EXPECT(run(shared_handle, &c->job), 0);
}

static void memory(void) {
  MMNGR_ID id, view;
  unsigned int hard, conf = 0;
  void *virt = BAD_POINTER, *second;
  EXPECT(mmngr_alloc_in_user_ext(&id, 0, &hard, &virt, MMNGR_VA_SUPPORT, NULL), R_MM_PARE);
  EXPECT(mmngr_alloc_in_user_ext(&id, 1, &hard, &virt, 99, NULL), R_MM_PARE);
  EXPECT(mmngr_alloc_in_user_ext(&id, 1, &hard, &virt, MMNGR_PA_SUPPORT_LOSSY, NULL), R_MM_PARE);
  EXPECT(mmngr_alloc_in_user_ext(&id, UINT32_MAX, &hard, &virt, 0, NULL), R_MM_NOMEM);
  struct MM_FUNC lossy = {MM_FUNC_LOSSY_ENABLE, MM_FUNC_TYPE_LOSSY_AREA, 1, &conf};
  EXPECT(mmngr_alloc_in_user_ext(&id, 100, &hard, &virt, MMNGR_PA_SUPPORT_LOSSY, &lossy), 0);
  EXPECT(id != 0 && virt == NULL && conf == MM_FUNC_STAT_LOSSY_SUPPORT, 1);
  EXPECT(mmngr_share_in_user_ext(&view, 4097, hard, &second, NULL), R_MM_FATAL);

  unsigned long phy, address, mapping;
  EXPECT(mmngr_alloc_in_user(&id, 100, &phy, &address, &mapping, MMNGR_VA_SUPPORT_CACHED), 0);
  EXPECT(phy, -1);
  EXPECT(mmngr_share_in_user_ext(&view, 100, address, &second, NULL), 0);
  ((char *)mapping)[99] = 42;
  EXPECT(((char *)second)[99], 42);
  EXPECT(mmngr_release_in_user_ext(view), 0);
  EXPECT(mmngr_flush(id, 0, 100), 0);
  EXPECT(mmngr_inval(id, 1, 4096), R_MM_FATAL);
  EXPECT(mmngr_free_in_user(id), 0);
  EXPECT(mmngr_free_in_user(id), R_MM_SEQE);

  size_t page = (size_t)sysconf(_SC_PAGESIZE);
  EXPECT(mmngr_alloc_in_user_ext(&id, 2 * page, &hard, &virt, MMNGR_VA_SUPPORT, NULL), 0);
  ((char *)virt)[page] = 7;
  EXPECT(mmngr_share_in_user_ext(&view, 1, hard + 1, &second, NULL), R_MM_FATAL);
  EXPECT(mmngr_share_in_user_ext(&view, 1, hard + page, &second, NULL), 0);
  EXPECT(mmngr_free_in_user_ext(id), 0);
  EXPECT(*(char *)second, 7);
  EXPECT(mmngr_release_in_user_ext(view), 0);
}

/* No descriptor stays open for an allocation, so truncating every open file cannot shrink one. */
static void stray_truncate(void) {
  int first = dup(STDIN_FILENO);
  void *handle = open_handle(VSPM_USE_CH0, VSPM_MODE_MUTUAL, VSPM_TYPE_VSP_AUTO);
  struct copy *c = new_copy(SIDE);
  for (int descriptor = first + 1; descriptor < first + 64; descriptor++) {
    EXPECT(ftruncate(descriptor, 0), -1);
  }
  EXPECT(run(handle, &c->job), 0);
}

static void killed_client(void) {
  void *handle = open_handle(VSPM_USE_CH1, VSPM_MODE_MUTUAL, VSPM_TYPE_VSP_AUTO);
  struct copy *c = new_copy(SIDE);
  if (fork() == 0) {
    queue_blocked_job(&(struct outcome *){NULL}, &(unsigned long){0});
    raise(SIGKILL);
  }
  int status;
  wait(&status);
  EXPECT(WTERMSIG(status), SIGKILL);
  EXPECT(run(handle, &c->job), 0);
  /* The manager releases the dead client's channel asynchronously, so poll until it is free. */
  struct vspm_init_t claim = {.use_ch = VSPM_USE_CH0, .mode = VSPM_MODE_OCCUPY};
  while (vspm_init_driver(&handle, &claim) == R_VSPM_ALREADY_USED) {
    usleep(10000);
  }
}

/* The Java side kills the manager when it reads the line. */
static void killed_manager(void) {
  struct outcome *outcome;
  struct copy *c = new_copy(SIDE);
  void *handle = queue_blocked_job(&outcome, &(unsigned long){0});
  puts("waiting");
  fflush(stdout);
  EXPECT(await(outcome), R_VSPM_DRIVER_ERR);
  EXPECT(vspm_entry_job(handle, NULL, 1, &c->job, outcome, on_done), R_VSPM_NG);
  EXPECT(vspm_cancel_job(handle, 1), R_VSPM_NG);
  EXPECT(vspm_quit_driver(handle), R_VSPM_NG);
  EXPECT(mmngr_free_in_user(c->in.id), R_MM_FATAL);
  EXPECT(vspm_init_driver(&handle, &(struct vspm_init_t){.use_ch = 1}), R_VSPM_NG);
  EXPECT(outcome->calls, 1);
}

int main(int argc, char **argv) {
  alarm(120);
  CASE(pixels);
  CASE(palette);
  CASE(histograms);
  CASE(fields);
  CASE(refusals);
  CASE(occupy);
  CASE(cancel);
  CASE(quit);
  CASE(calls_from_callback);
  CASE(threads_and_fork);
  CASE(memory);
  CASE(stray_truncate);
  CASE(killed_client);
  CASE(killed_manager);
  return 2;
}
