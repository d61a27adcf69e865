/* Implements the legacy VSP calls by translating them to the current interface. */
#include <stdlib.h>

#include "checked.h"
#include "legacy.h"
#include "mmngr_user_public.h"

enum { SOURCES = 4, LEVELS = 256, CLU_POINTS = 17 * 17 * 17 };
enum { LUT_REGISTERS = 0x7000, CLU_COORDINATE = 0x7400, CLU_VALUE = 0x7404 };
/* A legacy histogram buffer holds only the 192 32-bit counts. */
enum { COUNT_BYTES = 768 };
enum { UNITY_RATIO = 4096, MIN_RATIO = 256, MAX_RATIO = 65535 };

/* These have the same layouts as their current counterparts, so they are passed on unchanged. */
_Static_assert(sizeof(T_VSP_SRU) == sizeof(struct vsp_sru_t) &&
                   sizeof(T_VSP_HST) == sizeof(struct vsp_hst_t) &&
                   sizeof(T_VSP_HSI) == sizeof(struct vsp_hsi_t) &&
                   sizeof(T_VSP_BLEND_VIRTUAL) == sizeof(struct vsp_bld_vir_t) &&
                   sizeof(T_VSP_BLEND_CONTROL) == sizeof(struct vsp_bld_ctrl_t) &&
                   sizeof(T_VSP_BLEND_ROP) == sizeof(struct vsp_bld_rop_t),
               "a legacy struct differs from its counterpart");

/* The rectangle of a source, a destination or a histogram. */
#define FROM_OLD_RECTANGLE FROM_OLD(width), FROM_OLD(height), FROM_OLD(x_offset), FROM_OLD(y_offset)

/* The members that a source and a destination share. */
#define FROM_OLD_SURFACE                                                                \
  FROM_OLD_PLANES, FROM_OLD_RECTANGLE, FROM_OLD(format), FROM_OLD(swap), FROM_OLD(csc), \
      FROM_OLD(iturbt), FROM_OLD(clrcng)

/* The members that the two histograms share. */
#define FROM_OLD_HISTOGRAM \
  FROM_OLD_RECTANGLE, FROM_OLD(x_skip), FROM_OLD(y_skip), FROM_OLD(sampling)

struct table_entry {
  uint32_t address;
  uint32_t value;
};

struct source {
  struct vsp_src_t src;
  struct vsp_dl_t clut;
  struct table_entry palette[LEVELS];
  struct vsp_alpha_unit_t alpha;
  struct vsp_irop_unit_t irop;
  struct vsp_ckey_unit_t ckey;
};

/* A translated job. It lasts until its callback. */
struct job {
  bool failed; /* a pointer was unreadable, or a table could not be allocated */
  struct vsp_start_t start;
  struct source sources[SOURCES];
  struct vsp_dst_t dst;
  struct vsp_ctrl_t ctrl;
  struct vsp_uds_t uds;
  struct vsp_lut_t lut;
  struct vsp_clu_t clu;
  struct vsp_bru_t bru;
  struct vsp_bld_dither_t dithers[SOURCES];
  struct vsp_hgo_t hgo;
  struct vsp_hgt_t hgt;
  MMNGR_ID lut_memory;
  MMNGR_ID clu_memory;
  unsigned char hgo_counts[HGO_BYTES];
  unsigned char hgt_counts[HGT_BYTES];
  void *hgo_result;
  void *hgt_result;
  void (*callback)(unsigned long job_id, long result, unsigned long user_data);
  unsigned long user_data;
};

/* Treats a negative size as a large one, as the driver will once it is an unsigned tbl_num. */
static size_t clamp_size(short size, size_t limit) {
  return (unsigned short)size < limit ? (unsigned short)size : limit;
}

/*
 * Fills every entry_stride-th table entry with one of the words, and with a register address that
 * starts at "address" and advances by address_step.
 */
static void fill_table(struct job *job, struct table_entry *entries, size_t entry_stride,
                       const void *words, size_t count, uint32_t address, uint32_t address_step) {
  uint32_t values[CLU_POINTS];
  job->failed |= !checked_copy(values, words, count * sizeof *values);
  for (size_t i = 0; i < count && !job->failed; i++) {
    entries[i * entry_stride] =
        (struct table_entry){address + (uint32_t)i * address_step, values[i]};
  }
}

/* Returns null for an empty table, which the driver then refuses. */
static struct table_entry *allocate_table(struct job *job, MMNGR_ID *id, size_t entries,
                                          struct vsp_dl_t *table) {
  job->failed |= entries && mmngr_alloc_in_user_ext(id, entries * sizeof(struct table_entry),
                                                    &table->hard_addr, &table->virt_addr,
                                                    MMNGR_VA_SUPPORT, NULL);
  return table->virt_addr;
}

static struct vsp_dl_t *translate_palette(struct job *job, struct source *to,
                                          const T_VSP_OSDLUT *given) {
  T_VSP_OSDLUT old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  if (old.clut) {
    fill_table(job, to->palette, 1, old.clut, clamp_size(old.size, LEVELS), 0, sizeof(uint32_t));
  }
  to->clut = (struct vsp_dl_t){.virt_addr = old.clut ? to->palette : NULL,
                               .tbl_num = (unsigned short)old.size};
  return &to->clut;
}

static struct vsp_alpha_unit_t *translate_alpha(struct job *job, struct source *to,
                                                const T_VSP_IN *source) {
  T_VSP_ALPHA old;
  if (READ_STRUCT(old, source->alpha_blend, &job->failed)) {
    to->alpha = (struct vsp_alpha_unit_t){
        FROM_OLD_ADDRESS(addr_a), .stride_a = old.astride, .swap = old.aswap, FROM_OLD(asel),
        FROM_OLD(aext),           FROM_OLD(anum0),         FROM_OLD(anum1),   FROM_OLD(afix),
        .irop = &to->irop,        .ckey = &to->ckey};
    to->irop = (struct vsp_irop_unit_t){.op_mode = old.irop,
                                        .ref_sel = old.msken,
                                        .bit_sel = old.bsel,
                                        .comp_color = old.mgcolor,
                                        .irop_color0 = old.mscolor0,
                                        .irop_color1 = old.mscolor1};
    if (old.alphan == VSP_ALPHA_AL1) {
      to->ckey = (struct vsp_ckey_unit_t){VSP_CKEY_TRANS_COLOR1, old.alpha1, 0};
    } else if (old.alphan == VSP_ALPHA_AL2) {
      to->ckey = (struct vsp_ckey_unit_t){VSP_CKEY_TRANS_COLOR2, old.alpha1, old.alpha2};
    }
  }
  T_VSP_CLRCNV replacement;
  if (to->ckey.mode == VSP_CKEY_THROUGH && READ_STRUCT(replacement, source->clrcnv, &job->failed)) {
    to->ckey =
        (struct vsp_ckey_unit_t){VSP_CKEY_MATCHED_COLOR, replacement.color1, replacement.color2};
    to->alpha.ckey = &to->ckey;
  }
  return to->alpha.ckey ? &to->alpha : NULL;
}

static struct vsp_src_t *translate_source(struct job *job, struct source *to,
                                          const T_VSP_IN *given) {
  T_VSP_IN old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  to->src = (struct vsp_src_t){FROM_OLD_SURFACE,     FROM_OLD(width_ex),   FROM_OLD(height_ex),
                               FROM_OLD(x_position), FROM_OLD(y_position), FROM_OLD(pwd),
                               FROM_OLD(cipm),       FROM_OLD(cext),       FROM_OLD(vir),
                               FROM_OLD(vircolor),   FROM_OLD(connect)};
  to->src.clut = translate_palette(job, to, old.osd_lut);
  to->src.alpha = translate_alpha(job, to, &old);
  return &to->src;
}

static struct vsp_dst_t *translate_destination(struct job *job, const T_VSP_OUT *given) {
  T_VSP_OUT old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  job->dst = (struct vsp_dst_t){FROM_OLD_SURFACE,    FROM_OLD(pxa),       FROM_OLD(pad),
                                FROM_OLD(x_coffset), FROM_OLD(y_coffset), FROM_OLD(cbrm),
                                FROM_OLD(abrm),      FROM_OLD(athres),    FROM_OLD(clmd)};
  job->dst.dith = old.dith == VSP_DITHER ? VSP_DITH_COLOR_REDUCTION : VSP_DITH_OFF;
  return &job->dst;
}

static struct vsp_uds_t *translate_scaler(struct job *job, const T_VSP_UDS *given) {
  T_VSP_UDS old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  job->uds = (struct vsp_uds_t){FROM_OLD(amd),        FROM_OLD(clip),    FROM_OLD(alpha),
                                FROM_OLD(complement), FROM_OLD(athres0), FROM_OLD(athres1),
                                FROM_OLD(anum0),      FROM_OLD(anum1),   FROM_OLD(anum2),
                                FROM_OLD(x_ratio),    FROM_OLD(y_ratio), FROM_OLD(connect)};
  return &job->uds;
}

static struct vsp_lut_t *translate_lut(struct job *job, const T_VSP_LUT *given) {
  T_VSP_LUT old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  job->lut =
      (struct vsp_lut_t){.lut.tbl_num = (unsigned short)old.size, FROM_OLD(fxa), FROM_OLD(connect)};
  size_t count = old.lut ? clamp_size(old.size, LEVELS) : 0;
  struct table_entry *table = allocate_table(job, &job->lut_memory, count, &job->lut.lut);
  if (table) {
    fill_table(job, table, 1, old.lut, count, LUT_REGISTERS, sizeof(uint32_t));
  }
  return &job->lut;
}

static struct vsp_clu_t *translate_clu(struct job *job, const T_VSP_CLU *given) {
  T_VSP_CLU old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  bool has_coordinates = old.mode == VSP_CLU_MODE_3D || old.mode == VSP_CLU_MODE_2D;
  bool complete = old.clu_data && (old.clu_addr || !has_coordinates);
  size_t points = complete ? clamp_size(old.size, CLU_POINTS) : 0;
  size_t count = has_coordinates ? 2 * points : points;
  job->clu = (struct vsp_clu_t){
      .clu.tbl_num = (unsigned short)count, FROM_OLD(mode), FROM_OLD(fxa), FROM_OLD(connect)};
  struct table_entry *table = allocate_table(job, &job->clu_memory, count, &job->clu.clu);
  if (table && has_coordinates) {
    fill_table(job, table, 2, old.clu_addr, points, CLU_COORDINATE, 0);
    fill_table(job, table + 1, 2, old.clu_data, points, CLU_VALUE, 0);
  } else if (table) {
    /*
     * Renesas's library increments the register address here too, although the CLU has only one
     * value register. The same mistake is kept, so that results match a board's.
     */
    fill_table(job, table, 1, old.clu_data, points, CLU_VALUE, sizeof(uint32_t));
  }
  return &job->clu;
}

static struct vsp_bru_t *translate_blender(struct job *job, const T_VSP_BRU *given) {
  T_VSP_BRU old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  job->bru = (struct vsp_bru_t){FROM_OLD(lay_order),
                                FROM_OLD(adiv),
                                .blend_virtual = (void *)old.blend_virtual,
                                .blend_unit_a = (void *)old.blend_control_a,
                                .blend_unit_b = (void *)old.blend_control_b,
                                .blend_unit_c = (void *)old.blend_control_c,
                                .blend_unit_d = (void *)old.blend_control_d,
                                .rop_unit = (void *)old.blend_rop,
                                FROM_OLD(connect)};
  for (int i = 0; i < SOURCES; i++) {
    job->dithers[i] = (struct vsp_bld_dither_t){VSP_DITH_COLOR_REDUCTION, old.dith[i]};
    job->bru.dither_unit[i] = old.qnt[i] == VSP_QNT_ON ? &job->dithers[i] : NULL;
  }
  return &job->bru;
}

static struct vsp_hgo_t *translate_hgo(struct job *job, const T_VSP_HGO *given) {
  T_VSP_HGO old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  job->hgo = (struct vsp_hgo_t){FROM_OLD_HISTOGRAM, FROM_OLD(binary_mode), FROM_OLD(maxrgb_mode),
                                .virt_addr = job->hgo_counts, .step_mode = VSP_STEP_64};
  job->hgo_result = old.addr;
  return &job->hgo;
}

static struct vsp_hgt_t *translate_hgt(struct job *job, const T_VSP_HGT *given) {
  T_VSP_HGT old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  job->hgt = (struct vsp_hgt_t){FROM_OLD_HISTOGRAM, .virt_addr = job->hgt_counts};
  for (size_t i = 0; i < COUNT(old.area); i++) {
    job->hgt.area[i] = (struct vsp_hue_area_t){old.area[i].lower, old.area[i].upper};
  }
  job->hgt_result = old.addr;
  return &job->hgt;
}

static struct vsp_ctrl_t *translate_modules(struct job *job, const T_VSP_CTRL *given) {
  T_VSP_CTRL old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return NULL;
  }
  job->ctrl = (struct vsp_ctrl_t){.sru = (void *)old.sru,
                                  .uds = translate_scaler(job, old.uds),
                                  .lut = translate_lut(job, old.lut),
                                  .clu = translate_clu(job, old.clu),
                                  .hst = (void *)old.hst,
                                  .hsi = (void *)old.hsi,
                                  .bru = translate_blender(job, old.bru),
                                  .hgo = translate_hgo(job, old.hgo),
                                  .hgt = translate_hgt(job, old.hgt)};
  return &job->ctrl;
}

static void translate(struct job *job, const T_VSP_START *given) {
  T_VSP_START old;
  if (!READ_STRUCT(old, given, &job->failed)) {
    return;
  }
  job->start = (struct vsp_start_t){FROM_OLD(rpf_num), FROM_OLD(use_module),
                                    .dst_par = translate_destination(job, old.dst_par),
                                    .ctrl_par = translate_modules(job, old.ctrl_par)};
  const T_VSP_IN *sources[SOURCES] = {old.src1_par, old.src2_par, old.src3_par, old.src4_par};
  for (int i = 0; i < SOURCES; i++) {
    job->start.src_par[i] = translate_source(job, &job->sources[i], sources[i]);
  }
}

static void discard(struct job *job) {
  if (job->lut_memory) {
    mmngr_free_in_user_ext(job->lut_memory);
  }
  if (job->clu_memory) {
    mmngr_free_in_user_ext(job->clu_memory);
  }
  free(job);
}

static void finish(unsigned long job_id, long result, void *translated) {
  struct job *job = translated;
  if (job->hgo_result) {
    checked_copy(job->hgo_result, job->hgo_counts, COUNT_BYTES);
  }
  if (job->hgt_result) {
    checked_copy(job->hgt_result, job->hgt_counts, COUNT_BYTES);
  }
  if (job->callback) {
    job->callback(job_id, result, job->user_data);
  }
  discard(job);
}

EXPORT long VSPM_lib_DriverInitialize(unsigned long *handle) {
  if (!handle) {
    return R_VSPM_NG;
  }
  struct vspm_init_t init = {VSPM_EMPTY_CH, VSPM_MODE_MUTUAL, VSPM_TYPE_VSP_AUTO, {NULL}};
  void *opened = NULL;
  long result = vspm_init_driver(&opened, &init);
  *handle = (uintptr_t)opened;
  return result;
}

EXPORT long VSPM_lib_DriverQuit(unsigned long handle) { return vspm_quit_driver((void *)handle); }

EXPORT long VSPM_lib_Cancel(unsigned long handle, unsigned long job_id) {
  return vspm_cancel_job((void *)handle, job_id);
}

EXPORT long VSPM_lib_Entry(unsigned long handle, unsigned long *job_id, char priority,
                           VSPM_IP_PAR *given, unsigned long user_data, void *callback) {
  VSPM_IP_PAR old;
  if (!handle || !given) {
    return R_VSPM_PARAERR;
  }
  if (!checked_copy(&old, given, sizeof old)) {
    return R_VSPM_NG;
  }
  if (old.uhType != VSPM_TYPE_VSP_AUTO || !old.unionIpParam.ptVsp) {
    return R_VSPM_PARAERR;
  }
  struct job *job = calloc(1, sizeof *job);
  if (!job) {
    return R_VSPM_NG;
  }
  job->callback = callback;
  job->user_data = user_data;
  translate(job, old.unionIpParam.ptVsp);
  struct vspm_job_t entry = {VSPM_TYPE_VSP_AUTO, {.vsp = &job->start}};
  long result = job->failed ? R_VSPM_NG
                            : vspm_entry_job((void *)handle, job_id, priority, &entry, job, finish);
  if (result != R_VSPM_OK) {
    discard(job);
  }
  return result;
}

EXPORT short VSPM_lib_PVioUdsGetRatio(unsigned short in_size, unsigned short out_size,
                                      unsigned short *ratio) {
  if (!ratio || !in_size || !out_size) {
    return R_VSPM_NG;
  }
  /* An enlargement runs from the first pixel's centre to the last one's. */
  int edge = in_size < out_size ? 1 : 0;
  int quotient = UNITY_RATIO * (in_size - edge) / (out_size - edge);
  if (quotient < MIN_RATIO || quotient > MAX_RATIO) {
    return R_VSPM_NG;
  }
  *ratio = (unsigned short)quotient;
  return R_VSPM_OK;
}
