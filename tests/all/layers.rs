//! A module imports only from those before it in docs/architecture.md, and files read from the bottom up.

use std::{collections::BTreeMap, fs, path::Path};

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
            !names.is_empty() || ["error", "held", "subject"].contains(module) || module.contains([' ', '/']),
            "{module}"
        );
        let later: Vec<_> = names.iter().filter(|name| order[index + 1..].contains(&name.as_str())).collect();
        assert!(later.is_empty(), "{module} imports from {later:?}");
    }
}

/// Each file under `path`, by its module's path from the crate's root.
fn modules(path: &Path, name: String, found: &mut BTreeMap<String, String>) {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| entry.unwrap().path()).for_each(|path| {
            let stem = path.file_stem().unwrap().to_str().unwrap();
            modules(&path, if stem == "mod" { name.clone() } else { format!("{name}::{stem}") }, found);
        }),
        Err(_) if path.extension().unwrap() == "rs" => _ = found.insert(name, fs::read_to_string(path).unwrap()),
        Err(_) => {}
    }
}

/// The whole paths in a tree such as `a::{b, c::{d, e}}`.
fn paths(tree: &str) -> Vec<String> {
    let (mut stems, mut own, mut all) = (vec![String::new()], String::new(), Vec::new());
    for c in tree.replace(" as ", "::").chars().filter(|c| !c.is_whitespace()).chain([',']) {
        match c {
            '{' => stems.push(stems.last().unwrap().clone() + &std::mem::take(&mut own)),
            ',' | '}' => {
                all.extend((!own.is_empty()).then(|| stems.last().unwrap().clone() + &std::mem::take(&mut own)));
                stems.truncate(stems.len() - usize::from(c == '}'));
            }
            _ => own.push(c),
        }
    }
    all
}

/// The whole path of each thing that a file names after one of these `words`.
fn named_by(name: &str, text: &str, words: &[&str]) -> Vec<String> {
    let parent = |name: &str| name.rsplit_once("::").map_or("", |(parent, _)| parent).to_owned();
    let trees = words.iter().flat_map(|word| text.split(word).skip(1));
    let whole = |path: String| match path.split_once("::") {
        Some(("crate", rest)) => rest.to_owned(),
        Some(("super", rest)) if rest.starts_with("super::") => format!("{}{}", parent(&parent(name)), &rest[5..]),
        Some(("super", rest)) => format!("{}::{rest}", parent(name)),
        _ => format!("{name}::{}", path.trim_start_matches("self::")),
    };
    trees.flat_map(|rest| paths(rest.split(';').next().unwrap())).map(whole).collect()
}

/// The file in which a thing is defined, though a module passes it on.
fn home<'a>(path: &str, files: &'a BTreeMap<String, String>) -> Option<&'a String> {
    let file = files.keys().rfind(|file| format!("{path}::").starts_with(&format!("{file}::")))?;
    let item = path[file.len()..].split("::").nth(1).map(|item| format!("::{item}"));
    let passed_on = named_by(file, &files[file], &["\npub use ", "\npub(crate) use "]);
    passed_on
        .iter()
        .find(|own| *own != path && item.as_ref().is_some_and(|item| own.ends_with(item)))
        .map_or(Some(file), |own| home(own, files))
}

/// The other files that a file takes from: by `use`, or by naming a module that it declares.
fn taken_from<'a>(name: &str, files: &'a BTreeMap<String, String>) -> Vec<&'a String> {
    let text = &files[name];
    let is_named = |file: &&String| {
        let is_in = |line: &str, own| line.contains(&format!("{own}::")) && !line.contains("use ");
        file.rsplit_once("::").is_some_and(|(parent, own)| parent == name && text.lines().any(|line| is_in(line, own)))
    };
    let used = named_by(name, text, &["\nuse "]).into_iter().filter_map(|path| home(&path, files));
    used.chain(files.keys().filter(is_named)).filter(|file| *file != name).collect()
}

#[test]
fn no_files_of_these_modules_import_each_other_in_a_circle() {
    assert_eq!(paths("a::{b, c::{d, e},\n}"), ["a::b", "a::c::d", "a::c::e"]);
    let mut files = BTreeMap::new();
    for module in ["books", "source", "reckon", "export"] {
        modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module), module.into(), &mut files);
    }
    let mut left: BTreeMap<_, _> = files.keys().map(|name| (name, taken_from(name, &files))).collect();
    assert!(left.values().flatten().count() > 500);
    let is_an_end = |name: &String, left: &BTreeMap<&String, Vec<&String>>| {
        left[&name].iter().all(|file| !left.contains_key(file)) || left.values().flatten().all(|&file| file != name)
    };
    while let Some(&end) = left.keys().find(|name| is_an_end(name, &left)) {
        left.remove(end);
    }
    let within = |(name, taken): (&&String, &Vec<&String>)| {
        format!(
            "{name}: {:?}",
            std::collections::BTreeSet::from_iter(taken.iter().filter(|file| left.contains_key(*file)))
        )
    };
    assert!(left.is_empty(), "these are in a circle:\n{}", Vec::from_iter(left.iter().map(within)).join("\n"));
}

/// The books' examples and precepts are themselves typed, and open in the workbench as they are.
#[test]
fn no_work_is_done_from_typed_text() {
    let mut files = BTreeMap::new();
    modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/research"), "research".into(), &mut files);
    files.retain(|name, text| {
        !name.contains("tests") && text.split("#[cfg(test)]\nmod tests {").next().unwrap().contains("Input")
    });
    assert_eq!(Vec::from_iter(files.keys()), ["research::examples", "research::precepts"]);
}
