/* Between the book's matrices, which are rows of four, and the stages' columns. */

PDEC_STAGE $Mat3 $linear_of_rows(const REAL *a, const REAL *b, const REAL *c) {
    return $Mat3_new($Vec3_new(a[0], b[0], c[0]), $Vec3_new(a[1], b[1], c[1]), $Vec3_new(a[2], b[2], c[2]));
}

PDEC_STAGE $Mat3 $symmetric_of_rows(const REAL *a, const REAL *b, const REAL *c) {
    return $Mat3_new($Vec3_new(a[0], a[1], c[0]), $Vec3_new(a[1], b[1], b[2]), $Vec3_new(c[0], b[2], c[2]));
}

PDEC_STAGE $Mat4 $affine_of_rows(const REAL *a, const REAL *b, const REAL *c) {
    return $Mat4_new($Vec4_new(a[0], b[0], c[0], 0), $Vec4_new(a[1], b[1], c[1], 0),
                     $Vec4_new(a[2], b[2], c[2], 0), $Vec4_new(a[3], b[3], c[3], 1));
}

PDEC_STAGE void $to_rows($Mat3 m, REAL *a, REAL *b, REAL *c, REAL *d) {
    a[0] = m.x.x; a[1] = m.y.x; a[2] = m.z.x; a[3] = 0;
    b[0] = m.x.y; b[1] = m.y.y; b[2] = m.z.y; b[3] = 0;
    c[0] = m.x.z; c[1] = m.y.z; c[2] = m.z.z; c[3] = 0;
    d[0] = 0; d[1] = 0; d[2] = 0; d[3] = 1;
}

/* Between any struct with the book's field names and the stages' types. The w of t and k may be unset. */
#define PDEC_SET(to, from) ((to).x = (from).x, (to).y = (from).y, (to).z = (from).z, (to).w = (from).w)
#define PDEC_SET_PARTS(to, from) \
    (PDEC_SET((to).t, (from).t), PDEC_SET((to).q, (from).q), PDEC_SET((to).u, (from).u), PDEC_SET((to).k, (from).k), \
     (to).f = (from).f)
#define PDEC_QUAT(q) $Quat_new((q).x, (q).y, (q).z, (q).w)
#define PDEC_PARTS(p, k_w) \
    $AffineParts_new($Vec4_new((p).t.x, (p).t.y, (p).t.z, 0), PDEC_QUAT((p).q), PDEC_QUAT((p).u), \
                     $Vec4_new((p).k.x, (p).k.y, (p).k.z, k_w), (p).f)
