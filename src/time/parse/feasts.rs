//! Days named by a feast: `St Martin's day 1572`, `feria 3 post Pascha 1577`, `in vigilia Nativitatis 1571`.

use std::sync::LazyLock;

use super::{
    Read, Unread, first_of,
    names::{self, Month},
    numbers::number,
    on_weekday, refuse,
    style::{Style, WrittenYear, is_year},
    words::{Words, is, opening},
};
use crate::{
    text::list,
    time::{
        Calendar, Date, Day, Year,
        computus::Weekday,
        feast::{FEASTS, Feast},
    },
};

/// Words that are no part of a name.
const HONOURS: &str = "s|ss|st|sts|saint|saints|sankt|sanct*|sanctissim*|b|beat*|divi|blessed|feast|fest*|next|proxim*|our|\
    sanct|sant|hl|heilig*|heiliger|tag*|im|am|an|und";

const TITLES: &str = "apostle*|apostol*|ap|evangelist*|ev|bishop|episcop*|ep|archiepiscop*|martyr*|protomartyr*|virgin*|\
    confessor*|archangel*|abbot|abbat*|pope|pap*|vidu*|great|apostel*|bischof*|erzengel*";

/// Names that must be joined before their words are dropped, and those that have many forms.
const ALIASES: [(&str, &str); 8] = [
    ("all saints|omnium sanctorum|omnium ss|aller heiligen|allerheiligen", "hallowmas"),
    ("heilig* abend|heiliger abend", "christmas eve"),
    ("sabbat* sanct*|sabbat* sanct* pasch*|sanct* sabbat*", "holysaturday"),
    ("lady day", "annunciation"),
    ("twelfth day", "epiphany"),
    (
        "our lady|virgin mary|bvm|bmv|b v m|b m v|virgin* mari*|mari* virgin*?|blessed virgin mary?|\
         unser* lieben? frau*|unserer lieben? frau*",
        "mary",
    ),
    ("lord|dni|domini nostri? jesu?", "domini"),
    ("joann*|joan*", "johannis"),
];

/// So many days from a feast.
const OFFSETS: [(&str, i64); 4] = [
    ("eve|even|vigil|vigili*|pridie|profest*|abend|abende|vorabend", -1),
    ("morrow|crastin*|postridie|altera", 1),
    ("octav*", 7),
    ("quinden*|quindene", 14),
];

/// Without the differences of medieval spelling.
fn respelt(text: &str) -> String {
    text.replace('h', "").replace("ae", "e").replace("oe", "e").replace("tt", "t").replace("pp", "p")
}

static PHRASES: LazyLock<Vec<String>> = LazyLock::new(|| FEASTS.iter().map(|feast| respelt(feast.phrases)).collect());

/// The feasts that the words name, whatever titles follow.
fn named(words: &[String]) -> Vec<&'static Feast> {
    let bare: Vec<String> = words.iter().map(|word| respelt(word)).collect();
    let fits = FEASTS.iter().zip(PHRASES.iter()).filter_map(|(feast, phrases)| {
        let length = opening(&bare, phrases)?;
        words[length..].iter().all(|word| is(word, TITLES)).then_some((feast, length))
    });
    let fits: Vec<_> = fits.collect();
    let longest = fits.iter().map(|&(_, length)| length).max();
    fits.into_iter().filter(|&(_, length)| Some(length) == longest).map(|(feast, _)| feast).collect()
}

/// German joins a feast to its day: `Michaelistag`, `Osterabend`, `Pfingstmontag`.
fn unjoined(word: &str) -> Vec<String> {
    const ENDS: &str =
        "sonntag montag dienstag mittwoch donnerstag freitag samstag sonnabend abend tages tage tag fest";
    match ENDS.split(' ').find_map(|end| Some((word.strip_suffix(end)?, end))) {
        Some((head, end)) if head.len() > 2 && head != "vor" && names::weekday(&[word.into()], false).is_none() => {
            vec![head.into(), end.into()]
        }
        _ => vec![word.into()],
    }
}

fn bare(words: &[String]) -> Vec<String> {
    let mut words = Words(words.iter().flat_map(|word| unjoined(word)).collect());
    for (phrases, alias) in ALIASES {
        words.replace(phrases, Some(alias));
    }
    words.0 = words.0.iter().flat_map(|word| word.split(' ')).map(String::from).collect();
    words.0.retain(|word| !is(word, HONOURS));
    words.without_days()
}

/// The feasts of one year.
#[derive(Clone, Copy)]
struct Almanac {
    year: Year,
    calendar: Calendar,
}

impl Almanac {
    fn day(self, words: &[String]) -> Read<Day> {
        // Each word opens two readings, so a long text must be turned away.
        if words.is_empty() || words.len() > 12 {
            return Err(Unread::Form);
        }
        let ways = [Self::feast, Self::relative, Self::of_season, Self::offset, Self::with_weekday];
        first_of(ways.iter().map(|way| way(self, words)))
    }

    fn feast(self, words: &[String]) -> Read<Day> {
        let day = |feast: &Feast| feast.day(self.year, self.calendar);
        match named(words)[..] {
            [] => Err(Unread::Form),
            [feast] => Ok(day(feast)),
            ref feasts => {
                let dated = |feast: &&Feast| format!("{} ({})", feast.name, day(feast).date(self.calendar).in_brief());
                refuse(format!("the feast is ambiguous; write {}", list(feasts.iter().map(dated), "or")))
            }
        }
    }

    /// `Monday after Trinity`, `dominica 3 post Trinitatis`, `3 days before Easter`, `feria 2 infra octavam Epiphaniae`.
    fn relative(self, words: &[String]) -> Read<Day> {
        let at = words
            .iter()
            .position(|word| is(word, "after|post|nach|before|ante|vor|within|infra"))
            .ok_or(Unread::Form)?;
        let (head, relation, feast) = (&words[..at], words[at].as_str(), &words[at + 1..]);
        let is_before = is(relation, "before|ante|vor");
        if let Some((weekday, count)) = counted_weekday(head) {
            let weeks = 7 * (count.unwrap_or(1) - 1);
            return match feast {
                [octave, feast @ ..] if is(relation, "within|infra") && is(octave, "octav*") && weeks == 0 => {
                    Ok(weekday.after(self.day(feast)?))
                }
                _ if is(relation, "within|infra") => Err(Unread::Form),
                _ if is_before => Ok(Day(weekday.before(self.day(feast)?).0 - weeks)),
                _ => self.within_season(feast, Day(weekday.after(self.day(feast)?).0 + weeks)),
            };
        }
        let days = match head {
            [count] => number(count),
            [count, weeks] if is(weeks, "week*") => number(count).map(|count| 7 * count),
            _ => None,
        };
        let days = days.filter(|days| (1..366).contains(days)).ok_or(Unread::Form)?;
        let feast = self.day(feast)?;
        match relation {
            "after" => Ok(Day(feast.0 + days)),
            "before" => Ok(Day(feast.0 - days)),
            _ => refuse("a Latin count of days may include the feast or not; name the weekday, or write 2 days after"),
        }
    }

    /// The Sundays after a feast are counted only until the next season begins.
    fn within_season(self, feast: &[String], day: Day) -> Read<Day> {
        let ends = [
            ("trinit*|trinity|pentecost*", "advent", "Advent"),
            ("epiphan*|epiphani*|epiphany", "septuagesima", "Septuagesima"),
        ];
        let Some((_, next, name)) = ends.into_iter().find(|(keys, ..)| feast.iter().any(|word| is(word, keys))) else {
            return Ok(day);
        };
        let end = self.feast(&[next.to_owned()])?;
        if day >= end {
            let end = end.date(self.calendar).in_words();
            return refuse(format!(
                "that year has not so many Sundays before {name}, {end}; mend the count or the year"
            ));
        }
        Ok(day)
    }

    /// `dominica 2 Adventus`, `third Sunday in Lent`, `Wednesday in Easter week`.
    fn of_season(self, words: &[String]) -> Read<Day> {
        let sunday = |name: &str| self.feast(&[name.to_owned()]);
        match words {
            [head @ .., season, week] if is(week, "week") => {
                let (weekday, None) = counted_weekday(head).ok_or(Unread::Form)? else { return Err(Unread::Form) };
                let first = match season.as_str() {
                    "holy" => sunday("palmarum")?,
                    "whit" => sunday("whitsun")?,
                    name => sunday(name)?,
                };
                if Weekday::of(first) == Weekday::SUNDAY {
                    Ok(weekday.after(Day(first.0 - 1)))
                } else {
                    Err(Unread::Form)
                }
            }
            [head @ .., season] | [head @ .., season, _] if is(season, "advent*|lent|quadragesim*") => {
                let ends_well = words.last().is_some_and(|last| last == season || last == "domini");
                let Some((Weekday::SUNDAY, Some(count))) = counted_weekday(head).filter(|_| ends_well) else {
                    return Err(Unread::Form);
                };
                let (name, first, most) =
                    if is(season, "advent*") { ("Advent", "advent", 4) } else { ("Lent", "invocavit", 6) };
                if count > most {
                    return refuse(format!("{name} has only {most} Sundays"));
                }
                Ok(Day(sunday(first)?.0 + 7 * (count - 1)))
            }
            _ => Err(Unread::Form),
        }
    }

    /// `vigilia Nativitatis`, `Christmas Eve`, `octava Epiphaniae`.
    fn offset(self, words: &[String]) -> Read<Day> {
        let sides = [words.split_first(), words.split_last()].into_iter().flatten();
        let mut found = sides.filter_map(|(word, feast)| Some((OFFSETS.iter().find(|own| is(word, own.0))?.1, feast)));
        let (days, feast) = found.next().ok_or(Unread::Form)?;
        Ok(Day(self.day(feast)?.0 + days))
    }

    /// `dominica Laetare`, `Trinity Sunday`: a weekday that the day must have.
    fn with_weekday(self, words: &[String]) -> Read<Day> {
        let leading = names::weekday(words, true).map(|(weekday, length)| (weekday, &words[length..]));
        let trailing = (words.len().saturating_sub(2)..words.len()).find_map(|at| {
            let (weekday, length) = names::weekday(&words[at..], false)?;
            (at + length == words.len()).then_some((weekday, &words[..at]))
        });
        let (weekday, feast) = leading.or(trailing).ok_or(Unread::Form)?;
        Ok(on_weekday(self.day(feast)?.date(self.calendar), weekday)?.day())
    }
}

/// `Monday`, `third Sunday` or `dominica 3`.
fn counted_weekday(words: &[String]) -> Option<(Weekday, Option<i64>)> {
    let count = |word: &str| number(word).filter(|count| (1..=53).contains(count));
    let alone = |words: &[String]| names::weekday(words, true).filter(|own| own.1 == words.len()).map(|own| own.0);
    let counted = |(word, rest): (&String, &[String])| Some((alone(rest)?, Some(count(word)?)));
    let uncounted = alone(words).map(|weekday| (weekday, None));
    uncounted.or_else(|| counted(words.split_first()?)).or_else(|| counted(words.split_last()?))
}

/// The year is the feast's, though the day that is counted from it may lie in the next.
pub fn date(words: &[String], style: Style) -> Read<Date> {
    let (year, words) = WrittenYear::split(words).ok().filter(|(year, _)| is_year(year)).ok_or(Unread::Form)?;
    // March is no St Mark.
    if matches!(words, [word] if names::month(word).is_some()) {
        return Err(Unread::Form);
    }
    let (year, words) = (WrittenYear::of(year)?, bare(words));
    let first = style.date(year.number, Month::civil(1), 1);
    // A fault in the year is told only if the words are a feast's.
    let Date { year: kept_in, calendar, .. } = first.clone().unwrap_or(Date::julian(1, 1, 1));
    let day = Almanac { year: kept_in, calendar }.day(&words)?;
    if style.ends_of_year()[0].number != 1 {
        return refuse(
            "a year of the Olympiads begins in July, and a year of feasts does not; give the day and the month",
        );
    } else if first?.year.0 < 1 {
        return refuse("there are no feasts before AD 1; give the day and the month");
    }
    let date = day.date(calendar);
    // The feast was taken in the second of two years, so a day past that year's end belongs to neither.
    if year.is_dual && date.year > kept_in {
        return refuse("two years do not tell which year's feast is meant; give the feast's own year alone");
    }
    year.admit(date)
}

/// The date, if it is that of the feast which is named beside it.
pub fn agreeing(words: &[String], date: Option<Date>) -> Read<Date> {
    let date = date.filter(|date| date.calendar != Calendar::Egyptian).ok_or(Unread::Form)?;
    let day = Almanac { year: date.year, calendar: date.calendar }.day(&bare(words))?;
    if day != date.day() {
        let (feast, calendar) = (day.date(date.calendar).in_words(), date.calendar.name());
        return refuse(format!(
            "the feast gives {feast} {calendar}, not {}; mend one, or leave it out",
            date.in_words()
        ));
    }
    Ok(date)
}
