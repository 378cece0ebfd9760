/* One test body for both precisions: -DDOUBLE chooses. */
#ifndef PRECISION_H
#define PRECISION_H

#include "check.h"
#include "polar_decomp.h"
#include <float.h>
#include <math.h>
#include <string.h>

#ifdef DOUBLE
typedef double real;
#define P(name) pdec_##name##_f64
#define TOLERANCE (256 * DBL_EPSILON)
#define HUGE_REAL DBL_MAX
#else
typedef float real;
#define P(name) pdec_##name##_f32
#define TOLERANCE (256 * FLT_EPSILON)
#define HUGE_REAL FLT_MAX
#endif

#define OK(call) CHECK((call) == PDEC_OK)

#endif
