//! Numbers as dates have them: in figures, in Roman numerals, and as English and Latin ordinals.

use super::words::{is, starts};

const ORDINALS: [(i64, &str); 22] = [
    (1, "first|one|prim*"),
    (2, "second|two|secund*"),
    (3, "third|three|terti*|terci*"),
    (4, "fourth|four|quart*"),
    (5, "fifth|five|quint*"),
    (6, "sixth|six|sext*"),
    (7, "seventh|seven|septim*"),
    (8, "eighth|eight|octav*"),
    (9, "ninth|nine|nono|nona|nonum|nonam"),
    (10, "tenth|ten|decim*"),
    (11, "eleventh|eleven|undecim*"),
    (12, "twelfth|twelve|duodecim*"),
    (13, "thirteenth"),
    (14, "fourteenth"),
    (15, "fifteenth"),
    (16, "sixteenth"),
    (17, "seventeenth"),
    (18, "eighteenth|duodevicesim*|duodevigesim*"),
    (19, "nineteenth|undevicesim*|undevigesim*"),
    (20, "twentieth|twenty|vicesim*|vigesim*"),
    (30, "thirtieth|thirty|tricesim*|trigesim*"),
    (40, "fortieth|forty"),
];

/// A whole number. One too long to be a year is kept too long, so that the range check speaks.
pub fn whole(text: &str) -> Option<i64> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| text.parse::<i32>().unwrap_or(i32::MAX).into())
}

/// `mdlxxxvii`, `xiiij` or `xiv`. The letters must stand in their order, so that a word is not taken for one.
pub fn roman(word: &str) -> Option<i64> {
    #[rustfmt::skip]
    const SIGNS: [(&str, i64, usize); 13] = [
        ("m", 1000, 9), ("cm", 900, 1), ("d", 500, 1), ("cd", 400, 1), ("c", 100, 4), ("xc", 90, 1), ("l", 50, 1),
        ("xl", 40, 1), ("x", 10, 4), ("ix", 9, 1), ("v", 5, 1), ("iv", 4, 1), ("i", 1, 4),
    ];
    // The Latin for eighteen is "two from twenty", and was so written.
    match word {
        "iix" => return Some(8),
        "xiix" => return Some(18),
        _ => {}
    }
    let (mut rest, mut sum, mut room) = (word, 0, i64::MAX);
    for (sign, value, most) in SIGNS {
        for _ in 0..most {
            if value < room && starts(rest, sign) {
                (rest, sum) = (rest.get(sign.len()..)?, sum + value);
                // After IX or XL nothing of the same rank may come.
                room = if sign.len() == 2 { 10_i64.pow(value.ilog10()) } else { room };
            }
        }
    }
    (rest.is_empty() && sum > 0).then_some(sum)
}

/// A number that is spelt out.
pub fn spelt(word: &str) -> Option<i64> {
    let simple = |word: &str| ORDINALS.iter().find(|(_, keys)| is(word, keys)).map(|&(number, _)| number);
    // `quartodecimo`
    let teen = || word.find("decim").and_then(|at| sum(simple(&word[..at])?, simple(&word[at..])?));
    simple(word).or_else(teen)
}

fn sum(first: i64, second: i64) -> Option<i64> {
    (first.min(second) < 10 && first.max(second) % 10 == 0).then_some(first + second)
}

/// A number in figures or in Roman numerals, but not spelt out.
pub fn unspelt(word: &str) -> Option<i64> {
    whole(word).or_else(|| roman(word))
}

pub fn number(word: &str) -> Option<i64> {
    unspelt(word).or_else(|| spelt(word))
}

/// `decimo sexto`, `twenty first` or `M. D. LXX` as one figure, and the number of its words.
pub fn compound(first: &str, second: &str, third: &str) -> Option<(String, usize)> {
    let are_hundreds = |word: &str| word.starts_with(['d', 'c']) && roman(word).is_some();
    let tail = roman(third).is_some_and(|tail| tail < 500) && roman(second).is_some_and(|part| part % 100 == 0);
    let (number, length) = match first {
        "m" if are_hundreds(second) && tail => (roman(&[first, second, third].concat())?, 3),
        "m" if are_hundreds(second) => (roman(&[first, second].concat())?, 2),
        "md" | "mdc" => (roman(&[first, second].concat()).filter(|_| !second.is_empty())?, 2),
        _ if first.starts_with(|c: char| c.is_ascii_digit()) => return None,
        _ => (sum(spelt(first)?, spelt(second)?)?, 2),
    };
    Some((number.to_string(), length))
}
