/* A VSP job. Start reading at vsp_start_t, at the end. */
#ifndef SOFTVSP_VSP_DRV_H
#define SOFTVSP_VSP_DRV_H

#include "softvsp/vsp_errors.h"
#include "softvsp/vsp_formats.h"
#include "softvsp/vsp_values.h"

/* A table or display list of tbl_num 8-byte entries. */
struct vsp_dl_t {
  unsigned int hard_addr;
  void *virt_addr;
  unsigned short tbl_num;
  void *mem_par;
};

/* A source's mask generator and raster operation. */
struct vsp_irop_unit_t {
  unsigned char op_mode;
  unsigned char ref_sel;
  unsigned char bit_sel;
  unsigned long comp_color;
  unsigned long irop_color0;
  unsigned long irop_color1;
};

/* A source's colour key. */
struct vsp_ckey_unit_t {
  unsigned char mode;
  unsigned long color1;
  unsigned long color2;
};

/* A source's alpha and colour multiplier. */
struct vsp_mult_unit_t {
  unsigned char a_mmd;
  unsigned char p_mmd;
  unsigned char ratio;
};

/* Where a source's alpha comes from. */
struct vsp_alpha_unit_t {
  unsigned int addr_a;
  unsigned short stride_a;
  unsigned char swap;
  unsigned char asel;
  unsigned char aext;
  unsigned char anum0;
  unsigned char anum1;
  unsigned char afix;
  struct vsp_irop_unit_t *irop;
  struct vsp_ckey_unit_t *ckey;
  struct vsp_mult_unit_t *mult;
};

/* What one input unit (RPF) reads, and where it sends it. */
struct vsp_src_t {
  unsigned int addr;
  unsigned int addr_c0;
  unsigned int addr_c1;
  unsigned short stride;
  unsigned short stride_c;
  unsigned short width;
  unsigned short height;
  unsigned short width_ex;
  unsigned short height_ex;
  unsigned short x_offset;
  unsigned short y_offset;
  unsigned short format;
  unsigned char swap;
  unsigned short x_position;
  unsigned short y_position;
  unsigned char pwd;
  unsigned char cipm;
  unsigned char cext;
  unsigned char csc;
  unsigned char iturbt;
  unsigned char clrcng;
  unsigned char vir;
  unsigned long vircolor;
  struct vsp_dl_t *clut;
  struct vsp_alpha_unit_t *alpha;
  unsigned long connect;
};

/* What the output unit (WPF) writes. */
struct vsp_dst_t {
  unsigned int addr;
  unsigned int addr_c0;
  unsigned int addr_c1;
  unsigned short stride;
  unsigned short stride_c;
  unsigned short width;
  unsigned short height;
  unsigned short x_offset;
  unsigned short y_offset;
  unsigned short format;
  unsigned char swap;
  unsigned char pxa;
  unsigned char pad;
  unsigned short x_coffset;
  unsigned short y_coffset;
  unsigned char csc;
  unsigned char iturbt;
  unsigned char clrcng;
  unsigned char cbrm;
  unsigned char abrm;
  unsigned char athres;
  unsigned char clmd;
  unsigned char dith;
  unsigned char rotation;
  struct fcp_info_t *fcp;
};

/* Super-resolution. */
struct vsp_sru_t {
  unsigned char mode;
  unsigned char param;
  unsigned short enscl;
  unsigned char fxa;
  unsigned long connect;
};

/* The scaler. */
struct vsp_uds_t {
  unsigned char amd;
  unsigned char clip;
  unsigned char alpha;
  unsigned char complement;
  unsigned char athres0;
  unsigned char athres1;
  unsigned char anum0;
  unsigned char anum1;
  unsigned char anum2;
  unsigned short x_ratio;
  unsigned short y_ratio;
  unsigned long connect;
};

/* The look-up table for each component. */
struct vsp_lut_t {
  struct vsp_dl_t lut;
  unsigned char fxa;
  unsigned long connect;
};

/* The 3D or 2D look-up table. */
struct vsp_clu_t {
  unsigned char mode;
  struct vsp_dl_t clu;
  unsigned char fxa;
  unsigned long connect;
};

/* RGB to HSV. */
struct vsp_hst_t {
  unsigned char fxa;
  unsigned long connect;
};

/* HSV to RGB. */
struct vsp_hsi_t {
  unsigned char fxa;
  unsigned long connect;
};

/* Dither on one of the blender's inputs. */
struct vsp_bld_dither_t {
  unsigned char mode;
  unsigned char bpp;
};

/* A layer of one solid colour, which the blender generates itself. */
struct vsp_bld_vir_t {
  unsigned short width;
  unsigned short height;
  unsigned short x_position;
  unsigned short y_position;
  unsigned char pwd;
  unsigned long color;
};

/* One of the blender's units A to E. */
struct vsp_bld_ctrl_t {
  unsigned char rbc;
  unsigned char crop;
  unsigned char arop;
  unsigned char blend_formula;
  unsigned char blend_coefx;
  unsigned char blend_coefy;
  unsigned char aformula;
  unsigned char acoefx;
  unsigned char acoefy;
  unsigned char acoefx_fix;
  unsigned char acoefy_fix;
};

/* The blender's raster operation unit. */
struct vsp_bld_rop_t {
  unsigned char crop;
  unsigned char arop;
};

/* The blender. */
struct vsp_bru_t {
  unsigned long lay_order;
  unsigned char adiv;
  struct vsp_bld_dither_t *dither_unit[5];
  struct vsp_bld_vir_t *blend_virtual;
  struct vsp_bld_ctrl_t *blend_unit_a;
  struct vsp_bld_ctrl_t *blend_unit_b;
  struct vsp_bld_ctrl_t *blend_unit_c;
  struct vsp_bld_ctrl_t *blend_unit_d;
  struct vsp_bld_ctrl_t *blend_unit_e;
  struct vsp_bld_rop_t *rop_unit;
  unsigned long connect;
};

/* The two-layer blender, which no channel has. */
struct vsp_brs_t {
  unsigned long lay_order;
  unsigned char adiv;
  struct vsp_bld_dither_t *dither_unit[2];
  struct vsp_bld_vir_t *blend_virtual;
  struct vsp_bld_ctrl_t *blend_unit_a;
  struct vsp_bld_ctrl_t *blend_unit_b;
  unsigned long connect;
};

/* The histogram of each component. */
struct vsp_hgo_t {
  unsigned int hard_addr;
  void *virt_addr;
  void *mem_par;
  unsigned short width;
  unsigned short height;
  unsigned short x_offset;
  unsigned short y_offset;
  unsigned char binary_mode;
  unsigned char maxrgb_mode;
  unsigned char step_mode;
  unsigned short x_skip;
  unsigned short y_skip;
  unsigned long sampling;
};

/* The bounds of one hue area. */
struct vsp_hue_area_t {
  unsigned char lower;
  unsigned char upper;
};

/* The histogram of hue by saturation. */
struct vsp_hgt_t {
  unsigned int hard_addr;
  void *virt_addr;
  void *mem_par;
  unsigned short width;
  unsigned short height;
  unsigned short x_offset;
  unsigned short y_offset;
  unsigned short x_skip;
  unsigned short y_skip;
  struct vsp_hue_area_t area[6];
  unsigned long sampling;
};

/* Sharpening and blurring. */
struct vsp_shp_t {
  unsigned char mode;
  unsigned char gain0;
  unsigned char limit0;
  unsigned char gain10;
  unsigned char limit10;
  unsigned char gain11;
  unsigned char limit11;
  unsigned char gain20;
  unsigned char limit20;
  unsigned char gain21;
  unsigned char limit21;
  unsigned char fxa;
  unsigned long connect;
};

/* The settings of the modules between the sources and the destination. */
struct vsp_ctrl_t {
  struct vsp_sru_t *sru;
  struct vsp_uds_t *uds;
  struct vsp_lut_t *lut;
  struct vsp_clu_t *clu;
  struct vsp_hst_t *hst;
  struct vsp_hsi_t *hsi;
  struct vsp_bru_t *bru;
  struct vsp_brs_t *brs;
  struct vsp_hgo_t *hgo;
  struct vsp_hgt_t *hgt;
  struct vsp_shp_t *shp;
};

/* One VSP job: sources, modules and a destination. */
struct vsp_start_t {
  unsigned char rpf_num;
  unsigned long rpf_order;
  unsigned long use_module;
  struct vsp_src_t *src_par[5];
  struct vsp_dst_t *dst_par;
  struct vsp_ctrl_t *ctrl_par;
  struct vsp_dl_t dl_par;
};

#endif
