/* ---- The five ---- */

@polar_decomp {
    $Polar polar;
    if (!M || !Q || !S)
        return $nan();
    polar = $polar_decomp($linear_of_rows(M[0], M[1], M[2]));
    $to_rows(polar.q, Q[0], Q[1], Q[2], Q[3]);
    $to_rows(polar.s, S[0], S[1], S[2], S[3]);
    return polar.sign;
}

@spect_decomp {
    HVect k;
    k.x = k.y = k.z = k.w = $nan();
    if (S && U) {
        const $Spectral spectral = $spect_decomp($symmetric_of_rows(S[0], S[1], S[2]));
        $to_rows(spectral.u, U[0], U[1], U[2], U[3]);
        k.x = spectral.k.x; k.y = spectral.k.y; k.z = spectral.k.z; k.w = 1;
    }
    return k;
}

@snuggle {
    Quat p;
    p.x = p.y = p.z = p.w = $nan();
    if (k) {
        const $Snuggle found = $snuggle(PDEC_QUAT(q), $Vec3_new(k->x, k->y, k->z));
        k->x = found.k.x; k->y = found.k.y; k->z = found.k.z;
        PDEC_SET(p, found.p);
    }
    return p;
}

@decomp_affine {
    if (A && parts) {
        const $AffineParts found = $decomp_affine($affine_of_rows(A[0], A[1], A[2]));
        PDEC_SET_PARTS(*parts, found);
    }
}

@invert_affine {
    if (parts && inverse) {
        const $AffineParts found = $invert_affine(PDEC_PARTS(*parts, parts->k.w));
        PDEC_SET_PARTS(*inverse, found);
    }
}
