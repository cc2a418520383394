//! A figure, a rate or an epoch, as a source prints it; and as we write it, so that it reads back the same.

use crate::{
    error::Error,
    sexagesimal::{Angle, Sexagesimal, evaluate, no_steps},
    table::{Element, Sort},
    text::{choose, fold, plain, quoted},
    time::{Calendar, Moment, When, parse_date},
};

/// In degrees a day. A rate that is further from its book's is a slip, or is for another span of time.
pub const FURTHEST_RATE: f64 = 0.002;
/// Below this a quarter of a day in the year comes to less than a second of arc.
pub const SLOW: f64 = 0.001;

/// `Pisces 6 25 35` as what stands before its figures, and the figures. Only spaces or stops may part them.
fn groups(text: &str) -> Option<(&str, Vec<u32>)> {
    let is_figure = |own: char| own.is_ascii_digit() || own == ' ' || own == '.';
    let (sign, rest) = text.split_at(text.trim_end_matches(is_figure).len());
    let groups =
        rest.split_whitespace().map(|own| own.trim_end_matches('.').parse().ok()).collect::<Option<Vec<u32>>>()?;
    (groups.len() > 1 && !sign.ends_with([';', ',', ':'])).then_some((sign, groups))
}

/// In any notation, or as a sum such as `9265 / 100000`.
pub fn figure(text: &str) -> Result<Sexagesimal, Error> {
    let by_sum = |cause| {
        let is_sum = text.contains(['/', '*', '×', '+', '(']) || text.contains(" - ");
        if is_sum {
            evaluate(text, &no_steps).map(|own| own.value).map_err(|own| invalid!("{own}"))
        } else {
            Err(cause)
        }
    };
    let by_groups = |cause| {
        let Some((sign, groups)) = groups(text) else { return Err(cause) };
        let parts = Vec::from_iter(groups[1..].iter().map(u32::to_string)).join(",");
        format!("{sign} {};{parts}", groups[0]).trim().parse()
    };
    let has_commas = text.contains(',') && !text.contains(';');
    let of_commas = |cause: Error| {
        if has_commas {
            cause.with_remedy("a comma parts sexagesimal places, so write 9265 or 0.09265 without one")
        } else {
            cause
        }
    };
    text.parse::<Sexagesimal>().or_else(by_groups).map_err(Error::from).or_else(by_sum).map_err(of_commas)
}

pub fn longitude(text: &str) -> Result<Sexagesimal, Error> {
    if let Some(("", groups)) = groups(text).filter(|own| own.1[0] < 12 && own.1[1] < 30) {
        let rest = Vec::from_iter(groups[1..].iter().map(u32::to_string)).join(" ");
        return Err(invalid!(
            "its first figure may be signs or degrees; write \"{0}s {rest}\" or \"0s {0} {rest}\"",
            groups[0]
        ));
    }
    let own = figure(text)?;
    let beyond =
        || error!(OutOfRange, "{} is more than a circle; write it as 64;51,33, Gemini 4;51,33 or 64.859", quoted(text));
    if own.to_f64().abs() <= 360.0 { Ok(own.within_circle()) } else { Err(beyond()) }
}

pub fn of_element(text: &str, element: Element) -> Result<f64, Error> {
    if let Sort::Choice(words) = element.sort {
        return choose(text, &Vec::from_iter(words.iter().enumerate()), |own| own.1).map(|own| own.0 as f64);
    }
    admitted(figure(text)?.to_f64(), element)
}

pub fn admitted(value: f64, element: Element) -> Result<f64, Error> {
    let [least, greatest] = element.limits;
    if (value - element.value).abs() <= 1e-13 * element.value.abs() {
        return Ok(element.value);
    } else if (least..=greatest).contains(&value) {
        return Ok(value);
    }
    let brief = |own: f64| {
        written(
            if element.sort == Sort::Arc { (own * 3600.0).round() / 3600.0 } else { (own * 1e4).round() / 1e4 },
            element,
        )
    };
    let in_parts =
        [60.0, 1e4, 1e5, 1e6].into_iter().find(|parts| (0.8..1.25).contains(&(value / parts / element.value)));
    let remedy = match in_parts.filter(|_| element.sort == Sort::Number) {
        Some(parts) => format!("if it is in parts of {parts}, write \"{value} / {parts}\""),
        None => format!("the base has {} ({})", written(element.value, element), element.about),
    };
    Err(error!(OutOfRange, "the precepts work only from {} to {}; {remedy}", brief(least), brief(greatest)))
}

/// The shortest form that is the figure itself.
pub fn written(value: f64, element: Element) -> String {
    let is_it = |own: f64| (own - value).abs() <= 5e-14 * value.abs();
    let in_sixtieths =
        Some(Angle::from_f64(value)).filter(|own| is_it(own.to_f64())).map(|own| own.exact().to_string());
    let in_decimals = (0..=7).map(|places| format!("{value:.places$}")).find(|own| own.parse().is_ok_and(is_it));
    let in_fraction = (2..500).find(|&under| is_it((value * f64::from(under)).round() / f64::from(under)));
    let in_fraction = in_fraction.map(|under| format!("{} / {under}", (value * f64::from(under)).round()));
    match element.sort {
        Sort::Choice(words) => words.get(value as usize).map(|&own| own.into()),
        Sort::Arc => in_sixtieths.or(in_decimals).or(in_fraction),
        Sort::Number => {
            in_decimals.or(in_sixtieths.clone().filter(|own| own.len() < 8)).or(in_fraction).or(in_sixtieths)
        }
    }
    .unwrap_or_else(|| value.to_string())
}

pub fn epoch(text: &str) -> Result<Moment, Error> {
    match parse_date(text, Calendar::Julian)?.when {
        When::At(moment) => Ok(moment),
        _ => Err("it needs a date and an hour by the clock, as \"1645-01-01 12:00\"".into()),
    }
}

/// The days in `8 years` or `a century`; and, if its years might be of 365 days, the days in those.
fn span(text: &str) -> Option<(Sexagesimal, Option<Sexagesimal>)> {
    let (count, unit) = text.split_at(text.find(char::is_alphabetic)?);
    let count = if count.trim().is_empty() { 1.into() } else { figure(count).ok()? };
    let unit = fold(unit);
    let unit = ["a ", "an ", "one "].into_iter().find_map(|own| unit.strip_prefix(own)).unwrap_or(&unit);
    let (days, or_else) = match unit.trim_end_matches('s') {
        "hour" => ("0;2,30", None),
        "day" => ("1", None),
        "year" => ("365;15", Some("365")),
        "julian year" => ("365;15", None),
        "common year" | "egyptian year" => ("365", None),
        "century" | "centurie" | "julian century" | "julian centurie" => ("36525", None),
        _ => return None,
    };
    let times = |days| count.times(Sexagesimal::literal(days)).ok().filter(|own| (1e-3..1e8).contains(&own.to_f64()));
    Some((times(days)?, or_else.and_then(times)))
}

/// The daily rate in `91.186 in 8 years`. The whole turns that a source leaves out are those of the `base`'s rate, and
/// a motion that goes backwards needs no sign.
pub fn rate(text: &str, base: Sexagesimal) -> Result<Sexagesimal, Error> {
    let text = plain(text);
    let parted = [" in ", " per ", " a ", " an "].into_iter().find_map(|word| text.split_once(word));
    let Some((arc, (days, or_else))) = parted.and_then(|(arc, time)| Some((arc, span(time)?))) else {
        return Err(invalid!(
            "{} does not say in how long; write \"0;31,26,39 a day\", \"191;17,10 a common year\" or \"91.186 in 8 years\"",
            quoted(&text)
        ));
    };
    let arc = figure(arc)?;
    let arc = if base.is_negative() && !arc.is_negative() { -arc } else { arc };
    let in_days = |days: Sexagesimal| {
        let turns = ((base.to_f64() * days.to_f64() - arc.to_f64()) / 360.0).round().clamp(-1e7, 1e7);
        let whole = Sexagesimal::whole(turns as i32).times(360.into()).and_then(|turns| turns.plus(arc));
        whole.and_then(|whole| whole.divided_by(days)).map_err(|cause| invalid!("{cause}"))
    };
    let (daily, away) = (in_days(days)?, |own: Sexagesimal| own.less(base).to_f64().abs());
    if base.to_f64().abs() > SLOW && or_else.is_some_and(|days| in_days(days).is_ok_and(|own| away(own) < away(daily)))
    {
        return Err(
            "it looks like a motion in years of 365 days; write \"common years\" if it is, or else \"Julian years\""
                .into(),
        );
    }
    Ok(daily)
}

pub fn admit_rate(daily: Sexagesimal, of_book: Sexagesimal) -> Result<(), Error> {
    let cause = || {
        format!("it makes {daily:.4} a day, and the book has {of_book:.4}; see to the figure, and to its span of time")
    };
    if daily.less(of_book).to_f64().abs() <= FURTHEST_RATE { Ok(()) } else { Err(error!(OutOfRange, "{}", cause())) }
}
