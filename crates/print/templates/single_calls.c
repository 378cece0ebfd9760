/* Between the caller's layouts and the stages' columns. */

PDEC_STAGE $Vec3 $read_vector(const REAL *v, int step) { return $Vec3_new(v[0], v[step], v[2 * step]); }

PDEC_STAGE void $write_vector($Vec3 v, REAL *to, int step) { to[0] = v.x; to[step] = v.y; to[2 * step] = v.z; }

PDEC_STAGE $Mat3 $read_linear(const REAL *m, pdec_layout layout) {
    const pdec_Shape s = pdec_shape_of(layout);
    return $Mat3_new($read_vector(m, s.row), $read_vector(m + s.column, s.row), $read_vector(m + 2 * s.column, s.row));
}

PDEC_STAGE $Vec4 $read_column(const REAL *m, pdec_Shape s, int column) {
    const REAL *top = m + column * s.column;
    return $Vec4_new(top[0], top[s.row], top[2 * s.row], s.rows == 4 ? top[3 * s.row] : column == 3 ? 1 : 0);
}

PDEC_STAGE $Mat4 $read_transform(const REAL *m, pdec_layout layout) {
    const pdec_Shape s = pdec_shape_of(layout);
    const $Vec4 last = s.columns == 4 ? $read_column(m, s, 3) : $Vec4_new(0, 0, 0, 1);
    return $Mat4_new($read_column(m, s, 0), $read_column(m, s, 1), $read_column(m, s, 2), last);
}

PDEC_STAGE void $write_factor($Mat3 m, pdec_layout layout, REAL *to) {
    const pdec_Shape s = pdec_shape_of(PDEC_ROW_MAJOR_3X3 + layout % 2);
    $write_vector(m.x, to, s.row);
    $write_vector(m.y, to + s.column, s.row);
    $write_vector(m.z, to + 2 * s.column, s.row);
}

PDEC_STAGE void $write_column($Vec4 v, pdec_Shape s, REAL *top) {
    $write_vector($Vec3_new(v.x, v.y, v.z), top, s.row);
    if (s.rows == 4)
        top[3 * s.row] = v.w;
}

PDEC_STAGE pdec_status $write_transform($Mat4 m, pdec_layout layout, REAL *to) {
    const pdec_Shape s = pdec_shape_of(layout);
    $write_column(m.x, s, to);
    $write_column(m.y, s, to + s.column);
    $write_column(m.z, s, to + 2 * s.column);
    if (s.columns == 4)
        $write_column(m.w, s, to + 3 * s.column);
    return PDEC_OK;
}

/* ---- Public, fN ---- */

@typedef pdec_quat_fN

@typedef pdec_vec4_fN

@typedef pdec_affine_parts_fN

@typedef pdec_trs_fN

@pdec_decomp_affine_fN {
    $AffineParts found;
    pdec_status status = pdec_check(!!parts, layout, !!m);
    if (status == PDEC_OK && (status = $try_decomp_affine($read_transform(m, layout), &found)) == PDEC_OK)
        PDEC_SET_PARTS(*parts, found);
    return status;
}

@pdec_invert_affine_fN {
    $AffineParts found;
    pdec_status status = PDEC_NULL_POINTER;
    if (parts && inverse && (status = $try_invert_affine(PDEC_PARTS(*parts, parts->k.w), &found)) == PDEC_OK)
        PDEC_SET_PARTS(*inverse, found);
    return status;
}

@pdec_decomp_trs_fN {
    $Trs found;
    pdec_status status = pdec_check(!!trs, layout, !!m);
    if (status == PDEC_OK) {
        const $Vec3 hint = scale_hint ? $read_vector(scale_hint, 1) : $Vec3_new(1, 1, 1);
        status = $try_decomp_trs($read_transform(m, layout), hint, &found);
    }
    if (status == PDEC_OK) {
        $write_vector(found.translation, trs->translation, 1);
        PDEC_SET(trs->rotation, found.rotation);
        $write_vector(found.scale, trs->scale, 1);
        trs->residual = found.residual;
    }
    return status;
}

@pdec_polar_decomp_fN {
    $Polar found;
    pdec_status status = pdec_check(1, layout, m && q);
    if (status == PDEC_OK && (status = $try_polar_decomp($read_linear(m, layout), !!s, &found)) == PDEC_OK) {
        $write_factor(found.q, layout, q);
        if (s)
            $write_factor(found.s, layout, s);
        if (sign)
            *sign = found.sign;
    }
    return status;
}

@pdec_svd_fN {
    $Svd found;
    pdec_status status = pdec_check(1, layout, m && u && sigma && v);
    if (status == PDEC_OK && (status = $try_svd($read_linear(m, layout), &found)) == PDEC_OK) {
        $write_factor(found.u, layout, u);
        $write_vector(found.sigma, sigma, 1);
        $write_factor(found.v, layout, v);
    }
    return status;
}

@pdec_eigen_fN {
    $Spectral found;
    pdec_status status = pdec_check(1, layout, s && u && k);
    if (status == PDEC_OK && (status = $try_eigen($read_linear(s, layout), &found)) == PDEC_OK) {
        $write_factor(found.u, layout, u);
        $write_vector(found.k, k, 1);
    }
    return status;
}

@pdec_nearest_rotation_fN {
    $Quat found;
    pdec_status status = pdec_check(!!q, layout, !!m);
    if (status == PDEC_OK && (status = $try_nearest_rotation($read_linear(m, layout), &found)) == PDEC_OK)
        PDEC_SET(*q, found);
    return status;
}

@pdec_nearest_rotation_from_fN {
    $Quat found;
    pdec_status status = pdec_check(!!q, layout, !!m);
    if (status == PDEC_OK)
        status = $try_nearest_rotation_from($read_linear(m, layout), PDEC_QUAT(*q), &found);
    if (status == PDEC_OK)
        PDEC_SET(*q, found);
    return status;
}

@pdec_quat_to_matrix_fN {
    $Mat4 found;
    pdec_status status = pdec_check(1, layout, m && q);
    if (status == PDEC_OK)
        status = $try_quat_to_matrix(PDEC_QUAT(*q), &found);
    return status == PDEC_OK ? $write_transform(found, layout, m) : status;
}

@pdec_affine_parts_to_matrix_fN {
    $Mat4 found;
    pdec_status status = pdec_check(1, layout, m && parts);
    if (status == PDEC_OK)
        status = $try_affine_parts_to_matrix(PDEC_PARTS(*parts, 1), &found);
    return status == PDEC_OK ? $write_transform(found, layout, m) : status;
}

@pdec_trs_to_matrix_fN {
    $Mat4 found;
    pdec_status status = pdec_check(1, layout, m && trs);
    if (status == PDEC_OK) {
        const $Vec3 translation = $read_vector(trs->translation, 1), scale = $read_vector(trs->scale, 1);
        status = $try_trs_to_matrix($Trs_new(translation, PDEC_QUAT(trs->rotation), scale, 0), &found);
    }
    return status == PDEC_OK ? $write_transform(found, layout, m) : status;
}

@pdec_book_polar_decomp_fN {
    $Polar polar;
    if (!m || !q || !s)
        return $nan();
    polar = $polar_decomp($linear_of_rows(m, m + 4, m + 8));
    $to_rows(polar.q, q, q + 4, q + 8, q + 12);
    $to_rows(polar.s, s, s + 4, s + 8, s + 12);
    return polar.sign;
}

@pdec_book_spect_decomp_fN {
    if (s && u && k) {
        const $Spectral spectral = $spect_decomp($symmetric_of_rows(s, s + 4, s + 8));
        $to_rows(spectral.u, u, u + 4, u + 8, u + 12);
        $write_vector(spectral.k, k, 1);
    }
}

@pdec_book_snuggle_fN {
    if (u && k && p) {
        const $Snuggle found = $snuggle(PDEC_QUAT(*u), $read_vector(k, 1));
        $write_vector(found.k, k, 1);
        PDEC_SET(*p, found.p);
    }
}

@pdec_book_decomp_affine_fN {
    if (m && parts) {
        const $AffineParts found = $decomp_affine($affine_of_rows(m, m + 4, m + 8));
        PDEC_SET_PARTS(*parts, found);
    }
}

@pdec_book_invert_affine_fN {
    if (parts && inverse) {
        const $AffineParts found = $invert_affine(PDEC_PARTS(*parts, parts->k.w));
        PDEC_SET_PARTS(*inverse, found);
    }
}

@pdec_book_quat_from_matrix_fN {
    if (m && q && pdec_nearest_rotation_fN(m, PDEC_ROW_MAJOR_3X4, q) != PDEC_OK)
        q->x = q->y = q->z = q->w = $nan();
}
