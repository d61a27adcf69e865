/* The legacy interfaces, dmabufs, and /dev/rgnmm. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "mmngr_buf_user_public.h"
#include "rig.h"

enum { SIDE = 32, PIXELS = SIDE * SIDE, PAGE = 4096 };

_Static_assert(sizeof(T_VSP_START) == 72 && sizeof(T_VSP_IN) == 96 && sizeof(T_VSP_OUT) == 64 &&
                   sizeof(T_VSP_CTRL) == 88 && sizeof(T_VSP_ALPHA) == 72 &&
                   sizeof(T_VSP_CLRCNV) == 16 && sizeof(T_VSP_OSDLUT) == 16 &&
                   sizeof(T_VSP_UDS) == 56 && sizeof(T_VSP_LUT) == 24 && sizeof(T_VSP_CLU) == 40 &&
                   sizeof(T_VSP_BRU) == 80 && sizeof(T_VSP_HGO) == 32 && sizeof(T_VSP_HGT) == 40 &&
                   sizeof(VSPM_IP_PAR) == 16,
               "a size differs from Renesas's");

/* A legacy job that copies a square of ARGB. */
struct old_copy {
  T_VSP_ALPHA alpha;
  T_VSP_IN src;
  T_VSP_OUT dst;
  T_VSP_CTRL ctrl;
  T_VSP_START start;
};

static struct old_copy *old_copy(uintptr_t from, uintptr_t to) {
  struct old_copy *c = calloc(1, sizeof *c);
  c->src = (T_VSP_IN){.addr = (void *)from,
                      .stride = 4 * SIDE,
                      .width = SIDE,
                      .height = SIDE,
                      .format = VSP_IN_ARGB8888,
                      .swap = ALL_SWAPS,
                      .pwd = VSP_LAYER_PARENT,
                      .alpha_blend = &c->alpha};
  c->dst = (T_VSP_OUT){.addr = (void *)to,
                       .stride = 4 * SIDE,
                       .width = SIDE,
                       .height = SIDE,
                       .format = VSP_OUT_PRGB8888,
                       .swap = ALL_SWAPS,
                       .pxa = VSP_PAD_IN,
                       .ln16 = 0x55,
                       .rotation = 0x55,
                       .mirror = 0x55};
  c->start = (T_VSP_START){.rpf_num = 1,
                           .rpf_order = 0x55,
                           .src1_par = &c->src,
                           .dst_par = &c->dst,
                           .ctrl_par = &c->ctrl};
  return c;
}

static long run_old(struct old_copy *c) {
  unsigned long handle, id;
  struct outcome *outcome = new_outcome();
  VSPM_IP_PAR job = {VSPM_TYPE_VSP_AUTO, {.ptVsp = &c->start}};
  EXPECT(VSPM_lib_DriverInitialize(&handle), 0);
  long result = VSPM_lib_Entry(handle, &id, 1, &job, (unsigned long)outcome, on_done);
  result = result ? result : await(outcome);
  EXPECT(VSPM_lib_DriverQuit(handle), 0);
  return result;
}

static void fill(unsigned char *bytes, size_t length) {
  for (size_t i = 0; i < length; i++) {
    bytes[i] = i * 7 + i / 256;
  }
}

static void old_vsp(void) {
  struct buffer in = allocate(4 * PIXELS), out = allocate(4 * PIXELS);
  struct old_copy *c = old_copy(in.hard, out.hard);
  fill(in.bytes, 4 * PIXELS);
  EXPECT(run_old(c), 0);
  EXPECT(memcmp(in.bytes, out.bytes, 4 * PIXELS), 0);

  uint32_t negative[256], counts[192 + 1] = {[192] = 7};
  for (uint32_t i = 0; i < 256; i++) {
    negative[i] = (255 - i) * 0x010101;
  }
  c->start.use_module = VSP_LUT_USE | VSP_HGO_USE;
  c->src.connect = VSP_LUT_USE;
  c->ctrl.lut = &(T_VSP_LUT){.lut = (void *)negative, .size = 256, .fxa = 9};
  c->ctrl.hgo = &(T_VSP_HGO){.addr = counts, .width = SIDE, .height = SIDE};
  EXPECT(run_old(c), 0);
  for (int i = 0; i < 4 * PIXELS; i++) {
    EXPECT(out.bytes[i], i % 4 ? 255 - in.bytes[i] : 9);
    if (i % 4) {
      counts[64 * (i % 4 - 1) + in.bytes[i] / 4]--;
    }
  }
  for (int i = 0; i <= 192; i++) {
    EXPECT(counts[i], i < 192 ? 0 : 7);
  }

  c->src.width = 0;
  EXPECT(run_old(c), E_VSP_PARA_IN_WIDTH);
  c->src.alpha_blend = (void *)16;
  EXPECT(run_old(c), R_VSPM_NG);
  EXPECT(VSPM_lib_DriverInitialize(NULL), R_VSPM_NG);
  EXPECT(VSPM_lib_DriverQuit(0), R_VSPM_PARAERR);
}

static void old_color_key(void) {
  struct buffer in = allocate(4 * PIXELS), out = allocate(4 * PIXELS);
  struct old_copy *c = old_copy(in.hard, out.hard);
  memcpy(in.bytes, (unsigned char[]){255, 1, 2, 3, 255, 4, 5, 6, 255, 7, 8, 9}, 12);
  c->alpha = (T_VSP_ALPHA){.alphan = VSP_ALPHA_AL2, .alpha1 = 0x10010203, .alpha2 = 0x20040506};
  EXPECT(run_old(c), 0);
  EXPECT(out.bytes[0] << 16 | out.bytes[4] << 8 | out.bytes[8], 0x1020FF);
}

static void on_frame(T_FDP_CB2 *done) { on_done(0, done->ercd, done->userdata2); }

static void old_fdp(void) {
  enum { WIDTH = 80, LUMA = WIDTH * WIDTH };
  struct buffer in = allocate(2 * LUMA), out = allocate(2 * LUMA);
  fill(in.bytes, 2 * LUMA);
  T_FDP_IMGBUF from = {(char *)(uintptr_t)in.hard, (char *)(uintptr_t)in.hard + LUMA,
                       .stride = WIDTH, .stride_c = WIDTH};
  T_FDP_IMGBUF to = {(char *)(uintptr_t)out.hard, (char *)(uintptr_t)out.hard + LUMA,
                     .stride = WIDTH, .stride_c = WIDTH};
  T_FDP_FPROC process = {
      .seq_par = &(T_FDP_SEQ){.seq_mode = FDP_SEQ_PROG, .in_width = WIDTH, .in_height = WIDTH},
      .in_pic = &(T_FDP_PIC){.picid = 77,
                             .pic_par = &(T_FDP_PICPAR){WIDTH, WIDTH, FDP_YUV420, 1, 1, 3, 0, 0}},
      .out_buf = &to,
      .out_format = FDP_YUV420,
      .ref_buf = &(T_FDP_REFBUF){.buf_refrd1 = &from}};
  T_FDP_OPEN settings = {.ocmode = FDP_OCMODE_COMMON,
                         .vmode = FDP_VMODE_VBEST,
                         .insize = &(T_FDP_IMGSIZE){WIDTH, WIDTH}};
  int handle;
  struct outcome *outcome = new_outcome();
  EXPECT(drv_FDPM_Open(NULL, NULL, NULL, &settings, NULL, NULL, NULL, NULL, &handle), 0);
  EXPECT(drv_FDPM_Start(NULL, on_frame, &(T_FDP_START){NULL, FDP_GO, &process}, NULL, outcome,
                        &handle),
         0);
  EXPECT(await(outcome), E_FDP_END);
  EXPECT(memcmp(in.bytes, out.bytes, LUMA), 0);
  T_FDP_STATUS status;
  EXPECT(drv_FDPM_Status(&status, &handle), 0);
  EXPECT(status.out_picid, 77);
  EXPECT(drv_FDPM_Close(NULL, &handle, 0), 0);
  EXPECT(drv_FDPM_Close(NULL, &handle, 0), -EACCES);
}

static void dmabufs(void) {
  size_t page = (size_t)sysconf(_SC_PAGESIZE);
  struct buffer whole = allocate(3 * page);
  int id, descriptor;
  /* It starts inside the allocation, and passes its end. */
  EXPECT(mmngr_export_start_in_user_ext(&id, 3 * page, whole.hard + page + 2, &descriptor, NULL),
         0);
  whole.bytes[page] = 5;
  if (fork() == 0) {
    int import;
    size_t size;
    unsigned int hard;
    EXPECT(mmngr_import_start_in_user_ext(&import, &size, &hard, dup(descriptor), NULL), 0);
    EXPECT(size, 3 * page);
    EXPECT(hard, whole.hard + page + 2);
    unsigned char *mapped = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0);
    EXPECT(mapped[0], 5);
    mapped[page] = 6;
    mapped[size - 1] = 7;
    MMNGR_ID view;
    EXPECT(mmngr_share_in_user_ext(&view, page, whole.hard, (void **)&mapped, NULL), 0);
    mapped[0] = 8;
    EXPECT(mmngr_import_end_in_user_ext(import), 0);
    EXPECT(mmngr_import_end_in_user_ext(import), R_MM_FATAL);
    _exit(0);
  }
  int status;
  wait(&status);
  EXPECT(status, 0);
  EXPECT(whole.bytes[2 * page] << 8 | whole.bytes[0], 0x608);
  EXPECT(mmngr_export_end_in_user_ext(id), 0);
  EXPECT(fcntl(descriptor, F_GETFD), -1);
  EXPECT(mmngr_export_end_in_user_ext(id), R_MM_FATAL);
  EXPECT(mmngr_export_start_in_user_ext(&id, 0, whole.hard, &descriptor, NULL), R_MM_PARE);
  unsigned long size, hard;
  EXPECT(mmngr_import_start_in_user(&id, &size, &hard, STDERR_FILENO), R_MM_FATAL);
}

struct query {
  uint64_t size, physical_addr, hard_addr;
  void *pointer;
  uint64_t kernel_pointer, flag;
};

#define LOOK_UP _IOWR('m', 7, struct query)

static uintptr_t look_up(void *pointer) {
  struct {
    struct query query;
    uint64_t neighbour[6];
  } lone = {{.pointer = pointer}, {1, 2, 3, 4, 5, 6}};
  int device = open("/dev/rgnmm", O_RDWR);
  EXPECT(ioctl(device, LOOK_UP, &lone), 0);
  EXPECT(lone.neighbour[2], 3);
  EXPECT(close(device), 0);
  return lone.query.hard_addr + (uintptr_t)pointer % PAGE;
}

static void addresses(void) {
  struct buffer buffer = allocate(16 * PAGE);
  EXPECT(look_up(buffer.bytes + 5), buffer.hard + 5);
  struct query pair[2] = {{.pointer = (void *)0x71}, {.pointer = buffer.bytes}};
  EXPECT(ioctl(open("/dev/rgnmm", O_RDWR), LOOK_UP, pair), 0);
  EXPECT(pair[0].hard_addr != 0, 1);
  EXPECT(pair[1].hard_addr, buffer.hard);
  EXPECT(look_up(NULL) != 0, 1);
  EXPECT(open("/dev/rgnmm2", O_RDWR) == -1 && errno == ENOENT, 1);
  EXPECT(ioctl(open("/dev/null", O_RDWR), LOOK_UP, pair) == -1 && errno == ENOTTY, 1);
}

static void ordinary_memory(void) {
  unsigned char *in = malloc(4 * PIXELS), *out = malloc(8 * PIXELS);
  fill(in, 4 * PIXELS);
  memset(out, 0xAA, 8 * PIXELS);
  struct old_copy *c = old_copy(look_up(in), look_up(out));
  c->src.addr_c0 = (void *)look_up((void *)1);
  c->dst.stride = 8 * SIDE;
  EXPECT(run_old(c), 0);
  for (int i = 0; i < 8 * PIXELS; i++) {
    int x = i % (8 * SIDE);
    EXPECT(out[i], x < 4 * SIDE ? in[i / (8 * SIDE) * 4 * SIDE + x] : 0xAA);
  }
}

static void many_allocations(void) {
  for (int i = 0; i < 5000; i++) {
    allocate(1).bytes[PAGE - 1] = 1;
  }
  EXPECT(run(open_vsp(), &new_copy(SIDE)->job), 0);
}

static void mistaken_flag(void) {
  MMNGR_ID id;
  unsigned int hard;
  void *virt = NULL;
  EXPECT(mmngr_alloc_in_user_ext(&id, 1, &hard, &virt, 2, NULL), 0);
  EXPECT(virt != NULL && MMNGR_VA_SUPPORT_CACHED == 5, 1);
}

/* Limits the manager's file descriptors, and opens handles until it runs out. */
static void full_manager(void) {
  struct rlimit limit;
  getrlimit(RLIMIT_NOFILE, &limit);
  struct rlimit fewer = {128, limit.rlim_max};
  EXPECT(prlimit(getppid(), RLIMIT_NOFILE, &fewer, NULL), 0);
  struct copy *c = new_copy(SIDE);
  void *first = open_vsp(), *handle;
  EXPECT(run(first, &c->job), 0);
  long result;
  while (!(result = vspm_init_driver(&handle, &(struct vspm_init_t){.use_ch = VSPM_EMPTY_CH}))) {
  }
  EXPECT(result, R_VSPM_NG);
  EXPECT(run(first, &c->job), 0);
  EXPECT(prlimit(getppid(), RLIMIT_NOFILE, &limit, NULL), 0);
  EXPECT(run(open_vsp(), &c->job), 0);
}

int main(int argc, char **argv) {
  alarm(120);
  CASE(old_vsp);
  CASE(old_color_key);
  CASE(old_fdp);
  CASE(dmabufs);
  CASE(addresses);
  CASE(ordinary_memory);
  CASE(many_allocations);
  CASE(mistaken_flag);
  CASE(full_manager);
  return 2;
}
