/* Enters the jobs that make a release's recording. Their pixels are exact, so never change. */
#include "../c/rig.h"

enum { SIDE = 16, FIELD_SIDE = 32 };

static void fill(struct buffer buffer, int size) {
  for (int i = 0; i < size; i++) {
    buffer.bytes[i] = i * 37 % 251;
  }
}

static void crop_grade_and_rotate(void *handle) {
  struct copy *c = new_copy(SIDE);
  fill(c->in, 4 * SIDE * SIDE);
  struct buffer table = allocate(256 * 8);
  for (uint32_t i = 0, *entry = (uint32_t *)table.bytes; i < 256; i++) {
    *entry++ = 0x7000 + 4 * i;
    *entry++ = (255 - i) << 16 | i / 2 << 8 | (i ^ 0x55);
  }
  c->src.x_offset = 3;
  c->src.y_offset = 2;
  c->src.width = c->dst.height = 12;
  c->src.height = c->dst.width = 8;
  c->src.connect = c->start.use_module = VSP_LUT_USE;
  c->ctrl.lut = &(struct vsp_lut_t){.lut = {table.hard, table.bytes, 256}, .fxa = 0x80};
  c->dst.rotation = VSP_ROT_90;
  EXPECT(run(handle, &c->job), 0);
}

static void count(void *handle) {
  struct copy *c = new_copy(SIDE);
  fill(c->in, 4 * SIDE * SIDE);
  unsigned char hgo[1088], hgt[800];
  c->start.use_module = VSP_HGO_USE | VSP_HGT_USE;
  c->ctrl.hgo = &(struct vsp_hgo_t){.virt_addr = hgo, .width = SIDE, .height = SIDE};
  c->ctrl.hgt = &(struct vsp_hgt_t){
      .virt_addr = hgt, .width = SIDE, .height = SIDE,
      .area = {{0, 20}, {30, 60}, {70, 100}, {110, 140}, {150, 180}, {190, 220}}};
  EXPECT(run(handle, &c->job), 0);
}

static void copy_a_progressive_frame(void *handle) {
  enum { BYTES = 2 * FIELD_SIDE * FIELD_SIDE };
  struct buffer in = allocate(BYTES), out = allocate(BYTES);
  fill(in, BYTES);
  struct fdp_fproc_t process = {
      .seq_par = &(struct fdp_seq_t){FDP_SEQ_PROG, FDP_TC_OFF, FIELD_SIDE, FIELD_SIDE},
      .in_pic = &(struct fdp_pic_t){.picid = 77, .chroma_format = FDP_YUV422_YUY2},
      .out_format = FDP_YUV422_UYVY,
      .out_buf = &(struct fdp_imgbuf_t){.addr = out.hard, .stride = 2 * FIELD_SIDE},
      .ref_buf = &(struct fdp_refbuf_t){
          .cur_buf = &(struct fdp_imgbuf_t){.addr = in.hard, .stride = 2 * FIELD_SIDE}}};
  struct vspm_job_t job = {VSPM_TYPE_FDP_AUTO, {.fdp = &(struct fdp_start_t){FDP_GO, &process}}};
  EXPECT(run(handle, &job), 0);
}

static void be_refused(void *handle) {
  struct copy *c = new_copy(SIDE);
  c->src.width = 0;
  EXPECT(run(handle, &c->job), E_VSP_PARA_IN_WIDTH);
}

int main(void) {
  void *vsp = open_vsp();
  crop_grade_and_rotate(vsp);
  count(vsp);
  copy_a_progressive_frame(open_handle(VSPM_EMPTY_CH, VSPM_MODE_MUTUAL, VSPM_TYPE_FDP_AUTO));
  be_refused(vsp);
  return 0;
}
