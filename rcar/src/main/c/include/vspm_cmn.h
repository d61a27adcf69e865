/* The manager's results and arguments, and what the VSP and the FDP share. */
#ifndef SOFTVSP_VSPM_CMN_H
#define SOFTVSP_VSPM_CMN_H

/* Results */
#define R_VSPM_OK 0
#define R_VSPM_NG (-1)
#define R_VSPM_PARAERR (-2)
#define R_VSPM_SEQERR (-3)
#define R_VSPM_QUE_FULL (-4)
#define R_VSPM_CANCEL (-5)
#define R_VSPM_ALREADY_USED (-6)
#define R_VSPM_OCCUPY_CH (-7)
#define R_VSPM_DRIVER_ERR (-10)

/* use_ch: bits that combine */
#define VSPM_EMPTY_CH 0xFFFFFFFF
#define VSPM_USE_CH0 1
#define VSPM_USE_CH1 2
#define VSPM_USE_CH2 4
#define VSPM_USE_CH3 8
#define VSPM_USE_CH4 16
#define VSPM_USE_CH5 32
#define VSPM_USE_CH6 64
#define VSPM_USE_CH7 128

/* mode and type */
#define VSPM_MODE_MUTUAL 0
#define VSPM_MODE_OCCUPY 1
#define VSPM_TYPE_VSP_AUTO 0
#define VSPM_TYPE_FDP_AUTO 1

/* Priorities */
#define VSPM_PRI_MAX 126
#define VSPM_PRI_MIN 1
#define VSPM_PRI_LOW 32
#define VSPM_PRI_STD 64
#define VSPM_PRI_HIGH 96

/* States of a job, which vspm_cancel_job may return */
#define VSPM_STATUS_WAIT 1
#define VSPM_STATUS_ACTIVE 2
#define VSPM_STATUS_NO_ENTRY 3

/* fcnl and tlen */
#define FCP_FCNL_DISABLE 0
#define FCP_FCNL_ENABLE 1
#define FCP_TL_DISABLE 0
#define FCP_TL_ENABLE 1

__extension__ struct vspm_init_vsp_t {};

/* The addresses of a handle's two still masks: for top fields, then for bottom fields. */
struct vspm_init_fdp_t {
  unsigned int hard_addr[2];
};

/* The engine and channels that a handle may use. */
struct vspm_init_t {
  unsigned int use_ch;
  unsigned short mode;
  unsigned short type;
  union {
    struct vspm_init_vsp_t *vsp;
    struct vspm_init_fdp_t *fdp;
  } par;
};

/* A job, whose type must be its handle's. */
struct vspm_job_t {
  unsigned short type;
  union {
    struct vsp_start_t *vsp;
    struct fdp_start_t *fdp;
  } par;
};

/* Where vspm_get_status writes. */
struct vspm_status_t {
  struct fdp_status_t *fdp;
};

/* Frame compression and tiled addressing. */
struct fcp_info_t {
  unsigned char fcnl;
  unsigned char tlen;
  unsigned short pos_y;
  unsigned short pos_c;
  unsigned short stride_div16;
  unsigned int ba_anc_prev_y;
  unsigned int ba_anc_cur_y;
  unsigned int ba_anc_next_y;
  unsigned int ba_anc_cur_c;
  unsigned int ba_ref_prev_y;
  unsigned int ba_ref_cur_y;
  unsigned int ba_ref_next_y;
  unsigned int ba_ref_cur_c;
};

#endif
