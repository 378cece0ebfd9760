/* A layout: how many rows and columns it holds, and the steps to the next row and to the next column. */
typedef struct { int rows, columns, down, across; } pdec_Shape;

PDEC_STAGE pdec_Shape pdec_shape(pdec_layout layout, int rows, int columns) {
    pdec_Shape shape;
    shape.rows = rows;
    shape.columns = columns;
    shape.down = layout % 2 ? 1 : columns;
    shape.across = layout % 2 ? rows : 1;
    return shape;
}

PDEC_STAGE pdec_Shape pdec_shape_of(pdec_layout layout) {
    return pdec_shape(layout, layout < PDEC_ROW_MAJOR_3X4 ? 4 : 3, layout < PDEC_ROW_MAJOR_3X3 ? 4 : 3);
}
