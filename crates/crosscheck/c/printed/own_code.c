/* A user's code, whose assembly depends on contraction and on -ffast-math. */

float fused(float a, float b, float c) { return a * b + c; }

float regrouped(float a, float b) { return (a + b) - b; }
