//! The outlines of round things.

use crate::sexagesimal::{Point, cis};

/// Points along a circle, from one direction to another, in degrees.
pub fn arc(centre: Point, radius: f64, from: f64, to: f64) -> Vec<Point> {
    let steps = ((to - from).abs() / 4.0).ceil().clamp(1.0, 180.0);
    (0..=steps as usize).map(|step| centre + radius * cis(from + (to - from) * step as f64 / steps)).collect()
}

/// The rings of what is left of one disc when another covers it.
pub fn disc_less((centre, radius): (Point, f64), (cover, reach): (Point, f64)) -> Vec<Vec<Point>> {
    let (apart, towards) = ((cover - centre).length(), (cover - centre).arg());
    let whole = |centre, radius| arc(centre, radius, 0.0, 360.0);
    if apart >= radius + reach {
        return vec![whole(centre, radius)];
    } else if apart + radius <= reach {
        return Vec::new();
    } else if apart + reach <= radius {
        return vec![whole(centre, radius), whole(cover, reach)];
    }
    let half_angle = |own: f64, other: f64| {
        ((apart * apart + own * own - other * other) / (2.0 * apart * own)).clamp(-1.0, 1.0).acos().to_degrees()
    };
    let (limb, bite) = (half_angle(radius, reach), half_angle(reach, radius));
    let mut ring = arc(centre, radius, towards + limb, towards + 360.0 - limb);
    ring.extend(arc(cover, reach, towards + 180.0 + bite, towards + 180.0 - bite));
    vec![ring]
}
