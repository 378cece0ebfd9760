#undef PDEC_SET
#undef PDEC_SET_PARTS
#undef PDEC_QUAT
#undef PDEC_PARTS
