/* ---- Operations, fN ---- */

@bits_fN.c

@operations.c

@exponents.c

/* ---- Kernels, fN ---- */

@types

@huge_angle.c
@functions

/* ---- Arrays, fN ---- */

@arrays.c

@batches.c

/* ---- Public, fN ---- */
@public
