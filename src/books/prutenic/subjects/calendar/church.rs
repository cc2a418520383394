//! The day as the Romans and the Church name it. Reinhold has no precept for these.

use crate::{
    sexagesimal::{Parts, Unit},
    system::Finding,
    time::{Calendar, Day, Moment, by_feast, dominical_letters, easter, golden_number, in_roman},
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

terms! { "computus";
    GOLDEN_NUMBER: Parts, "calendar.golden-number", "Golden number", "[aureus numerus]";
    EASTER: Hours, "calendar.easter", "Noon of Easter", "[Pascha]";
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, day: Traced<Day>, calendar: Calendar) -> Vec<Finding> {
    let calendar = if calendar == Calendar::Egyptian { Calendar::Julian } else { calendar };
    let date = day.map(|day| day.date(calendar));
    let year = date.map(|date| date.year);
    logista.begin(const { &Section::titled("The Church's year") });
    let golden = logista.note(GOLDEN_NUMBER, year.map(|year| Parts::whole(golden_number(year))));
    let mut findings = vec![Finding::words("roman", date.map(in_roman))];
    findings.extend(by_feast(date.peek()).map(|feast| Finding::words("feast", date.map(|_| feast))));
    findings.push(Finding::figure("golden_number", golden, Unit::Parts));
    findings.push(Finding::words("dominical_letter", year.map(|year| dominical_letters(year, calendar))));
    if year.peek().0 > 0 {
        let easter = year.map(|year| easter(year, calendar));
        logista.moment(EASTER, easter.map(Moment::noon));
        findings.push(Finding::words("easter", easter.map(|easter| easter.date(calendar).with_calendar())));
    }
    findings
}
