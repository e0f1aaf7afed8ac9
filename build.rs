//! Generates the enums and exports from the Khronos registry; see `src/codegen/`.

#[path = "src/codegen/mod.rs"]
mod codegen;

fn main() {
    println!("cargo::rerun-if-changed=src/gl");
    println!("cargo::rerun-if-changed=src/abi");
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libGL.so.1");
    // Calls between exports must not land in another GL, and worker threads must outlive `dlclose`.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-Bsymbolic,-z,nodelete");
    codegen::generate();
}
