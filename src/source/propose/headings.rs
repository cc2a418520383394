//! The headings of dated figures, and the roles that they give their columns.

use crate::{
    source::{
        Quantity,
        figure::{is_unreadable, zodiac_named},
        header::Header,
        layout::{Hours, Key, Role},
        names::{
            BODIES, DATES, LONGITUDES, PLACES, TIMES,
            bodies::body_within,
            calendar_within, dated,
            marks::{is_mark, is_of_marks, is_place},
            words::{Part, has_digit, has_word, is_figure, is_of_parts, words},
        },
        widths::{commonest, length},
    },
    system::subject,
    time::Calendar,
};

const OF_TOWNS: &str = "geographic|geographical|geo|town|city|site|place s|loci|terrestrial|east|meridian|greenwich";
/// Figures that are no true longitudes, latitudes or declinations.
const OTHER_FIGURES: &str = "ascension|ra|speed|velocity|daily|diurnus|difference|diff|dif|error|residual|house|domus|\
    distance|apogee|anomaly|mean|medius|rise|rising|set|setting|phase|age|aspect|aspects|altitude|pole|retrograde|retro|\
    direction|heliocentric|zone|timezone|note|notes|argument";

const OF_THE_HORIZON: &str =
    "rises|riseth|sets|setteth|south|souths|southing|transit|ortus|occasus|aetas|aufgang|untergang|alter";

/// `before` is the role to its left, for `m` is a month after a year and a minute after an hour.
fn role_of(heading: &str, part: Option<(String, Part)>, before: Option<Role>) -> Option<Role> {
    if heading.is_empty() || heading.len() > 200 {
        return None;
    }
    let words = words(heading);
    let has = |names: &str| has_word(&words, names);
    let (body, bare) = (body_within(heading), part.as_ref().filter(|(rest, _)| rest.is_empty()).map(|own| own.1));
    let (part, is_time) = (part.map(|(_, part)| part), has(TIMES));
    let across = Quantity::within(&words).filter(|&own| own != Quantity::Longitude);
    let across = across.or((has("dec") && !has(LONGITUDES)).then_some(Quantity::Declination));
    let key = match before.and_then(Role::key) {
        _ if words.len() > 60 => return None,
        _ if has("am pm|ampm|a m p m|meridiem") && !is_time && !has("post") => Key::AmPm,
        _ if (has(DATES) || words == "data") && !is_time => Key::Date,
        _ if has("date|datum") && part.is_none() && !has("h|hour|hora") => Key::Date,
        _ if has("weekday|week|feria|wochentag") => Key::Weekday,
        _ if is_time && part.is_none() && !has(LONGITUDES) && !has("rise|rising|set|setting|zone|difference|diff") => {
            Key::Time
        }
        _ if across == Some(Quantity::Altitude) && !has("error|residual|difference|diff") => {
            return Some(Role::Across(Quantity::Altitude, body, part));
        }
        _ if has(OTHER_FIGURES) && !has("mean node") || across.is_some() && has(OF_TOWNS) && !has("geo") => {
            return Some(Role::Aside);
        }
        _ if across.is_none() && has(OF_THE_HORIZON) => return Some(Role::Aside),
        _ if let Some(quantity) = across => return Some(Role::Across(quantity, body, part)),
        _ if has("latitude|lat|declination|decl") => return Some(Role::Aside),
        _ if has("old style|new style|stilo veteri|stilo novo") => Key::Day,
        _ if has("calendar|kalender|calendarium|style|stilus|stylus") => Key::Calendar,
        _ if words == "m d" => Key::Day,
        _ if words == "quantity" => Key::Quantity,
        Some(Key::Year) if words == "m" || words == "mm" => Key::Month,
        Some(Key::Month) if words == "d" || words == "dd" => Key::Day,
        Some(Key::Time) if part == Some(Part::MINUTES) && body.is_none() && !has(LONGITUDES) || words == "mm" => {
            Key::TimeMinutes
        }
        Some(Key::TimeMinutes)
            if bare == Some(Part::SECONDS) || words == "ss" || is_time && part == Some(Part::SECONDS) =>
        {
            Key::TimeSeconds
        }
        _ if before == Some(Role::Aside) && bare > Some(Part::DEGREES) => return None,
        _ if has(BODIES) && !has(LONGITUDES) && part.is_none() => Key::Body,
        _ if body.is_some() && !has("day|dies") => return Some(Role::Number(body, part)),
        _ if has("meridian") || has(LONGITUDES) && (has(OF_TOWNS) || has("place|ort") && !has("position")) => {
            Key::Meridian
        }
        _ if has(LONGITUDES) || words == "value" => return Some(Role::Number(None, part)),
        _ if bare.is_some() || is_of_parts(&words) => return Some(Role::Number(None, bare)),
        _ if is_time || Hours::within(&words).is_some() => Key::Time,
        _ if has("day|days|daye|dayes|daies|dies|die|tag|jour|giorno|dia|dag") || words == "da" => Key::Day,
        _ if has("year|yeare|annus|anno|anni|jahr|annee|ano|jaar|y|yr|yyyy") => Key::Year,
        _ if has("month|moneth|mensis|monat|mois|mese|mes|maand|mo") => Key::Month,
        _ if has("tempus|temp") => Key::Time,
        _ if has(PLACES) => Key::Place,
        _ => return None,
    };
    Some(Role::Key(key))
}

pub fn roles(headings: &[String]) -> Vec<Option<Role>> {
    // Among other months, `Mar.` and `Dec.` are months too.
    let months: Vec<_> = headings.iter().map(|heading| dated(heading)).collect();
    let are_months = months.iter().flatten().filter(|(month, _)| body_within(month).is_none()).count() > 1;
    let undated = |(heading, month): (&String, &Option<(&str, &str)>)| {
        month.filter(|_| are_months).map_or(heading.clone(), |own| own.1.into())
    };
    let headings: Vec<String> = headings.iter().zip(&months).map(undated).collect();
    let (parts, mut roles) = (Part::of_each(&headings), Vec::<Option<Role>>::new());
    for (at, heading) in headings.iter().enumerate() {
        // In `D G M` the first is the day.
        let is_before_degrees = parts.get(at + 1).is_some_and(|next| *next == Some((String::new(), Part::DEGREES)));
        let is_day = is_before_degrees && words(heading) == "d";
        roles.push(if is_day {
            Some(Role::Key(Key::Day))
        } else {
            role_of(heading, parts[at].clone(), roles.last().copied().flatten())
        });
    }
    // Beside longitudes, an altitude that is said of no body may be the town's.
    if roles.iter().any(|own| matches!(own, Some(Role::Number(_, None | Some(Part::Sign))))) {
        let is_bare = |own: &(&mut Option<Role>, &String)| {
            matches!(own.0, Some(Role::Across(Quantity::Altitude, None, _)))
                && !has_word(&words(own.1), "meridian|meridiana|observed|observata")
        };
        roles.iter_mut().zip(&headings).filter(is_bare).for_each(|own| *own.0 = Some(Role::Aside));
    }
    // The sign of Leo is like the node's, and is often set or copied for it.
    let signs: Vec<usize> = (0..headings.len()).filter(|&at| zodiac_named(&headings[at]).is_some()).collect();
    let bodies: Vec<_> =
        roles.iter().filter_map(|role| if let Some(Role::Number(body, _)) = role { *body } else { None }).collect();
    if let (&[leo], true) = (&signs[..], bodies.len() > 2 && !bodies.contains(&&subject::NODE))
        && headings[leo].starts_with('♌')
        && headings[leo - leo.min(1)].is_empty()
    {
        roles[leo] = Some(Role::Number(Some(&subject::NODE), None));
    }
    roles
}

/// How like the header of an almanac a row is.
pub fn score(headings: &[String]) -> usize {
    if headings.iter().any(|heading| is_figure(heading)) || is_of_marks(headings.iter().map(String::as_str)) {
        return 0;
    }
    let all = roles(headings);
    let roles: Vec<Role> = all.iter().flatten().copied().collect();
    let any = |test: fn(&Role) -> bool| usize::from(roles.iter().any(test));
    let dates = any(|role| matches!(role, Role::Key(Key::Date | Key::Day)));
    let bodies =
        any(|role| matches!(role, Role::Key(Key::Body) | Role::Number(Some(_), _) | Role::Across(_, Some(_), _)));
    let months = headings.iter().skip(1).filter(|heading| dated(heading).is_some()).count();
    let figures = any(|role| role.is_figure()).max(usize::from(months > 1));
    let named = usize::from(headings.iter().any(|heading| Quantity::within(&words(heading)).is_some()));
    let known =
        headings.iter().zip(&all).skip(1).filter(|(heading, role)| role.is_none() && dated(heading).is_some()).count();
    // A row of a date, a body and an unreadable figure is no header.
    if roles.len() + known < 2 { 0 } else { 2 * figures + 2 * dates + bodies + named }
}

/// Puts each body over its own figures, where the header has more cells or fewer than the rows, and takes out its marks.
pub fn straighten(header: &mut Header) {
    // Beside `Greg.`, `Iul.` is no month.
    if header.headings.iter().any(|own| calendar_within(&words(own)) == Some(Calendar::Gregorian)) {
        header
            .headings
            .iter_mut()
            .filter(|own| has_word(&words(own), "iul|jul") && !has_digit(own))
            .for_each(|own| *own = "Julian".into());
    }
    let is_body = |role: &Option<Role>| matches!(role, Some(Role::Number(Some(_), None)));
    let roles = roles(&header.headings);
    let Some(first) = roles.iter().position(is_body) else { return };
    for (heading, _) in
        header.headings.iter_mut().zip(&roles).skip(first).filter(|(own, role)| is_mark(own) && !is_body(role))
    {
        // A D over the degrees is no mark.
        if !is_of_parts(&words(heading)) {
            heading.clear();
        }
    }
    // Where each body has several columns, a blot beside one is no heading.
    let bodies: Vec<usize> = (first..roles.len()).filter(|&at| is_body(&roles[at])).collect();
    if commonest(bodies.windows(2).map(|pair| pair[1] - pair[0])).is_some_and(|(gap, _)| gap > 1) {
        let beside = header
            .headings
            .iter_mut()
            .enumerate()
            .filter(|(at, own)| bodies.contains(&at.wrapping_sub(1)) && is_unreadable(own));
        beside.for_each(|(_, heading)| heading.clear());
    }
    let named: Vec<usize> = (first..roles.len()).filter(|&at| !header.heading(at).is_empty()).collect();
    let (Some((width, _)), Some(&last)) = (commonest(header.sample.iter().map(length)), named.last()) else { return };
    let is_astray = last + 2 > width || last - first + 1 == named.len() && width > header.written.max(last + 1);
    let leads = [first].into_iter().chain(1..=3).filter(|&lead| lead < width && (width - lead) % named.len() == 0);
    let dealt = leads.map(|lead| (lead, (width - lead) / named.len())).find(|(_, each)| (2..=3).contains(each));
    let is_named = |&at: &usize| is_body(&roles[at]) || is_unreadable(header.heading(at));
    let Some((lead, each)) = dealt.filter(|_| is_astray && named.len() > 1 && named.iter().all(is_named)) else {
        return;
    };
    let is_sexagesimal =
        |cell: &str| is_place(cell) && !cell.contains(';') && !cell.parse().is_ok_and(|own: u32| own >= 60);
    if (lead..width).all(|at| header.mostly(at, |cell| is_sexagesimal(cell) || is_mark(cell))) {
        let mut headings = header.headings[..first.min(lead)].to_vec();
        headings.resize(width, String::new());
        for (index, &at) in named.iter().enumerate() {
            headings[lead + index * each] = header.headings[at].clone();
        }
        (header.headings, header.written) = (headings, width);
    }
}
