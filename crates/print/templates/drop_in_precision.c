@bits_fN.c

@operations.c

@types
@functions

PDEC_STAGE Quat $book_quat(float x, float y, float z, float w) {
    Quat made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

/* ---- The five ---- */
@public
