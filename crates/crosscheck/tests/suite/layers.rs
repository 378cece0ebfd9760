//! Inside the core, a folder imports only from those before it, and by their names.

use crosscheck::workspace::root;
use std::path::Path;

const LAYERS: [&str; 9] = ["error", "lane", "math", "kernel", "factor", "rotation", "animate", "batch", "interop"];

fn check_folder(folder: &Path, allowed: &[&str]) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            check_folder(&path, allowed);
            continue;
        }
        let text = std::fs::read_to_string(&path).unwrap();
        for line in text.lines().filter(|line| !line.trim_start().starts_with("//")) {
            for rest in line.split("crate::").skip(1) {
                assert!(allowed.contains(&rest.split(':').next().unwrap()), "{}: {line}", path.display());
            }
        }
    }
}

#[test]
fn imports_point_one_way() {
    for (index, layer) in LAYERS.iter().enumerate().skip(1) {
        check_folder(&root().join("crates/core/src").join(layer), &LAYERS[..=index]);
    }
}

/// The siblings that a file names after `super::`.
fn siblings_of(path: &Path) -> Vec<String> {
    let text = std::fs::read_to_string(path).unwrap_or_default();
    let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
    code.flat_map(|line| line.split("super::").skip(1)).map(|rest| rest.split(':').next().unwrap().into()).collect()
}

#[test]
fn no_two_files_of_the_kernels_or_batches_import_each_other() {
    for folder in ["kernel", "batch"].map(|name| root().join("crates/core/src").join(name)) {
        for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.file_stem().unwrap().to_string_lossy().into_owned();
            for sibling in siblings_of(&path) {
                assert!(!siblings_of(&folder.join(format!("{sibling}.rs"))).contains(&name), "{name} and {sibling}");
            }
        }
    }
}
