/*
 * The FDP interface of R-Car H2 and M2. Each entry is translated to an fdp_start_t, and members
 * with no counterpart there are ignored. Pixel addresses are hardware addresses in pointers.
 */
#ifndef SOFTVSP_FDP_LEGACY_H
#define SOFTVSP_FDP_LEGACY_H

/* Results, beside -EINVAL, -ENOMEM, and -EACCES for a handle that is not open */
#define R_FDPM_OK (0)
#define R_FDPM_NG (-1)
#define E_FDP_PARA_VMODE (-208)

/* ocmode */
enum { FDP_OCMODE_OCCUPY, FDP_OCMODE_COMMON };

/* vmode: NORMAL is refused, VBEST takes any channel, and each of the rest names one */
enum {
  FDP_VMODE_NORMAL,
  FDP_VMODE_VBEST,
  FDP_VMODE_VBEST_FDP0,
  FDP_VMODE_VBEST_FDP1,
  FDP_VMODE_VBEST_FDP2
};

/* clkmode */
enum { FDP_CLKMODE_1 = 1 };

/* ercd of T_FDP_CB2, beside the E_FDP codes */
enum { E_FDP_END, E_FDP_DELAYED };

/* status, seq_lock, in_enable, out_enable and out_req */
enum { FDPM_IDLE, FDPM_RDY, FDPM_SHARE_BUSY, FDPM_OCCUPY_BUSY, FDPM_FULL_BUSY };
enum { FDP_SEQ_UNLOCK, FDP_SEQ_LOCK };
enum { FDP_IN_DISABLE, FDP_IN_ENABLE };
enum { FDP_OUT_DISABLE, FDP_OUT_ENABLE };
enum { FDP_OUT_NOREQ, FDP_OUT_REQ };

/* The addresses of a field's or frame's planes, and their strides in bytes. */
typedef struct {
  void *addr;
  void *addr_c0;
  void *addr_c1;
  unsigned short stride;
  unsigned short stride_c;
  unsigned short height;
  unsigned short height_c;
} T_FDP_IMGBUF;

/* Ignored. */
typedef struct {
  T_FDP_IMGBUF *buf_ref0;
  T_FDP_IMGBUF *buf_ref1;
  T_FDP_IMGBUF *buf_ref2;
  T_FDP_IMGBUF *buf_refprg;
  void *stlmsk_adr;
  T_FDP_IMGBUF *buf_iir;
} T_FDP_REFPREBUF;

typedef struct {
  unsigned short width;
  unsigned short height;
} T_FDP_IMGSIZE;

/* The settings of a handle. insize, from 80x40 to 1920x1920, sets the size of its still masks. */
typedef struct {
  unsigned char ref_mode;
  unsigned char refbuf_mode;
  T_FDP_REFPREBUF *refbuf;
  unsigned char ocmode;
  unsigned char vmode;
  T_FDP_IMGSIZE *insize;
  unsigned char clkmode;
  unsigned long vcnt;
} T_FDP_OPEN;

/* Ignored. */
typedef struct {
  unsigned char ratio_type;
  short h_iniphase;
  short h_endphase;
  unsigned short h_ratio;
  short v_iniphase;
  short v_endphase;
  unsigned short v_ratio;
} T_FDP_RATIO;

/* A sequence. Only seq_mode, in_width and in_height are read. */
typedef struct {
  unsigned char seq_mode;
  unsigned char scale_mode;
  unsigned char filter_mode;
  unsigned char telecine_mode;
  unsigned short in_width;
  unsigned short in_height;
  unsigned short imgleft;
  unsigned short imgtop;
  unsigned short imgwidth;
  unsigned short imgheight;
  unsigned short out_width;
  unsigned short out_height;
  T_FDP_RATIO *ratio;
} T_FDP_SEQ;

/* Ignored. */
typedef struct {
  unsigned char dummy;
} T_FDP_IMGSET;

/* The input's format, and its decoder's flags. */
typedef struct {
  unsigned short width;
  unsigned short height;
  unsigned char chroma_format;
  unsigned char progressive_sequence;
  unsigned char progressive_frame;
  unsigned char picture_structure;
  unsigned char repeat_first_field;
  unsigned char top_field_first;
} T_FDP_PICPAR;

typedef struct {
  unsigned long picid;
  T_FDP_PICPAR *pic_par;
  T_FDP_IMGBUF *in_buf1;
  T_FDP_IMGBUF *in_buf2;
} T_FDP_PIC;

/* buf_refrd0, 1 and 2 are the next, the current and the previous field. */
typedef struct {
  T_FDP_IMGBUF *buf_refwr;
  T_FDP_IMGBUF *buf_refrd0;
  T_FDP_IMGBUF *buf_refrd1;
  T_FDP_IMGBUF *buf_refrd2;
  T_FDP_IMGBUF *buf_iirwr;
  T_FDP_IMGBUF *buf_iirrd;
} T_FDP_REFBUF;

/* The settings of one frame. cf is the current field, and an f_decodeseq of 1 forces pull-down. */
typedef struct {
  T_FDP_SEQ *seq_par;
  T_FDP_IMGSET *imgset_par;
  T_FDP_PIC *in_pic;
  unsigned char last_start;
  unsigned char cf;
  unsigned char f_decodeseq;
  T_FDP_IMGBUF *out_buf;
  unsigned char out_format;
  T_FDP_REFBUF *ref_buf;
} T_FDP_FPROC;

/* One entry of a sequence. */
typedef struct {
  unsigned long *vcnt;
  unsigned char fdpgo;
  T_FDP_FPROC *fproc_par;
} T_FDP_START;

/* A handle's status. Only vcycle and the two picids vary. */
typedef struct {
  unsigned char status;
  unsigned long delay;
  unsigned long vcycle;
  unsigned long vintcnt;
  unsigned char seq_lock;
  unsigned char in_enable;
  unsigned long in_picid;
  unsigned char in_left;
  unsigned char out_enable;
  unsigned long out_picid;
  unsigned char out_left;
  unsigned char out_req;
} T_FDP_STATUS;

/* What callback1 is given. All but userdata1 is zero. */
typedef struct {
  T_FDP_IMGBUF *buf_in;
  T_FDP_IMGSIZE *insize;
  T_FDP_IMGSIZE *refsize;
  T_FDP_IMGSIZE *iirsize;
  T_FDP_IMGSIZE *outsize;
  unsigned char refwr_num;
  unsigned char refrd0_num;
  unsigned char refrd1_num;
  unsigned char refrd2_num;
  unsigned char refwr_y_en;
  unsigned char refwr_c_en;
  unsigned char refrd0_en;
  unsigned char refrd1_en;
  unsigned char refrd2_en;
  unsigned char refiir_en;
  void *userdata1;
} T_FDP_CB1;

/* What callback2 is given. */
typedef struct {
  int ercd;
  void *userdata2;
} T_FDP_CB2;

typedef void (*FP)(void);

#ifdef __cplusplus
extern "C" {
#endif

/* Stores a handle in *handle, and then calls on_open if it is not null. The rest is ignored. */
int drv_FDPM_Open(void *callback2, void *callback3, void *callback4, T_FDP_OPEN *settings,
                  FP on_open, void *userdata2, void *userdata3, void *userdata4, int *handle);
int drv_FDPM_Close(FP on_close, int *handle, unsigned char release);

/* Calls callback1 before it returns, and callback2 when the frame is done. Either may be null. */
int drv_FDPM_Start(void *callback1, void *callback2, T_FDP_START *start, void *userdata1,
                   void *userdata2, int *handle);

/* Cancels all the handle's entries, with no callback. The id is ignored. */
int drv_FDPM_Cancel(int id, int *handle);
int drv_FDPM_Status(T_FDP_STATUS *status, int *handle);

#ifdef __cplusplus
}
#endif

#endif
