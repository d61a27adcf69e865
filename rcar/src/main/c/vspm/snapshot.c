#include "snapshot.h"

#include <string.h>

#include "checked.h"

enum { PALETTE_ENTRIES = 256, PALETTE_ENTRY_BYTES = 8 };

/* A block starts with its address and its length. */
enum { HEADER_WORDS = 2 };

#define APPEND(snapshot, pointer) append_block(snapshot, pointer, sizeof *(pointer))
#define NOTE_PLANES(snapshot, picture)                                                \
  (note_address(snapshot, &picture->addr), note_address(snapshot, &picture->addr_c0), \
   note_address(snapshot, &picture->addr_c1))

/* Appends a block. Returns the copy, or null if the pointer is null or a copy has failed. */
static void *append_block(struct snapshot *snapshot, const void *address, size_t length) {
  if (!address || snapshot->failed) {
    return NULL;
  }
  uint64_t *block = snapshot->entry.blocks + snapshot->words;
  size_t words = HEADER_WORDS + round_up(length, sizeof *block) / sizeof *block;
  if (snapshot->words + words > SNAPSHOT_WORDS ||
      !checked_copy(block + HEADER_WORDS, address, length)) {
    snapshot->failed = true;
    return NULL;
  }
  block[0] = (uintptr_t)address;
  block[1] = length;
  memset((char *)(block + HEADER_WORDS) + length, 0, -length % sizeof *block);
  snapshot->words += words;
  return block + HEADER_WORDS;
}

/* Remembers where a hardware address lies in the copy, so that staging can redirect it. */
static void note_address(struct snapshot *snapshot, unsigned int *address) {
  snapshot->addresses[snapshot->address_count++] = address;
}

static void append_source(struct snapshot *snapshot, struct vsp_src_t *source) {
  if (!(source = APPEND(snapshot, source))) {
    return;
  }
  NOTE_PLANES(snapshot, source);
  const struct vsp_dl_t *palette = APPEND(snapshot, source->clut);
  if (palette && palette->tbl_num >= 1 && palette->tbl_num <= PALETTE_ENTRIES) {
    append_block(snapshot, palette->virt_addr, (size_t)palette->tbl_num * PALETTE_ENTRY_BYTES);
  }
  struct vsp_alpha_unit_t *alpha = APPEND(snapshot, source->alpha);
  if (alpha) {
    note_address(snapshot, &alpha->addr_a);
    APPEND(snapshot, alpha->irop);
    APPEND(snapshot, alpha->ckey);
    APPEND(snapshot, alpha->mult);
  }
}

static void append_blender(struct snapshot *snapshot, const struct vsp_bru_t *bru) {
  if (!(bru = APPEND(snapshot, bru))) {
    return;
  }
  for (size_t i = 0; i < COUNT(bru->dither_unit); i++) {
    APPEND(snapshot, bru->dither_unit[i]);
  }
  APPEND(snapshot, bru->blend_virtual);
  APPEND(snapshot, bru->blend_unit_a);
  APPEND(snapshot, bru->blend_unit_b);
  APPEND(snapshot, bru->blend_unit_c);
  APPEND(snapshot, bru->blend_unit_d);
  APPEND(snapshot, bru->blend_unit_e);
  APPEND(snapshot, bru->rop_unit);
}

/* Renesas's library never dereferences brs, so a program may leave it uninitialised. */
static void append_modules(struct snapshot *snapshot, const struct vsp_ctrl_t *modules) {
  if (!(modules = APPEND(snapshot, modules))) {
    return;
  }
  APPEND(snapshot, modules->sru);
  APPEND(snapshot, modules->uds);
  struct vsp_lut_t *lut = APPEND(snapshot, modules->lut);
  if (lut) {
    note_address(snapshot, &lut->lut.hard_addr);
  }
  struct vsp_clu_t *clu = APPEND(snapshot, modules->clu);
  if (clu) {
    note_address(snapshot, &clu->clu.hard_addr);
  }
  APPEND(snapshot, modules->hst);
  APPEND(snapshot, modules->hsi);
  APPEND(snapshot, modules->shp);
  append_blender(snapshot, modules->bru);
  const struct vsp_hgo_t *hgo = APPEND(snapshot, modules->hgo);
  const struct vsp_hgt_t *hgt = APPEND(snapshot, modules->hgt);
  snapshot->hgo_result = hgo ? hgo->virt_addr : NULL;
  snapshot->hgt_result = hgt ? hgt->virt_addr : NULL;
}

static void append_vsp(struct snapshot *snapshot, const struct vsp_start_t *start) {
  if (!(start = APPEND(snapshot, start))) {
    return;
  }
  for (size_t i = 0; i < COUNT(start->src_par); i++) {
    append_source(snapshot, start->src_par[i]);
  }
  struct vsp_dst_t *destination = APPEND(snapshot, start->dst_par);
  if (destination) {
    NOTE_PLANES(snapshot, destination);
    APPEND(snapshot, destination->fcp);
  }
  append_modules(snapshot, start->ctrl_par);
}

static void append_image(struct snapshot *snapshot, struct fdp_imgbuf_t *image) {
  if ((image = APPEND(snapshot, image))) {
    NOTE_PLANES(snapshot, image);
  }
}

static void append_fdp(struct snapshot *snapshot, const struct fdp_start_t *start) {
  start = APPEND(snapshot, start);
  const struct fdp_fproc_t *process = start ? APPEND(snapshot, start->fproc_par) : NULL;
  if (!process) {
    return;
  }
  APPEND(snapshot, process->seq_par);
  APPEND(snapshot, process->in_pic);
  append_image(snapshot, process->out_buf);
  APPEND(snapshot, process->fcp_par);
  APPEND(snapshot, process->ipc_par);
  const struct fdp_refbuf_t *fields = APPEND(snapshot, process->ref_buf);
  if (fields) {
    append_image(snapshot, fields->next_buf);
    append_image(snapshot, fields->cur_buf);
    append_image(snapshot, fields->prev_buf);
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
    append_vsp(snapshot, copy.par.vsp);
  } else if (copy.type == VSPM_TYPE_FDP_AUTO) {
    append_fdp(snapshot, copy.par.fdp);
  }
  return !snapshot->failed;
}

size_t snapshot_length(const struct snapshot *snapshot) {
  return sizeof snapshot->entry - (SNAPSHOT_WORDS - snapshot->words) * sizeof(uint64_t);
}
