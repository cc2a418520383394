//! A search gives one answer for one event, wherever it sets out from.

use crate::{
    reckon::{Input, Worksheet, systems},
    sexagesimal::Hours,
    system::{Field, Question},
    testing::Dice,
    time::{Day, Moment},
};

const SEARCHES: [&str; 16] = [
    "subject=conjunction|body=saturn|with=jupiter",
    "subject=conjunction|body=mars|with=sun|aspect=opposition",
    "subject=conjunction|body=venus|with=mercury",
    "subject=conjunction|body=saturn|with=star",
    "subject=conjunction|body=moon|with=sun",
    "subject=mean-conjunction",
    "subject=mean-conjunction|carry=minutes",
    "subject=conjunction|carry=minutes",
    "subject=mean-conjunction|body=moon|with=sun",
    "subject=return|body=jupiter|target=100",
    "subject=station|body=mercury",
    "subject=station|body=saturn",
    "subject=heliacal|body=venus",
    "subject=node-passage",
    "subject=equinox",
    "subject=syzygy",
];

#[test]
fn one_event_has_one_time() {
    let (mut dice, mut tried, mut wrong) = (Dice(1563), 0, Vec::new());
    for (system, search) in systems().flat_map(|system| SEARCHES.map(|search| (system, search))) {
        let input = Input::default().with_all(search).with(Field::System, &system.id).with(Field::Place, "Leipzig");
        let Ok(question) = input.question(&Default::default()) else { continue };
        let found = |question: &Question, from: Moment| question.at(from).answer().unwrap().moment().unwrap();
        for _ in 0..4 {
            let first = Moment::noon(Day(dice.between(2_270_000.0, 2_320_000.0) as i64));
            let (event, midnight) = (found(&question, first), |moment: Moment| Moment::midnight(moment.day()));
            let starts = [0.31, 0.77, 0.98].map(|part| first + Hours::from_f64(part * (event - first).to_f64()));
            for start in starts.into_iter().chain([event]).map(midnight).filter(|&start| start >= first) {
                tried += 1;
                let again = found(&question, start);
                wrong.extend(
                    (again != event).then(|| format!("{} {search}: {:?} apart", system.id, (again - event).to_f64())),
                );
            }
            let next = found(&question, midnight(event) + Hours::DAY);
            wrong.extend((next.day() <= event.day()).then(|| format!("{} {search}: it is found again", system.id)));
        }
    }
    assert!(wrong.is_empty() && tried > 1000, "{tried}: {wrong:#?}");
}

fn worksheet(options: &str) -> Worksheet {
    Input::default().with_all(options).worksheet(&Default::default()).unwrap()
}

#[test]
fn a_second_of_arc_fixes_a_time_by_the_speed_of_what_is_sought() {
    let seconds = |options| worksheet(options).fineness().map(|hours| (hours.to_f64() * 3600.0).round());
    // In March the Sun goes 59′ 17″ in a day, and the Moon some twelve times as far beyond that.
    assert_eq!(seconds("subject=equinox|date=1580"), Some(24.0));
    assert_eq!(seconds("subject=syzygy|date=1580"), Some(2.0));
    assert_eq!(seconds("subject=equinox|date=1580|carry=minutes").map(|own| (own / 60.0).round()), Some(24.0));
    assert_eq!(seconds("subject=equinox|date=1580|method=geometric"), None);
    // Jupiter gained about 5′ a day on Saturn.
    assert!((240.0..360.0).contains(&seconds("subject=conjunction|date=1563").unwrap()));
}

#[test]
fn a_body_returns_to_its_own_place_after_its_own_period() {
    // A loop may bring a planet to its place some months before its period is out, or keep it so long.
    for (body, least, most) in
        [("moon", 27, 28), ("mars", 540, 740), ("jupiter", 4070, 4600), ("saturn", 10_360, 11_160)]
    {
        for date in ["1546-12-14", "1571-06-27"] {
            let found = worksheet(&format!("subject=return|body={body}|date={date}"));
            let (question, moment) = (&found.question, found.outcome.moment().unwrap());
            let [then, later] =
                [question.moment, moment].map(|at| question.degrees_of(question.bodies().0, at).unwrap());
            assert!((then - later).abs() < 2.0 / 3600.0, "{body} {date}");
            assert!((least..=most).contains(&(moment.day().0 - question.moment.day().0)), "{body} {date}");
        }
    }
}
