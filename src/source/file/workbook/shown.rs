//! A cell as its own program shows it. A spreadsheet holds a date as a count of days, and shows only part of that.

use crate::time::{Calendar, Date, Day, MONTHS};

/// The Julian Days from which spreadsheets count: 30 December 1899, and 1 January 1904.
pub const EPOCHS: [i64; 2] = [2_415_019, 2_416_481];
/// 15 October 1582, before which LibreOffice shows the Julian calendar.
const REFORM: Day = Day(2_299_161);
pub const SHOWN_AS_JULIAN: &str = "Its dates before 15 October 1582 are read as LibreOffice shows them. \
    That is some days before the date that it stores.";
pub const YEAR_HIDDEN: &str = "Some of its dates show no year, so the year that the spreadsheet gave them is not used.";

/// What a cell's format shows of a date.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shows {
    #[default]
    All,
    NoYear,
    NoDay,
    /// Only the time.
    NoDate,
}

impl Shows {
    /// By a code such as `d-mmm`.
    pub fn of_code(code: &str) -> Self {
        let bare = code.split(['"', '[', ']']).step_by(2).collect::<String>().to_lowercase().replace("am/pm", "");
        match (bare.contains('d'), bare.contains(['y', 'e'])) {
            (true, false) => Self::NoYear,
            (false, true) if !bare.contains("general") => Self::NoDay,
            (false, false) if bare.contains(['h', 's']) => Self::NoDate,
            _ => Self::All,
        }
    }

    /// By the number of one of Excel's own formats.
    pub fn of_id(id: u32) -> Self {
        match id {
            16 => Self::NoYear,
            17 => Self::NoDay,
            18..=21 | 45..=47 => Self::NoDate,
            _ => Self::All,
        }
    }
}

/// `16:30`, with the seconds if there are any. A spreadsheet also makes a time of a figure typed as `24:40`.
pub fn time(seconds: i64) -> String {
    let (sign, seconds) = (if seconds < 0 { "-" } else { "" }, seconds.unsigned_abs());
    let last = if seconds % 60 == 0 { String::new() } else { format!(":{:02}", seconds % 60) };
    format!("{sign}{}:{:02}{last}", seconds / 3600, seconds / 60 % 60)
}

/// A spreadsheet shows fifteen digits, and the rest are binary dust.
pub fn number(number: f64) -> String {
    format!("{number:.14e}").parse().unwrap_or(number).to_string()
}

/// The program that shows a sheet's dates, and what has had to be said of them.
#[derive(Clone, Debug, Default)]
pub struct Dates {
    pub is_libreoffice: bool,
    pub remarks: Vec<&'static str>,
}

impl Dates {
    fn remark(&mut self, remark: &'static str) {
        self.remarks.extend((!self.remarks.contains(&remark)).then_some(remark));
    }

    /// At midnight it is a date alone.
    pub fn write(&mut self, day: Day, seconds: i64, shows: Shows) -> String {
        let is_julian = self.is_libreoffice && day < REFORM;
        if is_julian {
            self.remark(SHOWN_AS_JULIAN);
        }
        let date: Date = day.date(if is_julian { Calendar::Julian } else { Calendar::Gregorian });
        let month = &MONTHS[usize::from(date.month) - 1][..3];
        // A year before the spreadsheet's own time was typed, even if it is not shown.
        let date = match if date.year.0 < 1900 { Shows::All } else { shows } {
            Shows::NoYear => {
                self.remark(YEAR_HIDDEN);
                format!("{} {month}", date.day)
            }
            Shows::NoDay => format!("{month} {}", date.year.0),
            Shows::All | Shows::NoDate => date.iso(),
        };
        if seconds == 0 { date } else { format!("{date} {}", time(seconds)) }
    }

    /// A count of days, as Excel's files hold it.
    pub fn of_serial(&mut self, days: f64, is_from_1904: bool, shows: Shows) -> String {
        let seconds = (days.clamp(-1e9, 1e9) * 86400.0).round() as i64;
        // No arc is more than 360 hours.
        if (0.0..1.0).contains(&days) || shows == Shows::NoDate && days.abs() <= 15.0 {
            return time(seconds);
        } else if shows == Shows::NoDate {
            return time(seconds.rem_euclid(86400));
        }
        // Excel counts a 29 February 1900 that never was.
        let early = i64::from(!is_from_1904 && (1.0..60.0).contains(&days));
        let day = Day(EPOCHS[usize::from(is_from_1904)] + early + seconds.div_euclid(86400));
        if Day::RANGE.contains(&day) { self.write(day, seconds.rem_euclid(86400), shows) } else { days.to_string() }
    }

    /// `1577-04-22T16:30:00`, which is Gregorian.
    pub fn of_iso(&mut self, iso: &str, shows: impl Fn(Day) -> Shows) -> String {
        let (date, hour) = iso.trim_end_matches('Z').split_once('T').unwrap_or((iso, "0"));
        let read = || {
            let mut parts = date.rsplitn(3, '-').map(|part| part.parse().ok());
            let (day, month, year) = (parts.next()??, parts.next()??, parts.next()??);
            let parts = hour.split(':').zip([3600.0, 60.0, 1.0]);
            let seconds = parts.map(|(part, worth)| Some(part.parse::<f64>().ok()? * worth)).sum::<Option<f64>>()?;
            Some((Date::new(Calendar::Gregorian, year, month, day).ok()?.day(), seconds.round() as i64))
        };
        read().map_or_else(|| iso.replace('T', " "), |(day, seconds)| self.write(day, seconds, shows(day)))
    }
}

/// `PT16H30M00S`
pub fn duration(iso: &str) -> Option<String> {
    let (sign, rest) = iso.strip_prefix('-').map_or((1.0, iso), |rest| (-1.0, rest));
    let mut seconds = 0.0;
    for part in rest.strip_prefix('P')?.replace('T', "").split_inclusive(['D', 'H', 'M', 'S']) {
        let worth = [('D', 86400.0), ('H', 3600.0), ('M', 60.0), ('S', 1.0)];
        let (count, worth) = worth.iter().find_map(|&(unit, worth)| Some((part.strip_suffix(unit)?, worth)))?;
        seconds += count.parse::<f64>().ok()? * worth;
    }
    Some(time((sign * seconds).round() as i64))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_cell_reads_as_it_is_shown() {
        let shown = |days, code| Dates::default().of_serial(days, false, Shows::of_code(code));
        assert_eq!(shown(36526.6875, "yyyy-mm-dd h:mm"), "2000-01-01 16:30");
        assert_eq!([shown(1.0, "d/m/yy"), shown(61.0, "d/m/yy")], ["1900-01-01", "1900-03-01"]);
        assert_eq!(Dates::default().of_serial(1.0, true, Shows::All), "1904-01-02");
        assert_eq!([shown(-0.25, "d/m/yy"), shown(0.25, "d/m/yy")], ["1899-12-29 18:00", "6:00"]);
        assert_eq!([shown(46093.0, "[$-de]d\"e\" mmm"), shown(16438.0, "mmm-yy")], ["12 Mar", "Jan 1945"]);
        assert_eq!(shown(24.0 / 24.0 + 40.0 / 1440.0, "h:mm AM/PM"), "24:40");
        assert_eq!(duration("PT29H05M07S").unwrap(), "29:05:07");
    }

    #[test]
    fn libreoffice_shows_the_julian_calendar_before_the_reform() {
        let shown = |iso| Dates { is_libreoffice: true, ..Dates::default() }.of_iso(iso, |_| Shows::All);
        assert_eq!(["1582-10-14", "1582-10-15"].map(shown), ["1582-10-04", "1582-10-15"]);
        assert_eq!(shown("1500-03-10T16:30:00"), "1500-02-29 16:30");
    }
}
