//! A system's stars at a date: its book's, the user's, and the bright stars.

use crate::{
    error::Error,
    held::Held,
    reckon::{Context, Request},
    sexagesimal::Angle,
    sky::{BRIGHT, Bright, name_key},
    sphere::horizon::on_equator,
    system::{Question, Refusal, Star, subject::STAR},
    table::Marks,
};

#[derive(Clone, Debug)]
pub struct Placed {
    pub star: Held<Star>,
    pub bright: Option<&'static Bright>,
    /// Longitude, latitude, right ascension and declination.
    pub place: [Angle; 4],
    pub marks: Marks,
}

#[derive(Clone, Debug)]
pub struct StarList {
    pub question: Question,
    /// The user's own first, and then from the brightest.
    pub stars: Vec<Placed>,
    /// The rows of the user's file that cannot be read.
    pub faults: Vec<Error>,
}

impl StarList {
    /// Those whose names hold what is `sought`. The user's own are listed however faint.
    pub fn of(request: &Request, sought: &str, magnitude: f64, context: &Context) -> Result<Self, Refusal> {
        let question = Request { star: None, ..request.about(&STAR) }.question(context)?;
        let question = Question { star: None, ..question };
        let (system, key, refuse) =
            (&question.system, name_key(sought), |cause| crate::system::Field::Star.refuse(cause));
        // From the beginning of a word, so that Tauri is not found in Centauri.
        let holds = |name: &str| {
            let words = [0].into_iter().chain(name.match_indices(' ').map(|own| own.0));
            words.map(|at| name_key(&name[at..])).any(|own| own.starts_with(&key))
        };
        let is_sought = |name: &str, bright: Option<&Bright>| {
            let is_it = bright.zip(Bright::named(sought)).is_some_and(|(own, named)| own.number == named.number);
            is_it || holds(name) || bright.into_iter().flat_map(Bright::names).any(holds)
        };
        let (mut stars, mut faults) = (Vec::new(), Vec::new());
        let own = context.stars.own(system).map_err(refuse)?;
        for own in own.iter().filter(|own| is_sought(&own.name, own.bright) && !(system.is_sky && own.bright.is_some()))
        {
            match own.star.clone() {
                Ok(star) => stars.push((star, own.bright)),
                Err(fault) => faults.push(fault),
            }
        }
        for bright in BRIGHT.iter().filter(|own| own.magnitude <= magnitude && is_sought("", Some(own))) {
            let star = context.stars.of_bright(bright, system).ok().filter(|own| !own.is_users());
            stars.extend(star.map(|own| (own, Some(bright))));
        }
        let obliquity = question.obliquity().ok_or_else(|| question.lacks(&STAR))?.peek().to_f64();
        let placed = |(star, bright): (Star, _)| {
            let star = Held::new(star);
            let (longitude, latitude) =
                Question { star: Some(star.clone()), ..question.clone() }.place_at(&STAR, question.moment)?;
            let (ascension, declination) = on_equator(longitude.peek().to_f64(), latitude.peek().to_f64(), obliquity);
            let [ascension, declination] = [ascension, declination].map(|own| Angle::from_f64(own).round(2));
            let marks = (longitude.origin() | latitude.origin()).marks();
            Ok(Placed {
                star,
                bright,
                place: [longitude.peek(), latitude.peek(), ascension.reduced(), declination],
                marks,
            })
        };
        Ok(Self { stars: stars.into_iter().map(placed).collect::<Result<_, Refusal>>()?, faults, question })
    }
}
