//! Months and weekdays, in English, Latin, German, French, Italian, Spanish, Dutch and Danish.

use super::{
    numbers::{number, unspelt},
    words::{is, starts},
};
use crate::time::{EGYPTIAN_MONTHS, MONTHS, computus::Weekday};

/// Each may be cut to three letters.
const MONTH_NAMES: [&str; 12] = [
    "ianuari* januar* janner jenner janvier gennaio genaro enero",
    "februari* februar* feber fevrier febvrier febbraio febraro febrero",
    "marti* marche marcii marcius marz* maerz* merz* mertz* mars marzo maart maert marts mrz mrt",
    "april* aprill avril apvril abril",
    "mai* maggio mayo mei",
    "iuni* juin giugno",
    "iuli* juillet luglio",
    "august* aout aoust agosto",
    "septembr* september* settembre septiembre setiembre",
    "octobr* october* oktober* ottobre octubre",
    "novembr* november* noviembre",
    "decembr* december* dezember* dicembre diciembre",
];

/// These are known only in full.
const OLD_MONTHS: [(&str, u8); 7] = [
    ("hornung*", 2),
    ("brachmonat*|brachmond*|brachmon", 6),
    ("heumonat*|heumond*|heumon|hewmon|hewmonat*|quintil*|quinctil*", 7),
    ("sextil*|augstmonat*|augstmon", 8),
    ("herbstmonat*|herbstmon", 9),
    ("weinmonat*|weinmon", 10),
    ("christmonat*|christmon", 12),
];

const REINHOLDS_SPELLINGS: [(&str, u8); 5] =
    [("chaeac|choiac", 4), ("pharmuti", 8), ("epephi", 11), ("mesore", 12), ("epagomenal", 13)];

const WEEKDAYS: [&str; 7] = [
    "monday ☽ ☾ lunae lune montag* lundi lunedi lunes maandag* mandag*",
    "tuesday ♂ martis dienstag* dinstag* mardi martedi martes dinsdag* tirsdag*",
    "wednesday ☿ weds mercurii mittwoch* mitwoch* mercredi mercoledi miercoles woensdag* onsdag*",
    "thursday ♃ iovis donnerstag* jeudi giovedi jueves donderdag* torsdag*",
    "friday ♀ veneris freitag* vendredi venerdi viernes vrijdag* fredag*",
    "saturday ♄ saturni sabbat* sabbath* sabat* samstag* samedi sabado zaterdag* lordag* loverdag",
    "sunday ☉ solis dominic* sonntag* sontag* dimanche domenica domingo zondag* sondag*",
];

/// The English and German weekdays in two letters.
const SHORT_WEEKDAYS: [&str; 7] = ["mo", "tu|di", "we|mi", "th|do", "fr", "sa", "su|so"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Month {
    pub number: i64,
    pub is_egyptian: bool,
}

impl Month {
    pub fn civil(number: impl Into<i64>) -> Self {
        Self { number: number.into(), is_egyptian: false }
    }
}

/// The one row that has the word, whole or abbreviated.
fn row_of(word: &str, rows: &[&str]) -> Option<usize> {
    let has = |row: &str| {
        row.split(' ').any(|name| is(word, name) || word.len() >= 3 && starts(name.trim_end_matches('*'), word))
    };
    let mut found = (0..rows.len()).filter(|&at| has(rows[at]));
    found.next().filter(|_| found.next().is_none())
}

pub fn month(word: &str) -> Option<Month> {
    let english = MONTHS.iter().position(|name| word.len() >= 3 && starts(name, word));
    // The day of Mars is not his month.
    let foreign = || row_of(word, &MONTH_NAMES).filter(|_| !is(word, "martis"));
    if let Some(at) = english.or_else(foreign) {
        return Some(Month::civil(at as i64 + 1));
    }
    // `7ber` to `Xbris` count from March.
    let count = ["ber", "bris", "bre", "br", "bri"].iter().find_map(|ending| word.strip_suffix(ending));
    if let Some(count @ 7..=10) = count.and_then(unspelt) {
        return Some(Month::civil(count + 2));
    }
    let listed = |list: &[(&str, u8)]| list.iter().find(|(keys, _)| is(word, keys)).map(|&(_, number)| number);
    let egyptian = EGYPTIAN_MONTHS.iter().position(|name| is(word, name)).map(|at| at as u8 + 1);
    let egyptian = egyptian.or(listed(&REINHOLDS_SPELLINGS));
    listed(&OLD_MONTHS).map(Month::civil).or(egyptian.map(|number| Month { number: number.into(), is_egyptian: true }))
}

/// The weekday that the words begin with, and how many of them name it. The briefest forms must open the date.
pub fn weekday(words: &[String], opens: bool) -> Option<(Weekday, usize)> {
    let feria = |count: &str| number(count).filter(|n| (1..=7).contains(n)).map(|n| (Weekday((n + 5) % 7), 2));
    let is_feria = |word: &str| is(word, "feri*|fer");
    let at = match words {
        [first, count, ..] if is_feria(first) => return feria(count),
        [count, second, ..] if opens && is_feria(second) && feria(count).is_some() => return feria(count),
        [word, ..] if is(word, "sonnabend*") => 5,
        [word, ..] if opens && word.len() == 2 => SHORT_WEEKDAYS.iter().position(|keys| is(word, keys))?,
        [word, ..] if !is(word, "die") => row_of(word, &WEEKDAYS)?,
        _ => return None,
    };
    Some((Weekday(at as i64), 1))
}
