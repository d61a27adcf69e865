#include "snapshot.h"

#include <string.h>

#include "checked.h"

enum { PALETTE_ENTRIES = 256, PALETTE_ENTRY_BYTES = 8 };

#define KEEP(snapshot, pointer) keep(snapshot, pointer, sizeof *(pointer))
#define NOTE_PLANES(snapshot, picture)                                \
  (note(snapshot, &picture->addr), note(snapshot, &picture->addr_c0), \
   note(snapshot, &picture->addr_c1))

/* Appends a block. Returns the copy, or null if there is nothing to follow. */
static void *keep(struct snapshot *snapshot, const void *address, size_t length) {
  if (!address || snapshot->failed) {
    return NULL;
  }
  uint64_t *block = snapshot->entry.blocks + snapshot->words;
  size_t words = 2 + (length + 7) / 8;
  if (snapshot->words + words > SNAPSHOT_WORDS || !checked_copy(block + 2, address, length)) {
    snapshot->failed = true;
    return NULL;
  }
  block[0] = (uintptr_t)address;
  block[1] = length;
  memset((char *)(block + 2) + length, 0, -length % 8);
  snapshot->words += words;
  return block + 2;
}

static void note(struct snapshot *snapshot, unsigned int *address) {
  snapshot->addresses[snapshot->address_count++] = address;
}

static void keep_source(struct snapshot *snapshot, struct vsp_src_t *source) {
  if (!(source = KEEP(snapshot, source))) {
    return;
  }
  NOTE_PLANES(snapshot, source);
  const struct vsp_dl_t *palette = KEEP(snapshot, source->clut);
  if (palette && palette->tbl_num >= 1 && palette->tbl_num <= PALETTE_ENTRIES) {
    keep(snapshot, palette->virt_addr, (size_t)palette->tbl_num * PALETTE_ENTRY_BYTES);
  }
  struct vsp_alpha_unit_t *alpha = KEEP(snapshot, source->alpha);
  if (alpha) {
    note(snapshot, &alpha->addr_a);
    KEEP(snapshot, alpha->irop);
    KEEP(snapshot, alpha->ckey);
    KEEP(snapshot, alpha->mult);
  }
}

static void keep_blender(struct snapshot *snapshot, const struct vsp_bru_t *bru) {
  if (!(bru = KEEP(snapshot, bru))) {
    return;
  }
  for (size_t i = 0; i < COUNT(bru->dither_unit); i++) {
    KEEP(snapshot, bru->dither_unit[i]);
  }
  KEEP(snapshot, bru->blend_virtual);
  KEEP(snapshot, bru->blend_unit_a);
  KEEP(snapshot, bru->blend_unit_b);
  KEEP(snapshot, bru->blend_unit_c);
  KEEP(snapshot, bru->blend_unit_d);
  KEEP(snapshot, bru->blend_unit_e);
  KEEP(snapshot, bru->rop_unit);
}

/* Renesas's library never follows brs, so a program may leave it wild. */
static void keep_modules(struct snapshot *snapshot, const struct vsp_ctrl_t *modules) {
  if (!(modules = KEEP(snapshot, modules))) {
    return;
  }
  KEEP(snapshot, modules->sru);
  KEEP(snapshot, modules->uds);
  struct vsp_lut_t *lut = KEEP(snapshot, modules->lut);
  if (lut) {
    note(snapshot, &lut->lut.hard_addr);
  }
  struct vsp_clu_t *clu = KEEP(snapshot, modules->clu);
  if (clu) {
    note(snapshot, &clu->clu.hard_addr);
  }
  KEEP(snapshot, modules->hst);
  KEEP(snapshot, modules->hsi);
  KEEP(snapshot, modules->shp);
  keep_blender(snapshot, modules->bru);
  const struct vsp_hgo_t *hgo = KEEP(snapshot, modules->hgo);
  const struct vsp_hgt_t *hgt = KEEP(snapshot, modules->hgt);
  snapshot->hgo_result = hgo ? hgo->virt_addr : NULL;
  snapshot->hgt_result = hgt ? hgt->virt_addr : NULL;
}

static void keep_vsp(struct snapshot *snapshot, const struct vsp_start_t *start) {
  if (!(start = KEEP(snapshot, start))) {
    return;
  }
  for (size_t i = 0; i < COUNT(start->src_par); i++) {
    keep_source(snapshot, start->src_par[i]);
  }
  struct vsp_dst_t *destination = KEEP(snapshot, start->dst_par);
  if (destination) {
    NOTE_PLANES(snapshot, destination);
    KEEP(snapshot, destination->fcp);
  }
  keep_modules(snapshot, start->ctrl_par);
}

static void keep_image(struct snapshot *snapshot, struct fdp_imgbuf_t *image) {
  if ((image = KEEP(snapshot, image))) {
    NOTE_PLANES(snapshot, image);
  }
}

static void keep_fdp(struct snapshot *snapshot, const struct fdp_start_t *start) {
  start = KEEP(snapshot, start);
  const struct fdp_fproc_t *process = start ? KEEP(snapshot, start->fproc_par) : NULL;
  if (!process) {
    return;
  }
  KEEP(snapshot, process->seq_par);
  KEEP(snapshot, process->in_pic);
  keep_image(snapshot, process->out_buf);
  KEEP(snapshot, process->fcp_par);
  KEEP(snapshot, process->ipc_par);
  const struct fdp_refbuf_t *fields = KEEP(snapshot, process->ref_buf);
  if (fields) {
    keep_image(snapshot, fields->next_buf);
    keep_image(snapshot, fields->cur_buf);
    keep_image(snapshot, fields->prev_buf);
  }
}

bool snapshot_take(struct snapshot *snapshot, const struct vspm_job_t *job) {
  struct vspm_job_t copy;
  if (!checked_copy(&copy, job, sizeof copy)) {
    return false;
  }
  snapshot->entry.type = copy.type;
  snapshot->entry.start = (uintptr_t)copy.par.vsp;
  snapshot->words = snapshot->address_count = 0;
  snapshot->failed = false;
  snapshot->hgo_result = snapshot->hgt_result = NULL;
  if (copy.type == VSPM_TYPE_VSP_AUTO) {
    keep_vsp(snapshot, copy.par.vsp);
  } else if (copy.type == VSPM_TYPE_FDP_AUTO) {
    keep_fdp(snapshot, copy.par.fdp);
  }
  return !snapshot->failed;
}

size_t snapshot_length(const struct snapshot *snapshot) {
  return sizeof snapshot->entry - (SNAPSHOT_WORDS - snapshot->words) * sizeof(uint64_t);
}
