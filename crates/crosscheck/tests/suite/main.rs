//! All tests, in one program so that the kernels compile once.

#[macro_use]
mod support;

mod bad_input;
mod batches;
mod blending;
mod bounds;
mod c_batches;
mod c_programs;
mod cameras;
mod css;
mod declared;
mod eigenvalues;
mod euler;
mod expectations;
mod extraction;
mod faults;
mod fields_2d;
mod fits;
mod hard_cases;
mod headers;
mod interop;
mod interpolation;
mod joints;
mod layers;
mod layouts;
mod nearest;
mod original;
mod papers;
mod perspective;
mod printed;
mod printed_flags;
mod projections;
mod public_data;
mod readme;
mod records;
mod rounded_data;
mod shaders;
mod tracks;
mod traps;
mod trs;
