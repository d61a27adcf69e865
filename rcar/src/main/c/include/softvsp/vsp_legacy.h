/*
 * The VSP interface of R-Car H2 and M2. Each job is translated to a vsp_start_t, in which a member
 * of the same name has the same meaning. Pixel addresses are hardware addresses in pointers.
 */
#ifndef SOFTVSP_VSP_LEGACY_H
#define SOFTVSP_VSP_LEGACY_H

/* dith of T_VSP_OUT */
#define VSP_NO_DITHER 0
#define VSP_DITHER 3

/* fmd */
#define VSP_FMD_NO 0
#define VSP_FMD 1

/* qnt */
#define VSP_QNT_OFF 0
#define VSP_QNT_ON 1

/* A palette: "size" 32-bit words in ordinary memory, despite the pointer's type. */
typedef struct {
  unsigned long *clut;
  short size;
} T_VSP_OSDLUT;

/* A source's alpha, raster operation and, by alphan, one or two transparent colours. */
typedef struct {
  void *addr_a;
  unsigned char alphan;
  unsigned long alpha1;
  unsigned long alpha2;
  unsigned short astride;
  unsigned char aswap;
  unsigned char asel;
  unsigned char aext;
  unsigned char anum0;
  unsigned char anum1;
  unsigned char afix;
  unsigned char irop;
  unsigned char msken;
  unsigned char bsel;
  unsigned long mgcolor;
  unsigned long mscolor0;
  unsigned long mscolor1;
} T_VSP_ALPHA;

/* Replaces color1 with color2, unless alphan is in use. */
typedef struct {
  unsigned long color1;
  unsigned long color2;
} T_VSP_CLRCNV;

/* A source. */
typedef struct {
  void *addr;
  void *addr_c0;
  void *addr_c1;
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
  T_VSP_OSDLUT *osd_lut;
  T_VSP_ALPHA *alpha_blend;
  T_VSP_CLRCNV *clrcnv;
  unsigned long connect;
} T_VSP_IN;

/* The destination. ln16, rotation and mirror are ignored. */
typedef struct {
  void *addr;
  void *addr_c0;
  void *addr_c1;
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
  unsigned char ln16;
  unsigned char dith;
  unsigned char rotation;
  unsigned char mirror;
} T_VSP_OUT;

/* Super-resolution. */
typedef struct {
  unsigned char mode;
  unsigned char param;
  unsigned short enscl;
  unsigned char fxa;
  unsigned long connect;
} T_VSP_SRU;

/* The scaler. fmd, filcolor and x_stp to out_cheight are ignored. */
typedef struct {
  unsigned char amd;
  unsigned char fmd;
  unsigned long filcolor;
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
  unsigned short x_stp;
  unsigned short x_edp;
  unsigned short y_stp;
  unsigned short y_edp;
  unsigned short in_cwidth;
  unsigned short in_cheight;
  unsigned short x_coffset;
  unsigned short y_coffset;
  unsigned short out_cwidth;
  unsigned short out_cheight;
  unsigned long connect;
} T_VSP_UDS;

/* The look-up table: "size" 32-bit words in ordinary memory. */
typedef struct {
  unsigned long *lut;
  short size;
  unsigned char fxa;
  unsigned long connect;
} T_VSP_LUT;

/* The 3D or 2D table: "size" 32-bit coordinates and values. Automatic modes need no coordinates. */
typedef struct {
  unsigned char mode;
  unsigned long *clu_addr;
  unsigned long *clu_data;
  short size;
  unsigned char fxa;
  unsigned long connect;
} T_VSP_CLU;

/* RGB to HSV. */
typedef struct {
  unsigned char fxa;
  unsigned long connect;
} T_VSP_HST;

/* HSV to RGB. */
typedef struct {
  unsigned char fxa;
  unsigned long connect;
} T_VSP_HSI;

/* A layer of one solid colour, which the blender generates itself. */
typedef struct {
  unsigned short width;
  unsigned short height;
  unsigned short x_position;
  unsigned short y_position;
  unsigned char pwd;
  unsigned long color;
} T_VSP_BLEND_VIRTUAL;

/* One of the blender's units A to D. */
typedef struct {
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
} T_VSP_BLEND_CONTROL;

/* The blender's raster operation unit. */
typedef struct {
  unsigned char crop;
  unsigned char arop;
} T_VSP_BLEND_ROP;

/* The blender. Where qnt is on, an input is reduced to the depth in dith. */
typedef struct {
  unsigned long lay_order;
  unsigned char adiv;
  unsigned char qnt[4];
  unsigned char dith[4];
  T_VSP_BLEND_VIRTUAL *blend_virtual;
  T_VSP_BLEND_CONTROL *blend_control_a;
  T_VSP_BLEND_CONTROL *blend_control_b;
  T_VSP_BLEND_CONTROL *blend_control_c;
  T_VSP_BLEND_CONTROL *blend_control_d;
  T_VSP_BLEND_ROP *blend_rop;
  unsigned long connect;
} T_VSP_BRU;

/* The 64-bin histogram of each component. addr is an ordinary pointer to 768 bytes. */
typedef struct {
  void *addr;
  unsigned short width;
  unsigned short height;
  unsigned short x_offset;
  unsigned short y_offset;
  unsigned char binary_mode;
  unsigned char maxrgb_mode;
  unsigned short x_skip;
  unsigned short y_skip;
  unsigned long sampling;
} T_VSP_HGO;

/* The bounds of one hue area. */
typedef struct {
  unsigned char lower;
  unsigned char upper;
} T_VSP_HUE_AREA;

/* The histogram of hue by saturation. addr is an ordinary pointer to 768 bytes. */
typedef struct {
  void *addr;
  unsigned short width;
  unsigned short height;
  unsigned short x_offset;
  unsigned short y_offset;
  unsigned short x_skip;
  unsigned short y_skip;
  T_VSP_HUE_AREA area[6];
  unsigned long sampling;
} T_VSP_HGT;

/* The modules. uds1 and uds2 are ignored. */
typedef struct {
  T_VSP_SRU *sru;
  T_VSP_UDS *uds;
  T_VSP_UDS *uds1;
  T_VSP_UDS *uds2;
  T_VSP_LUT *lut;
  T_VSP_CLU *clu;
  T_VSP_HST *hst;
  T_VSP_HSI *hsi;
  T_VSP_BRU *bru;
  T_VSP_HGO *hgo;
  T_VSP_HGT *hgt;
} T_VSP_CTRL;

/* One job. rpf_order is ignored. */
typedef struct {
  unsigned char rpf_num;
  unsigned long rpf_order;
  unsigned long use_module;
  T_VSP_IN *src1_par;
  T_VSP_IN *src2_par;
  T_VSP_IN *src3_par;
  T_VSP_IN *src4_par;
  T_VSP_OUT *dst_par;
  T_VSP_CTRL *ctrl_par;
} T_VSP_START;

typedef T_VSP_START VSPM_VSP_PAR;
typedef void VSPM_2DDMAC_PAR;

/* uhType must be VSPM_TYPE_VSP_AUTO. */
typedef struct {
  unsigned short uhType;
  union {
    VSPM_VSP_PAR *ptVsp;
    VSPM_2DDMAC_PAR *pt2dDmac;
  } unionIpParam;
} VSPM_IP_PAR;

#ifdef __cplusplus
extern "C" {
#endif

/* Opens a mutual handle on every VSP channel. */
long VSPM_lib_DriverInitialize(unsigned long *handle);
long VSPM_lib_DriverQuit(unsigned long handle);

/* The callback may be null, or a void (unsigned long job_id, long result, unsigned long data). */
long VSPM_lib_Entry(unsigned long handle, unsigned long *job_id, char priority, VSPM_IP_PAR *job,
                    unsigned long user_data, void *callback);
long VSPM_lib_Cancel(unsigned long handle, unsigned long job_id);

/* Works out the scaler's x_ratio or y_ratio, for an amd of VSP_AMD_NO. */
short VSPM_lib_PVioUdsGetRatio(unsigned short in_size, unsigned short out_size,
                               unsigned short *ratio);

#ifdef __cplusplus
}
#endif

#endif
