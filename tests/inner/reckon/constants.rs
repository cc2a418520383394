//! A system owns its constants: its tables and its geometry follow each of them, and nothing outlives it.

use std::{collections::BTreeMap, path::Path, sync::Arc};

use rayon::prelude::*;

use crate::{
    held::Held,
    reckon::{Context, Input, Worksheet, systems},
    sexagesimal::{Hours, centred},
    system::{Book, Datum, Field, Question, System, subject::BODIES},
    table::{Listed, Marks, Sort},
    testing::cases,
    worksheet::Method,
};

fn variant(base: &str, lines: &str) -> Held<System> {
    let text = format!("base = '{base}'\n{lines}");
    Context::default().system_written(&text, Path::new("trial")).unwrap_or_else(|fault| panic!("{text}: {fault}"))
}

/// A line that changes it by far more than a table is out.
fn moved(listed: &Listed) -> Vec<String> {
    let key = listed.key();
    match listed {
        Listed::Element(own) => match own.sort {
            Sort::Choice(words) => words[1..].iter().map(|word| format!("{key} = '{word}'")).collect(),
            _ if own.value > 10.0 && own.sort == Sort::Arc => vec![format!("{key} = {}", own.value - 0.7)],
            _ if own.value == 0.0 => vec![format!("{key} = {}", own.limits[1] / 20.0)],
            _ => vec![format!("{key} = {}", (own.value * 0.92).clamp(own.limits[0], own.limits[1]))],
        },
        Listed::Precessed(own) => vec![format!("{key} = {}", (own.radix.value + 3.0).rem_euclid(360.0))],
        Listed::Motion(own) => vec![
            format!("{key} = {}", (own.motion.radix.to_f64() + 1.5).rem_euclid(360.0)),
            format!(
                "{key}_motion = '{:.12} a day'",
                own.motion.daily.to_f64() * (1.0 + 1e-7) + 2e-6_f64.copysign(own.motion.daily.to_f64())
            ),
        ],
    }
}

/// By subject, name and date.
type Figures = BTreeMap<(&'static str, &'static str, i32), f64>;

fn number(datum: &Datum) -> Option<f64> {
    if let Datum::Date(day) = datum { Some(day.0 as f64) } else { datum.number() }
}

fn figures(system: &Held<System>, method: Method, dates: i32) -> Figures {
    let first = Input::default().with_all("date=1581-02-03 9:20|place=Rome").with(Field::System, system.book.id);
    let first = Question { system: system.clone(), method, ..first.question(&Context::default()).unwrap() };
    let mut all = Figures::new();
    for offer in system.offers() {
        let id = offer.subject.id;
        // These only repeat the places, and some take thousands of them.
        let is_search = "positions conjunction mean-conjunction return houses calendar star transit occultation"
            .split(' ')
            .any(|own| own == id);
        for date in (0..dates).filter(|_| !is_search) {
            let moment = first.moment + Hours::from_f64(f64::from(date) * 9777.7);
            let findings = Question { offer, moment, ..first.clone() }.answer().map(|own| own.findings());
            let numbers =
                findings.into_iter().flatten().filter_map(|own| Some(((id, own.key, date), number(&own.datum)?)));
            all.extend(numbers);
        }
    }
    all
}

/// The most that two methods differ, for each figure of a place, a parallax or a lunar eclipse.
fn gaps(one: &Figures, other: &Figures) -> BTreeMap<(&'static str, &'static str), f64> {
    let mut all = BTreeMap::new();
    for (key @ &(subject, name, date), own) in one {
        let is_place = ["longitude", "latitude"].contains(&name)
            && (BODIES.iter().any(|own| own.id == subject) || subject == "node");
        let is_same_eclipse =
            subject == "lunar-eclipse" && one.get(&(subject, "date", date)) == other.get(&(subject, "date", date));
        let is_told = is_place || subject == "parallax" || is_same_eclipse && ["digits", "middle"].contains(&name);
        if let Some(other) = other.get(key).filter(|_| is_told) {
            let most: &mut f64 = all.entry((subject, name)).or_default();
            *most = most.max(centred(own - other).abs());
        }
    }
    all
}

/// For each constant: what is wrong, and whether it moved the geometry further than the bounds.
fn faults_of(book: &'static System) -> Vec<(Vec<String>, bool)> {
    const DATES: i32 = 6;
    const METHODS: [Method; 3] = [Method::Printed, Method::Recomputed, Method::Geometric];
    let own = Held::from(book);
    let (before, [printed, recomputed, geometric]) =
        (METHODS.map(|method| figures(&own, method, DATES)), METHODS.map(|method| figures(&own, method, 150)));
    let bounds = [gaps(&printed, &geometric), gaps(&recomputed, &geometric)];
    let lines: Vec<String> = (book.book.constants)().iter().flat_map(moved).collect();
    let node = |system: &Held<System>| {
        let question =
            Input::default().with_all("subject=node").with(Field::System, &book.id).question(&Context::default());
        let worksheet = Worksheet::of(Question { system: system.clone(), ..question.unwrap() }, Vec::new()).unwrap();
        Vec::from_iter(worksheet.steps.all().iter().map(|step| step.value.to_f64()))
    };
    let of_line = |line: &String| {
        let system = variant(&book.id, line);
        let (after, mut faults) = (METHODS.map(|method| figures(&system, method, DATES)), Vec::new());
        // Kepler's equated node is a step, and no result.
        faults.extend(
            (after == before && node(&system) == node(&own)).then(|| format!("{}: {line} moves nothing", book.id)),
        );
        // Another constant makes other roundings. Two seconds are for figures whose gap was nothing.
        let parted = |by_tables: &Figures, bounds: &BTreeMap<_, f64>| {
            let mut gaps = gaps(by_tables, &after[2]).into_iter();
            gaps.find(|(key, gap)| *gap > 1.5 * bounds.get(key).unwrap_or(&0.0) + 2.0 / 3600.0)
        };
        let gaps = after.iter().zip(&bounds).filter_map(|(by_tables, bounds)| parted(by_tables, bounds));
        faults.extend(
            gaps.map(|gap| format!("{}: {line} parts the methods: {gap:?} {:?}", book.id, bounds[0].get(&gap.0))),
        );
        (faults, parted(&before[0], &bounds[0]).is_some())
    };
    lines.par_iter().map(of_line).collect()
}

#[test]
fn each_constant_of_each_book_moves_something_and_the_three_methods_still_agree() {
    let (faults, would_show): (Vec<_>, Vec<_>) = systems().filter(|own| !own.is_sky).flat_map(faults_of).unzip();
    assert!(faults.concat().is_empty(), "{}", faults.concat().join("\n"));
    // Had the printed method not followed, the bounds would have shown it.
    let (shown, all) = (would_show.iter().filter(|&&own| own).count(), would_show.len());
    println!("{shown} of {all}");
    assert!(4 * shown > 3 * all, "{shown} of {all}");
}

/// `Constants::reach` tries one row, and trusts it for all.
#[test]
fn a_table_stands_just_so_long_as_no_change_is_behind_any_of_its_rows() {
    let of_book = |book: &&'static Book| {
        for line in (book.constants)().iter().flat_map(moved) {
            let system = variant(book.id, &line);
            let constants = &system.parts[0].constants;
            for canon in book.canons().filter(|canon| !constants.reach(canon)) {
                for (column, at) in
                    (0..canon.columns()).flat_map(|column| [0.0, 2.0, 29.0, 91.0, 179.0].map(|at| (column, at)))
                {
                    let marks = constants.consult(|reader| canon.model(column, (at, at.min(29.0)), reader)).1;
                    assert_eq!(marks, Marks::NONE, "{line} is behind {} at {at}", canon.layout.id);
                }
            }
        }
    };
    crate::books::BOOKS.par_iter().for_each(of_book);
}

fn mars_by(system: &Held<System>, method: Method) -> f64 {
    let question =
        Input::default().with_all("system=rudolphine|subject=mars|date=1625-09-12").question(&Context::default());
    Question { system: system.clone(), method, ..question.unwrap() }.answer().unwrap().number("longitude").unwrap()
}

#[test]
fn a_place_by_the_geometric_method_builds_no_table() {
    for book in crate::books::BOOKS {
        let lines = (book.constants)()
            .into_iter()
            .filter(|own| matches!(own, Listed::Element(own) if own.key.name == "eccentricity"));
        let system = variant(
            book.id,
            &(lines.flat_map(|own| moved(&own)).collect::<Vec<_>>().join("\n") + "\nmoon.inclination = 5.1"),
        );
        let question = Input::default().with(Field::System, book.id).question(&Context::default()).unwrap();
        let by = |method| Question { system: system.clone(), method, ..question.clone() };
        let bodies = || BODIES.into_iter().filter(|body| book.offer(body).is_some());
        bodies().for_each(|body| drop(by(Method::Geometric).about(body).unwrap().answer().unwrap()));
        assert_eq!(system.parts[0].constants.tables_held(), 0, "{}", book.id);
        bodies().for_each(|body| drop(by(Method::Printed).about(body).unwrap().answer().unwrap()));
        assert!(system.parts[0].constants.tables_held() > 0, "{}", book.id);
    }
}

#[test]
fn two_variants_of_one_book_work_at_once_on_two_threads() {
    let lines = ["mars.eccentricity = 0.09", "mars.eccentricity = 0.095"];
    let alone = lines.map(|line| mars_by(&variant("rudolphine", line), Method::Printed));
    assert!((alone[0] - alone[1]).abs() > 0.1);
    let start = std::sync::Barrier::new(2);
    std::thread::scope(|scope| {
        for (line, alone) in lines.into_iter().zip(alone) {
            let start = &start;
            scope.spawn(move || {
                start.wait();
                (0..50).for_each(|_| assert_eq!(mars_by(&variant("rudolphine", line), Method::Printed), alone));
            });
        }
    });
}

#[test]
fn each_of_ten_thousand_variants_is_freed_with_its_tables() {
    let canon = crate::reckon::canon_named("rudolphine.mars").unwrap();
    (0..cases(10_000)).into_par_iter().for_each(|count| {
        let system = variant("rudolphine", &format!("mars.eccentricity = {}", 0.08 + f64::from(count) * 1e-6));
        mars_by(&system, Method::Printed);
        let (Held::Shared(own), Held::Shared(table)) = (&system, system.table(canon, crate::table::Edition::Printed))
        else {
            panic!("both are its own");
        };
        let (own, weak) = (Arc::downgrade(own), Arc::downgrade(&table));
        drop((system, table));
        assert!(own.upgrade().is_none() && weak.upgrade().is_none());
    });
}
