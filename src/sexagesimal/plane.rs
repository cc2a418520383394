//! Trigonometry in degrees: the one place where floats are at home.

use std::ops::{Add, Mul, Sub};

pub fn sin(degrees: f64) -> f64 {
    degrees.to_radians().sin()
}

pub fn cos(degrees: f64) -> f64 {
    degrees.to_radians().cos()
}

pub fn tan(degrees: f64) -> f64 {
    degrees.to_radians().tan()
}

/// The arc of a sine, which rounding may have carried just past 1.
pub fn asin(sine: f64) -> f64 {
    sine.clamp(-1.0, 1.0).asin().to_degrees()
}

/// The shorter way round: from -180 up to 180.
pub fn centred(degrees: f64) -> f64 {
    (degrees + 180.0).rem_euclid(360.0) - 180.0
}

/// A point of a model's plane, or the line from the origin to it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// The unit radius at `degrees` from the x axis.
pub fn cis(degrees: f64) -> Point {
    let (y, x) = degrees.to_radians().sin_cos();
    Point { x, y }
}

impl Point {
    pub const ORIGIN: Self = Self::new(0.0, 0.0);

    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The direction from the origin, from -180 to 180 degrees.
    pub fn arg(self) -> f64 {
        self.y.atan2(self.x).to_degrees()
    }

    pub fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Add<Point> for f64 {
    type Output = Point;

    fn add(self, other: Point) -> Point {
        Point::new(self, 0.0) + other
    }
}

impl Sub<Point> for f64 {
    type Output = Point;

    fn sub(self, other: Point) -> Point {
        Point::new(self, 0.0) - other
    }
}

impl Mul<Point> for f64 {
    type Output = Point;

    fn mul(self, other: Point) -> Point {
        Point::new(self * other.x, self * other.y)
    }
}
