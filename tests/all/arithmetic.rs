//! The examples of Reinhold's *Logistice*, through the public library.

use logista::Sexagesimal;

fn n(text: &str) -> Sexagesimal {
    text.parse().unwrap()
}

#[test]
fn his_products_are_exact() {
    assert_eq!(n("30").times(n("0;59,8,19,37,24,25,41,39")), Ok(n("29;34,9,48,42,12,50,49,30")));
    assert_eq!(n("0;1,1,36").times(n("0;50,11")), Ok(n("0;0,51,31,17,36")));
}

#[test]
fn a_years_elongation_over_a_days_is_365() {
    let quotient = n("1,14,9;37,22,27,16,46,51,11,55").divided_by(n("12;11,26,41,29,57,49,37,11")).unwrap();
    assert_eq!(format!("{:#}", quotient.round(6)), "6,5");
}

#[test]
fn his_roots_are_exact() {
    assert_eq!(n("1;10,46,41,40").sqrt(), Ok(n("1;5,10")));
    assert_eq!(n("0;15").sqrt(), Ok(n("0;30")));
}

#[test]
fn a_greater_arc_is_taken_from_a_less_by_adding_a_circle() {
    let earlier = n("4,32;29,51,32,55").minus(n("5,46;47,23,54,42")).unwrap().modulo(n("360")).unwrap();
    assert_eq!(format!("{earlier:#}"), "4,45;42,27,38,13");
}
