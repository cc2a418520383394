//! Sources that are made with known constants, and fitted.

use rayon::prelude::*;

use super::*;
use crate::{
    reckon::{Context, Request, system_file::varied, system_named},
    research::identify::{Reckoner, Timing},
    sexagesimal::{Hours, centred},
    source::almanac,
    system::Subject,
    testing::Dice,
};

const MINUTE: f64 = 1.0 / 60.0;
/// 1 January 1654.
const START: Day = Day(2_325_182);

struct Made {
    systems: Systems,
    base: Held<System>,
    truth: Held<System>,
    almanac: Almanac,
}

fn misprinted(figure: f64, dice: &mut Dice) -> f64 {
    let digit = (1 + dice.below(5)) as f64 * dice.pick(&[-1.0, 1.0]);
    (figure + dice.pick(&[MINUTE, 10.0 * MINUTE, 10.0 * MINUTE, 1.0, 1.0, 10.0]) * digit).rem_euclid(360.0)
}

/// Every so many days, to the minute and with 15% misprints. Each constant that would be freed is moved by up to `share` of
/// its size, which for a share of 0.5 is a quarter of a degree in the body.
fn made(book: &str, bodies: &[&'static Subject], (dates, step): (i64, i64), share: f64, dice: &mut Dice) -> Made {
    let base = Held::from(system_named(book).unwrap());
    let systems = Systems::new(
        Request { system: base.clone(), ..Request::default() },
        almanac::Asked::default(),
        &Context::default(),
    );
    let start = Moment::noon(START) + Hours::DAY * dice.below(11_000) as i64;
    let each = (0..dates).flat_map(|date| {
        bodies.iter().map(move |&body| Position::new(0, start + Hours::DAY * (date * step), body, 0.0, MINUTE))
    });
    let mut almanac = Almanac { positions: each.collect(), ..Almanac::default() };
    let fill = |almanac: &mut Almanac, system: &Held<System>, write: &mut dyn FnMut(f64) -> f64| {
        let reckoner =
            Reckoner::new(&systems.request, system, &almanac.positions, &[], Timing::AsRead, &systems.context);
        almanac
            .positions
            .iter_mut()
            .for_each(|own| own.value = write(reckoner.figure(own, Way::PLAIN, 0.0, 0.0).unwrap().0));
    };
    fill(&mut almanac, &base, &mut |own| own);
    let site = file::place_of(&systems, &base, &almanac).unwrap().1;
    let mut author = Author::new(&systems, &base, &almanac, &|_| true).unwrap();
    freeing::free(&mut author, &Adjustable::all(&base, epoch_of(&almanac.positions), &site), &[]).unwrap();
    let moved = author.freed.iter().map(|Freed { what, unknown }| {
        let What::Constant(own) = what else { unreachable!() };
        (*own, unknown.usual + unknown.size * dice.between(-share, share))
    });
    let truth = Held::new(varied(&base, moved).unwrap());
    fill(&mut almanac, &truth, &mut |own| {
        let rounded = (own / MINUTE).round() * MINUTE;
        if dice.between(0.0, 1.0) < 0.15 { misprinted(rounded, dice) } else { rounded }
    });
    Made { systems, base, truth, almanac }
}

impl Made {
    fn fitted(&self, free: &str) -> Result<PlacesFit, Error> {
        let asked = Asked {
            base: Some(self.base.clone()),
            free: free.split_terminator(',').map(String::from).collect(),
            path: None,
        };
        fit(&self.systems, self.almanac.clone(), &asked, &|_| true)
    }

    fn is_held(&self, own: &Constant) -> bool {
        own.interval.holds(own.interval.value + centred(own.of.unwrap().value_in(&self.truth) - own.interval.value))
    }
}

fn constant<'a>(found: &'a PlacesFit, id: &str) -> &'a Constant {
    found.constants.iter().find(|own| own.id == id).unwrap_or_else(|| panic!("{id} is not freed"))
}

/// The Sun with each other body in turn: over a year, over three, and over thirty, when the motions too are freed.
#[test]
fn the_intervals_hold_the_truth_90_to_99_times_in_100_for_each_family() {
    let seed = std::env::var("LOGISTA_SEED").map_or(1660, |own| own.parse().unwrap());
    let mut faults = Vec::new();
    for book in ["almagest", "alfonsine", "copernicus", "prutenic", "longomontanus", "rudolphine"] {
        let trial = |number: usize| {
            let (bodies, span) =
                ([&subject::SUN, subject::BODIES[1 + number % 6]], [(73, 5), (110, 10), (120, 91)][number / 6 % 3]);
            let made = made(book, &bodies, span, 0.5, &mut Dice(1000 * seed + number as u64));
            let found = made.fitted("").unwrap();
            Vec::from_iter(found.constants.iter().map(|own| (own.is_determined, made.is_held(own))))
        };
        let all: Vec<(bool, bool)> = (0..54).into_par_iter().flat_map_iter(trial).collect();
        let count = |test: fn(&&(bool, bool)) -> bool| all.iter().filter(test).count();
        let (held, determined, held_of_those) = (count(|own| own.1), count(|own| own.0), count(|own| own.0 && own.1));
        let [of_all, of_determined] =
            [100.0 * held as f64 / all.len() as f64, 100.0 * held_of_those as f64 / determined as f64];
        let row = format!("| `{book}` | {} | {of_all:.1} | {determined} | {of_determined:.1} |", all.len());
        let is_sound =
            [of_all, of_determined].iter().all(|own| (90.0..=99.0).contains(own)) && 3 * determined > 2 * all.len();
        println!("{row}");
        faults.extend((!is_sound).then_some(row));
    }
    assert!(faults.is_empty(), "out of bounds:\n{}", faults.join("\n"));
}

#[test]
fn one_year_does_not_fix_saturns_aphelion_and_thirty_do() {
    for (span, is_fixed) in [((365, 1), false), ((365, 30), true)] {
        for seed in 0..4 {
            let found =
                made("rudolphine", &[&subject::SUN, &subject::SATURN], span, 0.3, &mut Dice(seed)).fitted("").unwrap();
            let aphelion = constant(&found, "saturn.aphelion");
            assert_eq!(
                (aphelion.is_determined, found.are_rates_held),
                (is_fixed, !is_fixed),
                "{:?}",
                aphelion.interval
            );
            assert!(found.bodies.iter().all(|own| own.after.median_size < 0.4 * MINUTE && !own.has_pattern));
        }
    }
}

#[test]
fn the_base_itself_seldom_shows_a_gain_and_other_constants_always_do() {
    let gains = |share: f64| {
        let is_real = |seed| {
            made("rudolphine", &[&subject::MARS], (70, 10), share, &mut Dice(seed)).fitted("").unwrap().gain.is_real()
        };
        (0..60).into_par_iter().filter(|&seed| is_real(seed) == Some(true)).count()
    };
    assert!(gains(0.0) <= 2);
    assert_eq!(gains(0.2), 60);
}

#[test]
fn a_meridian_is_found_with_the_mean_places_held_and_trades_with_them_when_they_are_free() {
    let mut made = made("rudolphine", &subject::BODIES, (40, 9), 0.0, &mut Dice(7));
    // His noon comes an hour later than ours, so he is to the west.
    made.almanac.positions.iter_mut().for_each(|own| own.moment = own.moment - Hours::whole(1));
    let found = made.fitted("meridian").unwrap();
    assert!((constant(&found, "meridian").interval.value + 1.0).abs() < 0.01);
    let found = made.fitted("").unwrap();
    assert!(
        (found.like_meridian.unwrap() + 1.0).abs() < 0.1 && constant(&found, "moon.longitude").in_an_hour.is_some()
    );
    let found = made.fitted("meridian,moon.longitude").unwrap();
    assert_eq!(constant(&found, "meridian").trades_with, ["moon.longitude"]);
}

#[test]
fn places_for_midnight_are_not_taken_for_other_radices() {
    let mut made = made("longomontanus", &[&subject::SUN, &subject::MOON], (60, 6), 0.2, &mut Dice(3));
    made.almanac.positions.iter_mut().for_each(|own| own.moment = own.moment + Hours::whole(12));
    let found = made.fitted("").unwrap();
    assert!(found.hours_added == -12.0 && made.is_held(constant(&found, "moon.elongation")));
}

#[test]
fn a_fit_stops_when_it_is_no_longer_wanted() {
    let made = made("rudolphine", &subject::BODIES, (40, 9), 0.3, &mut Dice(1));
    let told = std::sync::Mutex::new(Vec::new());
    let watcher = |share: f64| {
        told.lock().unwrap().push(share);
        share < 0.3
    };
    let stopped = fit(&made.systems, made.almanac.clone(), &Asked::default(), &watcher).unwrap_err();
    let told = told.into_inner().unwrap();
    assert!(stopped.message.contains("stopped") && told.iter().filter(|&&own| own >= 0.3).count() < 8, "{told:?}");
}

/// The other trials move only what would be freed, and so cannot tell if something is not.
#[test]
fn each_length_and_arc_of_each_book_is_freed_if_the_longitudes_depend_on_it() {
    for book in ["almagest", "alfonsine", "prutenic", "longomontanus", "rudolphine"] {
        subject::BODIES.into_par_iter().for_each(|body| {
            let made = made(book, &[body], (40, 281), 0.0, &mut Dice(1));
            let (Made { systems, base, almanac, .. }, found) = (&made, made.fitted("").unwrap());
            let site = file::place_of(systems, base, almanac).unwrap().1;
            let places = |system: Held<System>| {
                let reckoner =
                    Reckoner::new(&systems.request, &system, &almanac.positions, &[], Timing::AsRead, &systems.context);
                Vec::from_iter(almanac.positions.iter().map(|own| reckoner.residual(own, Way::PLAIN, 0.0)))
            };
            let is_fixed = |own: &Adjustable| {
                own.section() == body.id && own.daily().is_none() && own.nature() != Nature::Rate && !own.is_other_way()
            };
            for own in Adjustable::all(base, found.epoch, &site).into_iter().filter(is_fixed) {
                let moved = varied(base, [(own, own.value_in(base) * 1.05)].into_iter()).unwrap();
                let most = places(Held::new(moved))
                    .iter()
                    .zip(places(base.clone()))
                    .map(|(one, other)| centred(one - other).abs())
                    .fold(0.0, f64::max);
                let is_freed = found.constants.iter().any(|other| other.id == own.id());
                assert!(is_freed || most < 2.0 * MINUTE, "{book} {}: {most}", own.id());
            }
        });
    }
}
