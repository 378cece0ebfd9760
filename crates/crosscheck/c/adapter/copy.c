/* What is left of that project's Decompose.c. */

#include "copy.h"

#ifdef IN_DOUBLE
#define PDEC_ADAPTER_REAL double
#endif
#ifdef CONST_INPUTS
#define PDEC_ADAPTER_CONST const
#endif
#ifdef ONE_CONST_INPUT
#define PDEC_ADAPTER_CONST_DECOMP_AFFINE const
#endif
#ifdef EDITED
#define PDEC_ADAPTER_AFTER_DECOMP_AFFINE(matrix, parts) (parts)->angles[0] = (matrix)[X][W] + (parts)->k.x
#define PDEC_ADAPTER_AFTER_INVERT_AFFINE(parts, inverse) (inverse)->angles[2] = -(parts)->angles[0]
#endif
#ifdef RENAMED
#define PDEC_ADAPTER_QUAT Turn
#define PDEC_ADAPTER_VECT Point
#define PDEC_ADAPTER_MATRIX Transform
#define PDEC_ADAPTER_PARTS Pieces
#endif
#ifdef IN_NAMESPACE
#define PDEC_ADAPTER_NAMESPACE engine
#endif
#ifdef WITH_HELPERS
#define PDEC_ADAPTER_HELPERS
#endif

#include <polar_decomp_adapter.h>
