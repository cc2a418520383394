//! A column of bare days, in which one may be lost or misprinted.

/// How many rows away a day is, and that day.
type Known = (isize, isize);

/// The nearest days that can be read, above and below a row.
fn neighbours(day_at: impl Fn(isize) -> Option<u8>) -> [Vec<Known>; 2] {
    let known =
        |way: isize| (1..=6).filter_map(|rows| Some((way * rows, isize::from(day_at(way * rows)?)))).take(2).collect();
    [known(-1), known(1)]
}

/// The days from one row to the next, if they go evenly between two that are known.
fn step(pair: Option<(&Known, &Known)>) -> Option<isize> {
    let (&(at, day), &(later, next)) = pair?;
    (next >= day && (next - day) % (later - at) == 0).then_some((next - day) / (later - at))
}

/// The day that keeps the even step of its neighbours. `day_at` gives that so many rows on.
pub fn supplied(day_at: impl Fn(isize) -> Option<u8>) -> Option<u8> {
    let [before, after] = neighbours(day_at);
    let pairs = [before.first().zip(after.first()), before.get(1).zip(before.first()), after.first().zip(after.get(1))];
    pairs.into_iter().enumerate().find_map(|(index, pair)| {
        let (step, &(at, day)) = (step(pair).filter(|&step| step > 0 || index == 0)?, pair?.0);
        u8::try_from(day - at * step).ok().filter(|day| (1..=31).contains(day))
    })
}

/// Whether a `day` breaks the order of its neighbours, and so is misprinted.
pub fn is_stray(day: isize, day_at: impl Fn(isize) -> Option<u8>) -> bool {
    if day_at(-1).is_some_and(|before| isize::from(before) + 1 == day) {
        return false;
    }
    let [before, after] = neighbours(day_at);
    let steps = [before.get(1).zip(before.first()), after.first().zip(after.get(1))].map(step);
    match (before.first(), after.first()) {
        (Some(&(at, before)), Some(&(later, after))) => {
            let is_even =
                before < after && steps.into_iter().flatten().any(|step| after - before <= step * (later - at));
            is_even && !(before..=after).contains(&day)
        }
        (None, Some(&(at, after))) => after - at == 1 && day > after && steps[1] == Some(1),
        _ => false,
    }
}
