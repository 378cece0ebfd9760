//! `through-naga KERNELS CALLER` prints the HLSL of a WGSL shader, after checking that Bevy can import its kernels.

use naga::back::hlsl;
use naga::valid::{Capabilities, ValidationFlags, Validator};
use naga_oil::compose::{ComposableModuleDescriptor, Composer, NagaModuleDescriptor};
use std::error::Error;

fn import(kernels: &str, caller: &str) -> Result<(), Box<dyn Error>> {
    let (mut composer, as_name) = (Composer::default(), Some("polar_decomp".into()));
    composer.add_composable_module(ComposableModuleDescriptor { source: kernels, as_name, ..Default::default() })?;
    let source = &format!("#import polar_decomp\n{}", caller.replace("pdec_", "polar_decomp::pdec_"));
    composer.make_naga_module(NagaModuleDescriptor { source, ..Default::default() })?;
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let files: Vec<String> = std::env::args().skip(1).map(std::fs::read_to_string).collect::<Result<_, _>>()?;
    import(&files[0], &files[1])?;
    let module = naga::front::wgsl::parse_str(&files.concat())?;
    let facts = Validator::new(ValidationFlags::all(), Capabilities::empty()).validate(&module)?;
    let mut text = String::new();
    hlsl::Writer::new(&mut text, &Default::default(), &Default::default()).write(&module, &facts, None)?;
    print!("{text}");
    Ok(())
}
