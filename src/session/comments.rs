//! Writing TOML over a file that its user has edited, so that their comments and layout stay.

use toml_edit::{ArrayOfTables, DocumentMut, Item, Table, TableLike, Value};
use toml_parser::{Source, lexer::TokenKind};

/// What `new` says, in the form of `old`. A comment whose line is gone is kept at the end.
pub fn rewritten(old: &str, new: &str) -> String {
    let says_the_same = |text: &String| text.parse::<toml::Table>().ok() == new.parse().ok();
    let mut text = merged(old, new).filter(says_the_same).unwrap_or_else(|| new.to_owned());
    let mut lost = comments(old);
    for kept in comments(&text) {
        lost.iter().position(|&own| own == kept).map(|at| lost.remove(at));
    }
    if !lost.is_empty() {
        text += &format!("\n{}\n", lost.join("\n"));
    }
    text
}

fn comments(text: &str) -> Vec<&str> {
    let comments = Source::new(text).lex().filter(|token| token.kind() == TokenKind::Comment);
    comments.filter_map(|token| text.get(token.span().start()..token.span().end())).collect()
}

fn merged(old: &str, new: &str) -> Option<String> {
    let (mut old, new) = (old.parse::<DocumentMut>().ok()?, new.parse::<DocumentMut>().ok()?);
    merge_tables(old.as_table_mut(), new.as_table());
    forget_positions(old.as_table_mut());
    Some(old.to_string())
}

fn merge_tables(old: &mut dyn TableLike, new: &dyn TableLike) {
    let gone: Vec<String> = old.iter().map(|(key, _)| key.to_owned()).filter(|key| !new.contains_key(key)).collect();
    for key in gone {
        old.remove(&key);
    }
    for (key, item) in new.iter() {
        if !old.get_mut(key).is_some_and(|own| merge(own, item)) {
            old.remove(key);
            old.insert(key, item.clone());
        }
    }
}

/// Whether the two were of one kind, so that `old` could be brought up to date.
fn merge(old: &mut Item, new: &Item) -> bool {
    match (old, new) {
        (Item::Table(old), Item::Table(new)) => merge_tables(old, new),
        (Item::Value(Value::InlineTable(old)), Item::Table(new)) => {
            let has_other_keys = old.len() != new.len() || new.iter().any(|(key, _)| !old.contains_key(key));
            merge_tables(old, new);
            if has_other_keys && !old.to_string().contains('\n') {
                old.fmt();
            }
        }
        (Item::ArrayOfTables(old), Item::ArrayOfTables(new)) => *old = merge_lists(old, new),
        (Item::Value(old), Item::Value(new)) => {
            if meaning(old) != meaning(new) {
                let decor = old.decor().clone();
                *old = new.clone();
                *old.decor_mut() = decor;
            }
        }
        _ => return false,
    }
    true
}

fn meaning(value: &Value) -> Option<toml::Value> {
    value.clone().decorated("", "").to_string().parse().ok()
}

/// Comments stay with their calculation, though it be renamed or changed, or others be removed before it.
fn merge_lists(old: &ArrayOfTables, new: &ArrayOfTables) -> ArrayOfTables {
    let part = |table: &Table, key: &str| meaning(&table.get(key)?.clone().into_value().ok()?);
    let mut unclaimed: Vec<&Table> = old.iter().collect();
    let mut pairs: Vec<(&Table, Option<&Table>)> = new.iter().map(|table| (table, None)).collect();
    let both_changed = (old.len() == new.len()).then_some(&[][..]);
    for keys in [&["name", "input"][..], &["name"], &["input"]].into_iter().chain(both_changed) {
        for (table, former) in pairs.iter_mut().filter(|(_, former)| former.is_none()) {
            let at = unclaimed.iter().position(|own| keys.iter().all(|key| part(own, key) == part(table, key)));
            *former = at.map(|at| unclaimed.remove(at));
        }
    }
    let brought_up = |(table, former): (&Table, Option<&Table>)| {
        let mut merged = former.unwrap_or(table).clone();
        merge_tables(&mut merged, table);
        merged
    };
    pairs.into_iter().map(brought_up).collect()
}

/// Tables from two documents are numbered apart. Without numbers, each is written after its parent.
fn forget_positions(table: &mut Table) {
    table.set_position(None);
    for (_, item) in table.iter_mut() {
        match item {
            Item::Table(table) => forget_positions(table),
            Item::ArrayOfTables(tables) => tables.iter_mut().for_each(forget_positions),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_changed_value_keeps_its_comments_and_an_unchanged_one_its_spelling() {
        let old = "# head\na = 1 # one\nb = 'x # y'\nc = { d = 2.50 } # inline\n# foot\n";
        let new = "a = 2\nb = \"x # y\"\n\n[c]\nd = 2.5\ne = 3\n";
        assert_eq!(rewritten(old, new), "# head\na = 2 # one\nb = 'x # y'\nc = { d = 2.50, e = 3 } # inline\n# foot\n");
    }

    #[test]
    fn a_comment_follows_its_table_and_outlives_its_line() {
        let old = "# first\n[[c]]\nname = 'a'\n\n# second\n[[c]]\nname = 'b'\ninput = 1\n";
        let new = "[[c]]\nname = \"renamed\"\ninput = 1\n";
        assert_eq!(rewritten(old, new), "\n# second\n[[c]]\nname = \"renamed\"\ninput = 1\n\n# first\n");
    }

    #[test]
    fn a_list_written_inline_keeps_its_comments() {
        let text = rewritten("# above\nc = [\n  { name = 'a' }, # beside\n]\n", "[[c]]\nname = \"b\"\n");
        assert_eq!(text, "[[c]]\nname = \"b\"\n\n# above\n# beside\n");
    }
}
