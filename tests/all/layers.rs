//! A module imports only from those before it in docs/architecture.md.

use std::{fs, path::Path};

fn sources(path: &Path) -> Vec<String> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path.with_extension("rs")).into_iter().collect(),
    }
}

/// The first name of each path that begins `crate::`, with or without braces.
fn imported(source: &str) -> Vec<String> {
    let mut names = Vec::new();
    for rest in source.split("crate::").skip(1) {
        let name =
            |text: &str| text.trim_start().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect::<String>();
        names.push(name(rest));
        let mut depth = 0;
        for (at, c) in rest.char_indices().take_while(|_| rest.starts_with('{')) {
            depth += i32::from(c == '{') - i32::from(c == '}');
            match (depth, c) {
                (0, _) => break,
                (1, '{' | ',') => names.push(name(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    names
}

#[test]
fn a_module_imports_only_from_those_before_it() {
    let rows = include_str!("../../docs/architecture.md")
        .lines()
        .filter_map(|line| line.strip_prefix("| `")?.split('`').next());
    let (order, source): (Vec<&str>, _) = (rows.collect(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let declared =
        include_str!("../../src/lib.rs").lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    assert_eq!(declared.filter(|module| !order.contains(module)).collect::<Vec<_>>(), ["testing"]);
    assert_eq!(imported("use crate::{a::{b, c}, d}; crate::e::f"), ["", "a", "d", "e"]);
    for (index, module) in order.iter().enumerate() {
        let names: Vec<String> = sources(&source.join(module)).iter().flat_map(|text| imported(text)).collect();
        assert!(
            !names.is_empty() || ["text", "sexagesimal"].contains(module) || module.contains([' ', '/']),
            "{module}"
        );
        let later: Vec<_> = names.iter().filter(|name| order[index + 1..].contains(&name.as_str())).collect();
        assert!(later.is_empty(), "{module} imports from {later:?}");
    }
}
