# Lets add_subdirectory and FetchContent take the top of the checkout.
cmake_minimum_required(VERSION 3.16)
project(PolarDecomp LANGUAGES C)
add_subdirectory(crates/capi)
