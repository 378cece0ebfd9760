//! Firmware that takes a transform apart, estimates an attitude, and checks both. `cargo run --release` starts QEMU.

#![no_std]
#![no_main]

use core::f32::consts::FRAC_1_SQRT_2;
use core::hint::black_box;
use cortex_m_semihosting::{debug, hprintln};
use polar_decomp::{Mat4, Vec3, decomp_affine, fit_directions};

#[cortex_m_rt::entry]
fn main() -> ! {
    let rows = [[0.0, -3.0, 0.0, 7.0], [2.0, 0.0, 0.0, 8.0], [0.0, 0.0, 0.0, 9.0], [0.0, 0.0, 0.0, 1.0_f32]];
    let parts = decomp_affine(&Mat4::from_rows(black_box(rows)));
    assert!(parts.k.xyz() == Vec3::new(2.0, 3.0, 0.0) && (parts.q.z - FRAC_1_SQRT_2).abs() < 1e-6);
    hprintln!("decomp_affine: ok");

    // Gravity and north, as the sensors read them and as the world has them.
    let (down, north, east) = (Vec3::new(0.0, 0.0, 1.0), Vec3::new(1.0, 0.0, 0.0), Vec3::new(0.0, 1.0, 0.0));
    let attitude = fit_directions(black_box(&[down, north]), &[down, east], Some(&[1.0, 0.2]));
    assert!(attitude.is_ok_and(|q| (q.z - FRAC_1_SQRT_2).abs() < 1e-6));
    hprintln!("fit_directions: ok");
    exit(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    hprintln!("{}", info);
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
