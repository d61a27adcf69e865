/*
 * Draws four coloured squares, doubles their size with the VSP's scaler and prints a PPM picture.
 *
 *   softvsp exec -- cc examples/c/enlarge.c -lvspm -lmmngr -pthread -o enlarge
 *   softvsp exec -- ./enlarge > squares.ppm
 */
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "mmngr_user_public.h"
#include "vspm_public.h"

enum { SIZE = 64, RGB = 3 };

/* With all four swaps, bytes lie in memory in the order of the format's name. */
enum { IN_ORDER = VSP_SWAP_B | VSP_SWAP_W | VSP_SWAP_L | VSP_SWAP_LL };

struct picture {
  MMNGR_ID id;
  unsigned int hard_addr;
  void *pixels;
};

struct outcome {
  sem_t done;
  long result;
};

static void check(long result, const char *step) {
  if (result != 0) {
    fprintf(stderr, "%s failed with %ld\n", step, result);
    exit(EXIT_FAILURE);
  }
}

static struct picture allocate(size_t side) {
  struct picture picture;
  check(mmngr_alloc_in_user_ext(&picture.id, side * side * RGB, &picture.hard_addr, &picture.pixels,
                                MMNGR_VA_SUPPORT, NULL),
        "allocation");
  return picture;
}

static void draw_squares(unsigned char *pixel) {
  static const unsigned char colors[2][2][RGB] = {{{255, 0, 0}, {0, 255, 0}},
                                                  {{0, 0, 255}, {255, 255, 255}}};
  for (int y = 0; y < SIZE; y++) {
    for (int x = 0; x < SIZE; x++, pixel += RGB) {
      memcpy(pixel, colors[y >= SIZE / 2][x >= SIZE / 2], RGB);
    }
  }
}

static void on_done(unsigned long job_id, long result, void *user_data) {
  (void)job_id;
  struct outcome *outcome = user_data;
  outcome->result = result;
  sem_post(&outcome->done);
}

static void enlarge(void *handle, struct picture in, struct picture out) {
  struct vsp_alpha_unit_t opaque = {.asel = VSP_ALPHA_NUM5, .afix = 255};
  struct vsp_src_t source = {.addr = in.hard_addr,
                             .stride = SIZE * RGB,
                             .width = SIZE,
                             .height = SIZE,
                             .format = VSP_IN_RGB888,
                             .swap = IN_ORDER,
                             .pwd = VSP_LAYER_PARENT,
                             .alpha = &opaque,
                             .connect = VSP_UDS_USE};
  /* A ratio is 4096 times the input's size over the output's. */
  struct vsp_uds_t scaler = {
      .amd = VSP_AMD, .complement = VSP_COMPLEMENT_BIL, .x_ratio = 2048, .y_ratio = 2048};
  struct vsp_ctrl_t modules = {.uds = &scaler};
  struct vsp_dst_t destination = {.addr = out.hard_addr,
                                  .stride = 2 * SIZE * RGB,
                                  .width = 2 * SIZE,
                                  .height = 2 * SIZE,
                                  .format = VSP_OUT_RGB888,
                                  .swap = IN_ORDER};
  struct vsp_start_t start = {.rpf_num = 1,
                              .use_module = VSP_UDS_USE,
                              .src_par = {&source},
                              .dst_par = &destination,
                              .ctrl_par = &modules};
  struct vspm_job_t job = {.type = VSPM_TYPE_VSP_AUTO, .par.vsp = &start};

  static struct outcome outcome;
  unsigned long job_id;
  sem_init(&outcome.done, 0, 0);
  check(vspm_entry_job(handle, &job_id, VSPM_PRI_STD, &job, &outcome, on_done), "entry");
  while (sem_wait(&outcome.done) != 0) {
  }
  check(outcome.result, "the job");
}

int main(void) {
  struct vspm_init_t init = {
      .use_ch = VSPM_EMPTY_CH, .mode = VSPM_MODE_MUTUAL, .type = VSPM_TYPE_VSP_AUTO};
  void *handle;
  check(vspm_init_driver(&handle, &init), "init");
  struct picture in = allocate(SIZE);
  struct picture out = allocate(2 * SIZE);

  draw_squares(in.pixels);
  enlarge(handle, in, out);
  printf("P6\n%d %d\n255\n", 2 * SIZE, 2 * SIZE);
  fwrite(out.pixels, RGB, 4 * SIZE * SIZE, stdout);

  check(vspm_quit_driver(handle), "quit");
  check(mmngr_free_in_user_ext(in.id), "free");
  check(mmngr_free_in_user_ext(out.id), "free");
  return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
