//! The fitted constants as a system file. The report is worked from that file, so the two cannot disagree.

use std::path::{Path, PathBuf};

use super::{Constant, Rule};
use crate::{
    PROGRAM,
    error::Error,
    held::Held,
    place::{Meridian, Site, Whereabouts, write_longitude},
    reckon::{
        Context, Request,
        system_file::{FORMAT, Nature, quoted_text},
    },
    research::{
        fit::{Interval, sexagesimal},
        identify::at_site,
        source::Systems,
    },
    source::{Reading, almanac::Almanac},
    system::{System, subject},
    table::Sort,
    text::{clip, counted, grouped, list, pad},
    time::{Calendar, Moment},
};

/// The place of the source, if all its rows have one; else the user's, or the base's own. Its meridian is as the base
/// would be told it.
pub fn place_of(systems: &Systems, base: &Held<System>, almanac: &Almanac) -> Result<(Whereabouts, Site), Error> {
    let first = almanac.positions.first().map(|own| own.site);
    let site = first.filter(|&first| almanac.positions.iter().all(|own| own.site == first));
    let request = at_site(systems.request.about(&subject::SUN), site.and_then(|own| almanac.sites.get(own)));
    let Request { place, .. } = if request.place.is_given() { request.in_system(base.clone()) } else { request };
    let site = base.catalogue.site(&place, &systems.context.places)?;
    Ok((place, site))
}

/// All that stands above the constants.
pub struct Heading<'a> {
    pub base: &'a System,
    pub path: Option<&'a Path>,
    pub epoch: Moment,
    pub place: &'a Whereabouts,
    pub reading: &'a Reading,
    /// Of those that are fitted, which may not be all that the source has.
    pub figures: usize,
}

impl Constant {
    /// Whether it is a length or a ratio, which is written in decimals.
    pub fn is_number(&self) -> bool {
        self.of.is_some_and(|own| own.nature() == Nature::Fixed(Sort::Number))
    }

    /// Its figures trade against each other, so each has more places than it deserves alone.
    fn line(&self) -> Option<String> {
        let (of, Interval { value, low, high }) = (self.of.filter(|_| !self.is_held)?, self.interval);
        let ends = [low, high].map(|own| self.interval.write(own, !self.is_number()));
        let (figure, within) = match of.nature() {
            Nature::Rate => (format!("{value:.13} a day"), [low, high].map(|own| format!("{own:.10}"))),
            Nature::Fixed(Sort::Number) => (format!("{value:.9}"), ends),
            _ => (sexagesimal(value, 3), ends),
        };
        let said = if self.is_determined { "fitted" } else { "fitted, but not determined" };
        let entry = format!("{} = {}", of.name(), quoted_text(&figure));
        Some(format!("{}  # {said}: {} to {}\n", pad(&entry, entry.len().max(30)), within[0], within[1]))
    }
}

impl Heading<'_> {
    fn path(&self) -> PathBuf {
        self.path.map_or_else(|| format!("fitted-{}.toml", clip(&self.base.id, 30)).into(), PathBuf::from)
    }

    /// A base that is a file is named from the new one's folder if it lies there, so that the two can move together.
    fn base_address(&self) -> String {
        let folder = |path: &Path| std::path::absolute(path).ok()?.parent()?.canonicalize().ok();
        let address = Path::new(self.base.address());
        let is_beside = address.is_absolute() && self.path.is_some_and(|own| folder(own) == folder(address));
        let name = address.file_name().filter(|_| is_beside).map(|own| format!("./{}", own.to_string_lossy()));
        name.unwrap_or_else(|| self.base.address().into())
    }

    pub fn text(&self, constants: &[Constant], rule: Option<&Rule>, unsaved: &[String]) -> String {
        let mut files = Vec::from_iter(
            self.reading.pages.iter().map(|own| own.path.file_name().unwrap_or_default().to_string_lossy()),
        );
        files.dedup();
        let files = if files.len() > 3 {
            format!("{} and {} more files", files[0], files.len() - 1)
        } else {
            list(files, "and")
        };
        let source = format!("Constants fitted to {} of {files} by {PROGRAM}", counted(self.figures as i64, "figure"));
        let meridian = self.place.meridian.map(|own| match own {
            Meridian::EastOfBook(hours) => format!("{:.2}", hours.exact()).replace([';', ','], ":"),
            Meridian::EastOfGreenwich(east) => write_longitude(east.to_f64()),
        });
        let top = [
            ("base", Some(self.base_address())),
            ("source", Some(source)),
            ("epoch", Some(self.epoch.write(Calendar::Julian))),
            ("place", self.place.name.clone()),
            ("meridian", meridian),
        ];
        let mut text = format!(
            "# These constants are fitted, and no book prints them. Each has its 95% interval beside it.\n\
            # What is left out is the base's. They serve for the years of the source, and less well the further from them.\n\n\
            format = {FORMAT}\n"
        );
        if !unsaved.is_empty() {
            text.insert_str(0, &format!("# To get the source's figures from it, give {}.\n", list(unsaved, "and")));
        }
        text.extend(top.into_iter().filter_map(|(key, own)| Some(format!("{key} = {}\n", quoted_text(&own?)))));
        let of_rule = rule
            .iter()
            .flat_map(|rule| rule.of.iter().map(|own| (own, format!("{} = \"{}\"\n", own.name(), rule.name))));
        let lines = constants.iter().filter_map(|own| Some((own.of.as_ref()?, own.line()?))).chain(of_rule);
        let sections = grouped(lines.map(|(of, line)| (of.section(), line)));
        text.extend(sections.into_iter().map(|(name, lines)| format!("\n[{name}]\n{}", lines.concat())));
        text
    }

    pub fn system(&self, text: &str, context: &Context) -> Result<Held<System>, Error> {
        let path = self.path();
        context.system_written(text, &std::path::absolute(&path).unwrap_or(path))
    }
}
