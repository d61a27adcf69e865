/* An FDP job, which de-interlaces one field. Start reading at fdp_start_t. */
#ifndef SOFTVSP_FDP_DRV_H
#define SOFTVSP_FDP_DRV_H

/* Driver states */
#define FDP_STAT_NO_INIT 0
#define FDP_STAT_INIT 1
#define FDP_STAT_READY 2
#define FDP_STAT_RUN 3

/* fdpgo */
#define FDP_NOGO 0
#define FDP_GO 1

/* current_field */
#define FDP_CF_TOP 0
#define FDP_CF_BOTTOM 1

/* interpolated_line */
#define FDP_DIM_PREV 3
#define FDP_DIM_NEXT 4

/* chroma_format and out_format */
#define FDP_YUV420 0
#define FDP_YUV420_PLANAR 1
#define FDP_YUV420_NV21 2
#define FDP_YUV422_NV16 3
#define FDP_YUV422_YUY2 4
#define FDP_YUV422_UYVY 5
#define FDP_YUV422_PLANAR 6
#define FDP_YUV444_PLANAR 7
#define FDP_YUV420_YV12 1
#define FDP_YUV420_YU12 1
#define FDP_YUV422_YV16 6

/* seq_mode */
#define FDP_SEQ_PROG 0
#define FDP_SEQ_INTER 1
#define FDP_SEQ_INTERH 2
#define FDP_SEQ_INTER_2D 3
#define FDP_SEQ_INTERH_2D 4

/* telecine_mode */
#define FDP_TC_OFF 0
#define FDP_TC_ON 1
#define FDP_TC_FORCED_PULL_DOWN 2
#define FDP_TC_INTERPOLATED_LINE 3

/* Why the driver refuses a field */
#define E_FDP_PARA_REFBUF (-253)
#define E_FDP_PARA_STARTPAR (-300)
#define E_FDP_PARA_FDPGO (-301)
#define E_FDP_PARA_FPROCPAR (-302)
#define E_FDP_PARA_SEQPAR (-303)
#define E_FDP_PARA_INPIC (-305)
#define E_FDP_PARA_OUTBUF (-306)
#define E_FDP_PARA_SEQMODE (-307)
#define E_FDP_PARA_TELECINEMODE (-308)
#define E_FDP_PARA_INWIDTH (-309)
#define E_FDP_PARA_INHEIGHT (-310)
#define E_FDP_PARA_PICWIDTH (-314)
#define E_FDP_PARA_PICHEIGHT (-315)
#define E_FDP_PARA_CHROMA (-316)
#define E_FDP_PARA_PROGSEQ (-317)
#define E_FDP_PARA_PICSTRUCT (-318)
#define E_FDP_PARA_REPEATTOP (-319)
#define E_FDP_PARA_BUFREFRD0 (-321)
#define E_FDP_PARA_BUFREFRD1 (-322)
#define E_FDP_PARA_BUFREFRD2 (-323)
#define E_FDP_PARA_LASTSTART (-329)
#define E_FDP_PARA_CF (-330)
#define E_FDP_PARA_INTERPOLATED (-331)
#define E_FDP_PARA_OUTFORMAT (-332)
#define E_FDP_PARA_SRC_ADDR (-350)
#define E_FDP_PARA_SRC_ADDR_C0 (-351)
#define E_FDP_PARA_SRC_ADDR_C1 (-352)
#define E_FDP_PARA_SRC_STRIDE (-353)
#define E_FDP_PARA_SRC_STRIDE_C (-354)
#define E_FDP_PARA_DST_ADDR (-355)
#define E_FDP_PARA_DST_ADDR_C0 (-356)
#define E_FDP_PARA_DST_ADDR_C1 (-357)
#define E_FDP_PARA_DST_STRIDE (-358)
#define E_FDP_PARA_DST_STRIDE_C (-359)
#define E_FDP_PARA_STLMSK_ADDR (-360)
#define E_FDP_PARA_FCNL (-400)
#define E_FDP_PARA_TLEN (-401)
#define E_FDP_PARA_FCP_POS (-402)
#define E_FDP_PARA_FCP_STRIDE (-403)
#define E_FDP_PARA_BA_ANC (-404)
#define E_FDP_PARA_BA_REF (-405)

/* A sequence's mode and size. */
struct fdp_seq_t {
  unsigned char seq_mode;
  unsigned char telecine_mode;
  unsigned short in_width;
  unsigned short in_height;
};

/* The input's format, and its decoder's flags. */
struct fdp_pic_t {
  unsigned long picid;
  unsigned char chroma_format;
  unsigned short width;
  unsigned short height;
  unsigned char progressive_sequence;
  unsigned char progressive_frame;
  unsigned char picture_structure;
  unsigned char repeat_first_field;
  unsigned char top_field_first;
};

/* The addresses of a field's or frame's planes, and their strides in bytes. */
struct fdp_imgbuf_t {
  unsigned int addr;
  unsigned int addr_c0;
  unsigned int addr_c1;
  unsigned short stride;
  unsigned short stride_c;
};

/* The current field and its neighbours in time. */
struct fdp_refbuf_t {
  struct fdp_imgbuf_t *next_buf;
  struct fdp_imgbuf_t *cur_buf;
  struct fdp_imgbuf_t *prev_buf;
};

/* The comb detector's offset, ceiling and gradient. */
struct fdp_ipc_t {
  unsigned char cmb_ofst;
  unsigned char cmb_max;
  unsigned char cmb_gard;
};

/* The settings and buffers from which the FDP makes one frame. */
struct fdp_fproc_t {
  struct fdp_seq_t *seq_par;
  struct fdp_pic_t *in_pic;
  unsigned char last_seq_indicator;
  unsigned char current_field;
  unsigned char interpolated_line;
  unsigned char out_format;
  struct fdp_imgbuf_t *out_buf;
  struct fdp_refbuf_t *ref_buf;
  struct fcp_info_t *fcp_par;
  struct fdp_ipc_t *ipc_par;
};

/* One entry of an FDP sequence. */
struct fdp_start_t {
  unsigned char fdpgo;
  struct fdp_fproc_t *fproc_par;
};

/* A handle's status. */
struct fdp_status_t {
  unsigned long picid;
  unsigned int vcycle;
  unsigned int sensor[18];
};

#endif
