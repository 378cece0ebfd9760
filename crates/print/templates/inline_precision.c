@typedef pdec_quat_fN

@typedef pdec_vec4_fN

@typedef pdec_affine_parts_fN

@typedef pdec_trs_fN

@bits_fN.c

@operations.c

@types
@functions

/* ---- Public, fN ---- */
@public
