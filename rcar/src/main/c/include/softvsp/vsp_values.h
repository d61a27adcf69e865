/* The values of the VSP structs' members, apart from formats. */
#ifndef SOFTVSP_VSP_VALUES_H
#define SOFTVSP_VSP_VALUES_H

/* use_module and connect */
#define VSP_SRU_USE 0x0001
#define VSP_UDS_USE 0x0002
#define VSP_LUT_USE 0x0010
#define VSP_CLU_USE 0x0020
#define VSP_HST_USE 0x0040
#define VSP_HSI_USE 0x0080
#define VSP_BRU_USE 0x0100
#define VSP_HGO_USE 0x0200
#define VSP_HGT_USE 0x0400
#define VSP_SHP_USE 0x0800
#define VSP_BRS_USE 0x1000

/* swap: bits that combine */
#define VSP_SWAP_NO 0
#define VSP_SWAP_B 1
#define VSP_SWAP_W 2
#define VSP_SWAP_L 4
#define VSP_SWAP_LL 8

/* pwd */
#define VSP_LAYER_CHILD 1
#define VSP_LAYER_PARENT 2

/* cipm and cext */
#define VSP_CIPM_0_HOLD 0
#define VSP_CIPM_BI_LINEAR 1
#define VSP_CEXT_EXPAN 0
#define VSP_CEXT_COPY 1
#define VSP_CEXT_EXPAN_MAX 2

/* csc, iturbt and clrcng */
#define VSP_CSC_OFF 0
#define VSP_CSC_ON 1
#define VSP_ITURBT_601 0
#define VSP_ITURBT_709 1
#define VSP_ITU_COLOR 0
#define VSP_FULL_COLOR 1

/* vir */
#define VSP_NO_VIR 0
#define VSP_VIR 1

/* vsp_alpha_unit_t */
#define VSP_ALPHA_NO 0
#define VSP_ALPHA_AL1 1
#define VSP_ALPHA_AL2 2
#define VSP_ALPHA_NUM1 0
#define VSP_ALPHA_NUM2 1
#define VSP_ALPHA_NUM3 2
#define VSP_ALPHA_NUM4 3
#define VSP_ALPHA_NUM5 4
#define VSP_AEXT_EXPAN 0
#define VSP_AEXT_COPY 1
#define VSP_AEXT_EXPAN_MAX 2

/* Raster operations: op_mode, crop and arop */
#define VSP_IROP_NOP 0
#define VSP_IROP_AND 1
#define VSP_IROP_AND_REVERSE 2
#define VSP_IROP_COPY 3
#define VSP_IROP_AND_INVERTED 4
#define VSP_IROP_CLEAR 5
#define VSP_IROP_XOR 6
#define VSP_IROP_OR 7
#define VSP_IROP_NOR 8
#define VSP_IROP_EQUIV 9
#define VSP_IROP_INVERT 10
#define VSP_IROP_OR_REVERSE 11
#define VSP_IROP_COPY_INVERTED 12
#define VSP_IROP_OR_INVERTED 13
#define VSP_IROP_NAND 14
#define VSP_IROP_SET 15
#define VSP_IROP_MAX 16

/* ref_sel and bit_sel */
#define VSP_MSKEN_ALPHA 0
#define VSP_MSKEN_COLOR 1
#define VSP_ALPHA_8BIT 0
#define VSP_ALPHA_1BIT 1

/* vsp_ckey_unit_t */
#define VSP_CKEY_THROUGH 0
#define VSP_CKEY_TRANS_COLOR1 1
#define VSP_CKEY_TRANS_COLOR2 2
#define VSP_CKEY_MATCHED_COLOR 3
#define VSP_CKEY_LUMA_THRESHOLD 4

/* vsp_mult_unit_t */
#define VSP_MULT_THROUGH 0
#define VSP_MULT_RATIO 1
#define VSP_MULT_ALPHA 2
#define VSP_MULT_RATIO_ALPHA 3

/* vsp_dst_t */
#define VSP_PAD_P 0
#define VSP_PAD_IN 1
#define VSP_CSC_ROUND_DOWN 0
#define VSP_CSC_ROUND_OFF 1
#define VSP_CONVERSION_ROUNDDOWN 0
#define VSP_CONVERSION_ROUNDING 1
#define VSP_CONVERSION_THRESHOLD 2
#define VSP_CLMD_NO 0
#define VSP_CLMD_MODE1 1
#define VSP_CLMD_MODE2 2
#define VSP_FCNL_OFF 0
#define VSP_FCNL_ON 1

/* rotation */
#define VSP_ROT_OFF 0
#define VSP_ROT_V_FLIP 1
#define VSP_ROT_H_FLIP 2
#define VSP_ROT_180 3
#define VSP_ROT_90 4
#define VSP_ROT_90_V_FLIP 5
#define VSP_ROT_90_H_FLIP 6
#define VSP_ROT_270 7

/* vsp_sru_t */
#define VSP_SRU_MODE1 0
#define VSP_SRU_MODE2 64
#define VSP_SRU_RCR 8
#define VSP_SRU_GY 4
#define VSP_SRU_BCB 2
#define VSP_SCL_LEVEL1 0
#define VSP_SCL_LEVEL2 1
#define VSP_SCL_LEVEL3 2
#define VSP_SCL_LEVEL4 3
#define VSP_SCL_LEVEL5 4
#define VSP_SCL_LEVEL6 5
#define VSP_SCL_LEVEL_MAX 6

/* vsp_uds_t */
#define VSP_AMD_NO 0
#define VSP_AMD 1
#define VSP_CLIP_OFF 0
#define VSP_CLIP_ON 1
#define VSP_ALPHA_OFF 0
#define VSP_ALPHA_ON 1
#define VSP_COMPLEMENT_BIL 0
#define VSP_COMPLEMENT_NN 1
#define VSP_COMPLEMENT_BC 2

/* vsp_clu_t */
#define VSP_CLU_MODE_3D 0
#define VSP_CLU_MODE_2D 1
#define VSP_CLU_MODE_3D_AUTO 128
#define VSP_CLU_MODE_2D_AUTO 129

/* lay_order, four bits a layer, and adiv */
#define VSP_LAY_NO 0
#define VSP_LAY_1 1
#define VSP_LAY_2 2
#define VSP_LAY_3 3
#define VSP_LAY_4 4
#define VSP_LAY_VIRTUAL 5
#define VSP_LAY_5 6
#define VSP_DIVISION_OFF 0
#define VSP_DIVISION_ON 1

/* Dither */
#define VSP_DITH_COLOR_REDUCTION 1
#define VSP_DITH_ORDERED_DITHER 2
#define VSP_DITH_OFF 0
#define VSP_DITH_18BPP 1
#define VSP_DITH_16BPP 2
#define VSP_DITH_15BPP 3
#define VSP_DITH_12BPP 4
#define VSP_DITH_8BPP 5

/* vsp_bld_ctrl_t */
#define VSP_RBC_ROP 0
#define VSP_RBC_BLEND 1
#define VSP_FORM_BLEND0 0
#define VSP_FORM_BLEND1 1
#define VSP_COEFFICIENT_BLENDX1 0
#define VSP_COEFFICIENT_BLENDX2 1
#define VSP_COEFFICIENT_BLENDX3 2
#define VSP_COEFFICIENT_BLENDX4 3
#define VSP_COEFFICIENT_BLENDX5 4
#define VSP_COEFFICIENT_BLENDX_MAX 5
#define VSP_COEFFICIENT_BLENDY1 0
#define VSP_COEFFICIENT_BLENDY2 1
#define VSP_COEFFICIENT_BLENDY3 2
#define VSP_COEFFICIENT_BLENDY4 3
#define VSP_COEFFICIENT_BLENDY5 4
#define VSP_COEFFICIENT_BLENDY_MAX 5
#define VSP_FORM_ALPHA0 0
#define VSP_FORM_ALPHA1 1
#define VSP_COEFFICIENT_ALPHAX1 0
#define VSP_COEFFICIENT_ALPHAX2 1
#define VSP_COEFFICIENT_ALPHAX3 2
#define VSP_COEFFICIENT_ALPHAX4 3
#define VSP_COEFFICIENT_ALPHAX5 4
#define VSP_COEFFICIENT_ALPHAX_MAX 5
#define VSP_COEFFICIENT_ALPHAY1 0
#define VSP_COEFFICIENT_ALPHAY2 1
#define VSP_COEFFICIENT_ALPHAY3 2
#define VSP_COEFFICIENT_ALPHAY4 3
#define VSP_COEFFICIENT_ALPHAY5 4
#define VSP_COEFFICIENT_ALPHAY_MAX 5

/* vsp_hgo_t and vsp_hgt_t */
#define VSP_STRAIGHT_BINARY 0
#define VSP_OFFSET_BINARY 80
#define VSP_MAXRGB_OFF 0
#define VSP_MAXRGB_ON 128
#define VSP_STEP_64 0
#define VSP_STEP_256 4
#define VSP_SKIP_OFF 0
#define VSP_SKIP_1_2 1
#define VSP_SKIP_1_4 2

/* sampling */
#define VSP_SMPPT_SRC1 0
#define VSP_SMPPT_SRC2 1
#define VSP_SMPPT_SRC3 2
#define VSP_SMPPT_SRC4 3
#define VSP_SMPPT_SRC5 4
#define VSP_SMPPT_SRU 16
#define VSP_SMPPT_UDS 17
#define VSP_SMPPT_LUT 22
#define VSP_SMPPT_BRU 27
#define VSP_SMPPT_CLU 29
#define VSP_SMPPT_HST 30
#define VSP_SMPPT_HSI 31
#define VSP_SMPPT_SHP 46

/* vsp_shp_t */
#define VSP_SHP_SHARP 0
#define VSP_SHP_UNSHARP 2

#endif
