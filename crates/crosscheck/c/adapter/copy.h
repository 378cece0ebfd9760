/* A project's own Decompose.h, in the variations that were found in public code. Each is chosen by a macro. */
#ifndef COPY_H
#define COPY_H

#ifdef IN_DOUBLE
typedef double Number;
#else
typedef float Number;
#endif

#ifdef CONST_INPUTS
#define IN const
#else
#define IN
#endif

#ifdef ONE_CONST_INPUT
#define AFFINE_IN const
#else
#define AFFINE_IN IN
#endif

#ifdef RENAMED
#define QUAT Turn
#define VECT Point
#define MATRIX Transform
#define PARTS Pieces
#else
#define QUAT Quat
#define VECT HVect
#define MATRIX HMatrix
#define PARTS AffineParts
#endif

#if defined(IN_NAMESPACE)
namespace engine {
#elif defined(C_LINKAGE) && defined(__cplusplus)
extern "C" {
#endif

enum QuatPart { X, Y, Z, W };
typedef Number MATRIX[4][4];

#ifdef EDITED
typedef struct { Number w, x, y, z; } QUAT;
typedef struct { Number x, y, z, w, weight; } VECT;
typedef struct { VECT t; QUAT q; Number angles[3]; QUAT u; VECT k; Number f; } PARTS;
#else
typedef struct { Number x, y, z, w; } QUAT;
typedef QUAT VECT;
typedef struct { VECT t; QUAT q, u; VECT k; Number f; } PARTS;
#endif

Number polar_decomp(IN MATRIX m, MATRIX q, MATRIX s);
VECT spect_decomp(IN MATRIX s, MATRIX u);
QUAT snuggle(QUAT q, VECT *k);
void decomp_affine(AFFINE_IN MATRIX a, PARTS *parts);
void invert_affine(IN PARTS *parts, PARTS *inverse);

#ifdef WITH_HELPERS
void mat_mult(IN MATRIX a, IN MATRIX b, MATRIX product);
QUAT Qt_(Number x, Number y, Number z, Number w);
QUAT Qt_Conj(QUAT q);
QUAT Qt_Mul(QUAT a, QUAT b);
QUAT Qt_Scale(QUAT q, Number factor);
QUAT Qt_FromMatrix(IN MATRIX m);
#endif

#if defined(IN_NAMESPACE) || defined(C_LINKAGE) && defined(__cplusplus)
}
#endif

#endif
