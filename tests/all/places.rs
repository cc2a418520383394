//! Places, poles and stars.
